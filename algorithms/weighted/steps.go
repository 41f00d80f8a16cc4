package weighted

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

// Steps returns the functions of this package as steps for the problems with weights.
func Steps() []harness.Plugin {
	return slices.Concat(
		assignSteps(problem.WeightedBipartite, graph.Heaviest),
		assignSteps(problem.Assignment, graph.Cheapest),
		assignSteps(problem.MaxAssignment, graph.HeaviestFull),
		matchSteps(problem.WeightedGeneral, graph.Heaviest),
		matchSteps(problem.MinCostPerfect, graph.Cheapest),
		bottleneckSteps(),
		approximationSteps(),
	)
}

// A title is what a step says about itself.
type title struct{ name, doc, cite string }

// step makes a step that replaces the pipeline's solution with that of a function.
// It is an exact one if it has a function that tells whether a solution has its proof.
func step[I harness.Instance, S any](
	p *harness.Problem[I, S], t title, solve func(context.Context, I) (*S, error), isProved func(*S) bool,
) harness.Plugin {
	role := harness.Heuristic
	if isProved != nil {
		role = harness.Exact
	}
	run := func(ctx context.Context, s *harness.State[I, S]) error {
		solution, err := solve(ctx, s.Instance)
		if errors.Is(err, ErrRange) {
			return fmt.Errorf("%w: %w", harness.ErrUnsuitable, err)
		}
		if solution == nil {
			return err
		}
		s.Solution = solution
		if isProved != nil && !isProved(solution) {
			s.Prove(math.Inf(1)) // An infinite bound claims nothing.
		}
		return err
	}
	return harness.Step[I, S]{Name: t.name, Doc: t.doc, Cite: t.cite, Problem: p, Role: role, Run: run}
}

func isProvedAssignment(a *graph.Assignment) bool {
	return a.Duals != nil || a.Hall != nil || a.Heavier != nil
}

func isProvedMatching(m *graph.WeightedMatching) bool { return m.Duals != nil || m.Tutte != nil }

type goalSolver[I harness.Instance, S any] func(context.Context, I, graph.Goal) (*S, error)

// exactSteps returns a function that makes the exact steps of one problem.
func exactSteps[I harness.Instance, S any](
	p *harness.Problem[I, S], goal graph.Goal, isProved func(*S) bool,
) func(title, goalSolver[I, S]) harness.Plugin {
	return func(t title, solve goalSolver[I, S]) harness.Plugin {
		return step(p, t, func(ctx context.Context, g I) (*S, error) { return solve(ctx, g, goal) }, isProved)
	}
}

func assignSteps(p *harness.Problem[*graph.WeightedBipartite, graph.Assignment], goal graph.Goal) []harness.Plugin {
	exact := exactSteps(p, goal, isProvedAssignment)
	return []harness.Plugin{
		exact(title{"auto", "The fastest exact method here: all shortest-path trees at once, in a dense matrix on its best entries.", ""},
			Assign),
		exact(title{"hungarian", "One row at a time, along a shortest augmenting path.", "Kuhn 1955; Edmonds and Karp 1972"}, Hungarian),
		exact(title{"jonker-volgenant", "Reductions of columns and rows, then shortest augmenting paths.", "Jonker and Volgenant 1987"},
			JonkerVolgenant),
		exact(title{"auction", "Rows bid for columns, with ε-scaling.", "Bertsekas 1988"}, Auction),
	}
}

func matchSteps(p *harness.Problem[*graph.WeightedGraph, graph.WeightedMatching], goal graph.Goal) []harness.Plugin {
	exact := exactSteps(p, goal, isProvedMatching)
	return []harness.Plugin{
		exact(title{"auto", "The fastest exact method here: small trees one by one, then all the others at once.", ""}, Match),
		exact(title{"blossom", "The weighted blossom algorithm, one tree at a time.", "Edmonds 1965; Galil, Micali and Gabow 1986"},
			Blossom),
	}
}

func bottleneckSteps() []harness.Plugin {
	auto := title{"auto", "The fastest exact method here: double a subgraph of the heaviest edges, then bisect within it.", ""}
	threshold := title{"threshold", "Bisect the weights, with a maximum matching for each.", "Garfinkel 1971"}
	return []harness.Plugin{
		step(problem.Bottleneck, auto, Bottleneck, isProvedAssignment),
		step(problem.Bottleneck, threshold, Threshold, isProvedAssignment),
	}
}

func approximationSteps() []harness.Plugin {
	both := func(t title, method approximation) []harness.Plugin {
		t.doc += " At least half the optimum."
		onRows := func(ctx context.Context, g *graph.WeightedBipartite) (*graph.Assignment, error) {
			return approximateBipartite(ctx, g, method)
		}
		onEdges := func(ctx context.Context, g *graph.WeightedGraph) (*graph.WeightedMatching, error) {
			return approximate(ctx, g, method)
		}
		return []harness.Plugin{
			step(problem.WeightedBipartite, t, onRows, nil),
			step(problem.WeightedGeneral, t, onEdges, nil),
		}
	}
	return slices.Concat(
		both(title{"greedy", "Take the edges from the heaviest down.", "Avis 1983"}, greedy),
		both(title{"path-growing", "Grow paths along the heaviest edges, and take every other edge.", "Drake and Hougardy 2003"},
			pathGrowing),
		both(title{"suitor", "Each vertex proposes to its heaviest neighbour that has no better offer.", "Manne and Halappanavar 2014"},
			suitor),
	)
}
