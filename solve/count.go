package solve

import (
	"context"
	"errors"
	"math"
	"math/big"

	"github.com/matchbench/matchbench/algorithms/counting"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/estimate"
)

// A Count is the answer to a problem that counts. If Exact and Value are both nil, it is an estimate,
// which aims at an error of 2%. A call that fails before it has any answer returns a Log10 of NaN.
type Count struct {
	// Exact is the count itself, or nil.
	Exact *big.Int
	// Value takes the place of Exact for a matrix of real numbers. Their permanent is at most ErrorBound away from it.
	Value, ErrorBound *big.Float
	// Log10 is the logarithm to base 10 of the answer's absolute value, so that 10^1000 is an ordinary answer. It is -Inf for 0.
	Log10 float64
	// Log10Low and Log10High are the ends of an estimate's 95% interval. They are -Inf and +Inf if the samples are too few
	// or too uneven for an interval, and the estimate may then be far off. With Exact or Value, both equal Log10.
	Log10Low, Log10High float64
}

// Permanent counts the perfect matchings of a bipartite graph, which is the permanent of its 0/1 matrix.
// It is an error if the graph does not have as many rows as columns.
func Permanent(ctx context.Context, g *graph.Bipartite, options Options) (Count, error) {
	return countPattern(ctx, g, options, counting.OfMatrix, verify.Permanent)
}

// PerfectMatchings counts the perfect matchings of an undirected graph, whatever its weights.
func PerfectMatchings(ctx context.Context, g *graph.Undirected, options Options) (Count, error) {
	return countPattern(ctx, g, options, counting.OfGraph, verify.PerfectMatchings)
}

// WeightedPermanent returns the permanent of a square matrix: the sum, over its perfect matchings, of the product of their values.
// A matrix with a negative entry cannot be estimated, so it is an error if the search time does not suffice to compute its permanent.
func WeightedPermanent(ctx context.Context, g *graph.WeightedBipartite, options Options) (Count, error) {
	if err := admit(ctx, g, options); err != nil {
		return noCount(), err
	}
	var answer graph.WeightedCount
	prepared, witness, ended := counting.OfWeighted(ctx, g)
	switch {
	case errors.Is(ended, counting.ErrNone):
		answer.Exact, ended = new(big.Int), nil
	case ended == nil:
		answer, ended = prepared.Best(ctx, options.countingGoal(), options.rand())
	}
	if answer.Exact == nil && answer.Value == nil && len(answer.Samples) == 0 {
		return noCount(), ended
	}
	answer.Witness = witness
	if _, err := verify.WeightedPermanent(g, &answer); err != nil {
		return noCount(), wrong(err)
	}
	if answer.Value == nil {
		return countOf(answer.Exact, answer.Samples), ended
	}
	count := pointCount(log10(answer.Value))
	count.Value, count.ErrorBound = answer.Value, answer.ErrorBound
	return count, ended
}

func countPattern[G any, M graph.BipartiteMatching | graph.Matching](
	ctx context.Context, g *G, options Options,
	prepare func(context.Context, *G) (*counting.Instance, *M, error), check func(*G, *graph.Count[M]) (bool, error),
) (Count, error) {
	if err := admit(ctx, g, options); err != nil {
		return noCount(), err
	}
	prepared, witness, ended := prepare(ctx, g)
	answer := graph.Count[M]{Witness: witness}
	switch {
	case errors.Is(ended, counting.ErrNone):
		answer.Exact, ended = new(big.Int), nil
	case ended == nil:
		answer.Exact, answer.Samples, ended = prepared.Best(ctx, options.countingGoal(), options.rand())
	}
	if answer.Exact == nil && len(answer.Samples) == 0 {
		return noCount(), ended
	}
	if _, err := check(g, &answer); err != nil {
		return noCount(), wrong(err)
	}
	return countOf(answer.Exact, answer.Samples), ended
}

func (o Options) countingGoal() counting.Goal {
	return counting.Goal{Time: o.searchTime(), Threads: o.threads()}
}

// countOf takes an exact count, or else the logarithms of some estimates.
func countOf(exact *big.Int, samples []float64) Count {
	if exact != nil {
		count := pointCount(log10(new(big.Float).SetInt(exact)))
		count.Exact = exact
		return count
	}
	summary := estimate.Summarize(samples)
	count := Count{Log10: summary.Log10, Log10Low: math.Inf(-1), Log10High: math.Inf(1)}
	if summary.HasInterval() {
		count.Log10Low, count.Log10High = summary.Interval()
	}
	return count
}

func pointCount(log10 float64) Count { return Count{Log10: log10, Log10Low: log10, Log10High: log10} }

func noCount() Count { return pointCount(math.NaN()) }

func log10(x *big.Float) float64 {
	if x.Sign() == 0 {
		return math.Inf(-1)
	}
	return estimate.Log10Float(x)
}
