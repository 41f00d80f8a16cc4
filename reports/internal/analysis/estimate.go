package analysis

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// An Estimate is a mean with its 95% interval. What the values do not give is NaN.
type Estimate struct{ Value, Low, High float64 }

// estimateOf takes Student's interval. A logarithmic one is about the geometric mean.
func estimateOf(values []float64, logarithmic bool) Estimate {
	if logarithmic {
		e := estimateOf(logarithmsOf(values), false)
		return Estimate{math.Exp(e.Value), math.Exp(e.Low), math.Exp(e.High)}
	}
	centre, reach := statistic("mean", values), nan
	if n := float64(len(values)); n > 1 {
		reach = distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(0.975) * stdDev(values) / math.Sqrt(n)
	}
	return Estimate{centre, centre - reach, centre + reach}
}

// onTheSideOfOne cuts the interval of some qualities where no mean quality can lie: beyond 1, and below 0 for positive objectives.
func (e Estimate) onTheSideOfOne(qualities []float64) Estimate {
	if len(qualities) == 0 {
		return e
	}
	least, most := slices.Min(qualities), slices.Max(qualities)
	if most <= 1 {
		e.High = min(e.High, 1)
	}
	if least >= 1 {
		e.Low = max(e.Low, 1)
	}
	if least >= 0 {
		e.Low = max(e.Low, 0)
	}
	return e
}
