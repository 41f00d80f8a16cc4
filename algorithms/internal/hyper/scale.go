package hyper

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// A Scale turns gains back into weights.
type Scale struct {
	// A weight is a gain times the factor and 2^exponent, over the divisor.
	factor   int64
	exponent int
	divisor  float64
}

// Weight returns what a gain stands for.
func (s Scale) Weight(gain int64) float64 {
	return math.Ldexp(float64(gain*s.factor), s.exponent) / s.divisor
}

// Weighted returns the system whose gains are the positive weights of s in their greatest common unit, to which bounds can be rounded.
// Weights with a few decimals count as those decimals. Others are exact as far as 61 bits hold them beside their sum,
// and beyond that are rounded up, which keeps every bound valid.
func Weighted(s *graph.SetSystem) (System, Scale) {
	scale := Scale{factor: 1, divisor: 1}
	if s.Weights() == nil {
		return System{SetSystem: s}, scale
	}
	weights, sum := slices.Clone(s.Weights()), 0.0
	for e, weight := range weights {
		weights[e] = max(weight, 0)
		sum += weights[e]
	}
	gains := make([]int64, len(weights))
	if power, found := decimalPower(weights, sum); found {
		scale.divisor = power
		for e, weight := range weights {
			gains[e] = int64(math.Round(weight * power))
		}
	} else {
		const bits = 61
		_, exponent := math.Frexp(sum)
		scale.exponent = exponent - bits
		for e, weight := range weights {
			if weight > 0 {
				gains[e] = max(int64(math.Ceil(math.Ldexp(weight, -scale.exponent))), 1)
			}
		}
	}
	scale.factor = max(commonDivisor(gains), 1)
	for e := range gains {
		gains[e] /= scale.factor
	}
	if !slices.ContainsFunc(gains, func(gain int64) bool { return gain != 1 }) {
		gains = nil
	}
	return System{s, gains}, scale
}

// decimalPower returns the least power of ten that makes all weights whole, if their sum then leaves a float64 some digits to spare.
func decimalPower(weights []float64, sum float64) (power float64, found bool) {
	const mostPower, mostSum = 1e15, 1 << 48
	for power = 1; power <= mostPower && sum*power < mostSum; power *= 10 {
		if !slices.ContainsFunc(weights, func(w float64) bool { return math.Round(w*power)/power != w }) {
			return power, true
		}
	}
	return 0, false
}

func commonDivisor(numbers []int64) (divisor int64) {
	for _, n := range numbers {
		for n != 0 {
			divisor, n = n, divisor%n
		}
	}
	return divisor
}
