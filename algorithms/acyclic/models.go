package acyclic

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
)

// A model has x for each edge, and then perhaps y for each vertex and r for each edge, in that order.
type model struct {
	mip.Model
	g     *graph.Undirected
	edges []graph.Edge
	at    [][]mip.Term // the x at each vertex
}

func newModel(g *graph.Undirected) *model {
	m := &model{g: g, edges: g.Edges(), at: make([][]mip.Term, g.NumVertices())}
	for _, e := range m.edges {
		x := mip.Sum(1, m.Binary(fmt.Sprintf("x%d_%d", e.U+1, e.V+1), 1))
		m.at[e.U], m.at[e.V] = append(m.at[e.U], x...), append(m.at[e.V], x...)
	}
	return m
}

func (m *model) y(v int32) mip.Var { return mip.Var(len(m.edges)) + mip.Var(v) }

func (m *model) r(u, v int32) mip.Var {
	i, _ := slices.BinarySearchFunc(m.edges, graph.Edge{U: min(u, v), V: max(u, v)}, func(a, b graph.Edge) int {
		return slices.Compare([]int32{a.U, a.V}, []int32{b.U, b.V})
	})
	return mip.Var(len(m.edges) + len(m.at) + i)
}

// addVertices adds y, and the rows (2.5) that make it say whether a vertex is matched.
func (m *model) addVertices(binary bool) {
	for v, terms := range m.at {
		if name := fmt.Sprintf("y%d", v+1); binary {
			m.Binary(name, 0)
		} else {
			m.Continuous(name, 1, 0)
		}
		m.Add(mip.Row{Terms: append(mip.Sum(-1, m.y(int32(v))), terms...), Sense: mip.Equal})
	}
}

// newRelaxedModel is the extensive model without (2.11). It takes (2.10) as
// r ≥ yᵢ + yⱼ − 1, on the edges only, and states the bound y ≤ 1 that this implies.
func newRelaxedModel(g *graph.Undirected) *model {
	m := newModel(g)
	m.addVertices(false)
	for x, e := range m.edges {
		r := m.Continuous(fmt.Sprintf("r%d_%d", e.U+1, e.V+1), 1, 0)
		for _, end := range [2]int32{e.U, e.V} {
			m.Add(mip.Row{Terms: []mip.Term{{Var: mip.Var(x), Coef: 1}, {Var: m.y(end), Coef: -1}}})
		}
		m.Add(mip.Conjunction(r, m.y(e.U), m.y(e.V))...)
	}
	return m
}

// subsetRow is (2.11) for a subset: it induces fewer edges than it has vertices.
func (m *model) subsetRow(inside []bool) mip.Row {
	row := mip.Row{RHS: -1}
	for _, in := range inside {
		if in {
			row.RHS++
		}
	}
	firstR := len(m.edges) + len(m.at)
	for i, e := range m.edges {
		if inside[e.U] && inside[e.V] {
			row.Terms = append(row.Terms, mip.Term{Var: mip.Var(firstR + i), Coef: 1})
		}
	}
	return row
}

// cycleRow is (2.11) for the edges of a cycle.
func (m *model) cycleRow(c cycle) mip.Row {
	row := mip.Row{RHS: float64(len(c) - 1)}
	for i, v := range c {
		row.Terms = append(row.Terms, mip.Term{Var: m.r(v, c[(i+1)%len(c)]), Coef: 1})
	}
	return row
}

func (m *model) matched(x []float64) []bool {
	chosen := make([]bool, len(m.at))
	for v := range chosen {
		chosen[v] = x[m.y(int32(v))] > 0.5
	}
	return chosen
}

// point returns a matching in the variables that the model has.
func (m *model) point(start *graph.Matching) []float64 {
	if start == nil {
		return nil
	}
	x := make([]float64, 2*len(m.edges)+len(m.at))
	for i, e := range m.edges {
		if start.Mate[e.U] == e.V {
			x[i], x[m.y(e.U)], x[m.y(e.V)] = 1, 1, 1
		}
		if start.Mate[e.U] != graph.Free && start.Mate[e.V] != graph.Free {
			x[m.r(e.U, e.V)] = 1
		}
	}
	vars, _ := m.Size()
	return x[:vars]
}

func (m *model) solve(
	ctx context.Context, start *graph.Matching, solver mip.Solver, lazy func([]float64) []mip.Row,
) (graph.BoundedMatching, error) {
	solution, err := solver.Solve(ctx, &m.Model, mip.Options{Start: m.point(start), Lazy: lazy})
	matching := graph.NewMatching(m.g)
	for i, e := range m.edges {
		if solution.X != nil && solution.X[i] == 1 {
			matching.Match(e.U, e.V)
		}
	}
	bound := solution.BoundGiven(float64(matching.Size()), true)
	return graph.BoundedMatching{Matching: matching, Bound: bound, Nodes: solution.Nodes}, err
}

// MaxMac solves the integer program for a maximum matching, cyclic or not (Çelebi 2022, (2.1) to (2.3)).
//
// Like every function here that takes a solver, it starts from a feasible matching
// unless that is nil, and returns its best and a bound when the context ends.
func MaxMac(
	ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver,
) (graph.BoundedMatching, error) {
	m := newModel(g)
	for _, terms := range m.at {
		m.Add(mip.Row{Terms: terms, RHS: 1})
	}
	return m.solve(ctx, start, solver, nil)
}

// Extensive solves the model with a row (2.11) for every subset of the vertices (Çelebi 2022, section 2.2.1).
// It leaves out a subset in which some vertex has fewer than two neighbours, since the subset without
// that vertex implies its row. The number of rows, and so the memory, is exponential.
func Extensive(
	ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver,
) (graph.BoundedMatching, error) {
	m, meter := newRelaxedModel(g), work.NewMeter(ctx)
	eachCyclicSubset(g.Adjacency(), meter, func(inside []bool) { m.Add(m.subsetRow(inside)) })
	if meter.Err() != nil {
		return graph.BoundedMatching{Matching: graph.NewMatching(g), Bound: math.Inf(1)}, meter.Err()
	}
	return m.solve(ctx, start, solver, nil)
}

// ExtensiveByCycles finds a largest acyclic matching by the integer program of [Extensive], but with a row for every cycle of the graph.
// That model is weaker, and has far more rows on a dense graph.
func ExtensiveByCycles(
	ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver,
) (graph.BoundedMatching, error) {
	m, meter := newRelaxedModel(g), work.NewMeter(ctx)
	eachCycle(g.Adjacency(), meter, func(c cycle) { m.Add(m.cycleRow(c)) })
	if meter.Err() != nil {
		return graph.BoundedMatching{Matching: graph.NewMatching(g), Bound: math.Inf(1)}, meter.Err()
	}
	return m.solve(ctx, start, solver, nil)
}

// CuttingPlane adds the rows of [ExtensiveByCycles] only for the cycles that a depth-first
// search finds in a solution. It is Algorithm 1 of Çelebi (2022) if the solver is [mip.Resolving].
func CuttingPlane(
	ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver,
) (graph.BoundedMatching, error) {
	m := newRelaxedModel(g)
	return m.solve(ctx, start, solver, func(x []float64) (rows []mip.Row) {
		for _, c := range backEdgeCycles(g.Adjacency(), m.matched(x)) {
			rows = append(rows, m.cycleRow(c))
		}
		return rows
	})
}

// SingleTree is not from the thesis. It needs no r: with binary y, it adds the row
// Σy ≤ |C| − 1 for the shortest cycles of a solution, where (2.11) amounts to Σy ≤ |C| − ½.
func SingleTree(
	ctx context.Context, g *graph.Undirected, start *graph.Matching, solver mip.Solver,
) (graph.BoundedMatching, error) {
	m := newModel(g)
	m.addVertices(true)
	return m.solve(ctx, start, solver, func(x []float64) (rows []mip.Row) {
		for _, c := range shortestCycles(g.Adjacency(), m.matched(x)) {
			row := mip.Row{RHS: float64(len(c) - 1)}
			for _, v := range c {
				row.Terms = append(row.Terms, mip.Term{Var: m.y(v), Coef: 1})
			}
			rows = append(rows, row)
		}
		return rows
	})
}
