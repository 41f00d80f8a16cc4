package primaldual

import (
	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// isWorthRenumbering is false if only some vertices are optional, since their numbers say which.
func (g Graph) isWorthRenumbering() bool {
	const large = 1 << 15
	return g.Len() >= large && !g.isMixed() && g.IsScattered() && csr.GrowsSlowly([2]csr.Lists{g.Lists, g.Lists})
}

func (g Graph) isMixed() bool { return 0 < g.FirstOptional && int(g.FirstOptional) < g.Len() }

// renumbered gives the gains to lists that have the same entries in the same order, under new numbers.
func (g Graph) renumbered(lists csr.Lists, former []int32) Graph {
	gains := huge.Make[int64](len(g.Gains))
	for v, old := range former {
		copy(gains[lists.Start[v]:], g.Gains[g.Start[old]:g.Start[old+1]])
	}
	return Graph{lists, gains, g.FirstOptional}
}

// restored returns the result under the vertices' former numbers.
func (r Result) restored(former []int32) Result {
	old := r
	old.Mate = make([]int32, len(former))
	old.Duals.Potentials = make([]int64, len(former))
	old.Duals.Innermost = make([]int32, len(former))
	for v, was := range former {
		old.Mate[was] = graph.Free
		if r.Mate[v] != graph.Free {
			old.Mate[was] = former[r.Mate[v]]
		}
		old.Duals.Potentials[was] = r.Duals.Potentials[v]
		old.Duals.Innermost[was] = r.Duals.Innermost[v]
	}
	return old
}
