package generators

import (
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func biclique() harness.Plugin {
	share := harness.Float("share", "of the vertices on the first side").Default(0.5).Between(0, 1)
	first := func(args harness.Args) int { return int(math.Round(share.In(args) * float64(vertexCount.In(args)))) }
	return undirectedGenerator{
		Name: "biclique", Params: harness.Params{vertexCount, share},
		Doc: "Two sides, with every edge between them.",
		Validate: func(args harness.Args) error {
			return fits(float64(2 * first(args) * (vertexCount.In(args) - first(args))))
		},
		Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) {
			n, split := vertexCount.In(args), first(args)
			half, err := fromSpans(n, func(row int) []span {
				if row < split {
					return []span{{split, n}}
				}
				return nil
			})
			if err != nil {
				return nil, err
			}
			return half.Undirected()
		},
	}
}
