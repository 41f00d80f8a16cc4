package birkhoff

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/graph"
)

// A residual is what the terms so far leave of the matrix. Each row has its largest
// entries first, so that those above a threshold are the start of its list.
type residual struct {
	terms
	start, end, to []int32
	value          []int64

	// The matching and the prices stay from round to round.
	graph.BipartiteMatching
	search   widestSearch
	weighted *hungarian.Solver[float64]
	bids     auction
	lists    hungarian.Lists[float64]
}

func (in *Instance) newResidual(ctx context.Context) *residual {
	n := in.rows.Len()
	start, to := in.rows.Arrays()
	r := &residual{
		terms: in.newTerms(ctx), start: start, end: make([]int32, n),
		to: make([]int32, len(to)), value: make([]int64, len(to)),
	}
	r.RowMate, r.ColMate = slices.Repeat([]int32{graph.Free}, n), slices.Repeat([]int32{graph.Free}, n)
	r.search = widestSearch{from: slices.Clone(r.ColMate), next: make([]int32, n)}
	for row := range n {
		order := r.to[start[row]:start[row]]
		for entry := start[row]; entry < start[row+1]; entry++ {
			if in.values[entry] > in.threshold {
				order = append(order, entry)
			}
		}
		slices.SortStableFunc(order, func(e, f int32) int { return cmp.Compare(in.values[f], in.values[e]) })
		for i, entry := range order {
			order[i], r.value[int(start[row])+i] = to[entry], in.values[entry]
		}
		r.end[row] = start[row] + int32(len(order))
	}
	return r
}

// matched returns the place of a row's matched entry.
func (r *residual) matched(row int) int {
	return int(r.start[row]) + slices.Index(r.to[r.start[row]:r.end[row]], r.RowMate[row])
}

// least returns the smallest entry of the perfect matching.
func (r *residual) least() int64 {
	least := int64(math.MaxInt64)
	for row := range r.end {
		least = min(least, r.value[r.matched(row)])
	}
	return least
}

// take makes a term of the perfect matching.
func (r *residual) take(coefficient int64) {
	r.add(r.RowMate, coefficient)
	for row, col := range r.RowMate {
		place, end := r.matched(row), int(r.end[row])
		rest := r.value[place] - coefficient
		for ; place+1 < end && r.value[place+1] > rest; place++ {
			r.to[place], r.value[place] = r.to[place+1], r.value[place+1]
		}
		r.to[place], r.value[place] = col, rest
		if rest <= r.threshold {
			r.end[row]--
		}
	}
}

// weigh lists the entries of at least the given value, with their weights.
func (r *residual) weigh(least int64, weight func(value int64) float64) hungarian.Lists[float64] {
	if r.lists.End == nil {
		r.lists = hungarian.Lists[float64]{Start: r.start, End: make([]int32, len(r.end)), To: r.to, Weights: make([]float64, len(r.to))}
	}
	for row, end := range r.end {
		entry := r.start[row]
		for ; entry < end && r.value[entry] >= least; entry++ {
			r.lists.Weights[entry] = weight(r.value[entry])
		}
		r.lists.End[row] = entry
	}
	return r.lists
}

// heaviest makes the matching the perfect one of the greatest weight among the entries of at least the given value.
func (r *residual) heaviest(least int64, weight func(value int64) float64) {
	if r.weighted == nil {
		r.weighted = hungarian.New[float64](len(r.end), len(r.end), r.meter)
	}
	if r.weighted.Perfect(r.weigh(least, weight)) {
		copy(r.RowMate, r.weighted.RowMate)
		copy(r.ColMate, r.weighted.ColMate)
	}
}
