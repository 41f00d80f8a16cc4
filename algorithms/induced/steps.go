package induced

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

type (
	state = problem.GeneralState
	// A method is a function of this package, with its arguments taken from the state.
	method = func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error)
	domain = *harness.Problem[*graph.Undirected, graph.Matching]
)

// Steps returns the functions of this package as steps for [problem.Induced] and [problem.WeightedInduced].
func Steps() []harness.Plugin {
	tighten := harness.Bool(
		"tighten",
		"bound each vertex's matched neighbours by a maximum-weight matching, as in section 4.2",
	).Default(
		false,
	)
	relax := harness.Bool("relax", "make the variables of the edges continuous").Default(true)
	relaxFull := harness.Bool("relax", "make the variables of the edges continuous, where Ahat has them binary").Default(false)
	return slices.Concat(
		sharedSteps(problem.Induced, "(2.1)", "(2.3)"),
		[]harness.Plugin{
			model(
				problem.Induced,
				"mim",
				"The integer program with a variable for each vertex.",
				"Ahat 2016, (2.4)",
				harness.Params{tighten},
				func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
					return MIM(ctx, g, tighten.In(s.Args), s.Solution, solverOf(s))
				},
			),
		},
		sharedSteps(problem.WeightedInduced, "(3.1)", "(2.3) and (2.6)"),
		[]harness.Plugin{
			model(problem.WeightedInduced, "mvwim", "The vertex model, for weights on the vertices alone.", "Ahat 2016, (2.5)", nil,
				func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
					return MVWIM(ctx, g, s.Solution, solverOf(s))
				}),
			model(
				problem.WeightedInduced,
				"mewim",
				"The vertex model with edge variables, for weights on the edges alone.",
				"Ahat 2016, (2.7)",
				harness.Params{relax},
				func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
					return MEWIM(ctx, g, relax.In(s.Args), s.Solution, solverOf(s))
				},
			),
			model(
				problem.WeightedInduced,
				"mwim",
				"The full model, with variables for the vertices and the edges.",
				"Ahat 2016, (3.2)",
				harness.Params{relaxFull},
				func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
					return MWIM(ctx, g, relaxFull.In(s.Args), s.Solution, solverOf(s))
				},
			),
			bendersStep(),
		})
}

func sharedSteps(p domain, vcEquation, cvEquation string) []harness.Plugin {
	auto := exact(p, "auto", "Reductions, dynamic programming, local search, a relaxation, and branch and bound. Needs no solver.", "",
		func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
			result, err := Maximum(ctx, g, s.Threads, s.Rand)
			s.Report("nodes", float64(result.Nodes))
			return result, err
		})
	auto.Metrics = []harness.Metric{{Name: "nodes", Doc: "nodes of the search trees"}}
	return []harness.Plugin{
		auto,
		model(
			p,
			"vc2011",
			"The integer program with a variable and a row for each edge.",
			"Vassilaras and Christou 2011; Ahat 2016, "+vcEquation,
			nil,
			func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
				return VC2011(ctx, g, s.Solution, solverOf(s))
			},
		),
		model(
			p,
			"cv2013",
			"The integer program with a row for each two edges that conflict.",
			"Christou and Vassilaras 2013; Ahat 2016, "+cvEquation,
			nil,
			func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
				return CV2013(ctx, g, s.Solution, solverOf(s))
			},
		),
	}
}

func solverOf(s *state) mip.Solver { return mip.ForStep(s.Args, s.Report, false) }

func exact(p domain, name, doc, cite string, solve method) problem.GeneralStep {
	return problem.GeneralStep{
		Name: name, Doc: doc, Cite: cite, Problem: p, Role: harness.Exact,
		Run: func(ctx context.Context, s *state) error {
			g := s.Instance
			if p == problem.Induced {
				g = g.Unweighted()
			}
			result, err := solve(watch.With(ctx, s), g, s)
			if errors.Is(err, ErrWeights) {
				return fmt.Errorf("%w: %w", harness.ErrUnsuitable, err)
			}
			if result.Matching != nil {
				if s.Solution == nil || Value(g, result.Matching) > Value(g, s.Solution) {
					s.Solution = result.Matching
				}
				s.Prove(result.Bound)
			}
			return err
		},
	}
}

func model(p domain, name, doc, cite string, params harness.Params, solve method) problem.GeneralStep {
	step := exact(p, name, doc, cite, solve)
	step.Params, step.Metrics, step.Available, step.Validate = mip.Params(params), mip.Metrics(), mip.Available, mip.Validate
	return step
}

func bendersStep() problem.GeneralStep {
	t := harness.Choice("t", "one estimate of the edges' weight, or one for each vertex", "single", "multiple")
	inequality := harness.Choice("inequality", "of section 4.1: 4.1 or 4.2 for a single t, 4.3 for multiple", "none", "4.1", "4.2", "4.3")
	theta := harness.Float("theta", "the first end's share of an edge's weight in a cut").Default(0.5).Between(0, 1)
	random := harness.Bool("random-theta", "draw θ for each edge and each cut").Default(false)
	cuts := harness.Int("cuts", "cuts in each round; more than one needs random-theta").Default(1).Between(1, 1000)
	tree := harness.Choice("tree", "add the cuts within one search tree, or solve the master anew for each round", "single", "re-solve")
	step := model(
		problem.WeightedInduced,
		"benders",
		"Benders decomposition of the full model, for edge weights of 0 or more.",
		"Ahat 2016, chapters 3 and 4",
		harness.Params{t, inequality, theta, random, cuts, tree},
		func(ctx context.Context, g *graph.Undirected, s *state) (graph.BoundedMatching, error) {
			opts := BendersOptions{
				Multiple: t.In(s.Args) == "multiple", Theta: theta.In(s.Args), Cuts: cuts.In(s.Args),
				SortedBound: inequality.In(s.Args) == "4.1", VertexBound: inequality.In(s.Args) == "4.2" || inequality.In(s.Args) == "4.3",
			}
			if random.In(s.Args) {
				opts.Rand = s.Rand
			}
			return Benders(ctx, g, opts, s.Solution, mip.ForStep(s.Args, s.Report, tree.In(s.Args) == "re-solve"))
		},
	)
	step.Validate = func(args harness.Args) error {
		if chosen := inequality.In(args); chosen != "none" && (chosen == "4.3") != (t.In(args) == "multiple") {
			return fmt.Errorf("inequality %s is not for t: %s", chosen, t.In(args))
		}
		if cuts.In(args) > 1 && !random.In(args) {
			return errors.New("with a fixed θ the cuts of a round would all be the same: add random-theta: true")
		}
		return mip.Validate(args)
	}
	return step
}
