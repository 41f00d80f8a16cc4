// Package steptest runs steps and generators by their names, for the tests of the algorithms.
package steptest

import (
	"context"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// Variants returns calls to every step that has one of the roles: see [VariantsOf].
func Variants(catalog *harness.Catalog, roles ...harness.Role) []harness.Call {
	var names []string
	for _, step := range catalog.Steps {
		if slices.Contains(roles, step.Role) {
			names = append(names, step.Name)
		}
	}
	return VariantsOf(catalog, names...)
}

// VariantsOf returns a call to each step with its defaults, and one for each
// other choice, truth value and least value of each of its parameters.
func VariantsOf(catalog *harness.Catalog, names ...string) []harness.Call {
	var calls []harness.Call
	for _, name := range names {
		step := testkit.Must(catalog.Step(name))
		calls = append(calls, harness.Call{Name: name})
		for _, p := range step.Params {
			values := map[string]harness.Value{p.Min.String(): p.Min}
			if p.Type == "boolean" {
				values["true"], values["false"] = harness.ValueOf(true), harness.ValueOf(false)
			}
			for _, choice := range p.Choices {
				values[choice] = harness.ValueOf(choice)
			}
			for _, key := range slices.Sorted(maps.Keys(values)) {
				if v := values[key]; !v.IsZero() && v != p.Default {
					calls = append(calls, harness.Call{Name: name, Args: harness.Args{p.Name: v}})
				}
			}
		}
	}
	return calls
}

// Solve runs a pipeline, and fails the test unless the answer passes the problem's check and the instance is unchanged.
func Solve(
	t rapid.TB,
	catalog *harness.Catalog,
	instance harness.Instance,
	seed uint64,
	pipeline ...harness.Call,
) (harness.Checked, []harness.StepResult) {
	t.Helper()
	before := instance.Checksum()
	answer, err := catalog.Solve(context.Background(), instance, pipeline, seed, 1)
	if err != nil {
		t.Fatalf("[%v]: %v", harness.Pipeline(pipeline), err)
	}
	checked, err := answer.Check()
	if err != nil || instance.Checksum() != before {
		t.Fatalf("[%v]: error %v, instance changed: %t", harness.Pipeline(pipeline), err, instance.Checksum() != before)
	}
	return checked, answer.Steps
}

// RunStep calls a step's own function, so that a test can set and see the state.
func RunStep[I harness.Instance, S any](
	ctx context.Context,
	plugins []harness.Plugin,
	call harness.Call,
	s *harness.State[I, S],
	seed uint64,
) error {
	s.Args, s.Rand, s.Threads = call.Args, harness.NewRand(seed, 1), 1
	for _, plugin := range plugins {
		if step, ok := plugin.(harness.Step[I, S]); ok && step.Name == call.Name {
			return step.Run(ctx, s)
		}
	}
	panic("no step " + call.Name)
}

// Benchmark times each of the steps, with its defaults.
func Benchmark(b *testing.B, catalog *harness.Catalog, instance harness.Instance, steps ...string) {
	for _, name := range steps {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				testkit.Must(catalog.Solve(b.Context(), instance, harness.Pipeline{{Name: name}}, 1, 1))
			}
		})
	}
}

// WantOptimum fails the test unless the pipeline gives a verified solution of that value, with the same bound.
func WantOptimum(t rapid.TB, catalog *harness.Catalog, instance harness.Instance, want float64, threads int, pipeline ...harness.Call) {
	t.Helper()
	answer, err := catalog.Solve(context.Background(), instance, pipeline, 1, threads)
	if err != nil {
		t.Fatalf("[%v]: %v", harness.Pipeline(pipeline), err)
	}
	if checked, err := answer.Check(); err != nil || checked.Objective != want || *answer.Bound != want {
		t.Fatalf(
			"[%v] gives %v with the bound %v and the error %v, want %v",
			harness.Pipeline(pipeline),
			checked.Objective,
			*answer.Bound,
			err,
			want,
		)
	}
}

// Call returns a call from a description such as "benders t=multiple cuts=2".
func Call(description string) harness.Call {
	fields := strings.Fields(description)
	call := harness.Call{Name: fields[0], Args: harness.Args{}}
	for _, field := range fields[1:] {
		name, value, _ := strings.Cut(field, "=")
		if call.Args[name] = harness.ParseValue(value); strings.HasPrefix(value, "'") {
			call.Args[name] = harness.ValueOf(strings.Trim(value, "'"))
		}
	}
	return call
}

// Generate makes an instance from a description such as "gnp n=100 degree=3".
func Generate[I harness.Instance](t testing.TB, description string, seed uint64) I {
	t.Helper()
	call := Call(description)
	for _, plugin := range generators.Plugins() {
		if g, ok := plugin.(harness.Generator[I]); ok && g.Name == call.Name {
			return testkit.Must(g.Generate(call.Args, harness.NewRand(seed, 0)))
		}
	}
	panic("no generator for " + description)
}
