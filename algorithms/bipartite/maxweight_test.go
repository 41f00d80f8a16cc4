package bipartite_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMaxWeightAgreesWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, rng := testkit.SmallBipartite(t, 7), testkit.Seeded(t)
		rows, weights := g.Rows(), make([]float64, g.NumEdges())
		for i := range weights {
			weights[i] = float64(rng.IntN(12) - 2)
		}
		var best func(row int32, taken uint) float64
		best = func(row int32, taken uint) float64 {
			if int(row) == rows.Len() {
				return 0
			}
			most := best(row+1, taken)
			for _, col := range rows.Neighbors(row) {
				if taken>>col&1 == 0 {
					most = max(most, weights[rows.Entry(row, col)]+best(row+1, taken|1<<col))
				}
			}
			return most
		}
		m, got := testkit.Must(bipartite.MaxWeight(t.Context(), g, weights)), 0.0
		testkit.Must(verify.Bipartite(g, m))
		for row, col := range m.RowMate {
			if col != graph.Free {
				got += weights[rows.Entry(int32(row), col)]
			}
		}
		if want := best(0, 0); got != want {
			t.Fatalf("the weight is %v, want %v", got, want)
		}
	})
}
