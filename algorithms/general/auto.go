package general

import (
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/blossom"
	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Maximum makes m maximum by the fastest means in this package, without randomness. The threads change nothing but the time.
//
// An empty matching is first filled by Rule 1 of Karp and Sipser and least-degree choices. Then trees grow from all free
// vertices at once, so that they meet half way. Only the two trees of an augmenting path are taken down, and the others take
// their vertices over. Where the paths are many and long, as in a lattice, push-relabel on the double cover finds most of them.
// A large mesh with scattered numbers is solved on a renumbered copy, which takes O(m) memory.
func Maximum(ctx context.Context, g *graph.Undirected, m *graph.Matching, threads int) (Work, error) {
	meter, lists := work.NewMeter(ctx), csr.Of(g.Adjacency())
	switch {
	case m.Size() > 0:
		return complete(lists, m, nil, meter)
	case g.NumVertices() < peel.Large:
		all := peel.General(g, m, meter)
		all.Run(all.LeastDegree)
		return complete(lists, m, nil, meter)
	case lists.IsScattered() && csr.GrowsSlowly([2]csr.Lists{lists, lists}):
		return solveRenumbered(g, m, threads, meter)
	}
	return complete(lists, m, peel.FillGeneral(lists, m.Mate, threads, meter), meter)
}

func solveRenumbered(g *graph.Undirected, m *graph.Matching, threads int, meter *work.Meter) (Work, error) {
	lists, former := csr.Of(g.Adjacency()).BreadthFirst(meter)
	if former == nil {
		return Work{Scanned: meter.Total()}, meter.Err()
	}
	own := graph.NewMatching(g)
	done, err := complete(lists, own, peel.FillGeneral(lists, own.Mate, threads, meter), meter)
	for v, w := range own.Mate {
		if w != graph.Free {
			m.Mate[former[v]] = former[w]
		}
	}
	m.Barrier = own.Barrier
	if m.Barrier != nil {
		for i, v := range m.Barrier.Vertices {
			m.Barrier.Vertices[i] = former[v]
		}
	}
	return done, err
}

// complete takes what Rule 1 has made of the vertices, or nil if the core is the whole graph.
func complete(lists csr.Lists, m *graph.Matching, fates []peel.Fate, meter *work.Meter) (Work, error) {
	const budget = 3 // passes over the graph
	f := plant(lists, m.Mate, fates, meter)
	if !grow(f, meter.Total()+budget*int64(len(lists.To)+lists.Len()), meter) {
		mate := slices.Clone(m.Mate)
		if augmentOnTheDoubleCover(lists, mate, meter) > m.Size() {
			copy(m.Mate, mate)
		}
		f = plant(lists, m.Mate, nil, meter)
		grow(f, math.MaxInt64, meter)
	}
	// A last tree has no other to meet. Its vertex is free since an odd number are left, which needs no proof.
	if f.Trees() == 1 {
		f.ClearAll()
	}
	return finish(f, m, meter)
}

func plant(lists csr.Lists, mate []int32, fates []peel.Fate, meter *work.Meter) *blossom.Forest {
	f := blossom.NewForest(lists, mate, meter)
	for v, w := range mate {
		if fates != nil && fates[v] == peel.Taken {
			f.Exclude(int32(v))
		} else if w == graph.Free && (fates == nil || fates[v] == peel.Core) {
			f.Plant(int32(v))
		}
	}
	return f
}

// grow gives up, and returns false, if a phase after the limit of work still finds many paths.
func grow(f *blossom.Forest, limit int64, meter *work.Meter) bool {
	const manyTrees = 16
	for f.CanGrow() && f.Trees() > 1 && !meter.Stopped() {
		before := f.Trees()
		f.GrowUntilAlone()
		if meter.Total() > limit && before-f.Trees() > manyTrees && meter.Err() == nil {
			return false
		}
		for _, v := range f.ClearSpent() {
			f.Graft(v)
		}
	}
	return true
}
