package hypergraph

import (
	"context"
	"errors"
	"math"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var (
	catalog  = testkit.Must(testkit.Must(harness.NewRegistry(Steps()...)).Problem("hypergraph"))
	generate = steptest.Generate[*graph.Hypergraph]
)

// small draws a hypergraph with unequal parts, which may be empty. Most hyperedges are
// an earlier one with few changes, so that Rule 2 has a chance.
func small(t *rapid.T) *graph.Hypergraph {
	rng := testkit.Seeded(t)
	sizes := make([]int, 2+rng.IntN(3))
	for part := range sizes {
		sizes[part] = 3 + rng.IntN(6)
	}
	var indices []int32
	for range rng.IntN(22) {
		like := rng.IntN(len(indices)/len(sizes)*3/2+1) * len(sizes)
		for part, size := range sizes {
			if like < len(indices)-part && rng.IntN(2) == 0 {
				indices = append(indices, indices[like+part])
			} else {
				indices = append(indices, rng.Int32N(int32(size)))
			}
		}
	}
	return testkit.Must(graph.NewHypergraph(sizes, indices))
}

// bruteForce tries every set of disjoint hyperedges.
func bruteForce(h *graph.Hypergraph) int {
	var from func(e int32, taken uint64) int
	from = func(e int32, taken uint64) int {
		if int(e) == h.NumEdges() {
			return 0
		}
		var pins uint64
		for _, v := range h.Pins(e) {
			pins |= 1 << v
		}
		if pins&taken != 0 {
			return from(e+1, taken)
		}
		return max(from(e+1, taken), 1+from(e+1, taken|pins))
	}
	return from(0, 0)
}

// tensor makes a cube from hyperedges that count from 1.
func tensor(n int, edges ...[3]int32) *graph.Hypergraph {
	var indices []int32
	for _, e := range edges {
		indices = append(indices, e[0]-1, e[1]-1, e[2]-1)
	}
	return testkit.Must(graph.NewHypergraph([]int{n, n, n}, indices))
}

func sizeOf(t rapid.TB, h *graph.Hypergraph, seed uint64, steps ...string) int {
	t.Helper()
	var pipeline harness.Pipeline
	for _, step := range steps {
		pipeline = append(pipeline, steptest.Call(step))
	}
	checked, _ := steptest.Solve(t, catalog, h, seed, pipeline...)
	return int(checked.Objective)
}

func TestExactMethodsAgreeWithBruteForce(t *testing.T) {
	for _, pipeline := range []harness.Pipeline{
		{{Name: "auto"}}, {{Name: "set-packing"}}, {{Name: "greedy"}, {Name: "exact-cover"}, {Name: "set-packing"}},
	} {
		t.Run(pipeline.String(), func(t *testing.T) {
			testkit.Require(t, catalog.Available(pipeline))
			rapid.Check(t, func(t *rapid.T) {
				h := small(t)
				steptest.WantOptimum(t, catalog, h, float64(bruteForce(h)), 1, pipeline...)
			})
		})
	}
}

func TestExactCoverDecidesWhetherTheSmallestPartCanBeCovered(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		h, m := small(t), &graph.HyperMatching{}
		bound, best, part := testkit.Must(ExactCover(t.Context(), h, m)), bruteForce(h), smallestPart(h)
		size := testkit.Must(verify.Hypergraph(h, m))
		if best == part && (size != part || bound != part) || best < part && bound != part-1 {
			t.Fatalf("size %d and bound %d, where the optimum is %d of %d", size, bound, best, part)
		}
	})
}

func TestHeuristicsGiveMaximalMatchings(t *testing.T) {
	names := []string{"greedy", "karp-sipser", "karp-sipser-scaling", "karp-sipser-min-degree", "local-search"}
	for _, call := range steptest.VariantsOf(catalog, names...) {
		t.Run(call.String(), func(t *testing.T) {
			rapid.Check(t, func(t *rapid.T) {
				s := &state{Instance: small(t), Solution: &graph.HyperMatching{}}
				if warm := rapid.Bool().Draw(t, "warm"); warm && s.Instance.NumEdges() > 0 {
					s.Solution.Edges = []int32{0}
				}
				if err := steptest.RunStep(t.Context(), Steps(), call, s, 1); err != nil {
					t.Fatal(err)
				}
				size, p := testkit.Must(verify.Hypergraph(s.Instance, s.Solution)), newPacking(s.Instance, s.Solution.Edges)
				if slices.ContainsFunc(allEdges(s.Instance), p.Fits) || size*s.Instance.Parts() < bruteForce(s.Instance) {
					t.Fatalf("%v is not maximal", s.Solution.Edges)
				}
			})
		})
	}
}

func TestTheRulesKeepTheOptimum(t *testing.T) {
	var used Stats
	merges := 0
	for range 10 {
		rapid.Check(t, func(t *rapid.T) {
			h := small(t)
			r := newReducer(t.Context(), h, nil, rapid.IntRange(1, 2).Draw(t, "rules"))
			r.Reduce()
			kernel, _ := r.kernel()
			if got, want := r.Stats.Rule1+r.Stats.Rule2+bruteForce(kernel), bruteForce(h); got != want {
				t.Fatalf("%+v leave an optimum of %d, not %d", r.Stats, got, want)
			}
			used.Rule1, used.Rule2, merges = used.Rule1+r.Stats.Rule1, used.Rule2+r.Stats.Rule2, merges+len(r.Moved)
		})
	}
	if min(used.Rule1, merges, used.Rule2-merges) < 10 {
		t.Errorf("too few cases: %+v, with %d merges", used, merges)
	}
}

// Rule 2 is common with two parts, and the pool matters with many hyperedges.
func TestMinDegreeAlwaysTakesALeastProduct(t *testing.T) {
	for _, description := range []string{
		"sparse n=400 d=2 degree=4", "k-out n=400 d=2 k=2", "sparse n=300 d=3 degree=3", "sparse n=150 d=3 degree=80",
		"k-out n=100 d=6 k=4", "family-j n=24 t=2", "sparse n=8 d=3 degree=64",
	} {
		for seed := range uint64(5) {
			h := generate(t, description, seed)
			r := newReducer(t.Context(), h, nil, 2)
			q := newMinDegree(r)
			product := func(e int32) float64 {
				product := 1.0
				for _, v := range r.PinsOf(e) {
					product *= float64(r.Degree[v])
				}
				return product
			}
			stats := testkit.Must(r.run(&graph.HyperMatching{}, func() int32 {
				chosen, least := q.least(), math.Inf(1)
				for e, alive := range r.Alive {
					if alive {
						least = min(least, product(int32(e)))
					}
				}
				if !r.Alive[chosen] || product(chosen) != least {
					t.Fatalf("%s, seed %d: took a product of %v, and the least is %v", description, seed, product(chosen), least)
				}
				return chosen
			}))
			if stats.Chosen == 0 {
				t.Errorf("%s needs no decision", description)
			}
		}
	}
}

func TestLocalSearchLeavesNoSwap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		h, m := small(t), &graph.HyperMatching{}
		testkit.Must(LocalSearch(t.Context(), h, m))
		for i := range m.Edges {
			for e := range int32(h.NumEdges()) {
				for f := range e {
					_, err := verify.Hypergraph(h, &graph.HyperMatching{Edges: slices.Concat(m.Edges[:i], m.Edges[i+1:], []int32{e, f})})
					if err == nil {
						t.Fatalf("%d and %d can replace %d", e, f, m.Edges[i])
					}
				}
			}
		}
	})
}

func TestTheExamplesOfSection41(t *testing.T) {
	toy := [][3]int32{{1, 1, 1}, {2, 2, 2}, {3, 3, 3}, {1, 2, 3}}
	harder := tensor(3, append(toy, [3]int32{2, 1, 3}, [3]int32{3, 1, 3})...)
	worst := func(h *graph.Hypergraph, steps ...string) int {
		least := math.MaxInt
		for seed := range uint64(50) {
			least = min(least, sizeOf(t, h, seed, steps...))
		}
		return least
	}
	for name, c := range map[string]struct{ got, want int }{
		"greedy can take e4 alone":         {worst(tensor(3, toy...), "greedy"), 1},
		"Rule 1 solves the toy":            {worst(tensor(3, toy...), "karp-sipser rules=1"), 3},
		"a swap solves the toy":            {worst(tensor(3, toy...), "greedy", "local-search"), 3},
		"e5 and e6 defeat the rules":       {worst(harder, "karp-sipser"), 1},
		"scaling makes e4, e5 and e6 fade": {worst(harder, "karp-sipser-scaling"), 3},
	} {
		if c.got != c.want {
			t.Errorf("%s: %d, want %d", name, c.got, c.want)
		}
	}
}

func TestLemma44(t *testing.T) {
	const n = 20
	var edges [][3]int32
	for i := int32(1); i <= n; i++ {
		edges = append(edges, [3]int32{i, i, i}, [3]int32{i, 1 + i%n, 2}, [3]int32{i, 1 + i%n, 3})
	}
	h := tensor(n, edges...)
	if got, best := sizeOf(t, h, 1, "bipartite-reduction weighted=true"), sizeOf(t, h, 1, "exact-cover"); got != 2 || best != n {
		t.Errorf("the reduction finds %d of %d, want 2 of %d", got, best, n)
	}
}

func TestBipartiteReductionIsExactOnTwoParts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		h := small(t)
		for _, step := range []string{"bipartite-reduction", "bipartite-reduction weighted=true"} {
			if got := sizeOf(t, h, 1, step); h.Parts() == 2 && got != bruteForce(h) || got == 0 && h.NumEdges() > 0 {
				t.Fatalf("%s finds %d of %d", step, got, bruteForce(h))
			}
		}
	})
}

func TestRule2SolvesFamilyI(t *testing.T) {
	for _, description := range []string{"family-i n=200 d=3", "family-i n=200 d=6"} {
		h := generate(t, description, 1)
		if both, one := sizeOf(t, h, 1, "karp-sipser"), sizeOf(t, h, 1, "karp-sipser rules=1"); both != 200 || one >= 200 {
			t.Errorf("%s: %d with both rules, and %d with Rule 1", description, both, one)
		}
	}
}

func TestScalingMeetsUnequalMarginals(t *testing.T) {
	h := testkit.Must(graph.NewHypergraph([]int{2, 3, 6}, []int32{
		0, 0, 0, 0, 0, 1, 0, 1, 2, 1, 1, 3, 1, 2, 4, 1, 2, 5, 1, 0, 0, 0, 2, 5, 0, 1, 3, 1, 1, 2,
	}))
	s := newScaler(newReducer(t.Context(), h, nil, 2))
	s.largest(200)
	for part, size := range h.Sizes() {
		for v, to := h.Part(part); v < to; v++ {
			sum := 0.0
			for _, e := range h.Incidence().Neighbors(v) {
				sum += s.values[e]
			}
			if want := 6 / float64(size); math.Abs(sum-want) > 1e-6 {
				t.Errorf("the marginal of vertex %d is %v, want %v", v, sum, want)
			}
		}
	}
}

func TestBestFindsAPlantedMatchingThatMinDegreeMisses(t *testing.T) {
	h := generate(t, "sparse n=1000 d=6 degree=7 planted=true", 1)
	if got := sizeOf(t, h, 1, "karp-sipser-min-degree"); got == 1000 {
		t.Fatal("the instance is too easy")
	}
	steptest.WantOptimum(t, catalog, h, 1000, 1, harness.Call{Name: "auto"})
}

func TestAStoppedStepLeavesAValidMatching(t *testing.T) {
	h := generate(t, "sparse n=3000 d=3 degree=30", 1)
	for _, step := range catalog.Steps {
		if step.Name == "set-packing" && mip.Available(nil) != nil {
			continue
		}
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		s := &state{Instance: h, Solution: &graph.HyperMatching{Edges: []int32{5}}}
		if err := steptest.RunStep(ctx, Steps(), harness.Call{Name: step.Name}, s, 1); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %v", step.Name, err)
		}
		if size, err := verify.Hypergraph(h, s.Solution); err != nil || size < 1 {
			t.Errorf("%s leaves %d hyperedges: %v", step.Name, size, err)
		}
	}
}

// BenchmarkMinDegree has 20 million nonzeros. The memory is all that the process has asked for, so run one case at a time.
func BenchmarkMinDegree(b *testing.B) {
	for _, description := range []string{
		"sparse n=100000 d=3 degree=10", "sparse n=20000 d=3 degree=1000", "sparse n=1000000 d=3 degree=20",
	} {
		b.Run(description, func(b *testing.B) {
			h := generate(b, description, 1)
			for b.Loop() {
				testkit.Must(KarpSipserMinDegree(b.Context(), h, &graph.HyperMatching{}))
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/(1<<30), "GiB")
		})
	}
}
