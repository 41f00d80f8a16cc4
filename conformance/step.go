package conformance

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

func checkStep(problem *harness.Catalog, step harness.StepSpec, examples []suite.Call, instances []instance) error {
	calls, err := callsTo(step.Spec, examples, true)
	if err != nil {
		return err
	}
	for _, call := range calls {
		pipeline, err := around(problem, step, call)
		if err != nil {
			return fmt.Errorf("step %v: %w", call, err)
		}
		suitable := 0
		for _, in := range instances {
			if err := checkRun(problem, pipeline, in.Instance); err == nil {
				suitable++
			} else if !errors.Is(err, harness.ErrUnsuitable) {
				return fmt.Errorf("[%v] on %s: %w", pipeline, in.name, err)
			}
		}
		if suitable == 0 {
			return fmt.Errorf("step %v: no instance suits it, so give Test an example of a generator", call)
		}
	}
	return nil
}

// around returns a pipeline with the call, the steps that it needs, and one that makes a solution if it does not.
func around(problem *harness.Catalog, step harness.StepSpec, call harness.Call) (pipeline harness.Pipeline, err error) {
	add := func(role harness.Role) {
		for _, other := range problem.Steps {
			helper, err := other.Call(nil)
			if err == nil && other.Role == role && other.Needs == nil && other.Name != step.Name && other.Name != "auto" {
				pipeline = append(pipeline, helper)
				return
			}
		}
		pipeline = append(pipeline, harness.Call{Name: "auto"})
	}
	if slices.Contains(step.Needs, harness.Scaling) {
		add(harness.Scales)
	}
	if slices.Contains(step.Needs, harness.Solution) {
		add(harness.Heuristic)
	}
	if pipeline = append(pipeline, call); step.Role == harness.Scales || step.Role == harness.Narrows {
		add(harness.Heuristic)
	}
	return pipeline, errors.Join(problem.Validate(pipeline), problem.Available(pipeline))
}

// A result is a checked answer.
type result struct {
	harness.Checked
	bound   *float64
	written string
}

func solve(ctx context.Context, problem *harness.Catalog, pipeline harness.Pipeline, in harness.Instance) (r *result, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
	}()
	before := in.Checksum()
	answer, err := problem.Solve(ctx, in, pipeline, 1, 1)
	switch {
	case err != nil:
		return nil, err
	case in.Checksum() != before:
		return nil, errors.New("it wrote to the instance")
	case answer.Check == nil && answer.Interrupted:
		return nil, nil
	case answer.Check == nil:
		return nil, errors.New("it left no solution")
	}
	r = &result{bound: answer.Bound}
	if r.Checked, err = answer.Check(); err != nil {
		return nil, err
	}
	if r.Infeasible != "" {
		return r, nil
	}
	if answer.ClaimsOptimal && !r.Partial && r.Count == nil {
		r.bound = &r.Objective
	}
	var file bytes.Buffer
	err = unlessUnsupported(answer.Write(&file))
	r.written = file.String()
	return r, err
}

func checkRun(problem *harness.Catalog, pipeline harness.Pipeline, in harness.Instance) error {
	first, err := solve(context.Background(), problem, pipeline, in)
	if err != nil {
		return err
	}
	again, err := solve(context.Background(), problem, pipeline, in)
	if err != nil || again.Objective != first.Objective || again.written != first.written {
		return errors.Join(
			errors.New("the same seed gives another solution: take all randomness from State.Rand, and none from the order of a map"),
			err,
		)
	}
	if _, err := solve(endsWithin(len(pipeline)), problem, pipeline, in); err != nil {
		return fmt.Errorf("when its context ends: %w", err)
	}
	best := first
	if problem.Reference != "" {
		if best, err = solve(context.Background(), problem, harness.Pipeline{{Name: problem.Reference}}, in); err != nil {
			return err
		}
	}
	if first.Count != nil && first.Count.Exact != "" && first.Count.Exact != best.Count.Exact {
		return fmt.Errorf("it counts %s, and %s counts %s", first.Count.Exact, problem.Reference, best.Count.Exact)
	}
	sign := map[bool]float64{false: 1, true: -1}[problem.Minimize]
	bound := first.bound
	if bound != nil && first.Count == nil && !best.Partial && sign*(best.Objective-*bound) > 1e-9*max(1, math.Abs(*bound)) {
		return fmt.Errorf("it claims that no solution is better than %v, and there is one of %v", *bound, best.Objective)
	}
	return nil
}

// endsWithin returns a context that ends once it has been asked so many times. A pipeline asks once before each step.
func endsWithin(polls int) context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	return &countdown{Context: ctx, cancel: cancel, last: int64(polls)}
}

type countdown struct {
	context.Context
	cancel context.CancelFunc
	last   int64
	polls  atomic.Int64
}

func (c *countdown) Err() error {
	err := c.Context.Err()
	if c.polls.Add(1) == c.last {
		c.cancel()
	}
	return err
}
