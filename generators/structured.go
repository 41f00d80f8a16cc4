package generators

import (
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
			Generate: triangulation,
		}),
		withMatrix(undirectedGenerator{
			Name: "dual-mesh", Doc: "The triangles of such a triangulation, about 2n, joined where they share a side.",
			Params: harness.Params{pointCount}, Generate: dualMesh,
		}),
		withMatrix(undirectedGenerator{
			Name: "road", Doc: "A square lattice without some random edges, like a map of roads.",
			Params: harness.Params{gridWidth, gridHeight, keptShare}, Validate: checkGrid, Generate: road,
		}),
		[]harness.Plugin{
			bipartiteGenerator{
				Name:     "stencil",
				Doc:      "The matrix of the seven-point stencil on a cube.",
				Params:   harness.Params{cubeSide},
				Generate: stencil,
			},
			bipartiteGenerator{
				Name: "kkt", Doc: "The KKT system of a control problem on a cube: states, controls and multipliers, with a block of zeros.",
				Params: harness.Params{cubeSide}, Generate: kkt,
			},
			undirectedGenerator{
				Name: "aztec", Doc: "The Aztec diamond, whose perfect matchings are frozen in its corners.",
				Cite: "Elkies, Kuperberg, Larsen and Propp 1992", Params: harness.Params{aztecOrder, defectCount}, Generate: aztec,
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

func triangulation(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
	return triangulate(randomSites(pointCount.In(args), rng))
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

func dualMesh(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
	triangles := randomTriangles(pointCount.In(args), rng)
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

func road(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
	width, height := gridSides(args)
	keep := keptShare.In(args)
	return graph.NewUndirected(
		width*height,
		slices.DeleteFunc(lattice(width, height), func(graph.Edge) bool { return rng.Float64() >= keep }),
	)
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

func stencil(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
	side := cubeSide.In(args)
	return graph.NewBipartite(side*side*side, side*side*side, stencilEntries(int32(side)))
}

// kkt has the blocks [I 0 S; 0 I I; S I 0], where S is the stencil.
func kkt(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
	side := int32(cubeSide.In(args))
	n := side * side * side
	var entries []graph.Edge
	for _, e := range stencilEntries(side) {
		entries = append(entries, graph.Edge{U: e.U, V: 2*n + e.V}, graph.Edge{U: 2*n + e.U, V: e.V})
	}
	for state := range n {
		control, multiplier := n+state, 2*n+state
		entries = append(entries, graph.Edge{U: state, V: state}, graph.Edge{U: control, V: control},
			graph.Edge{U: control, V: multiplier}, graph.Edge{U: multiplier, V: control})
	}
	return graph.NewBipartite(3*int(n), 3*int(n), entries)
}

// aztec numbers the squares line by line. Each line is centred, and one square longer or shorter at both ends than the last.
func aztec(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
	order, defects := int32(aztecOrder.In(args)), defectCount.In(args)
	lengthOf := func(line int32) int32 { return 2 * min(line+1, 2*order-line) }
	var edges, diagonals []graph.Edge
	var first int32
	for line := range 2 * order {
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
