package scaling

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Newton takes so many steps of the inexact Newton method of Knight and Ruiz (2013).
// Each solves a linear system roughly, by conjugate gradients, and so takes several
// passes over the graph; near a solution it converges much faster than [Symmetric].
//
// It departs from the paper in its start, which is one iteration of Symmetric and
// not all ones, and in a bound on the inner iterations, which a matrix without
// total support needs.
func Newton(ctx context.Context, g *graph.Undirected, iterations int) (scale []float64, worst float64, err error) {
	if scale, _, err = Symmetric(ctx, g, 1); err != nil {
		return nil, 0, err
	}
	meter := work.NewMeter(ctx)
	worst = runNewton(func(sums, x []float64) { multiply(sums, g.Adjacency(), x, meter) }, scale, iterations, 0, meter)
	if meter.Err() != nil {
		return nil, 0, meter.Err()
	}
	return scale, worst, nil
}

// runNewton improves the factors x of a symmetric matrix, until the error that it meets is below the tolerance.
func runNewton(times func(sums, x []float64), x []float64, iterations int, tolerance float64, meter *work.Meter) (worst float64) {
	vector := func() []float64 { return make([]float64, len(x)) }
	n := newton{
		times:     times,
		meter:     meter,
		x:         x,
		rowSum:    vector(),
		residual:  vector(),
		direction: vector(),
		image:     vector(),
		scratch:   vector(),
	}
	const loosest, damping = 0.1, 0.9
	accuracy, previous := loosest, 0.0
	for i := 0; i < iterations && !meter.Stopped(); i++ {
		times(n.rowSum, n.x)
		if worst = deviation(n.x, n.rowSum, 1); worst < tolerance {
			break
		}
		for v, sum := range n.rowSum {
			if n.rowSum[v] = 1; sum > 0 {
				n.rowSum[v] = n.x[v] * sum
			}
			n.residual[v] = 1 - n.rowSum[v]
		}
		// The inner solve need only be as accurate as the outer iteration has been progressing.
		squared := floats.Dot(n.residual, n.residual)
		if i > 0 && previous > 0 {
			accuracy = min(damping*squared/previous, loosest)
		}
		previous = squared
		for v, y := range n.step(accuracy) {
			n.x[v] = clamp(n.x[v] * y)
		}
	}
	return worst
}

type newton struct {
	times                                          func(sums, x []float64)
	meter                                          *work.Meter
	x, rowSum, residual, direction, image, scratch []float64
}

// step returns what to multiply the factors by: the y with (B + diag(B1))y = B1 + 1
// for the scaled matrix B, starting from all ones, with diag(B1) as the
// preconditioner. It stops where y would leave a box, which keeps the factors positive.
func (n *newton) step(accuracy float64) []float64 {
	const low, high, mostIterations, negligible = 0.1, 3.0, 100, 1e-28
	y := slices.Repeat([]float64{1}, len(n.x))
	clear(n.direction)
	var goal, previous float64
	for k := range mostIterations {
		floats.DivTo(n.scratch, n.residual, n.rowSum)
		rho := floats.Dot(n.residual, n.scratch)
		if k == 0 {
			goal, previous = max(accuracy*accuracy*rho, negligible*float64(len(y))), rho
		}
		if rho <= goal || n.meter.Stopped() {
			break
		}
		floats.AddScaledTo(n.direction, n.scratch, rho/previous, n.direction)
		previous = rho
		n.times(n.image, floats.MulTo(n.scratch, n.x, n.direction))
		room := math.Inf(1)
		for v, p := range n.direction {
			n.image[v] = n.x[v]*n.image[v] + n.rowSum[v]*p
			if p < 0 {
				room = min(room, (low-y[v])/p)
			} else if p > 0 {
				room = min(room, (high-y[v])/p)
			}
		}
		// Without support the system is singular, and the curvature may be zero.
		length := rho / floats.Dot(n.direction, n.image)
		if inside := 0 < length && length < room; !inside {
			if !math.IsInf(room, 0) && !math.IsNaN(room) {
				floats.AddScaled(y, room, n.direction)
			}
			break
		}
		floats.AddScaled(y, length, n.direction)
		floats.AddScaled(n.residual, -length, n.image)
	}
	return y
}
