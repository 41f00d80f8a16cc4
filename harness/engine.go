package harness

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
)

// An engine is where a problem's types are forgotten: typedEngine has them, and a Catalog does not.
type engine interface {
	instanceType() reflect.Type
	fileEngine
	with(Catalog, FileStep) (*Catalog, error)
	vary(Instance, Variation, uint64) (Instance, error)
	canVary(Variation) error
	solve(ctx context.Context, instance Instance, pipeline Pipeline, seed uint64, threads int) (*Answer, error)
}

type typedEngine[I Instance, S any] struct {
	problem *Problem[I, S]
	steps   map[string]Step[I, S]
}

func (e *typedEngine[I, S]) instanceType() reflect.Type { return reflect.TypeFor[I]() }

func (e *typedEngine[I, S]) cannot(what string) error {
	return unsupported("problem " + e.problem.Name + " cannot " + what)
}

// unsupported is an [errors.ErrUnsupported] in other words.
type unsupported string

func (u unsupported) Error() string { return string(u) }
func (unsupported) Unwrap() error   { return errors.ErrUnsupported }

func (e *typedEngine[I, S]) check(instance I, solution *S) (Checked, error) {
	checked, err := e.problem.Check(instance, solution)
	if err != nil {
		return checked, err
	}
	if !finite(checked.Objective) {
		return checked, fmt.Errorf("the objective is %v", checked.Objective)
	}
	if c := checked.Count; c != nil {
		if slices.ContainsFunc([]*float64{c.Log10, c.Low, c.High}, func(x *float64) bool { return x != nil && !finite(*x) }) ||
			slices.ContainsFunc(c.Samples, func(x float64) bool { return !finite(x) }) {
			return checked, errors.New("a logarithm of the count is not finite")
		}
	}
	return checked, checkMetrics(checked.Metrics, e.problem.Metrics)
}

// checkMetrics refuses undeclared metrics, and drops those without a finite value, which no mean could use.
func checkMetrics(reported map[string]float64, declared []Metric) error {
	for name, value := range reported {
		if _, err := lookup("metric", name, declared, func(m Metric) string { return m.Name }); err != nil {
			return fmt.Errorf("it reports what its Metrics do not list: %w", err)
		}
		if !finite(value) {
			delete(reported, name)
		}
	}
	return nil
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
