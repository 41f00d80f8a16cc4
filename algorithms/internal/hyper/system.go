// Package hyper has what the solvers for tensors and for any hypergraph share.
//
// A [System] is a hypergraph whose weights are whole numbers, so that reductions and comparisons are exact. A [Packing] is
// a set of its disjoint hyperedges, and a [Reducer] applies the Karp–Sipser rules to it. [Solve] works on each [Component]
// by turns, and those offer a relaxation's bound, a construction, local searches, and branch and bound.
package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// None stands for no hyperedge, vertex or position.
const None = -1

// A System is a hypergraph with a gain for each hyperedge. The weights of the SetSystem play no part.
type System struct {
	*graph.SetSystem
	// Gains are not negative, and their sum is below 2⁶². Nil stands for 1 each. A hyperedge that gains 0 is never taken.
	Gains []int64
}

// Unweighted returns the system in which each hyperedge of a tensor gains 1.
func Unweighted(h *graph.Hypergraph) System { return System{SetSystem: h.SetSystem()} }

// Gain returns the gain of a hyperedge.
func (s System) Gain(e int32) int64 {
	if s.Gains == nil {
		return 1
	}
	return s.Gains[e]
}

// GainOf returns the sum of some hyperedges' gains.
func (s System) GainOf(edges []int32) (sum int64) {
	for _, e := range edges {
		sum += s.Gain(e)
	}
	return sum
}

// AllEdges lists the numbers of the hyperedges.
func (s System) AllEdges() []int32 {
	edges := make([]int32, s.NumEdges())
	for e := range edges {
		edges[e] = int32(e)
	}
	return edges
}

// Size returns the work of one pass over the system.
func (s System) Size() int { return len(s.AllPins()) + s.NumVertices() }

// subsystem returns the given hyperedges as a system of their own, numbered in that order, on just the vertices that they have.
// The vertices keep their order. pinsOf may give a hyperedge other pins than it has, and must give it at least one.
func (s System) subsystem(edges []int32, pinsOf func(e int32) []int32) System {
	start := make([]int32, 1, len(edges)+1)
	var pins []int32
	var sub System
	for _, e := range edges {
		pins = append(pins, pinsOf(e)...)
		start = append(start, int32(len(pins)))
		if s.Gains != nil {
			sub.Gains = append(sub.Gains, s.Gains[e])
		}
	}
	vertices := renumber(pins, s.NumVertices())
	sub.SetSystem, _ = graph.NewSetSystem(vertices, start, pins) // It is a part of a valid one.
	return sub
}

// renumber replaces each of the pins, which are below n, by its rank among them. It returns how many different ones there are.
func renumber(pins []int32, n int) (vertices int) {
	const sortingCost = 16
	if sortingCost*len(pins) < n { // A table of all vertices for each of many small components would take quadratic time.
		sorted := slices.Compact(slices.Sorted(slices.Values(pins)))
		for i, v := range pins {
			rank, _ := slices.BinarySearch(sorted, v)
			pins[i] = int32(rank)
		}
		return len(sorted)
	}
	rank := make([]int32, n+1)
	for _, v := range pins {
		rank[v+1] = 1
	}
	for v := range n {
		rank[v+1] += rank[v]
	}
	for i, v := range pins {
		pins[i] = rank[v]
	}
	return int(rank[n])
}

// renamed replaces each hyperedge of a subsystem by its number in the system, in place.
func renamed(edges, names []int32) []int32 {
	for i, e := range edges {
		edges[i] = names[e]
	}
	return edges
}
