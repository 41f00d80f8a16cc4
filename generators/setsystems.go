package generators

import (
	"cmp"
	"errors"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	setCount    = harness.Int("m", "hyperedges").Between(0, graph.MaxEntries)
	smallestSet = harness.Int("min", "the fewest vertices of a hyperedge").Default(2).Between(1, graph.MaxVertices)
	largestSet  = harness.Int("max", "the most vertices of a hyperedge").Default(5).Between(1, graph.MaxVertices)
	setSpan     = harness.Int("span", "each hyperedge lies among so many consecutive vertices of a ring, if not among all").
			Optional().Between(1, graph.MaxVertices)
)

// RandomSets returns m independent hyperedges on n vertices, each with a uniform size from smallest to largest and then
// with uniform vertices. Each lies among span consecutive vertices of a ring, so a span of n leaves it unconfined.
func RandomSets(n, m, smallest, largest, span int, rng *rand.Rand) (*graph.SetSystem, error) {
	if err := checkRandomSets(n, m, smallest, largest, span); err != nil {
		return nil, err
	}
	offsets := graph.Permutation(span, rng)
	start := make([]int32, 1, m+1)
	var pins []int32
	for range m {
		first := rng.IntN(n)
		for i := range smallest + rng.IntN(largest-smallest+1) { // The first steps of a shuffle draw without repeats.
			j := i + rng.IntN(span-i)
			offsets[i], offsets[j] = offsets[j], offsets[i]
			pins = append(pins, int32((first+int(offsets[i]))%n))
		}
		start = append(start, int32(len(pins)))
	}
	return graph.NewSetSystem(n, start, pins)
}

func checkRandomSets(n, m, smallest, largest, span int) error {
	if smallest > largest || largest > span || span > n {
		return errors.New("min, max, span and n must not fall, in this order")
	}
	return cmp.Or(inRange("n", n, vertexCount), inRange("m", m, setCount), inRange("smallest", smallest, smallestSet),
		fits(float64(m)*float64(largest)))
}

func randomSets() harness.Plugin {
	spanIn := func(args harness.Args) int { return cmp.Or(setSpan.In(args), vertexCount.In(args)) }
	return harness.Generator[*graph.SetSystem]{
		Name: "random-sets", Params: harness.Params{vertexCount, setCount, smallestSet, largestSet, setSpan},
		Doc: "Independent hyperedges, each with a uniform size and then with uniform vertices.",
		Validate: func(args harness.Args) error {
			return checkRandomSets(vertexCount.In(args), setCount.In(args), smallestSet.In(args), largestSet.In(args), spanIn(args))
		},
		Generate: func(args harness.Args, rng *rand.Rand) (*graph.SetSystem, error) {
			return RandomSets(vertexCount.In(args), setCount.In(args), smallestSet.In(args), largestSet.In(args), spanIn(args), rng)
		},
	}
}
