// Package anytimetest runs single methods of package anytime, so that no other method hides their faults from a test.
package anytimetest

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/treedp"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// ByDynamicProgram returns the value that it claims for a narrow graph, and its matching.
// The budgets start small, so that the program pauses often.
func ByDynamicProgram(
	g *graph.Undirected, gain []float64, rules treedp.Rules, ordering treedp.Ordering, rng *rand.Rand,
) (float64, *graph.Matching) {
	meter := work.NewMeter(context.Background())
	var solver treedp.Solver
	solver.Start(g.Adjacency(), gain, rules, treedp.NewPlan(g.Adjacency(), rules, ordering, rng, meter))
	for budget := int64(1); solver.Run(budget, meter) == treedp.Paused; {
		budget += 20 + budget/4
	}
	value, edges := solver.Solution()
	m := graph.NewMatching(g)
	for _, e := range edges {
		m.Match(e.U, e.V)
	}
	return value, m
}

// AsIfWide returns the problem as it works on a graph that is too large for the exact methods. Its dynamic program takes only
// the given width, and it has no annealing and no search. So the windows find the matching, and the relaxation gives the bound.
func AsIfWide(problem anytime.Problem, width int) anytime.Problem {
	problem.Rules = narrowRules{problem.Rules, width}
	problem.NewPart = func(*graph.Undirected, []float64) anytime.Part { return idlePart{} }
	return problem
}

type narrowRules struct {
	treedp.Rules
	width int
}

func (r narrowRules) MaxWidth() int { return r.width }

// An idlePart finds nothing and proves nothing.
type idlePart struct{}

func (idlePart) Bound() float64                          { return 1e9 }
func (idlePart) Improve(int, *anytime.Best, *work.Meter) {}

func (idlePart) NewSearch() anytime.Search {
	return func(_ graph.Edge, c *anytime.Control) {
		for !c.Stopped() {
			c.Enter()
		}
	}
}
