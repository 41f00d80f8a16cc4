package bipartite

import (
	"context"
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// PushRelabel makes m maximum by double pushes from the free rows in FIFO order
// (Goldberg and Tarjan 1988; Kaya, Langguth, Manne and Uçar 2013), in O(nm) time.
//
// All labels are set to exact distances at the start, and again whenever the
// pushes have read interval times as many list entries as such a relabelling can.
// Kaya and others count pushes instead, which underrates rows of high degree.
func PushRelabel(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, interval float64) (Work, error) {
	meter := work.NewMeter(ctx)
	return finish(g, m, pushRelabel(g, m, interval, meter), meter)
}

// unreachable labels a column with no alternating path to a free one.
const unreachable = math.MaxInt32

// pushRelabel returns the number of global relabellings.
//
// A column's label is at most the number of matched edges on an alternating path
// from it to a free column. A free row takes its neighbour of least label away
// from that column's mate, which becomes free in its turn, so the matching never shrinks.
func pushRelabel(g *graph.Bipartite, m *graph.BipartiteMatching, interval float64, meter *work.Meter) (relabellings int) {
	rows, cols := g.Rows(), int32(g.Cols().Len())
	label := make([]int32, cols)
	queue := make([]int32, 0, cols)
	budget := int64(interval * float64(g.NumEdges()+g.NumVertices()))
	due := int64(0)
	// Each pass over active is one turn of the FIFO queue: a push frees at most
	// one row, which takes a place that the pass has already read.
	for active := freeRows(g, m); len(active) > 0; {
		freed := active[:0]
		for _, row := range active {
			if meter.Total() >= due {
				relabel(g, m, label, queue, meter)
				relabellings++
				due = meter.Total() + budget
			}
			if meter.Stopped() {
				return relabellings
			}
			list := rows.Neighbors(row)
			meter.Add(len(list))
			best, least, second := graph.Free, int32(unreachable), int32(unreachable)
			for _, col := range list {
				if l := label[col]; l < least {
					best, least, second = col, l, least
				} else {
					second = min(second, l)
				}
			}
			if least >= cols {
				continue // No path is that long, so the row stays free.
			}
			if former := m.ColMate[best]; former != graph.Free {
				m.RowMate[former] = graph.Free
				freed = append(freed, former)
			}
			m.Match(row, best)
			label[best] = min(second, unreachable-1) + 1
		}
		active = freed
	}
	return relabellings
}

// relabel sets the labels by a breadth-first search from the free columns.
func relabel(g *graph.Bipartite, m *graph.BipartiteMatching, label, queue []int32, meter *work.Meter) {
	for col, row := range m.ColMate {
		label[col] = unreachable
		if row == graph.Free {
			label[col] = 0
			queue = append(queue, int32(col))
		}
	}
	for i := 0; i < len(queue) && !meter.Stopped(); i++ {
		list, next := g.Cols().Neighbors(queue[i]), label[queue[i]]+1
		meter.Add(len(list))
		for _, row := range list {
			if col := m.RowMate[row]; col != graph.Free && label[col] == unreachable {
				label[col] = next
				queue = append(queue, col)
			}
		}
	}
}
