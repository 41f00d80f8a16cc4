package hypergraph

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

type state = problem.HypergraphState

// Steps returns the functions of this package as steps for [problem.Hypergraph].
func Steps() []harness.Plugin {
	iterations := harness.Int("iterations", "of the scaling, for each decision").Default(20).AtLeast(1)
	weighted := harness.Bool("weighted", "keep the most hyperedges in each round, by a maximum-weight matching").Default(false)
	return []harness.Plugin{
		autoStep(),
		problem.HypergraphStep{
			Name:    "greedy",
			Problem: problem.Hypergraph,
			Doc:     "GreedyH: add the hyperedges that fit, in a random order.",
			Cite:    "Panagiotas 2020, section 4.1.1",
			Run:     func(ctx context.Context, s *state) error { return Greedy(ctx, s.Instance, soFar(s), s.Rand) },
		},
		withRules(
			"karp-sipser",
			"KarpSipserH: the two rules, and a random hyperedge when neither applies.",
			"section 4.1.2",
			harness.Params{hyper.RuleCount},
			func(ctx context.Context, s *state) (Stats, error) {
				return KarpSipser(ctx, s.Instance, soFar(s), hyper.RuleCount.In(s.Args), s.Rand)
			},
		),
		withRules(
			"karp-sipser-scaling",
			"KarpSipserHScaling: the two rules, and the largest entry of the scaled tensor.",
			"Algorithm 4.1",
			harness.Params{iterations},
			func(ctx context.Context, s *state) (Stats, error) {
				return KarpSipserScaling(ctx, s.Instance, soFar(s), iterations.In(s.Args))
			},
		),
		withRules("karp-sipser-min-degree", "KarpSipserHMinDegree: the two rules, and the least product of degrees.", "section 4.1.4", nil,
			func(ctx context.Context, s *state) (Stats, error) {
				return KarpSipserMinDegree(ctx, s.Instance, soFar(s))
			}),
		problem.HypergraphStep{
			Name: "bipartite-reduction", Problem: problem.Hypergraph, Params: harness.Params{weighted},
			Doc: "Match the parts one after another, by bipartite matchings.", Cite: "Panagiotas 2020, section 4.1.5",
			Run: func(ctx context.Context, s *state) error {
				return BipartiteReduction(ctx, s.Instance, soFar(s), weighted.In(s.Args))
			},
		},
		problem.HypergraphStep{
			Name:    "local-search",
			Problem: problem.Hypergraph,
			Metrics: []harness.Metric{{Name: "swaps", Doc: "hyperedges replaced by two or more"}},
			Doc:     "Replace one hyperedge of the solution so far by two or more, while that is possible.",
			Cite:    "Hurkens and Schrijver 1989; Panagiotas 2020, section 4.1.6",
			Run: func(ctx context.Context, s *state) error {
				swaps, err := LocalSearch(ctx, s.Instance, soFar(s))
				s.Report("swaps", float64(swaps))
				return err
			},
		},
		problem.HypergraphStep{
			Name: "exact-cover", Problem: problem.Hypergraph, Cite: "Knuth 2000",
			Doc: "Find a matching that covers the smallest part, or prove that there is none.",
			Run: bounding(func(ctx context.Context, s *state) (float64, error) {
				bound, err := ExactCover(ctx, s.Instance, soFar(s))
				return float64(bound), err
			}),
		},
		problem.HypergraphStep{
			Name: "set-packing", Problem: problem.Hypergraph, Role: harness.Exact,
			Doc: "The integer program with a variable for each hyperedge.", Cite: "Panagiotas 2020, section 4.2.1.1",
			Params: mip.Params(nil), Metrics: mip.Metrics(), Available: mip.Available, Validate: mip.Validate,
			Run: bounding(func(ctx context.Context, s *state) (float64, error) {
				return SetPacking(ctx, s.Instance, soFar(s), mip.ForStep(s.Args, s.Report, false))
			}),
		},
	}
}

// soFar returns the pipeline's matching, which starts empty.
func soFar(s *state) *graph.HyperMatching {
	if s.Solution == nil {
		s.Solution = &graph.HyperMatching{}
	}
	return s.Solution
}

// bounding records a method's bound. It skips the method if the solution so far meets an earlier one.
func bounding(solve func(context.Context, *state) (float64, error)) func(context.Context, *state) error {
	return func(ctx context.Context, s *state) error {
		if s.IsBound(float64(len(soFar(s).Edges))) {
			return nil
		}
		bound, err := solve(watch.With(ctx, s), s)
		s.Prove(bound)
		return err
	}
}

func autoStep() problem.HypergraphStep {
	return problem.HypergraphStep{
		Name:    "auto",
		Problem: problem.Hypergraph,
		Params:  harness.Params{hyper.Seconds},
		Doc: "The rules, and for each component belief propagation, a local search and a relaxation, " +
			"until it meets its bound or its time is up.",
		Run: bounding(func(ctx context.Context, s *state) (float64, error) {
			return hyper.InItsTime(ctx, s.Args, func(own context.Context) (float64, error) {
				bound, err := Best(own, s.Instance, soFar(s), s.Rand)
				return float64(bound), err
			})
		}),
	}
}

func withRules(name, doc, where string, params harness.Params, run func(context.Context, *state) (Stats, error)) problem.HypergraphStep {
	return problem.HypergraphStep{
		Name: name, Doc: doc, Cite: "Panagiotas 2020, " + where, Problem: problem.Hypergraph, Params: params,
		Metrics: hyper.RuleMetrics(),
		Run: func(ctx context.Context, s *state) error {
			stats, err := run(ctx, s)
			hyper.Stats(stats).ReportTo(s.Report)
			return err
		},
	}
}
