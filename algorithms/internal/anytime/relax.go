package anytime

import (
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/divisor"
	"github.com/matchbench/matchbench/algorithms/internal/relaxation"
)

// A relaxer is the state of a component's linear program.
type relaxer struct {
	solver *relaxation.Solver
	// unit divides the value of every matching.
	unit       float64
	iterations int64
	hasSettled bool
}

// relax lowers the bound of a component. It spends about the budget, or a small part of it once the bound has all but stopped falling.
func (s *solver) relax(c *component, budget int64) {
	const termsPerUnit, settledShare, fairTry, negligible = 4, 16, 64, 0.02
	// With less work for each edge, building the program would take far longer than the round, and the iterations would gain nothing.
	const worthBuilding = 64
	if budget < worthBuilding*int64(c.graph.NumEdges()) {
		return
	}
	r := &c.relaxer
	if r.solver == nil {
		r.solver = relaxation.NewSolver(s.Relax(c.graph, c.gain, s.meter))
		r.unit = 1
		if c.gain != nil {
			r.unit = divisor.Common(c.gain)
		}
	}
	if r.hasSettled {
		budget /= settledShare
	}
	iterations := budget * termsPerUnit / int64(r.solver.Cost())
	before := r.solver.Bound()
	bound := r.solver.Improve(int(iterations), s.meter)
	r.iterations += iterations
	r.hasSettled = r.iterations > fairTry && before-bound < negligible*(bound-c.best.Value())
	c.lowerBound(bound, r.unit)
}

// lowerBound takes a bound, rounded down to a whole number of units above the best value.
func (c *component) lowerBound(bound, unit float64) {
	const rounding = 1e-12
	best := c.best.Value()
	units := math.Floor((bound*(1+rounding) - best) / unit)
	c.bound = min(c.bound, bound, best+max(units, 0)*unit)
}
