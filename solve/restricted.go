package solve

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/acyclic"
	"github.com/matchbench/matchbench/algorithms/induced"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
)

// Induced searches for a largest matching of which no two edges are joined by an edge of the graph.
// The objective is its size, whatever the graph's weights.
func Induced(ctx context.Context, g *graph.Undirected, options Options) (Result[graph.Matching], error) {
	if g != nil {
		g = g.Unweighted()
	}
	return WeightedInduced(ctx, g, options)
}

// WeightedInduced searches for a matching of which no two edges are joined by an edge of the graph, with the greatest weight.
// The objective is the weight of its edges and of their ends. [graph.Undirected.WithWeights] gives a graph such weights.
func WeightedInduced(ctx context.Context, g *graph.Undirected, options Options) (Result[graph.Matching], error) {
	return searchMatching(ctx, g, options, induced.Maximum, func(m *graph.Matching) (float64, error) {
		_, weight, err := verify.Induced(g, m)
		return weight, err
	})
}

// Acyclic searches for a largest matching whose vertices induce a forest. The objective is its size, whatever the graph's weights.
func Acyclic(ctx context.Context, g *graph.Undirected, options Options) (Result[graph.Matching], error) {
	return searchMatching(ctx, g, options, acyclic.Maximum, func(m *graph.Matching) (float64, error) {
		size, err := verify.Acyclic(g, m)
		return float64(size), err
	})
}

type matchingSearch func(ctx context.Context, g *graph.Undirected, threads int, rng *rand.Rand) (graph.BoundedMatching, error)

func searchMatching(
	ctx context.Context, g *graph.Undirected, options Options, method matchingSearch, check func(*graph.Matching) (float64, error),
) (Result[graph.Matching], error) {
	if err := admit(ctx, g, options); err != nil {
		return Result[graph.Matching]{}, err
	}
	var found graph.BoundedMatching
	ended := options.search(ctx, func(limited context.Context) (err error) {
		found, err = method(limited, g, options.threads(), options.rand())
		return err
	})
	if found.Matching == nil {
		found = graph.BoundedMatching{Matching: graph.NewMatching(g), Bound: math.Inf(1)}
	}
	objective, err := check(found.Matching)
	if err != nil {
		return Result[graph.Matching]{}, wrong(err)
	}
	return bounded(found.Matching, objective, found.Bound, ended)
}
