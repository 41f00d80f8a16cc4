package induced

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var (
	registry        = testkit.Must(harness.NewRegistry(Steps()...))
	plain, weighted = testkit.Must(registry.Problem("induced")), testkit.Must(registry.Problem("weighted-induced"))
	generate        = steptest.Generate[*graph.Undirected]
	oneToTen        = &graph.Range{From: 1, To: 10}
	signed          = &graph.Range{From: -3, To: 6}
	fromZero        = &graph.Range{From: 0, To: 4}
)

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	type method struct {
		catalog         *harness.Catalog
		call            string
		vertices, edges *graph.Range
	}
	methods := []method{
		{
			plain,
			"auto",
			signed,
			signed,
		},
		{plain, "vc2011", nil, signed},
		{plain, "cv2013", nil, nil},
		{plain, "mim", nil, nil},
		{plain, "mim tighten=true", signed, nil},
		{
			weighted,
			"auto",
			signed,
			signed,
		},
		{weighted, "auto", nil, nil},
		{weighted, "vc2011", signed, signed},
		{weighted, "cv2013", signed, signed},
		{
			weighted,
			"mvwim",
			signed,
			nil,
		},
		{weighted, "mewim", nil, signed},
		{weighted, "mwim", signed, signed},
		{weighted, "mwim relax=true", signed, signed},
	}
	for _, tree := range []string{"single", "re-solve"} {
		for _, variant := range []string{
			"", "inequality='4.1' theta=0.2", "inequality='4.2' theta=1", "random-theta=true cuts=3", "t=multiple",
			"t=multiple inequality='4.3' random-theta=true cuts=2",
		} {
			methods = append(methods, method{weighted, "benders tree=" + tree + " " + variant, signed, fromZero})
		}
	}
	for _, m := range methods {
		t.Run(m.catalog.Name+" "+m.call, func(t *testing.T) {
			call := steptest.Call(m.call)
			testkit.Require(t, m.catalog.Available(harness.Pipeline{call}))
			rapid.Check(t, func(t *rapid.T) {
				g := testkit.SmallUndirected(
					t,
					10,
				).WithRandomWeights(
					m.vertices,
					m.edges,
					harness.NewRand(rapid.Uint64().Draw(t, "seed"), 0),
				)
				want := testkit.BruteInduced(g)
				if m.catalog == plain {
					want = testkit.BruteInduced(g.Unweighted())
				}
				pipeline := harness.Pipeline{{Name: "auto"}, call}[rapid.IntRange(0, 1).Draw(t, "cold"):]
				steptest.WantOptimum(t, m.catalog, g, want, 1, pipeline...)
			})
		})
	}
}

func TestWeightsThatAModelCannotTakeAreRefused(t *testing.T) {
	g := generate(t, "gnp n=8 p=1", 0).WithRandomWeights(signed, signed, harness.NewRand(1, 0))
	for _, name := range []string{"mvwim", "mewim", "benders"} {
		if _, err := weighted.Solve(t.Context(), g, harness.Pipeline{{Name: name}}, 1, 1); !errors.Is(err, harness.ErrUnsuitable) {
			t.Errorf("%s: error %v", name, err)
		}
	}
}

// searchOnly has no local search and no bound, which would mostly find the optimum before the search could miss it.
type searchOnly struct{ anytime.Part }

func (searchOnly) Bound() float64                          { return 1e18 }
func (searchOnly) Improve(int, *anytime.Best, *work.Meter) {}

var searchAlone = anytime.Problem{
	NewPart: func(g *graph.Undirected, gain []float64) anytime.Part { return searchOnly{&part{g: g, gain: gain}} },
}

func TestTheSearchAloneAgreesWithAnIntegerProgram(t *testing.T) {
	solver, err := mip.GLPK()
	testkit.Require(t, err)
	for _, description := range []string{
		"gnp n=24 p=0.15", "gnp n=20 p=0.4", "unit-disk n=40 side=5", "biclique n=70 share=0.03", "biclique n=140 share=0.01",
		"biclique n=258 share=0.004",
	} {
		for seed := range uint64(12) {
			g := generate(t, description, seed)
			if seed%2 == 1 {
				g = g.WithRandomWeights(signed, oneToTen, harness.NewRand(seed, 0))
			}
			if g.NumVertices() > 64 && seed > 1 {
				break
			}
			want := testkit.Must(VC2011(t.Context(), g, nil, solver)).Bound
			if got := valueBy(t, searchAlone, g); got != want {
				t.Errorf("%s, seed %d: %v, want %v", description, seed, got, want)
			}
			steptest.WantOptimum(t, weighted, g, want, 2, harness.Call{Name: "auto"})
		}
	}
}

func TestAStoppedSolverGivesAMatchingAndAValidBound(t *testing.T) {
	g := generate(t, "gnp n=70 p=0.15", 1).WithRandomWeights(oneToTen, oneToTen, harness.NewRand(1, 0))
	optimum := testkit.Must(Maximum(t.Context(), g, 2, harness.NewRand(1, 1))).Bound
	for _, polls := range []int{0, 5, 200} {
		r, err := Maximum(testkit.EndsAfter(polls), g, 1, harness.NewRand(1, 1))
		_, value, wrong := verify.Induced(g, r.Matching)
		if !errors.Is(err, context.Canceled) || wrong != nil || value < 0.6*optimum || r.Bound < optimum {
			t.Errorf(
				"after %d polls: %v with the bound %v, errors %v and %v; the optimum is %v",
				polls,
				value,
				r.Bound,
				err,
				wrong,
				optimum,
			)
		}
	}
}

func TestTheReductionsSolveALongPath(t *testing.T) {
	g := generate(t, "grid width=100000 height=1", 0).Shuffled(harness.NewRand(1, 0))
	r := testkit.Must(Maximum(t.Context(), g, 1, harness.NewRand(1, 1)))
	if r.Matching.Size() != 100_001/3 || r.Bound != 100_001/3 || r.Nodes > 0 {
		t.Errorf("%d edges, bound %v, %d nodes", r.Matching.Size(), r.Bound, r.Nodes)
	}
}

// heaviestMatching is the weight of a maximum-weight matching, by trying every one.
func heaviestMatching(edges []graph.Edge, weight func(graph.Edge) int, used int) (best int) {
	for i, e := range edges {
		if ends := 1<<e.U | 1<<e.V; used&ends == 0 {
			best = max(best, weight(e)+heaviestMatching(edges[i+1:], weight, used|ends))
		}
	}
	return best
}

func TestTheTighteningIsAMaximumWeightMatching(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.SmallUndirected(t, 9)
		for i, got := range mostMatchedNeighbors(t.Context(), g) {
			inside := func(v int32) int { return map[bool]int{true: 1}[g.Adjacency().Has(int32(i), v)] }
			if want := heaviestMatching(g.Edges(), func(e graph.Edge) int { return inside(e.U) + inside(e.V) }, 1<<i); got != want {
				t.Fatalf("vertex %d: %d, want %d", i, got, want)
			}
		}
	})
}

// BenchmarkAhatGrid proves five instances of each of the 22 sizes in Ahat's tables, on every core.
func BenchmarkAhatGrid(b *testing.B) {
	for name, weights := range map[string]*graph.Range{"unweighted": nil, "weighted": oneToTen} {
		var grid []*graph.Undirected
		for p, largest := range map[float64]int{0.2: 125, 0.5: 175, 0.8: 250} {
			for k := range 5 * largest / 25 {
				g := generate(b, fmt.Sprintf("gnp n=%d p=%v", 25*(k/5+1), p), uint64(k))
				grid = append(grid, g.WithRandomWeights(weights, weights, harness.NewRand(uint64(k), 1)))
			}
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for _, g := range grid {
					testkit.Must(Maximum(b.Context(), g, runtime.GOMAXPROCS(0), harness.NewRand(1, 1)))
				}
			}
			b.ReportMetric(float64(len(grid)), "instances")
		})
	}
}

// BenchmarkAgainstFormulations reports how much faster Maximum is than the best model, each of which gets a minute at most.
func BenchmarkAgainstFormulations(b *testing.B) {
	for _, c := range []struct {
		graph   string
		weights *graph.Range
	}{
		{"gnp n=75 p=0.2", nil}, {"gnp n=100 p=0.5", nil}, {"gnp n=175 p=0.8", nil}, {"gnp n=75 p=0.2", oneToTen},
		{"gnp n=100 p=0.5", oneToTen}, {"gnp n=150 p=0.8", oneToTen},
	} {
		g, catalog, models := generate(
			b,
			c.graph,
			1,
		).WithRandomWeights(
			c.weights,
			c.weights,
			harness.NewRand(1, 1),
		), plain, []string{
			"mim",
			"vc2011",
		}
		if c.weights != nil {
			catalog, models = weighted, []string{"benders t=multiple inequality='4.3'", "vc2011"}
		}
		b.Run(catalog.Name+" "+c.graph, func(b *testing.B) {
			testkit.Require(b, mip.Available(nil))
			best := time.Minute
			for _, model := range models {
				ctx, cancel := context.WithTimeout(b.Context(), best)
				answer := testkit.Must(catalog.Solve(ctx, g, harness.Pipeline{steptest.Call(model)}, 1, 1))
				cancel()
				best = min(best, time.Duration(answer.Steps[0].Seconds*float64(time.Second)))
			}
			for b.Loop() {
				testkit.Must(Maximum(b.Context(), g, runtime.GOMAXPROCS(0), harness.NewRand(1, 1)))
			}
			b.ReportMetric(best.Seconds(), "model-s")
			b.ReportMetric(float64(best)*float64(b.N)/float64(b.Elapsed()), "times-faster")
		})
	}
}

// countedSearches counts the searches that are built for a part.
type countedSearches struct {
	searchOnly
	built *int
}

func (c countedSearches) NewSearch() anytime.Search {
	*c.built++
	return c.Part.NewSearch()
}

func TestNoSearchIsBuiltAfterTheEnd(t *testing.T) {
	const components, size = 40, 50
	var edges []graph.Edge
	for v := range int32(components * size) {
		edges = append(edges, graph.Edge{U: v, V: v/size*size + (v+1)%size})
	}
	g := testkit.Must(graph.NewUndirected(components*size, edges))
	built := 0
	newPart := func(g *graph.Undirected, gain []float64) anytime.Part {
		return countedSearches{searchOnly{&part{g: g, gain: gain}}, &built}
	}
	live, gain := slices.Repeat([]bool{true}, g.NumVertices()), slices.Repeat([]float64{1}, 2*len(edges))
	_, err := anytime.Solve(testkit.EndsAfter(4), g, live, gain, anytime.Problem{NewPart: newPart}, graph.NewMatching(g), 1, nil)
	if !errors.Is(err, context.Canceled) || built != 1 {
		t.Errorf("%d searches were built, and the error is %v", built, err)
	}
}

func TestZeroThreadsAreOne(t *testing.T) {
	g := generate(t, "gnp n=60 p=0.2", 1)
	zero := testkit.Must(Maximum(t.Context(), g, 0, harness.NewRand(1, 1)))
	one := testkit.Must(Maximum(t.Context(), g, 1, harness.NewRand(1, 1)))
	if zero.Bound != one.Bound || zero.Nodes != one.Nodes {
		t.Errorf("with 0 threads: %+v, and with 1: %+v", zero, one)
	}
}
