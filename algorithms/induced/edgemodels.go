package induced

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/divisor"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
)

// edgeModel has a binary for each edge, worth all that the edge gains (Ahat 2016, (3.1a)).
type edgeModel struct {
	mip.Model
	g     *graph.Undirected
	edges []graph.Edge // the variables, in order
	at    [][]mip.Var  // those at each vertex
}

func newEdgeModel(g *graph.Undirected) *edgeModel {
	m := &edgeModel{g: g, edges: g.Edges(), at: make([][]mip.Var, g.NumVertices())}
	for _, e := range m.edges {
		y := m.Binary(edgeName(e), gainOf(g, e))
		m.at[e.U], m.at[e.V] = append(m.at[e.U], y), append(m.at[e.V], y)
	}
	return m
}

func edgeName(e graph.Edge) string { return fmt.Sprintf("y%d_%d", e.U+1, e.V+1) }

// touching returns the edges at the vertices, each once.
func (m *edgeModel) touching(vertices ...int32) []mip.Var {
	var edges []mip.Var
	for _, v := range vertices {
		edges = append(edges, m.at[v]...)
	}
	slices.Sort(edges)
	return slices.Compact(edges)
}

func (m *edgeModel) solve(ctx context.Context, start *graph.Matching, solver mip.Solver) (graph.BoundedMatching, error) {
	opts := mip.Options{Unit: unitOf(m.g)}
	if start != nil {
		opts.Start = make([]float64, len(m.edges))
		for y, e := range m.edges {
			if start.Mate[e.U] == e.V {
				opts.Start[y] = 1
			}
		}
	}
	solution, err := solver.Solve(ctx, &m.Model, opts)
	matching := graph.NewMatching(m.g)
	for y, value := range solution.X {
		if value == 1 {
			matching.Match(m.edges[y].U, m.edges[y].V)
		}
	}
	return resultOf(m.g, matching, solution), err
}

// unitOf returns a number of which the optimum is a whole multiple. Edges that gain nothing have no part in it.
func unitOf(g *graph.Undirected) float64 {
	var gains []float64
	for _, e := range g.Edges() {
		gains = append(gains, max(gainOf(g, e), 0))
	}
	return divisor.Common(gains)
}

func resultOf(g *graph.Undirected, m *graph.Matching, solution mip.Solution) graph.BoundedMatching {
	vertices, edges := g.Weights()
	fractional := func(w float64) bool { return w != math.Trunc(w) }
	whole := !slices.ContainsFunc(vertices, fractional) && !slices.ContainsFunc(edges, fractional)
	return graph.BoundedMatching{Matching: m, Bound: solution.BoundGiven(Value(g, m), whole), Nodes: solution.Nodes}
}

// unsolved is the result when the context ends while a model is being built.
func unsolved(ctx context.Context, g *graph.Undirected, start *graph.Matching) (graph.BoundedMatching, error) {
	if start == nil {
		start = graph.NewMatching(g)
	}
	return graph.BoundedMatching{Matching: start, Bound: math.Inf(1)}, ctx.Err()
}

// VC2011 solves the model of Vassilaras and Christou (2011): of an edge and those
// that share an end with it, at most one is matched (Ahat 2016, (2.1) and (3.1)).
//
// Like every function here that takes a solver, it starts from an induced matching
// unless that is nil, and returns its best and a bound when the context ends.
func VC2011(ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver) (graph.BoundedMatching, error) {
	m := newEdgeModel(g)
	for _, e := range m.edges {
		if ctx.Err() != nil {
			return unsolved(ctx, g, start)
		}
		m.Add(mip.Row{Terms: mip.Sum(1, m.touching(e.U, e.V)...), RHS: 1})
	}
	return m.solve(ctx, start, solver)
}

// CV2013 solves the model of Christou and Vassilaras (2013), which has a row for each
// two edges that share an end or are joined by a third (Ahat 2016, (2.3)).
func CV2013(ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver) (graph.BoundedMatching, error) {
	m, lists := newEdgeModel(g), g.Adjacency()
	for y, e := range m.edges {
		if ctx.Err() != nil {
			return unsolved(ctx, g, start)
		}
		for _, other := range m.touching(slices.Concat(lists.Neighbors(e.U), lists.Neighbors(e.V))...) {
			if int(other) > y {
				m.Add(mip.Row{Terms: mip.Sum(1, mip.Var(y), other), RHS: 1})
			}
		}
	}
	return m.solve(ctx, start, solver)
}
