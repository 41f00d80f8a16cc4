package generators

import (
	"cmp"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	hubSize    = harness.Int("n", "rows and columns").Between(1, graph.MaxVertices)
	copyCount  = harness.Int("copies", "identical components, 2k in the thesis").Default(2).Between(1, graph.MaxVertices)
	blockCount = harness.Int("blocks", "2×2 blocks in each component").Between(1, graph.MaxVertices)
)

// Hubs returns the n×n matrix with a diagonal and a full first row and column (Panagiotas 2020, Figure 2.1).
// The plain merge of Karp and Sipser's Rule 2 takes quadratic time on it.
func Hubs(n int) (*graph.Bipartite, error) {
	if err := inRange("n", n, hubSize); err != nil {
		return nil, err
	}
	return arrows(1, n-1, 1)
}

// HubBlocks returns a matrix of identical components, each with so many 2×2 blocks around a full row and column
// (Panagiotas 2020, Figure 2.2). It is the worst case of the cached and the component merges of Rule 2.
func HubBlocks(copies, blocks int) (*graph.Bipartite, error) {
	if err := checkHubBlocks(copies, blocks); err != nil {
		return nil, err
	}
	return arrows(copies, blocks, 2)
}

func checkHubBlocks(copies, blocks int) error {
	return cmp.Or(inRange("copies", copies, copyCount), inRange("blocks", blocks, blockCount), fewEnough(copies*(2*blocks+1), "rows"))
}

func hubs() []harness.Plugin {
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "hubs", Cite: "Panagiotas 2020, Figure 2.1", Params: harness.Params{hubSize},
			Doc: "A diagonal with a full first row and column: the plain merge of Rule 2 is quadratic on it.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return Hubs(hubSize.In(args))
			},
		},
		bipartiteGenerator{
			Name:   "hub-blocks",
			Cite:   "Panagiotas 2020, Figure 2.2",
			Params: harness.Params{copyCount, blockCount},
			Doc: "Components of 2×2 blocks around two hubs: the worst case of the cached and the component merges, " +
				"if no decision hits a hub.",
			Validate: func(args harness.Args) error { return checkHubBlocks(copyCount.In(args), blockCount.In(args)) },
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return HubBlocks(copyCount.In(args), blockCount.In(args))
			},
		},
	}
}

// arrows returns copies of a matrix with a full first row and column, and full blocks along the rest of its diagonal.
func arrows(copies, blocks, blockSize int) (*graph.Bipartite, error) {
	size := 1 + blocks*blockSize
	return fromSpans(copies*size, func(row int) []span {
		hub := row - row%size
		if row == hub {
			return []span{{hub, hub + size}}
		}
		block := row - (row-hub-1)%blockSize
		return []span{{hub, hub + 1}, {block, block + blockSize}}
	})
}
