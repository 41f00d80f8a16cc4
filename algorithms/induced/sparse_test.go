package induced

import (
	"context"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/anytime/anytimetest"
	"github.com/matchbench/matchbench/algorithms/internal/relaxation"
	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/treedp"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

var auto = harness.Call{Name: "auto"}

func gainsOf(g *graph.Undirected) []float64 {
	gain := make([]float64, 2*g.NumEdges())
	for entry, e := range g.Adjacency().Entries() {
		gain[entry] = max(gainOf(g, e), 0)
	}
	return gain
}

// maybeWeighted gives half of the graphs weights of either sign.
func maybeWeighted(t *rapid.T, g *graph.Undirected) *graph.Undirected {
	if rapid.Bool().Draw(t, "weighted") {
		return g.WithRandomWeights(signed, signed, testkit.Seeded(t))
	}
	return g
}

// solveUnreduced solves a graph without the reductions until the context ends, and verifies the value.
func solveUnreduced(ctx context.Context, t rapid.TB, problem anytime.Problem, g *graph.Undirected, threads int) anytime.Result {
	m, live := graph.NewMatching(g), slices.Repeat([]bool{true}, g.NumVertices())
	result, _ := anytime.Solve(ctx, g, live, gainsOf(g), problem, m, threads, harness.NewRand(1, 1))
	_, value, err := verify.Induced(g, m)
	if err != nil || value != result.Value {
		t.Fatalf("the matching is worth %v with the error %v, and the solver says %+v", value, err, result)
	}
	return result
}

// valueBy returns the value that a problem's methods prove without the reductions.
func valueBy(t rapid.TB, problem anytime.Problem, g *graph.Undirected) float64 {
	result := solveUnreduced(context.Background(), t, problem, g, 2)
	if result.Bound != result.Value {
		t.Fatalf("the solver has ended with %+v", result)
	}
	return result.Value
}

func TestTheDynamicProgramAgreesWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := maybeWeighted(t, testkit.SmallUndirected(t, 12))
		want := testkit.BruteInduced(g)
		for ordering := range treedp.BySweep + 1 {
			value, m := anytimetest.ByDynamicProgram(g, gainsOf(g), rules{}, ordering, testkit.Seeded(t))
			_, checked, err := verify.Induced(g, m)
			if err != nil || checked != want || value != want {
				t.Fatalf("ordering %d claims %v and has %v with the error %v, want %v", ordering, value, checked, err, want)
			}
		}
	})
}

func TestSplittingAtCutVerticesKeepsTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := testkit.Seeded(t)
		small := maybeWeighted(t, testkit.Blocks(13, 8, rng))
		if got, want := valueBy(t, newProblem(rng), small), testkit.BruteInduced(small); got != want {
			t.Fatalf("%v, and brute force gives %v", got, want)
		}
		large := maybeWeighted(t, testkit.Blocks(40, 9, rng))
		if got, want := valueBy(t, newProblem(rng), large), valueBy(t, searchAlone, large); got != want {
			t.Fatalf("%v, and the search alone gives %v", got, want)
		}
	})
}

func TestTheRelaxationIsABound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, meter := maybeWeighted(t, testkit.SmallUndirected(t, 12)), work.NewMeter(t.Context())
		bound := relaxation.NewSolver(relax(g, gainsOf(g), meter)).Improve(300, meter)
		if optimum := testkit.BruteInduced(g); bound < optimum {
			t.Fatalf("the bound is %v, and the optimum %v", bound, optimum)
		}
	})
}

func TestTheWindowsAndTheRelaxationEncloseTheOptimum(t *testing.T) {
	var values, optima, bounds float64
	rapid.Check(t, func(t *rapid.T) {
		g := maybeWeighted(t, testkit.Sparse(40, testkit.Seeded(t)))
		optimum := valueBy(t, searchAlone, g)
		result := solveUnreduced(testkit.EndsAfter(120), t, anytimetest.AsIfWide(newProblem(nil), 3), g, 1)
		if result.Value > optimum || result.Bound < optimum {
			t.Fatalf("%+v, and the optimum is %v", result, optimum)
		}
		values += result.Value
		optima += optimum
		bounds += result.Bound
	})
	if values < 0.95*optima || bounds > 1.05*optima {
		t.Errorf("the values add up to %v, the optima to %v and the bounds to %v", values, optima, bounds)
	}
}

// wantProof allows so little work that no search could give the proof.
func wantProof(t *testing.T, name string, g *graph.Undirected, want float64) {
	t.Helper()
	r, err := Maximum(testkit.EndsAfter(200), g, 1, harness.NewRand(1, 1))
	_, value, wrong := verify.Induced(g, r.Matching)
	if err != nil || wrong != nil || value != want || r.Bound != want {
		t.Errorf("%s: %v with the bound %v and the errors %v and %v, want %v", name, value, r.Bound, err, wrong, want)
	}
}

// A cycle has room for an edge in every three vertices, and a ladder for one in every four.
func TestALongCycleAndALongLadderAreProved(t *testing.T) {
	graphs := testkit.Narrow(2000, harness.NewRand(1, 0))
	wantProof(t, "cycle", graphs["cycle"], 666)
	wantProof(t, "ladder", graphs["ladder"], 500)
}

// The optima are those that integer programs prove.
func TestAWeightedPathAndAWeightedTreeAreProved(t *testing.T) {
	for name, want := range map[string]float64{"wpath300.col": 686, "wtree1000.col": 1843} {
		sample := testkit.Sample{Name: name, Path: filepath.Join("testdata", name)}
		wantProof(t, name, testkit.Read(t, sample, format.ReadWeighted), want)
	}
}

// The optima are those that HiGHS proves.
func TestRealMatricesAreProved(t *testing.T) {
	for name, want := range map[string]float64{"HB/662_bus": 172, "HB/685_bus": 172, "HB/ash292": 59} {
		steptest.WantOptimum(t, plain, testkit.Matrix(t, name, format.ReadUndirected), want, 1, auto)
	}
}

// These components need several rounds, in which they take the tables of the dynamic program from each other.
func TestCopiesOfAMeshAreWorthAsMuchEach(t *testing.T) {
	const copies, n = 3, 80
	mesh := generate(t, fmt.Sprint("delaunay n=", n), 1)
	var edges []graph.Edge
	for i := range int32(copies) {
		for _, e := range mesh.Edges() {
			edges = append(edges, graph.Edge{U: e.U + i*n, V: e.V + i*n})
		}
	}
	one, _ := anytimetest.ByDynamicProgram(mesh, nil, rules{}, treedp.ByFill, harness.NewRand(1, 1))
	steptest.WantOptimum(t, plain, testkit.Must(graph.NewUndirected(copies*n, edges)), copies*one, 1, auto)
}

func TestFractionalWeightsGiveTheOptimumOfTheWholeOnes(t *testing.T) {
	for seed := range uint64(20) {
		g := testkit.Blocks(300, 14, harness.NewRand(seed, 0))
		scaled := func(unit float64) graph.BoundedMatching {
			rng := harness.NewRand(seed, 1)
			weighted := withWeights(g, true, func() float64 { return unit * float64(rng.IntN(100)) })
			return testkit.Must(Maximum(t.Context(), weighted, 1, rng))
		}
		unit := math.Pi * math.Pow10(int(seed)-10)
		if got, want := scaled(unit).Bound/unit, scaled(1).Bound; math.Abs(got-want) > 1e-9*want {
			t.Errorf("seed %d: %v units, want %v", seed, got, want)
		}
	}
}

func TestNearTiesOfLargeWeightsAreToldApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := testkit.Seeded(t)
		base := math.Pow10(rng.IntN(14))
		g := withWeights(testkit.Sparse(36, rng), false, func() float64 { return base + float64(rng.IntN(20)) })
		steptest.WantOptimum(t, weighted, g, valueBy(t, searchAlone, g), 1, auto)
	})
}

// Dominoes that lie like the black squares of a chessboard match half of the vertices of a square grid.
func TestAGridThatIsTooWideGetsANarrowGap(t *testing.T) {
	const width = 72
	g := generate(t, fmt.Sprint("grid width=", width), 0).Shuffled(harness.NewRand(1, 0))
	r, _ := Maximum(testkit.EndsAfter(600), g, 1, harness.NewRand(1, 1))
	_, value, err := verify.Induced(g, r.Matching)
	if err != nil || r.Bound < width*width/4 || r.Bound > 1.05*value {
		t.Errorf("%v with the bound %v and the error %v", value, r.Bound, err)
	}
}

// BenchmarkNarrow proves graphs of 100,000 vertices on one thread.
func BenchmarkNarrow(b *testing.B) {
	for name, g := range testkit.Narrow(100_000, harness.NewRand(1, 0)) {
		for kind, weights := range map[string]*graph.Range{"unweighted": nil, "weighted": oneToTen} {
			g := g.WithRandomWeights(weights, weights, harness.NewRand(1, 1))
			b.Run(name+"/"+kind, func(b *testing.B) {
				for b.Loop() {
					testkit.Must(Maximum(b.Context(), g, 1, harness.NewRand(1, 1)))
				}
			})
		}
	}
}
