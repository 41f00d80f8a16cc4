package acyclic

import (
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// eachCyclicSubset calls visit with every subset of the vertices that is not empty and in which each vertex has
// two neighbours or more, until the meter stops. The slice marks the subset, and is valid only during the call.
func eachCyclicSubset(lists graph.Adjacency, meter *work.Meter, visit func(inside []bool)) {
	s := subsetSearch{
		lists: lists, meter: meter, visit: visit,
		inside: make([]bool, lists.Len()), degree: make([]int, lists.Len()),
	}
	for v := range int32(lists.Len()) {
		s.inside[v] = true
		s.degree[v] = len(lists.Neighbors(v))
	}
	for v := range int32(lists.Len()) {
		if s.inside[v] && s.degree[v] < 2 {
			s.remove(v)
		}
	}
	s.extend(0)
}

// A subsetSearch holds a subset in which each vertex has two neighbours or more.
type subsetSearch struct {
	lists   graph.Adjacency
	meter   *work.Meter
	visit   func([]bool)
	inside  []bool
	degree  []int   // the neighbours that are inside
	removed []int32 // in the order of their removal
}

// extend visits the current subset, and all within it that lose no vertex below first.
func (s *subsetSearch) extend(first int32) {
	if len(s.removed) == len(s.inside) {
		return
	}
	s.meter.Add(len(s.inside))
	s.visit(s.inside)
	for v := first; int(v) < len(s.inside) && !s.meter.Stopped(); v++ {
		if !s.inside[v] {
			continue
		}
		before := len(s.removed)
		if s.remove(v) == v { // Otherwise the subset is reached by removing that lower vertex.
			s.extend(v + 1)
		}
		s.restore(before)
	}
}

// remove takes out a vertex, and in turn all that this leaves with fewer than two neighbours.
// It returns the lowest of them.
func (s *subsetSearch) remove(v int32) (lowest int32) {
	lowest = v
	s.inside[v] = false
	s.removed = append(s.removed, v)
	for i := len(s.removed) - 1; i < len(s.removed); i++ {
		for _, w := range s.lists.Neighbors(s.removed[i]) {
			s.degree[w]--
			if s.inside[w] && s.degree[w] < 2 {
				s.inside[w] = false
				s.removed = append(s.removed, w)
				lowest = min(lowest, w)
			}
		}
	}
	return lowest
}

// restore puts back all removed vertices but the first so many.
func (s *subsetSearch) restore(kept int) {
	for _, v := range s.removed[kept:] {
		s.inside[v] = true
		for _, w := range s.lists.Neighbors(v) {
			s.degree[w]++
		}
	}
	s.removed = s.removed[:kept]
}
