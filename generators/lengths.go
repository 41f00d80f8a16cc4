package generators

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/generators/internal/delaunay"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	lengthUnit = harness.Float("scale", "the weight of an edge of length 1; weights are rounded, or with 0 are the real lengths").
			Default(1e6).Between(0, 1e15)
	clusterCount = harness.Int("clusters", "of equal expected size").Default(100).Between(1, graph.MaxVertices)
)

// GeometricLengths returns the graph of [Geometric] with the lengths of its edges as weights.
// Each length is multiplied by scale and rounded; with a scale of 0 it is the real length.
func GeometricLengths(n int, radius, scale float64, rng *rand.Rand) (*graph.WeightedGraph, error) {
	if err := cmp.Or(checkPoints(n, radius), checkScale(scale)); err != nil {
		return nil, err
	}
	return closePoints(scatter(n, rng), radius, 1, scale)
}

// BipartiteGeometricLengths returns the graph of [BipartiteGeometric] with the lengths of its edges as weights.
// Each length is multiplied by scale and rounded; with a scale of 0 it is the real length.
func BipartiteGeometricLengths(rows, cols int, radius, scale float64, rng *rand.Rand) (*graph.WeightedBipartite, error) {
	if err := cmp.Or(checkShape(rows, cols), checkRadius(rows, cols, radius), checkScale(scale)); err != nil {
		return nil, err
	}
	from, to := scatter(rows, rng), scatter(cols, rng)
	g, err := graph.NewBipartite(rows, cols, closePairs(from, to, radius, false))
	if err != nil {
		return nil, err
	}
	return graph.NewWeightedBipartite(g, lengthsOf(g.Rows(), from, to, scale))
}

// EuclideanCosts returns the complete matrix of the distances between two sets of random points in the unit square.
// Each distance is multiplied by scale and rounded; with a scale of 0 it is the real distance.
func EuclideanCosts(rows, cols int, scale float64, rng *rand.Rand) (*graph.WeightedBipartite, error) {
	if err := cmp.Or(checkDense(rows, cols), checkScale(scale)); err != nil {
		return nil, err
	}
	from, to := scatter(rows, rng), scatter(cols, rng)
	return dense(rows, cols, func(row, col int) float64 { return length(from[row], to[col], scale) })
}

// UnitDiskLengths returns the graph of [UnitDisk] with the lengths of its edges as weights.
// Each length is multiplied by scale and rounded; with a scale of 0 it is the real length.
func UnitDiskLengths(n int, side, scale float64, rng *rand.Rand) (*graph.WeightedGraph, error) {
	if err := cmp.Or(checkUnitDisk(n, side), checkScale(scale)); err != nil {
		return nil, err
	}
	return closePoints(scatter(n, rng), 1/side, side, scale)
}

// DelaunayLengths returns the graph of [Delaunay] with the lengths of its edges in the unit square as weights.
// Each length is multiplied by scale and rounded; with a scale of 0 it is the real length.
func DelaunayLengths(n int, scale float64, rng *rand.Rand) (*graph.WeightedGraph, error) {
	if err := cmp.Or(inRange("n", n, pointCount), checkScale(scale)); err != nil {
		return nil, err
	}
	return triangulateWithLengths(randomSites(n, rng), scale)
}

// ClusteredLengths returns the Delaunay triangulation of n points that are normally distributed around so many random centres
// in the unit square (Johnson and McGeoch 2002), with the lengths of its edges as weights.
// Each length is multiplied by scale and rounded; with a scale of 0 it is the real length.
func ClusteredLengths(n, clusters int, scale float64, rng *rand.Rand) (*graph.WeightedGraph, error) {
	if err := cmp.Or(inRange("n", n, pointCount), inRange("clusters", clusters, clusterCount), checkScale(scale)); err != nil {
		return nil, err
	}
	return triangulateWithLengths(clusteredSites(n, clusters, rng), scale)
}

func checkScale(scale float64) error { return inRange("scale", scale, lengthUnit) }

// lengths returns the geometric generators for the problems with weights. From one seed, they make the graphs of their namesakes.
func lengths() []harness.Plugin {
	const near, cite = "Random points in the unit square, joined where they are close. The weights are the lengths.", "Gilbert 1961"
	return []harness.Plugin{
		costGenerator{
			Name: "geometric", Doc: near, Cite: cite, Params: harness.Params{rowCount, colCount, radius, innerDegree, lengthUnit},
			Validate: checkGeometric,
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
				rows, cols := shape(args)
				return BipartiteGeometricLengths(rows, cols, reach(args), lengthUnit.In(args), rng)
			},
		},
		family("euclidean", "The distances between two sets of random points in the unit square.", "", harness.Params{lengthUnit},
			func(rows, cols int, args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
				return EuclideanCosts(rows, cols, lengthUnit.In(args), rng)
			}),
		weightedGenerator{
			Name: "geometric", Doc: near, Cite: cite, Params: harness.Params{vertexCount, radius, innerDegree, lengthUnit},
			Validate: checkGeometric,
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.WeightedGraph, error) {
				return GeometricLengths(vertexCount.In(args), reach(args), lengthUnit.In(args), rng)
			},
		},
		weightedGenerator{
			Name: "unit-disk", Cite: "Clark, Colbourn and Johnson 1990", Params: harness.Params{vertexCount, fieldSide, lengthUnit},
			Doc:      "Random points in a square field, joined where they are at most 1 apart. The weights are the lengths.",
			Validate: func(args harness.Args) error { return checkUnitDisk(vertexCount.In(args), fieldSide.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.WeightedGraph, error) {
				return UnitDiskLengths(vertexCount.In(args), fieldSide.In(args), lengthUnit.In(args), rng)
			},
		},
		weightedGenerator{
			Name: "delaunay", Doc: "The Delaunay triangulation of random points in the unit square. The weights are the lengths.",
			Params: harness.Params{pointCount, lengthUnit},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.WeightedGraph, error) {
				return DelaunayLengths(pointCount.In(args), lengthUnit.In(args), rng)
			},
		},
		weightedGenerator{
			Name: "clustered", Doc: "The same of points that are normally distributed around random centres.",
			Cite: "Johnson and McGeoch 2002", Params: harness.Params{pointCount, clusterCount, lengthUnit},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.WeightedGraph, error) {
				return ClusteredLengths(pointCount.In(args), clusterCount.In(args), lengthUnit.In(args), rng)
			},
		},
	}
}

func length(a, b point, unit float64) float64 {
	dx, dy := a.x-b.x, a.y-b.y
	distance := math.Sqrt(float64(dx*dx) + float64(dy*dy)) // The conversions forbid a fused multiply-add, which not all machines have.
	if unit == 0 {
		return distance
	}
	return math.Round(distance * unit)
}

func lengthsOf(lists graph.Adjacency, from, to []point, unit float64) (weights graph.Weights) {
	for _, e := range lists.Entries() {
		weights.Real = append(weights.Real, length(from[e.U], to[e.V], unit))
	}
	return weights
}

// closePoints joins points of the unit square within a radius, and measures them as if the square had the given side.
func closePoints(points []point, radius, side, unit float64) (*graph.WeightedGraph, error) {
	g, err := graph.NewUndirected(len(points), closePairs(points, points, radius, true))
	if err != nil {
		return nil, err
	}
	for i, p := range points {
		points[i] = point{p.x * side, p.y * side}
	}
	return graph.NewWeightedGraph(g, lengthsOf(g.Adjacency(), points, points, unit))
}

func triangulateWithLengths(sites []delaunay.Point, unit float64) (*graph.WeightedGraph, error) {
	g, err := triangulate(sites)
	if err != nil {
		return nil, err
	}
	points := make([]point, len(sites))
	for i, site := range sites {
		points[i] = point{float64(site.X) / delaunay.Side, float64(site.Y) / delaunay.Side}
	}
	return graph.NewWeightedGraph(g, lengthsOf(g.Adjacency(), points, points, unit))
}

// clusteredSites gives each cluster a deviation of a tenth of the usual distance between centres, and draws again outside the square.
func clusteredSites(n, clusters int, rng *rand.Rand) []delaunay.Point {
	centers, deviation := scatter(clusters, rng), 0.1/math.Sqrt(float64(clusters))
	sites := slices.Grow([]delaunay.Point(nil), n)
	for len(sites) < n {
		center := centers[rng.IntN(clusters)]
		x, y := center.x+deviation*rng.NormFloat64(), center.y+deviation*rng.NormFloat64()
		if min(x, y) >= 0 && max(x, y) < 1 {
			sites = append(sites, delaunay.Point{X: int32(x * delaunay.Side), Y: int32(y * delaunay.Side)})
		}
	}
	return sites
}
