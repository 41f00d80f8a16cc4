// Package conformance tests that plugins keep the contract of package harness.
// It is for authors of plugins, who call it from their own tests.
package conformance

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/builtin"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
)

// smallInstances are calls to the built-in generators. A problem gets those that fit it.
const smallInstances = `gnp: {n: [1, 2, 7, 12], p: [0, 0.25, 0.6, 1]}, gnp: {n: 5, cols: 9, p: 0.4}, gnp: {n: 9, cols: 5, p: 0.4},
	grid: {width: 4, height: 3}, sparse: {n: [2, 6], d: [2, 4], degree: [1, 2]}, permutation-sum: {n: 6, z: 3, i: 2}`

// Test fails t unless the plugins can stand beside the built-in ones, and
//
//   - each generator makes the same instance from the same seed, and it reads back as it was written;
//   - each step, on small instances, gives a solution that passes the check, the same one from the same seed,
//     leaves the instance alone, claims no bound that the reference step beats, and fails only with the context's error when that ends.
//
// An example is a call as a suite writes it, such as "ring: {n: [3, 8]}". A plugin without one is tested with its defaults.
func Test(t testing.TB, plugins []harness.Plugin, examples ...string) {
	t.Helper()
	if err := check(plugins, examples); err != nil {
		t.Error(err)
	}
}

func check(plugins []harness.Plugin, examples []string) error {
	plain, err := builtin.Registry()
	if err != nil {
		return err
	}
	registry, err := builtin.Registry(plugins...)
	if err != nil {
		return err
	}
	calls, err := suite.ParseSteps(strings.Join(append([]string{smallInstances}, examples...), ", "), "an example")
	if err != nil {
		return err
	}
	var faults []error
	for _, problem := range registry.Problems() {
		before, _ := plain.Problem(problem.Name) // It is nil for a new problem.
		var instances []instance
		for _, g := range problem.Generators {
			isNew := !slices.ContainsFunc(plain.Problems(), func(p *harness.Catalog) bool {
				return slices.ContainsFunc(
					p.Generators,
					func(other harness.GeneratorSpec) bool { return other.Name == g.Name && other.Doc == g.Doc },
				)
			})
			made, err := generate(problem, g.Spec, calls, isNew)
			instances, faults = append(instances, made...), append(faults, err)
		}
		for i, step := range problem.Steps {
			if before == nil || i >= len(before.Steps) {
				faults = append(faults, checkStep(problem, step, calls, instances))
			}
		}
	}
	return errors.Join(faults...)
}

// callsTo returns the examples that fit a plugin or, if it has none and needs one, its defaults.
func callsTo(spec harness.Spec, examples []suite.Call, needed bool) (calls []harness.Call, err error) {
	for _, example := range examples {
		if example.Name.Text == spec.Name {
			more, failure := plan.Expand(spec, example)
			calls, err = append(calls, more...), errors.Join(err, failure)
		}
	}
	if !needed {
		return calls, nil
	} else if calls != nil || err != nil {
		return calls, err
	}
	call, err := spec.Call(nil)
	if err != nil {
		return nil, fmt.Errorf("%w: give Test an example of a call", err)
	}
	return []harness.Call{call}, nil
}

type instance struct {
	harness.Instance
	name string
}

func generate(problem *harness.Catalog, spec harness.Spec, examples []suite.Call, isNew bool) (instances []instance, err error) {
	calls, err := callsTo(spec, examples, isNew)
	for _, call := range calls {
		for seed := range uint64(3) {
			made, err := problem.Generate(call, seed)
			if err == nil && isNew {
				err = checkInstance(problem, call, seed, made)
			}
			if err != nil && isNew {
				return nil, fmt.Errorf("generator %v, seed %d: %w", call, seed, err)
			} else if err == nil {
				instances = append(instances, instance{made, fmt.Sprintf("%v with seed %d", call, seed)})
			}
		}
	}
	return instances, err
}

func checkInstance(problem *harness.Catalog, call harness.Call, seed uint64, made harness.Instance) error {
	if again, err := problem.Generate(call, seed); err != nil || again.Checksum() != made.Checksum() {
		return errors.New("the same seed gives another instance")
	}
	var file bytes.Buffer
	if err := problem.Write(&file, "instance", made); err != nil {
		return unlessUnsupported(err)
	}
	back, err := problem.Read(&file, "instance")
	if err == nil && (back.NumVertices() != made.NumVertices() || back.NumEdges() != made.NumEdges()) {
		return errors.New("it reads back as another instance")
	}
	return unlessUnsupported(err)
}

func unlessUnsupported(err error) error {
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, harness.ErrUnsuitable) {
		return nil
	}
	return err
}
