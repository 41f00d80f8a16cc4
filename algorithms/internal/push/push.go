// Package push makes a bipartite matching maximum by push-relabel, for graphs that are too large for the cache.
// Vertices go through each stage in batches, whose reads do not depend on each other and so wait for memory together.
package push

import (
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// unreachable labels a column with no alternating path to a free one. Adding 1 to it does not overflow.
const unreachable = math.MaxInt32 - 1

const batch = 64

// A Solver does double pushes from the free rows in FIFO order (Goldberg and Tarjan 1988; Kaya, Langguth, Manne and Uçar 2013).
//
// A column's label is at most the number of matched edges on an alternating path from it to a free column. A free row takes
// its neighbour of least label away from that column's mate, which becomes free in its turn, so the matching never shrinks.
type Solver struct {
	rows, cols lists
	// rowMate is out of date for the active rows, except during a relabelling and at the end.
	rowMate, colMate []int32
	label            []int32
	active           []int32 // the free rows that may yet be matched
	search
	meter *work.Meter

	// Relabellings counts the global ones.
	Relabellings int
	Truncate bool
}

// lists are those of one side.
type lists struct {
	start, to []int32
	sink      int32 // only keeps reads from being optimised away
}

type span struct{ from, to int32 }

// locate finds the lists of a batch of vertices, and starts to read them. It returns their total length.
func (l *lists) locate(vertices []int32, spans *[batch]span) (entries int) {
	start, to, sink := l.start, l.to, l.sink
	for i, v := range vertices {
		spans[i] = span{start[v], start[v+1]}
	}
	last := int32(len(to) - 1)
	for _, s := range spans[:len(vertices)] {
		sink += to[min(s.from, last)] + to[max(s.to-1, 0)]
		entries += int(s.to - s.from)
	}
	l.sink = sink
	return entries
}

// oneIf compiles to no branch, which would be mispredicted after a long wait for memory.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// New returns a solver that changes the matching in place.
func New(g *graph.Bipartite, m *graph.BipartiteMatching, meter *work.Meter) *Solver {
	s := &Solver{rowMate: m.RowMate, colMate: m.ColMate, label: huge.Make[int32](len(m.ColMate)), meter: meter}
	s.rows.start, s.rows.to = g.Rows().Arrays()
	s.cols.start, s.cols.to = g.Cols().Arrays()
	for row, col := range m.RowMate {
		if col == graph.Free && s.rows.start[row] < s.rows.start[row+1] {
			s.active = append(s.active, int32(row))
		}
	}
	return s
}

// Active returns how many rows may yet be matched.
func (s *Solver) Active() int { return len(s.active) }

// Round sets the labels to exact distances, and then pushes until it has read so many list entries, or no row is active.
func (s *Solver) Round(budget int64) {
	s.relabel()
	s.Push(budget)
}

// Push is Round without the relabelling.
func (s *Solver) Push(budget int64) {
	for due := s.meter.Total() + budget; len(s.active) > 0 && s.meter.Total() < due && !s.meter.Stopped(); {
		s.turn(due)
	}
	for _, row := range s.active {
		s.rowMate[row] = graph.Free
	}
}

// turn takes the rows that are in the queue now, unless the work is due before. A push frees at
// most one row, which takes a place that the turn has already read.
func (s *Solver) turn(due int64) {
	var spans [batch]span
	active, read, freed := s.active, 0, 0
	for read < len(active) && s.meter.Total() < due && !s.meter.Stopped() {
		rows := active[read:min(read+batch, len(active))]
		s.meter.Add(len(rows) + s.rows.locate(rows, &spans))
		freed += s.pushBatch(rows, &spans, active[freed:])
		read += len(rows)
	}
	s.active = active[:freed]
	if read < len(active) {
		s.active = append(active[read:], active[:freed]...)
	}
}

// pushBatch returns how many rows it has freed.
func (s *Solver) pushBatch(rows []int32, spans *[batch]span, freed []int32) (count int) {
	to, label, rowMate, colMate := s.rows.to, s.label, s.rowMate, s.colMate
	longest := uint64(len(label))
	for i, row := range rows {
		// With its label in the upper half, the least word is the column to take.
		least, second := uint64(unreachable)<<32, uint64(unreachable)<<32
		for _, col := range to[spans[i].from:spans[i].to] {
			word := uint64(label[col])<<32 | uint64(uint32(col))
			least, second = min(least, word), min(second, max(least, word))
		}
		if least>>32 >= longest {
			rowMate[row] = graph.Free // No path is that long.
			continue
		}
		col := int32(least)
		former := colMate[col]
		rowMate[row], colMate[col], label[col] = col, row, int32(second>>32)+1
		freed[count] = former
		count += oneIf(former != graph.Free)
	}
	return count
}
