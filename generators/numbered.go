package generators

import (
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func numbered() harness.Plugin {
	n := vertexCount.Between(0, 10)
	index := harness.Int("index", "its bits, from the lowest, stand for the pairs 1–2, 1–3, 2–3, 1–4 and so on").AtLeast(0)
	return undirectedGenerator{
		Name: "numbered", Params: harness.Params{n, index},
		Doc: "One of the labelled graphs on n vertices. A sweep over the index lists them all.",
		Validate: func(args harness.Args) error {
			if count := 1 << triangle(args).count(); index.In(args) >= count {
				return fmt.Errorf("the graphs on %d vertices are numbered from 0 to %d", n.In(args), count-1)
			}
			return nil
		},
		Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) {
			var edges []graph.Edge
			bits := index.In(args)
			for u := range int32(n.In(args)) {
				for v := range u {
					if bits&1 == 1 {
						edges = append(edges, graph.Edge{U: u, V: v})
					}
					bits >>= 1
				}
			}
			return graph.NewUndirected(n.In(args), edges)
		},
	}
}
