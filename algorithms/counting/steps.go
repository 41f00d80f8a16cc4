package counting

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"time"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

// A call is what a step has to work with, whichever problem it is for.
type call struct {
	args    harness.Args
	rng     *rand.Rand
	threads int
	report  func(string, float64)
}

// A counter is a step for several problems.
type counter struct {
	name, doc, cite string
	role            harness.Role
	params          harness.Params
	metrics         []harness.Metric
	count           func(context.Context, *Instance, call) (graph.WeightedCount, error)
}

// Steps returns the methods of this package as steps for [problem.Permanent], [problem.PerfectMatchings] and [problem.WeightedPermanent].
func Steps() []harness.Plugin {
	const thesis = "Panagiotas 2020, "
	belief := sampling("belief", "Choose by marginals that belief propagation corrects.", "", Belief)
	ofPatterns := append(goalCounters(), exactCounter(Formula, Glynn, Contraction, Pfaffian, Twins), belief,
		sampling("rasmussen", "Choose uniformly among the edges that are in a perfect matching.",
			"Rasmussen 1994; "+thesis+"section 5.5", Rasmussen),
		sampling("greedy", "Choose a neighbour in inverse proportion to its degree less one.",
			"Fürer and Kasiviswanathan 2005; "+thesis+"section 5.5", Greedy),
		sampling("est-scaling", "Choose by the doubly stochastic scaling of what is left.", thesis+"Algorithms 5.1 and 5.2", Scaling))
	var steps []harness.Plugin
	for _, c := range ofPatterns {
		steps = append(steps, stepFor(problem.Permanent, OfMatrix, c, plain), stepFor(problem.PerfectMatchings, OfGraph, c, plain))
	}
	clearScaling := sampling("est-clear-scaling", "The same as est-scaling, but drop every edge that is in no perfect matching first.",
		thesis+"section 5.5.2", ClearScaling)
	steps = append(steps, stepFor(problem.PerfectMatchings, OfGraph, clearScaling, plain))
	for _, c := range append(goalCounters(), exactCounter(Glynn, Contraction, Pfaffian), belief) {
		steps = append(steps, stepFor(problem.WeightedPermanent, ofValues, c, withWitness))
	}
	return steps
}

func plain[M graph.BipartiteMatching | graph.Matching](answer graph.WeightedCount, witness *M) *graph.Count[M] {
	return &graph.Count[M]{Exact: answer.Exact, Samples: answer.Samples, Rough: answer.Rough, Witness: witness}
}

func withWitness(answer graph.WeightedCount, witness *graph.BipartiteMatching) *graph.WeightedCount {
	answer.Witness = witness
	return &answer
}

func stepFor[G harness.Instance, M, S any](
	p *harness.Problem[G, S], prepare func(context.Context, G) (*Instance, *M, error), c counter, solution func(graph.WeightedCount, *M) *S,
) harness.Plugin {
	return harness.Step[G, S]{
		Name: c.name, Doc: c.doc, Cite: c.cite, Problem: p, Role: c.role, Params: c.params, Metrics: c.metrics,
		Run: func(ctx context.Context, s *harness.State[G, S]) error {
			var answer graph.WeightedCount
			in, witness, err := prepare(ctx, s.Instance)
			if errors.Is(err, ErrNone) {
				answer.Exact, err = new(big.Int), nil
			} else if err == nil {
				answer, err = c.count(ctx, in, call{s.Args, s.Rand, s.Threads, s.Report})
			}
			if answer.Exact != nil || answer.Value != nil || len(answer.Samples) > 0 {
				s.Solution = solution(answer, witness)
			}
			return err
		},
	}
}

func goalCounters() []counter {
	accuracy := harness.Float(
		"accuracy",
		"the half-width of the 95% interval to aim at, relative to the count",
	).Default(
		0.02,
	).Between(
		1e-6,
		10,
	)
	seconds := harness.Float("seconds", "the most time to spend; a time limit shortens it").Default(60).Between(0.001, 1e9)
	goal := func(c call) Goal {
		return Goal{accuracy.In(c.args), time.Duration(seconds.In(c.args) * float64(time.Second)), c.threads}
	}
	return []counter{{
		name: "auto", doc: "Count exactly where that is cheap, and estimate the other blocks as resample does.",
		params: harness.Params{accuracy, seconds},
		count: func(ctx context.Context, in *Instance, c call) (graph.WeightedCount, error) {
			return in.best(ctx, goal(c), c.rng)
		},
	}, {
		name: "resample", doc: "Estimate by a sweep that merges and resamples its states, or by belief, whichever varies less.",
		params: harness.Params{accuracy, seconds},
		count: func(ctx context.Context, in *Instance, c call) (graph.WeightedCount, error) {
			return in.resample(ctx, goal(c), c.rng)
		},
	}}
}

func exactCounter(methods ...Method) counter {
	var names []string
	for _, m := range methods {
		names = append(names, string(m))
	}
	method := harness.Choice("method", "for each block", string(Cheapest), names...)
	seconds := harness.Float("seconds", "refuse an instance that is predicted to take longer on one thread").Default(300).AtLeast(0)
	states := harness.Float("states", "refuse one whose largest table is predicted to have more").Default(3e7).Between(1000, 1e9)
	return counter{
		name: "exact", doc: "Reduce to blocks, and count each by a formula, a Pfaffian or dynamic programming.", role: harness.Exact,
		cite: "Kasteleyn 1961; Glynn 2010", params: harness.Params{method, seconds, states},
		count: func(ctx context.Context, in *Instance, c call) (graph.WeightedCount, error) {
			return in.exact(ctx, Method(method.In(c.args)), Effort{seconds.In(c.args), states.In(c.args), c.threads}, c.rng)
		},
	}
}

func sampling(name, doc, cite string, e Estimator) counter {
	samples := harness.Int("samples", "how many").Default(1000).Between(1, mostSamples)
	order := harness.Choice("order", "which vertex chooses next", "least-degree", "first")
	tolerance := harness.Float("tolerance", "how far from 1 a scaled sum may stay").Default(0.02).Between(1e-9, 1)
	c := counter{name: name, doc: doc, cite: cite, params: harness.Params{samples, order}}
	if e >= Scaling {
		c.params = append(c.params, tolerance)
	}
	if e == Scaling || e == ClearScaling {
		c.metrics = []harness.Metric{
			{Name: "log10_moment_bound", Doc: "by Theorem 5.2 or 5.6, the mean square of the estimates is at most this times the count"},
		}
	}
	c.count = func(ctx context.Context, in *Instance, at call) (answer graph.WeightedCount, err error) {
		if in.hasNegativeWeight() {
			return answer, errNegative
		}
		if c.metrics != nil {
			at.report(c.metrics[0].Name, in.ScalingBound(ctx))
		}
		how := Sampling{samples.In(at.args), order.In(at.args) == "first", tolerance.In(at.args), at.threads}
		answer.Samples, err = in.Sample(ctx, e, how, at.rng)
		return answer, err
	}
	return c
}
