// Package watch carries a solver's progress to the step that called it. It travels in the context,
// so that the solvers' functions need no argument for it.
package watch

import "context"

// A Tracer takes progress from any goroutine. The state of a step is one.
type Tracer interface {
	TraceObjective(value float64)
	TraceBound(bound float64)
}

// A Watch is where a solver reports its progress. The zero value drops it.
type Watch struct {
	tracer     Tracer
	base       float64
	boundsOnly bool
}

type key struct{}

// With returns a context whose solvers report to the tracer.
func With(ctx context.Context, tracer Tracer) context.Context { return Watch{tracer: tracer}.In(ctx) }

// From returns the watch of a context, or the zero value if it has none.
func From(ctx context.Context) Watch {
	w, _ := ctx.Value(key{}).(Watch)
	return w
}

// In returns a context with the watch.
func (w Watch) In(ctx context.Context) context.Context { return context.WithValue(ctx, key{}, w) }

// Plus returns the watch for a part of the problem, whose other parts are worth the base.
func (w Watch) Plus(base float64) Watch {
	w.base += base
	return w
}

// BoundsOnly returns the watch for a relaxation, whose solutions are none of the problem.
func (w Watch) BoundsOnly() Watch {
	w.boundsOnly = true
	return w
}

// Objective reports the value of a solution.
func (w Watch) Objective(value float64) {
	if w.tracer != nil && !w.boundsOnly {
		w.tracer.TraceObjective(w.base + value)
	}
}

// Bound reports a value that no solution beats.
func (w Watch) Bound(bound float64) {
	if w.tracer != nil {
		w.tracer.TraceBound(w.base + bound)
	}
}
