package bipartite

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// HopcroftKarp makes m maximum in O(m√n) time (Hopcroft and Karp 1973). Each
// phase augments along a maximal set of disjoint shortest paths.
//
// With duffWiberg, each phase goes on to search depth-first from the rows still
// free, for disjoint paths of any length (Duff and Wiberg 1988). That keeps the
// bound, and takes far fewer phases where the paths are long and of many lengths.
func HopcroftKarp(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, duffWiberg bool) (Work, error) {
	n := g.Rows().Len()
	h := layering{rows: g.Rows(), m: m, meter: work.NewMeter(ctx), level: make([]int32, n), next: make([]int32, n)}
	var deep *depthFirst
	if duffWiberg {
		deep = newDepthFirst(g, m, h.meter)
	}
	free := freeRows(g, m)
	phases := 0
	for ; h.build(free); phases++ {
		free = slices.DeleteFunc(free, h.augmentFrom)
		if duffWiberg {
			free = deep.sweep(free)
		}
	}
	return finish(g, m, phases, h.meter)
}

// A layering orders the rows by their alternating distance from the free ones.
type layering struct {
	rows  graph.Adjacency
	m     *graph.BipartiteMatching
	meter *work.Meter
	level []int32 // from 1; 0 for a row that is not reached, or is used up
	last  int32   // the first level that has a free column beside it
	next  []int32 // how much of each row's list this phase has tried
	queue []int32
	path  []int32
}

// build reports whether there is an augmenting path.
func (h *layering) build(free []int32) bool {
	for _, row := range h.queue {
		h.level[row], h.next[row] = 0, 0
	}
	h.queue = append(h.queue[:0], free...)
	for _, row := range free {
		h.level[row] = 1
	}
	for i := 0; i < len(h.queue) && !h.meter.Stopped(); i++ {
		row := h.queue[i]
		list := h.rows.Neighbors(row)
		h.meter.Add(len(list))
		for _, col := range list {
			mate := h.m.ColMate[col]
			if mate == graph.Free {
				h.last = h.level[row] // The rows of this level are all in the queue by now.
				return true
			}
			if h.level[mate] == 0 {
				h.level[mate] = h.level[row] + 1
				h.queue = append(h.queue, mate)
			}
		}
	}
	return false
}

// augmentFrom follows the levels from a free row, and reports whether it matched
// the row. A row is used up once it is entered, so that a phase reads each list once.
func (h *layering) augmentFrom(root int32) bool {
	h.path = append(h.path[:0], root)
search:
	for len(h.path) > 0 && !h.meter.Stopped() {
		depth := int32(len(h.path))
		row := h.path[depth-1]
		h.level[row] = 0
		for _, col := range h.rows.Neighbors(row)[h.next[row]:] {
			h.next[row]++
			h.meter.Add(1)
			mate := h.m.ColMate[col]
			if mate == graph.Free {
				augment(h.m, h.path, col)
				return true
			}
			if depth < h.last && h.level[mate] == depth+1 {
				h.path = append(h.path, mate)
				continue search
			}
		}
		h.path = h.path[:depth-1]
	}
	return false
}
