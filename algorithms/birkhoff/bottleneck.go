package birkhoff

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/graph"
)

// bottleneck makes the matching perfect, with a least entry that is as large as can be, but need not
// exceed the ceiling. It returns that value, or 0 if there is no perfect matching.
//
// It keeps the matched entries that reach the ceiling, and adds the other rows along widest augmenting
// paths (Duff and Koster 2001). A path below the ceiling lowers it for the rows that follow.
func (r *residual) bottleneck(ceiling int64) int64 {
	for row, end := range r.end {
		if end == r.start[row] {
			return 0
		}
		ceiling = min(ceiling, r.value[r.start[row]])
	}
	for row, col := range r.RowMate {
		entry, end := r.start[row], r.end[row]
		for entry < end && r.value[entry] >= ceiling && r.to[entry] != col {
			entry++
		}
		if col != graph.Free && (entry == end || r.value[entry] < ceiling) {
			r.RowMate[row], r.ColMate[col] = graph.Free, graph.Free
		}
	}
	return r.complete(ceiling)
}

// complete matches the free rows, and returns the ceiling that this leaves. Searches from single rows mostly end
// nearby. Once they have read a few entries for each row, many rows at once are cheaper.
func (r *residual) complete(ceiling int64) int64 {
	const few, readsPerRow = 16, 4
	var free []int32
	for row, col := range r.RowMate {
		for entry := r.start[row]; col == graph.Free && entry < r.end[row] && r.value[entry] >= ceiling; entry++ {
			if r.ColMate[r.to[entry]] == graph.Free {
				col = r.to[entry]
				r.Match(int32(row), col)
			}
		}
		if col == graph.Free {
			free = append(free, int32(row))
		}
	}
	due := r.meter.Total() + readsPerRow*int64(len(r.end))
	for ; len(free) > 0 && ceiling > 0; free = free[1:] {
		for len(free) > few && r.meter.Total() > due && ceiling > 0 {
			free, ceiling = r.matchMany(ceiling)
		}
		if r.meter.Stopped() || ceiling == 0 {
			return 0
		} else if len(free) == 0 {
			break
		}
		ceiling = r.augment(free[0], ceiling)
	}
	return ceiling
}

// matchMany makes the matching maximum among the entries that reach the ceiling. If k rows stay free, the rows
// that they reach need k more columns: so the ceiling falls to the k-th best of what the other columns offer them.
func (r *residual) matchMany(ceiling int64) (free []int32, lower int64) {
	n := len(r.end)
	start, stop := make([]int32, n+2), make([]int32, n)
	for row, end := range r.end {
		entry := r.start[row]
		for ; entry < end && r.value[entry] >= ceiling; entry++ {
			start[r.to[entry]+2]++
		}
		stop[row] = entry
	}
	for col := range n {
		start[col+2] += start[col+1]
	}
	rows := make([]int32, start[n+1])
	for row, end := range stop {
		for _, col := range r.to[r.start[row]:end] {
			rows[start[col+1]] = int32(row)
			start[col+1]++
		}
	}
	transposed, _ := graph.BipartiteFromRows(n, start[:n+1], rows) // Listing by column has sorted the lists.
	mirrored := &graph.BipartiteMatching{RowMate: r.ColMate, ColMate: r.RowMate}
	if _, err := bipartite.Maximum(r.ctx, transposed, mirrored, 1); err != nil {
		return nil, 0
	}
	for row, col := range r.RowMate {
		if col == graph.Free {
			free = append(free, int32(row))
		}
	}
	if len(free) == 0 {
		return nil, ceiling
	}
	inside, reached := make([]bool, n), slices.Clone(free)
	for i := 0; i < len(reached); i++ {
		for _, col := range r.to[r.start[reached[i]]:stop[reached[i]]] {
			if !inside[col] {
				inside[col], reached = true, append(reached, r.ColMate[col])
			}
		}
	}
	offers := make([]int64, n)
	for _, row := range reached {
		for entry := stop[row]; entry < r.end[row]; entry++ {
			if col := r.to[entry]; !inside[col] {
				offers[col] = max(offers[col], r.value[entry])
			}
		}
	}
	offers = slices.DeleteFunc(offers, func(offer int64) bool { return offer == 0 })
	if slices.Sort(offers); len(offers) < len(free) {
		return free, 0
	}
	return free, offers[len(offers)-len(free)]
}

// augment searches breadth first over the entries that reach the ceiling. When that is
// not enough, it lowers the ceiling to the largest entry that leads out of the search.
func (r *residual) augment(root int32, ceiling int64) int64 {
	s := &r.search
	defer s.clear()
	s.rows = append(s.rows, root)
	s.next[root] = r.start[root]
	for scanned, waiting := 0, 0; ; {
		var row int32
		if scanned < len(s.rows) {
			row = s.rows[scanned]
			scanned++
		} else {
			for ; waiting < len(s.rows); waiting++ {
				r.wait(s.rows[waiting])
			}
			if s.narrower.Len() == 0 {
				return 0
			}
			row = s.narrower.Pop()
			ceiling = min(ceiling, r.value[s.next[row]])
		}
		entry, end := s.next[row], r.end[row]
		for ; entry < end && r.value[entry] >= ceiling; entry++ {
			col := r.to[entry]
			if s.from[col] != graph.Free {
				continue
			}
			s.from[col], s.cols = row, append(s.cols, col)
			mate := r.ColMate[col]
			if mate == graph.Free {
				r.flip(col)
				return ceiling
			}
			s.rows, s.next[mate] = append(s.rows, mate), r.start[mate]
		}
		r.meter.Add(int(entry - s.next[row]))
		s.next[row] = entry
		if scanned <= waiting {
			r.wait(row)
		}
	}
}

// wait queues a row by the largest of its entries that lead out of the search.
func (r *residual) wait(row int32) {
	s := &r.search
	for ; s.next[row] < r.end[row]; s.next[row]++ {
		if s.from[r.to[s.next[row]]] == graph.Free {
			s.narrower.Set(row, -r.value[s.next[row]])
			return
		}
	}
}

func (r *residual) flip(col int32) {
	for col != graph.Free {
		row := r.search.from[col]
		former := r.RowMate[row]
		r.Match(row, col)
		col = former
	}
}

type widestSearch struct {
	from       []int32 // by column: the row that reached it, or Free
	next       []int32 // by row: its first entry that has not been read
	rows, cols []int32
	narrower   heap.Heap[int64]
}

func (s *widestSearch) clear() {
	for _, col := range s.cols {
		s.from[col] = graph.Free
	}
	s.rows, s.cols = s.rows[:0], s.cols[:0]
	s.narrower.Clear()
}
