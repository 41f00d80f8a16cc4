package hypergraph

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Best improves m until it is proven maximum or the context ends, and returns a size that no matching exceeds.
//
// It applies the rules of [KarpSipser], and starts the kernel with [KarpSipserMinDegree]. Then come rounds
// of doubling effort: a construction by belief propagation, a local search with plateau moves from the best
// so far, and an exhaustive search, which closes small cases. It never builds the line graph: its memory is linear.
func Best(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, rng *rand.Rand) (bound int, err error) {
	r := newReducer(ctx, h, nil, 2)
	r.reduce()
	kernel, edgeOf := r.kernel()
	var found graph.HyperMatching
	reduced := r.stats.Rule1 + r.stats.Rule2
	bound = reduced + improve(watch.From(ctx).Plus(float64(reduced)).In(ctx), kernel, &found, rng)
	for _, e := range found.Edges {
		r.taken = append(r.taken, edgeOf(e))
	}
	keepLarger(m, r.recover(r.taken))
	if len(m.Edges) == bound {
		return bound, nil
	}
	return bound, ctx.Err()
}

// kernel returns what is left as a hypergraph, and the way from its hyperedges to the reducer's.
func (r *reducer) kernel() (*graph.Hypergraph, func(int32) int32) {
	if r.living == r.h.NumEdges() {
		return r.h, func(e int32) int32 { return e }
	}
	live, indices := make([]int32, 0, r.living), make([]int32, 0, r.living*r.d)
	for e, alive := range r.alive {
		if alive {
			live = append(live, int32(e))
		}
	}
	slices.SortFunc(live, func(e, f int32) int { return slices.Compare(r.pinsOf(e), r.pinsOf(f)) }) // the kernel's own order
	for _, e := range live {
		for part, v := range r.pinsOf(e) {
			from, _ := r.h.Part(part)
			indices = append(indices, v-from)
		}
	}
	kernel, _ := graph.NewHypergraph(r.h.Sizes(), indices) // It has the shape of a valid one.
	return kernel, func(e int32) int32 { return live[e] }
}

// improve fills an empty matching, and returns a bound.
func improve(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, rng *rand.Rand) (bound int) {
	// A first-fit matching comes first, so that there is one however soon the context ends.
	p, meter := newPacking(h, nil), work.NewMeter(ctx)
	p.makeMaximal()
	m.Edges, bound = p.edges(), smallestPart(h)
	progress := watch.From(ctx)
	// open is asked after each method, so it also reports what that has found.
	open := func() bool {
		progress.Objective(float64(len(m.Edges)))
		progress.Bound(float64(bound))
		return len(m.Edges) < bound && ctx.Err() == nil
	}
	if open() {
		var built graph.HyperMatching
		_, _ = KarpSipserMinDegree(ctx, h, &built) // The loop below sees the context's end.
		keepLarger(m, built.Edges)
	}
	if open() {
		bound = min(bound, projectionBound(ctx, h))
	}
	const firstTurns, firstPasses = 50, 64
	pass := int64(len(h.AllPins()) + h.NumVertices())
	for round := 0; open(); round++ {
		effort := firstPasses * pass << min(round, 20)
		keepLarger(m, decimate(h, firstTurns<<min(round, 10), meter).edges())
		if open() {
			walk := newWalk(newPacking(h, m.Edges), rng, meter)
			walk.watch = progress
			keepLarger(m, walk.anneal(effort, len(m.Edges), bound))
		}
		const hopeless = 100 // hyperedges in the matching, for an exhaustive search
		for open() && len(m.Edges) < hopeless {
			largest, complete := searchFor(h, len(m.Edges)+1, effort, meter)
			if complete && len(largest) <= len(m.Edges) {
				bound = len(m.Edges)
			}
			if keepLarger(m, largest); !complete {
				break
			}
		}
	}
	return bound
}

// projectionBound is the least maximum matching between two neighbouring parts.
func projectionBound(ctx context.Context, h *graph.Hypergraph) int {
	all, bound := allEdges(h), math.MaxInt
	for part := 0; part < h.Parts() && ctx.Err() == nil; part++ {
		g, _, _ := project(h, all, part, (part+1)%h.Parts()) // It is a part of a valid hypergraph.
		m := graph.NewBipartiteMatching(g)
		if _, err := bipartite.Maximum(ctx, g, m, 1); err == nil {
			bound = min(bound, m.Size())
		}
	}
	return bound
}
