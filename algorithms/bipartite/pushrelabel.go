package bipartite

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/push"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// PushRelabel makes m maximum by double pushes from the free rows in FIFO order
// (Goldberg and Tarjan 1988; Kaya, Langguth, Manne and Uçar 2013), in O(nm) time.
//
// All labels are set to exact distances at the start, and again whenever the
// pushes have done interval times the work of such a relabelling.
// Kaya and others count pushes instead, which underrates rows of high degree.
func PushRelabel(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, interval float64) (Work, error) {
	return pushRelabel(g, m, interval, 0, work.NewMeter(ctx))
}

func sidesOf(g *graph.Bipartite) [2]csr.Lists {
	return [2]csr.Lists{csr.Of(g.Rows()), csr.Of(g.Cols())}
}

// pushRelabel adds its relabellings to the phases so far.
func pushRelabel(g *graph.Bipartite, m *graph.BipartiteMatching, interval float64, phases int, meter *work.Meter) (Work, error) {
	solver := push.New(sidesOf(g), m, meter)
	solver.Run(interval)
	if meter.Err() == nil {
		m.Cover = solver.Cover()
	}
	return Work{phases + solver.Relabellings, meter.Total()}, meter.Err()
}
