package birkhoff

import (
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/graph"
)

// A remainder is what the terms so far leave of the matrix, for rounds that each start from an empty matching.
// Unlike a [residual], it keeps the entries of each row in the order of their columns, which decides the ties.
type remainder struct {
	terms
	start, end, to []int32
	value          []int64

	graph.BipartiteMatching
	// ceiling is a value that the least entry of no perfect matching exceeds, and that all matched entries reach.
	ceiling int64
	// weighted keeps its prices from round to round, which saves most of its time. They decide only between equal sums.
	weighted *hungarian.Solver[float64]

	// The rest belongs to one search for an augmenting path.
	width    []int64 // by column: the least entry on the widest path to it so far, or 0
	from     []int32 // by column: the row before it on that path
	reached  []int32 // the columns that have a width
	wide     []int32 // those among them whose width reaches the ceiling
	narrower heap.Heap[int64]
}

func (in *Instance) newRemainder(ctx context.Context) *remainder {
	n := in.rows.Len()
	start, to := in.rows.Arrays()
	r := &remainder{
		terms: in.newTerms(ctx), start: start, end: slices.Clone(start[:n]),
		to: make([]int32, len(to)), value: make([]int64, len(to)),
		width: make([]int64, n), from: make([]int32, n),
	}
	r.RowMate, r.ColMate = make([]int32, n), make([]int32, n)
	r.weighted = hungarian.New[float64](n, n, r.meter)
	for entry, e := range in.rows.Entries() {
		if in.values[entry] > in.threshold {
			r.to[r.end[e.U]], r.value[r.end[e.U]] = e.V, in.values[entry]
			r.end[e.U]++
		}
	}
	return r
}

// entries returns the columns and the values that are left in a row.
func (r *remainder) entries(row int32) (cols []int32, values []int64) {
	return r.to[r.start[row]:r.end[row]], r.value[r.start[row]:r.end[row]]
}

// bottleneck finds a perfect matching whose least entry is as large as can be, and returns that entry,
// or 0 if there is none. It is the method of Duff and Koster (2001) that MC64 has: a cheap matching, and
// a widest augmenting path for each free row.
func (r *remainder) bottleneck() int64 {
	for v := range r.RowMate {
		r.RowMate[v], r.ColMate[v] = graph.Free, graph.Free
	}
	r.matchCheaply()
	r.matchByExchange()
	for row := range int32(len(r.end)) {
		if r.ceiling == 0 || r.meter.Stopped() {
			return 0
		}
		if r.RowMate[row] == graph.Free {
			r.augment(row)
		}
	}
	return r.ceiling
}

// matchCheaply gives each row its first free column that reaches the ceiling, which falls to the largest
// entry of each row in turn. At the end, the ceiling also falls to the largest entry of each column.
func (r *remainder) matchCheaply() {
	largest := r.width // No search is under way, so it is all zeros.
	defer clear(largest)
	r.ceiling = math.MaxInt64
	for row := range int32(len(r.end)) {
		cols, values := r.entries(row)
		r.meter.Add(len(cols))
		most := int64(0)
		for i, col := range cols {
			most = max(most, values[i])
			largest[col] = max(largest[col], values[i])
		}
		r.ceiling = min(r.ceiling, most)
		if col := r.firstFree(row); col != graph.Free {
			r.Match(row, col)
		}
	}
	r.ceiling = min(r.ceiling, slices.Min(largest))
}

// firstFree returns the first free column in which a row's entry reaches the ceiling, or [graph.Free].
func (r *remainder) firstFree(row int32) int32 {
	cols, values := r.entries(row)
	for i, col := range cols {
		if values[i] >= r.ceiling && r.ColMate[col] == graph.Free {
			return col
		}
	}
	return graph.Free
}

// matchByExchange gives each free row the first column that reaches the ceiling,
// and is free or has a mate that can move to a free one.
func (r *remainder) matchByExchange() {
	stuck := make([]bool, len(r.end)) // No column becomes free again, so a row that cannot move stays so.
	for row := range int32(len(r.end)) {
		cols, values := r.entries(row)
		for i := 0; i < len(cols) && r.RowMate[row] == graph.Free; i++ {
			mate := r.ColMate[cols[i]]
			if values[i] < r.ceiling || mate != graph.Free && stuck[mate] {
				continue
			}
			if mate != graph.Free {
				other := r.firstFree(mate)
				if other == graph.Free {
					stuck[mate] = true
					continue
				}
				r.Match(mate, other)
			}
			r.Match(row, cols[i])
		}
	}
}

// augment matches a free row along a widest path, and lowers the ceiling to its width: to 0 if there is no path.
// The search is breadth first among the columns that reach the ceiling,
// and takes the widest of the others when those run out.
func (r *remainder) augment(root int32) {
	defer r.endSearch()
	best, bestWidth := graph.Free, int64(0) // the free column with the widest path so far
	for row, next := root, 0; ; next++ {
		cols, values := r.entries(row)
		r.meter.Add(len(cols))
		for i, col := range cols {
			width := min(values[i], r.ceiling)
			if width <= bestWidth || width <= r.width[col] {
				continue
			}
			r.from[col] = row
			if r.ColMate[col] == graph.Free {
				best, bestWidth = col, width
			} else {
				r.widen(col, width)
			}
		}
		if next == len(r.wide) {
			r.lowerCeiling(bestWidth)
		}
		if bestWidth == r.ceiling {
			break
		}
		row = r.ColMate[r.wide[next]]
	}
	for best != graph.Free {
		row := r.from[best]
		former := r.RowMate[row]
		r.Match(row, best)
		best = former
	}
}

// widen records a wider path to a matched column.
func (r *remainder) widen(col int32, width int64) {
	if r.width[col] == 0 {
		r.reached = append(r.reached, col)
	}
	r.width[col] = width
	if width == r.ceiling {
		r.wide = append(r.wide, col)
	} else {
		r.narrower.Set(col, -width)
	}
}

// lowerCeiling lowers the ceiling to the width of the widest columns that wait, and lets them be searched.
// It goes no lower than the floor.
func (r *remainder) lowerCeiling(floor int64) {
	for level := floor; ; {
		if r.narrower.Len() == 0 || -r.narrower.MinKey() < level || -r.narrower.MinKey() == floor {
			r.ceiling = level
			return
		}
		width := -r.narrower.MinKey()
		col := r.narrower.Pop()
		if r.width[col] == width { // Otherwise a path that reaches the ceiling has been found since.
			level = width
			r.wide = append(r.wide, col)
		}
	}
}

func (r *remainder) endSearch() {
	for _, col := range r.reached {
		r.width[col] = 0
	}
	r.reached, r.wide = r.reached[:0], r.wide[:0]
	r.narrower.Clear()
}

// heaviest makes the matching a perfect one of the greatest sum among the entries of at least the given value.
func (r *remainder) heaviest(least int64) {
	n := len(r.end)
	lists := hungarian.Lists[float64]{Start: make([]int32, n), End: make([]int32, n)}
	for row := range int32(n) {
		lists.Start[row] = int32(len(lists.To))
		cols, values := r.entries(row)
		for i, col := range cols {
			if values[i] >= least {
				lists.To = append(lists.To, col)
				lists.Weights = append(lists.Weights, float64(values[i]))
			}
		}
		lists.End[row] = int32(len(lists.To))
	}
	if r.weighted.Perfect(lists) {
		copy(r.RowMate, r.weighted.RowMate)
		copy(r.ColMate, r.weighted.ColMate)
	}
}

// take makes a term of the perfect matching.
func (r *remainder) take(coefficient int64) {
	r.add(r.RowMate, coefficient)
	for row, col := range r.RowMate {
		cols, values := r.entries(int32(row))
		i, _ := slices.BinarySearch(cols, col)
		values[i] -= coefficient
		if values[i] <= r.threshold {
			copy(cols[i:], cols[i+1:])
			copy(values[i:], values[i+1:])
			r.end[row]--
		}
	}
}
