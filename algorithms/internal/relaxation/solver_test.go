package relaxation

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/harness"
)

func TestTheBoundFallsToTheOptimumOfTheSimplexMethodAndNeverBelow(t *testing.T) {
	for seed := range uint64(60) {
		rng := harness.NewRand(seed, 0)
		variables, rows := 2+rng.IntN(10), 1+rng.IntN(10)
		scale := math.Pow10(rng.IntN(25) - 12)
		// The standard form has a row for each upper bound too, and a slack for each row.
		standard := mat.NewDense(rows+variables, rows+2*variables, nil)
		costs, limits := make([]float64, rows+2*variables), make([]float64, rows+variables)
		var p Program
		for j := range variables {
			costs[j] = 1 - 5*rng.Float64()
			p.AddVariable(-scale * costs[j])
			standard.Set(rows+j, j, 1)
			limits[rows+j] = 1
		}
		for i := range rows {
			for _, j := range rng.Perm(variables)[:rng.IntN(variables+1)] {
				coefficient := rng.IntN(4) - 1
				p.AddTerms(float32(coefficient), int32(j))
				standard.Set(i, j, float64(coefficient))
			}
			limits[i] = 0.1 + 2*rng.Float64()
			p.EndRow(limits[i])
		}
		for i := range limits {
			standard.Set(i, variables+i, 1)
		}
		least, _, err := lp.Simplex(costs, standard, limits, 1e-10, nil)
		if err != nil {
			t.Fatal(err)
		}
		solver := NewSolver(&p)
		for iterations := 1; iterations < 2000; iterations *= 2 {
			if bound := solver.Improve(iterations, work.NewMeter(t.Context())) / scale; bound < -least-1e-12 {
				t.Fatalf("seed %d: the bound %v is below the optimum %v", seed, bound, -least)
			}
		}
		if bound := solver.Bound() / scale; bound > -least+1e-3 {
			t.Errorf("seed %d: the bound stays at %v, and the optimum is %v", seed, bound, -least)
		}
	}
}
