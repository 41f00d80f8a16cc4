package birkhoff

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// terms collects the permutations and coefficients of a decomposition, until the rules or the context end it.
type terms struct {
	*Instance
	ctx   context.Context
	meter *work.Meter

	permutations [][]int32
	coefficients []int64
	sum          float64 // of the coefficients
}

func (in *Instance) newTerms(ctx context.Context) terms {
	return terms{Instance: in, ctx: ctx, meter: work.NewMeter(ctx)}
}

// unfinished reports whether the rules allow another term.
func (t *terms) unfinished() bool {
	return t.rows.Len() > 0 && t.sum < t.goal && len(t.coefficients) < t.limit && !t.meter.Stopped()
}

// add appends a term with a copy of the permutation.
func (t *terms) add(permutation []int32, coefficient int64) {
	t.permutations = append(t.permutations, slices.Clone(permutation))
	t.coefficients = append(t.coefficients, coefficient)
	t.sum += float64(coefficient)
	t.meter.Add(len(permutation))
}

func (t *terms) decomposition() (*graph.Decomposition, error) {
	d := &graph.Decomposition{Permutations: t.permutations, RowScale: t.rowScale, ColScale: t.colScale}
	if t.unit == 0 {
		d.Integers = t.coefficients
		return d, t.ctx.Err()
	}
	for _, coefficient := range t.coefficients {
		d.Coefficients = append(d.Coefficients, float64(coefficient)*t.unit)
	}
	return d, t.ctx.Err()
}
