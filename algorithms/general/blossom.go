// Package general finds matchings in undirected graphs.
//
// Every function takes a matching of the graph, which may be empty, and improves it
// in place. An exact solver leaves a maximum matching with its Tutte–Berge set. When
// the context ends, a function returns its error and leaves a valid matching, no
// smaller than the one it got. No function recurses, and each needs O(n) memory.
package general

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Work measures a run of an exact solver in terms that no machine affects.
type Work struct {
	// Blossoms counts the odd cycles contracted.
	Blossoms int
	// Scanned counts the list entries read.
	Scanned int64
}

// Blossom makes m maximum by growing an alternating tree from one free vertex at a
// time, and contracting its odd cycles (Edmonds 1965), with the labels of Gabow
// (1976) and a union-find structure, in O(nm log n) time. A tree that finds no
// augmenting path stays, and is never searched again.
func Blossom(ctx context.Context, g *graph.Undirected, m *graph.Matching) (Work, error) {
	f := newForest(g, m, work.NewMeter(ctx))
	for root := int32(0); int(root) < len(m.Mate) && !f.meter.Stopped(); root++ {
		if m.Mate[root] == graph.Free {
			f.plant(root)
			f.grow()
			f.clearSpent()
		}
	}
	return f.finish(m)
}

// Maximum makes m maximum by the fastest means in this package, without randomness.
//
// An empty matching is first filled by Rule 1 of Karp and Sipser and least-degree
// choices. Then trees grow from all free vertices at once, so that they meet half
// way. Only the two trees of an augmenting path are taken down, and the others take
// their vertices over.
func Maximum(ctx context.Context, g *graph.Undirected, m *graph.Matching) (Work, error) {
	meter := work.NewMeter(ctx)
	if m.Size() == 0 {
		all := peel.General(g, m, meter)
		all.Run(all.LeastDegree)
	}
	f := newForest(g, m, meter)
	for v, w := range m.Mate {
		if w == graph.Free {
			f.plant(int32(v))
		}
	}
	for len(f.queue) > 0 && !meter.Stopped() {
		f.grow()
		for _, v := range f.clearSpent() {
			f.graft(v)
		}
	}
	return f.finish(m)
}
