// Package ranktest has the paired test of Wilcoxon, and Holm's correction for many tests.
package ranktest

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// An Outcome is that of a two-sided test.
type Outcome struct {
	P float64
	// Positive says that the positive differences have the larger sum of ranks.
	Positive bool
}

// Wilcoxon does the signed-rank test (Wilcoxon, 1945) on the differences of some pairs.
// It drops differences of 0, gives equal ones their mean rank, and has a p-value of 1 if none is left.
//
// Like SciPy's wilcoxon, it is exact for up to 13 pairs, and for up to 50 without zeros and ties.
// Beyond that it takes the normal approximation, without a correction for continuity.
func Wilcoxon(differences []float64) Outcome {
	const alwaysExact, exactWithoutTies = 13, 50
	nonzero := slices.DeleteFunc(slices.Clone(differences), func(d float64) bool { return d == 0 })
	if len(nonzero) == 0 {
		return Outcome{P: 1}
	}
	slices.SortFunc(nonzero, func(a, b float64) int { return cmp.Compare(math.Abs(a), math.Abs(b)) })
	ranks := doubledRanks(nonzero)
	positive := 0
	for i, d := range nonzero {
		if d > 0 {
			positive += ranks[i]
		}
	}
	pairs := len(differences)
	allDiffer := len(slices.Compact(slices.Clone(ranks))) == pairs
	pValue := approximately
	if pairs <= alwaysExact || pairs <= exactWithoutTies && allDiffer {
		pValue = exactly
	}
	return Outcome{P: pValue(ranks, positive), Positive: 2*positive > len(ranks)*(len(ranks)+1)}
}

// doubledRanks takes values in the order of their magnitudes. Twice a mean rank is a whole number.
func doubledRanks(sorted []float64) []int {
	ranks := make([]int, 0, len(sorted))
	for first := 0; first < len(sorted); first = len(ranks) {
		end := first + 1
		for end < len(sorted) && math.Abs(sorted[end]) == math.Abs(sorted[first]) {
			end++
		}
		for range end - first {
			ranks = append(ranks, first+1+end)
		}
	}
	return ranks
}

// exactly counts the choices of signs under which the positive ranks have a sum at least as far from its mean.
func exactly(ranks []int, positive int) float64 {
	total := len(ranks) * (len(ranks) + 1)
	ways := make([]float64, min(positive, total-positive)+1) // by sum
	ways[0] = 1
	for _, rank := range ranks {
		for sum := len(ways) - 1; sum >= rank; sum-- {
			ways[sum] += ways[sum-rank]
		}
	}
	var tail float64
	for _, count := range ways {
		tail += count
	}
	return min(1, math.Ldexp(2*tail, -len(ranks)))
}

func approximately(ranks []int, positive int) float64 {
	var mean, variance float64
	for _, rank := range ranks {
		half := float64(rank) / 2
		mean += half
		variance += half * half
	}
	return 2 * distuv.UnitNormal.CDF(-math.Abs(float64(positive)-mean)/math.Sqrt(variance))
}

// Holm returns p-values that are adjusted for their number (Holm, 1979), in their order.
// If all those below a level are called significant, the chance of any false call is at most that level.
func Holm(values []float64) []float64 {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(values[a], values[b]) })
	adjusted := make([]float64, len(values))
	var largest float64
	for smaller, i := range order {
		largest = max(largest, values[i]*float64(len(values)-smaller))
		adjusted[i] = min(largest, 1)
	}
	return adjusted
}
