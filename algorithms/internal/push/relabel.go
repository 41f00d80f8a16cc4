package push

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// A search goes breadth first from the free columns.
type search struct {
	queue   []int32  // of columns
	reached csr.Bits // the rows, which keep most of the search in the cache
	found   []int32  // the rows that a batch has reached
	// isComplete says that the last search ran out without reaching a free row. So it is that of a maximum matching.
	isComplete bool
}

// relabel sets the labels to exact distances, and drops the active rows that have no augmenting path.
func (s *Solver) relabel() {
	s.Relabellings++
	if s.queue == nil {
		s.queue, s.reached = huge.Make[int32](len(s.colMate)+1), csr.NewBits(len(s.rowMate))
	}
	clear(s.reached)
	end := 0
	for col, row := range s.colMate {
		isFree := csr.OneIf(row == graph.Free)
		s.label[col] = int32(unreachable * (1 - isFree))
		s.queue[end] = int32(col)
		end += isFree
	}
	for read, distance := 0, int32(1); read < end; distance++ {
		for level := end; read < level; {
			if s.meter.Stopped() {
				return
			}
			cols := s.queue[read:min(read+csr.BatchSize, level)]
			read += len(cols)
			end = s.labelMates(s.reach(cols), distance, end)
		}
	}
	s.active = slices.DeleteFunc(s.active, func(row int32) bool { return s.reached.Count(row) == 0 })
	s.isComplete = len(s.active) == 0
}

// reach returns the rows beside a batch of columns that the search has not reached before.
func (s *Solver) reach(cols []int32) []int32 {
	entries := s.batch.Locate(s.cols, cols)
	s.meter.Add(len(cols) + entries)
	s.found = slices.Grow(s.found[:0], entries)
	to, reached, found, count := s.cols.To, s.reached, s.found[:entries], 0
	for _, list := range s.batch.Spans[:len(cols)] {
		for _, row := range to[list.From:list.To] {
			found[count] = row
			count += reached.Add(row)
		}
	}
	return found[:count]
}

// labelMates appends the mates of some rows to the queue, and returns its new end.
func (s *Solver) labelMates(rows []int32, distance int32, end int) int {
	queue, rowMate, label, first := s.queue, s.rowMate, s.label, end
	for _, row := range rows {
		col := rowMate[row]
		queue[end] = col
		end += csr.OneIf(col != graph.Free)
	}
	for _, col := range queue[first:end] {
		label[col] = distance
	}
	return end
}

// Cover returns a vertex cover of the size of the matching, once no row is active: the rows that
// alternating paths reach from the free columns, and the columns that they do not reach (König 1931).
// It is nil if the solver is stopped.
func (s *Solver) Cover() *graph.Cover {
	if !s.isComplete {
		s.relabel()
		s.Relabellings-- // It serves no push.
	}
	if s.meter.Err() != nil {
		return nil
	}
	rows, cols := huge.Make[int32](len(s.rowMate)+1), s.queue
	var rowCount, colCount int
	for row := range int32(len(s.rowMate)) {
		rows[rowCount] = row
		rowCount += s.reached.Count(row)
	}
	for col, label := range s.label {
		cols[colCount] = int32(col)
		colCount += csr.OneIf(label == unreachable)
	}
	return &graph.Cover{Rows: rows[:rowCount], Cols: cols[:colCount]}
}
