// Package estimate summarises independent estimates of a positive number, given as logarithms to base 10.
package estimate

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// A Summary is about the estimates, and not about their logarithms.
type Summary struct {
	Samples int
	// Log10 is the logarithm of their mean.
	Log10 float64
	// RelativeStd is their standard deviation over their mean. It needs two samples.
	RelativeStd float64
	// Effective is the square of their sum over the sum of their squares (Kish 1965).
	Effective float64
	// Largest is the share of the largest in their sum.
	Largest float64
	// Tail is the standard deviation over the mean of a log-normal law whose largest quarter spreads as that of the samples does.
	// RelativeStd is too small just when the rare large values are missing. This hardly depends on them.
	Tail float64
}

// Summarize needs one sample at least.
func Summarize(log10s []float64) Summary {
	top := slices.Max(log10s)
	if math.IsInf(top, -1) {
		return Summary{Samples: len(log10s), Log10: top, RelativeStd: math.Inf(1)}
	}
	values := make([]float64, len(log10s))
	for i, x := range log10s {
		values[i] = math.Pow(10, x-top)
	}
	mean, std := stat.MeanStdDev(values, nil)
	sum := floats.Sum(values)
	return Summary{len(values), top + math.Log10(mean), std / mean, sum * sum / floats.Dot(values, values), 1 / sum, tail(log10s)}
}

// tail fits the normal law to the largest quarter of the logarithms, or to the larger half of a few.
func tail(log10s []float64) float64 {
	sorted := slices.Sorted(slices.Values(log10s))
	n := len(sorted)
	first := n - 1 - max(n/4, min(n/2, 8))
	if first == n-1 || math.IsInf(sorted[first], -1) {
		return math.Inf(1)
	}
	normal := func(rank int) float64 { return distuv.UnitNormal.Quantile((float64(rank) + 0.5) / float64(n)) }
	excess, expected := 0.0, 0.0
	for rank := first + 1; rank < n; rank++ {
		excess += sorted[rank] - sorted[first]
		expected += normal(rank)
	}
	expected -= float64(n-1-first) * normal(first)
	sigma := excess / expected * math.Ln10
	return math.Sqrt(math.Expm1(sigma * sigma))
}

// unseen is the squared relative deviation that an interval adds to those of the samples, as if there were one more of 0 and one
// of twice the mean. Samples that all agree may have missed a value that comes once in as many draws.
const unseen = 2

// HasInterval reports whether enough samples share the mean, both as they are and by their tail.
// If a few carry it, the rare large values that have not come yet may carry more, and nothing bounds the count from above.
func (s Summary) HasInterval() bool { return float64(s.Samples) >= enough(s.spread()) }

// enough returns the fewest samples that have an interval. It grows with the skewness of a log-normal law.
func enough(relativeStd float64) float64 {
	const fewest, perSkewness = 8, 50
	return max(fewest, perSkewness*relativeStd*(1+relativeStd*relativeStd))
}

// Needed returns how many samples give an interval of about so much on either side of their mean, relative to it.
func Needed(relativeStd, accuracy float64) float64 {
	const z, margin = 2, 2 // The margin is for a standard deviation that turns out larger.
	plain := z * z * relativeStd * relativeStd / (accuracy * accuracy)
	return max(plain/2+math.Sqrt(plain*plain/4+z*z*unseen/(accuracy*accuracy)), enough(margin*relativeStd))
}

func (s Summary) spread() float64 { return max(s.RelativeStd, s.Tail) }

// Interval returns the logarithms of the ends of a 95% interval, if [Summary.HasInterval]. It is Student's for
// the logarithm of the mean, so it stays positive. Its upper end is raised by the Edgeworth term for a log-normal skewness.
func (s Summary) Interval() (low, high float64) {
	n, spread := float64(s.Samples), s.spread()
	t := distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(0.975)
	standardError := math.Sqrt((spread*spread+unseen/n)/n) / math.Ln10
	skewness := spread * (3 + spread*spread)
	return s.Log10 - t*standardError, s.Log10 + (t+skewness*(2*t*t+1)/6/math.Sqrt(n))*standardError
}

// Warning says why there is no interval, or is empty.
func (s Summary) Warning() string {
	switch {
	case math.IsInf(s.Log10, -1):
		return "every sample is 0"
	case s.HasInterval():
		return ""
	}
	return fmt.Sprintf("a few samples carry the mean: the %d are worth %.1f, and the largest is %.0f%% of their sum; "+
		"there is no interval, since the count may lie far above the estimate", s.Samples, s.Effective, 100*s.Largest)
}

// Log10 returns the logarithm of a positive number of any size.
func Log10(x *big.Int) float64 {
	shift := max(x.BitLen()-64, 0)
	return math.Log10(float64(new(big.Int).Rsh(x, uint(shift)).Uint64())) + float64(shift)*(math.Ln2/math.Ln10)
}

// Log10Float returns the logarithm of the absolute value of a number of any size.
func Log10Float(x *big.Float) float64 {
	var mantissa big.Float
	exponent := x.MantExp(&mantissa)
	fraction, _ := mantissa.Float64()
	return math.Log10(math.Abs(fraction)) + float64(exponent)*(math.Ln2/math.Ln10)
}
