package generators

import (
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func kOut() []harness.Plugin {
	const doc = "Each vertex picks k different neighbours uniformly; an edge picked from both ends counts once."
	k := harness.Int("k", "picks of each vertex").Default(2).Between(1, graph.MaxVertices)
	check := func(args harness.Args, candidates, vertices int) error {
		if k.In(args) > candidates {
			return fmt.Errorf("k = %d is more than the %d possible neighbours", k.In(args), max(candidates, 0))
		}
		return fits(float64(vertices * k.In(args)))
	}
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "k-out", Doc: doc, Cite: "Walkup 1980; Panagiotas 2020, section 2.2.5.2", Params: harness.Params{rowCount, colCount, k},
			Validate: func(args harness.Args) error {
				rows, cols := shape(args)
				return check(args, min(rows, cols), rows+cols)
			},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				rows, cols := shape(args)
				edges := make([]graph.Edge, 0, (rows+cols)*k.In(args))
				pickEach(rows, cols, k.In(args), rng, func(row, col int32) { edges = append(edges, graph.Edge{U: row, V: col}) })
				pickEach(cols, rows, k.In(args), rng, func(col, row int32) { edges = append(edges, graph.Edge{U: row, V: col}) })
				return graph.NewBipartite(rows, cols, edges)
			},
		},
		undirectedGenerator{
			Name: "k-out", Doc: doc, Cite: "Frieze 1986", Params: harness.Params{vertexCount, k},
			Validate: func(args harness.Args) error { return check(args, vertexCount.In(args)-1, 2*vertexCount.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				n := vertexCount.In(args)
				edges := make([]graph.Edge, 0, n*k.In(args))
				pickEach(n, n-1, k.In(args), rng, func(u, v int32) {
					if v >= u {
						v++ // The candidates skip u.
					}
					edges = append(edges, graph.Edge{U: u, V: v})
				})
				return graph.NewUndirected(n, edges)
			},
		},
	}
}

// pickEach lets each of n vertices pick k different candidates, by Floyd's algorithm.
func pickEach(n, candidates, k int, rng *rand.Rand, picked func(by, candidate int32)) {
	lastBy := make([]int32, candidates) // the vertex, from 1, that last picked each
	for v := range int32(n) {
		for top := int32(candidates - k); top < int32(candidates); top++ {
			c := rng.Int32N(top + 1)
			if lastBy[c] == v+1 {
				c = top
			}
			lastBy[c] = v + 1
			picked(v, c)
		}
	}
}
