package induced

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
)

// ErrWeights is wrapped by the error of a model that cannot take a graph's weights.
var ErrWeights = errors.New("the model does not allow these weights")

// vertexModel starts with a binary for each vertex, and the rows (2.4b) and (2.4c)
// of Ahat (2016): a matched vertex has exactly one matched neighbour.
type vertexModel struct {
	mip.Model
	g *graph.Undirected
}

// newVertexModel takes the most neighbours of each free vertex that can be matched, or nil for all.
func newVertexModel(g *graph.Undirected, value func(v int32) float64, most []int) *vertexModel {
	m, lists := &vertexModel{g: g}, g.Adjacency()
	for v := range int32(lists.Len()) {
		m.Binary(fmt.Sprintf("x%d", v+1), value(v))
	}
	for v := range int32(lists.Len()) {
		var neighbors []mip.Term
		for _, w := range lists.Neighbors(v) {
			neighbors = append(neighbors, mip.Term{Var: mip.Var(w), Coef: 1})
		}
		limit := float64(len(neighbors))
		if most != nil {
			limit = float64(most[v])
		}
		m.Add(mip.Row{Terms: append(mip.Sum(-1, mip.Var(v)), neighbors...), Sense: mip.AtLeast},
			mip.Row{Terms: append(mip.Sum(limit-1, mip.Var(v)), neighbors...), RHS: limit})
	}
	return m
}

// point returns a solution with the binaries of the vertices set, or nil without a matching.
func (m *vertexModel) point(start *graph.Matching) []float64 {
	if start == nil {
		return nil
	}
	vars, _ := m.Size()
	x := make([]float64, vars)
	for v, w := range start.Mate {
		if w != graph.Free {
			x[v] = 1
		}
	}
	return x
}

// matching returns the edges between the chosen vertices. A nil x chooses none.
func (m *vertexModel) matching(x []float64) *graph.Matching {
	matching := graph.NewMatching(m.g)
	for _, e := range m.g.Adjacency().Entries() {
		if x != nil && x[e.U] == 1 && x[e.V] == 1 {
			matching.Match(e.U, e.V)
		}
	}
	return matching
}

func (m *vertexModel) solve(ctx context.Context, start []float64, solver mip.Solver) (graph.BoundedMatching, error) {
	solution, err := solver.Solve(ctx, &m.Model, mip.Options{Start: start, Unit: unitOf(m.g)})
	return resultOf(m.g, m.matching(solution.X), solution), err
}

// MIM solves Ahat's model (2.4), on the graph without its weights. With tighten, it has (4.4) in place of (2.4c).
func MIM(ctx context.Context, g *graph.Undirected, tighten bool, start *graph.Matching, solver mip.Solver) (graph.BoundedMatching, error) {
	g = g.Unweighted()
	var most []int
	if tighten {
		if most = mostMatchedNeighbors(ctx, g); ctx.Err() != nil {
			return unsolved(ctx, g, start)
		}
	}
	m := newVertexModel(g, func(int32) float64 { return 0.5 }, most)
	return m.solve(ctx, m.point(start), solver)
}

func hasEdgeWeight(g *graph.Undirected, is func(float64) bool) bool {
	return slices.ContainsFunc(g.Edges(), func(e graph.Edge) bool { return is(g.EdgeWeight(e.U, e.V)) })
}

func nonzero(w float64) bool { return w != 0 }

// MVWIM solves Ahat's model (2.4) with the objective (2.5), for weights on the vertices alone.
func MVWIM(ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver) (graph.BoundedMatching, error) {
	if hasEdgeWeight(g, nonzero) {
		return graph.BoundedMatching{}, fmt.Errorf("%w: it is for weights on the vertices alone, so use mwim", ErrWeights)
	}
	m := newVertexModel(g, g.VertexWeight, nil)
	return m.solve(ctx, m.point(start), solver)
}

// MEWIM solves Ahat's model (2.7), which is [MWIM] for weights on the edges alone.
func MEWIM(ctx context.Context, g *graph.Undirected, relax bool, start *graph.Matching, solver mip.Solver) (graph.BoundedMatching, error) {
	if vertices, _ := g.Weights(); slices.ContainsFunc(vertices, nonzero) {
		return graph.BoundedMatching{}, fmt.Errorf("%w: it is for weights on the edges alone, so use mwim", ErrWeights)
	}
	return MWIM(ctx, g, relax, start, solver)
}

// MWIM solves Ahat's full model (3.2), which has a variable for each edge too, tied
// to those of its ends. With relax, these are continuous, which loses nothing.
func MWIM(ctx context.Context, g *graph.Undirected, relax bool, start *graph.Matching, solver mip.Solver) (graph.BoundedMatching, error) {
	m, edges := newVertexModel(g, g.VertexWeight, nil), g.Edges()
	for _, e := range edges {
		var y mip.Var
		if relax {
			y = m.Continuous(edgeName(e), 1, g.EdgeWeight(e.U, e.V))
		} else {
			y = m.Binary(edgeName(e), g.EdgeWeight(e.U, e.V))
		}
		m.Add(mip.Conjunction(y, mip.Var(e.U), mip.Var(e.V))...)
	}
	x := m.point(start)
	for i := 0; x != nil && i < len(edges); i++ {
		x[g.NumVertices()+i] = x[edges[i].U] * x[edges[i].V]
	}
	return m.solve(ctx, x, solver)
}
