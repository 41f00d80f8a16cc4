package hypergraph

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A scaler applies the Sinkhorn–Knopp iteration for tensors to what a reducer has left.
type scaler struct {
	r      *reducer
	edges  []int32   // the live ones
	local  [][]int32 // by part: each of those edges' vertex, numbered among the part's live ones
	sizes  []int     // the live vertices of each part
	number []int32
	values []float64
	sums   [2][]float64
}

func newScaler(r *reducer) *scaler {
	s := &scaler{
		r: r, edges: allEdges(r.h),
		local: make([][]int32, r.d), sizes: make([]int, r.d), number: make([]int32, len(r.Degree)),
	}
	most := slices.Max(r.h.Sizes())
	s.values, s.sums = make([]float64, len(s.edges)), [2][]float64{make([]float64, most), make([]float64, most)}
	return s
}

// gather lays the live hyperedges out part by part, so that the iterations read only what they need, in order.
func (s *scaler) gather() {
	s.edges = s.r.KeepAlive(s.edges)
	for part := range s.local {
		s.sizes[part] = 0
		for v, to := s.r.h.Part(part); v < to; v++ {
			s.number[v] = int32(s.sizes[part])
			if s.r.Degree[v] > 0 {
				s.sizes[part]++
			}
		}
		s.local[part] = s.local[part][:0]
		for _, e := range s.edges {
			s.local[part] = append(s.local[part], s.number[s.r.PinsOf(e)[part]])
		}
	}
}

// largest scales the pattern from nothing, and returns its largest entry. The marginals of
// a part with n vertices go to the largest part's size over n (Panagiotas 2020, section 4.2.3).
func (s *scaler) largest(iterations int) int32 {
	s.gather()
	values, most := s.values[:len(s.edges)], float64(slices.Max(s.sizes))
	sums := s.sums[0][:s.sizes[0]]
	clear(sums)
	for i, v := range s.local[0] {
		values[i] = 1
		sums[v]++
	}
	for turn := 0; turn < iterations*s.r.d && !s.r.Meter.Stopped(); turn++ {
		part, next := turn%s.r.d, (turn+1)%s.r.d
		factors, target := sums, most/float64(s.sizes[part])
		for v, sum := range factors {
			factors[v] = target / max(sum, 1e-300)
		}
		sums = s.sums[(turn+1)%2][:s.sizes[next]]
		clear(sums)
		normalize(values, factors, sums, s.local[part], s.local[next])
		s.r.Meter.Add(len(values))
	}
	return s.edges[floats.MaxIdx(values)]
}

// normalize applies one part's factors and sums the next part's marginals in the same pass.
func normalize(values, factors, sums []float64, here, next []int32) {
	here, next = here[:len(values)], next[:len(values)]
	for i := range values {
		value := float64(values[i] * factors[here[i]])
		values[i] = value
		sums[next[i]] += value
	}
}
