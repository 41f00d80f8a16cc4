package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/matchbench/matchbench/internal/clock"
	"github.com/matchbench/matchbench/internal/judge"
)

// An Answer is what a pipeline left, not yet checked.
type Answer struct {
	// Steps has an entry for each step that started.
	Steps []StepResult
	// Interrupted says that the context ended before the pipeline did.
	Interrupted bool
	// ClaimsOptimal says that an exact step ran to its end on the original instance, and that no later step has lost its solution.
	ClaimsOptimal bool
	// Bound is the tightest bound that a step gave, or nil. The value of an exact step's solution counts as a bound, if other steps
	// follow it.
	Bound *float64
	// Reported is the objective that the last step gave without a solution, or nil. Nothing can check it.
	Reported *float64
	// Trace has the progress that the steps reported, unchecked.
	Trace []Progress
	// Warning says why the answer may mislead.
	Warning string

	// Check examines the solution against the original instance, and Write writes it. Both are nil if the
	// pipeline left no solution. If a step replaced a solution with a worse one, they take the better.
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

// An execution is a pipeline under way.
type execution[I Instance, S any] struct {
	*typedEngine[I, S]
	state  *State[I, S]
	answer *Answer
	// lastIsExact says that the last step claims its solution to be optimal, and claimed has the value that an earlier one does.
	lastIsExact bool
	claimed     *float64
}

func (e *typedEngine[I, S]) solve(ctx context.Context, instance Instance, pipeline Pipeline, seed uint64, threads int) (*Answer, error) {
	x := execution[I, S]{typedEngine: e, state: &State[I, S]{Instance: instance.(I), engine: e}, answer: &Answer{}}
	x.state.tracer = newTracer(ctx, e.problem.Minimize)
	for i, call := range pipeline {
		x.answer.Interrupted = ctx.Err() != nil
		if x.answer.Interrupted {
			break
		}
		x.state.Args, x.state.Rand, x.state.Threads, x.state.step = call.Args, NewRand(seed, i+1), threads, i
		if err := x.runStep(ctx, e.steps[call.Name], i == len(pipeline)-1); err != nil {
			return nil, fmt.Errorf("%s: %w", call.Name, err)
		}
	}
	for len(x.state.lifts) > 0 {
		watch := x.state.startWatch()
		step := x.state.undoNarrow()
		x.answer.Steps[step].Seconds += watch()
	}
	x.finish()
	return x.answer, nil
}

func (x *execution[I, S]) runStep(ctx context.Context, step Step[I, S], isLast bool) error {
	s := x.state
	s.metrics, s.proved, s.seconds = nil, false, nil
	s.tracer.stepBegan = clock.Now()
	watch := s.startWatch()
	err := step.Run(ctx, s)
	seconds := cmp.Or(s.seconds, new(watch()))
	s.tracer.before += *seconds
	x.answer.Steps = append(x.answer.Steps, StepResult{step.Name, *seconds, s.metrics})
	x.answer.Interrupted = ctx.Err() != nil && errors.Is(err, ctx.Err())
	if err != nil && !x.answer.Interrupted {
		return err
	}
	if err := checkMetrics(s.metrics, step.Metrics); err != nil {
		return err
	}
	s.remember()
	// An anytime step may return nil at the limit, and then claims nothing.
	claims := step.Role == Exact && len(s.lifts) == 0 && !s.proved && ctx.Err() == nil
	switch {
	case claims && s.reported != nil:
		s.Prove(*s.reported)
	case !claims || s.Solution == nil:
	case isLast:
		x.lastIsExact = true
	default:
		return x.boundByClaim()
	}
	return nil
}

// boundByClaim turns an exact step's claim into a bound, before the next step can change the solution that it was made for.
func (x *execution[I, S]) boundByClaim() error {
	checked, err := x.check(x.state.Instance, x.state.Solution)
	if err != nil {
		return fmt.Errorf("%w: %w", ErrInvalid, err)
	}
	if checked.Count == nil && !checked.Partial && checked.Infeasible == "" {
		x.claimed = &checked.Objective
		x.state.bounds = append(x.state.bounds, x.sense().BoundIfOptimal(checked.judged()))
	}
	return nil
}

func (x *execution[I, S]) finish() {
	s, answer := x.state, x.answer
	if s.bounds != nil && x.problem.Minimize {
		answer.Bound = new(slices.Max(s.bounds))
	} else if s.bounds != nil {
		answer.Bound = new(slices.Min(s.bounds))
	}
	answer.Reported, answer.Trace, answer.Warning = s.reported, s.tracer.points, s.warning
	s.remember()
	if s.solutions == nil || s.reported != nil {
		return
	}
	best := sync.OnceValue(func() choice[S] { return x.choose(s.Instance, s.solutions, x.lastIsExact) })
	answer.ClaimsOptimal = x.lastIsExact || x.claimed != nil && x.sense().Meets(best().checked.Objective, *x.claimed)
	answer.Check = func() (Checked, error) { return best().checked, best().err }
	solution := func() *S {
		if len(s.solutions) == 1 {
			return s.solutions[0]
		}
		return best().solution
	}
	answer.Write = func(w io.Writer) error {
		if x.problem.WriteSolution == nil {
			return x.cannot("write solutions")
		}
		return x.problem.WriteSolution(w, s.Instance, solution())
	}
	if x.problem.Sketch != nil && s.Instance.NumVertices() <= MaxSketchVertices {
		answer.Sketch = func() Sketch { return x.problem.Sketch(s.Instance, solution()) }
	}
}

// A choice is a solution with the outcome of its check.
type choice[S any] struct {
	solution *S
	checked  Checked
	err      error
}

// choose returns the best of the solutions that a pipeline's steps have left. The last one must be valid.
// An earlier one that is not is passed over, since the step that replaced it was free to take it apart.
func (e *typedEngine[I, S]) choose(instance I, solutions []*S, lastIsExact bool) choice[S] {
	best := choice[S]{solution: solutions[len(solutions)-1]}
	best.checked, best.err = e.check(instance, best.solution)
	if best.err != nil {
		return best
	}
	last := best.checked.judged()
	for _, solution := range slices.Backward(solutions[:len(solutions)-1]) {
		checked, err := e.check(instance, solution)
		if err != nil {
			continue
		}
		keeps, err := e.sense().Keeps(checked.judged(), best.checked.judged())
		if err != nil {
			return choice[S]{solution: best.solution, err: err}
		}
		if keeps {
			best = choice[S]{solution: solution, checked: checked}
		}
	}
	if lastIsExact && !last.Counts && !last.Partial && e.sense().Beats(best.checked.Objective, e.sense().BoundIfOptimal(last)) {
		best.err = fmt.Errorf("its last step calls %v optimal, and an earlier one found %v", last.Objective, best.checked.Objective)
	}
	return best
}

func (e *typedEngine[I, S]) sense() judge.Sense { return judge.Sense{Minimize: e.problem.Minimize} }

func (c Checked) judged() judge.Answer {
	answer := judge.Answer{Objective: c.Objective, Tolerance: c.Tolerance, Certified: c.Certified, Partial: c.Partial}
	answer.Counts = c.Count != nil
	if answer.Counts {
		answer.Exact = c.Count.Exact
	}
	return answer
}
