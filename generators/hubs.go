package generators

import (
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func hubs() []harness.Plugin {
	n := harness.Int("n", "rows and columns").Between(1, graph.MaxVertices)
	copies := harness.Int("copies", "identical components, 2k in the thesis").Default(2).Between(1, graph.MaxVertices)
	blocks := harness.Int("blocks", "2×2 blocks in each component").Between(1, graph.MaxVertices)
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "hubs", Cite: "Panagiotas 2020, Figure 2.1", Params: harness.Params{n},
			Doc: "A diagonal with a full first row and column: the plain merge of Rule 2 is quadratic on it.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return arrows(1, n.In(args)-1, 1)
			},
		},
		bipartiteGenerator{
			Name:   "hub-blocks",
			Cite:   "Panagiotas 2020, Figure 2.2",
			Params: harness.Params{copies, blocks},
			Doc: "Components of 2×2 blocks around two hubs: the worst case of the cached and the component merges, " +
				"if no decision hits a hub.",
			Validate: func(args harness.Args) error {
				if rows := copies.In(args) * (2*blocks.In(args) + 1); rows > graph.MaxVertices {
					return fmt.Errorf("that makes %d rows, and the limit is %d", rows, graph.MaxVertices)
				}
				return nil
			},
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return arrows(copies.In(args), blocks.In(args), 2)
			},
		},
	}
}

// arrows returns copies of a matrix with a full first row and column, and full blocks along the rest of its diagonal.
func arrows(copies, blocks, blockSize int) (*graph.Bipartite, error) {
	size := 1 + blocks*blockSize
	return fromSpans(copies*size, func(row int) []span {
		hub := row - row%size
		if row == hub {
			return []span{{hub, hub + size}}
		}
		block := row - (row-hub-1)%blockSize
		return []span{{hub, hub + 1}, {block, block + blockSize}}
	})
}
