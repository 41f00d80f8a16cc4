// Package hungarian finds matchings of the greatest weight in bipartite graphs. It adds one row at a time
// along a shortest augmenting path (Kuhn 1955), by Dijkstra's search, in O(m log n) time each.
//
// A row's profit and a column's price sum to at least the weight of the edge between them; to exactly that if it is matched.
package hungarian

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Lists has the edges of row r from Start[r] up to End[r].
type Lists struct {
	Start, End, To []int32
	Weights        []float64
}

// A Solver keeps its prices from one call to the next.
type Solver struct {
	graph.BipartiteMatching

	lists   Lists
	profit  []float64
	at      []column
	meter   *work.Meter
	queue   heap.Heap[float64]
	reached []int32
	settled []settled
}

type settled struct {
	col      int32
	distance float64
}

type column struct {
	price    float64
	distance float64 // +Inf outside a search, and -Inf once the search has settled it
	from     int32   // a row
}

// New returns a solver for graphs of one size.
func New(rows, cols int, meter *work.Meter) *Solver {
	return &Solver{
		BipartiteMatching: graph.BipartiteMatching{RowMate: make([]int32, rows), ColMate: make([]int32, cols)},
		profit:            make([]float64, rows), at: slices.Repeat([]column{{distance: math.Inf(1)}}, cols), meter: meter,
	}
}

// Best finds a matching of the greatest weight, whatever its size. The solver must be new:
// no profit and no price is then ever negative, and a free column has no price.
func (s *Solver) Best(lists Lists) { s.solve(lists, 0) }

// Perfect finds a perfect matching of the greatest weight, and reports whether there is one.
// Any prices will do for a start, and those of similar weights save most of the work.
func (s *Solver) Perfect(lists Lists) bool { return s.solve(lists, math.Inf(-1)) }

// Price returns that of a column.
func (s *Solver) Price(col int32) float64 { return s.at[col].price }

// solve lets a row stay free for the given profit.
func (s *Solver) solve(lists Lists, whenFree float64) bool {
	s.lists = lists
	for _, mate := range [][]int32{s.RowMate, s.ColMate} {
		for v := range mate {
			mate[v] = graph.Free
		}
	}
	for row := range int32(len(s.RowMate)) {
		if s.meter.Stopped() || !s.add(row, whenFree) {
			return false
		}
	}
	return true
}

func (s *Solver) add(root int32, whenFree float64) bool {
	l, at := &s.lists, s.at
	s.profit[root] = whenFree
	for entry := l.Start[root]; entry < l.End[root]; entry++ {
		if profit := l.Weights[entry] - at[l.To[entry]].price; profit > s.profit[root] {
			s.profit[root] = profit
		}
	}
	if math.IsInf(s.profit[root], -1) {
		return false
	}
	// The path ends at a free column, or at a row whose profit runs out, which then goes free.
	limit, endRow, endCol := s.profit[root]-whenFree, root, graph.Free
	s.reached, s.settled = s.reached[:0], s.settled[:0]
	for row, distance := root, 0.0; ; {
		cols, weights, base := l.To[l.Start[row]:l.End[row]], l.Weights[l.Start[row]:l.End[row]], distance+s.profit[row]
		s.meter.Add(len(cols))
		for i, col := range cols {
			c := &at[col]
			d := base + c.price - weights[i]
			if d >= limit || d >= c.distance {
				continue
			}
			if d < distance { // by rounding alone
				d = distance
			}
			if math.IsInf(c.distance, 1) {
				s.reached = append(s.reached, col)
			}
			if c.distance, c.from = d, row; s.ColMate[col] == graph.Free {
				limit, endCol = d, col
			} else {
				s.queue.Set(col, d)
			}
		}
		if s.queue.Len() == 0 || s.queue.MinKey() >= limit {
			break
		}
		col := s.queue.Pop()
		row, distance, at[col].distance = s.ColMate[col], at[col].distance, math.Inf(-1)
		if s.settled = append(s.settled, settled{col, distance}); distance+s.profit[row]-whenFree < limit {
			limit, endRow, endCol = distance+s.profit[row]-whenFree, row, graph.Free
		}
	}
	s.queue.Clear()
	for _, col := range s.reached {
		at[col].distance = math.Inf(1)
	}
	if math.IsInf(limit, 1) {
		return false
	}
	s.profit[root] -= limit
	for _, c := range s.settled {
		at[c.col].price += limit - c.distance
		s.profit[s.ColMate[c.col]] -= limit - c.distance
	}
	if endCol == graph.Free {
		endCol, s.RowMate[endRow] = s.RowMate[endRow], graph.Free
	}
	for endCol != graph.Free {
		row := at[endCol].from
		former := s.RowMate[row]
		s.Match(row, endCol)
		endCol = former
	}
	return true
}
