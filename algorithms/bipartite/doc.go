// Package bipartite finds matchings in bipartite graphs.
// It is for programs that choose a method themselves; package solve has the fastest one in one call.
//
// Every function takes a matching of the graph, which may be empty, and improves
// it in place. A heuristic keeps the edges that are there and works on the free
// vertices. An exact solver takes them as a warm start, and leaves a maximum
// matching with its König cover. When the context ends, a function returns its
// error and leaves a valid matching, no smaller than the one it got.
//
// No function recurses, and each needs O(n) memory beside the graph unless it says otherwise.
package bipartite

import (
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Work measures a run of an exact solver in terms that no machine affects.
type Work struct {
	// Phases counts sweeps over the free rows, or global relabellings.
	Phases int
	// Scanned counts the list entries read.
	Scanned int64
}

// finish ends an exact solver: it certifies the matching, unless the solver was stopped.
func finish(g *graph.Bipartite, m *graph.BipartiteMatching, phases int, meter *work.Meter) (Work, error) {
	if meter.Err() == nil {
		m.Cover = KonigCover(g, m)
	}
	return Work{phases, meter.Total()}, meter.Err()
}

// freeRows returns the free rows that have a neighbour.
func freeRows(g *graph.Bipartite, m *graph.BipartiteMatching) []int32 {
	var free []int32
	for row, col := range m.RowMate {
		if col == graph.Free && g.Rows().Degree(int32(row)) > 0 {
			free = append(free, int32(row))
		}
	}
	return free
}

// augment flips the alternating path through the given rows, of which the first
// is free, to a free column beside the last.
func augment(m *graph.BipartiteMatching, rows []int32, col int32) {
	for i := len(rows) - 1; i >= 0; i-- {
		former := m.RowMate[rows[i]]
		m.Match(rows[i], col)
		col = former
	}
}
