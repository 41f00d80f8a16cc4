package scaling

import (
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// DoublyStochastic scales the absolute values of a square matrix with total support, until every sum is
// within the tolerance of 1 or the iterations are used up. It is [Newton] on the matrix beside its transpose,
// after some iterations of [Symmetric], which bring entries of very different sizes into range.
func DoublyStochastic(
	ctx context.Context,
	m *graph.Matrix,
	iterations int,
	tolerance float64,
) (rowScale, colScale []float64, worst float64, err error) {
	const warmUp = 20
	n, meter := m.Rows().Len(), work.NewMeter(ctx)
	start, to := m.Rows().Arrays()
	times := func(sums, x []float64) {
		colSums, colScale := sums[n:], x[n:]
		clear(colSums)
		for row := range n {
			values, sum, factor := m.Values()[start[row]:start[row+1]], 0.0, x[row]
			for i, col := range to[start[row]:start[row+1]] {
				size := math.Abs(values[i])
				sum += float64(size * colScale[col])
				colSums[col] += float64(size * factor)
			}
			sums[row] = sum
		}
		meter.Add(len(to))
	}
	x, sums := slices.Repeat([]float64{1}, 2*n), make([]float64, 2*n)
	for i := 0; i < warmUp && !meter.Stopped(); i++ {
		times(sums, x)
		divideByRoots(x, sums)
	}
	runNewton(times, x, iterations, tolerance, meter)
	times(sums, x)
	return x[:n:n], x[n:], deviation(x, sums, 1), meter.Err()
}
