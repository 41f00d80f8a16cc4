package counting

import (
	"context"
	"math"

	"github.com/matchbench/matchbench/algorithms/counting/internal/glynn"
)

// byGlynn applies to a small matrix.
func (in *Instance) byGlynn(context.Context, planLimits) *way {
	switch {
	case !in.isBipartite() || in.rows > glynn.MaxRows:
		return nil
	case !in.isWeighted():
		return in.byGlynnOfPattern()
	case in.weights.IsWhole():
		return in.byGlynnOfIntegers()
	}
	return &way{glynn.RealCost(in.rows), func(ctx context.Context, threads int) (factor, error) {
		permanent, err := glynn.Real(ctx, denseRows(in, in.weights.Real), threads)
		return factor{real: permanent}, err
	}}
}

func (in *Instance) byGlynnOfPattern() *way {
	const columnsPerNanosecond = 8
	return &way{math.Ldexp(float64(in.rows), in.rows) / columnsPerNanosecond, func(ctx context.Context, threads int) (factor, error) {
		rows := make([][]int32, in.rows)
		for row := range rows {
			for _, col := range in.g.Adjacency().Neighbors(int32(row)) {
				rows[row] = append(rows[row], col-int32(in.rows))
			}
		}
		permanent, err := glynn.Permanent(ctx, rows, threads)
		return factor{whole: permanent}, err
	}}
}

func (in *Instance) byGlynnOfIntegers() *way {
	matrix := glynn.NewWhole(denseRows(in, in.weights.Whole))
	if matrix == nil {
		return nil
	}
	return &way{matrix.Cost(), func(ctx context.Context, threads int) (factor, error) {
		permanent, err := matrix.Permanent(ctx, threads)
		return factor{whole: permanent}, err
	}}
}

func denseRows[T int64 | float64](in *Instance, weights []T) [][]T {
	rows := make([][]T, in.rows)
	for row := range rows {
		rows[row] = make([]T, in.rows)
	}
	for entry, e := range in.g.Adjacency().Entries() {
		if e.U < e.V {
			rows[e.U][int(e.V)-in.rows] = weights[entry]
		}
	}
	return rows
}
