// Package general finds matchings in undirected graphs.
// It is for programs that choose a method themselves; package solve has the fastest one in one call.
//
// Every function takes a matching of the graph, which may be empty, and improves it
// in place. An exact solver leaves a maximum matching with its Tutte–Berge set. When
// the context ends, a function returns its error and leaves a valid matching, no
// smaller than the one it got. No function recurses, and each needs O(n) memory unless it says otherwise.
package general

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/blossom"
	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

const none = -1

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
	meter := work.NewMeter(ctx)
	f := blossom.NewForest(csr.Of(g.Adjacency()), m.Mate, meter)
	for root := int32(0); int(root) < len(m.Mate) && !meter.Stopped(); root++ {
		if m.Mate[root] == graph.Free {
			f.Plant(root)
			f.Grow()
			f.ClearSpent()
		}
	}
	return finish(f, m, meter)
}

// finish certifies the matching, unless the search was stopped.
func finish(f *blossom.Forest, m *graph.Matching, meter *work.Meter) (Work, error) {
	if meter.Err() == nil {
		m.Barrier = f.Barrier()
	}
	return Work{f.Blossoms(), meter.Total()}, meter.Err()
}
