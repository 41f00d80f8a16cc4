package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"reflect"
	"slices"
	"time"
)

// An Answer is what a pipeline left, not yet checked.
type Answer struct {
	// Steps has an entry for each step that started.
	Steps []StepResult
	// Interrupted says that the context ended before the pipeline did.
	Interrupted bool
	// ClaimsOptimal says that an exact step ran to its end on the original instance.
	ClaimsOptimal bool
	// Bound is the best that a step gave, or nil.
	Bound *float64

	// Check examines the solution against the original instance, and Write
	// writes it. Both are nil if the pipeline left no solution.
	Check func() (Checked, error)
	Write func(io.Writer) error
	// Sketch is nil also if the problem has no such function, or the instance is too large to draw.
	Sketch func() Sketch
}

// A StepResult is the wall time and the metrics of one step.
type StepResult struct {
	Step    string             `json:"step"`
	Seconds float64            `json:"seconds"`
	Metrics map[string]float64 `json:"metrics,omitempty"`
}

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

func (e *typedEngine[I, S]) solve(ctx context.Context, instance Instance, pipeline Pipeline, seed uint64, threads int) (*Answer, error) {
	original := instance.(I)
	state := &State[I, S]{Instance: original}
	answer := &Answer{}
	for i, call := range pipeline {
		if answer.Interrupted = ctx.Err() != nil; answer.Interrupted {
			break
		}
		step := e.steps[call.Name]
		state.Args, state.Rand, state.Threads, state.step = call.Args, NewRand(seed, i+1), threads, i
		state.metrics, state.proved, state.seconds = nil, false, nil
		began := time.Now()
		err := step.Run(ctx, state)
		seconds := cmp.Or(state.seconds, new(time.Since(began).Seconds()))
		answer.Steps = append(answer.Steps, StepResult{call.Name, *seconds, state.metrics})
		if answer.Interrupted = ctx.Err() != nil && errors.Is(err, ctx.Err()); answer.Interrupted {
			err = nil
		}
		if err == nil {
			err = checkMetrics(state.metrics, step.Metrics)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", call.Name, err)
		}
		if answer.Interrupted {
			break
		}
		// An anytime step may return nil at the limit, and then claims nothing.
		answer.ClaimsOptimal = answer.ClaimsOptimal || step.Role == Exact && len(state.lifts) == 0 && !state.proved && ctx.Err() == nil
	}
	for len(state.lifts) > 0 {
		began := time.Now()
		step := state.undoNarrow()
		answer.Steps[step].Seconds += time.Since(began).Seconds()
	}
	if state.bounds != nil && e.problem.Minimize {
		answer.Bound = new(slices.Max(state.bounds))
	} else if state.bounds != nil {
		answer.Bound = new(slices.Min(state.bounds))
	}
	if solution := state.Solution; solution != nil {
		answer.Check = func() (Checked, error) { return e.check(original, solution) }
		answer.Write = func(w io.Writer) error {
			if e.problem.WriteSolution == nil {
				return e.cannot("write solutions")
			}
			return e.problem.WriteSolution(w, original, solution)
		}
		if e.problem.Sketch != nil && original.NumVertices() <= MaxSketchVertices {
			answer.Sketch = func() Sketch { return e.problem.Sketch(original, solution) }
		}
	}
	return answer, nil
}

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
