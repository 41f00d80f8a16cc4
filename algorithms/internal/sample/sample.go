// Package sample draws neighbours in proportion to their scaling factors. Within
// one row, that is in proportion to the entries of the scaled matrix.
package sample

import (
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// FreeOnly returns factors under which no matched vertex is drawn. Nil stands for equal factors.
func FreeOnly(factors []float64, mate []int32) []float64 {
	if !slices.ContainsFunc(mate, func(w int32) bool { return w != graph.Free }) {
		return factors
	}
	masked := slices.Repeat([]float64{1}, len(mate))
	copy(masked, factors)
	for v, w := range mate {
		if w != graph.Free {
			masked[v] = 0
		}
	}
	return masked
}

// A Sampler holds the randomness and the scratch space.
type Sampler struct {
	Rand    *rand.Rand
	Meter   *work.Meter
	weights []float64
	picks   []int32
}

// Draw returns k different candidates, or as many as have a positive factor, each
// drawn in proportion to its factor among those left; with nil factors, uniformly.
// The slice is valid until the next call.
func (s *Sampler) Draw(candidates []int32, factors []float64, k int) []int32 {
	s.picks = s.picks[:0]
	k = min(k, len(candidates))
	if factors == nil {
		s.Meter.Add(k * k)
		for top := len(candidates) - k; top < len(candidates); top++ { // Floyd's algorithm
			pick := candidates[s.Rand.IntN(top+1)]
			if slices.Contains(s.picks, pick) {
				pick = candidates[top]
			}
			s.picks = append(s.picks, pick)
		}
		return s.picks
	}
	s.Meter.Add(k * len(candidates))
	weights := slices.Grow(s.weights[:0], len(candidates))[:len(candidates)]
	s.weights = weights
	for i, w := range candidates {
		weights[i] = factors[w]
	}
	for range k {
		// The sum is taken anew: subtracting a weight that dwarfs the others would leave noise.
		target, last := s.Rand.Float64()*floats.Sum(weights), -1
		for i := 0; i < len(weights) && target >= 0; i++ {
			if weights[i] > 0 {
				target, last = target-weights[i], i
			}
		}
		if last < 0 {
			break
		}
		weights[last] = 0
		s.picks = append(s.picks, candidates[last])
	}
	return s.picks
}

// Each lets every free vertex draw k neighbours, and passes on each pair. With a nil mate, all are free.
func (s *Sampler) Each(lists graph.Adjacency, mate []int32, factors []float64, k int, drew func(v, w int32)) {
	for v := int32(0); int(v) < lists.Len() && !s.Meter.Stopped(); v++ {
		if mate == nil || mate[v] == graph.Free {
			for _, w := range s.Draw(lists.Neighbors(v), factors, k) {
				drew(v, w)
			}
		}
	}
}
