package setpacking

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/hyper"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
)

// IntegerProgram solves the model with a binary for each hyperedge and a row for each vertex (Panagiotas 2020, section 4.2.1.1).
// It returns a weight that no packing exceeds.
func IntegerProgram(ctx context.Context, s *graph.SetSystem, m *graph.HyperMatching, solver mip.Solver) (bound float64, err error) {
	var model mip.Model
	for e := range int32(s.NumEdges()) {
		model.Binary(fmt.Sprint("x", e+1), s.Weight(e))
	}
	for v := range int32(s.NumVertices()) {
		row := mip.Row{RHS: 1}
		for _, e := range s.Incidence().Neighbors(v) {
			row.Terms = append(row.Terms, mip.Term{Var: mip.Var(e), Coef: 1})
		}
		model.Add(row)
	}
	start := make([]float64, s.NumEdges())
	for _, e := range m.Edges {
		start[e] = 1
	}
	solution, err := solver.Solve(ctx, &model, mip.Options{Start: start})
	var found []int32
	for e, x := range solution.X {
		if x == 1 {
			found = append(found, int32(e))
		}
	}
	system, scale := hyper.Weighted(s)
	weight := scale.Weight(keepHeavier(system, m, found))
	whole := !slices.ContainsFunc(s.Weights(), func(w float64) bool { return w != math.Trunc(w) })
	return solution.BoundGiven(weight, whole), err
}
