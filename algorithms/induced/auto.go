// Package induced finds induced matchings: those in which no edge of the graph
// joins two matched edges. The value of one is the sum of the weights of its edges
// and of their ends; in a graph without weights, its size.
// It is for programs that choose a method themselves; package solve has the best one in one call.
//
// It has the integer programs and the Benders decomposition of Ahat (2016), and
// [Maximum], a combinatorial solver that is much faster than any of them.
package induced

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/bitset"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/graph"
)

// Maximum finds an induced matching of the greatest value. If the context ends
// first, it returns its error with the best matching so far and a valid bound.
//
// It applies reductions, and splits the rest at its cut vertices. A narrow component is solved by dynamic programming, and
// a small or dense one by branch and bound on so many threads. Any other gets local search and the bound of a linear relaxation,
// and may well never end by itself. The memory is linear in the graph, plus up to about 1 GiB for the tables of the dynamic program.
func Maximum(ctx context.Context, g *graph.Undirected, threads int, rng *rand.Rand) (graph.BoundedMatching, error) {
	r := reduce(g)
	ctx = watch.From(ctx).Plus(Value(g, r.taken)).In(ctx)
	found, err := anytime.Solve(ctx, g, r.live, r.gain, newProblem(rng), r.taken, threads, rng)
	return graph.BoundedMatching{Matching: r.taken, Bound: Value(g, r.taken) + (found.Bound - found.Value), Nodes: found.Nodes}, err
}

func newProblem(rng *rand.Rand) anytime.Problem {
	return anytime.Problem{
		NewPart: func(g *graph.Undirected, gain []float64) anytime.Part {
			return &part{newAnnealer(g, gain, rng), g, gain}
		},
		Rules: rules{}, Relax: relax, NewSurroundings: newSurroundings,
	}
}

// gainOf returns what an edge adds to the value of a matching.
func gainOf(g *graph.Undirected, e graph.Edge) float64 {
	return g.EdgeWeight(e.U, e.V) + (g.VertexWeight(e.U) + g.VertexWeight(e.V))
}

// Value returns the total weight of a matching's edges and of their ends. In a graph without weights, that is its size.
func Value(g *graph.Undirected, m *graph.Matching) (value float64) {
	for v, w := range m.Mate {
		if int(w) > v {
			value += gainOf(g, graph.Edge{U: int32(v), V: w})
		}
	}
	return value
}

// A part is a component. An edge with a gain of 0 is never matched, but still keeps others apart.
type part struct {
	*anytime.Annealer
	g    *graph.Undirected
	gain []float64
}

// Bound covers the edges with cliques, as the search does, but on the lists.
func (p *part) Bound() (bound float64) {
	lists := p.g.Adjacency()
	covered := make([]bool, lists.Len())
	var clique []int32
	edges := sortedEdges(p.g, p.gain, func(gain float64, _ int32) float64 { return gain })
	for _, e := range edges {
		if covered[e.U] || covered[e.V] {
			continue
		}
		bound += p.gain[lists.Entry(e.U, e.V)] // No edge that is left gains more.
		if lists.Degree(e.V) < lists.Degree(e.U) {
			e.U, e.V = e.V, e.U
		}
		clique = append(clique[:0], e.U, e.V)
		covered[e.U], covered[e.V] = true, true
		for _, w := range lists.Neighbors(e.U) {
			if !covered[w] && joinsAll(lists, w, clique[1:]) {
				clique, covered[w] = append(clique, w), true
			}
		}
	}
	return bound
}

func (p *part) NewSearch() anytime.Search {
	return bitset.Narrowest(p.g.NumVertices(),
		newSearch[[1]uint64], newSearch[[2]uint64], newSearch[[4]uint64], newSearch[[bitset.Max / 64]uint64])(p.g, p.gain)
}
