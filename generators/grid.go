package generators

import (
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	gridWidth  = harness.Int("width", "vertices across").Between(1, graph.MaxVertices)
	gridHeight = harness.Int("height", "vertices down, if not as many as across; 1 gives a path").Optional().Between(1, graph.MaxVertices)
	gridParams = harness.Params{gridWidth, gridHeight}
)

func grids() []harness.Plugin {
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "grid", Params: gridParams, Validate: checkGrid,
			Doc: "The square lattice, with the black squares of a chessboard as rows and the white ones as columns.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				width, height := gridSides(args)
				edges := lattice(width, height)
				for i, e := range edges {
					if x, y := int(e.U)%width, int(e.U)/width; (x+y)%2 == 1 {
						e.U, e.V = e.V, e.U
					}
					// Squares 2i and 2i+1 differ in colour, whatever the width.
					edges[i] = graph.Edge{U: e.U / 2, V: e.V / 2}
				}
				return graph.NewBipartite((width*height+1)/2, width*height/2, edges)
			},
		},
		undirectedGenerator{
			Name: "grid", Doc: "The square lattice.", Params: gridParams, Validate: checkGrid,
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) {
				width, height := gridSides(args)
				return graph.NewUndirected(width*height, lattice(width, height))
			},
		},
	}
}

func gridSides(args harness.Args) (width, height int) {
	if gridHeight.IsSet(args) {
		return gridWidth.In(args), gridHeight.In(args)
	}
	return gridWidth.In(args), gridWidth.In(args)
}

func checkGrid(args harness.Args) error {
	if width, height := gridSides(args); width*height > graph.MaxVertices {
		return fmt.Errorf("that makes %d vertices, and the limit is %d", width*height, graph.MaxVertices)
	}
	return nil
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
