package generators

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	radius      = harness.Float("radius", "the greatest length of an edge").Optional().AtLeast(0)
	fieldSide   = harness.Float("side", "of the field").AtLeast(0.5)
	innerDegree = harness.Float("degree", "the expected degree away from the border").Optional().AtLeast(0)
)

// Geometric returns the graph of n random points in the unit square, in which points at most radius apart are joined (Gilbert 1961).
func Geometric(n int, radius float64, rng *rand.Rand) (*graph.Undirected, error) {
	if err := checkPoints(n, radius); err != nil {
		return nil, err
	}
	points := scatter(n, rng)
	return graph.NewUndirected(n, closePairs(points, points, radius, true))
}

// BipartiteGeometric returns a bipartite graph whose rows and columns are random points in the unit square.
// A row is joined to the columns that are at most radius away.
func BipartiteGeometric(rows, cols int, radius float64, rng *rand.Rand) (*graph.Bipartite, error) {
	if err := cmp.Or(checkShape(rows, cols), checkRadius(rows, cols, radius)); err != nil {
		return nil, err
	}
	return graph.NewBipartite(rows, cols, closePairs(scatter(rows, rng), scatter(cols, rng), radius, false))
}

// UnitDisk returns the graph of n random points in a square field of the given side, in which points at most 1 apart are joined
// (Clark, Colbourn and Johnson 1990).
func UnitDisk(n int, side float64, rng *rand.Rand) (*graph.Undirected, error) {
	if err := checkUnitDisk(n, side); err != nil {
		return nil, err
	}
	return Geometric(n, 1/side, rng)
}

func geometric() []harness.Plugin {
	const doc, cite = "Random points in the unit square, joined where they are close.", "Gilbert 1961"
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "geometric", Doc: doc, Cite: cite, Params: harness.Params{rowCount, colCount, radius, innerDegree},
			Validate: checkGeometric,
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				rows, cols := shape(args)
				return BipartiteGeometric(rows, cols, reach(args), rng)
			},
		},
		undirectedGenerator{
			Name: "geometric", Doc: doc, Cite: cite, Params: harness.Params{vertexCount, radius, innerDegree},
			Validate: checkGeometric,
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				return Geometric(vertexCount.In(args), reach(args), rng)
			},
		},
		undirectedGenerator{
			Name: "unit-disk", Cite: "Clark, Colbourn and Johnson 1990", Params: harness.Params{vertexCount, fieldSide},
			Doc:      "Random points in a square field, joined where they are at most 1 apart: radios of equal range.",
			Validate: func(args harness.Args) error { return checkUnitDisk(vertexCount.In(args), fieldSide.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				return UnitDisk(vertexCount.In(args), fieldSide.In(args), rng)
			},
		},
	}
}

func reach(args harness.Args) float64 {
	if radius.IsSet(args) {
		return radius.In(args)
	}
	_, cols := shape(args)
	return math.Sqrt(innerDegree.In(args) / (math.Pi * float64(max(cols, 1))))
}

func checkGeometric(args harness.Args) error {
	if err := exactlyOne(args, radius, innerDegree); err != nil {
		return err
	}
	rows, cols := shape(args)
	return checkRadius(rows, cols, reach(args))
}

func checkRadius(rows, cols int, r float64) error {
	return cmp.Or(inRange("radius", r, radius), fits(float64(rows*cols)*min(math.Pi*r*r, 1)))
}

func checkPoints(n int, r float64) error {
	return cmp.Or(inRange("n", n, vertexCount), checkRadius(n, n, r))
}

func checkUnitDisk(n int, side float64) error {
	return cmp.Or(inRange("side", side, fieldSide), checkPoints(n, 1/side))
}

type point struct{ x, y float64 }

func scatter(n int, rng *rand.Rand) []point {
	points := make([]point, n)
	for i := range points {
		points[i] = point{rng.Float64(), rng.Float64()}
	}
	return points
}

// closePairs joins each point of from to the points of to within distance r; with
// lowerOnly, just to those of a smaller number. It sorts to into cells at least r
// wide and looks into nine of them, so the expected time is linear in the output.
func closePairs(from, to []point, r float64, lowerOnly bool) []graph.Edge {
	side := max(int(min(1/r, math.Sqrt(float64(len(to))))), 1)
	cell := func(p point) (int, int) { return int(p.x * float64(side)), int(p.y * float64(side)) }
	const end = -1
	first, next := slices.Repeat([]int32{end}, side*side), make([]int32, len(to))
	for v, p := range to {
		x, y := cell(p)
		first[y*side+x], next[v] = int32(v), first[y*side+x]
	}
	var edges []graph.Edge
	for u, p := range from {
		cx, cy := cell(p)
		for y := max(cy-1, 0); y <= min(cy+1, side-1); y++ {
			for x := max(cx-1, 0); x <= min(cx+1, side-1); x++ {
				for v := first[y*side+x]; v != end; v = next[v] {
					// The conversions keep a compiler from fusing operations, which would round differently.
					dx, dy := p.x-to[v].x, p.y-to[v].y
					if float64(dx*dx)+float64(dy*dy) <= r*r && (!lowerOnly || int(v) < u) {
						edges = append(edges, graph.Edge{U: int32(u), V: v})
					}
				}
			}
		}
	}
	return edges
}
