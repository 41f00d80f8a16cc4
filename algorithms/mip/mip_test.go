package mip

import (
	"context"
	"errors"
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func requireGLPK(t *testing.T) Solver {
	solver, err := GLPK()
	testkit.Require(t, err)
	return solver
}

// packing draws a 0/1 program that zero satisfies, with repeated and zero terms, and its optimum by brute force.
func packing(t *rapid.T) (m *Model, rows []Row, optimum float64) {
	m = &Model{}
	n := rapid.IntRange(1, 8).Draw(t, "n")
	for i := range n {
		m.Binary(fmt.Sprint("x", i), float64(rapid.IntRange(-3, 9).Draw(t, "value")))
	}
	for range rapid.IntRange(0, 5).Draw(t, "rows") {
		row := Row{Sense: Sense(rapid.IntRange(0, 2).Draw(t, "sense"))}
		for range rapid.IntRange(0, n+2).Draw(t, "terms") {
			row.Terms = append(row.Terms, Term{Var(rapid.IntRange(0, n-1).Draw(t, "var")), float64(rapid.IntRange(-4, 4).Draw(t, "coef"))})
		}
		row.RHS = [...]float64{AtMost: 2, AtLeast: -2, Equal: 0}[row.Sense]
		rows = append(rows, row)
	}
points:
	for set := range 1 << n {
		for _, row := range rows {
			sum := 0.0
			for _, term := range row.Terms {
				sum += term.Coef * float64(set>>term.Var&1)
			}
			if sum > row.RHS && row.Sense != AtLeast || sum < row.RHS && row.Sense != AtMost {
				continue points
			}
		}
		value := 0.0
		for i, v := range m.vars {
			value += v.value * float64(set>>i&1)
		}
		optimum = max(optimum, value)
	}
	return m, rows, optimum
}

func TestRowsGivenAtOnceOrLazily(t *testing.T) {
	glpk := requireGLPK(t)
	rapid.Check(t, func(t *rapid.T) {
		m, rows, want := packing(t)
		solver, opts := glpk, Options{Lazy: func([]float64) []Row { return rows }}
		switch rapid.IntRange(0, 2).Draw(t, "how") {
		case 0:
			m.Add(rows...)
			opts.Lazy = nil
		case 1:
			solver = Resolving(glpk)
		}
		if rapid.Bool().Draw(t, "start") {
			opts.Start = make([]float64, len(m.vars))
		}
		s, err := solver.Solve(t.Context(), m, opts)
		got := 0.0
		for i, x := range s.X {
			got += x * m.vars[i].value
		}
		if err != nil || !s.Optimal || got != want || math.Abs(s.Bound-want) > 1e-6 {
			t.Fatalf("%+v with value %v and error %v, want %v", s, got, err, want)
		}
	})
}

// knapsacks is hard enough for a deep tree.
func knapsacks() *Model {
	m, rng := &Model{}, harness.NewRand(1, 0)
	for i := range 30 {
		m.Binary(fmt.Sprint("x", i), float64(100+rng.IntN(20)))
	}
	for range 4 {
		row := Row{RHS: 700}
		for i := range m.vars {
			row.Terms = append(row.Terms, Term{Var(i), float64(rng.IntN(100))})
		}
		m.Add(row)
	}
	return m
}

func TestAnEarlyEndGivesAValidBound(t *testing.T) {
	solver := requireGLPK(t)
	whole := testkit.Must(solver.Solve(t.Context(), knapsacks(), Options{}))
	previous := math.Inf(1)
	for _, polls := range []int{0, 10, 100, 400} {
		s, err := solver.Solve(testkit.EndsAfter(polls), knapsacks(), Options{Start: make([]float64, 30)})
		if !errors.Is(err, context.Canceled) || s.Optimal || s.X == nil || s.Bound < whole.Bound-1e-6 || s.Bound > previous {
			t.Errorf("after %d polls: bound %v and error %v; the optimum is %v", polls, s.Bound, err, whole.Bound)
		}
		previous = s.Bound
	}
	s := testkit.Must(solver.Solve(t.Context(), knapsacks(), Options{Gap: 0.1}))
	if s.Optimal || s.Nodes >= whole.Nodes || s.Bound < whole.Bound-1e-6 {
		t.Errorf("with a gap: %+v, and without: %+v", s, whole)
	}
}
