// Package judge has the rules by which checked answers are compared: which of two is better,
// when a bound is met or broken, what the runs on one instance prove about each other, and what quality is.
//
// The problems' checkers say whether a solution is one, and what it is worth. All that follows from there is here.
package judge

import (
	"fmt"
	"math"
)

// Tolerance is the relative error of rounding that is allowed between a bound and an objective.
const Tolerance = 1e-12

// A Sense says whether larger or smaller objectives are better.
type Sense struct{ Minimize bool }

// Gain returns by how much the objective a is better than b.
func (s Sense) Gain(a, b float64) float64 {
	if s.Minimize {
		return b - a
	}
	return a - b
}

// Beats reports whether an objective is better than a bound allows, by more than rounding explains.
func (s Sense) Beats(objective, bound float64) bool {
	if objective == 0 || bound == 0 { // Terms that cancel leave an error that is not relative to their sum.
		return s.Gain(objective, bound) > Tolerance
	}
	return s.Gain(objective, bound) > rounding(objective, bound)
}

// Meets reports whether a bound leaves no room for anything better than the objective.
func (s Sense) Meets(objective, bound float64) bool {
	return s.Gain(bound, objective) <= rounding(objective, bound)
}

// rounding returns how far apart two computations of one value may be. Whole numbers have no such error.
func rounding(a, b float64) float64 {
	size := max(math.Abs(a), math.Abs(b))
	if a == math.Trunc(a) && b == math.Trunc(b) && size < 1<<53 {
		return 0
	}
	return Tolerance * size
}

// An Answer is what a checker found out about a valid solution.
type Answer struct {
	Objective float64
	// Tolerance is by how much the optimum may be better, even if this is called optimal.
	Tolerance float64
	// Certified says that the solution carries a proof of its optimality.
	Certified bool
	// Partial says that it solves a part of the instance only, so that its objective meets and refutes no bound.
	Partial bool
	// Counts says that the problem counts. Exact then has the digits of the count, or is empty for an estimate.
	Counts bool
	Exact  string
}

// BoundIfOptimal returns the bound that follows from calling an answer optimal.
func (s Sense) BoundIfOptimal(answer Answer) float64 {
	if s.Minimize {
		return answer.Objective - answer.Tolerance
	}
	return answer.Objective + answer.Tolerance
}

// Keeps reports whether the answer of an earlier step is better than that of a later one, and so stays a pipeline's answer.
// Of two estimates or two partial solutions, the later one counts. The error says that the two cannot both be right.
func (s Sense) Keeps(earlier, later Answer) (bool, error) {
	switch {
	case earlier.Counts && earlier.Exact != "" && later.Exact != "" && earlier.Exact != later.Exact:
		return false, fmt.Errorf("one of its steps counts %s, and a later one %s", earlier.Exact, later.Exact)
	case earlier.Counts:
		return earlier.Exact != "" && (later.Exact == "" || earlier.Certified), nil
	case earlier.Partial || later.Partial:
		return !earlier.Partial, nil
	case earlier.Objective == later.Objective:
		return earlier.Certified && !later.Certified, nil
	case earlier.Certified != later.Certified && math.Abs(earlier.Objective-later.Objective) <= earlier.Tolerance:
		return earlier.Certified, nil
	}
	return s.Gain(earlier.Objective, later.Objective) > 0, nil
}

// Closes reports whether an answer is proved optimal, by its certificate or by its own pipeline's bound, which may be nil.
// The error says that the answer beats that bound.
func (s Sense) Closes(answer Answer, bound *float64) (bool, error) {
	if bound == nil || answer.Partial {
		return answer.Certified, nil
	}
	if s.Beats(answer.Objective, *bound) {
		return false, fmt.Errorf("its own solution of %v beats its bound of %v", answer.Objective, *bound)
	}
	return answer.Certified || s.Meets(s.BoundIfOptimal(answer), *bound), nil
}

// Quality returns objective / optimum for a positive optimum. For a negative one it lies as far from 1,
// and on the side that a worse objective would take if it were positive. It is NaN if the optimum is 0 and is missed.
// The view all_results of the store has the same formula.
func Quality(objective, optimum float64) float64 {
	switch {
	case objective == optimum:
		return 1
	case optimum > 0:
		return objective / optimum
	case optimum < 0:
		return 2 - objective/optimum
	}
	return math.NaN()
}
