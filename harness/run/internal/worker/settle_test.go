package worker

import (
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/judge"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// The problem is to choose the largest number of a list, or the smallest, so that the optimum is plain to see.
type numbers []float64

func (n numbers) NumVertices() int { return len(n) }
func (numbers) NumEdges() int      { return 0 }
func (numbers) Checksum() uint32   { return 0 }

type state = harness.State[numbers, int]

// A game is the problem with honest and dishonest steps.
type game struct {
	sense judge.Sense
	// found has the value of each solution that an honest step has left.
	found []float64
}

var (
	honestSteps    = []string{"guess", "exact", "bound", "stopped"}
	dishonestSteps = []string{"boast", "false-bound", "spoil", "no-index"}
)

func (g *game) best(n numbers) float64 {
	if g.sense.Minimize {
		return slices.Min(n)
	}
	return slices.Max(n)
}

func (g *game) leave(s *state, index int) {
	s.Solution = &index
	g.found = append(g.found, s.Instance[index])
}

func (g *game) catalog() *harness.Catalog {
	problem := &harness.Problem[numbers, int]{
		Name: "best", Minimize: g.sense.Minimize,
		Check: func(n numbers, index *int) (harness.Checked, error) {
			if *index < 0 {
				return harness.Checked{}, errors.New("no such index")
			}
			return harness.Checked{Objective: n[*index]}, nil
		},
	}
	step := func(name string, role harness.Role, do func(*state)) harness.Plugin {
		return harness.Step[numbers, int]{Name: name, Problem: problem, Role: role, Run: func(_ context.Context, s *state) error {
			do(s)
			return nil
		}}
	}
	guess := func(s *state) { g.leave(s, s.Rand.IntN(len(s.Instance))) }
	bound := func(s *state) {
		guess(s)
		s.Prove(g.best(s.Instance) + g.sense.Gain(float64(s.Rand.IntN(2)), 0))
	}
	registry := testkit.Must(harness.NewRegistry(
		step("guess", harness.Heuristic, guess),
		step("exact", harness.Exact, func(s *state) { g.leave(s, slices.Index(s.Instance, g.best(s.Instance))) }),
		step("bound", harness.Heuristic, bound),
		step("stopped", harness.Exact, bound),
		step("drop", harness.Narrows, func(s *state) {
			s.Narrow(s.Instance[1:], func(index *int) *int { return new(*index + 1) })
		}),
		step("boast", harness.Exact, guess),
		step("false-bound", harness.Heuristic, func(s *state) {
			guess(s)
			s.Prove(s.Instance[s.Rand.IntN(len(s.Instance))])
		}),
		step("spoil", harness.Heuristic, func(s *state) {
			if s.Solution != nil {
				*s.Solution = s.Rand.IntN(len(s.Instance))
			}
		}),
		step("no-index", harness.Heuristic, func(s *state) { s.Solution = new(-1) }),
	))
	return testkit.Must(registry.Problem("best"))
}

// play runs a random pipeline of some steps on a random list. An error of a step is a failed outcome.
func play(t *rapid.T, steps []string) (g *game, optimum float64, outcome store.Outcome) {
	g = &game{sense: judge.Sense{Minimize: rapid.Bool().Draw(t, "minimize")}}
	var instance numbers
	for _, value := range rapid.SliceOfN(rapid.IntRange(-4, 4), 2, 5).Draw(t, "numbers") {
		instance = append(instance, float64(value))
	}
	var pipeline harness.Pipeline
	if rapid.IntRange(0, 3).Draw(t, "narrow") == 0 {
		pipeline = append(pipeline, harness.Call{Name: "drop"})
	}
	pipeline = append(pipeline, harness.Call{Name: rapid.SampledFrom(honestSteps).Draw(t, "first")})
	for _, name := range rapid.SliceOfN(rapid.SampledFrom(steps), 0, 3).Draw(t, "steps") {
		pipeline = append(pipeline, harness.Call{Name: name})
	}
	catalog := g.catalog()
	answer, err := catalog.Solve(context.Background(), instance, pipeline, rapid.Uint64().Draw(t, "seed"), 1)
	if err != nil {
		return g, g.best(instance), store.Outcome{Status: store.Invalid, Error: err.Error()}
	}
	settle(catalog, answer, &outcome)
	return g, g.best(instance), outcome
}

// wantTrueClaims fails the test if a run says something false about the optimum.
func wantTrueClaims(t *rapid.T, sense judge.Sense, optimum float64, o store.Outcome) {
	if o.Status == store.Optimal && *o.Objective != optimum {
		t.Fatalf("%v is called optimal, and the optimum is %v", *o.Objective, optimum)
	}
	if o.Bound != nil && sense.Gain(optimum, *o.Bound) > 0 {
		t.Fatalf("the bound %v stands, and the optimum is %v", *o.Bound, optimum)
	}
}

// rounds repeats a property, since few pipelines have the rare mixtures of steps.
const rounds = 30

func TestHonestStepsKeepTheirBestSolutionAndClaimNothingFalse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range rounds {
			g, optimum, o := play(t, honestSteps)
			if o.Status.Failed() {
				t.Fatalf("honest steps end as %s: %s", o.Status, o.Error)
			}
			if *o.Objective != g.best(g.found) {
				t.Fatalf("the answer is %v, and the steps found %v", *o.Objective, g.found)
			}
			wantTrueClaims(t, g.sense, optimum, o)
		}
	})
}

func TestAStepThatSpoilsASolutionInheritsNoClaim(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range rounds {
			g, optimum, o := play(t, append([]string{"spoil"}, honestSteps...))
			wantTrueClaims(t, g.sense, optimum, o)
		}
	})
}

func TestAnOptimalSolutionRefutesEveryFalseClaim(t *testing.T) {
	refuted := 0
	rapid.Check(t, func(t *rapid.T) {
		for range rounds {
			g, optimum, o := play(t, slices.Concat(honestSteps, dishonestSteps))
			if o.Status.Failed() {
				continue
			}
			faults := g.sense.Refute([]judge.Run{
				{Verified: true, Objective: &optimum, Bound: &optimum},
				{Verified: o.Verified, Objective: o.Objective, Bound: o.Bound},
			})
			if faults[0] != "" {
				t.Fatalf("the honest run is blamed: %s", faults[0])
			}
			if faults[1] == "" {
				wantTrueClaims(t, g.sense, optimum, o)
			}
			refuted += len(faults)
		}
	})
	if refuted == 0 {
		t.Error("no pipeline made a false claim")
	}
}
