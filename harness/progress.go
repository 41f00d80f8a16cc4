package harness

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/matchbench/matchbench/internal/clock"
)

// A Progress is a moment in a run, with the best that the steps had reported by then.
type Progress struct {
	// Seconds counts the steps' time from the start of the pipeline.
	Seconds float64 `json:"seconds"`
	// Objective is nil until there is a solution, and Bound until there is a bound.
	Objective *float64 `json:"objective"`
	Bound     *float64 `json:"bound,omitempty"`
}

type observerKey struct{}

// WithObserver returns a context in which [Catalog.Solve] calls observe with each improvement that a step traces.
// The calls come one at a time, from the step's own goroutines, so they must be quick.
func WithObserver(ctx context.Context, observe func(Progress)) context.Context {
	return context.WithValue(ctx, observerKey{}, observe)
}

// TraceObjective records that the running step has a solution of this value now, for the report's charts of convergence.
// It claims nothing, and costs a comparison unless the value is the best so far. Any goroutine of the step may call it.
func (s *State[I, S]) TraceObjective(value float64) {
	if s.tracer != nil && len(s.lifts) == 0 {
		s.tracer.offer(&s.tracer.objective, value, nil)
	}
}

// TraceBound records that the running step has this bound on the optimum now, for the charts of convergence. Only [State.Prove] makes a
// bound part of the answer.
func (s *State[I, S]) TraceBound(bound float64) {
	if s.tracer != nil && len(s.lifts) == 0 {
		s.tracer.offer(&s.tracer.bound, bound, nil)
	}
}

// traceAt records progress at a time of the running step that the caller knows.
func (s *State[I, S]) traceAt(p Progress) {
	if p.Objective != nil && len(s.lifts) == 0 {
		s.tracer.offer(&s.tracer.objective, *p.Objective, &p.Seconds)
	}
	if p.Bound != nil && len(s.lifts) == 0 {
		s.tracer.offer(&s.tracer.bound, *p.Bound, &p.Seconds)
	}
}

// A tracer keeps the improvements of a run. What is reported on a narrowed instance says nothing about the original, and never gets here.
type tracer struct {
	objective, bound record
	stepBegan        clock.Instant
	before           float64        // the seconds of the earlier steps
	observe          func(Progress) // or nil

	mu     sync.Mutex
	points []Progress
}

// A record is the best of some values.
type record struct {
	lowest bool
	best   atomic.Pointer[float64]
}

func (r *record) isBeatenBy(value float64) bool {
	best := r.best.Load()
	return best == nil || value != *best && value < *best == r.lowest
}

func newTracer(ctx context.Context, minimize bool) *tracer {
	observe, _ := ctx.Value(observerKey{}).(func(Progress))
	return &tracer{objective: record{lowest: minimize}, bound: record{lowest: !minimize}, observe: observe}
}

// offer takes a value at so many seconds of the running step, or now if that is nil.
func (t *tracer) offer(r *record, value float64, seconds *float64) {
	if r.isBeatenBy(value) && finite(value) {
		t.improve(r, value, seconds)
	}
}

// improve merges points that are less than 3% apart in time, so that a day's run has at most some hundreds.
func (t *tracer) improve(r *record, value float64, seconds *float64) {
	const nearFactor, nearSeconds = 1.03, 20e-6
	t.mu.Lock()
	defer t.mu.Unlock()
	if !r.isBeatenBy(value) {
		return
	}
	r.best.Store(&value)
	now := Progress{Seconds: t.before, Objective: t.objective.best.Load(), Bound: t.bound.best.Load()}
	if seconds != nil {
		now.Seconds += *seconds
	} else {
		now.Seconds += clock.Since(t.stepBegan).Seconds()
	}
	n := len(t.points)
	if n > 0 {
		now.Seconds = max(now.Seconds, t.points[n-1].Seconds)
	}
	sameMoment := n > 0 && now.Seconds == t.points[n-1].Seconds
	if sameMoment || n > 1 && now.Seconds < t.points[n-2].Seconds*nearFactor+nearSeconds {
		t.points = t.points[:n-1]
	}
	t.points = append(t.points, now)
	if t.observe != nil {
		t.observe(now)
	}
}
