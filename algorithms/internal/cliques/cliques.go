// Package cliques finds the maximal cliques from which relaxations take their rows.
package cliques

import (
	"iter"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Cover yields maximal cliques, each once, until every edge is in one or the meter stops. It tries to put each edge into a few,
// which in a planar mesh is all there are. A slice is sorted, and is the caller's only until the next.
func Cover(lists graph.Adjacency, meter *work.Meter) iter.Seq[[]int32] {
	const wanted, smallClique = 3, 6
	return func(yield func([]int32) bool) {
		_, to := lists.Arrays()
		times := make([]int32, len(to)) // that each edge is covered, at the entry of its smaller end
		seen := map[uint64]bool{}
		var common, unused, candidates, clique []int32
		for entry, e := range lists.Entries() {
			if e.U > e.V || times[entry] >= wanted {
				continue
			}
			if meter.Stopped() {
				return
			}
			if lists.Degree(e.V) < lists.Degree(e.U) {
				e.U, e.V = e.V, e.U
			}
			common = keepNeighbors(lists, e.V, append(common[:0], lists.Neighbors(e.U)...), meter)
			if len(common) == 0 && !yield(append(clique[:0], min(e.U, e.V), max(e.U, e.V))) {
				return
			}
			unused = append(unused[:0], common...)
			for try := 0; try < wanted && len(unused) > 0 && times[entry] < wanted; try++ {
				clique, candidates = append(clique[:0], e.U, e.V), append(candidates[:0], common...)
				for next := unused[0]; ; next = candidates[len(candidates)/2] {
					clique = append(clique, next)
					candidates = keepNeighbors(lists, next, candidates, meter)
					if len(candidates) == 0 {
						break
					}
				}
				slices.Sort(clique)
				unused = slices.DeleteFunc(unused, func(v int32) bool { return slices.Contains(clique, v) })
				key := Key(clique)
				isNew := !seen[key]
				seen[key] = true
				// A large clique counts again when it is found again. Otherwise each of its edges would search for it.
				if isNew || len(clique) > smallClique {
					meter.Add(len(clique) * len(clique))
					for inner := range Edges(clique) {
						times[lists.Entry(inner.U, inner.V)]++
					}
				}
				if isNew && !yield(clique) {
					return
				}
			}
		}
	}
}

func keepNeighbors(lists graph.Adjacency, v int32, vertices []int32, meter *work.Meter) []int32 {
	meter.Add(len(vertices))
	return slices.DeleteFunc(vertices, func(w int32) bool { return !lists.Has(v, w) })
}

// Edges yields each two vertices of a clique.
func Edges(clique []int32) iter.Seq[graph.Edge] {
	return func(yield func(graph.Edge) bool) {
		for i, v := range clique {
			for _, u := range clique[:i] {
				if !yield(graph.Edge{U: u, V: v}) {
					return
				}
			}
		}
	}
}

// Key hashes a set of vertices, in any order. A collision only costs a relaxation a row.
func Key(vertices []int32) (key uint64) {
	for _, v := range vertices {
		x := (uint64(v) + 1) * 0x9e3779b97f4a7c15
		x = (x ^ x>>32) * 0xd6e8feb86659fd93
		key += x ^ x>>32
	}
	return key
}
