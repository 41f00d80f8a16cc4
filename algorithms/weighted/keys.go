package weighted

import (
	"math"

	"github.com/matchbench/matchbench/graph"
)

// A keyedEdge has its weight's key from [orderKeys].
type keyedEdge struct {
	graph.Edge

	key int64
}

// orderKeys returns whole numbers that compare as the weights do, and have their signs.
func orderKeys(weights graph.Weights) []int64 {
	if weights.IsWhole() {
		return weights.Whole
	}
	keys := make([]int64, len(weights.Real))
	for entry, w := range weights.Real {
		keys[entry] = int64(math.Float64bits(math.Abs(w)))
		if w < 0 {
			keys[entry] = -keys[entry]
		}
	}
	return keys
}

// positiveWeightOf returns the inverse of [orderKeys] for positive weights.
func positiveWeightOf(weights graph.Weights) func(key int64) float64 {
	if weights.IsWhole() {
		return func(key int64) float64 { return float64(key) }
	}
	return func(key int64) float64 { return math.Float64frombits(uint64(key)) }
}
