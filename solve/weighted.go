package solve

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/weighted"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/judge"
)

// WeightedBipartite returns a matching of any size between rows and columns with the greatest total weight.
// The objective is that weight, and the solution's Duals prove it the greatest.
func WeightedBipartite(ctx context.Context, g *graph.WeightedBipartite, options Options) (Result[graph.Assignment], error) {
	return assign(ctx, g, options, graph.Heaviest)
}

// Assignment matches every vertex of the smaller side, rows or columns, at the least total cost.
// The objective is that cost, and the solution's Duals prove it the least.
// If no matching covers the smaller side, it returns [ErrInfeasible], and the solution's Hall set shows why.
func Assignment(ctx context.Context, g *graph.WeightedBipartite, options Options) (Result[graph.Assignment], error) {
	return assign(ctx, g, options, graph.Cheapest)
}

// MaxAssignment matches every vertex of the smaller side, rows or columns, with the greatest total weight.
// The objective is that weight, and the solution's Duals prove it the greatest.
// If no matching covers the smaller side, it returns [ErrInfeasible], and the solution's Hall set shows why.
func MaxAssignment(ctx context.Context, g *graph.WeightedBipartite, options Options) (Result[graph.Assignment], error) {
	return assign(ctx, g, options, graph.HeaviestFull)
}

// Bottleneck returns, among the largest matchings between rows and columns, one whose least weight is greatest.
// The objective is that least weight, or 0 if the graph has no edge. To make the greatest cost least, negate the costs.
func Bottleneck(ctx context.Context, g *graph.WeightedBipartite, options Options) (Result[graph.Assignment], error) {
	if err := admit(ctx, g, options); err != nil {
		return Result[graph.Assignment]{}, err
	}
	a, ended := weighted.Bottleneck(ctx, g)
	if a == nil {
		return Result[graph.Assignment]{}, ended
	}
	worth, err := verify.Bottleneck(g, a)
	if err != nil {
		return Result[graph.Assignment]{}, wrong(err)
	}
	return valued(a, worth, maximize), ended
}

// WeightedGeneral returns a matching of any size in an undirected graph with the greatest total weight.
// The objective is that weight, and the solution's Duals prove it the greatest.
func WeightedGeneral(ctx context.Context, g *graph.WeightedGraph, options Options) (Result[graph.WeightedMatching], error) {
	return match(ctx, g, options, graph.Heaviest)
}

// MinCostPerfect matches every vertex of an undirected graph at the least total cost.
// The objective is that cost, and the solution's Duals prove it the least.
// If the graph has no perfect matching, it returns [ErrInfeasible], and the solution's Tutte set shows why.
func MinCostPerfect(ctx context.Context, g *graph.WeightedGraph, options Options) (Result[graph.WeightedMatching], error) {
	return match(ctx, g, options, graph.Cheapest)
}

func assign(ctx context.Context, g *graph.WeightedBipartite, options Options, goal graph.Goal) (Result[graph.Assignment], error) {
	if err := admit(ctx, g, options); err != nil {
		return Result[graph.Assignment]{}, err
	}
	a, ended := weighted.Assign(ctx, g, goal)
	if a == nil {
		return Result[graph.Assignment]{}, ended
	}
	worth, err := verify.Assignment(g, goal, a)
	if err != nil {
		return Result[graph.Assignment]{}, wrong(err)
	}
	if worth.Infeasible != "" {
		rows, _ := g.Size()
		a.RowMate = unmatched(rows)
		return certified(a, judge.Answer{}, senseOf(goal)), ErrInfeasible
	}
	return valued(a, worth, senseOf(goal)), ended
}

func match(ctx context.Context, g *graph.WeightedGraph, options Options, goal graph.Goal) (Result[graph.WeightedMatching], error) {
	if err := admit(ctx, g, options); err != nil {
		return Result[graph.WeightedMatching]{}, err
	}
	m, ended := weighted.Match(ctx, g, goal)
	if m == nil {
		return Result[graph.WeightedMatching]{}, ended
	}
	worth, err := verify.WeightedMatching(g, goal, m)
	if err != nil {
		return Result[graph.WeightedMatching]{}, wrong(err)
	}
	if worth.Infeasible != "" {
		m.Mate = unmatched(g.NumVertices())
		return certified(m, judge.Answer{}, senseOf(goal)), ErrInfeasible
	}
	return valued(m, worth, senseOf(goal)), ended
}

func senseOf(goal graph.Goal) judge.Sense { return judge.Sense{Minimize: goal == graph.Cheapest} }

func unmatched(vertices int) []int32 { return slices.Repeat([]int32{graph.Free}, vertices) }

func valued[S any](solution *S, worth verify.Valuation, sense judge.Sense) Result[S] {
	objective, _ := worth.Value.Float64()
	return certified(solution, judge.Answer{Objective: objective, Certified: worth.Certified, Tolerance: worth.Tolerance}, sense)
}
