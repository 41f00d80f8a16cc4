package generators

import (
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func meshes() []harness.Plugin {
	return []harness.Plugin{
		bipartiteGenerator{
			Name:     "mesh",
			Doc:      "The adjacency matrix of a square lattice with a random diagonal in each square.",
			Params:   gridParams,
			Validate: checkGrid,
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				g, err := mesh(args, rng)
				if err != nil {
					return nil, err
				}
				return g.Bipartite(), nil
			},
		},
		undirectedGenerator{
			Name:     "mesh",
			Doc:      "A square lattice with a random diagonal in each square.",
			Params:   gridParams,
			Validate: checkGrid,
			Generate: mesh,
		},
	}
}

func mesh(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
	width, height := gridSides(args)
	edges := lattice(width, height)
	for corner := range width * (height - 1) {
		if flip := rng.IntN(2); (corner+1)%width != 0 {
			edges = append(edges, graph.Edge{U: int32(corner + flip), V: int32(corner + width + 1 - flip)})
		}
	}
	return graph.NewUndirected(width*height, edges)
}
