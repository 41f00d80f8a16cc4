package general_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/scaling"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var (
	catalog = testkit.Must(
		testkit.Must(harness.NewRegistry(slices.Concat(general.Steps(), scaling.Steps(), bipartite.Steps())...)).Problem("general"),
	)
	generate = steptest.Generate[*graph.Undirected]
	solvers  = map[string]func(context.Context, *graph.Undirected, *graph.Matching) (general.Work, error){
		"blossom": general.Blossom,
		"auto": func(ctx context.Context, g *graph.Undirected, m *graph.Matching) (general.Work, error) {
			return general.Maximum(ctx, g, m, 2)
		},
	}
)

func wantMaximum(t rapid.TB, g *graph.Undirected, want int, seed uint64, pipeline ...harness.Call) {
	t.Helper()
	if got, _ := steptest.Solve(t, catalog, g, seed, pipeline...); !got.Certified || want >= 0 && int(got.Objective) != want {
		t.Fatalf("[%v] gives %+v, want a certified %d", harness.Pipeline(pipeline), got, want)
	}
}

// allGraphs calls f with each labelled graph on n vertices.
func allGraphs(t *testing.T, n int, f func(g *graph.Undirected, index int)) {
	var pairs []graph.Edge
	for u := range int32(n) {
		for v := range u {
			pairs = append(pairs, graph.Edge{U: u, V: v})
		}
	}
	for index := range 1 << len(pairs) {
		var edges []graph.Edge
		for bit, e := range pairs {
			if index>>bit&1 == 1 {
				edges = append(edges, e)
			}
		}
		g := testkit.Must(graph.NewUndirected(n, edges))
		if index%97 == 0 && !reflect.DeepEqual(g, generate(t, fmt.Sprintf("numbered n=%d index=%d", n, index), 0)) {
			t.Fatalf("the generator gives graph %d another number", index)
		}
		f(g, index)
	}
}

func TestExactStepsOnAllGraphsOfUpToSixVertices(t *testing.T) {
	for n := range 7 {
		allGraphs(t, n, func(g *graph.Undirected, index int) {
			want := testkit.BruteGeneral(g)
			for name := range solvers {
				wantMaximum(t, g, want, 0, harness.Call{Name: name})
				wantMaximum(t, g, want, uint64(index), harness.Call{Name: "greedy"}, harness.Call{Name: name})
			}
		})
	}
}

func TestEveryStepAgainstBruteForce(t *testing.T) {
	scales, exacts := steptest.VariantsOf(catalog, "scale"), steptest.Variants(catalog, harness.Exact)
	maximal := harness.Call{Name: "maximal"}
	for _, call := range steptest.Variants(catalog, harness.Heuristic, harness.Exact, harness.Narrows, harness.Widens) {
		t.Run(call.String(), rapid.MakeCheck(func(t *rapid.T) {
			g, seed := testkit.SmallUndirected(t, 14), rapid.Uint64().Draw(t, "seed")
			want := testkit.BruteGeneral(g)
			scale, exact := rapid.SampledFrom(scales).Draw(t, "scale"), rapid.SampledFrom(exacts).Draw(t, "exact")
			first, _ := steptest.Solve(t, catalog, g, seed, scale, call)
			again, _ := steptest.Solve(t, catalog, g, seed, scale, call)
			extended, _ := steptest.Solve(t, catalog, g, seed, scale, call, harness.Call{Name: "one-out"}, maximal)
			if !reflect.DeepEqual(first, again) || extended.Objective < first.Objective || int(2*extended.Objective) < want {
				t.Fatalf("%+v, again %+v, extended %+v; the maximum is %d", first, again, extended, want)
			}
			wantMaximum(t, g, want, seed, call, exact, maximal, exact)
		}))
	}
}

// A certificate needs no second opinion, so these can be large enough for deeply nested blossoms.
func TestExactStepsCertifyLargerGraphs(t *testing.T) {
	for _, description := range []string{
		"gnp n=60 degree=3", "gnp n=2000 degree=2.9", "k-out n=1001", "geometric n=2000 degree=5", "rmat scale=10",
		"family-j n=100 t=4",
	} {
		for seed := range uint64(30) {
			g := generate(t, description, seed)
			for name := range solvers {
				wantMaximum(t, g, -1, seed, harness.Call{Name: name})
				wantMaximum(t, g, -1, seed, harness.Call{Name: "one-out"}, harness.Call{Name: name})
			}
		}
	}
}

func TestExactStepsOnPublicGraphs(t *testing.T) {
	for _, sample := range testkit.Samples(t) {
		if sample.GeneralEdges < 0 {
			continue
		}
		t.Run(sample.Name, func(t *testing.T) {
			g := testkit.Read(t, sample, format.ReadUndirected)
			if g.NumEdges() != sample.GeneralEdges {
				t.Errorf("%d edges, want %d", g.NumEdges(), sample.GeneralEdges)
			}
			for name := range solvers {
				wantMaximum(t, g, sample.GeneralMatching, 1, harness.Call{Name: name})
				wantMaximum(t, g, sample.GeneralMatching, 1, harness.Call{Name: "karp-sipser"}, harness.Call{Name: name})
			}
		})
	}
}

// In a strip of triangles, each blossom lies inside the next, and the path runs back through them all.
func TestDeepNestingNeedsNoRecursionAndLinearWork(t *testing.T) {
	const n = 1_000_000
	edges := []graph.Edge{{U: 1, V: n - 1}}
	for v := range int32(n - 2) {
		edges = append(edges, graph.Edge{U: v, V: v + 1}, graph.Edge{U: v, V: min(v+2, n-2)})
	}
	strip := testkit.Must(graph.NewUndirected(n, edges))
	for _, g := range []*graph.Undirected{strip, generate(t, "grid width=1e6 height=1", 0)} {
		for name, solve := range solvers {
			m := graph.NewMatching(g)
			for v := int32(1); v < n-1; v += 2 {
				m.Match(v, v+1)
			}
			done := testkit.Must(solve(t.Context(), g, m))
			if size, err := verify.General(g, m); err != nil || size != n/2 || done.Scanned > 20*n {
				t.Errorf("%s: size %d, error %v, %+v", name, size, err, done)
			}
		}
	}
}

func TestAStoppedStepLeavesAValidMatching(t *testing.T) {
	g := generate(t, "k-out n=60001", 1)
	for _, call := range steptest.Variants(catalog, harness.Heuristic, harness.Exact, harness.Widens) {
		for _, polls := range []int{0, 1} {
			s := &problem.GeneralState{Instance: g, Solution: graph.NewMatching(g)}
			if err := steptest.RunStep(testkit.EndsAfter(polls), general.Steps(), call, s, 1); !errors.Is(err, context.Canceled) {
				t.Errorf("%v after %d polls: error %v, want that of the context", call, polls, err)
			}
			if _, err := verify.General(g, s.Solution); err != nil || s.Solution.Barrier != nil {
				t.Errorf("%v after %d polls: error %v, barrier %t", call, polls, err, s.Solution.Barrier != nil)
			}
		}
	}
}

func TestOneOutIsMaximumOnItsSampleAndObeysLemma32(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, seed := testkit.SmallUndirected(t, 14), rapid.Uint64().Draw(t, "seed")
		m := graph.NewMatching(g)
		stats := testkit.Must(general.OneOut(t.Context(), g, m, nil, harness.NewRand(seed, 1)))
		sample := testkit.Must(general.KOut(t.Context(), g, nil, 1, false, harness.NewRand(seed, 1)))
		free := 0
		for v, w := range m.Mate {
			if w == graph.Free && g.Adjacency().Degree(int32(v)) > 0 {
				free++
			}
		}
		size, err := verify.General(sample, m)
		if err != nil || size != testkit.BruteGeneral(sample) || free != stats.Stranded+stats.OddCycles {
			t.Fatalf("size %d, error %v, %d free, %+v", size, err, free, stats)
		}
	})
}

// A vertex of a triangle chooses either way round, so two times in eight the sample is the whole triangle.
func TestOneOutCountsOddCyclesAndLevels(t *testing.T) {
	var edges []graph.Edge
	for v := range int32(3 * 4000) {
		edges = append(edges, graph.Edge{U: v, V: v - v%3 + (v+1)%3})
	}
	g := testkit.Must(graph.NewUndirected(3*4000, edges))
	stats := testkit.Must(general.OneOut(t.Context(), g, graph.NewMatching(g), nil, harness.NewRand(1, 1)))
	if math.Abs(float64(stats.OddCycles)-1000) > 110 || stats.Levels != 1 {
		t.Errorf("%+v, want about 1000 odd cycles and one level", stats)
	}
}

func TestOneOutReaches0866(t *testing.T) {
	const bound = 0.8657 // 2(1−ρ) with ρ·e^ρ = 1
	for _, description := range []string{"gnp n=2000 p=1", "family-j n=2000 t=32", "k-out n=2000 k=8"} {
		g, mean := generate(t, description, 1), 0.0
		scale, _, _ := scaling.Symmetric(t.Context(), g, 30)
		for seed := range uint64(40) {
			m := graph.NewMatching(g)
			testkit.Must(general.OneOut(t.Context(), g, m, scale, harness.NewRand(seed, 1)))
			mean += float64(m.Size()) / 1000 / 40
		}
		// The bound is tight on the complete graph; 0.005 is four standard errors and the odd cycles.
		if mean < bound-0.005 || description == "gnp n=2000 p=1" && mean > bound+0.005 {
			t.Errorf("%s: quality %.4f", description, mean)
		}
	}
}

func TestTheSecondChoicesAreAShareOf1OverE(t *testing.T) {
	g := generate(t, "k-out n=20000 k=100", 1)
	sample := testkit.Must(general.KOut(t.Context(), g, nil, 1, true, harness.NewRand(1, 1)))
	if got := float64(sample.NumEdges()) / 20000; math.Abs(got-1-1/math.E) > 0.015 {
		t.Errorf("%.3f edges a vertex", got)
	}
}

// The count of 583 was made with a separate program.
func TestMorozovFallsShortFromSixVerticesOn(t *testing.T) {
	short, fewestEdges := map[bool]int{}, math.MaxInt
	for n := range 7 {
		allGraphs(t, n, func(g *graph.Undirected, index int) {
			for _, full := range []bool{false, true} {
				m := graph.NewMatching(g)
				testkit.Must(general.Morozov(t.Context(), g, m, full))
				size, err := verify.General(g, m)
				if missed := size < testkit.BruteGeneral(g); err != nil || m.Barrier != nil || missed && n < 6 {
					t.Fatalf("graph %d on %d vertices: %v, error %v", index, n, m, err)
				} else if missed {
					short[full]++
					fewestEdges = min(fewestEdges, g.NumEdges())
				}
			}
		})
	}
	if short[true] != 583 || short[false] <= short[true] || fewestEdges != 5 {
		t.Errorf("it falls short on %d graphs, with a full search on %d, from %d edges on", short[false], short[true], fewestEdges)
	}
}

func BenchmarkExact(b *testing.B) {
	for _, description := range []string{
		"gnp n=1e6 degree=3", "gnp n=1e6 degree=8", "k-out n=1e6", "geometric n=1e6 degree=8", "rmat scale=20", "grid width=1000",
	} {
		b.Run(description, func(b *testing.B) {
			steptest.Benchmark(b, catalog, generate(b, description, 1).Shuffled(harness.NewRand(1, 0)), "auto", "blossom")
		})
	}
}

func TestThePathOfLargeGraphsIsCertified(t *testing.T) {
	check := func(t rapid.TB, g *graph.Undirected) {
		m := graph.NewMatching(g)
		testkit.Must(general.Maximum(context.Background(), g, m, 3))
		if _, err := verify.General(g, m); err != nil || m.Barrier == nil {
			t.Fatalf("error %v, barrier %t", err, m.Barrier != nil)
		}
	}
	// Isolated vertices make a small graph take that path.
	rapid.Check(t, func(t *rapid.T) {
		check(t, testkit.Must(graph.NewUndirected(peel.Large, testkit.SmallUndirected(t, 300).Edges())))
	})
	for _, description := range []string{
		"gnp n=7e4 degree=2.8", "gnp n=70001 degree=8", "k-out n=70001", "mesh width=271", "rmat scale=16", "geometric n=7e4 degree=5",
		"delaunay n=70001", "dual-mesh n=4e4", "road width=270", "aztec order=190", "aztec order=190 defects=30",
	} {
		t.Run(description, func(t *testing.T) {
			g := generate(t, description, 1).Shuffled(harness.NewRand(1, 0))
			check(t, g)
			for _, polls := range []int{0, 3, 12, 25, 50} {
				m := graph.NewMatching(g)
				_, stopped := general.Maximum(testkit.EndsAfter(polls), g, m, 1)
				if _, err := verify.General(g, m); err != nil || (stopped == nil) != (m.Barrier != nil) {
					t.Errorf("after %d polls: %v, %v", polls, stopped, err)
				}
			}
		})
	}
}

// Trees alone take work that grows with the width of a lattice, even from the best start.
func TestALatticeWithDefectsTakesFewPasses(t *testing.T) {
	for _, description := range []string{"aztec order=400", "aztec order=400 defects=10"} {
		g := generate(t, description, 1).Shuffled(harness.NewRand(1, 0))
		done := testkit.Must(general.Maximum(t.Context(), g, graph.NewMatching(g), 1))
		if passes := done.Scanned / int64(2*g.NumEdges()+g.NumVertices()); passes > 15 {
			t.Errorf("%s takes the work of %d passes over the graph", description, passes)
		}
	}
}
