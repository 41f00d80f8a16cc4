package pfaffian

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// expand returns the Pfaffian on some vertices, by expansion along the first.
func expand(lists graph.Adjacency, entries []Entry, vertices []int32) *big.Int {
	if len(vertices) == 0 {
		return big.NewInt(1)
	}
	sum := new(big.Int)
	for i, w := range vertices[1:] {
		if !lists.Has(vertices[0], w) {
			continue
		}
		e := entries[lists.Entry(vertices[0], w)]
		term := big.NewInt(e.Mantissa * int64(1-2*(i%2)))
		term.Lsh(term, uint(e.Shift))
		sum.Add(sum, term.Mul(term, expand(lists, entries, slices.Concat(vertices[1:i+1], vertices[i+2:]))))
	}
	return sum
}

// randomMatrix is connected by a path, whose every other edge is in the matching. The path's order is returned too.
func randomMatrix(rng *rand.Rand, draw func() Entry) (lists graph.Adjacency, entries []Entry, mate, path []int32) {
	n := 2 + 2*rng.IntN(7)
	path = graph.Permutation(n, rng)
	mate = make([]int32, n)
	var edges []graph.Edge
	for i, v := range path {
		mate[v] = path[i^1]
		edges = append(edges, graph.Edge{U: v, V: path[max(i-1, 0)]})
	}
	for range rng.IntN(2 * n) {
		edges = append(edges, graph.Edge{U: rng.Int32N(int32(n)), V: rng.Int32N(int32(n))})
	}
	lists = testkit.Must(graph.NewUndirected(n, edges)).Adjacency()
	_, to := lists.Arrays()
	entries = make([]Entry, len(to))
	for entry, e := range lists.Entries() {
		x := draw()
		entries[entry] = x
		entries[lists.Entry(e.V, e.U)] = Entry{-x.Mantissa, x.Shift}
	}
	return lists, entries, mate, path
}

// Entries of ±1 often cancel, so that pivots must wait. Large ones need many primes.
func TestSumAgreesWithExpansion(t *testing.T) {
	for seed := range uint64(500) {
		rng := harness.NewRand(seed, 0)
		lists, entries, mate, path := randomMatrix(rng, func() Entry {
			if seed%10 == 0 {
				return Entry{int64(rng.Uint64()) | 1, rng.IntN(70)}
			}
			return Entry{Mantissa: 1 - 2*rng.Int64N(2)}
		})
		// With each pair in rising order, the expansion gives the matching the sign +1.
		for pair := range slices.Chunk(path, 2) {
			slices.Sort(pair)
		}
		got := New(lists, mate, rng, work.NewMeter(t.Context())).Sum(t.Context(), entries, 1+int(seed%3))
		if want := expand(lists, entries, path); got.Cmp(want) != 0 {
			t.Fatalf("seed %d: %v, want %v", seed, got, want)
		}
	}
}
