package birkhoff

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
)

// Birkhoff takes a permutation through a smallest entry each time (Panagiotas 2020, section 6.1).
// It is the last one, mended. Where rounding has left that entry in no perfect matching, the entry is dropped.
func (in *Instance) Birkhoff(ctx context.Context) (*graph.Decomposition, error) {
	r := in.newResidual(ctx)
	for r.unfinished() && r.bottleneck(1) > 0 {
		row := 0
		for other, end := range r.end {
			if r.value[end-1] < r.value[r.end[row]-1] {
				row = other
			}
		}
		if smallest := r.end[row] - 1; r.force(int32(row), r.to[smallest]) {
			r.take(r.value[smallest])
		} else {
			r.end[row]--
		}
	}
	return r.decomposition()
}

// force changes the perfect matching into one that has the given entry, if there is one.
func (r *residual) force(row, col int32) bool {
	formerCol, formerRow := r.RowMate[row], r.ColMate[col]
	if formerRow == row {
		return true
	}
	r.RowMate[formerRow], r.ColMate[formerCol] = graph.Free, graph.Free
	r.Match(row, col)
	r.search.from[col], r.search.cols = row, append(r.search.cols, col) // as if it had been reached, so that no path takes it
	if r.augment(formerRow, 1) > 0 {
		return true
	}
	r.Match(row, formerCol)
	r.Match(formerRow, col)
	return false
}

// Greedy takes a permutation whose least entry is as large as can be (Dufossé and Uçar 2016). With the probability
// plain it is any such one, and otherwise the one with the greatest sum. So plain is 1 for Greedy, 0 for Greedy+,
// and 0.6 for GreedyR (Panagiotas 2020, section 6.3). Sums are compared in floating point.
//
// Many permutations tie, and the choice among them moves the count by up to 60%. The thesis takes that of MC64, and so
// does this: each round starts from an empty matching with no bound from the last,
// and reads entries in the order of their indices.
func (in *Instance) Greedy(ctx context.Context, plain float64, rng *rand.Rand) (*graph.Decomposition, error) {
	r := in.newRemainder(ctx)
	for r.unfinished() {
		width := r.bottleneck()
		if width == 0 {
			break
		}
		if rng.Float64() >= plain {
			r.heaviest(width)
		}
		r.take(width)
	}
	return r.decomposition()
}

// GreedyByMending decomposes the matrix as [Instance.Greedy] does, but breaks ties in another way: each round mends the last round's
// matching, largest entries first.
func (in *Instance) GreedyByMending(ctx context.Context, plain float64, rng *rand.Rand) (*graph.Decomposition, error) {
	r := in.newResidual(ctx)
	r.greedy(func() bool { return rng.Float64() < plain })
	return r.decomposition()
}

func (r *residual) greedy(plain func() bool) {
	for width := int64(math.MaxInt64); r.unfinished(); r.take(width) {
		// The widths never rise, so the last one is a ceiling for the next.
		width = r.bottleneck(width)
		if width == 0 {
			return
		}
		if !plain() {
			r.heaviest(width, func(value int64) float64 { return float64(value) })
		}
	}
}
