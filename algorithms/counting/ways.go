package counting

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/counting/internal/contraction"
	"github.com/matchbench/matchbench/algorithms/counting/internal/twins"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A way is a method's plan for one block.
type way struct {
	// cost is the predicted time on one thread.
	cost float64
	// count fails only if the context ends.
	count func(ctx context.Context, threads int) (factor, error)
}

// planLimits say which plans are of use.
type planLimits struct {
	cost, states float64
	// patience scales the time that may go into improving a plan. It halves with each block that is given up, which bounds the waste.
	patience float64
	rng      *rand.Rand
}

// planners come in the order of the time that they take. Each returns nil if its method does not apply.
var planners = []struct {
	method Method
	plan   func(*Instance, context.Context, planLimits) *way
}{
	{Formula, (*Instance).byFormula},
	{Glynn, (*Instance).byGlynn},
	{Twins, (*Instance).byTwins},
	{Pfaffian, (*Instance).byPfaffian},
	{Contraction, (*Instance).byContraction},
}

// cheapestWay returns nil if no way to count a block is within the limits.
func (in *Instance) cheapestWay(ctx context.Context, method Method, limits planLimits) (cheapest *way) {
	const planningPerEdge = 1000
	for _, p := range planners {
		if method != p.method && method != Cheapest {
			continue
		}
		found := p.plan(in, ctx, limits)
		if found == nil || found.cost > limits.cost {
			continue
		}
		cheapest, limits.cost = found, found.cost
		if found.cost <= max(negligible, planningPerEdge*float64(in.g.NumEdges())) {
			break
		}
	}
	return cheapest
}

func (in *Instance) byFormula(context.Context, planLimits) *way {
	width, height, isGrid := gridSides(in.g)
	if !isGrid || in.isWeighted() {
		return nil
	}
	return &way{gridCost(width, height), func(ctx context.Context, _ int) (factor, error) {
		count, err := gridCount(ctx, width, height)
		return factor{whole: count}, err
	}}
}

func (in *Instance) byTwins(_ context.Context, limits planLimits) *way {
	plan := twins.New(in.g.Adjacency(), in.rows)
	if plan == nil || in.isWeighted() {
		return nil
	}
	cost, states := plan.Cost()
	if states > limits.states {
		return nil
	}
	return &way{cost, func(ctx context.Context, _ int) (factor, error) {
		meter := work.NewMeter(ctx)
		count := plan.Count(meter)
		return factor{whole: count}, meter.Err()
	}}
}

func (in *Instance) byContraction(ctx context.Context, limits planLimits) *way {
	plan := contraction.New(in.g, in.rows, work.NewMeter(ctx))
	if plan == nil {
		return nil
	}
	plan = plan.Improved(limits.patience*limits.cost, limits.rng, work.NewMeter(ctx))
	weights := in.edgeWeights()
	cost, states := plan.CostWith(weights)
	if states > limits.states {
		return nil
	}
	return &way{cost, func(ctx context.Context, threads int) (f factor, err error) {
		if weights.IsWhole() {
			f.whole, err = plan.Count(ctx, weights.Whole, threads)
		} else {
			f.real, err = plan.CountReal(ctx, weights.Real, threads)
		}
		return f, err
	}}
}
