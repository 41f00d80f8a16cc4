package generators

import (
	"cmp"
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	familySize = harness.Int("n", "rows and columns, or vertices").Between(2, 65_000)
	primeSize  = familySize.Between(3, 65_000)
	fullLines  = harness.Int("t", "rows and columns of the block that are full across the matrix").AtLeast(0)
)

func families() []harness.Plugin {
	const jDoc = "Family 𝒥: a full block that no perfect matching uses, two diagonals that one does, and t full rows and columns."
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "family-i", Cite: "Panagiotas 2020, section 2.2.5.2", Params: harness.Params{familySize},
			Doc: "Family ℐ: an upper triangle with two more entries, which Rule 2 solves and Rule 1 does not.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return FamilyI(familySize.In(args))
			},
		},
		bipartiteGenerator{
			Name: "family-i-prime", Cite: "Panagiotas 2020, section 2.3.3.2", Params: harness.Params{primeSize},
			Doc: "Family ℐ′: family ℐ with four more entries, so that neither rule applies.",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) {
				return FamilyIPrime(familySize.In(args))
			},
		},
		bipartiteGenerator{
			Name: "family-j", Doc: jDoc, Cite: "Panagiotas 2020, section 2.3.3.2", Params: harness.Params{familySize, fullLines},
			Validate: func(args harness.Args) error { return checkFamilyJ(familyJArgs(args)) },
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Bipartite, error) { return FamilyJ(familyJArgs(args)) },
		},
		undirectedGenerator{
			Name: "family-j", Doc: jDoc, Cite: "Panagiotas 2020, section 3.2.2", Params: harness.Params{familySize, fullLines},
			Validate: func(args harness.Args) error { return checkFamilyJ(familyJArgs(args)) },
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) {
				g, err := FamilyJ(familyJArgs(args))
				if err != nil {
					return nil, err
				}
				return g.Undirected()
			},
		},
	}
}

// FamilyI returns the n×n matrix of family ℐ (Panagiotas 2020, section 2.2.5.2): an upper triangle with two more entries.
// Rule 2 of Karp and Sipser solves it, and Rule 1 does not.
func FamilyI(n int) (*graph.Bipartite, error) {
	if err := inRange("n", n, familySize); err != nil {
		return nil, err
	}
	return closedTriangle(n, 2)
}

// FamilyIPrime returns the n×n matrix of family ℐ′ (Panagiotas 2020, section 2.3.3.2).
// It is [FamilyI] with four more entries, so that neither rule of Karp and Sipser applies.
func FamilyIPrime(n int) (*graph.Bipartite, error) {
	if err := inRange("n", n, primeSize); err != nil {
		return nil, err
	}
	return closedTriangle(n, 3)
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

func familyJArgs(args harness.Args) (n, t int) { return familySize.In(args), fullLines.In(args) }

func checkFamilyJ(n, t int) error {
	if n%2 != 0 || t > n/2 {
		return fmt.Errorf("n must be even and t at most n/2, and they are %d and %d", n, t)
	}
	return cmp.Or(inRange("n", n, familySize), inRange("t", t, fullLines), fits(float64(n/2*(n/2)+t*n+n)))
}

// FamilyJ returns the n×n matrix of family 𝒥 (Panagiotas 2020, section 2.3.3.2), for an even n: a full block that no perfect
// matching uses, two diagonals that one does, and t full rows and columns. Its method Undirected gives the graph of section 3.2.2.
//
// The full rows and columns are the last t of the block. The thesis's text leaves that open; the scaling errors of its Table 3.2 agree.
func FamilyJ(n, t int) (*graph.Bipartite, error) {
	if err := checkFamilyJ(n, t); err != nil {
		return nil, err
	}
	half, thin := n/2, n/2-t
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
