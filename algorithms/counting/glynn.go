package counting

import (
	"context"
	"math"
	"math/big"

	"github.com/matchbench/matchbench/algorithms/counting/internal/glynn"
)

// glynnCost predicts the time of glynn on one thread, in nanoseconds or so.
func (in *Instance) glynnCost() float64 {
	const columnsPerNanosecond = 8
	if in.rows == len(in.mate) || in.rows > glynn.MaxRows {
		return math.Inf(1)
	}
	return math.Ldexp(float64(in.rows), in.rows) / columnsPerNanosecond
}

func (in *Instance) glynn(ctx context.Context, threads int) (*big.Int, error) {
	rows := make([][]int32, in.rows)
	for row := range rows {
		for _, col := range in.g.Adjacency().Neighbors(int32(row)) {
			rows[row] = append(rows[row], col-int32(in.rows))
		}
	}
	return glynn.Permanent(ctx, rows, threads)
}
