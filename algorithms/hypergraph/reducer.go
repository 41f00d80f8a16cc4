package hypergraph

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A reducer is a tensor under the rules of KarpSipserH.
type reducer struct {
	*hyper.Reducer
	h *graph.Hypergraph
	d int
}

func newReducer(ctx context.Context, h *graph.Hypergraph, start []int32, rules int) *reducer {
	chosen := hyper.Rule1
	if rules == 2 {
		chosen = hyper.WithinParts
	}
	return &reducer{hyper.NewReducer(hyper.Unweighted(h), start, chosen, work.NewMeter(ctx)), h, h.Parts()}
}

// run decides until no hyperedge is left, and sets m to the result.
func (r *reducer) run(m *graph.HyperMatching, choose func() int32) (Stats, error) {
	m.Edges = r.Run(choose)
	return Stats(r.Stats), r.Meter.Err()
}

// kernel returns what is left as a hypergraph, and the way from its hyperedges to the reducer's.
func (r *reducer) kernel() (*graph.Hypergraph, func(int32) int32) {
	if r.Living == r.h.NumEdges() {
		return r.h, func(e int32) int32 { return e }
	}
	live, indices := r.KeepAlive(allEdges(r.h)), make([]int32, 0, r.Living*r.d)
	slices.SortFunc(live, func(e, f int32) int { return slices.Compare(r.PinsOf(e), r.PinsOf(f)) }) // the kernel's own order
	for _, e := range live {
		for part, v := range r.PinsOf(e) {
			from, _ := r.h.Part(part)
			indices = append(indices, v-from)
		}
	}
	kernel, _ := graph.NewHypergraph(r.h.Sizes(), indices) // It has the shape of a valid one.
	return kernel, func(e int32) int32 { return live[e] }
}
