package testkit

import (
	"math/bits"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
)

// RandomSets returns a hypergraph with a random range of sizes up to five. Its hyperedges may repeat.
func RandomSets(rng *rand.Rand, vertices, edges int) *graph.SetSystem {
	least, sizes := 1+rng.IntN(3), 1+rng.IntN(3)
	start, pins := []int32{0}, []int32{}
	for range edges {
		pins = append(pins, graph.Permutation(vertices, rng)[:min(least+rng.IntN(sizes), vertices)]...)
		start = append(start, int32(len(pins)))
	}
	return Must(graph.NewSetSystem(vertices, start, pins))
}

// BestPacking returns the greatest weight of disjoint hyperedges, by trying all that cover each vertex in turn.
// The hypergraph has at most 64 vertices.
func BestPacking[W int64 | float64](s *graph.SetSystem, weight func(e int32) W) W {
	masks := make([]uint64, s.NumEdges())
	var all uint64
	for e := range masks {
		for _, v := range s.Pins(int32(e)) {
			masks[e] |= 1 << v
		}
		all |= masks[e]
	}
	known := map[uint64]W{0: 0}
	var within func(free uint64) W
	within = func(free uint64) W {
		best, ok := known[free]
		if ok {
			return best
		}
		best = within(free & (free - 1))
		for _, e := range s.Incidence().Neighbors(int32(bits.TrailingZeros64(free))) {
			if masks[e]&^free == 0 {
				best = max(best, weight(e)+within(free&^masks[e]))
			}
		}
		known[free] = best
		return best
	}
	return within(all)
}
