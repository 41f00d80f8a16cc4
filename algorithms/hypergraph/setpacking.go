package hypergraph

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/algorithms/setpacking"
	"github.com/matchbench/matchbench/graph"
)

// SetPacking solves the integer program with a binary for each hyperedge and a row for
// each vertex (Panagiotas 2020, section 4.2.1.1). It returns a size that no matching exceeds.
func SetPacking(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, solver mip.Solver) (bound float64, err error) {
	return setpacking.IntegerProgram(ctx, h.SetSystem(), m, solver)
}
