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

// A Weight is real, or whole. With whole weights, no sum along a path may reach 2^62.
type Weight interface{ int64 | float64 }

// Lists has the edges of row r from Start[r] up to End[r].
type Lists[W Weight] struct {
	Start, End, To []int32
	Weights        []W
}

// A Solver keeps its prices from one call to the next.
type Solver[W Weight] struct {
	graph.BipartiteMatching

	lists       Lists[W]
	mayStayFree bool
	profit      []W
	at          []column[W]
	meter       *work.Meter
	queue       heap.Heap[W]
	reached     []int32
	settled     []settled[W]
}

type settled[W Weight] struct {
	col      int32
	distance W
}

type column[W Weight] struct {
	price W
	// distance is infinite outside a search, and minus that once the search has settled the column.
	distance W
	from     int32 // a row
}

func infinity[W Weight]() W {
	if half := W(1) / 2; half == 0 {
		return math.MaxInt64
	}
	return W(math.Inf(1))
}

// New returns a solver for graphs of one size.
func New[W Weight](rows, cols int, meter *work.Meter) *Solver[W] {
	return &Solver[W]{
		BipartiteMatching: graph.BipartiteMatching{RowMate: make([]int32, rows), ColMate: make([]int32, cols)},
		profit:            make([]W, rows),
		at:                slices.Repeat([]column[W]{{distance: infinity[W]()}}, cols),
		meter:             meter,
	}
}

// Best finds a matching of the greatest weight, whatever its size. The solver must be new:
// no profit and no price is then ever negative, and a free column has no price.
func (s *Solver[W]) Best(lists Lists[W]) {
	s.start(lists, true)
	s.addFreeRows()
}

// Perfect finds a perfect matching of the greatest weight, and reports whether there is one.
// Any prices will do for a start, and those of similar weights save most of the work.
func (s *Solver[W]) Perfect(lists Lists[W]) bool {
	s.start(lists, false)
	return s.addFreeRows()
}

// Complete goes on from some prices, which it updates, and a matching in which each row has a column that is the best for it
// at those. Unless all columns must be matched, the free ones must have the price 0, and no price may be negative.
func (s *Solver[W]) Complete(lists Lists[W], rowMate []int32, prices []W, mayStayFree bool) {
	s.start(lists, mayStayFree)
	for col, price := range prices {
		s.at[col].price = price
	}
	for row, col := range rowMate {
		if col != graph.Free {
			s.Match(int32(row), col)
			s.profit[row] = s.bestProfit(int32(row))
		}
	}
	s.addFreeRows()
	for col := range prices {
		prices[col] = s.at[col].price
	}
}

// Price returns the price of a column.
func (s *Solver[W]) Price(col int32) W { return s.at[col].price }

func (s *Solver[W]) start(lists Lists[W], mayStayFree bool) {
	s.lists, s.mayStayFree = lists, mayStayFree
	for _, mate := range [][]int32{s.RowMate, s.ColMate} {
		for v := range mate {
			mate[v] = graph.Free
		}
	}
}

func (s *Solver[W]) addFreeRows() bool {
	for row := range int32(len(s.RowMate)) {
		if s.RowMate[row] != graph.Free {
			continue
		}
		if s.meter.Stopped() || !s.add(row) {
			return false
		}
	}
	return true
}

func (s *Solver[W]) bestProfit(row int32) W {
	best := -infinity[W]()
	if s.mayStayFree {
		best = 0
	}
	for entry := s.lists.Start[row]; entry < s.lists.End[row]; entry++ {
		if profit := s.lists.Weights[entry] - s.at[s.lists.To[entry]].price; profit > best {
			best = profit
		}
	}
	return best
}

func (s *Solver[W]) add(root int32) bool {
	s.profit[root] = s.bestProfit(root)
	length, endRow, endCol := s.search(root)
	if length == infinity[W]() {
		return false
	}
	s.profit[root] -= length
	for _, c := range s.settled {
		s.at[c.col].price += length - c.distance
		s.profit[s.ColMate[c.col]] -= length - c.distance
	}
	Augment(&s.BipartiteMatching, endRow, endCol, func(col int32) int32 { return s.at[col].from })
	return true
}

// Augment swaps the matched and the unmatched edges of a search's path, from its end back to the free row at its root.
// The path ends at a free column or, if endCol is Free, at a row that then goes free. from gives the row that reached a column.
func Augment(m *graph.BipartiteMatching, endRow, endCol int32, from func(col int32) int32) {
	if endCol == graph.Free {
		endCol, m.RowMate[endRow] = m.RowMate[endRow], graph.Free
	}
	for endCol != graph.Free {
		row := from(endCol)
		former := m.RowMate[row]
		m.Match(row, endCol)
		endCol = former
	}
}

// search finds a shortest path to a free column. If endCol is Free, the path ends instead at a row whose profit runs out.
func (s *Solver[W]) search(root int32) (length W, endRow, endCol int32) {
	l, at, far := &s.lists, s.at, infinity[W]()
	length, endCol = far, graph.Free
	s.reached, s.settled = s.reached[:0], s.settled[:0]
	for row, distance := root, W(0); ; {
		cols, weights, base := l.To[l.Start[row]:l.End[row]], l.Weights[l.Start[row]:l.End[row]], distance+s.profit[row]
		if s.mayStayFree && base < length {
			length, endRow, endCol = base, row, graph.Free
		}
		s.meter.Add(len(cols))
		for i, col := range cols {
			c := &at[col]
			d := base + c.price - weights[i]
			if d >= length || d >= c.distance {
				continue
			}
			if d < distance { // by rounding alone
				d = distance
			}
			if c.distance == far {
				s.reached = append(s.reached, col)
			}
			c.distance, c.from = d, row
			if s.ColMate[col] == graph.Free {
				length, endCol = d, col
			} else {
				s.queue.Set(col, d)
			}
		}
		if s.queue.Len() == 0 || s.queue.MinKey() >= length {
			break
		}
		col := s.queue.Pop()
		row, distance = s.ColMate[col], at[col].distance
		at[col].distance = -far
		s.settled = append(s.settled, settled[W]{col, distance})
	}
	s.queue.Clear()
	for _, col := range s.reached {
		at[col].distance = far
	}
	return length, endRow, endCol
}
