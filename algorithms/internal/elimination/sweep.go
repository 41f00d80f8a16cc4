package elimination

import (
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Sweep returns an order that crosses the graph behind one narrow frontier, so that its tree is close to a path.
// It is the best of some calls of sweepFrom, or nil if none keeps the frontier within maxWidth.
func Sweep(lists graph.Adjacency, maxWidth int, rng *rand.Rand, meter *work.Meter) (best []int32) {
	const tries = 24
	least, first := 0.0, int32(0)
	for try := 0; try < tries && !meter.Stopped(); try++ {
		order, cost := sweepFrom(lists, first, maxWidth, meter)
		if order != nil && (best == nil || cost < least) {
			best, least = order, cost
		}
		// Where one sweep ends is a far corner of the graph, and so a good place to start the next.
		first = rng.Int32N(int32(lists.Len()))
		if order != nil && try%2 == 0 {
			first = order[len(order)-1]
		}
	}
	return best
}

// sweepFrom always takes the vertex that adds least to the frontier, and of those the one that
// has been near it for longest. The cost is the sum of the cubes of the frontier's sizes.
// The order is nil if the frontier grows beyond maxWidth.
func sweepFrom(lists graph.Adjacency, first int32, maxWidth int, meter *work.Meter) (order []int32, cost float64) {
	const unseen, inFrontier, done = 0, 1, 2
	n := lists.Len()
	state, growth, since := make([]int8, n), make([]int32, n), make([]int32, n)
	for v := range growth {
		growth[v] = lists.Degree(int32(v))
	}
	var candidates heap.Heap[float64]
	clock, width := int32(0), 0
	improve := func(v int32) {
		if since[v] == 0 {
			clock++
			since[v] = clock
		}
		growth[v]--
		if state[v] != done {
			candidates.Set(v, float64(growth[v])*float64(n+1)+float64(since[v]))
		}
	}
	see := func(v int32) {
		meter.Add(int(lists.Degree(v)))
		for _, w := range lists.Neighbors(v) {
			improve(w)
		}
	}
	for v := first; len(order) < n; {
		if candidates.Len() > 0 {
			v = candidates.Pop()
		} else if state[v] == done { // The next component starts.
			v = int32(slices.Index(state, unseen))
		}
		was := state[v]
		state[v] = done
		if was == inFrontier {
			width--
		} else {
			see(v)
		}
		for _, w := range lists.Neighbors(v) {
			if state[w] == unseen {
				state[w] = inFrontier
				width++
				improve(w)
				see(w)
			}
		}
		if width > maxWidth {
			return nil, 0
		}
		order, cost = append(order, v), cost+float64(width*width*width)
	}
	return order, cost
}
