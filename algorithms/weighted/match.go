package weighted

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/weighted/internal/primaldual"
	"github.com/matchbench/matchbench/graph"
)

// Match returns the best matching of any graph for a goal, by the fastest means in this package. It is the weighted blossom algorithm,
// with single trees as long as they stay small, and then with all remaining trees at once.
func Match(ctx context.Context, g *graph.WeightedGraph, goal graph.Goal) (*graph.WeightedMatching, error) {
	return match(ctx, g, goal, func(g primaldual.Graph, meter *work.Meter) primaldual.Result {
		return primaldual.Solve(g, primaldual.Unlimited, meter)
	})
}

// Blossom returns the best matching of any graph for a goal, by the weighted blossom algorithm with one tree at a time (Edmonds 1965).
// As Galil, Micali and Gabow (1986) do, it keeps the changes of the duals in a priority queue.
func Blossom(ctx context.Context, g *graph.WeightedGraph, goal graph.Goal) (*graph.WeightedMatching, error) {
	return match(ctx, g, goal, primaldual.OneTree)
}

type matchMethod func(primaldual.Graph, *work.Meter) primaldual.Result

func match(ctx context.Context, g *graph.WeightedGraph, goal graph.Goal, method matchMethod) (*graph.WeightedMatching, error) {
	lists, n := g.Pattern().Adjacency(), g.NumVertices()
	given := primaldual.Graph{Lists: csr.Of(lists)}
	answer := &graph.WeightedMatching{}
	if goal != graph.Heaviest {
		largest := graph.NewMatching(g.Pattern())
		if _, err := general.Maximum(ctx, g.Pattern(), largest, 1); err != nil {
			return nil, err
		}
		if 2*largest.Size() < n {
			return &graph.WeightedMatching{Tutte: largest.Barrier}, nil
		}
		answer.Mate, given.FirstOptional = largest.Mate, int32(n)
	}
	meter := work.NewMeter(ctx)
	duals, err := newGrid(g.Weights(), goal, n/2).solve(func(gains []int64) (matched []int, _ *graph.Duals) {
		given.Gains = gains
		result := method(given, meter)
		if meter.Err() == nil || goal == graph.Heaviest {
			answer.Mate = result.Mate
		}
		if meter.Err() != nil {
			return nil, nil
		}
		for u, v := range result.Mate {
			if int32(u) < v {
				matched = append(matched, lists.Entry(int32(u), v))
			}
		}
		return matched, &result.Duals
	})
	if err != nil {
		return nil, err
	}
	answer.Duals = duals
	return answer, meter.Err()
}
