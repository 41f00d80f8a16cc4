// Package scaling finds factors that bring the 0/1 pattern of a matrix close to
// doubly stochastic, for heuristics to sample from (Panagiotas 2020, section 1.3.2).
// It is for authors of such heuristics.
//
// Only a matrix with total support has such factors. For any other, the entries
// that are in no maximum matching fade, which is what the heuristics want, and
// the factors drift apart without end. They are kept within [1e-100, 1e100], so
// that sums and products of them stay positive and finite. An empty row or
// column keeps the factor 1, and has no part in the error.
//
// Each function returns, as its error measure, the largest distance of a sum from
// its target that its last iteration met, before it corrected it. That costs no
// extra pass, and is what the thesis's Table 3.2 prints.
package scaling

import (
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

func clamp(factor float64) float64 { return min(max(factor, 1e-100), 1e100) }

// multiply sets sums to the pattern times x. It returns early if the meter stops.
func multiply(sums []float64, lists graph.Adjacency, x []float64, meter *work.Meter) {
	for v := range sums {
		list := lists.Neighbors(int32(v))
		if meter.Add(len(list)); meter.Stopped() {
			return
		}
		// Four sums, since a single one would wait for each addition before the next.
		var a, b, c, d float64
		for ; len(list) >= 4; list = list[4:] {
			a, b, c, d = a+x[list[0]], b+x[list[1]], c+x[list[2]], d+x[list[3]]
		}
		for _, w := range list {
			a += x[w]
		}
		sums[v] = (a + b) + (c + d)
	}
}

// deviation returns the largest distance of a scaled sum from the target, empty lines aside.
func deviation(factors, sums []float64, target float64) float64 {
	worst := 0.0
	for v, sum := range sums {
		if sum > 0 {
			worst = max(worst, math.Abs(float64(factors[v]*sum)-target))
		}
	}
	return worst
}
