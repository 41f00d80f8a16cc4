package setpacking

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

type state = problem.SetPackingState

// Steps returns the functions of this package as steps for [problem.SetPacking].
func Steps() []harness.Plugin {
	return []harness.Plugin{
		autoStep(),
		problem.SetPackingStep{
			Name: "greedy", Problem: problem.SetPacking, Cite: "Panagiotas 2020, section 4.1.1",
			Doc: "GreedyH: add the hyperedges that fit, the heaviest first and equal ones in a random order.",
			Run: func(ctx context.Context, s *state) error { return Greedy(ctx, s.Instance, soFar(s), s.Rand) },
		},
		karpSipserStep(),
		problem.SetPackingStep{
			Name: "local-search", Problem: problem.SetPacking, Cite: "Hurkens and Schrijver 1989; Panagiotas 2020, section 4.1.6",
			Doc:     "Replace one hyperedge of the solution so far by two or more, or several by one, while that adds weight.",
			Metrics: []harness.Metric{{Name: "swaps", Doc: "replacements that were made"}},
			Run: func(ctx context.Context, s *state) error {
				swaps, err := LocalSearch(ctx, s.Instance, soFar(s))
				s.Report("swaps", float64(swaps))
				return err
			},
		},
		problem.SetPackingStep{
			Name: "integer-program", Problem: problem.SetPacking, Role: harness.Exact, Cite: "Panagiotas 2020, section 4.2.1.1",
			Doc:    "The integer program with a variable for each hyperedge and a row for each vertex.",
			Params: mip.Params(nil), Metrics: mip.Metrics(), Available: mip.Available, Validate: mip.Validate,
			Run: bounding(func(ctx context.Context, s *state) (float64, error) {
				return IntegerProgram(ctx, s.Instance, soFar(s), mip.ForStep(s.Args, s.Report, false))
			}),
		},
	}
}

// soFar returns the pipeline's packing, which starts empty.
func soFar(s *state) *graph.HyperMatching {
	if s.Solution == nil {
		s.Solution = &graph.HyperMatching{}
	}
	return s.Solution
}

// bounding records a method's bound. It skips the method if the solution so far meets an earlier one.
func bounding(solve func(context.Context, *state) (float64, error)) func(context.Context, *state) error {
	return func(ctx context.Context, s *state) error {
		system, scale := hyper.Weighted(s.Instance)
		weight := scale.Weight(system.GainOf(soFar(s).Edges))
		if s.IsBound(weight) {
			s.Prove(weight)
			return nil
		}
		bound, err := solve(watch.With(ctx, s), s)
		s.Prove(bound)
		return err
	}
}

func autoStep() problem.SetPackingStep {
	return problem.SetPackingStep{
		Name: "auto", Problem: problem.SetPacking, Params: harness.Params{hyper.Seconds},
		Doc: "Reductions, and by components a relaxation, local searches and branch and bound, until it meets its bound or its time is up.",
		Run: bounding(func(ctx context.Context, s *state) (float64, error) {
			return hyper.InItsTime(
				ctx,
				s.Args,
				func(own context.Context) (float64, error) { return Best(own, s.Instance, soFar(s), s.Rand) },
			)
		}),
	}
}

func karpSipserStep() problem.SetPackingStep {
	return problem.SetPackingStep{
		Name: "karp-sipser", Problem: problem.SetPacking, Cite: "Panagiotas 2020, section 4.1.2",
		Doc:    "KarpSipserH for any hypergraph: the two rules, and the next hyperedge of greedy when neither applies.",
		Params: harness.Params{hyper.RuleCount}, Metrics: hyper.RuleMetrics(),
		Run: func(ctx context.Context, s *state) error {
			stats, err := KarpSipser(ctx, s.Instance, soFar(s), hyper.RuleCount.In(s.Args), s.Rand)
			hyper.Stats(stats).ReportTo(s.Report)
			return err
		},
	}
}
