package generators

import (
	"errors"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func randomSets() harness.Plugin {
	count := harness.Int("m", "hyperedges").Between(0, graph.MaxEntries)
	smallest := harness.Int("min", "the fewest vertices of a hyperedge").Default(2).Between(1, graph.MaxVertices)
	largest := harness.Int("max", "the most vertices of a hyperedge").Default(5).Between(1, graph.MaxVertices)
	span := harness.Int("span", "each hyperedge lies among so many consecutive vertices of a ring, if not among all").
		Optional().Between(1, graph.MaxVertices)
	spanIn := func(args harness.Args) int {
		if span.IsSet(args) {
			return span.In(args)
		}
		return vertexCount.In(args)
	}
	return harness.Generator[*graph.SetSystem]{
		Name: "random-sets", Params: harness.Params{vertexCount, count, smallest, largest, span},
		Doc: "Independent hyperedges, each with a uniform size and then with uniform vertices.",
		Validate: func(args harness.Args) error {
			if smallest.In(args) > largest.In(args) || largest.In(args) > spanIn(args) || spanIn(args) > vertexCount.In(args) {
				return errors.New("min, max, span and n must not fall, in this order")
			}
			return fits(float64(count.In(args)) * float64(largest.In(args)))
		},
		Generate: func(args harness.Args, rng *rand.Rand) (*graph.SetSystem, error) {
			n, width := vertexCount.In(args), spanIn(args)
			least, sizes := smallest.In(args), largest.In(args)-smallest.In(args)+1
			offsets := graph.Permutation(width, rng)
			start := make([]int32, 1, count.In(args)+1)
			var pins []int32
			for range count.In(args) {
				first := rng.IntN(n)
				for i := range least + rng.IntN(sizes) { // The first steps of a shuffle draw without repeats.
					j := i + rng.IntN(width-i)
					offsets[i], offsets[j] = offsets[j], offsets[i]
					pins = append(pins, int32((first+int(offsets[i]))%n))
				}
				start = append(start, int32(len(pins)))
			}
			return graph.NewSetSystem(n, start, pins)
		},
	}
}
