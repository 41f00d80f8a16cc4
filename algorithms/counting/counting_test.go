package counting

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/estimate"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var (
	registry  = testkit.Must(harness.NewRegistry(Steps()...))
	permanent = testkit.Must(registry.Problem("permanent"))
	matchings = testkit.Must(registry.Problem("perfect-matchings"))
	weighted  = testkit.Must(registry.Problem("weighted-permanent"))
)

func count(t rapid.TB, instance harness.Instance, seed uint64, step string) harness.Checked {
	t.Helper()
	catalog := matchings
	switch instance.(type) {
	case *graph.Bipartite:
		catalog = permanent
	case *graph.WeightedBipartite:
		catalog = weighted
	}
	checked, _ := steptest.Solve(t, catalog, instance, seed, steptest.Call(step))
	return checked
}

// The verifier counts a small graph again by brute force, and only then certifies the count.
func TestExactMethodsAgreeWithBruteForce(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		rng := testkit.Seeded(rt)
		n, p := rng.IntN(13), 0.15+0.85*rng.Float64()*rng.Float64()
		for step, instance := range map[string]harness.Instance{
			"exact method=glynn":       steptest.Generate[*graph.Bipartite](t, fmt.Sprintf("gnp n=%d p=%v", n, p), rng.Uint64()),
			"exact method=contraction": steptest.Generate[*graph.Bipartite](t, fmt.Sprintf("gnp n=%d p=%v", n, p), rng.Uint64()),
			"exact":                    steptest.Generate[*graph.Undirected](t, fmt.Sprintf("gnp n=%d p=%v", n+8, p), rng.Uint64()),
			"auto":                     steptest.Generate[*graph.Undirected](t, fmt.Sprintf("gnp n=%d p=%v", n, p), rng.Uint64()),
		} {
			if checked := count(rt, instance, 1, step); !checked.Certified {
				rt.Fatalf("%s: the count %q is not certified", step, checked.Count.Exact)
			}
		}
	})
}

func TestClosedFormulas(t *testing.T) {
	fibonacci, next := big.NewInt(1), big.NewInt(1)
	for range 3000 {
		fibonacci, next = next, new(big.Int).Add(fibonacci, next)
	}
	for _, c := range []struct {
		instance   harness.Instance
		step, want string
	}{
		{steptest.Generate[*graph.Bipartite](t, "gnp n=0 p=1", 1), "auto", "1"},
		{steptest.Generate[*graph.Undirected](t, "gnp n=7 p=1", 1), "est-scaling", "0"},
		{steptest.Generate[*graph.Bipartite](t, "gnp n=21 p=1", 1), "exact method=glynn", new(big.Int).MulRange(1, 21).String()},
		{steptest.Generate[*graph.Undirected](t, "gnp n=18 p=1", 1), "exact", "34459425"}, // 17!!
		{steptest.Generate[*graph.Bipartite](t, "grid width=8", 1), "exact method=grid-formula", "12988816"},
		{steptest.Generate[*graph.Bipartite](t, "grid width=2 height=3000", 1), "exact method=contraction", fibonacci.String()},
		{steptest.Generate[*graph.Undirected](t, "grid width=3000 height=2", 1), "exact method=grid-formula", fibonacci.String()},
	} {
		if got := count(t, c.instance, 1, c.step).Count.Exact; got != c.want {
			t.Errorf("%s on %d vertices: %.60s, want %.60s", c.step, c.instance.NumVertices(), got, c.want)
		}
	}
}

func TestTheGridFormulaAgreesWithContractionOnShuffledGrids(t *testing.T) {
	for _, sides := range [][2]int{{2, 2}, {3, 2}, {4, 7}, {9, 6}, {10, 10}, {12, 31}} {
		g := steptest.Generate[*graph.Undirected](
			t,
			fmt.Sprintf("grid width=%d height=%d", sides[0], sides[1]),
			1,
		).Shuffled(
			harness.NewRand(1, 1),
		)
		if a, b := count(t, g, 1, "exact method=grid-formula"), count(t, g, 1, "exact method=contraction"); a.Count.Exact != b.Count.Exact {
			t.Errorf("%v: the formula gives %s, and contraction %s", sides, a.Count.Exact, b.Count.Exact)
		}
	}
	// Two edges of a 6×6 grid change partners, which keeps all degrees.
	edges := steptest.Generate[*graph.Undirected](t, "grid width=6", 1).Edges()
	edges[13].V, edges[40].V = edges[40].V, edges[13].V
	_, err := matchings.Solve(
		t.Context(),
		testkit.Must(graph.NewUndirected(36, edges)),
		harness.Pipeline{steptest.Call("exact method=grid-formula")},
		1,
		1,
	)
	if !errors.Is(err, harness.ErrUnsuitable) {
		t.Errorf("a graph that is no grid: %v", err)
	}
}

// The counts were computed by another program.
func TestPublicMatrices(t *testing.T) {
	for name, want := range map[string]string{
		"Grund/d_ss": "292788", "DIMACS10/chesapeake": "13173481190272", "HB/impcol_b": "111294760", "HB/will57": "1070536592880585216",
	} {
		if got := count(t, testkit.Matrix(t, name, format.ReadBipartite), 1, "auto").Count.Exact; got != want {
			t.Errorf("%s: %s, want %s", name, got, want)
		}
	}
	if got := count(t, testkit.Matrix(t, "Bai/bwm200", format.ReadUndirected), 1, "auto").Count.Exact; got != "573147844013817084101" {
		t.Errorf("bwm200: %s", got)
	}
}

// withMatchings returns sparse random instances of both kinds that have several perfect matchings, and the logarithms of their counts.
func withMatchings(t *testing.T, rows, each int) (instances []harness.Instance, log10s []float64) {
	for seed := uint64(0); len(instances) < 2*each; seed++ {
		var g harness.Instance = steptest.Generate[*graph.Bipartite](t, fmt.Sprintf("gnp n=%d degree=4", rows), seed)
		if len(instances) >= each {
			g = steptest.Generate[*graph.Undirected](t, fmt.Sprintf("gnp n=%d degree=4", 2*rows), seed)
		}
		if exact := count(t, g, 1, "exact").Count.Log10; exact != nil && *exact > 1 {
			instances, log10s = append(instances, g), append(log10s, *exact)
		}
	}
	return instances, log10s
}

func TestEstimatorsAreUnbiased(t *testing.T) {
	instances, log10s := withMatchings(t, 12, 4)
	for i, g := range instances {
		steps := []string{"rasmussen", "rasmussen order=first", "greedy", "est-scaling", "est-scaling order=first tolerance=1", "belief"}
		if _, ok := g.(*graph.Undirected); ok {
			steps = append(steps, "est-clear-scaling")
		}
		for _, step := range steps {
			checked := count(t, g, uint64(i), step+" samples=6000")
			ratio, standardError := math.Pow(10, *checked.Count.Log10-log10s[i]), checked.Metrics["relative_std"]/math.Sqrt(6000)
			if math.Abs(ratio-1) > 4*standardError+1e-9 || standardError > 0.04 {
				t.Errorf("%s on instance %d: %.4f of the count, with the standard error %.4f", step, i, ratio, standardError)
			}
		}
	}
}

func TestTheBoundOnTheSecondMomentHolds(t *testing.T) {
	instances, log10s := withMatchings(t, 10, 3)
	for i, g := range instances {
		catalog := []*harness.Catalog{permanent, matchings}[i/3]
		checked, steps := steptest.Solve(t, catalog, g, 1, steptest.Call("est-scaling tolerance=1e-6"))
		moment := 2**checked.Count.Log10 + math.Log10(1+checked.Metrics["relative_std"]*checked.Metrics["relative_std"])
		if bound := steps[0].Metrics["log10_moment_bound"] + log10s[i]; moment > bound {
			t.Errorf("instance %d: the mean square is 10^%.2f, and the bound 10^%.2f", i, moment, bound)
		}
	}
	// Each factor of a full matrix is 1/√n.
	in, _, _ := OfMatrix(t.Context(), steptest.Generate[*graph.Bipartite](t, "gnp n=10 p=1", 1))
	if bound := in.ScalingBound(t.Context()); math.Abs(bound-10) > 1e-6 {
		t.Errorf("the bound of a full 10×10 matrix is 10^%v", bound)
	}
}

func TestIntervalsCoverTheCount(t *testing.T) {
	const runs = 40
	for _, description := range []string{"grid width=14", "k-out n=30 k=3"} {
		g := steptest.Generate[*graph.Bipartite](t, description, 1)
		exact, covered := *count(t, g, 1, "exact").Count.Log10, 0
		for seed := range uint64(runs) {
			if c := count(t, g, seed, "resample accuracy=0.1").Count; *c.Low <= exact && exact <= *c.High {
				covered++
			}
		}
		if t.Logf("%s: %d of %d", description, covered, runs); covered < 35 {
			t.Errorf("%s: %d of %d intervals of 95%% cover the count", description, covered, runs)
		}
	}
}

func TestAutoMultipliesExactAndEstimatedBlocks(t *testing.T) {
	edges := steptest.Generate[*graph.Undirected](t, "gnp n=70 p=1", 1).Edges()
	edges = slices.DeleteFunc(edges, func(e graph.Edge) bool { return e.U/2 == e.V/2 }) // which leaves 35 classes of twins
	for _, e := range steptest.Generate[*graph.Undirected](t, "grid width=100", 1).Edges() {
		edges = append(edges, graph.Edge{U: 70 + e.U, V: 70 + e.V})
	}
	want := estimate.Log10(testkit.Must(gridCount(t.Context(), 100, 100)))
	// The matchings of a complete graph on n+1 pairs that avoid those pairs are 2n times those for n and n-1 pairs together.
	fewer, avoiding := 1.0, 0.0
	for n := 1.0; n < 35; n++ {
		fewer, avoiding = avoiding, 2*n*(avoiding+fewer)
	}
	want += math.Log10(avoiding)
	c := count(t, testkit.Must(graph.NewUndirected(10070, edges)), 1, "auto").Count
	if c.Exact != "" || want < 1000 || math.Abs(*c.Log10-want) > 0.01 {
		t.Errorf("10^%v, want an estimate of 10^%v", *c.Log10, want)
	}
}

func TestThreadsChangeNothing(t *testing.T) {
	in, _, _ := OfMatrix(t.Context(), steptest.Generate[*graph.Bipartite](t, "grid width=14", 1))
	var results [2]string
	for i := range results {
		results[i] = fmt.Sprint(
			testkit.Must(in.Sample(t.Context(), Scaling, Sampling{Samples: 20, Tolerance: 0.01, Threads: 1 + 2*i}, harness.NewRand(1, 1))),
			testkit.Must(in.Exact(t.Context(), Contraction, Effort{10, 1e6, 1 + 2*i}, harness.NewRand(1, 1))))
	}
	if results[0] != results[1] {
		t.Errorf("one thread gives %s, and three %s", results[0], results[1])
	}
}

func TestAnEndedContextGivesNoCount(t *testing.T) {
	in, _, _ := OfMatrix(t.Context(), steptest.Generate[*graph.Bipartite](t, "k-out n=22 k=4", 1))
	for _, method := range []Method{Glynn, Contraction} {
		for polls := range 4 {
			count, err := in.Exact(testkit.EndsAfter(polls), method, Effort{100, 1e7, 1}, harness.NewRand(1, 1))
			if count != nil || !errors.Is(err, context.Canceled) {
				t.Errorf("%s after %d polls: %v, %v", method, polls, count, err)
			}
		}
	}
}

func BenchmarkSample(b *testing.B) {
	for _, name := range []string{
		"AG-Monien/netz4504_dual", "Bai/dw256A", "Bai/dw256B", "HB/662_bus", "HB/685_bus", "JGD_Homology/ch5-5-b3",
		"VDOL/dynamicSoaringProblem_1",
	} {
		b.Run(name, func(b *testing.B) {
			in, _, _ := OfMatrix(b.Context(), testkit.Matrix(b, name, format.ReadBipartite))
			for b.Loop() {
				testkit.Must(in.Sample(b.Context(), Scaling, Sampling{Samples: 100, Tolerance: 0.02}, harness.NewRand(1, 1)))
			}
			b.ReportMetric(b.Elapsed().Seconds()*10/float64(b.N), "ms/sample")
		})
	}
}

func BenchmarkExact(b *testing.B) {
	for _, name := range []string{"DIMACS10/chesapeake", "HB/bcsstk01", "HB/662_bus"} {
		b.Run(name, func(b *testing.B) {
			steptest.Benchmark(b, permanent, testkit.Matrix(b, name, format.ReadBipartite), "exact")
		})
	}
}

func BenchmarkResample(b *testing.B) {
	steptest.Benchmark(b, permanent, steptest.Generate[*graph.Bipartite](b, "grid width=24", 1), "resample")
}
