package graph_test

import (
	"testing"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestTwoVerticesWithoutAnEdgeWeighNothing(t *testing.T) {
	plain := testkit.Must(graph.NewUndirected(4, []graph.Edge{{U: 0, V: 2}}))
	for want, g := range map[float64]*graph.Undirected{1: plain, 7: testkit.Must(plain.WithWeights(nil, []float64{7, 7}))} {
		var total float64
		for pair := range int32(16) {
			total += g.EdgeWeight(pair/4, pair%4)
		}
		if g.EdgeWeight(2, 0) != want || total != 2*want {
			t.Errorf("the edge weighs %v and all ordered pairs %v, want %v and twice that", g.EdgeWeight(2, 0), total, want)
		}
	}
}
