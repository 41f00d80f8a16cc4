package setpacking

import (
	"context"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Best improves m until it is proven optimal or the context ends, and returns a weight that no packing exceeds.
//
// It reduces the hypergraph by the rules of [KarpSipser] and by dominance. Each component of what is left gets rounds
// of doubling effort: the linear relaxation, a construction by belief propagation, three local searches, and branch and bound.
// It needs no outside solver.
func Best(ctx context.Context, s *graph.SetSystem, m *graph.HyperMatching, rng *rand.Rand) (bound float64, err error) {
	system, scale := hyper.Weighted(s)
	meter, progress := work.NewMeter(ctx), watch.From(ctx)
	first := hyper.NewPacking(system, m.Edges) // It is the answer if the reductions take all the time.
	first.AddInOrder(densestFirst(system), meter)
	progress.Objective(scale.Weight(keepHeavier(system, m, first.Edges())))
	kernel := hyper.NewKernel(system, meter)
	report := func(gain, bound int64) {
		progress.Objective(scale.Weight(kernel.Secured + gain))
		progress.Bound(scale.Weight(kernel.Secured + bound))
	}
	method := func(c *hyper.Component) func(int) {
		return func(round int) { improve(c, round, rng) }
	}
	found, most := hyper.Solve(ctx, kernel.System, method, report)
	most += kernel.Secured
	if keepHeavier(system, m, kernel.Lift(found)) < most {
		err = ctx.Err()
	}
	return scale.Weight(most), err
}

// densestFirst orders the hyperedges by their falling gains for each pin.
func densestFirst(s hyper.System) []int32 {
	order, costs := make([]int, s.NumEdges()), make([]float64, s.NumEdges())
	for e := range int32(len(costs)) {
		costs[e] = -float64(s.Gain(e)) / float64(len(s.Pins(e)))
	}
	floats.Argsort(costs, order)
	edges := make([]int32, len(order))
	for i, e := range order {
		edges[i] = int32(e)
	}
	return edges
}

// improve gives a component its round. Belief propagation does most on random hypergraphs, and annealing and windows on structured ones.
func improve(c *hyper.Component, round int, rng *rand.Rand) {
	passes := 32 << min(round, 20)
	effort := int64(passes) * int64(c.Size())
	c.Relax(passes)
	c.Decimate(passes)
	c.Walk(effort, rng)
	c.Anneal(passes, rng)
	c.Windows(8*effort, rng)
	c.Search(8 * effort)
}

// keepHeavier makes the hyperedges the packing, unless they are lighter. It returns the gain of the packing.
func keepHeavier(s hyper.System, m *graph.HyperMatching, edges []int32) int64 {
	if s.GainOf(edges) < s.GainOf(m.Edges) {
		edges = m.Edges
	}
	m.Edges = hyper.NewPacking(s, edges).Edges() // That drops those whose weight is not positive.
	return s.GainOf(m.Edges)
}
