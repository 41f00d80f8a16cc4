package bipartite

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Maximum makes m maximum by the fastest means in this package, without randomness.
// An empty matching is first filled by Rule 1 of Karp and Sipser and least-degree
// choices; push-relabel does the rest.
func Maximum(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (Work, error) {
	const relabelInterval = 0.5
	meter := work.NewMeter(ctx)
	if m.Size() == 0 {
		rows := peel.Bipartite(g, m, meter)
		rows.Run(rows.LeastDegree)
	}
	return finish(g, m, pushRelabel(g, m, relabelInterval, meter), meter)
}
