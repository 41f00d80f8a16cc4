// Package relaxation bounds a hard problem by a linear program of any size, without a simplex solver.
//
// Any prices for the rows that are not negative give a Lagrangian bound. A first-order method moves them
// towards the optimal ones, in linear time for each iteration, and may be stopped and resumed at will.
package relaxation

// A Program asks for the greatest gain of variables between 0 and 1, where the terms of each row sum to at most its limit.
// The zero value has no variables and no rows.
type Program struct {
	gains  []float64
	limits []float64
	ends   []int // of each row's terms
	terms  []term
}

type term struct {
	variable    int32
	coefficient float32
}

// AddVariable returns the number of a new variable. They count from 0.
func (p *Program) AddVariable(gain float64) int32 {
	p.gains = append(p.gains, gain)
	return int32(len(p.gains) - 1)
}

// AddTerms puts the variables, each with the coefficient, into the row that is being written.
func (p *Program) AddTerms(coefficient float32, variables ...int32) {
	for _, variable := range variables {
		p.terms = append(p.terms, term{variable, coefficient})
	}
}

// EndRow completes the row that is being written. The rows count from 0.
func (p *Program) EndRow(limit float64) {
	p.limits = append(p.limits, limit)
	p.ends = append(p.ends, len(p.terms))
}

// Terms returns the number of terms in all rows.
func (p *Program) Terms() int { return len(p.terms) }

func (p *Program) row(i int) []term {
	if i == 0 {
		return p.terms[:p.ends[0]]
	}
	return p.terms[p.ends[i-1]:p.ends[i]]
}
