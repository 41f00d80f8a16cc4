package solve

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/birkhoff"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
)

// Birkhoff writes a square matrix without negative entries as a sum of few permutation matrices with positive coefficients.
// The objective is the number of terms. The bound is the most entries in a row or column, which a complete decomposition needs.
// The first decomposition is always finished; the search time limits the attempts at a shorter one.
//
// A matrix of integers with equal row and column sums is decomposed exactly, and the solution has Integers. For any other
// matrix it has Coefficients, and the terms stop when they cover 0.9999 of each row's sum or number 2000. A matrix with
// unequal sums is first made doubly stochastic by the solution's RowScale and ColScale; it is an error if no scaling can do that.
func Birkhoff(ctx context.Context, m *graph.Matrix, options Options) (Result[graph.Decomposition], error) {
	if err := admit(ctx, m, options); err != nil {
		return Result[graph.Decomposition]{}, err
	}
	prepared, err := birkhoff.Prepare(ctx, m, birkhoff.Rules{RefuseNegative: true})
	if err != nil {
		return Result[graph.Decomposition]{}, err
	}
	d, ended := prepared.Best(ctx, options.searchTime(), options.threads())
	if d == nil {
		return Result[graph.Decomposition]{}, ended
	}
	rebuilt, err := verify.Decomposition(m, d)
	if err != nil {
		return Result[graph.Decomposition]{}, wrong(err)
	}
	terms, fewest := len(d.Permutations), max(maxDegree(m.Rows()), maxDegree(m.Cols()))
	isOptimal := rebuilt.Complete && terms == fewest
	return Result[graph.Decomposition]{Solution: d, Objective: float64(terms), Bound: float64(fewest), Optimal: isOptimal}, ended
}

func maxDegree(side graph.Adjacency) int {
	degree := 0
	for v := range int32(side.Len()) {
		degree = max(degree, int(side.Degree(v)))
	}
	return degree
}
