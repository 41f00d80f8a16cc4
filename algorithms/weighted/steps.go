package weighted

import (
	"context"
	"errors"
	"fmt"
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
func step[I harness.Instance, S any](p *harness.Problem[I, S], role harness.Role, t title, solve func(context.Context, I) (*S, error)) harness.Plugin {
	return harness.Step[I, S]{
		Name: t.name, Doc: t.doc, Cite: t.cite, Problem: p, Role: role,
		Run: func(ctx context.Context, s *harness.State[I, S]) error {
			solution, err := solve(ctx, s.Instance)
			if solution != nil {
				s.Solution = solution
			}
			return unsuitableIfOutOfRange(err)
		},
	}
}

func unsuitableIfOutOfRange(err error) error {
	if errors.Is(err, ErrRange) {
		return fmt.Errorf("%w: %w", harness.ErrUnsuitable, err)
	}
	return err
}

// exactSteps returns a function that makes the exact steps of one problem.
func exactSteps[I harness.Instance, S any](p *harness.Problem[I, S], goal graph.Goal) func(title, goalSolver[I, S]) harness.Plugin {
	return func(t title, solve goalSolver[I, S]) harness.Plugin {
		return step(p, harness.Exact, t, func(ctx context.Context, g I) (*S, error) { return solve(ctx, g, goal) })
	}
}

type goalSolver[I harness.Instance, S any] func(context.Context, I, graph.Goal) (*S, error)

func assignSteps(p *harness.Problem[*graph.WeightedBipartite, graph.Assignment], goal graph.Goal) []harness.Plugin {
	exact := exactSteps(p, goal)
	return []harness.Plugin{
		exact(title{"auto", "The fastest exact method here: all shortest-path trees at once, in a dense matrix on its best entries.", ""}, Assign),
		exact(title{"hungarian", "One row at a time, along a shortest augmenting path.", "Kuhn 1955; Edmonds and Karp 1972"}, Hungarian),
		exact(title{"jonker-volgenant", "Reductions of columns and rows, then shortest augmenting paths.", "Jonker and Volgenant 1987"},
			JonkerVolgenant),
		exact(title{"auction", "Rows bid for columns, with ε-scaling.", "Bertsekas 1988"}, Auction),
	}
}

func matchSteps(p *harness.Problem[*graph.WeightedGraph, graph.WeightedMatching], goal graph.Goal) []harness.Plugin {
	exact := exactSteps(p, goal)
	return []harness.Plugin{
		exact(title{"auto", "The fastest exact method here: small trees one by one, then all the others at once.", ""}, Match),
		exact(title{"blossom", "The weighted blossom algorithm, one tree at a time.", "Edmonds 1965; Galil, Micali and Gabow 1986"}, Blossom),
	}
}

func bottleneckSteps() []harness.Plugin {
	auto := title{"auto", "The fastest exact method here: double a subgraph of the heaviest edges, then bisect within it.", ""}
	threshold := title{"threshold", "Bisect the weights, with a maximum matching for each.", "Garfinkel 1971"}
	return []harness.Plugin{
		step(problem.Bottleneck, harness.Exact, auto, Bottleneck),
		step(problem.Bottleneck, harness.Exact, threshold, Threshold),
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
			step(problem.WeightedBipartite, harness.Heuristic, t, onRows),
			step(problem.WeightedGeneral, harness.Heuristic, t, onEdges),
		}
	}
	return slices.Concat(
		both(title{"greedy", "Take the edges from the heaviest down.", "Avis 1983"}, greedy),
		both(title{"path-growing", "Grow paths along the heaviest edges, and take every other edge.", "Drake and Hougardy 2003"}, pathGrowing),
		both(title{"suitor", "Each vertex proposes to its heaviest neighbour that has no better offer.", "Manne and Halappanavar 2014"}, suitor),
	)
}
