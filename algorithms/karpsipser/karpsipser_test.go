package karpsipser_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/karpsipser"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var bothRules = map[string]karpsipser.Options{
	"plain":       {Rules: 2, Merge: karpsipser.Plain},
	"hashed":      {Rules: 2, Merge: karpsipser.Hashed},
	"cached":      {Rules: 2, Merge: karpsipser.Cached, Cache: 2},
	"tiny cached": {Rules: 2, Merge: karpsipser.Cached, Cache: 1},
	"components":  {Rules: 2, Merge: karpsipser.Components},
}

func run(t *testing.T, g *graph.Bipartite, opts karpsipser.Options, seed uint64) (karpsipser.Stats, *graph.BipartiteMatching) {
	t.Helper()
	m := graph.NewBipartiteMatching(g)
	stats := testkit.Must(karpsipser.Bipartite(t.Context(), g, m, opts, harness.NewRand(seed, 1)))
	if size, err := verify.Bipartite(g, m); err != nil || size != stats.Rule1+stats.Rule2+stats.Random {
		t.Fatalf("size %d and error %v after %+v", size, err, stats)
	}
	return stats, m
}

// These graphs are large enough for long chains of merges, hubs and evictions.
func TestAllMergesReachTheSameKernelAndKeepTheOptimum(t *testing.T) {
	for _, description := range []string{
		"gnp n=400 degree=2.8", "gnp n=300 cols=340 degree=3.5", "k-out n=400", "rmat scale=9 degree=4",
		"geometric n=400 degree=6", "hubs n=200", "hub-blocks blocks=20 copies=4", "grid width=3 height=90", "family-j n=60 t=1",
	} {
		for seed := range uint64(25) {
			g := steptest.Generate[*graph.Bipartite](t, description, seed).Shuffled(harness.NewRand(seed, 0))
			best := graph.NewBipartiteMatching(g)
			testkit.Must(bipartite.HopcroftKarp(t.Context(), g, best, false))
			shapes := map[string]bool{}
			for name, opts := range bothRules {
				if _, m := run(t, g, opts, seed); !testkit.Maximal(g.Rows(), m.RowMate, m.ColMate) {
					t.Fatalf("%s on %s, seed %d: not maximal", name, description, seed)
				}
				kernel := testkit.Must(karpsipser.NewKernel(t.Context(), g, opts))
				shapes[fmt.Sprint(kernel.Graph.Rows().Len(), kernel.Graph.Cols().Len(), kernel.Graph.NumEdges())] = true
				for _, side := range []graph.Adjacency{kernel.Graph.Rows(), kernel.Graph.Cols()} {
					for v := range int32(side.Len()) {
						if side.Degree(v) < 3 {
							t.Fatalf("%s on %s, seed %d: the kernel has degree %d", name, description, seed, side.Degree(v))
						}
					}
				}
				m := graph.NewBipartiteMatching(kernel.Graph)
				testkit.Must(bipartite.HopcroftKarp(t.Context(), kernel.Graph, m, false))
				if size, err := verify.Bipartite(g, kernel.Recover(m)); err != nil || size != best.Size() {
					t.Fatalf("%s on %s, seed %d: recovered %d of %d, error %v", name, description, seed, size, best.Size(), err)
				}
			}
			if len(shapes) != 1 {
				t.Fatalf("%s, seed %d: kernels %v", description, seed, shapes)
			}
		}
	}
}

func TestGeneralIsOptimalWithoutARandomDecision(t *testing.T) {
	for name, opts := range bothRules {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			g := testkit.SmallUndirected(t, 14)
			m := graph.NewMatching(g)
			stats := testkit.Must(karpsipser.General(t.Context(), g, m, opts, harness.NewRand(rapid.Uint64().Draw(t, "seed"), 1)))
			size, err := verify.General(g, m)
			// A random decision costs at most one edge.
			if err != nil || size != stats.Rule1+stats.Rule2+stats.Random || size < testkit.BruteGeneral(g)-stats.Random ||
				!testkit.Maximal(g.Adjacency(), m.Mate, m.Mate) {
				t.Fatalf("matching %v after %+v, error %v", m.Mate, stats, err)
			}
		}))
	}
}

func TestFamilyINeedsRule2Twice(t *testing.T) {
	g := steptest.Generate[*graph.Bipartite](t, "family-i n=200", 0)
	if stats, _ := run(t, g, bothRules["plain"], 1); stats.Rule2 != 2 || stats.Rule1 != 198 || stats.Random != 0 {
		t.Errorf("both rules: %+v", stats)
	}
	if stats, m := run(t, g, karpsipser.Options{Rules: 1}, 1); stats.Rule2 != 0 || m.Size() > 180 {
		t.Errorf("Rule 1 alone: %+v", stats)
	}
}

// expectedGreedy is the exact mean size of Greedy's matching, by recursion over the edges left.
func expectedGreedy(edges []graph.Edge) float64 {
	mean := 0.0
	for _, e := range edges {
		var rest []graph.Edge
		for _, f := range edges {
			if f.U != e.U && f.V != e.V {
				rest = append(rest, f)
			}
		}
		mean += (1 + expectedGreedy(rest)) / float64(len(edges))
	}
	return mean
}

func TestRandomDecisionsAreUniformOverTheEdges(t *testing.T) {
	// The degrees are uneven, so that drawing a vertex first gives another mean.
	var edges []graph.Edge
	for row := range int32(6) {
		for col := row; col < 6; col++ {
			edges = append(edges, graph.Edge{U: row, V: col})
		}
	}
	g := testkit.Must(graph.NewBipartite(6, 6, edges))
	const runs = 40_000
	total := 0
	for seed := range uint64(runs) {
		_, m := run(t, g, karpsipser.Options{}, seed)
		total += m.Size()
	}
	if got, want := float64(total)/runs, expectedGreedy(edges); math.Abs(got-want) > 4*0.6/math.Sqrt(runs) {
		t.Errorf("mean size %.4f, want %.4f", got, want)
	}
}
