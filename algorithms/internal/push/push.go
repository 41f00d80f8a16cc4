// Package push makes a bipartite matching maximum by push-relabel, for graphs that are too large for the cache.
// Vertices go through each stage in batches, whose reads do not depend on each other and so wait for memory together.
package push

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// unreachable labels a column with no alternating path to a free one. Adding 1 to it does not overflow.
const unreachable = math.MaxInt32 - 1

// noColumn is worse than any column with its label.
const noColumn = uint64(unreachable) << 32

// A Solver does double pushes from the free rows in FIFO order (Goldberg and Tarjan 1988; Kaya, Langguth, Manne and Uçar 2013).
//
// A column's label is at most the number of matched edges on an alternating path from it to a free column. A free row takes
// its neighbour of least label away from that column's mate, which becomes free in its turn, so the matching never shrinks.
type Solver struct {
	rows, cols csr.Lists
	// rowMate is out of date for the active rows, except during a relabelling and at the end.
	rowMate, colMate []int32
	label            []int32
	active           []int32 // the free rows that may yet be matched
	budget           int
	batch            csr.Batch
	isShared         bool // whether other threads push too
	search
	meter *work.Meter

	// Relabellings counts the global ones.
	Relabellings int
}

// New returns a solver that changes a matching in place. It takes the lists of the rows and of the columns.
func New(sides [2]csr.Lists, m *graph.BipartiteMatching, meter *work.Meter) *Solver {
	s := &Solver{rows: sides[0], cols: sides[1], rowMate: m.RowMate, colMate: m.ColMate, meter: meter}
	s.label = huge.Make[int32](len(m.ColMate))
	for col, row := range m.ColMate {
		s.label[col] = int32(csr.OneIf(row != graph.Free))
	}
	for row, col := range m.RowMate {
		if col == graph.Free && s.rows.Start[row] < s.rows.Start[row+1] {
			s.active = append(s.active, int32(row))
		}
	}
	return s
}

// Active returns how many rows may yet be matched.
func (s *Solver) Active() int { return len(s.active) }

// Run takes rounds until the matching is maximum or the meter stops.
// Each is a global relabelling, and pushes with the work of so many of those.
func (s *Solver) Run(passes float64) {
	for len(s.active) > 0 && s.meter.Err() == nil {
		s.relabel()
		s.Push(passes)
	}
}

// Push goes on until no row is active, or it has done the work of so many relabellings.
func (s *Solver) Push(passes float64) {
	s.budget = 1 + int(passes*float64(len(s.rows.To)+s.rows.Len()+s.cols.Len()))
	for len(s.active) > 0 && s.budget > 0 && s.meter.Err() == nil {
		s.turn()
	}
	for _, row := range s.active {
		s.rowMate[row] = graph.Free
	}
}

// turn takes the rows that are in the queue now, as far as the budget goes. A push frees at
// most one row, which takes a place that the turn has already read.
func (s *Solver) turn() {
	const wait = 48 // A batch waits for memory as long as so many entries take, however few rows it has.
	active, read, freed := s.active, 0, 0
	for read < len(active) && s.budget > 0 && !s.meter.Stopped() {
		rows := active[read:min(read+csr.BatchSize, len(active))]
		entries := len(rows) + s.batch.Locate(s.rows, rows)
		s.meter.Add(entries)
		s.budget -= max(entries, wait)
		if s.isShared {
			freed += s.pushShared(rows, active[freed:])
		} else {
			freed += s.pushBatch(rows, active[freed:])
		}
		read += len(rows)
	}
	s.active = active[:freed]
	if read < len(active) {
		s.active = slices.Concat(active[read:], active[:freed])
	}
}

// pushBatch returns how many rows it has freed.
func (s *Solver) pushBatch(rows []int32, freed []int32) (count int) {
	spans := s.batch.Spans[:len(rows)]
	to, label, rowMate, colMate := s.rows.To, s.label, s.rowMate, s.colMate
	longest := uint64(len(label))
	for i, row := range rows {
		// With its label in the upper half, the least word is the column to take.
		least, second := noColumn, noColumn
		for _, col := range to[spans[i].From:spans[i].To] {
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
		count += csr.OneIf(former != graph.Free)
	}
	return count
}
