package bipartite

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// MaxWeight returns a matching of the greatest weight, which need not be of the greatest
// size. The weights follow the entries of g.Rows(). It adds one row at a time along a
// shortest augmenting path (the Hungarian method, with Dijkstra's search), in O(nm log n) time.
//
// A row's profit and a column's price are never negative, and sum to at least the weight
// of the edge between them; to exactly that if it is matched. A free column has no price.
func MaxWeight(ctx context.Context, g *graph.Bipartite, weights []float64) (*graph.BipartiteMatching, error) {
	cols := g.Cols().Len()
	h := hungarian{
		rows: g.Rows(), weights: weights, m: graph.NewBipartiteMatching(g), meter: work.NewMeter(ctx),
		profit: make([]float64, g.Rows().Len()), price: make([]float64, cols), at: make([]hungarianColumn, cols),
	}
	for row := int32(0); int(row) < g.Rows().Len() && !h.meter.Stopped(); row++ {
		h.add(row)
	}
	return h.m, h.meter.Err()
}

type hungarian struct {
	rows                   graph.Adjacency
	weights, profit, price []float64
	m                      *graph.BipartiteMatching
	meter                  *work.Meter
	queue                  heap.Heap
	at                     []hungarianColumn
	settled                []int32
}

type hungarianColumn struct {
	distance      float64
	from, reached int32 // a row; and the root, from 1, of the last search that came here
	settled       bool
}

func (h *hungarian) add(root int32) {
	start, to := h.rows.Arrays()
	for entry := start[root]; entry < start[root+1]; entry++ {
		h.profit[root] = max(h.profit[root], h.weights[entry]-h.price[to[entry]])
	}
	// The path ends at a free column, or at a row whose profit runs out, which then goes free.
	limit, endRow, endCol := h.profit[root], root, graph.Free
	h.settled = h.settled[:0]
	for row, distance := root, 0.0; ; {
		h.meter.Add(int(h.rows.Degree(row)))
		for entry := start[row]; entry < start[row+1]; entry++ {
			col := to[entry]
			d, at := distance+max(h.profit[row]+h.price[col]-h.weights[entry], 0), &h.at[col]
			if d >= limit || at.reached == root+1 && (at.settled || d >= at.distance) {
				continue
			}
			if *at = (hungarianColumn{d, row, root + 1, false}); h.m.ColMate[col] == graph.Free {
				limit, endCol = d, col
			} else {
				h.queue.Set(col, d)
			}
		}
		if h.queue.Len() == 0 || h.queue.MinKey() >= limit {
			break
		}
		col := h.queue.Pop()
		h.at[col].settled, h.settled = true, append(h.settled, col)
		if row, distance = h.m.ColMate[col], h.at[col].distance; distance+h.profit[row] < limit {
			limit, endRow, endCol = distance+h.profit[row], row, graph.Free
		}
	}
	h.queue.Clear()
	h.profit[root] -= limit
	for _, col := range h.settled {
		h.price[col] += limit - h.at[col].distance
		h.profit[h.m.ColMate[col]] -= limit - h.at[col].distance
	}
	if endCol == graph.Free {
		endCol, h.m.RowMate[endRow] = h.m.RowMate[endRow], graph.Free
	}
	for endCol != graph.Free {
		row := h.at[endCol].from
		former := h.m.RowMate[row]
		h.m.Match(row, endCol)
		endCol = former
	}
}
