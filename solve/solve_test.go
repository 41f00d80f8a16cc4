package solve_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/matchbench/matchbench/builtin"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
	"github.com/matchbench/matchbench/solve"
)

// An outcome is what results and counts have in common. The objective of a count is its logarithm.
type outcome struct {
	objective, bound     float64
	hasAnswer, isOptimal bool
}

// A subject is a function of package solve with a small instance, and with a large one that it cannot finish at once.
type subject struct {
	call         func(context.Context, harness.Instance, solve.Options) (outcome, error)
	small, large harness.Instance
}

func optimizer[I harness.Instance, S any](f func(context.Context, I, solve.Options) (solve.Result[S], error), small, large I) subject {
	call := func(ctx context.Context, instance harness.Instance, options solve.Options) (outcome, error) {
		typed, _ := instance.(I)
		result, err := f(ctx, typed, options)
		return outcome{result.Objective, result.Bound, result.Solution != nil, result.Optimal}, err
	}
	return subject{call, small, large}
}

func counter[I harness.Instance](f func(context.Context, I, solve.Options) (solve.Count, error), small, large I) subject {
	call := func(ctx context.Context, instance harness.Instance, options solve.Options) (outcome, error) {
		typed, _ := instance.(I)
		count, err := f(ctx, typed, options)
		return outcome{count.Log10, count.Log10High, !math.IsNaN(count.Log10), count.Exact != nil}, err
	}
	return subject{call, small, large}
}

func subjects(seed uint64) map[string]subject {
	rng, weights := harness.NewRand(seed, 0), graph.Range{From: -5, To: 40}
	rows, manyRows := testkit.Must(generators.BipartiteKOut(9, 9, 3, rng)), testkit.Must(generators.BipartiteKOut(150, 150, 5, rng))
	edges, manyEdges := testkit.Must(generators.KOut(14, 3, rng)), testkit.Must(generators.KOut(300, 5, rng))
	costs, manyCosts := rows.WithUnitWeights().WithRandomWeights(weights, rng), manyRows.WithUnitWeights()
	lengths, manyLengths := edges.WithEdgeWeights().WithRandomWeights(weights, rng), manyEdges.WithEdgeWeights()
	heavy := edges.WithRandomWeights(&weights, &weights, rng)
	tensor, largeTensor := testkit.Must(generators.KOutTensor(6, 3, 1, rng)), testkit.Must(generators.KOutTensor(200, 5, 3, rng))
	sets, manySets := testkit.Must(generators.RandomSets(15, 20, 2, 4, 15, rng)), largeTensor.SetSystem()
	sum, largeSum := testkit.Must(generators.BirkhoffTrap(6)), testkit.Must(generators.PermutationSum(20, 10, 10, rng))
	return map[string]subject{
		"bipartite":          optimizer(solve.Bipartite, rows, manyRows),
		"general":            optimizer(solve.General, heavy, manyEdges),
		"weighted-bipartite": optimizer(solve.WeightedBipartite, costs, manyCosts),
		"assignment":         optimizer(solve.Assignment, costs, manyCosts),
		"max-assignment":     optimizer(solve.MaxAssignment, costs, manyCosts),
		"bottleneck":         optimizer(solve.Bottleneck, costs, manyCosts),
		"weighted-general":   optimizer(solve.WeightedGeneral, lengths, manyLengths),
		"min-cost-perfect":   optimizer(solve.MinCostPerfect, lengths, manyLengths),
		"induced":            optimizer(solve.Induced, heavy, manyEdges),
		"weighted-induced":   optimizer(solve.WeightedInduced, heavy, manyEdges),
		"acyclic":            optimizer(solve.Acyclic, heavy, manyEdges),
		"hypergraph":         optimizer(solve.Hypergraph, tensor, largeTensor),
		"set-packing":        optimizer(solve.SetPacking, sets.WithRandomWeights(nil, &weights, rng), manySets),
		"birkhoff":           optimizer(solve.Birkhoff, sum, largeSum),
		"permanent":          counter(solve.Permanent, rows, manyRows),
		"perfect-matchings":  counter(solve.PerfectMatchings, heavy, manyEdges),
		"weighted-permanent": counter(solve.WeightedPermanent, costs, manyCosts),
	}
}

func TestEveryProblemHasAFunctionThatAgreesWithItsStepAuto(t *testing.T) {
	for seed := range uint64(5) {
		all := subjects(seed)
		for _, problem := range testkit.Must(builtin.Registry()).Problems() {
			s, found := all[problem.Name]
			if !found {
				t.Fatalf("no function solves %s", problem.Name)
			}
			answer := testkit.Must(problem.Solve(t.Context(), s.small, harness.Pipeline{{Name: "auto"}}, 0, 1))
			checked := testkit.Must(answer.Check())
			want := checked.Objective
			if checked.Count != nil {
				want = *checked.Count.Log10
			}
			got, err := s.call(t.Context(), s.small, solve.Options{})
			if err != nil || !got.isOptimal || math.Abs(got.objective-want) > 1e-9 || got.bound != got.objective {
				t.Errorf("%s, seed %d: got %+v and %v, want the optimum %v", problem.Name, seed, got, err, want)
			}
		}
	}
}

func TestASearchThatRunsOutOfTimeStillAnswers(t *testing.T) {
	for name, s := range subjects(1) {
		for _, limit := range []time.Duration{time.Nanosecond, 10 * time.Millisecond} {
			got, err := s.call(t.Context(), s.large, solve.Options{SearchTime: limit, Threads: 2})
			if err != nil || !got.hasAnswer || name != "birkhoff" && got.objective > got.bound {
				t.Errorf("%s in %v: got %+v and %v", name, limit, got, err)
			}
		}
	}
}

// A lateContext has ended from the second time on that it is asked, so a call starts and is then interrupted.
type lateContext struct {
	context.Context
	end func()
}

func (c lateContext) Err() error {
	defer c.end()
	return c.Context.Err()
}

func TestAnInterruptedCallReturnsTheContextsErrorOrTheOptimum(t *testing.T) {
	for name, s := range subjects(1) {
		ctx, cancel := context.WithCancel(t.Context())
		got, err := s.call(lateContext{ctx, cancel}, s.large, solve.Options{})
		if !errors.Is(err, context.Canceled) && (err != nil || !got.isOptimal) {
			t.Errorf("%s: got %+v and %v", name, got, err)
		}
		if got, err := s.call(ctx, s.small, solve.Options{}); !errors.Is(err, context.Canceled) || got.hasAnswer {
			t.Errorf("%s after the end: got %+v and %v", name, got, err)
		}
	}
}

func TestBadArgumentsAreNamed(t *testing.T) {
	for name, s := range subjects(1) {
		for cause, options := range map[string]solve.Options{"Threads": {Threads: -1}, "SearchTime": {SearchTime: -1}} {
			if _, err := s.call(t.Context(), s.small, options); err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("%s with a negative %s: %v", name, cause, err)
			}
		}
		if _, err := s.call(t.Context(), nil, solve.Options{}); err == nil {
			t.Errorf("%s takes a nil instance", name)
		}
	}
}

func TestInstancesWithoutEdges(t *testing.T) {
	for n := range 3 {
		rows, vertices := testkit.Must(graph.NewBipartite(n, n, nil)), testkit.Must(graph.NewUndirected(n, nil))
		empty := map[string]harness.Instance{
			"bipartite": rows, "weighted-bipartite": rows.WithUnitWeights(), "bottleneck": rows.WithUnitWeights(),
			"general": vertices, "weighted-general": vertices.WithEdgeWeights(), "induced": vertices, "acyclic": vertices,
			"set-packing": testkit.Must(graph.NewSetSystem(n, []int32{0}, nil)),
			"hypergraph":  testkit.Must(graph.NewHypergraph([]int{n + 1, n + 1}, nil)),
		}
		all := subjects(1)
		for name, instance := range empty {
			got, err := all[name].call(t.Context(), instance, solve.Options{})
			if err != nil || got != (outcome{hasAnswer: true, isOptimal: true}) {
				t.Errorf("%s on %d vertices: got %+v and %v", name, n, got, err)
			}
		}
		want := big.NewInt(int64(max(1-n, 0)))
		for _, count := range []solve.Count{
			testkit.Must(solve.Permanent(t.Context(), rows, solve.Options{})),
			testkit.Must(solve.PerfectMatchings(t.Context(), vertices, solve.Options{})),
			testkit.Must(solve.WeightedPermanent(t.Context(), rows.WithUnitWeights(), solve.Options{})),
		} {
			if count.Exact.Cmp(want) != 0 || math.IsInf(count.Log10, -1) != (n > 0) {
				t.Errorf("%d vertices have the count %+v", n, count)
			}
		}
	}
}

func TestAStarHasNoPerfectMatching(t *testing.T) {
	star := testkit.Must(generators.Biclique(1, 3)).WithEdgeWeights()
	result, err := solve.MinCostPerfect(t.Context(), star, solve.Options{})
	if !errors.Is(err, solve.ErrInfeasible) || result.Optimal || result.Solution.Tutte == nil || result.Solution.Mate[0] != graph.Free {
		t.Errorf("got %+v and %v", result, err)
	}
}

func TestThePermanentOfRealsHasAnErrorBound(t *testing.T) {
	m := testkit.Must(graph.NewDense(2, 2, graph.Weights{Real: []float64{0.5, -2, 3, 4}}))
	count := testkit.Must(solve.WeightedPermanent(t.Context(), m, solve.Options{}))
	off := new(big.Float).Sub(count.Value, big.NewFloat(-4))
	if count.Exact != nil || off.Abs(off).Cmp(count.ErrorBound) > 0 || math.Abs(count.Log10-math.Log10(4)) > 1e-9 {
		t.Errorf("got %+v", count)
	}
}
