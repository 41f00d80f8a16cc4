package problem

import (
	"io"
	"math"
	"math/big"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/estimate"
)

// WeightedPermanent is the sum, over the perfect matchings of a square matrix, of the product of their values.
var WeightedPermanent = &harness.Problem[*graph.WeightedBipartite, graph.WeightedCount]{
	Name: "weighted-permanent",
	Doc: "The permanent of the values of a square matrix: exact for integers, with an error bound for reals, " +
		"or estimated if no entry is negative.",
	Counts:    true,
	Reference: "exact",
	Metrics:   countMetrics,
	Check:     checkWeightedCount,
	Read:      readSquareValues,
	Describe:  func(g *graph.WeightedBipartite) map[string]float64 { return describeBipartite(g.Support()) },
	Write:     format.WriteWeightedBipartite,
	WriteSolution: func(w io.Writer, _ *graph.WeightedBipartite, c *graph.WeightedCount) error {
		return format.WriteWeightedCount(w, c)
	},
	ReadSolution: func(r io.Reader, name string, _ *graph.WeightedBipartite) (*graph.WeightedCount, error) {
		return format.ReadWeightedCount(r, name)
	},
	Numbered:   (*graph.WeightedBipartite).Numbered,
	Split:      format.Split,
	Shuffle:    (*graph.WeightedBipartite).Shuffled,
	WeighEdges: (*graph.WeightedBipartite).WithRandomWeights,
}

func readSquareValues(r io.Reader, name string) (*graph.WeightedBipartite, error) {
	g, err := format.ReadWeightedBipartite(r, name)
	if err != nil {
		return nil, err
	}
	if err := square(g.Size()); err != nil {
		return nil, &format.Error{File: name, Err: err}
	}
	return g, nil
}

func checkWeightedCount(g *graph.WeightedBipartite, c *graph.WeightedCount) (harness.Checked, error) {
	certified, err := verify.WeightedPermanent(g, c)
	switch {
	case err != nil:
		return harness.Checked{}, err
	case c.Value == nil:
		return checkedCount(&c.Count, certified), nil
	}
	count := &harness.Count{}
	count.Value, count.ErrorBound = c.Decimal()
	if c.Value.Sign() != 0 {
		count.Log10 = new(estimate.Log10Float(c.Value))
	}
	size := new(big.Float).Abs(c.Value)
	if size.Cmp(c.ErrorBound) <= 0 {
		return harness.Checked{Count: count, Warning: "the terms cancel so far that the error may be as large as the value"}, nil
	}
	relative, _ := new(big.Float).Quo(c.ErrorBound, size).Float64()
	rounding := 1e-15 * max(math.Abs(*count.Log10), 1) // of the logarithm
	low, high := *count.Log10+math.Log1p(-relative)/math.Ln10-rounding, *count.Log10+math.Log1p(relative)/math.Ln10+rounding
	count.Low, count.High = &low, &high
	return harness.Checked{Count: count, Certified: certified, Metrics: map[string]float64{"log10_low": low, "log10_high": high}}, nil
}
