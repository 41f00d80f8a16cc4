package generators

import (
	"errors"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	rmatScale  = harness.Int("scale", "the matrix has 2^scale rows and columns").Between(0, 28)
	rmatDraws  = harness.Float("degree", "entries drawn for each row; those that coincide count once").Default(8).AtLeast(0)
	rmatA      = harness.Float("a", "the probability of the upper left quarter").Default(0.57).Between(0, 1)
	rmatB      = harness.Float("b", "the probability of the upper right quarter").Default(0.19).Between(0, 1)
	rmatC      = harness.Float("c", "the probability of the lower left quarter").Default(0.19).Between(0, 1)
	rmatParams = harness.Params{rmatScale, rmatDraws, rmatA, rmatB, rmatC}
)

func rmat() []harness.Plugin {
	const doc = "R-MAT: each entry falls into a quarter of the matrix, and so on down, which skews the degrees."
	const cite = "Chakrabarti, Zhan and Faloutsos 2004"
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "rmat", Doc: doc, Cite: cite, Params: rmatParams,
			Validate: func(args harness.Args) error { return checkRMAT(args, 1) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				n := 1 << rmatScale.In(args)
				return graph.NewBipartite(n, n, drawRMAT(args, rng))
			},
		},
		undirectedGenerator{
			Name: "rmat", Doc: doc, Cite: cite, Params: rmatParams,
			Validate: func(args harness.Args) error { return checkRMAT(args, 2) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				return graph.NewUndirected(1<<rmatScale.In(args), drawRMAT(args, rng))
			},
		},
	}
}

func rmatEntries(args harness.Args) float64 {
	return rmatDraws.In(args) * float64(int(1)<<rmatScale.In(args))
}

func checkRMAT(args harness.Args, entriesPerEdge float64) error {
	const rounding = 1e-12
	if rmatA.In(args)+rmatB.In(args)+rmatC.In(args) > 1+rounding {
		return errors.New("a + b + c must be at most 1")
	}
	return fits(entriesPerEdge * rmatEntries(args))
}

func drawRMAT(args harness.Args, rng *rand.Rand) []graph.Edge {
	a, b, c, scale := rmatA.In(args), rmatB.In(args), rmatC.In(args), rmatScale.In(args)
	edges := make([]graph.Edge, int(rmatEntries(args)))
	for i := range edges {
		var e graph.Edge
		for range scale {
			quarter, x := int32(0), rng.Float64()
			for _, border := range [3]float64{a, a + b, a + b + c} {
				if x >= border {
					quarter++
				}
			}
			e = graph.Edge{U: e.U<<1 | quarter>>1, V: e.V<<1 | quarter&1}
		}
		edges[i] = e
	}
	return edges
}
