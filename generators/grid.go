package generators

import (
	"cmp"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	gridWidth  = harness.Int("width", "vertices across").Between(1, graph.MaxVertices)
	gridHeight = harness.Int("height", "vertices down, if not as many as across; 1 gives a path").Optional().Between(1, graph.MaxVertices)
	gridParams = harness.Params{gridWidth, gridHeight}
)

// Grid returns the square lattice of width×height vertices, numbered line by line. A height of 1 gives a path.
func Grid(width, height int) (*graph.Undirected, error) {
	if err := checkGrid(width, height); err != nil {
		return nil, err
	}
	return graph.NewUndirected(width*height, lattice(width, height))
}

// BipartiteGrid returns the square lattice of width×height vertices,
// with the black squares of a chessboard as rows and the white ones as columns.
func BipartiteGrid(width, height int) (*graph.Bipartite, error) {
	if err := checkGrid(width, height); err != nil {
		return nil, err
	}
	edges := lattice(width, height)
	for i, e := range edges {
		if x, y := int(e.U)%width, int(e.U)/width; (x+y)%2 == 1 {
			e.U, e.V = e.V, e.U
		}
		// Squares 2i and 2i+1 differ in colour, whatever the width.
		edges[i] = graph.Edge{U: e.U / 2, V: e.V / 2}
	}
	return graph.NewBipartite((width*height+1)/2, width*height/2, edges)
}

func grids() []harness.Plugin {
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "grid", Params: gridParams, Validate: validateGrid,
			Doc:      "The square lattice, with the black squares of a chessboard as rows and the white ones as columns.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) { return BipartiteGrid(gridSides(args)) },
		},
		undirectedGenerator{
			Name: "grid", Doc: "The square lattice.", Params: gridParams, Validate: validateGrid,
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) { return Grid(gridSides(args)) },
		},
	}
}

func gridSides(args harness.Args) (width, height int) {
	if gridHeight.IsSet(args) {
		return gridWidth.In(args), gridHeight.In(args)
	}
	return gridWidth.In(args), gridWidth.In(args)
}

func validateGrid(args harness.Args) error { return checkGrid(gridSides(args)) }

func checkGrid(width, height int) error {
	return cmp.Or(inRange("width", width, gridWidth), inRange("height", height, gridHeight), fewEnough(width*height, "vertices"))
}

func lattice(width, height int) []graph.Edge {
	edges := make([]graph.Edge, 0, 2*width*height)
	for v := range width * height {
		if (v+1)%width != 0 {
			edges = append(edges, graph.Edge{U: int32(v), V: int32(v + 1)})
		}
		if v+width < width*height {
			edges = append(edges, graph.Edge{U: int32(v), V: int32(v + width)})
		}
	}
	return edges
}
