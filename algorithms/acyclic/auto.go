// Package acyclic finds acyclic matchings: those whose matched vertices induce a forest.
// It is for programs that choose a method themselves; package solve has the best one in one call.
//
// It has the integer programs and the heuristics of Çelebi (2022), and [Maximum],
// a combinatorial solver that is much faster than the programs.
package acyclic

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/bitset"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/graph"
)

// Maximum finds a largest acyclic matching. If the context ends first, it returns
// its error with the best matching so far and a valid bound.
//
// It matches the trees that hang from the graph, shortens chains, and splits the rest at its cut vertices. A narrow component is
// solved by dynamic programming, and a small or dense one by branch and bound on so many threads. Any other gets local search
// and the bound of a linear relaxation, and may well never end by itself. The memory is linear in the graph, plus up to about
// 1 GiB for the tables of the dynamic program.
func Maximum(ctx context.Context, g *graph.Undirected, threads int, rng *rand.Rand) (graph.BoundedMatching, error) {
	m := graph.NewMatching(g)
	live := matchHangingTrees(g, m)
	short, shortcuts := shortenChains(g, live)
	taken := float64(m.Size() + len(shortcuts))
	ctx = watch.From(ctx).Plus(taken).In(ctx)
	found, err := anytime.Solve(ctx, short, live, nil, newProblem(ctx, rng), m, threads, rng)
	expandShortcuts(shortcuts, m)
	return graph.BoundedMatching{Matching: m, Bound: taken + found.Bound, Nodes: found.Nodes}, err
}

func newProblem(ctx context.Context, rng *rand.Rand) anytime.Problem {
	return anytime.Problem{
		NewPart: func(g *graph.Undirected, _ []float64) anytime.Part { return &part{newAnnealer(g, rng), g, ctx} },
		Rules:   rules{}, Relax: relax, NewSurroundings: newSurroundings,
	}
}

// matchHangingTrees matches each leaf whose neighbour is on no cycle, which costs
// nothing, and returns which vertices are left.
func matchHangingTrees(g *graph.Undirected, m *graph.Matching) (live []bool) {
	lists := g.Adjacency()
	live = slices.Repeat([]bool{true}, g.NumVertices())
	// Peeling leaves visits a tree from the bottom up. A vertex's count and XOR are of the neighbours not yet peeled.
	count, xor, waiting := make([]int32, len(live)), make([]int32, len(live)), slices.Repeat([]int32{graph.Free}, len(live))
	for _, e := range lists.Entries() {
		count[e.U], xor[e.U] = count[e.U]+1, xor[e.U]^e.V
	}
	var queue []int32
	for v, c := range count {
		if c == 1 {
			queue = append(queue, int32(v))
		}
	}
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		if child := waiting[v]; child != graph.Free {
			m.Match(v, child)
			live[v], live[child] = false, false
		}
		if count[v] == 0 {
			continue
		}
		parent := xor[v]
		if live[v] && waiting[parent] == graph.Free {
			waiting[parent] = v
		} else {
			live[v] = false // One free leaf is all that the parent can use.
		}
		count[parent], xor[parent] = count[parent]-1, xor[parent]^v
		if count[parent] == 1 {
			queue = append(queue, parent)
		}
	}
	return live
}

// A part is a component.
type part struct {
	*anytime.Annealer
	g   *graph.Undirected
	ctx context.Context
}

// Bound is the smaller of two: a maximum matching, and half of the vertices that can
// stay when the cycles are broken. Removing a vertex of degree d breaks at most d−1
// of the m−n+1 independent ones.
func (p *part) Bound() float64 {
	n := p.g.NumVertices()
	degrees := make([]int, n)
	for v := range degrees {
		degrees[v] = int(p.g.Adjacency().Degree(int32(v)))
	}
	slices.Sort(degrees)
	for cycles := p.g.NumEdges() - n + 1; cycles > 0; n-- {
		cycles -= degrees[n-1] - 1
	}
	bound, m := n/2, graph.NewMatching(p.g)
	if _, err := general.Maximum(p.ctx, p.g, m, 1); err == nil {
		bound = min(bound, m.Size())
	}
	return float64(bound)
}

func (p *part) NewSearch() anytime.Search {
	return bitset.Narrowest(p.g.NumVertices(),
		newSearch[[1]uint64], newSearch[[2]uint64], newSearch[[4]uint64], newSearch[[bitset.Max / 64]uint64])(p.g)
}
