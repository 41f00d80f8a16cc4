package generators

import (
	"cmp"
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	numberedSize = vertexCount.Between(0, 10)
	graphIndex   = harness.Int("index", "its bits, from the lowest, stand for the pairs 1–2, 1–3, 2–3, 1–4 and so on").AtLeast(0)
)

// Numbered returns one of the labelled graphs on n vertices, for n up to 10. The bits of the index, from the lowest,
// stand for the edges 0–1, 0–2, 1–2, 0–3 and so on, so the indices below 2^(n(n−1)/2) list all such graphs.
func Numbered(n, index int) (*graph.Undirected, error) {
	if err := checkNumbered(n, index); err != nil {
		return nil, err
	}
	var edges []graph.Edge
	bits := index
	for u := range int32(n) {
		for v := range u {
			if bits&1 == 1 {
				edges = append(edges, graph.Edge{U: u, V: v})
			}
			bits >>= 1
		}
	}
	return graph.NewUndirected(n, edges)
}

func checkNumbered(n, index int) error {
	if err := cmp.Or(inRange("n", n, numberedSize), inRange("index", index, graphIndex)); err != nil {
		return err
	}
	if count := 1 << triangle(n).count(); index >= count {
		return fmt.Errorf("the graphs on %d vertices are numbered from 0 to %d", n, count-1)
	}
	return nil
}

func numbered() harness.Plugin {
	return undirectedGenerator{
		Name: "numbered", Params: harness.Params{numberedSize, graphIndex},
		Doc:      "One of the labelled graphs on n vertices. A sweep over the index lists them all.",
		Validate: func(args harness.Args) error { return checkNumbered(numberedSize.In(args), graphIndex.In(args)) },
		Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) {
			return Numbered(numberedSize.In(args), graphIndex.In(args))
		},
	}
}
