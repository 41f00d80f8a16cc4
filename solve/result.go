package solve

import (
	"errors"
	"fmt"
	"math"

	"github.com/matchbench/matchbench/internal/judge"
)

// ErrInfeasible says that no matching covers all the vertices that the problem requires.
// The result's solution then has no edges, and holds the proof: a Hall set or a Tutte set.
var ErrInfeasible = errors.New("solve: no matching covers all the vertices that must be matched")

// A Result is a checked solution of type S, with what is known about its quality.
type Result[S any] struct {
	// Solution is nil only if the call also returned an error.
	Solution *S
	// Objective is the solution's value: its size, weight, cost or number of terms. A whole number beyond 2^53 is rounded.
	Objective float64
	// Bound is a value that no solution beats. It is infinite if none is known.
	Bound float64
	// Optimal says that no solution is better. With real weights, that holds within the Tolerance of package graph.
	Optimal bool
}

var maximize = judge.Sense{Minimize: false}

// certified returns the result of a method that either proves its solution optimal or gives no bound.
func certified[S any](solution *S, answer judge.Answer, sense judge.Sense) Result[S] {
	result := Result[S]{Solution: solution, Objective: answer.Objective, Optimal: answer.Certified}
	switch {
	case answer.Certified:
		result.Bound = sense.BoundIfOptimal(answer)
	case sense.Minimize:
		result.Bound = math.Inf(-1)
	default:
		result.Bound = math.Inf(1)
	}
	return result
}

// bounded returns the result of a search for the greatest objective, together with the error that ended the search.
func bounded[S any](solution *S, objective, bound float64, ended error) (Result[S], error) {
	result := Result[S]{Solution: solution, Objective: objective, Bound: bound}
	if math.IsInf(bound, 1) {
		return result, ended
	}
	isOptimal, err := maximize.Closes(judge.Answer{Objective: objective}, &bound)
	if err != nil {
		return Result[S]{}, wrong(err)
	}
	if isOptimal {
		result.Bound, result.Optimal = objective, true
	}
	return result, ended
}

// wrong returns the error for an answer that has failed its check.
func wrong(fault error) error {
	return fmt.Errorf("solve: the answer failed its check, which is a bug in matchbench: %w", fault)
}
