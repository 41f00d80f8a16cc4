package generators

import (
	"cmp"
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var pickCount = harness.Int("k", "picks of each vertex").Default(2).Between(1, graph.MaxVertices)

// KOut returns a graph in which each of n vertices picks k different neighbours uniformly (Frieze 1986).
// An edge that is picked from both ends counts once.
func KOut(n, k int, rng *rand.Rand) (*graph.Undirected, error) {
	if err := checkKOut(n, k); err != nil {
		return nil, err
	}
	edges := make([]graph.Edge, 0, n*k)
	pickEach(n, n-1, k, rng, func(u, v int32) {
		if v >= u {
			v++ // The candidates skip u.
		}
		edges = append(edges, graph.Edge{U: u, V: v})
	})
	return graph.NewUndirected(n, edges)
}

// BipartiteKOut returns a bipartite graph in which each row picks k different columns uniformly, and each column k rows (Walkup 1980).
// An edge that is picked from both ends counts once.
func BipartiteKOut(rows, cols, k int, rng *rand.Rand) (*graph.Bipartite, error) {
	if err := checkBipartiteKOut(rows, cols, k); err != nil {
		return nil, err
	}
	edges := make([]graph.Edge, 0, (rows+cols)*k)
	pickEach(rows, cols, k, rng, func(row, col int32) { edges = append(edges, graph.Edge{U: row, V: col}) })
	pickEach(cols, rows, k, rng, func(col, row int32) { edges = append(edges, graph.Edge{U: row, V: col}) })
	return graph.NewBipartite(rows, cols, edges)
}

func checkKOut(n, k int) error { return cmp.Or(inRange("n", n, vertexCount), checkPicks(k, n-1, 2*n)) }

func checkBipartiteKOut(rows, cols, k int) error {
	return cmp.Or(checkShape(rows, cols), checkPicks(k, min(rows, cols), rows+cols))
}

func checkPicks(k, candidates, vertices int) error {
	if k > candidates {
		return fmt.Errorf("k = %d is more than the %d possible neighbours", k, max(candidates, 0))
	}
	return cmp.Or(inRange("k", k, pickCount), fits(float64(vertices*k)))
}

func kOut() []harness.Plugin {
	const doc = "Each vertex picks k different neighbours uniformly; an edge picked from both ends counts once."
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "k-out", Doc: doc, Cite: "Walkup 1980; Panagiotas 2020, section 2.2.5.2",
			Params: harness.Params{rowCount, colCount, pickCount},
			Validate: func(args harness.Args) error {
				rows, cols := shape(args)
				return checkBipartiteKOut(rows, cols, pickCount.In(args))
			},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				rows, cols := shape(args)
				return BipartiteKOut(rows, cols, pickCount.In(args), rng)
			},
		},
		undirectedGenerator{
			Name: "k-out", Doc: doc, Cite: "Frieze 1986", Params: harness.Params{vertexCount, pickCount},
			Validate: func(args harness.Args) error { return checkKOut(vertexCount.In(args), pickCount.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				return KOut(vertexCount.In(args), pickCount.In(args), rng)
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
