package bipartite

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// MaxWeight returns a matching of the greatest weight, which need not be of the greatest size.
// The weights follow the entries of g.Rows(). It is the Hungarian method, in O(nm log n) time.
func MaxWeight(ctx context.Context, g *graph.Bipartite, weights []float64) (*graph.BipartiteMatching, error) {
	meter := work.NewMeter(ctx)
	start, to := g.Rows().Arrays()
	solver := hungarian.New[float64](g.Rows().Len(), g.Cols().Len(), meter)
	solver.Best(hungarian.Lists[float64]{Start: start, End: start[1:], To: to, Weights: weights})
	return new(solver.BipartiteMatching), meter.Err()
}
