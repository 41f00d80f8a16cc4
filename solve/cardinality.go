package solve

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/judge"
)

// Bipartite returns a largest matching between the rows and the columns of a bipartite graph.
// The objective is its size, and its Cover proves that none is larger.
func Bipartite(ctx context.Context, g *graph.Bipartite, options Options) (Result[graph.BipartiteMatching], error) {
	if err := admit(ctx, g, options); err != nil {
		return Result[graph.BipartiteMatching]{}, err
	}
	m := graph.NewBipartiteMatching(g)
	_, ended := bipartite.Maximum(ctx, g, m, options.threads())
	size, err := verify.Bipartite(g, m)
	if err != nil {
		return Result[graph.BipartiteMatching]{}, wrong(err)
	}
	return certified(m, judge.Answer{Objective: float64(size), Certified: m.Cover != nil}, maximize), ended
}

// General returns a largest matching of an undirected graph, whatever its weights.
// The objective is its size, and its Barrier proves that none is larger.
func General(ctx context.Context, g *graph.Undirected, options Options) (Result[graph.Matching], error) {
	if err := admit(ctx, g, options); err != nil {
		return Result[graph.Matching]{}, err
	}
	m := graph.NewMatching(g)
	_, ended := general.Maximum(ctx, g, m, options.threads())
	size, err := verify.General(g, m)
	if err != nil {
		return Result[graph.Matching]{}, wrong(err)
	}
	return certified(m, judge.Answer{Objective: float64(size), Certified: m.Barrier != nil}, maximize), ended
}
