package analysis

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// statistic returns one of [suite.Stats], or NaN where it has no value.
func statistic(name string, values []float64) float64 {
	if len(values) == 0 {
		return nan
	}
	switch name {
	case "median":
		sorted := slices.Sorted(slices.Values(values))
		return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
	case "min":
		return slices.Min(values)
	case "max":
		return slices.Max(values)
	case "geomean":
		return stat.GeometricMean(values, nil)
	case "stddev":
		return stdDev(values)
	case "sum":
		return floats.Sum(values)
	case "count":
		return float64(len(values))
	}
	return stat.Mean(values, nil)
}

// stdDev also takes values whose squares would overflow, as those of counts do.
func stdDev(values []float64) float64 {
	_, exponent := math.Frexp(floats.Norm(values, math.Inf(1)))
	scaled := make([]float64, len(values))
	for i, x := range values {
		scaled[i] = math.Ldexp(x, -exponent)
	}
	return math.Ldexp(stat.StdDev(scaled, nil), exponent)
}

func logarithmsOf(values []float64) []float64 {
	logarithms := make([]float64, len(values))
	for i, x := range values {
		logarithms[i] = math.Log(x)
	}
	return logarithms
}
