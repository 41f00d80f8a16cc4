package counting

import (
	"math/big"

	"github.com/matchbench/matchbench/algorithms/counting/internal/ball"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/estimate"
)

// A factor is the count of a part of an instance. It is whole, unless the instance has real weights.
type factor struct {
	whole *big.Int
	real  ball.Ball
}

// factorOf returns one of the weights.
func factorOf(weights graph.Weights, entry int) factor {
	if weights.IsWhole() {
		return factor{whole: big.NewInt(weights.Whole[entry])}
	}
	weight := ball.Float(weights.Real[entry], 0)
	return factor{real: ball.Around(weight, new(big.Float).Abs(weight), 1)}
}

// product takes factors of one kind. It multiplies in pairs, which keeps a million small factors from taking quadratic time.
func product(factors []factor) factor {
	switch len(factors) {
	case 0:
		return factor{whole: big.NewInt(1)}
	case 1:
		return factors[0]
	}
	half := len(factors) / 2
	a, b := product(factors[:half]), product(factors[half:])
	if a.whole == nil {
		return factor{real: a.real.Times(b.real)}
	}
	return factor{whole: new(big.Int).Mul(a.whole, b.whole)}
}

// log10 is for a positive factor.
func (f factor) log10() float64 {
	if f.whole == nil {
		return estimate.Log10Float(f.real.Mid)
	}
	return estimate.Log10(f.whole)
}

func (f factor) answer() (a graph.WeightedCount) {
	a.Exact, a.Value, a.ErrorBound = f.whole, f.real.Mid, f.real.Radius
	return a
}
