// Package acyclic finds acyclic matchings: those whose matched vertices induce a forest.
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
// It matches the trees that hang from the graph, and then works on each component by
// simulated annealing and, up to 1024 vertices, by branch and bound on so many
// threads. On a larger component it may well never end by itself. Its memory is
// linear in the graph.
func Maximum(ctx context.Context, g *graph.Undirected, threads int, rng *rand.Rand) (graph.BoundedMatching, error) {
	m := graph.NewMatching(g)
	live := matchHangingTrees(g, m)
	ctx = watch.From(ctx).Plus(float64(m.Size())).In(ctx)
	found, err := anytime.Solve(ctx, g, live, nil, func(g *graph.Undirected, _ []float64) anytime.Part {
		return &part{newAnnealer(g, rng), g, ctx}
	}, m, threads)
	return graph.BoundedMatching{Matching: m, Bound: float64(m.Size()) + found.Bound - found.Value, Nodes: found.Nodes}, err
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
