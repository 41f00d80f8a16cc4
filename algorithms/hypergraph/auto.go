package hypergraph

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/graph"
)

// Best improves m until it is proven maximum or the context ends, and returns a size that no matching exceeds.
//
// It applies the rules of [KarpSipser], and starts each component of the kernel with [KarpSipserMinDegree]. Then come rounds
// of doubling effort: a construction by belief propagation, a local search with plateau moves from the best so far, the linear
// relaxation, and two exhaustive searches, which close small cases. It never builds the line graph.
func Best(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, rng *rand.Rand) (bound int, err error) {
	r := newReducer(ctx, h, nil, 2)
	r.Reduce()
	kernel, edgeOf := r.kernel()
	whole, progress := hyper.Unweighted(kernel), watch.From(ctx)
	// The bounds of the components come one by one, and this one holds from the start.
	ceiling := int64(smallestPart(kernel))
	report := func(size, bound int64) {
		progress.Objective(float64(r.Secured + size))
		progress.Bound(float64(r.Secured + min(bound, ceiling)))
	}
	method := func(c *hyper.Component) func(int) {
		part := component{c, kernel, rng}
		if c.SetSystem != whole.SetSystem {
			part.h = asTensor(c.SetSystem)
		}
		part.start(ctx)
		return part.improve
	}
	found, most := hyper.Solve(ctx, whole, method, report)
	for i, e := range found {
		found[i] = edgeOf(e)
	}
	keepLarger(m, r.Recover(found))
	bound = int(r.Secured + min(most, ceiling))
	if len(m.Edges) == bound {
		return bound, nil
	}
	return bound, ctx.Err()
}

// asTensor finds the parts of a tensor's component, which has no isolated vertices. The hyperedges keep their numbers.
func asTensor(s *graph.SetSystem) *graph.Hypergraph {
	starts := slices.Clone(s.Pins(0))
	indices, d := slices.Clone(s.AllPins()), len(starts)
	for i, v := range indices {
		starts[i%d] = min(starts[i%d], v)
	}
	for i := range indices {
		indices[i] -= starts[i%d]
	}
	starts = append(starts, int32(s.NumVertices()))
	sizes := make([]int, d)
	for part := range sizes {
		sizes[part] = int(starts[part+1] - starts[part])
	}
	h, _ := graph.NewHypergraph(sizes, indices) // It is a part of a valid one.
	return h
}

// A component is one of the kernel, together with the same hyperedges as a tensor.
type component struct {
	*hyper.Component
	h   *graph.Hypergraph
	rng *rand.Rand
}

func (c component) start(ctx context.Context) {
	c.Prove(int64(smallestPart(c.h)))
	if c.IsOpen() {
		var built graph.HyperMatching
		_, _ = KarpSipserMinDegree(ctx, c.h, &built) // The rounds see the context's end.
		c.Offer(built.Edges)
	}
	if c.IsOpen() {
		c.Prove(int64(projectionBound(ctx, c.h)))
	}
}

func (c component) improve(round int) {
	const firstTurns, firstPasses = 50, 64
	passes := firstPasses << min(round, 20)
	effort := int64(passes) * int64(c.Size())
	c.Decimate(firstTurns << min(round, 10))
	c.Walk(effort, c.rng)
	c.Relax(passes)
	c.cover(effort)
	c.Search(effort / 4) // Its work is slower than it counts, and on a tensor it is the least likely to help.
}

// cover looks for a matching with one more hyperedge, again and again, until there is none or an attempt takes more than the effort.
func (c component) cover(effort int64) {
	const hopeless = 100 // hyperedges in the matching
	for complete := true; complete && c.IsOpen() && len(c.Best()) < hopeless; {
		var largest []int32
		size := len(c.Best())
		largest, complete = searchFor(c.h, size+1, effort, c.Meter)
		if complete && len(largest) <= size {
			c.Prove(int64(size))
		}
		c.Offer(largest)
	}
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
