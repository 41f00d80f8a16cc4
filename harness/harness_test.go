package harness_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// A problem from outside: find the smallest number of a list.
type numbers []int

func (n numbers) NumVertices() int { return len(n) }
func (numbers) NumEdges() int      { return 0 }
func (numbers) Checksum() uint32   { return 0 }

type (
	step  = harness.Step[numbers, int]
	state = harness.State[numbers, int]
)

var (
	smallest = &harness.Problem[numbers, int]{
		Name: "smallest", Minimize: true,
		Check: func(n numbers, index *int) (harness.Checked, error) {
			if *index < 0 || *index >= len(n) {
				return harness.Checked{}, errors.New("no such index")
			}
			return harness.Checked{Objective: float64(n[*index])}, nil
		},
	}
	skip = harness.Int("skip", "how many to drop").Default(1).AtLeast(0)
	drop = step{
		Name: "drop", Problem: smallest, Role: harness.Narrows, Params: harness.Params{skip},
		Run: func(_ context.Context, s *state) error {
			k := skip.In(s.Args)
			s.Narrow(s.Instance[k:], func(index *int) *int { return new(*index + k) })
			return nil
		},
	}
	scan = step{
		Name: "scan", Problem: smallest, Role: harness.Exact, Metrics: []harness.Metric{{Name: "looked"}},
		Run: func(ctx context.Context, s *state) error {
			s.Solution = new(slices.Index(s.Instance, slices.Min(s.Instance)))
			s.Report("looked", float64(len(s.Instance)))
			return ctx.Err()
		},
	}
)

func catalogOf(plugins ...harness.Plugin) *harness.Catalog {
	return testkit.Must(testkit.Must(harness.NewRegistry(plugins...)).Problem("smallest"))
}

// A step that narrows the instance hands a smaller one on, and the solution is brought back at the end.
func Example() {
	registry, _ := harness.NewRegistry(drop, scan)
	problem, _ := registry.Problem("smallest")
	pipeline := harness.Pipeline{{Name: "drop", Args: harness.Args{"skip": harness.ValueOf(2)}}, {Name: "drop"}, {Name: "scan"}}
	answer, _ := problem.Solve(context.Background(), numbers{1, 2, 3, 9, 4, 7}, pipeline, 1, 1)
	checked, _ := answer.Check()
	fmt.Println(pipeline)
	fmt.Println(checked.Objective, answer.Steps[2].Metrics, answer.ClaimsOptimal)
	// Output:
	// drop: {skip: 2}, drop, scan
	// 4 map[looked:3] false
}

func TestOnlyAFinishedExactStepClaimsTheOptimum(t *testing.T) {
	problem, twice := catalogOf(scan), harness.Pipeline{{Name: "scan"}, {Name: "scan"}}
	if a := testkit.Must(problem.Solve(t.Context(), numbers{2, 1}, twice, 1, 1)); !a.ClaimsOptimal || a.Interrupted {
		t.Errorf("finished: %+v", a)
	}
	a := testkit.Must(problem.Solve(testkit.EndsAfter(1), numbers{2, 1}, twice, 1, 1))
	if a.ClaimsOptimal || !a.Interrupted || len(a.Steps) != 1 || a.Check == nil {
		t.Errorf("interrupted: %+v", a)
	}
}

func TestFaultyPluginsAreRefused(t *testing.T) {
	with := func(change func(*step)) step {
		s := scan
		change(&s)
		return s
	}
	twin, unreferenced := *smallest, *smallest
	unreferenced.Reference = "auto"
	count := harness.Generator[numbers]{Name: "count", Generate: func(harness.Args, *rand.Rand) (numbers, error) { return nil, nil }}
	for want, plugins := range map[string][]harness.Plugin{
		"two steps named scan":    {scan, scan},
		"two problems":            {smallest, &twin},
		"two generators":          {count, count},
		`its reference "auto"`:    {&unreferenced},
		"has no problem":          {with(func(s *step) { s.Problem = nil })},
		"its function is nil":     {with(func(s *step) { s.Run = nil })},
		"a name is made of":       {with(func(s *step) { s.Name = "my step" })},
		"declared twice":          {with(func(s *step) { s.Params = harness.Params{skip, skip} })},
		"bad default":             {with(func(s *step) { s.Params = harness.Params{skip.Default(-1)} })},
		`metric "seconds" is one`: {with(func(s *step) { s.Metrics = []harness.Metric{{Name: "seconds"}} })},
		`unknown role "exakt"`:    {with(func(s *step) { s.Role = "exakt" })},
	} {
		_, err := harness.NewRegistry(plugins...)
		testkit.WantError(t, err, want)
	}
	_, err := catalogOf(with(func(s *step) { s.Metrics = nil })).Solve(t.Context(), numbers{1}, harness.Pipeline{{Name: "scan"}}, 1, 1)
	testkit.WantError(t, err, "scan", `"looked"`)
}

func TestPipelinesThatCannotWorkAreRefused(t *testing.T) {
	weigh, polish := scan, scan
	weigh.Name, weigh.Role = "weigh", harness.Scales
	polish.Name, polish.Needs = "polish", []harness.Input{harness.Scaling}
	problem := catalogOf(drop, scan, weigh, polish)
	for want, pipeline := range map[string]harness.Pipeline{
		`did you mean "scan"`:     {{Name: "scam"}},
		"would discard":           {{Name: "scan"}, {Name: "drop"}},
		"makes a solution":        {{Name: "weigh"}},
		"polish needs a scaling":  {{Name: "weigh"}, {Name: "drop"}, {Name: "polish"}},
		"skip must be at least 0": {{Name: "drop", Args: harness.Args{"skip": harness.ValueOf(-1)}}},
		"must be a whole number":  {{Name: "drop", Args: harness.Args{"skip": harness.ValueOf(0.5)}}},
	} {
		testkit.WantError(t, problem.Validate(pipeline), want)
	}
	if err := problem.Validate(harness.Pipeline{{Name: "weigh"}, {Name: "polish"}}); err != nil {
		t.Error(err)
	}
}
