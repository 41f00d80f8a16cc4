package birkhoff

import (
	"context"
	"slices"
	"time"

	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

type state = harness.State[*graph.Matrix, graph.Decomposition]

var (
	negative   = harness.Choice("negative", "what to do about a negative entry", "absolute", "refuse")
	tolerance  = harness.Float("tolerance", "how far from 1 a sum may be after scaling").Default(1e-8).Between(1e-15, 0.1)
	iterations = harness.Int("iterations", "the most of Newton's method, for scaling").Default(1000).AtLeast(1)
	threshold  = harness.Float(
		"threshold",
		"an entry below this share of a row's sum counts as 0; not for exact integers",
	).Default(
		1e-14,
	).Between(
		1e-18,
		1,
	)
	coverage = harness.Float(
		"coverage",
		"stop at this share of a row's sum; by default 1 for exact integers, else 0.9999",
	).Optional().Between(
		1e-9,
		1,
	)
	limit = harness.Int("limit", "the most permutations; by default none for exact integers, else 2000").Optional().AtLeast(1)
)

// Steps returns the methods of this package as steps for [problem.Birkhoff].
func Steps() []harness.Plugin {
	seconds := harness.Float(
		"seconds",
		"the most time for trying to do better than the first answer; a time limit shortens it",
	).Default(
		60,
	).Between(
		0,
		1e9,
	)
	plain := harness.Float("p", "the probability of a plain greedy round").Default(0.6).Between(0, 1)
	return []harness.Plugin{
		step(
			"auto",
			"The fewest permutations of several methods, which follow repeated values or empty the entries evenly.",
			"",
			harness.Params{seconds},
			func(ctx context.Context, in *Instance, s *state) (*graph.Decomposition, error) {
				return in.Best(watch.With(ctx, s), time.Duration(seconds.In(s.Args)*float64(time.Second)), s.Threads)
			},
		),
		step("birkhoff", "Take a permutation through a smallest entry.", "Birkhoff 1946; Panagiotas 2020, section 6.1", nil,
			func(ctx context.Context, in *Instance, _ *state) (*graph.Decomposition, error) {
				return in.Birkhoff(ctx)
			}),
		greedy("greedy", "Take a permutation whose least entry is largest.", "Dufossé and Uçar 2016; Panagiotas 2020, section 6.1", nil,
			func(harness.Args) float64 { return 1 }),
		greedy("greedy+", "Of the permutations that greedy may take, take one with the greatest sum.", "Panagiotas 2020, section 6.3", nil,
			func(harness.Args) float64 { return 0 }),
		greedy(
			"greedy-r",
			"Toss a coin between greedy and greedy+ in each round.",
			"Panagiotas 2020, section 6.3",
			harness.Params{plain},
			plain.In,
		),
	}
}

// A method decomposes the prepared matrix of a state.
type method func(context.Context, *Instance, *state) (*graph.Decomposition, error)

func step(name, doc, cite string, params harness.Params, decompose method) harness.Step[*graph.Matrix, graph.Decomposition] {
	return harness.Step[*graph.Matrix, graph.Decomposition]{
		Name: name, Doc: doc, Cite: cite, Problem: problem.Birkhoff,
		Params: append(params, negative, tolerance, iterations, threshold, coverage, limit),
		Run: func(ctx context.Context, s *state) error {
			in, err := Prepare(ctx, s.Instance, Rules{
				negative.In(s.Args) == "refuse", tolerance.In(s.Args), iterations.In(s.Args),
				threshold.In(s.Args), coverage.In(s.Args), limit.In(s.Args),
			})
			if err == nil {
				s.Solution, err = decompose(ctx, in, s)
			}
			return err
		},
	}
}

func greedy(name, doc, cite string, params harness.Params, plain func(harness.Args) float64) harness.Plugin {
	ratio := harness.Metric{
		Name: "ratio_bound",
		Doc: "the first coefficient over the last: by Corollary 6.1, " +
			"a complete decomposition is within this factor of the fewest terms",
	}
	ties := harness.Choice("ties", "mc64 starts each round afresh, in index order; mend starts from the last permutation", "mc64", "mend")
	s := step(name, doc, cite, append(params, ties), func(ctx context.Context, in *Instance, s *state) (*graph.Decomposition, error) {
		decompose := in.Greedy
		if ties.In(s.Args) == "mend" {
			decompose = in.GreedyByMending
		}
		d, err := decompose(ctx, plain(s.Args), s.Rand)
		if len(d.Integers) > 0 {
			s.Report(ratio.Name, float64(slices.Max(d.Integers))/float64(slices.Min(d.Integers)))
		} else if len(d.Coefficients) > 0 {
			s.Report(ratio.Name, slices.Max(d.Coefficients)/slices.Min(d.Coefficients))
		}
		return d, err
	})
	s.Metrics = []harness.Metric{ratio}
	return s
}
