package hypergraph

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// ExactCover searches for a matching that covers the smallest part, isolated vertices aside,
// by branching at a vertex of least degree (Knuth 2000). It returns a size that no matching
// exceeds: that of the part if it finds one or is stopped, and one less if there is none.
func ExactCover(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching) (bound int, err error) {
	meter := work.NewMeter(ctx)
	bound = smallestPart(h)
	if len(m.Edges) == bound {
		return bound, nil
	}
	found, complete := searchFor(h, bound, math.MaxInt64, meter)
	keepLarger(m, found)
	if complete && len(found) < bound {
		bound--
	}
	return bound, meter.Err()
}

// smallestPart counts only the vertices that have a hyperedge.
func smallestPart(h *graph.Hypergraph) int {
	least := math.MaxInt
	for part := range h.Parts() {
		count := 0
		for v, to := h.Part(part); v < to; v++ {
			count += min(int(h.Incidence().Degree(v)), 1)
		}
		least = min(least, count)
	}
	return least
}

// searchFor looks for a matching of a size, within an amount of work. It returns the largest
// that it met, and reports whether it either found that size or ruled it out.
func searchFor(h *graph.Hypergraph, size int, budget int64, meter *work.Meter) (largest []int32, complete bool) {
	s := coverSearch{
		h: h, meter: meter, limit: meter.Total() + min(budget, math.MaxInt64/2),
		at: make([]coverVertex, h.NumVertices()), counts: make([]int, h.Parts()),
	}
	s.extend(allEdges(h), size)
	return s.largest, !s.stopped
}

type coverSearch struct {
	h       *graph.Hypergraph
	meter   *work.Meter
	limit   int64
	stopped bool

	at            []coverVertex
	touched       []int32
	counts        []int // of the touched vertices in each part
	path, largest []int32
}

type coverVertex struct {
	degree int32 // zero between the nodes
	part   uint8
	taken  bool
}

// extend looks for so many more among hyperedges that all fit. It reorders them, but needs no copy.
func (s *coverSearch) extend(edges []int32, needed int) bool {
	if len(s.path) > len(s.largest) {
		s.largest = append(s.largest[:0], s.path...)
	}
	if needed == 0 {
		return true
	}
	for len(edges) >= needed {
		s.meter.Add(len(edges) * s.h.Parts())
		s.stopped = s.stopped || s.meter.Stopped() || s.meter.Total() > s.limit
		if s.stopped {
			return false
		}
		others, branches := s.split(edges, needed)
		if branches == nil {
			return false
		}
		for _, e := range branches {
			s.mark(e, true)
			s.path = append(s.path, e)
			found := s.extend(s.fitting(others), needed-1)
			s.path = s.path[:len(s.path)-1]
			if s.mark(e, false); found || s.stopped {
				return found
			}
		}
		edges = others // The vertex stays free, which the next count will allow only if its part has some to spare.
	}
	return false
}

// split chooses the vertex with the fewest ways on, and moves its hyperedges to the end, those
// with the least degrees first. It returns none if some part has too few vertices left.
func (s *coverSearch) split(edges []int32, needed int) (others, branches []int32) {
	clear(s.counts)
	s.touched = s.touched[:0]
	for _, e := range edges {
		for part, v := range s.h.Pins(e) {
			if s.at[v].degree++; s.at[v].degree == 1 {
				s.at[v].part, s.touched = uint8(part), append(s.touched, v)
				s.counts[part]++
			}
		}
	}
	if slices.Min(s.counts) >= needed {
		ways := func(v int32) int { return int(s.at[v].degree) + min(s.counts[s.at[v].part]-needed, 1) }
		v := slices.MinFunc(s.touched, func(a, b int32) int { return ways(a) - ways(b) })
		others = partition(edges, func(e int32) bool { return s.h.Pins(e)[s.at[v].part] != v })
		branches = edges[len(others):]
		slices.SortFunc(branches, func(e, f int32) int { return cmp.Or(cmp.Compare(s.degrees(e), s.degrees(f)), cmp.Compare(e, f)) })
	}
	for _, v := range s.touched {
		s.at[v].degree = 0
	}
	return others, branches
}

func (s *coverSearch) degrees(e int32) (sum int32) {
	for _, v := range s.h.Pins(e) {
		sum += s.at[v].degree
	}
	return sum
}

func (s *coverSearch) mark(e int32, taken bool) {
	for _, v := range s.h.Pins(e) {
		s.at[v].taken = taken
	}
}

func (s *coverSearch) fitting(edges []int32) []int32 {
	s.meter.Add(len(edges))
	return partition(edges, func(e int32) bool {
		for _, v := range s.h.Pins(e) {
			if s.at[v].taken {
				return false
			}
		}
		return true
	})
}

// partition moves those to keep to the front, and returns them.
func partition(edges []int32, keep func(int32) bool) []int32 {
	kept := 0
	for i, e := range edges {
		if keep(e) {
			edges[i], edges[kept] = edges[kept], e
			kept++
		}
	}
	return edges[:kept]
}
