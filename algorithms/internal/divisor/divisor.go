// Package divisor finds the unit in which weights are written.
package divisor

import (
	"math"
	"slices"
)

// Common returns the greatest number of which every value is a whole multiple, or 0 if all values are 0.
// Values that are decimals but for rounding, such as 0.1 + 0.2, count as those decimals.
func Common(values []float64) float64 {
	mayBeRounded := func(x float64) bool { return x != math.Trunc(x) || math.Abs(x) > 1<<53 }
	if !slices.ContainsFunc(values, mayBeRounded) {
		return exact(values)
	}
	return max(exact(values), decimal(values))
}

// exact is Euclid's algorithm, in which floating point loses nothing.
func exact(values []float64) (divisor float64) {
	for _, value := range values {
		for rest := math.Abs(value); rest != 0; {
			divisor, rest = rest, math.Mod(divisor, rest)
		}
	}
	return divisor
}

// decimal returns 0 unless the values can all be written with the 13 leading decimal places of the largest.
func decimal(values []float64) float64 {
	const places, rounding = 13, 1e-14
	largest := max(slices.Max(values), -slices.Min(values))
	lastPlace := math.Pow10(int(math.Floor(math.Log10(largest))) + 1 - places)
	digits := make([]float64, len(values))
	for i, value := range values {
		digits[i] = math.Round(value / lastPlace)
		if fits := math.Abs(digits[i]*lastPlace-value) <= rounding*math.Abs(value); !fits {
			return 0
		}
	}
	return exact(digits) * lastPlace
}
