package graph_test

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// entries returns the pairs of an adjacency, and fails unless each list rises strictly.
func entries(t *rapid.T, a graph.Adjacency, flipped bool) map[graph.Edge]bool {
	set := map[graph.Edge]bool{}
	for u := range int32(a.Len()) {
		for i, v := range a.Neighbors(u) {
			if i > 0 && v <= a.Neighbors(u)[i-1] || !a.Has(u, v) {
				t.Fatalf("list %d is %v", u, a.Neighbors(u))
			}
			if flipped {
				set[graph.Edge{U: v, V: u}] = true
			} else {
				set[graph.Edge{U: u, V: v}] = true
			}
		}
	}
	return set
}

func TestConstructorsKeepTheSetOfEdges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.Int32Range(1, 7).Draw(t, "n")
		edges := rapid.SliceOf(rapid.Custom(func(t *rapid.T) graph.Edge {
			return graph.Edge{U: rapid.Int32Range(0, n-1).Draw(t, "u"), V: rapid.Int32Range(0, n-1).Draw(t, "v")}
		})).Draw(t, "edges")
		directed, mirrored := map[graph.Edge]bool{}, map[graph.Edge]bool{}
		for _, e := range edges {
			if directed[e] = true; e.U != e.V {
				mirrored[e], mirrored[graph.Edge{U: e.V, V: e.U}] = true, true
			}
		}
		b := testkit.Must(graph.NewBipartite(int(n), int(n), edges))
		if !maps.Equal(entries(t, b.Rows(), false), directed) || !maps.Equal(entries(t, b.Cols(), true), directed) ||
			b.NumEdges() != len(directed) {
			t.Fatal("the bipartite graph has other edges")
		}
		for _, u := range []*graph.Undirected{testkit.Must(graph.NewUndirected(int(n), edges)), testkit.Must(b.Undirected())} {
			if !maps.Equal(entries(t, u.Adjacency(), false), mirrored) || 2*u.NumEdges() != len(mirrored) {
				t.Fatal("the undirected graph has other edges")
			}
		}
	})
}

func TestShuffledRenamesTheEdges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		renamed := func(a graph.Adjacency, from, to []int32) map[graph.Edge]bool {
			set := map[graph.Edge]bool{}
			for e := range entries(t, a, false) {
				set[graph.Edge{U: from[e.U], V: to[e.V]}] = true
			}
			return set
		}
		b, rng := testkit.SmallBipartite(t, 8), harness.NewRand(seed, 0)
		want := renamed(b.Rows(), graph.Permutation(b.Rows().Len(), rng), graph.Permutation(b.Cols().Len(), rng))
		got := b.Shuffled(harness.NewRand(seed, 0))
		if !maps.Equal(entries(t, got.Rows(), false), want) || !maps.Equal(entries(t, got.Cols(), true), want) {
			t.Fatal("the bipartite graph is not the renamed one")
		}
		u := testkit.SmallUndirected(t, 8)
		name := graph.Permutation(u.NumVertices(), harness.NewRand(seed, 0))
		if !maps.Equal(entries(t, u.Shuffled(harness.NewRand(seed, 0)).Adjacency(), false), renamed(u.Adjacency(), name, name)) {
			t.Fatal("the undirected graph is not the renamed one")
		}
	})
}

func TestShuffledMatrixKeepsEachValueWithItsEntry(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		seed, pattern := rapid.Uint64().Draw(t, "seed"), testkit.SmallBipartite(t, 8)
		rng := harness.NewRand(seed, 0)
		row, col := graph.Permutation(pattern.Rows().Len(), rng), graph.Permutation(pattern.Cols().Len(), rng)
		values, want := make([]int64, pattern.NumEdges()), map[graph.Edge]int64{}
		for entry, e := range pattern.Rows().Entries() {
			values[entry] = 1<<54 + int64(entry) // A float64 tells only some of these apart.
			want[graph.Edge{U: row[e.U], V: col[e.V]}] = values[entry]
		}
		shuffled, got := testkit.Must(graph.NewIntegerMatrix(pattern, values)).Shuffled(harness.NewRand(seed, 0)), map[graph.Edge]int64{}
		for entry, e := range shuffled.Rows().Entries() {
			if got[e] = shuffled.Integers()[entry]; shuffled.Values()[entry] != float64(got[e]) {
				t.Fatalf("entry %v has the value %v and the integer %d", e, shuffled.Values()[entry], got[e])
			}
		}
		if !maps.Equal(got, want) {
			t.Fatalf("entries %v, want %v", got, want)
		}
	})
}

func TestPermutationIsUniform(t *testing.T) {
	counts, rng := map[[3]int32]int{}, harness.NewRand(1, 0)
	for range 6000 {
		counts[[3]int32(graph.Permutation(3, rng))]++
	}
	if seen := slices.Collect(maps.Values(counts)); len(seen) != 6 || slices.Min(seen) < 880 || slices.Max(seen) > 1120 {
		t.Errorf("counts %v, want six of about 1000", counts)
	}
}

func TestBadArgumentsAreRefused(t *testing.T) {
	_, err := graph.NewBipartite(2, 2, []graph.Edge{{U: 0, V: 2}})
	testkit.WantError(t, err, "(0, 2)")
	_, err = graph.NewUndirected(-1, nil)
	testkit.WantError(t, err, "-1 vertices")
	_, err = graph.NewUndirected(2, []graph.Edge{{U: -1, V: 0}})
	testkit.WantError(t, err, "outside")
	_, err = graph.BipartiteFromRows(3, []int32{0, 2}, []int32{1, 1})
	testkit.WantError(t, err, "rise strictly")
	_, err = graph.BipartiteFromRows(3, []int32{0, 3}, []int32{1, 2})
	testkit.WantError(t, err, "offsets")
	_, err = testkit.Must(graph.NewBipartite(2, 3, nil)).Undirected()
	testkit.WantError(t, err, "square", "2×3")
}
