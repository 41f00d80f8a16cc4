package push

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// A search goes breadth first from the free columns.
type search struct {
	queue   []int32  // of columns
	reached []uint64 // a bit for each row, which keeps most of the search in the cache
	found   []int32  // the rows that a batch has reached
	// isComplete says that the last search ran out without reaching a free row. So it is that of a maximum matching.
	isComplete bool
}

func (s *search) hasReached(row int32) bool { return s.reached[row>>6]>>(row&63)&1 != 0 }

// relabel sets the labels to exact distances, and drops the active rows that have no augmenting path.
func (s *Solver) relabel() {
	s.Relabellings++
	if s.queue == nil {
		s.queue, s.reached = huge.Make[int32](len(s.colMate)+1), make([]uint64, len(s.rowMate)/64+1)
	}
	clear(s.reached)
	end := 0
	for col, row := range s.colMate {
		isFree := oneIf(row == graph.Free)
		s.label[col] = int32(unreachable * (1 - isFree))
		s.queue[end] = int32(col)
		end += isFree
	}
	for read, distance := 0, int32(1); read < end; distance++ {
		for level := end; read < level; {
			if s.meter.Stopped() {
				return
			}
			cols := s.queue[read:min(read+batch, level)]
			read += len(cols)
			end = s.labelMates(s.reach(cols), distance, end)
		}
	}
	s.active = slices.DeleteFunc(s.active, func(row int32) bool { return !s.hasReached(row) })
	s.isComplete = len(s.active) == 0
}

// reach returns the rows beside a batch of columns that the search has not reached before.
func (s *Solver) reach(cols []int32) []int32 {
	var spans [batch]span
	if len(s.cols.to) == 0 {
		return nil
	}
	entries := s.cols.locate(cols, &spans)
	s.meter.Add(len(cols) + entries)
	s.found = slices.Grow(s.found[:0], entries)
	to, reached, found, count := s.cols.to, s.reached, s.found[:entries], 0
	for _, list := range spans[:len(cols)] {
		for _, row := range to[list.from:list.to] {
			word, bit := reached[row>>6], uint64(1)<<(row&63)
			reached[row>>6], found[count] = word|bit, row
			count += oneIf(word&bit == 0)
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
		end += oneIf(col != graph.Free)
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
		rowCount += oneIf(s.hasReached(row))
	}
	for col, label := range s.label {
		cols[colCount] = int32(col)
		colCount += oneIf(label == unreachable)
	}
	return &graph.Cover{Rows: rows[:rowCount], Cols: cols[:colCount]}
}

// FirstFit matches each free row in turn to its first free column.
func FirstFit(rows graph.Adjacency, m *graph.BipartiteMatching) (scanned int) {
	taken := make([]uint64, len(m.ColMate)/64+1)
	for col, row := range m.ColMate {
		taken[col>>6] |= uint64(oneIf(row != graph.Free)) << (col & 63)
	}
	start, to := rows.Arrays()
	for row, mate := range m.RowMate {
		if mate != graph.Free {
			continue
		}
		for _, col := range to[start[row]:start[row+1]] {
			scanned++
			if bit := uint64(1) << (col & 63); taken[col>>6]&bit == 0 {
				taken[col>>6] |= bit
				m.Match(int32(row), col)
				break
			}
		}
	}
	return scanned
}
