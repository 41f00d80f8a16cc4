package generators

import (
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	familySize = harness.Int("n", "rows and columns, or vertices").Between(2, 65_000)
	fullLines  = harness.Int("t", "rows and columns of the block that are full across the matrix").AtLeast(0)
)

func families() []harness.Plugin {
	const jDoc = "Family 𝒥: a full block that no perfect matching uses, two diagonals that one does, and t full rows and columns."
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "family-i", Cite: "Panagiotas 2020, section 2.2.5.2", Params: harness.Params{familySize},
			Doc: "Family ℐ: an upper triangle with two more entries, which Rule 2 solves and Rule 1 does not.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return closedTriangle(familySize.In(args), 2)
			},
		},
		bipartiteGenerator{
			Name: "family-i-prime", Cite: "Panagiotas 2020, section 2.3.3.2", Params: harness.Params{familySize.Between(3, 65_000)},
			Doc: "Family ℐ′: family ℐ with four more entries, so that neither rule applies.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return closedTriangle(familySize.In(args), 3)
			},
		},
		bipartiteGenerator{
			Name: "family-j", Doc: jDoc, Cite: "Panagiotas 2020, section 2.3.3.2", Params: harness.Params{familySize, fullLines},
			Validate: checkFamilyJ,
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) { return familyJ(args) },
		},
		undirectedGenerator{
			Name: "family-j", Doc: jDoc, Cite: "Panagiotas 2020, section 3.2.2", Params: harness.Params{familySize, fullLines},
			Validate: checkFamilyJ,
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) {
				g, err := familyJ(args)
				if err != nil {
					return nil, err
				}
				return g.Undirected()
			},
		},
	}
}

// closedTriangle returns the upper triangle with its first and its last corner×corner block filled.
func closedTriangle(n, corner int) (*graph.Bipartite, error) {
	return fromSpans(n, func(row int) []span {
		if row < corner {
			return []span{{0, n}}
		}
		return []span{{min(row, n-corner), n}}
	})
}

func checkFamilyJ(args harness.Args) error {
	n, t := familySize.In(args), fullLines.In(args)
	if n%2 != 0 || t > n/2 {
		return fmt.Errorf("n must be even and t at most n/2, and they are %d and %d", n, t)
	}
	return fits(float64(n/2*(n/2) + t*n + n))
}

// familyJ takes the last t rows and columns of the block as the full ones. The
// thesis's text leaves that open; the scaling errors of its Table 3.2 agree with it.
func familyJ(args harness.Args) (*graph.Bipartite, error) {
	n := familySize.In(args)
	half, thin := n/2, n/2-fullLines.In(args)
	return fromSpans(n, func(row int) []span {
		switch {
		case row < thin:
			return []span{{0, half}, {half + row, half + row + 1}}
		case row < half:
			return []span{{0, n}}
		case row < half+thin:
			return []span{{row - half, row - half + 1}, {thin, half}}
		default:
			return []span{{thin, half}}
		}
	})
}
