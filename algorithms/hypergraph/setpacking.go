package hypergraph

import (
	"context"
	"fmt"

	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
)

// SetPacking solves the integer program with a binary for each hyperedge and a row for
// each vertex (Panagiotas 2020, section 4.2.1.1). It returns a size that no matching exceeds.
func SetPacking(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, solver mip.Solver) (bound float64, err error) {
	var model mip.Model
	for e := range h.NumEdges() {
		model.Binary(fmt.Sprint("x", e+1), 1)
	}
	for v := range int32(h.NumVertices()) {
		row := mip.Row{RHS: 1}
		for _, e := range h.Incidence().Neighbors(v) {
			row.Terms = append(row.Terms, mip.Term{Var: mip.Var(e), Coef: 1})
		}
		model.Add(row)
	}
	start := make([]float64, h.NumEdges())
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
	keepLarger(m, found)
	return solution.BoundGiven(float64(len(m.Edges)), true), err
}
