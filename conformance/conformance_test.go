package conformance

import (
	"context"
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestEachFaultIsFound(t *testing.T) {
	step := func(role harness.Role, do func(context.Context, *problem.GeneralState) error) harness.Plugin {
		return problem.GeneralStep{
			Name:    "mine",
			Problem: problem.General,
			Role:    role,
			Run: func(ctx context.Context, s *problem.GeneralState) error {
				if s.Solution = graph.NewMatching(s.Instance); s.Instance.NumEdges() < 2 {
					return nil
				}
				return do(ctx, s)
			},
		}
	}
	simple := func(do func(*problem.GeneralState)) harness.Plugin {
		return step("", func(_ context.Context, s *problem.GeneralState) error {
			do(s)
			return nil
		})
	}
	calls := 0
	for want, plugin := range map[string]harness.Plugin{
		"[mine] on gnp":         simple(func(s *problem.GeneralState) { s.Solution.Match(0, 0) }),
		"panic":                 simple(func(s *problem.GeneralState) { s.Solution.Match(0, 99) }),
		"left no solution":      simple(func(s *problem.GeneralState) { s.Solution = nil }),
		"wrote to the instance": simple(func(s *problem.GeneralState) { s.Instance.Adjacency().Neighbors(s.Instance.Edges()[0].U)[0]++ }),
		"gives another solution": simple(func(s *problem.GeneralState) {
			calls++
			s.Solution.Match(s.Instance.Edges()[calls%2].U, s.Instance.Edges()[calls%2].V)
		}),
		"no solution is better than 0": step(harness.Exact, func(context.Context, *problem.GeneralState) error { return nil }),
		"when its context ends": step("", func(ctx context.Context, _ *problem.GeneralState) error {
			if ctx.Err() != nil {
				return errors.New("too late")
			}
			return nil
		}),
		"gives another instance": harness.Generator[*graph.Undirected]{Name: "drift",
			Generate: func(harness.Args, *rand.Rand) (*graph.Undirected, error) {
				calls++
				return graph.NewUndirected(calls, nil)
			}},
		"give Test an example": problem.GeneralStep{Name: "mine", Problem: problem.General, Params: harness.Params{harness.Int("k", "")},
			Run: func(context.Context, *problem.GeneralState) error { return nil }},
	} {
		t.Run(want, func(t *testing.T) { testkit.WantError(t, check([]harness.Plugin{plugin}, nil), want) })
	}
}
