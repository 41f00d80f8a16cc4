package verify

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// WeightedPermanent checks what can be checked of the permanent of a matrix with values. The witness must agree with it.
// Only a matrix without negative entries may be estimated, and its permanent is not negative. No permanent exceeds the product
// of the rows' absolute sums, and that of integers is odd just if the determinant is.
// A small matrix is computed again, exactly. That, or a witness to a permanent of 0, certifies the answer.
func WeightedPermanent(g *graph.WeightedBipartite, c *graph.WeightedCount) (certified bool, err error) {
	rows, cols := g.Size()
	if rows != cols {
		return false, errors.New("the matrix is not square")
	}
	support := g.Support()
	w, err := witnessOfMatrix(support, c.Witness)
	if err != nil {
		return false, err
	}
	hasNegative := slices.ContainsFunc(g.Weights().Whole, func(x int64) bool { return x < 0 }) ||
		slices.ContainsFunc(g.Weights().Real, func(x float64) bool { return x < 0 })
	if c.Exact == nil && c.Value == nil {
		if hasNegative {
			return false, errors.New("samples cannot estimate the permanent of a matrix with negative entries")
		}
		return checkCount(support.Rows(), true, nil, c.Samples, w)
	}
	low, high, err := claimedRange(c)
	if err != nil {
		return false, err
	}
	switch {
	case w.given && !w.perfect && !w.maximum:
		return false, errors.New("its witness is neither perfect nor proven maximum")
	case w.given && !w.perfect && (low.Sign() > 0 || high.Sign() < 0):
		return false, errors.New("its permanent is not 0, and its witness proves that there is no perfect matching")
	case w.given && !w.perfect:
		return true, nil
	case !hasNegative && (high.Sign() < 0 || w.perfect && high.Sign() == 0):
		return false, errors.New("its permanent is negative or leaves out its witness, and no entry is negative")
	}
	return checkRange(g, c.Exact, low, high)
}

// exactly is a precision at which no sum or product of this file is rounded.
const exactly = big.MaxPrec

func exactFloat() *big.Float { return new(big.Float).SetPrec(exactly) }

// claimedRange returns the least and the greatest permanent that an answer without samples allows.
func claimedRange(c *graph.WeightedCount) (low, high *big.Float, err error) {
	switch {
	case len(c.Samples) > 0 || c.Exact != nil && c.Value != nil:
		return nil, nil, errors.New("an answer is either an exact permanent, a value with a bound, or some samples")
	case c.Exact != nil:
		return exactFloat().SetInt(c.Exact), exactFloat().SetInt(c.Exact), nil
	case c.ErrorBound == nil || c.ErrorBound.Sign() < 0 || c.ErrorBound.IsInf() || c.Value.IsInf():
		return nil, nil, errors.New("a value must be finite, and have a finite error bound that is not negative")
	}
	return exactFloat().Sub(c.Value, c.ErrorBound), exactFloat().Add(c.Value, c.ErrorBound), nil
}

func checkRange(g *graph.WeightedBipartite, exact *big.Int, low, high *big.Float) (certified bool, err error) {
	if g.NumVertices() <= mostToRecount {
		want := recomputePermanent(g)
		if want.Cmp(low) < 0 || want.Cmp(high) > 0 {
			return false, fmt.Errorf("the permanent is %s, which its answer rules out", want.Text('g', 40))
		}
		return true, nil
	}
	leastBits := min(low.MantExp(nil), high.MantExp(nil)) - 1
	bound := rowSumBound(g)
	switch {
	case low.Sign()*high.Sign() > 0 && float64(leastBits) > bound+1e-3:
		return false, fmt.Errorf("its permanent exceeds 2^%d, and the rows' sums allow 2^%.1f", leastBits, bound)
	case exact == nil || !g.Weights().IsWhole() || g.NumVertices() > mostForParity:
	case (exact.Bit(0) == 1) != hasOddDeterminant(oddEntries(g)):
		return false, errors.New("its permanent and the determinant differ in parity")
	}
	return false, nil
}

// recomputePermanent finds, for each set of columns, the permanent of as many of the first rows.
func recomputePermanent(g *graph.WeightedBipartite) *big.Float {
	n, _ := g.Size()
	ofSet := make([]*big.Float, 1<<n)
	ofSet[0] = big.NewFloat(1)
	term := exactFloat()
	for set := 1; set < len(ofSet); set++ {
		ofSet[set] = exactFloat()
		cols, first := g.Row(int32(bits.OnesCount(uint(set)) - 1))
		for i, col := range cols {
			if set>>col&1 == 0 {
				continue
			}
			if g.Weights().IsWhole() {
				term.SetInt64(g.Weights().Whole[first+i])
			} else {
				term.SetFloat64(g.Weights().Real[first+i])
			}
			ofSet[set].Add(ofSet[set], term.Mul(term, ofSet[set&^(1<<col)]))
		}
	}
	return ofSet[len(ofSet)-1]
}

// rowSumBound returns the binary logarithm of the product of the rows' absolute sums.
func rowSumBound(g *graph.WeightedBipartite) (bound float64) {
	rows, _ := g.Size()
	sums := make([]float64, rows)
	for entry, e := range g.Entries() {
		sums[e.U] += math.Abs(g.Weights().At(entry))
	}
	for _, sum := range sums {
		bound += math.Log2(sum)
	}
	return bound
}

func oddEntries(g *graph.WeightedBipartite) graph.Adjacency {
	var edges []graph.Edge
	for entry, e := range g.Entries() {
		if g.Weights().Whole[entry]&1 == 1 {
			edges = append(edges, e)
		}
	}
	rows, cols := g.Size()
	odd, _ := graph.NewBipartite(rows, cols, edges) // It is part of a valid one.
	return odd.Rows()
}
