// Package hypergraph finds matchings in d-partite, d-uniform hypergraphs.
// It is for programs that choose a method themselves; package solve has the best one in one call.
//
// It has the heuristics of Panagiotas (2020, chapter 4), two exact methods, and [Best],
// which finds larger matchings than any of those heuristics. Every function takes a
// matching, which may be empty, and improves it in place. When the context ends, it
// returns its error and leaves a valid matching, no smaller than the one it got.
package hypergraph

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/setpacking"
	"github.com/matchbench/matchbench/graph"
)

// Stats counts the decisions of a run. Each of them adds one hyperedge to the matching.
type Stats struct {
	Rule1, Rule2 int
	// Chosen counts the decisions that were made when no rule applied.
	Chosen int
}

// Greedy adds the hyperedges that fit, in a random order (Panagiotas 2020, section 4.1.1).
func Greedy(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, rng *rand.Rand) error {
	return setpacking.Greedy(ctx, h.SetSystem(), m, rng)
}

// KarpSipser applies Rule 1 or, if rules is 2, both rules, and takes a random
// hyperedge when they do not apply (Panagiotas 2020, section 4.1.2).
//
// Rule 1 takes a hyperedge in which all vertices but one have degree one. Rule 2 is for two
// hyperedges that alone touch their vertices in all parts but one: they go, and their two
// vertices in that part merge. If those are the same vertex, the thesis keeps it, which
// would let it be matched twice; here one of the two hyperedges is taken.
func KarpSipser(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, rules int, rng *rand.Rand) (Stats, error) {
	r := newReducer(ctx, h, m.Edges, rules)
	return r.run(m, r.InOrder(func() []int32 { return graph.Permutation(h.NumEdges(), rng) }))
}

// KarpSipserScaling extends m by both rules of [KarpSipser]. For each decision it scales what is
// left by so many iterations and takes the largest entry (Panagiotas 2020, Algorithm 4.1).
// It takes O(n·m·d·iterations) time.
func KarpSipserScaling(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, iterations int) (Stats, error) {
	r := newReducer(ctx, h, m.Edges, 2)
	s := newScaler(r)
	return r.run(m, func() int32 { return s.largest(iterations) })
}

// KarpSipserMinDegree extends m by both rules of [KarpSipser]. When neither applies, it takes the hyperedge with
// the least product of degrees (Panagiotas 2020, section 4.1.4).
func KarpSipserMinDegree(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching) (Stats, error) {
	r := newReducer(ctx, h, m.Edges, 2)
	return r.run(m, newMinDegree(r).least)
}
