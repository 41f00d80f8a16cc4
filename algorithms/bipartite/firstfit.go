package bipartite

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// FirstFit matches each free row in turn to its first free column: the simple greedy start of Duff, Kaya and Uçar (2011).
func FirstFit(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) error {
	meter := work.NewMeter(ctx)
	firstFit(g, m, meter)
	return meter.Err()
}

// firstFit returns how many rows it has matched.
func firstFit(g *graph.Bipartite, m *graph.BipartiteMatching, meter *work.Meter) (matched int) {
	taken, rows := csr.NewBits(len(m.ColMate)), csr.Of(g.Rows())
	for col, row := range m.ColMate {
		if row != graph.Free {
			taken.Add(int32(col))
		}
	}
	for row := int32(0); int(row) < len(m.RowMate) && !meter.Stopped(); row++ {
		if m.RowMate[row] != graph.Free {
			continue
		}
		read := 0
		for _, col := range rows.Neighbors(row) {
			read++
			if taken.Count(col) == 0 {
				matched += taken.Add(col)
				m.Match(row, col)
				break
			}
		}
		meter.Add(read)
	}
	return matched
}
