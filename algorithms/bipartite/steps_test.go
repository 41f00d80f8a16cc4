package bipartite_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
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

var catalog = testkit.Must(
	testkit.Must(harness.NewRegistry(slices.Concat(bipartite.Steps(), scaling.Steps(), general.Steps())...)).Problem("bipartite"),
)

var scale = harness.Call{Name: "scale"}

// solve runs a pipeline, and returns what the verifier says about its answer.
func solve(t rapid.TB, g *graph.Bipartite, seed uint64, pipeline ...harness.Call) (harness.Checked, []harness.StepResult) {
	t.Helper()
	return steptest.Solve(t, catalog, g, seed, pipeline...)
}

func TestExactStepsAgreeWithBruteForce(t *testing.T) {
	starts := steptest.Variants(catalog, harness.Heuristic, harness.Exact)
	kernels := steptest.VariantsOf(catalog, "karp-sipser-kernel", "subdivide")
	for _, call := range steptest.Variants(catalog, harness.Exact) {
		t.Run(call.String(), rapid.MakeCheck(func(t *rapid.T) {
			g, seed := testkit.SmallBipartite(t, 9), rapid.Uint64().Draw(t, "seed")
			want := testkit.BruteBipartite(g)
			start, kernel := rapid.SampledFrom(starts).Draw(t, "start"), rapid.SampledFrom(kernels).Draw(t, "kernel")
			for _, pipeline := range []harness.Pipeline{
				{call}, {start, call}, {kernel, call}, {kernel, kernel, start, call},
				{scale, {Name: "k-out"}, call, {Name: "maximal"}, start, call},
			} {
				if got, _ := solve(t, g, seed, pipeline...); !got.Certified || int(got.Objective) != want {
					t.Fatalf("[%v] gives %+v, want a certified %d", pipeline, got, want)
				}
			}
		}))
	}
}

func TestHeuristicsAreValidAndRepeatable(t *testing.T) {
	heuristics := steptest.Variants(catalog, harness.Heuristic, harness.Widens)
	for _, call := range steptest.Variants(catalog, harness.Heuristic, harness.Narrows) {
		t.Run(call.String(), rapid.MakeCheck(func(t *rapid.T) {
			g, seed := testkit.SmallBipartite(t, 9), rapid.Uint64().Draw(t, "seed")
			pipeline := harness.Pipeline{scale, call}[rapid.IntRange(0, 1).Draw(t, "uniform"):]
			first, _ := solve(t, g, seed, pipeline...)
			again, _ := solve(t, g, seed, pipeline...)
			extended, _ := solve(t, g, seed, append(pipeline, rapid.SampledFrom(heuristics).Draw(t, "next"))...)
			if extended.Objective < first.Objective {
				t.Fatalf("the next step has shrunk the matching from %v to %v", first.Objective, extended.Objective)
			}
			if most := testkit.BruteBipartite(g); int(first.Objective) > most || first.Certified || !reflect.DeepEqual(first, again) {
				t.Fatalf("got %+v and then %+v; the maximum is %d", first, again, most)
			}
		}))
	}
}

// run calls a step's own function, so that a test can see and set the matching.
func run(ctx context.Context, call harness.Call, g *graph.Bipartite, m *graph.BipartiteMatching, seed uint64) error {
	return steptest.RunStep(ctx, bipartite.Steps(), call, &problem.BipartiteState{Instance: g, Solution: m}, seed)
}

func TestGreedyStepsExtendTheirStartToAMaximalMatching(t *testing.T) {
	names := []string{"greedy", "modified-greedy", "min-greedy", "ranking", "karp-sipser", "one-sided-derand", "maximal"}
	for _, call := range steptest.VariantsOf(catalog, names...) {
		t.Run(call.String(), rapid.MakeCheck(func(t *rapid.T) {
			g := testkit.SmallBipartite(t, 12)
			m := graph.NewBipartiteMatching(g)
			warm := g.Rows().Len() > 0 && g.Rows().Degree(0) > 0 && rapid.Bool().Draw(t, "warm")
			if warm {
				m.Match(0, g.Rows().Neighbors(0)[0])
			}
			if err := run(t.Context(), call, g, m, rapid.Uint64().Draw(t, "seed")); err != nil {
				t.Fatal(err)
			}
			if _, err := verify.Bipartite(g, m); err != nil {
				t.Fatal(err)
			}
			if warm && m.RowMate[0] != g.Rows().Neighbors(0)[0] {
				t.Fatal("the edge of the start is gone")
			}
			if !testkit.Maximal(g.Rows(), m.RowMate, m.ColMate) {
				t.Fatalf("%v is not maximal", m.RowMate)
			}
		}))
	}
}

func TestAStoppedStepLeavesAValidMatching(t *testing.T) {
	g := steptest.Generate[*graph.Bipartite](t, "k-out n=30000", 1)
	for _, call := range steptest.Variants(catalog, harness.Heuristic, harness.Exact) {
		for _, polls := range []int{0, 1} {
			m := graph.NewBipartiteMatching(g)
			if err := run(testkit.EndsAfter(polls), call, g, m, 1); !errors.Is(err, context.Canceled) {
				t.Errorf("%v after %d polls: error %v, want that of the context", call, polls, err)
			}
			if _, err := verify.Bipartite(g, m); err != nil || m.Cover != nil {
				t.Errorf("%v after %d polls: error %v, cover %t", call, polls, err, m.Cover != nil)
			}
		}
	}
}

func TestExactStepsOnPublicMatrices(t *testing.T) {
	for _, sample := range testkit.Samples(t) {
		if sample.BipartiteEdges < 0 {
			continue
		}
		t.Run(sample.Name, func(t *testing.T) {
			g := testkit.Read(t, sample, format.ReadBipartite)
			if g.NumEdges() != sample.BipartiteEdges {
				t.Errorf("%d edges, want %d", g.NumEdges(), sample.BipartiteEdges)
			}
			var pipelines []harness.Pipeline
			for _, call := range steptest.Variants(catalog, harness.Exact) {
				pipelines = append(pipelines, harness.Pipeline{call}, harness.Pipeline{{Name: "karp-sipser"}, call})
			}
			for _, kernel := range steptest.VariantsOf(catalog, "karp-sipser-kernel") {
				pipelines = append(pipelines, harness.Pipeline{kernel, {Name: "auto"}})
			}
			for _, pipeline := range pipelines {
				if got, _ := solve(t, g, 1, pipeline...); !got.Certified || int(got.Objective) != sample.BipartiteMatching {
					t.Errorf("[%v] gives %+v, want a certified %d", pipeline, got, sample.BipartiteMatching)
				}
			}
		})
	}
}

// oneLongPath returns a path and a matching whose only augmenting path is all of it.
func oneLongPath(t *testing.T, vertices int) (*graph.Bipartite, *graph.BipartiteMatching) {
	g := steptest.Generate[*graph.Bipartite](t, fmt.Sprintf("grid width=%d height=1", vertices), 0)
	m := graph.NewBipartiteMatching(g)
	for row := int32(1); int(row) < vertices/2; row++ {
		m.Match(row, row-1)
	}
	return g, m
}

// deadEnds returns a matched maze of fully joined layers, with exponentially many
// alternating paths and no way out, and as many free rows that lead into it. Each
// second one of those also has a short way to a free column, last in its list.
func deadEnds(layers int) (*graph.Bipartite, *graph.BipartiteMatching) {
	const width = 3
	maze := int32(layers * width)
	var edges, matched []graph.Edge
	for v := range maze {
		matched = append(matched, graph.Edge{U: v, V: v})
		for next := v - v%width + width; next < min(v-v%width+2*width, maze); next++ {
			edges = append(edges, graph.Edge{U: v, V: next})
		}
		free, helper := maze+v, 2*maze+v
		edges = append(edges, graph.Edge{U: free, V: v % width})
		if v%2 == 0 {
			matched = append(matched, graph.Edge{U: helper, V: free})
			edges = append(edges, graph.Edge{U: free, V: free}, graph.Edge{U: helper, V: helper})
		}
	}
	g := testkit.Must(graph.NewBipartite(3*int(maze), 3*int(maze), append(edges, matched...)))
	m := graph.NewBipartiteMatching(g)
	for _, e := range matched {
		m.Match(e.U, e.V)
	}
	return g, m
}

func TestHardShapesTakeNearLinearWork(t *testing.T) {
	path, warmPath := oneLongPath(t, 2_000_000)
	maze, warmMaze := deadEnds(20_000)
	shuffled := steptest.Generate[*graph.Bipartite](t, "grid width=200000 height=1", 0).Shuffled(harness.NewRand(1, 0))
	solvers := map[string]func(context.Context, *graph.Bipartite, *graph.BipartiteMatching) (bipartite.Work, error){
		"auto": func(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (bipartite.Work, error) {
			return bipartite.Maximum(ctx, g, m, 2)
		},
		"mc21": bipartite.MC21, "pothen-fan": bipartite.PothenFan,
		"hopcroft-karp": func(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (bipartite.Work, error) {
			return bipartite.HopcroftKarp(ctx, g, m, false)
		},
		"duff-wiberg": func(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (bipartite.Work, error) {
			return bipartite.HopcroftKarp(ctx, g, m, true)
		},
		"push-relabel": func(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (bipartite.Work, error) {
			return bipartite.PushRelabel(ctx, g, m, 1)
		},
	}
	for _, shape := range []struct {
		name  string
		g     *graph.Bipartite
		start *graph.BipartiteMatching
		want  int
	}{
		{"path", path, graph.NewBipartiteMatching(path), 1_000_000},
		{"one long augmenting path", path, warmPath, 1_000_000},
		{"shuffled path", shuffled, graph.NewBipartiteMatching(shuffled), 100_000},
		{"dead ends", maze, graph.NewBipartiteMatching(maze), 120_000},
		{"dead ends, warm", maze, warmMaze, 120_000},
	} {
		for name, solver := range solvers {
			if name == "hopcroft-karp" && strings.HasPrefix(shape.name, "shuffled") {
				continue // The paths come in about √n lengths, and it needs a phase for each.
			}
			m := &graph.BipartiteMatching{
				RowMate: append([]int32{}, shape.start.RowMate...),
				ColMate: append([]int32{}, shape.start.ColMate...),
			}
			done := testkit.Must(solver(t.Context(), shape.g, m))
			if size, err := verify.Bipartite(shape.g, m); err != nil || m.Cover == nil || size != shape.want {
				t.Errorf("%s on %s: size %d, error %v; want a certified %d", name, shape.name, size, err, shape.want)
			}
			passes := float64(done.Scanned) / float64(shape.g.NumEdges()+shape.g.NumVertices())
			t.Logf("%s on %s: %.1f passes", name, shape.name, passes)
			if passes > 20 {
				t.Errorf("%s on %s: the work of %.0f passes over the graph", name, shape.name, passes)
			}
		}
	}
}

func BenchmarkExact(b *testing.B) {
	for _, description := range []string{
		"gnp n=1e6 degree=3", "gnp n=1e6 degree=5", "k-out n=1e6", "geometric n=1e6 degree=8", "rmat scale=20",
		"grid width=2e6 height=1",
	} {
		b.Run(description, func(b *testing.B) {
			g := steptest.Generate[*graph.Bipartite](b, description, 1).Shuffled(harness.NewRand(1, 0))
			steptest.Benchmark(b, catalog, g, "auto", "push-relabel", "pothen-fan", "karp-sipser")
		})
	}
}

// padded adds isolated vertices, so that a small graph takes the path of the large ones.
func padded(g *graph.Bipartite) *graph.Bipartite {
	var edges []graph.Edge
	for _, e := range g.Rows().Entries() {
		edges = append(edges, e)
	}
	return testkit.Must(graph.NewBipartite(2*peel.Large, 2*peel.Large, edges))
}

func TestThePathOfLargeGraphsIsCertifiedAndRepeatableOnOneThread(t *testing.T) {
	check := func(t rapid.TB, g *graph.Bipartite) {
		one, again, three := graph.NewBipartiteMatching(g), graph.NewBipartiteMatching(g), graph.NewBipartiteMatching(g)
		testkit.Must(bipartite.Maximum(context.Background(), g, again, 1))
		testkit.Must(bipartite.Maximum(context.Background(), g, one, 1))
		testkit.Must(bipartite.Maximum(context.Background(), g, three, 3))
		for _, m := range []*graph.BipartiteMatching{one, three} {
			if _, err := verify.Bipartite(g, m); err != nil || m.Cover == nil || !slices.Equal(one.RowMate, again.RowMate) {
				t.Fatalf("error %v, cover %t", err, m.Cover != nil)
			}
		}
	}
	rapid.Check(t, func(t *rapid.T) { check(t, padded(testkit.SmallBipartite(t, 300))) })
	for _, description := range []string{
		"gnp n=4e4 degree=2.8", "gnp n=4e4 cols=3.9e4 degree=5", "k-out n=4e4", "mesh width=200", "grid width=301", "rmat scale=15",
		"geometric n=4e4 degree=5", "geometric n=4e4 degree=12",
		"delaunay n=4e4", "dual-mesh n=2e4", "road width=200", "stencil side=34", "kkt side=23",
	} {
		t.Run(description, func(t *testing.T) {
			g := steptest.Generate[*graph.Bipartite](t, description, 1).Shuffled(harness.NewRand(1, 0))
			check(t, g)
			for polls := range 12 {
				m := graph.NewBipartiteMatching(g)
				_, stopped := bipartite.Maximum(testkit.EndsAfter(polls), g, m, 1)
				if _, err := verify.Bipartite(g, m); err != nil || (stopped == nil) != (m.Cover != nil) {
					t.Errorf("after %d polls: %v, %v", polls, stopped, err)
				}
			}
		})
	}
}
