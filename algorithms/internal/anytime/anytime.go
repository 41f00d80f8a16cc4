// Package anytime drives the exact solvers of hard matching problems, so that they
// have a good matching and a valid bound whenever they are stopped.
//
// It splits a graph into components, and works on the open ones in rounds of doubling
// effort: local search, then branch and bound. Effort is counted and not timed, so
// with one thread a run that ends by itself is repeatable.
package anytime

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/bitset"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A Part is a problem on a connected graph.
type Part interface {
	// Bound returns one that takes about linear time.
	Bound() float64
	// Improve tries so many moves of a local search, and offers what it finds. With none, it is greedy.
	Improve(moves int, best *Best, meter *work.Meter)
	// NewSearch returns a search for one thread. The graph has at most bitset.Max vertices.
	NewSearch() Search
}

// A Search explores the matchings that have the given edge, and no vertex below its smaller end.
type Search func(first graph.Edge, c *Control)

// A Result is what is known beside the matching.
type Result struct {
	// Value is that of the edges which were added to the matching, and Bound is one on what could have been.
	Value, Bound float64
	Nodes        int64
}

// Solve adds to m a best matching of the live vertices of g. The gain of an edge
// stands at both its entries; nil is 1 for each edge.
func Solve(ctx context.Context, g *graph.Undirected, live []bool, gain []float64, newPart func(g *graph.Undirected, gain []float64) Part, m *graph.Matching, threads int) (Result, error) {
	const firstSweeps, nodesPerMove = 2, 8
	threads = max(threads, 1)
	meter := work.NewMeter(ctx)
	ended := func() bool { return ctx.Err() != nil }
	var result Result
	var open []*component
	// advance gives a component a round, and reports whether that has closed it.
	advance := func(c *component, sweeps int) bool {
		moves := sweeps * c.graph.NumEdges()
		if c.best.Value() < c.bound && !ended() {
			c.part.Improve(moves, &c.best, meter)
		}
		if c.best.Value() < c.bound && c.graph.NumVertices() <= bitset.Max && !ended() {
			result.Nodes += c.search(ctx, int64(nodesPerMove*moves), threads)
		}
		if c.best.Value() < c.bound {
			return false
		}
		c.deliver(m, &result)
		return true
	}
	// Each component gets its greedy start even after the context has ended, so that none stays empty.
	for c := range components(g, live, gain) {
		c.part = newPart(c.graph, c.gain)
		c.bound = c.part.Bound()
		c.part.Improve(0, &c.best, meter)
		if small := c.graph.NumVertices() <= 32; !small || !advance(c, 1) {
			open = append(open, c)
		}
	}
	for sweeps := firstSweeps; len(open) > 0 && !ended(); sweeps *= 2 {
		open = slices.DeleteFunc(open, func(c *component) bool { return advance(c, sweeps) })
	}
	for _, c := range open {
		c.deliver(m, &result)
	}
	if len(open) > 0 {
		return result, ctx.Err()
	}
	return result, nil
}
