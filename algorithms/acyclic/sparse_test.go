package acyclic

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/anytime/anytimetest"
	"github.com/matchbench/matchbench/algorithms/internal/relaxation"
	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/treedp"
	"github.com/matchbench/matchbench/algorithms/internal/unionfind"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

var auto = harness.Call{Name: "auto"}

// byDynamicProgram returns the verified size of its matching.
func byDynamicProgram(t *rapid.T, g *graph.Undirected, ordering treedp.Ordering) int {
	value, m := anytimetest.ByDynamicProgram(g, nil, rules{}, ordering, testkit.Seeded(t))
	size, err := verify.Acyclic(g, m)
	if err != nil || float64(size) != value {
		t.Fatalf("ordering %d claims %v, and has %d with the error %v", ordering, value, size, err)
	}
	return size
}

func TestTheDynamicProgramAgreesWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, g := range []*graph.Undirected{testkit.SmallUndirected(t, 14), testkit.Blocks(14, 14, testkit.Seeded(t))} {
			want := testkit.BruteAcyclic(g)
			for ordering := range treedp.BySweep + 1 {
				if got := byDynamicProgram(t, g, ordering); got != want {
					t.Fatalf("ordering %d gives %d, want %d", ordering, got, want)
				}
			}
		}
	})
}

func TestSplittingAtCutVerticesKeepsTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := testkit.Seeded(t)
		small, large := testkit.Blocks(14, 8, rng), testkit.Blocks(80, 10, rng)
		steptest.WantOptimum(t, catalog, small, float64(testkit.BruteAcyclic(small)), 1, auto)
		steptest.WantOptimum(t, catalog, large, float64(byDynamicProgram(t, large, treedp.ByFill)), 1, auto)
	})
}

func TestShorteningChainsKeepsTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := testkit.Seeded(t)
		small := testkit.Subdivided(testkit.SmallUndirected(t, 5), 13+rng.Int32N(2), rng)
		large := testkit.Subdivided(testkit.SmallUndirected(t, 9), 60, rng)
		steptest.WantOptimum(t, catalog, small, float64(testkit.BruteAcyclic(small)), 1, auto)
		steptest.WantOptimum(t, catalog, large, float64(byDynamicProgram(t, large, treedp.ByFill)), 1, auto)
	})
}

func TestTheRelaxationIsABound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, meter := testkit.SmallUndirected(t, 14), work.NewMeter(t.Context())
		bound := relaxation.NewSolver(relax(g, nil, meter)).Improve(300, meter)
		if optimum := testkit.BruteAcyclic(g); bound < float64(optimum) {
			t.Fatalf("the bound is %v, and the optimum %d", bound, optimum)
		}
	})
}

func TestTheWindowsAndTheRelaxationEncloseTheOptimum(t *testing.T) {
	var values, optima, bounds float64
	rapid.Check(t, func(t *rapid.T) {
		rng := testkit.Seeded(t)
		g := testkit.Sparse(32, rng)
		optimum := float64(byDynamicProgram(t, g, treedp.ByFill))
		m, live := graph.NewMatching(g), slices.Repeat([]bool{true}, g.NumVertices())
		problem := anytimetest.AsIfWide(newProblem(t.Context(), rng), 3)
		result, _ := anytime.Solve(testkit.EndsAfter(120), g, live, nil, problem, m, 1, rng)
		size, err := verify.Acyclic(g, m)
		if err != nil || float64(size) != result.Value || result.Value > optimum || result.Bound < optimum {
			t.Fatalf("%+v for %d edges with the error %v, and the optimum is %v", result, size, err, optimum)
		}
		values += result.Value
		optima += optimum
		bounds += result.Bound
	})
	if values < 0.85*optima || bounds > 1.05*optima {
		t.Errorf("the values add up to %v, the optima to %v and the bounds to %v", values, optima, bounds)
	}
}

// A cycle must leave out a vertex, and with it a second. A ladder must leave out one of each square.
func TestNarrowGraphsAreProved(t *testing.T) {
	const n = 1800
	graphs := testkit.Narrow(n, harness.NewRand(1, 0))
	for name, want := range map[string]int{"path": n / 2, "cycle": n/2 - 1, "ladder": 3 * n / 8} {
		r, err := Maximum(testkit.EndsAfter(200), graphs[name], 1, harness.NewRand(1, 1))
		size, wrong := verify.Acyclic(graphs[name], r.Matching)
		if err != nil || wrong != nil || size != want || r.Bound != float64(want) {
			t.Errorf("%s: %d with the bound %v and the errors %v and %v, want %d", name, size, r.Bound, err, wrong, want)
		}
	}
}

// The pieces are too hard to solve, and must not use up the time of the whole graph.
func TestHardPiecesAtCutVerticesAreGivenUp(t *testing.T) {
	const n = 150
	piece := generate(t, fmt.Sprintf("k-out n=%d k=3", n), 1).Edges()
	edges := append(slices.Clone(piece), graph.Edge{U: 0, V: n})
	for _, e := range piece {
		edges = append(edges, graph.Edge{U: e.U + n, V: e.V + n})
	}
	g := testkit.Must(graph.NewUndirected(2*n, edges))
	r, _ := Maximum(testkit.EndsAfter(600), g, 1, harness.NewRand(1, 1))
	if first := (&part{g: g, ctx: t.Context()}).Bound(); r.Bound >= first {
		t.Errorf("the bound is %v, and the first was %v", r.Bound, first)
	}
}

// Dominance compares partitions by these bits, and small graphs never reach the last slots.
func TestEachTwoSlotsOfATreeHaveABitOfTheirOwn(t *testing.T) {
	var bitOf [slots][slots][2]uint64
	seen := map[[2]uint64]bool{{}: true}
	for u := range slots {
		for v := range u {
			p := apart
			p.link(u, v)
			low, high := p.pairs()
			if seen[[2]uint64{low, high}] {
				t.Fatalf("the slots %d and %d have the bits %x and %x", u, v, low, high)
			}
			bitOf[u][v], seen[[2]uint64{low, high}] = [2]uint64{low, high}, true
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		p, sets, rng := apart, unionfind.New(slots), testkit.Seeded(t)
		for range rng.IntN(2 * slots) {
			u, v := rng.IntN(slots), rng.IntN(slots)
			p.link(u, v)
			sets.Union(int32(u), int32(v))
		}
		gone := rng.IntN(slots)
		var want [2]uint64
		for u := range slots {
			for v := range u {
				if u != gone && v != gone && sets.Find(int32(u)) == sets.Find(int32(v)) {
					want = [2]uint64{want[0] | bitOf[u][v][0], want[1] | bitOf[u][v][1]}
				}
			}
		}
		if low, high := p.without(gone).pairs(); want != [2]uint64{low, high} {
			t.Fatalf("%x without slot %d has the bits %x and %x, want %x", p, gone, low, high, want)
		}
	})
}

func TestAMeshThatIsTooWideGetsANarrowGap(t *testing.T) {
	g := generate(t, "delaunay n=1000", 1)
	r, _ := Maximum(testkit.EndsAfter(800), g, 1, harness.NewRand(1, 1))
	if size, err := verify.Acyclic(g, r.Matching); err != nil || r.Bound < float64(size) || r.Bound > 1.1*float64(size) {
		t.Errorf("%d with the bound %v and the error %v", size, r.Bound, err)
	}
}

// BenchmarkNarrow proves graphs of 100,000 vertices on one thread.
func BenchmarkNarrow(b *testing.B) {
	for name, g := range testkit.Narrow(100_000, harness.NewRand(1, 0)) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				testkit.Must(Maximum(b.Context(), g, 1, harness.NewRand(1, 1)))
			}
		})
	}
}
