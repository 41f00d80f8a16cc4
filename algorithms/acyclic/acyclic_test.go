package acyclic

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/general"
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
	registry = testkit.Must(harness.NewRegistry(append(Steps(), general.Steps()...)...))
	catalog  = testkit.Must(registry.Problem("acyclic"))
	generate = steptest.Generate[*graph.Undirected]
)

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	for name, vertices := range map[string]int{
		"auto": 14, "extensive": 9, "extensive rows=cycles": 7, "cutting-plane": 8, "single-tree": 11,
	} {
		t.Run(name, func(t *testing.T) {
			testkit.Require(t, catalog.Available(harness.Pipeline{steptest.Call(name)}))
			rapid.Check(t, func(t *rapid.T) {
				g := testkit.SmallUndirected(t, vertices)
				pipeline := harness.Pipeline{{Name: "construction"}, steptest.Call(name)}[rapid.IntRange(0, 1).Draw(t, "cold"):]
				steptest.WantOptimum(t, catalog, g, float64(testkit.BruteAcyclic(g)), 1, pipeline...)
			})
		})
	}
}

func TestEachCyclicSubsetComesOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lists := testkit.SmallUndirected(t, 9).Adjacency()
		var got, want []int
		eachCyclicSubset(lists, work.NewMeter(t.Context()), func(inside []bool) {
			subset := 0
			for v, in := range inside {
				if in {
					subset |= 1 << v
				}
			}
			got = append(got, subset)
		})
		for subset := 1; subset < 1<<lists.Len(); subset++ {
			cyclic := true
			for v := range int32(lists.Len()) {
				inside := slices.DeleteFunc(slices.Clone(lists.Neighbors(v)), func(w int32) bool { return subset>>w&1 == 0 })
				cyclic = cyclic && (subset>>v&1 == 0 || len(inside) >= 2)
			}
			if cyclic {
				want = append(want, subset)
			}
		}
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Fatalf("the subsets are %b, want %b", got, want)
		}
	})
}

func TestMaxMacAgreesWithBruteForce(t *testing.T) {
	testkit.Require(t, mip.Available(nil))
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.SmallUndirected(t, 12)
		steptest.WantOptimum(
			t,
			testkit.Must(registry.Problem("general")),
			g,
			float64(testkit.BruteGeneral(g)),
			1,
			harness.Call{Name: "maxmac"},
		)
	})
}

// searchOnly has no local search and no bound, which would mostly find the optimum before the search could miss it.
type searchOnly struct{ anytime.Part }

func (searchOnly) Bound() float64                          { return 1e9 }
func (searchOnly) Improve(int, *anytime.Best, *work.Meter) {}

func bySearchAlone(t *testing.T, g *graph.Undirected) int {
	m := graph.NewMatching(g)
	problem := anytime.Problem{NewPart: func(g *graph.Undirected, _ []float64) anytime.Part { return searchOnly{&part{g: g}} }}
	testkit.Must(anytime.Solve(t.Context(), g, slices.Repeat([]bool{true}, g.NumVertices()), nil, problem, m, 2, nil))
	return testkit.Must(verify.Acyclic(g, m))
}

func TestTheSearchAloneAgreesWithBruteForce(t *testing.T) {
	for _, description := range []string{
		"gnp n=17 p=0.15", "gnp n=17 p=0.25", "gnp n=17 p=0.4", "gnp n=16 p=0.7", "unit-disk n=17 side=3",
	} {
		for seed := range uint64(40) {
			g := generate(t, description, seed)
			if got, want := bySearchAlone(t, g), testkit.BruteAcyclic(g); got != want {
				t.Errorf("%s, seed %d: %d, want %d", description, seed, got, want)
			}
		}
	}
}

// Annealing and the search share no reasoning, so on these the first checks the second's pruning.
func TestTheSearchAloneFindsWhatAnnealingDoes(t *testing.T) {
	for _, description := range []string{"gnp n=36 p=0.2", "gnp n=70 p=0.6", "gnp n=130 p=0.9", "gnp n=260 p=0.99"} {
		for seed := range uint64(2) {
			g := generate(t, description, seed)
			var best anytime.Best
			newAnnealer(g, harness.NewRand(seed, 1)).Improve(500_000, &best, work.NewMeter(t.Context()))
			if got := bySearchAlone(t, g); got < int(best.Value()) || got > int(best.Value())+1 {
				t.Errorf("%s, seed %d: the search gives %d, and annealing %v", description, seed, got, best.Value())
			}
		}
	}
}

func TestTheHeuristicsAreMaximal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.SmallUndirected(t, 14)
		maximum := testkit.Must(maximumMatching(t.Context(), g, false))
		modified := testkit.Must(Modification(t.Context(), g, maximum))
		if _, err := verify.Acyclic(g, maximum); err == nil && modified.Size() != maximum.Size() {
			t.Fatal("an acyclic maximum matching was changed")
		}
		for _, m := range []*graph.Matching{modified, testkit.Must(Construction(t.Context(), g, nil))} {
			testkit.Must(verify.Acyclic(g, m))
			for _, e := range g.Edges() {
				larger := &graph.Matching{Mate: slices.Clone(m.Mate)}
				larger.Match(e.U, e.V)
				if size, err := verify.Acyclic(g, larger); err == nil && size > m.Size() {
					t.Fatalf("%v can take %v", m.Mate, e)
				}
			}
		}
	})
}

// A complete graph has C(n,k)·(k−1)!/2 cycles of length k.
func TestEachCycleComesOnce(t *testing.T) {
	lengths := map[int]int{}
	eachCycle(generate(t, "gnp n=6 p=1", 0).Adjacency(), work.NewMeter(t.Context()), func(c cycle) { lengths[len(c)]++ })
	if lengths[3] != 20 || lengths[4] != 45 || lengths[5] != 72 || lengths[6] != 60 || len(lengths) != 4 {
		t.Errorf("cycles by length: %v", lengths)
	}
}

func TestAStoppedSolverGivesAMatchingAndAValidBound(t *testing.T) {
	g := generate(t, "gnp n=45 p=0.2", 1)
	optimum := testkit.Must(Maximum(t.Context(), g, 2, harness.NewRand(1, 1))).Bound
	for _, polls := range []int{0, 5, 100} {
		r, err := Maximum(testkit.EndsAfter(polls), g, 1, harness.NewRand(1, 1))
		size, wrong := verify.Acyclic(g, r.Matching)
		if !errors.Is(err, context.Canceled) || wrong != nil || float64(size) < 0.6*optimum || r.Bound < optimum {
			t.Errorf("after %d polls: %v with the bound %v, errors %v and %v; the optimum is %v", polls, size, r.Bound, err, wrong, optimum)
		}
	}
}

func TestAnnealingKeepsALargeMatchingAcyclicAndBeatsConstruction(t *testing.T) {
	g := generate(t, "gnp n=3000 degree=5", 1)
	r, _ := Maximum(testkit.EndsAfter(100), g, 1, harness.NewRand(1, 1))
	constructed := testkit.Must(Construction(t.Context(), g, nil))
	if size, err := verify.Acyclic(g, r.Matching); err != nil || size <= constructed.Size() || r.Bound > 1.3*float64(size) {
		t.Errorf("%d with the bound %v and error %v; construction gives %d", size, r.Bound, err, constructed.Size())
	}
}

func BenchmarkMaximum(b *testing.B) {
	for _, description := range []string{"gnp n=50 p=0.2", "gnp n=100 p=0.5", "gnp n=75 p=0.2"} {
		for seed := range uint64(5) {
			b.Run(description, func(b *testing.B) {
				g := generate(b, description, seed)
				for b.Loop() {
					b.ReportMetric(testkit.Must(Maximum(b.Context(), g, runtime.GOMAXPROCS(0), harness.NewRand(1, 1))).Bound, "optimum")
				}
			})
		}
	}
}
