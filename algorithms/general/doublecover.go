package general

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/push"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// augmentOnTheDoubleCover replaces a matching by one from a maximum matching of the adjacency matrix, and returns its size.
//
// That gives each vertex at most one successor and one predecessor, and so falls into paths and cycles, of which every other
// edge is taken. The result is maximum in a bipartite graph. In any other, each odd cycle may leave a vertex free in vain.
func augmentOnTheDoubleCover(lists csr.Lists, mate []int32, meter *work.Meter) (size int) {
	const relabelInterval = 0.5
	cover := &graph.BipartiteMatching{RowMate: slices.Clone(mate), ColMate: slices.Clone(mate)}
	push.New([2]csr.Lists{lists, lists}, cover, meter).Run(relabelInterval)
	successor, predecessor := cover.RowMate, cover.ColMate
	for v := range mate {
		mate[v] = graph.Free
	}
	pairUpFrom := func(v int32) {
		for v != graph.Free && mate[v] == graph.Free && successor[v] != graph.Free && mate[successor[v]] == graph.Free {
			w := successor[v]
			mate[v], mate[w] = w, v
			v = successor[w]
			size++
		}
	}
	for v, before := range predecessor {
		if before == graph.Free {
			pairUpFrom(int32(v))
		}
	}
	for v := range int32(len(mate)) {
		pairUpFrom(v)
	}
	return size
}
