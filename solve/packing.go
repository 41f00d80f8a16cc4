package solve

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/hypergraph"
	"github.com/matchbench/matchbench/algorithms/setpacking"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
)

// Hypergraph searches for the most disjoint hyperedges of a d-partite, d-uniform hypergraph: entries of a tensor that share no index.
// The objective is their number. The solution numbers the hyperedges as the hypergraph does, which has sorted them.
func Hypergraph(ctx context.Context, h *graph.Hypergraph, options Options) (Result[graph.HyperMatching], error) {
	if err := admit(ctx, h, options); err != nil {
		return Result[graph.HyperMatching]{}, err
	}
	m := &graph.HyperMatching{}
	var bound int
	ended := options.search(ctx, func(limited context.Context) (err error) {
		bound, err = hypergraph.Best(limited, h, m, options.rand())
		return err
	})
	size, err := verify.Hypergraph(h, m)
	if err != nil {
		return Result[graph.HyperMatching]{}, wrong(err)
	}
	slices.Sort(m.Edges)
	return bounded(m, float64(size), float64(bound), ended)
}

// SetPacking searches for disjoint hyperedges of any hypergraph with the greatest total weight.
// The objective is that weight. In a hypergraph without weights, each hyperedge weighs 1.
func SetPacking(ctx context.Context, s *graph.SetSystem, options Options) (Result[graph.HyperMatching], error) {
	if err := admit(ctx, s, options); err != nil {
		return Result[graph.HyperMatching]{}, err
	}
	m := &graph.HyperMatching{}
	var bound float64
	ended := options.search(ctx, func(limited context.Context) (err error) {
		bound, err = setpacking.Best(limited, s, m, options.rand())
		return err
	})
	weight, err := verify.Packing(s, m)
	if err != nil {
		return Result[graph.HyperMatching]{}, wrong(err)
	}
	slices.Sort(m.Edges)
	return bounded(m, weight, bound, ended)
}
