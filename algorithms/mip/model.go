// Package mip builds mixed-integer programs, solves them with GLPK if that is
// installed, and writes them as LP files for any other solver.
// It is for authors of steps that solve an integer program.
package mip

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// A Var is a variable's position in its model, and in a solution.
type Var int32

// A Term is a variable with its coefficient.
type Term struct {
	Var  Var
	Coef float64
}

// A Sense is how a row's two sides compare.
type Sense int

// The senses.
const (
	AtMost Sense = iota
	AtLeast
	Equal
)

// A Row is a linear constraint. A variable may appear in several of its terms.
type Row struct {
	Terms []Term
	Sense Sense
	RHS   float64
}

// A Model is a maximisation over variables that each lie between 0 and a finite limit.
// Its zero value is empty.
type Model struct {
	vars []variable
	rows []Row
}

type variable struct {
	name         string
	limit, value float64
	binary       bool
}

// Binary adds a 0/1 variable, with its coefficient in the objective. A name has letters, digits and _.
func (m *Model) Binary(name string, value float64) Var {
	m.vars = append(m.vars, variable{name, 1, value, true})
	return Var(len(m.vars) - 1)
}

// Continuous adds a variable between 0 and limit.
func (m *Model) Continuous(name string, limit, value float64) Var {
	m.vars = append(m.vars, variable{name, limit, value, false})
	return Var(len(m.vars) - 1)
}

// Add adds constraints to the model.
func (m *Model) Add(rows ...Row) {
	for _, r := range rows {
		m.rows = append(m.rows, r.tidy())
	}
}

// Size returns the numbers of variables and of rows.
func (m *Model) Size() (vars, rows int) { return len(m.vars), len(m.rows) }

// Sum returns terms with the same coefficient.
func Sum(coef float64, vars ...Var) []Term {
	terms := make([]Term, len(vars))
	for i, v := range vars {
		terms[i] = Term{v, coef}
	}
	return terms
}

// tidy returns the row with one term for each variable, and none that is zero.
func (r Row) tidy() Row {
	sorted := slices.SortedStableFunc(slices.Values(r.Terms), func(a, b Term) int { return cmp.Compare(a.Var, b.Var) })
	r.Terms = sorted[:0]
	for _, t := range sorted {
		if last := len(r.Terms) - 1; last >= 0 && r.Terms[last].Var == t.Var {
			r.Terms[last].Coef += t.Coef
		} else {
			r.Terms = append(r.Terms, t)
		}
	}
	r.Terms = slices.DeleteFunc(r.Terms, func(t Term) bool { return t.Coef == 0 })
	return r
}

// Options guides a solver.
type Options struct {
	// Start, unless it is nil, is a solution that satisfies all rows, the lazy ones too.
	Start []float64
	// Lazy, unless it is nil, returns further rows that a point with whole binaries
	// must satisfy. If the point violates one, they are all added to the model.
	Lazy func(x []float64) []Row
	// Gap is the relative distance between solution and bound at which to stop.
	Gap float64
	// Unit, unless it is 0, is a number of which the optimum is a whole multiple. Bounds are rounded down to it,
	// and the search ends when one meets the solution. If only binaries have a value, the solver finds a unit itself.
	Unit float64
}

// A Solution is the outcome of a solve.
type Solution struct {
	// X is the best point found, with its binaries exactly 0 or 1, or nil.
	X []float64
	// Bound is a value that no point exceeds, with an allowance for the solver's tolerances.
	Bound float64
	// Optimal says that X attains it, up to the solver's tolerances.
	Optimal bool
	Nodes   int64
}

// A Solver solves models that have a solution. When the context ends, it returns
// its error with the best that it has.
type Solver interface {
	Solve(context.Context, *Model, Options) (Solution, error)
}

// trivialBound is the objective with each variable at its better limit.
func (m *Model) trivialBound() (bound float64) {
	for _, v := range m.vars {
		bound += max(v.value*v.limit, 0)
	}
	return bound
}

// BoundGiven returns the solution's bound in terms of a value that the caller has computed exactly from X.
// That is the value itself if the bound proves it optimal. If all values are whole, the bound is rounded down.
func (s Solution) BoundGiven(value float64, whole bool) float64 {
	const rounding, nearlyWhole = 1e-13, 1e-6
	switch {
	case whole && math.Abs(value) < 1<<53:
		return max(math.Floor(s.Bound+nearlyWhole), value)
	case s.Bound <= value+rounding*math.Abs(value):
		return value
	}
	return s.Bound
}

// Conjunction returns the rows that make z the product of a and b, where those are 0 or 1.
func Conjunction(z, a, b Var) []Row {
	return []Row{
		{Terms: []Term{{z, 1}, {a, -1}}},
		{Terms: []Term{{z, 1}, {b, -1}}},
		{Terms: []Term{{z, 1}, {a, -1}, {b, -1}}, Sense: AtLeast, RHS: -1},
	}
}

// valueOf returns the objective at a point.
func (m *Model) valueOf(x []float64) (value float64) {
	for i, v := range m.vars {
		value += v.value * x[i]
	}
	return value
}
