package weighted_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/weighted"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

type (
	assigner func(context.Context, *graph.WeightedBipartite, graph.Goal) (*graph.Assignment, error)
	matcher  func(context.Context, *graph.WeightedGraph, graph.Goal) (*graph.WeightedMatching, error)
)

var (
	goals     = []graph.Goal{graph.Cheapest, graph.HeaviestFull, graph.Heaviest}
	assigners = map[string]assigner{
		"Assign":          weighted.Assign,
		"Hungarian":       weighted.Hungarian,
		"JonkerVolgenant": weighted.JonkerVolgenant,
		"Auction":         weighted.Auction,
	}
	matchers = map[string]matcher{"Match": weighted.Match, "Blossom": weighted.Blossom}
)

// someWeights draws so many of one kind: with many ties, of either sign, large and alike, or real on some scale.
func someWeights(rng *rand.Rand, count int) (w graph.Weights) {
	kind, scale := rng.IntN(6), math.Pow(10, float64(rng.IntN(41)-20))
	for range count {
		switch kind {
		case 0:
			w.Whole = append(w.Whole, rng.Int64N(3))
		case 1:
			w.Whole = append(w.Whole, rng.Int64N(21)-10)
		case 2:
			w.Whole = append(w.Whole, rng.Int64N(1_000_000))
		case 3:
			w.Whole = append(w.Whole, 1<<30+rng.Int64N(5))
		case 4:
			w.Real = append(w.Real, min(scale, 1e3)*rng.NormFloat64())
		default:
			w.Real = append(w.Real, 0.1*float64(rng.IntN(4)))
		}
	}
	return w
}

func weighBipartite(pattern *graph.Bipartite, rng *rand.Rand) *graph.WeightedBipartite {
	return testkit.Must(graph.NewWeightedBipartite(pattern, someWeights(rng, pattern.NumEdges())))
}

func weighGraph(pattern *graph.Undirected, rng *rand.Rand) *graph.WeightedGraph {
	lists := pattern.Adjacency()
	w := someWeights(rng, 2*pattern.NumEdges())
	for entry, e := range lists.Entries() {
		if w.IsWhole() {
			w.Whole[lists.Entry(e.V, e.U)] = w.Whole[entry]
		} else {
			w.Real[lists.Entry(e.V, e.U)] = w.Real[entry]
		}
	}
	return testkit.Must(graph.NewWeightedGraph(pattern, w))
}

// An arc is an edge as its smaller end sees it.
type arc struct {
	to     int32
	weight float64
}

func arcsOfRows(g *graph.WeightedBipartite) [][]arc {
	rows, _ := g.Size()
	arcs := make([][]arc, g.NumVertices())
	for entry, e := range g.Entries() {
		arcs[e.U] = append(arcs[e.U], arc{int32(rows) + e.V, g.Weights().At(entry)})
	}
	return arcs
}

func arcsOf(g *graph.WeightedGraph) [][]arc {
	arcs := make([][]arc, g.NumVertices())
	for entry, e := range g.Pattern().Adjacency().Entries() {
		if e.U < e.V {
			arcs[e.U] = append(arcs[e.U], arc{e.V, g.Weights().At(entry)})
		}
	}
	return arcs
}

// eachMatching calls visit with the size, the total and the least weight of every matching.
func eachMatching(arcs [][]arc, visit func(size int, total, least float64)) {
	var from func(v, used, size int, total, least float64)
	from = func(v, used, size int, total, least float64) {
		if v == len(arcs) {
			visit(size, total, least)
			return
		}
		from(v+1, used, size, total, least)
		for _, a := range arcs[v] {
			if ends := 1<<v | 1<<a.to; used&ends == 0 {
				from(v+1, used|ends, size+1, total+a.weight, min(least, a.weight))
			}
		}
	}
	from(0, 0, 0, 0, math.Inf(1))
}

// bruteOptimum returns NaN if there is no matching of the full size.
func bruteOptimum(arcs [][]arc, goal graph.Goal, fullSize int) float64 {
	best := math.NaN()
	eachMatching(arcs, func(size int, total, _ float64) {
		isBetter := math.IsNaN(best) || (total < best) == (goal == graph.Cheapest)
		if isBetter && (size == fullSize || goal == graph.Heaviest) {
			best = total
		}
	})
	return best
}

func valueOf(worth verify.Valuation) float64 {
	if worth.Value == nil {
		return math.NaN()
	}
	value, _ := worth.Value.Float64()
	return value
}

// wantProved fails unless the answer has a valid proof, of the wanted value or, for NaN, that there is no solution.
func wantProved(t rapid.TB, name string, goal graph.Goal, want float64, worth verify.Valuation, err error) {
	t.Helper()
	got := valueOf(worth)
	switch {
	case err != nil:
		t.Fatalf("%s, goal %d: %v", name, goal, err)
	case math.IsNaN(want) != (worth.Infeasible != ""), math.Abs(got-want) > worth.Tolerance:
		t.Fatalf("%s, goal %d: got %v, want %v", name, goal, got, want)
	case name == "Auction" && want == 0: // With real weights, no ε is small enough for that.
	case worth.Infeasible == "" && !worth.Certified:
		t.Fatalf("%s, goal %d: there is no certificate", name, goal)
	}
}

func assigned(solve assigner, g *graph.WeightedBipartite, goal graph.Goal) (verify.Valuation, error) {
	a, err := solve(context.Background(), g, goal)
	if err != nil {
		return verify.Valuation{}, err
	}
	return verify.Assignment(g, goal, a)
}

func matched(solve matcher, g *graph.WeightedGraph, goal graph.Goal) (verify.Valuation, error) {
	m, err := solve(context.Background(), g, goal)
	if err != nil {
		return verify.Valuation{}, err
	}
	return verify.WeightedMatching(g, goal, m)
}

func TestAssignmentsAgreeWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := weighBipartite(testkit.SmallBipartite(t, 6), testkit.Seeded(t))
		for _, goal := range goals {
			want := bruteOptimum(arcsOfRows(g), goal, min(g.Size()))
			for name, solve := range assigners {
				worth, err := assigned(solve, g, goal)
				wantProved(t, name, goal, want, worth, err)
			}
		}
	})
}

func TestMatchingsAgreeWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := weighGraph(testkit.SmallUndirected(t, 10), testkit.Seeded(t))
		for _, goal := range goals {
			want := bruteOptimum(arcsOf(g), goal, (g.NumVertices()+1)/2)
			for name, solve := range matchers {
				worth, err := matched(solve, g, goal)
				wantProved(t, name, goal, want, worth, err)
			}
		}
	})
}

func TestBottlenecksAgreeWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := weighBipartite(testkit.SmallBipartite(t, 6), testkit.Seeded(t))
		largest, want := 0, 0.0
		eachMatching(arcsOfRows(g), func(size int, _, least float64) {
			if size > largest || size == largest && size > 0 && least > want {
				largest, want = size, least
			}
		})
		worth, err := verify.Bottleneck(g, testkit.Must(weighted.Bottleneck(context.Background(), g)))
		wantProved(t, "Bottleneck", 0, want, worth, err)
		worth, err = verify.Bottleneck(g, testkit.Must(weighted.Threshold(context.Background(), g)))
		wantProved(t, "Threshold", 0, want, worth, err)
	})
}

// Graphs of this size have nested blossoms, hubs and cores that need several rounds. The certificate is the independent check.
func TestLargerInstancesAreCertified(t *testing.T) {
	graphs := []string{
		"gnp n=300 degree=8", "gnp n=120 p=0.7", "delaunay n=1000", "road width=30 height=30 keep=0.9", "k-out n=200 k=2",
	}
	for seed := range uint64(5) {
		rng := rand.New(rand.NewPCG(seed, 0))
		for _, call := range graphs {
			wantSameMatchings(t, weighGraph(steptest.Generate[*graph.Undirected](t, call, seed), rng))
			wantSameAssignments(t, weighBipartite(steptest.Generate[*graph.Bipartite](t, call, seed), rng))
		}
		wantSameMatchings(t, steptest.Generate[*graph.WeightedGraph](t, "clustered n=2000 clusters=30 scale=3000", seed))
	}
	renumbered := steptest.Generate[*graph.WeightedGraph](t, "delaunay n=70000", 1)
	if worth, err := matched(weighted.Match, renumbered, graph.Cheapest); err != nil || !worth.Certified {
		t.Errorf("a large mesh: got %+v and %v", worth, err)
	}
	for _, family := range []string{"uniform", "euclidean", "machol-wien", "two-costs p=0.01", "low-rank", "ties"} {
		for _, size := range []string{"n=150", "n=70 cols=160", "n=130 cols=60"} {
			g := steptest.Generate[*graph.WeightedBipartite](t, family+" "+size, 1)
			wantSameAssignments(t, g)
			wantSameAssignments(t, withHoles(g))
		}
	}
}

// withHoles returns a matrix without every seventh entry, and with real weights.
func withHoles(g *graph.WeightedBipartite) *graph.WeightedBipartite {
	var edges []graph.Edge
	var weights graph.Weights
	for entry, e := range g.Entries() {
		if entry%7 > 0 {
			edges, weights.Real = append(edges, e), append(weights.Real, g.Weights().At(entry)/3)
		}
	}
	rows, cols := g.Size()
	return testkit.Must(graph.NewWeightedBipartite(testkit.Must(graph.NewBipartite(rows, cols, edges)), weights))
}

func wantSameMatchings(t *testing.T, g *graph.WeightedGraph) {
	t.Helper()
	for _, goal := range goals {
		first, _ := matched(weighted.Blossom, g, goal)
		for name, solve := range matchers {
			worth, err := matched(solve, g, goal)
			wantProved(t, name, goal, valueOf(first), worth, err)
		}
	}
}

func wantSameAssignments(t *testing.T, g *graph.WeightedBipartite) {
	t.Helper()
	for _, goal := range goals {
		first, _ := assigned(weighted.Hungarian, g, goal)
		for name, solve := range assigners {
			worth, err := assigned(solve, g, goal)
			wantProved(t, name, goal, valueOf(first), worth, err)
		}
	}
	first := testkit.Must(verify.Bottleneck(g, testkit.Must(weighted.Threshold(context.Background(), g))))
	worth, err := verify.Bottleneck(g, testkit.Must(weighted.Bottleneck(context.Background(), g)))
	wantProved(t, "Bottleneck", 0, valueOf(first), worth, err)
}

func TestMacholWienHasItsClosedForm(t *testing.T) {
	const n = 200
	worth, err := assigned(weighted.Assign, steptest.Generate[*graph.WeightedBipartite](t, "machol-wien n=200", 0), graph.Cheapest)
	wantProved(t, "Assign", graph.Cheapest, n*(n-1)*(n-2)/6, worth, err)
}

func TestWholeWeightsAreExactTo63Bits(t *testing.T) {
	const top = math.MaxInt64
	g := testkit.Must(graph.NewDense(2, 2, graph.Weights{Whole: []int64{top - 2, top - 3, top - 3, top - 3}}))
	want := new(big.Int).Lsh(big.NewInt(top-3), 1).String()
	for name, solve := range assigners {
		worth, err := assigned(solve, g, graph.Cheapest)
		if err != nil || !worth.Certified || worth.Value.Text('f', 0) != want {
			t.Errorf("%s: got %+v and %v, want %s", name, worth, err, want)
		}
	}
}

func TestAHugeCostMeansNever(t *testing.T) {
	for _, w := range []graph.Weights{
		{Whole: []int64{math.MaxInt64, 3, 2, 1, math.MaxInt64, 5, 4, 6, math.MaxInt64}},
		{Real: []float64{1e30, 3, 2, 1, 1e30, 5.5, 4, 6, 1e30}},
	} {
		for name, solve := range assigners {
			worth, err := assigned(solve, testkit.Must(graph.NewDense(3, 3, w)), graph.Cheapest)
			wantProved(t, name, graph.Cheapest, 9, worth, err)
		}
	}
}

func TestSumsThatCouldOverflowAreRefused(t *testing.T) {
	g := testkit.Must(graph.NewDense(2, 2, graph.Weights{Whole: []int64{1, 2, math.MaxInt64, math.MaxInt64 - 1}}))
	for name, solve := range assigners {
		for _, goal := range goals {
			if _, err := assigned(solve, g, goal); !errors.Is(err, weighted.ErrRange) {
				t.Errorf("%s, goal %d: got %v", name, goal, err)
			}
		}
	}
}

func TestAStoppedSolverLeavesAValidMatching(t *testing.T) {
	mesh := steptest.Generate[*graph.WeightedGraph](t, "delaunay n=6000", 1)
	for _, goal := range goals {
		for polls := 1; polls < 8; polls += 2 {
			for name, solve := range matchers {
				if m, _ := solve(testkit.EndsAfter(polls), mesh, goal); m != nil {
					if _, err := verify.WeightedMatching(mesh, goal, m); err != nil {
						t.Errorf("%s, goal %d: %v", name, goal, err)
					}
				}
			}
			for _, call := range []string{"low-rank n=100", "geometric n=2000 degree=30"} {
				g := steptest.Generate[*graph.WeightedBipartite](t, call, 1)
				for name, solve := range assigners {
					if a, _ := solve(testkit.EndsAfter(polls), g, goal); a != nil {
						if _, err := verify.Assignment(g, goal, a); err != nil {
							t.Errorf("%s, goal %d: %v", name, goal, err)
						}
					}
				}
			}
		}
	}
}

func TestApproximationsGetHalfTheOptimum(t *testing.T) {
	type approximation func(context.Context, *graph.WeightedGraph) (*graph.WeightedMatching, error)
	rapid.Check(t, func(t *rapid.T) {
		g := weighGraph(testkit.SmallUndirected(t, 10), testkit.Seeded(t))
		optimum := bruteOptimum(arcsOf(g), graph.Heaviest, 0)
		var values []float64
		for i, solve := range []approximation{weighted.Greedy, weighted.Suitor, weighted.PathGrowing} {
			worth, err := verify.WeightedMatching(g, graph.Heaviest, testkit.Must(solve(context.Background(), g)))
			if err != nil || 2*(valueOf(worth)+worth.Tolerance) < optimum {
				t.Fatalf("method %d: got %v and %v, and the optimum is %v", i, valueOf(worth), err, optimum)
			}
			values = append(values, valueOf(worth))
		}
		if values[0] != values[1] {
			t.Fatalf("Greedy got %v, and Suitor %v", values[0], values[1])
		}
	})
}

func TestBipartiteApproximationsGetHalfTheOptimum(t *testing.T) {
	catalog := testkit.Must(testkit.Must(harness.NewRegistry(weighted.Steps()...)).Problem("weighted-bipartite"))
	rapid.Check(t, func(t *rapid.T) {
		g := weighBipartite(testkit.SmallBipartite(t, 6), testkit.Seeded(t))
		optimum := bruteOptimum(arcsOfRows(g), graph.Heaviest, 0)
		for _, call := range steptest.VariantsOf(catalog, "greedy", "path-growing", "suitor") {
			if checked, _ := steptest.Solve(t, catalog, g, 1, call); 2*(checked.Objective+checked.Tolerance) < optimum {
				t.Fatalf("%v got %v, and the optimum is %v", call, checked.Objective, optimum)
			}
		}
	})
}
