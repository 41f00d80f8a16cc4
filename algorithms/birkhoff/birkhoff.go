// Package birkhoff writes a matrix with equal row and column sums as a sum of permutation
// matrices with positive coefficients (Birkhoff 1946), and tries to need few.
// It is for programs that choose a method themselves; package solve has the best one in one call.
//
// [Prepare] checks and scales a matrix, and the methods of [Instance] decompose it. They all work on 64-bit integers:
// a matrix of integers as it is, and any other in fixed point, so that no rounding adds up from term to term.
// When the context ends, they return its error with the terms so far.
package birkhoff

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/scaling"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

// Rules are the preprocessing and the stopping rules of Panagiotas 2020, section 6.4. A zero field has its default.
type Rules struct {
	// RefuseNegative refuses a matrix with a negative entry, whose absolute value would be taken otherwise.
	RefuseNegative bool
	// Tolerance is how far from 1 a sum may be after scaling, by default 1e-8, and Iterations the most of Newton's, by default 1000.
	Tolerance  float64
	Iterations int
	// Threshold is the share of a row's sum below which an entry counts as 0, by default 1e-14. It is not for exact integers.
	Threshold float64
	// Coverage is the share of a row's sum at which to stop, and Limit the most terms. By default, integers
	// with equal sums are decomposed to the end, and other matrices up to 0.9999 or 2000 terms.
	Coverage float64
	Limit    int
}

// An Instance is a matrix that is ready to be decomposed.
type Instance struct {
	rows               graph.Adjacency
	values             []int64
	rowScale, colScale []float64
	unit               float64 // the value of 1; 0 if the values are the matrix's own
	threshold          int64
	goal               float64 // the sum of the coefficients at which to stop; +Inf to go on to the end
	limit              int
}

// one is a row's sum in fixed point, or less than twice that sum.
const one = 1 << 61

// Prepare takes the absolute values, and scales them unless the rows and columns have equal sums. The error wraps
// [harness.ErrUnsuitable] for a matrix that is not square or has no total support, and so cannot be scaled.
func Prepare(ctx context.Context, m *graph.Matrix, rules Rules) (*Instance, error) {
	const nearlyEqual = 1e-9
	if err := problem.Square(m.Bipartite); err != nil {
		return nil, err
	}
	if rules.RefuseNegative && slices.ContainsFunc(m.Values(), math.Signbit) {
		return nil, fmt.Errorf("%w: the matrix has a negative entry", harness.ErrUnsuitable)
	}
	if err := checkSupport(ctx, m.Bipartite); err != nil {
		return nil, err
	}
	in := &Instance{rows: m.Rows(), values: make([]int64, m.NumEdges()), goal: math.Inf(1), limit: cmp.Or(rules.Limit, math.MaxInt)}
	least, sum := sumRange(m, func(entry int, _ graph.Edge) float64 { return math.Abs(m.Values()[entry]) })
	if m.Integers() != nil && hasEqualSums(m) {
		for entry, x := range m.Integers() {
			in.values[entry] = max(x, -x)
		}
		if 0 < rules.Coverage && rules.Coverage < 1 {
			in.goal = rules.Coverage * sum
		}
		return in, nil
	}
	scaled := func(entry int, e graph.Edge) float64 {
		if in.rowScale == nil {
			return math.Abs(m.Values()[entry])
		}
		return in.rowScale[e.U] * math.Abs(m.Values()[entry]) * in.colScale[e.V]
	}
	if equal := least >= sum*(1-nearlyEqual) && m.Integers() == nil && 1e-200 < sum && sum < 1e200; !equal {
		var err error
		iterations, tolerance := cmp.Or(rules.Iterations, 1000), cmp.Or(rules.Tolerance, 1e-8)
		in.rowScale, in.colScale, _, err = scaling.DoublyStochastic(ctx, m, iterations, tolerance)
		if err != nil {
			return nil, err
		}
		least, sum = sumRange(m, scaled)
		if !(least > sum/2) {
			return nil, fmt.Errorf("%w: after scaling, the sums of the rows and columns still range from %.3g to %.3g",
				harness.ErrUnsuitable, least, sum)
		}
	}
	_, exponent := math.Frexp(sum) // A power of two changes no digit of a coefficient.
	in.unit = math.Ldexp(1, exponent) / one
	for entry, e := range in.rows.Entries() {
		in.values[entry] = int64(scaled(entry, e) / in.unit)
	}
	in.threshold, in.limit = int64(cmp.Or(rules.Threshold, 1e-14)*sum/in.unit), cmp.Or(rules.Limit, 2000)
	in.goal = cmp.Or(rules.Coverage, 0.9999) * sum / in.unit
	return in, nil
}

// sumRange returns the least and the largest sum of a row or column.
func sumRange(m *graph.Matrix, value func(int, graph.Edge) float64) (least, largest float64) {
	sums := make([]float64, max(m.NumVertices(), 1))
	for entry, e := range m.Rows().Entries() {
		x := value(entry, e)
		sums[e.U] += x
		sums[m.Rows().Len()+int(e.V)] += x
	}
	return slices.Min(sums), slices.Max(sums)
}

func hasEqualSums(m *graph.Matrix) bool {
	sums, x := make([]big.Int, m.NumVertices()), new(big.Int)
	for entry, e := range m.Rows().Entries() {
		x.Abs(x.SetInt64(m.Integers()[entry]))
		for _, sum := range [2]*big.Int{&sums[e.U], &sums[m.Rows().Len()+int(e.V)]} {
			sum.Add(sum, x)
		}
	}
	for i := range sums {
		if sums[i].Cmp(&sums[0]) != 0 {
			return false
		}
	}
	return true
}

// checkSupport passes a matrix of zeros, which is the sum of no terms.
func checkSupport(ctx context.Context, g *graph.Bipartite) error {
	const refusal = "%w: the matrix has no total support, so no scaling makes it doubly stochastic: "
	m, n := graph.NewBipartiteMatching(g), g.Rows().Len()
	if _, err := bipartite.Maximum(ctx, g, m, 1); err != nil || g.NumEdges() == 0 {
		return err
	}
	if m.Size() < n {
		return fmt.Errorf(refusal+"at most %d of its %d rows can be matched", harness.ErrUnsuitable, m.Size(), n)
	}
	joined, mate, err := support.Join(g, m)
	if err != nil {
		return err
	}
	filtered := support.New(joined, mate, n, support.Blocks, work.NewMeter(ctx))
	for entry, e := range g.Rows().Entries() { // The rows' entries have the same places in both graphs.
		if filtered.To[entry] == support.Gone && m.RowMate[e.U] != e.V {
			return fmt.Errorf(refusal+"the entry (%d, %d) is in no perfect matching", harness.ErrUnsuitable, e.U+1, e.V+1)
		}
	}
	return nil
}
