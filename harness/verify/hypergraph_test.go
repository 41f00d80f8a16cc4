package verify_test

import (
	"testing"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestHypergraph(t *testing.T) {
	h := testkit.Must(graph.NewHypergraph([]int{2, 2, 2}, []int32{0, 0, 0, 1, 1, 0, 1, 1, 1}))
	if size, err := verify.Hypergraph(h, &graph.HyperMatching{Edges: []int32{2, 0}}); size != 2 || err != nil {
		t.Errorf("a perfect matching has the size %d and the error %v", size, err)
	}
	for want, edges := range map[string][]int32{
		"hyperedges 1 and 2 share their vertex in part 3": {0, 1},
		"hyperedges 3 and 3 share":                        {2, 2},
		"has hyperedge 4":                                 {3},
		"has hyperedge 0":                                 {-1},
	} {
		_, err := verify.Hypergraph(h, &graph.HyperMatching{Edges: edges})
		testkit.WantError(t, err, want)
	}
}
