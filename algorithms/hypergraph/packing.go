package hypergraph

import (
	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/graph"
)

const none = hyper.None

// allEdges lists the numbers of h's hyperedges.
func allEdges(h *graph.Hypergraph) []int32 { return hyper.Unweighted(h).AllEdges() }

// keepLarger makes the hyperedges the matching, if they are more.
func keepLarger(m *graph.HyperMatching, edges []int32) {
	if len(edges) > len(m.Edges) {
		m.Edges = edges
	}
}

func newPacking(h *graph.Hypergraph, edges []int32) *hyper.Packing {
	return hyper.NewPacking(hyper.Unweighted(h), edges)
}
