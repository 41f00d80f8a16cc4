package verify_test

import (
	"testing"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestAPackingMustBeDisjointAndIsSummedExactly(t *testing.T) {
	s := testkit.Must(graph.NewSetSystem(4, []int32{0, 2, 3, 4, 6}, []int32{0, 1, 2, 3, 1, 2}))
	s = testkit.Must(s.WithWeights([]float64{1e100, 0.5, -1e100, 7}))
	if got := testkit.Must(verify.Packing(s, &graph.HyperMatching{Edges: []int32{0, 1, 2}})); got != 0.5 {
		t.Errorf("the weight is %v, want 0.5", got)
	}
	for want, edges := range map[string][]int32{
		"1 and 4 share the vertex 2": {0, 3},
		"2 and 2 share":              {1, 1},
		"has hyperedge 5":            {4},
		"has hyperedge 0":            {-1},
	} {
		_, err := verify.Packing(s, &graph.HyperMatching{Edges: edges})
		testkit.WantError(t, err, want)
	}
}
