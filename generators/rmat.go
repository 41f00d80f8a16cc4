package generators

import (
	"cmp"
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

// RMAT returns an R-MAT graph on 2^scale vertices, whose degrees are skewed (Chakrabarti, Zhan and Faloutsos 2004).
// It draws degree·2^scale entries of the adjacency matrix. Each falls into the upper left, upper right or lower left quarter
// with the probabilities a, b and c, and so on down; 0.57, 0.19 and 0.19 are usual. Loops are dropped, and repeats count once.
func RMAT(scale int, degree, a, b, c float64, rng *rand.Rand) (*graph.Undirected, error) {
	model := rmatModel{scale, degree, a, b, c}
	if err := model.check(2); err != nil {
		return nil, err
	}
	return graph.NewUndirected(1<<scale, model.draw(rng))
}

// BipartiteRMAT returns the bipartite graph with 2^scale rows and columns whose entries are drawn as [RMAT] draws them.
func BipartiteRMAT(scale int, degree, a, b, c float64, rng *rand.Rand) (*graph.Bipartite, error) {
	model := rmatModel{scale, degree, a, b, c}
	if err := model.check(1); err != nil {
		return nil, err
	}
	return graph.NewBipartite(1<<scale, 1<<scale, model.draw(rng))
}

func rmat() []harness.Plugin {
	const doc = "R-MAT: each entry falls into a quarter of the matrix, and so on down, which skews the degrees."
	const cite = "Chakrabarti, Zhan and Faloutsos 2004"
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "rmat", Doc: doc, Cite: cite, Params: rmatParams,
			Validate: func(args harness.Args) error { return rmatIn(args).check(1) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				m := rmatIn(args)
				return BipartiteRMAT(m.scale, m.degree, m.a, m.b, m.c, rng)
			},
		},
		undirectedGenerator{
			Name: "rmat", Doc: doc, Cite: cite, Params: rmatParams,
			Validate: func(args harness.Args) error { return rmatIn(args).check(2) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				m := rmatIn(args)
				return RMAT(m.scale, m.degree, m.a, m.b, m.c, rng)
			},
		},
	}
}

type rmatModel struct {
	scale           int
	degree, a, b, c float64
}

func rmatIn(args harness.Args) rmatModel {
	return rmatModel{rmatScale.In(args), rmatDraws.In(args), rmatA.In(args), rmatB.In(args), rmatC.In(args)}
}

func (m rmatModel) entries() float64 { return m.degree * float64(int(1)<<m.scale) }

func (m rmatModel) check(entriesPerEdge float64) error {
	const rounding = 1e-12
	err := cmp.Or(inRange("scale", m.scale, rmatScale), inRange("degree", m.degree, rmatDraws),
		inRange("a", m.a, rmatA), inRange("b", m.b, rmatB), inRange("c", m.c, rmatC))
	if err != nil {
		return err
	}
	if m.a+m.b+m.c > 1+rounding {
		return errors.New("a + b + c must be at most 1")
	}
	return fits(entriesPerEdge * m.entries())
}

func (m rmatModel) draw(rng *rand.Rand) []graph.Edge {
	edges := make([]graph.Edge, int(m.entries()))
	for i := range edges {
		var e graph.Edge
		for range m.scale {
			quarter, x := int32(0), rng.Float64()
			for _, border := range [3]float64{m.a, m.a + m.b, m.a + m.b + m.c} {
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
