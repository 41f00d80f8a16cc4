package mip

import (
	"context"
)

// Resolving returns a solver that meets lazy rows in the classical way: it solves
// the model to the end, adds the rows that the solution violates, and starts again.
// It calls Lazy once for each solution, the last too.
func Resolving(solver Solver) Solver { return resolving{solver} }

type resolving struct{ inner Solver }

func (r resolving) Solve(ctx context.Context, m *Model, opts Options) (Solution, error) {
	lazy := opts.Lazy
	opts.Lazy = nil
	best := Solution{X: opts.Start, Bound: m.trivialBound()}
	lazyFrom := len(m.rows)
	for {
		s, err := r.inner.Solve(ctx, m, opts)
		best.Bound, best.Nodes = min(best.Bound, s.Bound), best.Nodes+s.Nodes
		var rows []Row
		if s.X != nil && lazy != nil {
			rows = lazy(s.X)
		}
		// A point that still violates a row which the solver has is as near as its tolerances can come.
		if !m.violatesAny(s.X, rows) || m.violatesAny(s.X, m.rows[lazyFrom:]) {
			if s.X != nil {
				best.X, best.Optimal = s.X, s.Optimal
			}
			return best, err
		}
		m.Add(rows...)
		if err != nil {
			return best, err
		}
	}
}
