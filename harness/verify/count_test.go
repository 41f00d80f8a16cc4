package verify_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestWrongCountsAreRefused(t *testing.T) {
	type count = graph.Count[graph.Matching]
	square := testkit.Must(generators.Grid(2, 2))
	grid := testkit.Must(generators.Grid(8, 8))
	star := testkit.Must(graph.NewUndirected(4, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}}))
	maximum := &graph.Matching{Mate: []int32{1, 0, -1, -1}, Barrier: &graph.Barrier{Vertices: []int32{0}}}
	for _, c := range []struct {
		g     *graph.Undirected
		count count
		want  string
	}{
		{square, count{}, "either a count or some samples"},
		{square, count{Exact: big.NewInt(4)}, "there are 2"},
		{square, count{Samples: []float64{math.NaN()}}, "not a number"},
		{square, count{Exact: big.NewInt(0), Witness: &graph.Matching{Mate: []int32{1, 0, 3, 2}}}, "leaves out its witness"},
		{square, count{Exact: big.NewInt(0), Witness: graph.NewMatching(square)}, "neither perfect nor proven"},
		{star, count{Samples: []float64{0}, Witness: maximum}, "there is none"},
		{grid, count{Exact: big.NewInt(12988817)}, "parity"},
		{grid, count{Exact: big.NewInt(1 << 40)}, "the degrees allow"},
	} {
		_, err := verify.PerfectMatchings(c.g, &c.count)
		testkit.WantError(t, err, c.want)
	}
}

func TestWrongDecompositionsAreRefused(t *testing.T) {
	pattern := testkit.Must(generators.BipartiteGNP(2, 2, 1, harness.NewRand(1, 0)))
	m := testkit.Must(graph.NewIntegerMatrix(pattern, []int64{1<<60 + 1, -1, 1, 1<<60 + 1}))
	both := [][]int32{{0, 1}, {1, 0}}
	for want, d := range map[string]graph.Decomposition{
		"exceeded by 1":       {Permutations: both, Integers: []int64{1<<60 + 2, 1}},
		"which is taken":      {Permutations: [][]int32{{0, 0}}, Integers: []int64{1}},
		"the column 3":        {Permutations: [][]int32{{2, 0}}, Integers: []int64{1}},
		"the coefficient -1":  {Permutations: both, Coefficients: []float64{1, -1}},
		"as many":             {Permutations: both, Integers: []int64{1}},
		"makes the entry (1,": {RowScale: []float64{-1, 1}, ColScale: []float64{1, 1}},
	} {
		_, err := verify.Decomposition(m, &d)
		testkit.WantError(t, err, want)
	}
	for first, complete := range map[int64]bool{1 << 60: false, 1<<60 + 1: true} {
		r, err := verify.Decomposition(m, &graph.Decomposition{Permutations: both, Integers: []int64{first, 1}})
		if err != nil || r.Complete != complete {
			t.Errorf("with the coefficient %d: %+v, %v", first, r, err)
		}
	}
}
