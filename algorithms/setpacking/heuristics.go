// Package setpacking finds disjoint hyperedges of any hypergraph, with the greatest weight.
// It is for programs that choose a method themselves; package solve has the best one in one call.
//
// It carries the heuristics of Panagiotas (2020, chapter 4) over from tensors, and has an integer program and [Best].
// Every function takes a packing, which may be empty, and improves it in place. None takes a hyperedge whose weight is not positive.
// When the context ends, a function returns its error and leaves a valid packing, no lighter than the one it got.
package setpacking

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Stats counts the decisions of a run.
type Stats struct {
	Rule1, Rule2 int
	// Chosen counts the decisions that were made when no rule applied.
	Chosen int
}

// Greedy adds the hyperedges that fit: the heaviest first, and equal ones in a random order.
// Without weights that is GreedyH (Panagiotas 2020, section 4.1.1).
func Greedy(ctx context.Context, s *graph.SetSystem, m *graph.HyperMatching, rng *rand.Rand) error {
	system, _ := hyper.Weighted(s)
	p, meter := hyper.NewPacking(system, m.Edges), work.NewMeter(ctx)
	p.AddInOrder(heaviestFirst(system, rng), meter)
	m.Edges = p.Edges()
	return meter.Err()
}

func heaviestFirst(s hyper.System, rng *rand.Rand) []int32 {
	order := graph.Permutation(s.NumEdges(), rng)
	if s.Gains != nil {
		slices.SortStableFunc(order, func(e, f int32) int { return cmp.Compare(s.Gains[f], s.Gains[e]) })
	}
	return order
}

// KarpSipser applies Rule 1 or, if rules is 2, both rules, and takes the next hyperedge of [Greedy] when they do not apply
// (after Panagiotas 2020, section 4.1.2). It first drops each vertex whose hyperedges all share another vertex too.
//
// Rule 1 takes a hyperedge that shares one vertex at most. If a heavier one has that vertex, the others there lose its weight
// instead, and it is added at the end if the vertex stays free. Rule 2 is for two hyperedges that alone share some vertex,
// and of which each has only one vertex that a third has: they go, and those two vertices merge.
// It needs their weights to be equal, and the greatest at those vertices.
func KarpSipser(ctx context.Context, s *graph.SetSystem, m *graph.HyperMatching, rules int, rng *rand.Rand) (Stats, error) {
	system, _ := hyper.Weighted(s)
	meter, chosen := work.NewMeter(ctx), hyper.Rule1
	if rules == 2 {
		chosen = hyper.Both
	}
	r := hyper.NewReducer(system.WithoutNeedlessVertices(meter), m.Edges, chosen, meter)
	m.Edges = r.Run(r.InOrder(func() []int32 { return heaviestFirst(r.System, rng) }))
	return Stats(r.Stats), meter.Err()
}

// LocalSearch makes m maximal, and then swaps while that adds weight: one hyperedge for two or more (Hurkens and Schrijver 1989;
// Panagiotas 2020, section 4.1.6), or any for a single one that outweighs them. It returns the number of swaps.
func LocalSearch(ctx context.Context, s *graph.SetSystem, m *graph.HyperMatching) (swaps int, err error) {
	system, _ := hyper.Weighted(s)
	p, meter := hyper.NewPacking(system, m.Edges), work.NewMeter(ctx)
	swaps = p.LocalSearch(meter)
	m.Edges = p.Edges()
	return swaps, meter.Err()
}
