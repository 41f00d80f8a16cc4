package setpacking

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/judge"
	"github.com/matchbench/matchbench/internal/testkit"
)

var catalog = testkit.Must(testkit.Must(harness.NewRegistry(Steps()...)).Problem("set-packing"))

// weightings has kinds of weights that take different ways through the scaling.
var weightings = []func(*rand.Rand) float64{
	nil,
	func(rng *rand.Rand) float64 { return float64(rng.IntN(8) - 2) },
	func(rng *rand.Rand) float64 { return float64(1+rng.IntN(30)) / 10 },
	func(rng *rand.Rand) float64 { return rng.Float64() - 0.1 },
	func(rng *rand.Rand) float64 { return 1e13 + float64(rng.IntN(4)) },
	func(rng *rand.Rand) float64 { return math.Pow(10, 200*rng.Float64()-100) },
	func(rng *rand.Rand) float64 { return 1e-300 * float64(1+rng.IntN(3)) },
}

// small returns a hypergraph on up to 12 vertices, with the kind of weights that the seed chooses.
func small(seed uint64, kinds int) *graph.SetSystem {
	rng := harness.NewRand(seed, 0)
	s := testkit.RandomSets(rng, 1+rng.IntN(12), rng.IntN(40))
	weigh := weightings[int(seed)%kinds]
	if weigh == nil {
		return s
	}
	weights := make([]float64, s.NumEdges())
	for e := range weights {
		weights[e] = weigh(rng)
	}
	return testkit.Must(s.WithWeights(weights))
}

func wantProof(t *testing.T, s *graph.SetSystem, seed uint64, steps ...string) {
	t.Helper()
	var pipeline harness.Pipeline
	for _, step := range steps {
		pipeline = append(pipeline, steptest.Call(step))
	}
	answer := testkit.Must(catalog.Solve(t.Context(), s, pipeline, seed, 1))
	got, want := testkit.Must(answer.Check()).Objective, testkit.BestPacking(s, s.Weight)
	closed, err := judge.Sense{}.Closes(judge.Answer{Objective: got}, answer.Bound)
	if !closed || err != nil || math.Abs(got-want) > 1e-14*want {
		t.Fatalf("seed %d: %v gives %v with the bound %v, want %v: %v", seed, steps, got, *answer.Bound, want, err)
	}
	for _, p := range answer.Trace {
		if p.Objective != nil && *p.Objective > want*(1+1e-14) || p.Bound != nil && *p.Bound < want*(1-1e-14) {
			t.Fatalf("seed %d: the trace of %v passes the optimum %v", seed, steps, want)
		}
	}
}

func TestAutoAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(2100) {
		wantProof(t, small(seed, len(weightings)), seed, "auto")
	}
}

func TestTheIntegerProgramAgreesWithBruteForce(t *testing.T) {
	testkit.Require(t, mip.Available(nil))
	for seed := range uint64(90) {
		wantProof(t, small(seed, 3), seed, "integer-program")
		wantProof(t, small(seed, 3), seed, "greedy", "integer-program", "auto")
	}
}

func TestTheIntegerProgramClaimsNoMoreThanItKnowsWithAwkwardWeights(t *testing.T) {
	testkit.Require(t, mip.Available(nil))
	for seed := range uint64(210) {
		s := small(seed, len(weightings))
		answer := testkit.Must(catalog.Solve(t.Context(), s, harness.Pipeline{{Name: "integer-program"}}, seed, 1))
		if want := testkit.BestPacking(s, s.Weight); *answer.Bound < want*(1-1e-14) {
			t.Errorf("seed %d: the bound is %v, and the optimum %v", seed, *answer.Bound, want)
		}
	}
}

func TestAutoAgreesWithTheIntegerProgramWhereItMustBranch(t *testing.T) {
	testkit.Require(t, mip.Available(nil))
	for seed := range uint64(6) {
		s := steptest.Generate[*graph.SetSystem](t, "random-sets n=40 m=120 min=3", seed)
		s = s.WithRandomWeights(nil, &graph.Range{From: 1, To: 1 + 10*int(seed)}, harness.NewRand(seed, 1))
		peer, _ := steptest.Solve(t, catalog, s, seed, harness.Call{Name: "integer-program"})
		steptest.WantOptimum(t, catalog, s, peer.Objective, 1, harness.Call{Name: "auto"})
	}
}

func TestHeuristicsImproveAStartToAMaximalPacking(t *testing.T) {
	for _, call := range steptest.VariantsOf(catalog, "greedy", "karp-sipser", "local-search") {
		for seed := range uint64(400) {
			s := &state{Instance: small(seed, 4), Solution: &graph.HyperMatching{}}
			if seed%3 == 0 && s.Instance.NumEdges() > 0 {
				s.Solution.Edges = []int32{0}
			}
			before := testkit.Must(verify.Packing(s.Instance, s.Solution))
			testkit.Must(0, steptest.RunStep(t.Context(), Steps(), call, s, seed))
			weight := testkit.Must(verify.Packing(s.Instance, s.Solution))
			if weight < before || slices.ContainsFunc(s.Solution.Edges, func(e int32) bool { return s.Instance.Weight(e) <= 0 }) {
				t.Fatalf("%v, seed %d: %v weighs %v, after %v", call, seed, s.Solution.Edges, weight, before)
			}
			for e := range int32(s.Instance.NumEdges()) {
				more, err := verify.Packing(s.Instance, &graph.HyperMatching{Edges: append([]int32{e}, s.Solution.Edges...)})
				if err == nil && more > weight {
					t.Fatalf("%v, seed %d: %d fits beside %v", call, seed, e, s.Solution.Edges)
				}
			}
		}
	}
}

func TestLocalSearchLeavesNoSwapOfOneForOneOrTwo(t *testing.T) {
	for seed := range uint64(150) {
		s, m := small(seed, 2), &graph.HyperMatching{}
		testkit.Must(LocalSearch(t.Context(), s, m))
		weight := testkit.Must(verify.Packing(s, m))
		for i := range m.Edges {
			for e := range int32(s.NumEdges()) {
				for f := range e + 1 {
					swapped := slices.Concat(m.Edges[:i], m.Edges[i+1:], slices.Compact([]int32{e, f}))
					other, err := verify.Packing(s, &graph.HyperMatching{Edges: swapped})
					if err == nil && other > weight {
						t.Fatalf("seed %d: %d and %d can replace %d", seed, e, f, m.Edges[i])
					}
				}
			}
		}
	}
}

func TestTheRulesAloneSolveALongWeightedPath(t *testing.T) {
	const n = 50000
	rng := harness.NewRand(1, 0)
	start, pins, weights := []int32{0}, []int32{}, []float64{}
	var best, withoutLast float64
	for e := range int32(n) {
		pins = append(pins, 2*e, 2*e+1, 2*e+2)
		start, weights = append(start, 3*e+3), append(weights, float64(1+rng.IntN(1000)))
		best, withoutLast = max(best, withoutLast+weights[e]), best
	}
	s := testkit.Must(testkit.Must(graph.NewSetSystem(2*n+1, start, pins)).WithWeights(weights)).Shuffled(rng)
	m := &graph.HyperMatching{}
	stats := testkit.Must(KarpSipser(t.Context(), s, m, 1, rng))
	if got := testkit.Must(verify.Packing(s, m)); got != best || stats.Chosen > 0 {
		t.Errorf("%v with %+v, want %v", got, stats, best)
	}
}

func TestAutoHasAPackingAndABoundWheneverItIsStopped(t *testing.T) {
	for seed := range uint64(4) {
		s := steptest.Generate[*graph.SetSystem](t, "random-sets n=60 m=180 min=3", seed)
		s = s.WithRandomWeights(nil, &graph.Range{From: 1, To: 1 + 30*int(seed)}, harness.NewRand(seed, 1))
		optimum := testkit.Must(Best(t.Context(), s, &graph.HyperMatching{}, harness.NewRand(seed, 2)))
		for polls := 0; polls < 200; polls += 1 + polls/2 {
			m := &graph.HyperMatching{}
			bound, err := Best(testkit.EndsAfter(polls), s, m, harness.NewRand(seed, 3))
			weight := testkit.Must(verify.Packing(s, m))
			if weight <= 0 || weight > optimum || bound < optimum || errors.Is(err, context.Canceled) == (weight == bound) {
				t.Fatalf(
					"seed %d, %d polls: %v with the bound %v and the error %v, where the optimum is %v",
					seed,
					polls,
					weight,
					bound,
					err,
					optimum,
				)
			}
		}
	}
}
