package mip

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/divisor"
)

// GLPK's tolerances suit numbers from 1 to about 1000, and those of the relaxations in its
// search tree cannot be set. So it gets each variable, each row and the objective multiplied
// by a power of two, which loses no digit.
const (
	// objectiveSize is the most that a column is worth. GLPK would scale a larger objective down again.
	objectiveSize = 1000
	// columnSize and rowSize are what a continuous column and a row's largest term can reach. Larger
	// sizes would resolve more digits, but make the simplex method cycle on weights that spread widely.
	columnSize, rowSize = 16, 1
	// feasibilityTolerance is how far a scaled row may be violated: ten times what GLPK allows.
	feasibilityTolerance = 1e-6
	// negligible is the size below which a term is left out of a scaled row.
	negligible = 1e-6
	// reducedCostTolerance is how far GLPK lets a reduced cost of the scaled objective have the wrong sign.
	reducedCostTolerance = 2e-7
	// pruningTolerance is by how much of itself the incumbent must be beaten for a node to be searched.
	pruningTolerance = 1e-11
	// integralityTolerance is how far a binary may be from 0 or 1.
	integralityTolerance = 1e-9
)

// scaleFor returns the power of two that takes a size to between target/2 and target.
func scaleFor(size, target float64) float64 {
	const mostDoublings = 900 // so that a product with it stays finite
	if size == 0 {
		return 1
	}
	_, exponent := math.Frexp(size / target)
	return math.Ldexp(1, min(-exponent, mostDoublings))
}

func isSmallWhole(x float64) bool { return x == math.Trunc(x) && math.Abs(x) <= objectiveSize }

// scale returns the factor from a variable's value to that of its column.
func (v variable) scale() float64 {
	if isSmallWhole(v.limit) {
		return 1
	}
	return scaleFor(v.limit, columnSize)
}

// rowScale returns the factor of a tidy row. A row of small whole numbers stays as it is.
func (m *Model) rowScale(row Row) float64 {
	size, plain := 0.0, true
	for _, t := range row.Terms {
		v := m.vars[t.Var]
		size = max(size, math.Abs(t.Coef)*v.limit)
		plain = plain && isSmallWhole(t.Coef) && isSmallWhole(v.limit)
	}
	if plain {
		return 1
	}
	return scaleFor(size, rowSize)
}

func (m *Model) objectiveScale() float64 {
	size := 0.0
	for _, v := range m.vars {
		if v.limit > 0 {
			size = max(size, math.Abs(v.value)/v.scale())
		}
	}
	return scaleFor(size, objectiveSize)
}

// violates reports whether x violates a row by more than a solver would tolerate.
func (m *Model) violates(x []float64, row Row) bool {
	excess := -row.RHS
	for _, t := range row.Terms {
		excess += t.Coef * x[t.Var]
	}
	if row.Sense == AtLeast || row.Sense == Equal && excess < 0 {
		excess = -excess
	}
	if excess <= 0 {
		return false
	}
	row = row.tidy()
	scale, tolerance := m.rowScale(row), feasibilityTolerance
	for _, t := range row.Terms {
		if extreme := math.Abs(t.Coef) * scale * m.vars[t.Var].limit; extreme < negligible {
			tolerance += extreme
		}
	}
	return excess*scale > tolerance
}

func (m *Model) violatesAny(x []float64, rows []Row) bool {
	return slices.ContainsFunc(rows, func(row Row) bool { return m.violates(x, row) })
}

// slackRange returns how far from its right-hand side a row can be and still hold.
func (m *Model) slackRange(row Row) float64 {
	var least, most float64
	for _, t := range row.Terms {
		extreme := t.Coef * m.vars[t.Var].limit
		least += min(extreme, 0)
		most += max(extreme, 0)
	}
	return [...]float64{AtMost: row.RHS - least, AtLeast: most - row.RHS, Equal: 0}[row.Sense]
}

// unit returns a number of which every objective value is a whole multiple, or 0 if a continuous variable has a value.
func (m *Model) unit() float64 {
	var values []float64
	for _, v := range m.vars {
		if !v.binary && v.value != 0 {
			return 0
		}
		values = append(values, v.value)
	}
	return divisor.Common(values)
}

// An allowance bounds what a relaxation can be worth beyond the value that the simplex method calls optimal.
// Each nonbasic column or slack could still add its range times the tolerance, and there are as many of them as columns.
type allowance struct {
	columns       int
	total, widest float64 // of the scaled ranges
}

func (a *allowance) addRange(width float64) {
	a.total += max(width, 0)
	a.widest = max(a.widest, width)
}

// above returns the allowance for a scaled objective value.
func (a *allowance) above(value float64) float64 {
	return reducedCostTolerance*min(a.total, float64(a.columns)*a.widest) + pruningTolerance*(1+math.Abs(value))
}
