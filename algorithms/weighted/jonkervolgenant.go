package weighted

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// JonkerVolgenant returns the best matching of a bipartite graph for a goal, by the method of Jonker and Volgenant (1987): column
// reduction, reduction transfer, two rounds of augmenting row reduction, and then shortest augmenting paths, in O(n³) time.
//
// The first two are left out unless every column must be matched, since a free column has to keep the price 0 (Volgenant 1996).
// In a sparse graph the searches use a heap. A round of row reduction is cut off after 64 bids for each row:
// with real weights it can otherwise go on almost for ever.
func JonkerVolgenant(ctx context.Context, g *graph.WeightedBipartite, goal graph.Goal) (*graph.Assignment, error) {
	return assign(ctx, g, goal, assignMethod{solve: jonkerVolgenant})
}

// A market is a matching in which each row has a column that is the best for it at the prices.
type market struct {
	*matrix
	graph.BipartiteMatching

	prices []int64
	meter  *work.Meter
}

func newMarket(m *matrix, meter *work.Meter) *market {
	empty := graph.BipartiteMatching{RowMate: allFree(m.rows), ColMate: allFree(m.cols)}
	return &market{matrix: m, BipartiteMatching: empty, prices: make([]int64, m.cols), meter: meter}
}

// take gives a column to a free row, and returns the row that had it, or Free.
func (k *market) take(row, col int32) (outbid int32) {
	outbid = k.ColMate[col]
	if outbid != graph.Free {
		k.RowMate[outbid] = graph.Free
	}
	k.Match(row, col)
	return outbid
}

func jonkerVolgenant(m *matrix, _ []int32, meter *work.Meter) pricing {
	k := newMarket(m, meter)
	if m.isBalanced() {
		k.reduceColumns()
		k.transferReductions()
	}
	k.reduceRows()
	k.reduceRows()
	return k.augmentAll()
}

// columnMaxima returns each column's greatest gain, and the first row that has it.
func (m *matrix) columnMaxima() (maxima []int64, rowOf []int32) {
	maxima, rowOf = slices.Repeat([]int64{noProfit}, m.cols), make([]int32, m.cols)
	for row := range int32(m.rows) {
		cols, gains := m.row(row)
		for i, col := range cols {
			if gains[i] > maxima[col] {
				maxima[col], rowOf[col] = gains[i], row
			}
		}
	}
	return maxima, rowOf
}

func (k *market) reduceColumns() {
	var rowOf []int32
	k.prices, rowOf = k.columnMaxima()
	for col, row := range slices.Backward(rowOf) {
		if k.RowMate[row] == graph.Free {
			k.Match(row, int32(col))
		}
	}
}

// transferReductions raises the price of each matched column until its row would as soon have another.
func (k *market) transferReductions() {
	for row, col := range k.RowMate {
		if col == graph.Free {
			continue
		}
		if best, second, _, secondCol := k.bestTwo(int32(row), k.prices); secondCol != graph.Free {
			k.prices[col] += best - second
		}
	}
}

// reduceRows lets each free row take its best column, at the price that makes it indifferent. If that rose, the outbid row goes next.
func (k *market) reduceRows() {
	const bidsPerRow = 64
	var free []int32
	for row, col := range k.RowMate {
		if col == graph.Free {
			free = append(free, int32(row))
		}
	}
	bids, ceiling := bidsPerRow*k.rows, int64(1)<<60
	for _, row := range free {
		for ; row != graph.Free && bids > 0 && !k.meter.Stopped(); bids-- {
			best, second, col, secondCol := k.bestTwo(row, k.prices)
			k.meter.Add(len(k.gains) / k.rows)
			if col == graph.Free {
				break
			}
			rises := best > second && second != noProfit && k.prices[col]+best-second < ceiling
			if rises {
				k.prices[col] += best - second
			} else if best == second && k.ColMate[col] != graph.Free && secondCol != graph.Free {
				col = secondCol
			}
			row = k.take(row, col)
			if !rises {
				break
			}
		}
	}
}

func (k *market) augmentAll() pricing {
	if !k.isComplete() {
		return augmentByHeap(k.matrix, k.RowMate, k.prices, k.meter)
	}
	s := denseSearch{market: k, order: upTo(k.cols), distance: make([]int64, k.cols), from: make([]int32, k.cols)}
	for row := range int32(k.rows) {
		if k.RowMate[row] == graph.Free && !k.meter.Stopped() {
			s.augment(row)
		}
	}
	return k.priced(k.RowMate, k.prices)
}

// A denseSearch is Dijkstra's, with a pass over the columns in place of a heap.
type denseSearch struct {
	*market
	// order has the columns: the scanned ones, then up to nearest those that wait at the least distance, then the rest.
	order            []int32
	scanned, nearest int
	distance         []int64
	from             []int32
}

func (s *denseSearch) augment(root int32) {
	length, endRow, endCol := s.search(root)
	for _, col := range s.order[:s.scanned] {
		s.prices[col] += length - s.distance[col]
	}
	hungarian.Augment(&s.BipartiteMatching, endRow, endCol, func(col int32) int32 { return s.from[col] })
}

// search finds a shortest path to a free column. If endCol is Free, the path ends instead at a row whose profit runs out.
// Distances are short of the true ones by the root's profit.
func (s *denseSearch) search(root int32) (length int64, endRow, endCol int32) {
	_, gains := s.row(root)
	for col, gain := range gains {
		s.distance[col], s.from[col] = s.prices[col]-gain, root
	}
	s.scanned, s.nearest = 0, 0
	exit, endRow := -s.profitWhenFree(), root
	for {
		s.meter.Add(s.cols)
		if s.scanned == s.nearest {
			length, endCol = s.gatherNearest()
			if exit < length {
				return exit, endRow, graph.Free
			}
			if endCol != graph.Free {
				return length, root, endCol
			}
		}
		col := s.order[s.scanned]
		s.scanned++
		row := s.ColMate[col]
		_, gains = s.row(row)
		base := length + gains[col] - s.prices[col]
		if s.mayStayFree && base < exit {
			exit, endRow = base, row
		}
		if free := s.scan(row, base, length); free != graph.Free {
			return length, root, free
		}
	}
}

// gatherNearest moves the columns at the least distance to the front of the rest. It returns that distance, and a free one among them.
func (s *denseSearch) gatherNearest() (least int64, free int32) {
	least, free = -noProfit, graph.Free
	for i := s.scanned; i < len(s.order); i++ {
		col := s.order[i]
		if s.distance[col] > least {
			continue
		}
		if s.distance[col] < least {
			least, free, s.nearest = s.distance[col], graph.Free, s.scanned
		}
		if s.ColMate[col] == graph.Free {
			free = col
		}
		s.order[i], s.order[s.nearest] = s.order[s.nearest], col
		s.nearest++
	}
	return least, free
}

// scan shortens the distances through a row. It returns a free column that it brings to the least distance, if there is one.
func (s *denseSearch) scan(row int32, base, least int64) (free int32) {
	_, gains := s.row(row)
	order, prices, distance := s.order, s.prices[:len(gains)], s.distance[:len(gains)]
	for i := s.nearest; i < len(order); i++ {
		col := order[i]
		d := base + prices[col] - gains[col]
		if d >= distance[col] {
			continue
		}
		distance[col], s.from[col] = d, row
		if d > least {
			continue
		}
		if s.ColMate[col] == graph.Free {
			return col
		}
		order[i], order[s.nearest] = order[s.nearest], col
		s.nearest++
	}
	return graph.Free
}
