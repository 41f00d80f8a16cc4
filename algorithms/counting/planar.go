package counting

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/algorithms/counting/internal/ball"
	"github.com/matchbench/matchbench/algorithms/counting/internal/pfaffian"
	"github.com/matchbench/matchbench/algorithms/counting/internal/planar"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// byPfaffian applies to a planar block. Under a Pfaffian orientation, each perfect matching has the same sign in
// the Pfaffian of the skew adjacency matrix (Kasteleyn 1967).
func (in *Instance) byPfaffian(ctx context.Context, limits planLimits) *way {
	lists := in.g.Adjacency()
	if lists.Len() > planar.MaxVertices || pfaffian.LeastCost(lists.Len()) > limits.cost {
		return nil
	}
	embedding := planar.Embed(lists)
	if embedding == nil {
		return nil
	}
	plan := pfaffian.New(lists, in.mate, limits.rng, work.NewMeter(ctx))
	if plan == nil {
		return nil
	}
	forward := embedding.PfaffianOrientation()
	entries, exponent := in.wholeEntries()
	// The sum of the absolute values bounds what the rounding of real entries may have changed.
	sums := [][]pfaffian.Entry{entries}
	if !in.weights.IsWhole() && in.hasNegativeWeight() {
		sums = append(sums, absolute(entries))
	}
	cost := float64(len(sums)) * plan.Cost(entries, in.isBipartite())
	return &way{cost, func(ctx context.Context, threads int) (factor, error) {
		var results []*big.Int
		for _, entries := range sums {
			result := plan.Sum(ctx, oriented(entries, forward), threads)
			if result == nil {
				return factor{}, ctx.Err()
			}
			results = append(results, result.Mul(result, big.NewInt(in.signOfMatching(forward))))
		}
		if in.weights.IsWhole() {
			return factor{whole: results[0]}, nil
		}
		scaled := func(x *big.Int) *big.Float { return new(big.Float).SetMantExp(new(big.Float).SetInt(x), exponent) }
		return factor{real: ball.Around(scaled(results[0]), scaled(results[len(results)-1]), float64(in.rows))}, nil
	}}
}

// signOfMatching returns the product of the signs of the matched edges, each taken from its smaller end.
func (in *Instance) signOfMatching(forward []bool) int64 {
	sign := int64(1)
	for v, w := range in.mate {
		if int32(v) < w && !forward[in.g.Adjacency().Entry(int32(v), w)] {
			sign = -sign
		}
	}
	return sign
}

func oriented(entries []pfaffian.Entry, forward []bool) []pfaffian.Entry {
	entries = slices.Clone(entries)
	for i := range entries {
		if !forward[i] {
			entries[i].Mantissa = -entries[i].Mantissa
		}
	}
	return entries
}

func absolute(entries []pfaffian.Entry) []pfaffian.Entry {
	entries = slices.Clone(entries)
	for i, e := range entries {
		entries[i].Mantissa = max(e.Mantissa, -e.Mantissa)
	}
	return entries
}

// wholeEntries returns the weights as whole numbers. Each row of reals is multiplied by a power of two,
// and the permanent was 2^exponent times what it is then.
func (in *Instance) wholeEntries() (entries []pfaffian.Entry, exponent int) {
	entries = slices.Repeat([]pfaffian.Entry{{Mantissa: 1}}, 2*in.g.NumEdges())
	for entry, weight := range in.weights.Whole {
		entries[entry].Mantissa = weight
	}
	if in.weights.IsWhole() {
		return entries, 0
	}
	leastShift := slices.Repeat([]int{math.MaxInt}, in.rows)
	rowOf := func(e graph.Edge) int32 { return min(e.U, e.V) }
	for entry, e := range in.g.Adjacency().Entries() {
		fraction, shift := math.Frexp(in.weights.Real[entry])
		mantissa := int64(fraction * (1 << 53))
		zeros := bits.TrailingZeros64(uint64(mantissa))
		entries[entry] = pfaffian.Entry{Mantissa: mantissa >> zeros, Shift: shift - 53 + zeros}
		leastShift[rowOf(e)] = min(leastShift[rowOf(e)], entries[entry].Shift)
	}
	for entry, e := range in.g.Adjacency().Entries() {
		entries[entry].Shift -= leastShift[rowOf(e)]
	}
	for _, shift := range leastShift {
		exponent += shift
	}
	return entries, exponent
}
