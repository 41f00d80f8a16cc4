package generators

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/generators/internal/delaunay"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	pointCount  = harness.Int("n", "points").Between(0, graph.MaxVertices/2)
	keptShare   = harness.Float("keep", "the chance of each edge to stay").Default(0.7).Between(0, 1)
	cubeSide    = harness.Int("side", "points along each edge of the cube").Between(1, 400)
	aztecOrder  = harness.Int("order", "half the width").Between(1, 11000)
	defectCount = harness.Int("defects", "random diagonals, each of which makes odd cycles").Default(0).Between(0, graph.MaxVertices)
)

// withMatrix returns a generator of undirected graphs, and one of their adjacency matrices.
func withMatrix(g undirectedGenerator) []harness.Plugin {
	matrix := bipartiteGenerator{
		Name: g.Name, Doc: g.Doc + " This is its adjacency matrix.", Cite: g.Cite, Params: g.Params, Validate: g.Validate,
		Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
			undirected, err := g.Generate(args, rng)
			if err != nil {
				return nil, err
			}
			return undirected.Bipartite(), nil
		},
	}
	return []harness.Plugin{matrix, g}
}

// structured returns graphs like those of meshes, roads and discretised equations.
func structured() []harness.Plugin {
	return slices.Concat(
		withMatrix(undirectedGenerator{
			Name: "delaunay", Doc: "The Delaunay triangulation of random points in a square.", Params: harness.Params{pointCount},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				return Delaunay(pointCount.In(args), rng)
			},
		}),
		withMatrix(undirectedGenerator{
			Name: "dual-mesh", Doc: "The triangles of such a triangulation, about 2n, joined where they share a side.",
			Params: harness.Params{pointCount},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				return DualMesh(pointCount.In(args), rng)
			},
		}),
		withMatrix(undirectedGenerator{
			Name: "road", Doc: "A square lattice without some random edges, like a map of roads.",
			Params: harness.Params{gridWidth, gridHeight, keptShare}, Validate: validateGrid,
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				width, height := gridSides(args)
				return Road(width, height, keptShare.In(args), rng)
			},
		}),
		[]harness.Plugin{
			bipartiteGenerator{
				Name:     "stencil",
				Doc:      "The matrix of the seven-point stencil on a cube.",
				Params:   harness.Params{cubeSide},
				Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) { return Stencil(cubeSide.In(args)) },
			},
			bipartiteGenerator{
				Name: "kkt", Doc: "The KKT system of a control problem on a cube: states, controls and multipliers, with a block of zeros.",
				Params:   harness.Params{cubeSide},
				Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) { return KKT(cubeSide.In(args)) },
			},
			undirectedGenerator{
				Name: "aztec", Doc: "The Aztec diamond, whose perfect matchings are frozen in its corners.",
				Cite: "Elkies, Kuperberg, Larsen and Propp 1992", Params: harness.Params{aztecOrder, defectCount},
				Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
					return Aztec(aztecOrder.In(args), defectCount.In(args), rng)
				},
			},
		},
	)
}

// randomTriangles numbers its points at random, and its triangles as they lie.
func randomTriangles(n int, rng *rand.Rand) []delaunay.Triangle {
	return delaunay.Triangulate(randomSites(n, rng))
}

func randomSites(n int, rng *rand.Rand) []delaunay.Point {
	points := make([]delaunay.Point, n)
	for i := range points {
		points[i] = delaunay.Point{X: rng.Int32N(delaunay.Side), Y: rng.Int32N(delaunay.Side)}
	}
	return points
}

// Delaunay returns the Delaunay triangulation of n random points in a square.
func Delaunay(n int, rng *rand.Rand) (*graph.Undirected, error) {
	if err := inRange("n", n, pointCount); err != nil {
		return nil, err
	}
	return triangulate(randomSites(n, rng))
}

func triangulate(sites []delaunay.Point) (*graph.Undirected, error) {
	n := len(sites)
	edges := make([]graph.Edge, 0, 3*n)
	for i, t := range delaunay.Triangulate(sites) {
		for side, neighbor := range t.Neighbors {
			if int(neighbor) < i {
				edges = append(edges, graph.Edge{U: t.Corners[(side+1)%3], V: t.Corners[(side+2)%3]})
			}
		}
	}
	if n == 2 {
		edges = append(edges, graph.Edge{U: 0, V: 1})
	}
	return graph.NewUndirected(n, edges)
}

// DualMesh returns a graph with a vertex for each triangle of the Delaunay triangulation of n random points, about 2n in all.
// Two triangles are joined if they share a side.
func DualMesh(n int, rng *rand.Rand) (*graph.Undirected, error) {
	if err := inRange("n", n, pointCount); err != nil {
		return nil, err
	}
	triangles := randomTriangles(n, rng)
	var edges []graph.Edge
	for i, t := range triangles {
		for _, neighbor := range t.Neighbors {
			if int(neighbor) > i {
				edges = append(edges, graph.Edge{U: int32(i), V: neighbor})
			}
		}
	}
	return graph.NewUndirected(len(triangles), edges)
}

// Road returns a graph like a map of roads: the square lattice of width×height vertices, of which each edge stays with probability keep.
func Road(width, height int, keep float64, rng *rand.Rand) (*graph.Undirected, error) {
	if err := cmp.Or(checkGrid(width, height), inRange("keep", keep, keptShare)); err != nil {
		return nil, err
	}
	edges := slices.DeleteFunc(lattice(width, height), func(graph.Edge) bool { return rng.Float64() >= keep })
	return graph.NewUndirected(width*height, edges)
}

// stencilEntries lists each point of a cube with itself and with its neighbours.
func stencilEntries(side int32) []graph.Edge {
	n := side * side * side
	entries := make([]graph.Edge, 0, 7*int(n))
	for v := range n {
		entries = append(entries, graph.Edge{U: v, V: v})
		for _, stride := range []int32{1, side, side * side} {
			if v/stride%side+1 < side {
				entries = append(entries, graph.Edge{U: v, V: v + stride}, graph.Edge{U: v + stride, V: v})
			}
		}
	}
	return entries
}

// Stencil returns the matrix of the seven-point stencil on a cube with side points along each edge.
func Stencil(side int) (*graph.Bipartite, error) {
	if err := inRange("side", side, cubeSide); err != nil {
		return nil, err
	}
	return graph.NewBipartite(side*side*side, side*side*side, stencilEntries(int32(side)))
}

// KKT returns the matrix of the KKT system of a control problem on a cube with side points along each edge.
// It has the blocks [I 0 S; 0 I I; S I 0] for states, controls and multipliers, where S is the [Stencil].
func KKT(side int) (*graph.Bipartite, error) {
	if err := inRange("side", side, cubeSide); err != nil {
		return nil, err
	}
	n := int32(side * side * side)
	var entries []graph.Edge
	for _, e := range stencilEntries(int32(side)) {
		entries = append(entries, graph.Edge{U: e.U, V: 2*n + e.V}, graph.Edge{U: 2*n + e.U, V: e.V})
	}
	for state := range n {
		control, multiplier := n+state, 2*n+state
		entries = append(entries, graph.Edge{U: state, V: state}, graph.Edge{U: control, V: control},
			graph.Edge{U: control, V: multiplier}, graph.Edge{U: multiplier, V: control})
	}
	return graph.NewBipartite(3*int(n), 3*int(n), entries)
}

// Aztec returns the Aztec diamond of the given order (Elkies, Kuperberg, Larsen and Propp 1992), with so many random diagonals
// as defects. Each defect makes odd cycles. Without any, the diamond has 2^(order·(order+1)/2) perfect matchings.
func Aztec(order, defects int, rng *rand.Rand) (*graph.Undirected, error) {
	if err := cmp.Or(inRange("order", order, aztecOrder), inRange("defects", defects, defectCount)); err != nil {
		return nil, err
	}
	// The squares are numbered line by line. Each line is centred, and one square longer or shorter at both ends than the last.
	lines := 2 * int32(order)
	lengthOf := func(line int32) int32 { return 2 * min(line+1, lines-line) }
	var edges, diagonals []graph.Edge
	var first int32
	for line := range lines {
		length, below := lengthOf(line), lengthOf(line+1)
		for i := range length {
			v, under := first+i, i+(below-length)/2
			if i+1 < length {
				edges = append(edges, graph.Edge{U: v, V: v + 1})
			}
			if 0 <= under && under < below {
				edges = append(edges, graph.Edge{U: v, V: first + length + under})
			}
			if 0 <= under+1 && under+1 < below && defects > 0 {
				diagonals = append(diagonals, graph.Edge{U: v, V: first + length + under + 1})
			}
		}
		first += length
	}
	if defects > len(diagonals) {
		return nil, fmt.Errorf("the diamond has room for %d defects", len(diagonals))
	}
	rng.Shuffle(len(diagonals), func(i, j int) { diagonals[i], diagonals[j] = diagonals[j], diagonals[i] })
	return graph.NewUndirected(int(first), append(edges, diagonals[:defects]...))
}
