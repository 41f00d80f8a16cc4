package hypergraph

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/setpacking"
	"github.com/matchbench/matchbench/graph"
)

// LocalSearch makes m maximal, and then replaces one hyperedge by two or more while it can
// (Hurkens and Schrijver 1989; Panagiotas 2020, sections 4.1.6 and 4.2). It returns the number of such swaps.
func LocalSearch(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching) (swaps int, err error) {
	return setpacking.LocalSearch(ctx, h.SetSystem(), m)
}
