package verify_test

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/weighted"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func square(costs ...int64) *graph.WeightedBipartite {
	return testkit.Must(graph.NewDense(2, len(costs)/2, graph.Weights{Whole: costs}))
}

func TestForgedAssignmentsAreCaught(t *testing.T) {
	const huge = 1 << 62
	diagonal := []int32{0, 1}
	duals := func(potentials ...int64) *graph.Duals { return &graph.Duals{Potentials: potentials} }
	for _, c := range []struct {
		g      *graph.WeightedBipartite
		goal   graph.Goal
		answer graph.Assignment
		want   string
	}{
		{square(1, 5, 5, 1), graph.Heaviest, graph.Assignment{RowMate: diagonal, Duals: duals(1, 1, 0, 0)}, "do not cover"},
		{square(1, 5, 5, 1), graph.Heaviest, graph.Assignment{RowMate: diagonal, Duals: duals(5, 5, 0, 0)}, "better by 8"},
		{square(1, 5, 5, 1), graph.Heaviest, graph.Assignment{RowMate: diagonal, Duals: duals(huge, huge, huge, huge+2)}, "better by"},
		{square(1, 5, 5, 1), graph.Heaviest, graph.Assignment{RowMate: diagonal, Duals: duals(5, 5)}, "2 potentials"},
		{square(1, 5, 5, 1), graph.Heaviest, graph.Assignment{RowMate: []int32{1, 1}}, "both matched"},
		{square(1, 5, 5, 1), graph.Heaviest, graph.Assignment{RowMate: []int32{0, 2}}, "no edge"},
		{square(1, 5, 5, 1), graph.Cheapest, graph.Assignment{RowMate: []int32{0, graph.Free}}, "needs 2"},
		{square(1, 5, 5, 1), graph.Cheapest, graph.Assignment{Hall: &graph.HallSet{Rows: diagonal}}, "2 neighbours"},
		{square(1, 5, 5, 1), graph.Cheapest, graph.Assignment{Hall: &graph.HallSet{Rows: []int32{0, 1, 1}}}, "twice"},
		{square(1, 5, 5, 1), graph.Cheapest, graph.Assignment{Hall: &graph.HallSet{}}, "0 neighbours"},
		{square(1, 1, 1, 1, 1, 1), graph.Cheapest, graph.Assignment{Hall: &graph.HallSet{Cols: []int32{0, 1, 2}}}, "not all of those"},
		{square(1, 1, 9, 1, 1, 1), graph.HeaviestFull, graph.Assignment{RowMate: diagonal, Duals: duals(9, 9, -8, -8, 0)}, "negative"},
		{
			square(1, 5, 5, 1), graph.Heaviest,
			graph.Assignment{RowMate: allFree(2), Duals: &graph.Duals{Offset: 5, Potentials: make([]int64, 4)}}, "offset",
		},
	} {
		_, err := verify.Assignment(c.g, c.goal, &c.answer)
		testkit.WantError(t, err, c.want)
	}
}

func allFree(n int) []int32 { return slices.Repeat([]int32{graph.Free}, n) }

func TestRealWeightsHaveTheirTolerance(t *testing.T) {
	for excess, isAccepted := range map[float64]bool{1e-10: true, 1e-8: false} {
		g := testkit.Must(graph.NewDense(1, 2, graph.Weights{Real: []float64{1, 1 + excess}}))
		answer := testkit.Must(weighted.Assign(context.Background(), g, graph.Heaviest))
		answer.RowMate[0] = 0
		if _, err := verify.Assignment(g, graph.Heaviest, answer); (err == nil) != isAccepted {
			t.Errorf("a matching that is %g short: got %v", excess, err)
		}
	}
}

func TestForgedBottlenecksAreCaught(t *testing.T) {
	for want, answer := range map[string]graph.Assignment{
		"a larger one": {RowMate: []int32{1, graph.Free}},
		"misses":       {RowMate: []int32{0, 1}, Heavier: &graph.Cover{Rows: []int32{0}}},
		"leaves room":  {RowMate: []int32{0, 1}, Heavier: &graph.Cover{Rows: []int32{0, 1}}},
	} {
		_, err := verify.Bottleneck(square(1, 5, 5, 1), &answer)
		testkit.WantError(t, err, want)
	}
}

// Whatever is done to the duals of an optimum, they must not certify a lighter matching.
func TestNoDualsCertifyALighterMatching(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := testkit.Seeded(t)
		g := testkit.SmallUndirected(t, 9).WithEdgeWeights().WithRandomWeights(graph.Range{From: 5, To: 7}, rng)
		m := testkit.Must(weighted.Match(context.Background(), g, graph.Heaviest))
		u := slices.IndexFunc(m.Mate, func(v int32) bool { return v != graph.Free })
		if u < 0 {
			return
		}
		v := m.Mate[u]
		m.Mate[u], m.Mate[v] = graph.Free, graph.Free
		for d := m.Duals; rng.IntN(40) > 0; {
			if worth, err := verify.WeightedMatching(g, graph.Heaviest, m); err == nil {
				t.Fatalf("%+v certify %v", d, worth.Value)
			}
			w, set := rng.IntN(len(d.Potentials)), rng.Int32N(int32(len(d.OddSets)+1))-1
			switch rng.IntN(4) {
			case 0:
				d.Potentials[w] -= rng.Int64N(8)
			case 1:
				d.Innermost[w] = set
			case 2:
				d.OddSets = append(d.OddSets, graph.OddSet{Parent: set, Value: rng.Int64N(20) - 4})
			default:
				d.Potentials[w] = 0
			}
		}
	})
}

func TestATutteSetIsCheckedAndNamed(t *testing.T) {
	star := testkit.Must(graph.NewUndirected(4, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}})).WithEdgeWeights()
	without := func(vertices ...int32) (verify.Valuation, error) {
		return verify.WeightedMatching(star, graph.Cheapest, &graph.WeightedMatching{Tutte: &graph.Barrier{Vertices: vertices}})
	}
	_, err := without(1)
	testkit.WantError(t, err, "only 1 odd")
	const want = "without vertex 1, there are 3 components with an odd number of vertices, those of the 3 vertices {2, 3, 4}"
	if worth, err := without(0); err != nil || worth.Infeasible != want {
		t.Errorf("got %q and %v", worth.Infeasible, err)
	}
}
