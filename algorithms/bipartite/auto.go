package bipartite

import (
	"context"
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/push"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Maximum makes m maximum by the fastest means in this package, without randomness. The threads change nothing but the time.
//
// It chooses by what the graph shows. A small or dense one gets first fit and depth-first searches, which need not read all
// of it. A mesh gets first fit and push-relabel. A graph like a random one gets Rule 1 of Karp and Sipser between choices of least
// degree. In those two, trees then grow from both sides. Each method has a budget, after which push-relabel does the rest.
func Maximum(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, threads int) (Work, error) {
	const relabelInterval, denseDegree = 0.5, 32
	meter, phases := work.NewMeter(ctx), 0
	m.Cover = nil
	switch {
	case m.Size() > 0:
	case g.NumVertices() < peel.Large || g.NumEdges() > denseDegree*g.NumVertices():
		phases = searchDepthFirst(g, m, meter)
	case takeDiagonal(g, m):
	case csr.GrowsSlowly(sidesOf(g)):
		phases = solveMesh(g, m, meter)
	default:
		phases = growForests(g, m, peel.FillBipartite(g, m, threads, meter), meter)
	}
	if m.Cover != nil {
		return Work{phases, meter.Total()}, nil
	}
	return pushRelabel(g, m, relabelInterval, phases, meter)
}

// passes returns the work of reading the whole graph so many times.
func passes(g *graph.Bipartite, count int64) int64 {
	return count * int64(g.NumEdges()+g.NumVertices())
}

// coverIfFull certifies a matching of the given size that leaves no row free, or no column, and reports whether it does.
func coverIfFull(m *graph.BipartiteMatching, size int) bool {
	if size < min(len(m.RowMate), len(m.ColMate)) {
		return false
	}
	side := make([]int32, size)
	for v := range side {
		side[v] = int32(v)
	}
	m.Cover = &graph.Cover{Cols: side}
	if size == len(m.RowMate) {
		m.Cover = &graph.Cover{Rows: side}
	}
	return true
}

// takeDiagonal reports whether each row has its own column, as in most matrices from discretised equations, and then matches them.
func takeDiagonal(g *graph.Bipartite, m *graph.BipartiteMatching) bool {
	n := int32(g.Rows().Len())
	for v := range n {
		if !g.Rows().Has(v, v) {
			return false
		}
	}
	for v := range n {
		m.Match(v, v)
	}
	return coverIfFull(m, int(n))
}

// searchDepthFirst returns the number of sweeps. It leaves a cover unless they have taken too long.
func searchDepthFirst(g *graph.Bipartite, m *graph.BipartiteMatching, meter *work.Meter) int {
	const budget = 3
	size := firstFit(g, m, meter)
	if coverIfFull(m, size) {
		return 0
	}
	d, free := newDepthFirst(g, m, meter), freeRows(g, m)
	for before := math.MaxInt; 0 < len(free) && len(free) < before; {
		if meter.Total() > passes(g, budget) {
			return int(d.round)
		}
		before = len(free)
		free = d.sweep(free)
		size += before - len(free)
	}
	if meter.Err() == nil && !coverIfFull(m, size) {
		m.Cover = KonigCover(g, m)
	}
	return int(d.round)
}

// solveMesh pushes as long as that matches a good share of the free rows. The others have far to go, or nowhere.
// Exact labels would cost a pass over the graph, and would not get more rows matched.
func solveMesh(g *graph.Bipartite, m *graph.BipartiteMatching, meter *work.Meter) (phases int) {
	const slice, mostLeft = 0.25, 0.8
	firstFit(g, m, meter)
	solver := push.New(sidesOf(g), m, meter)
	for before := math.Inf(1); solver.Active() > 0 && float64(solver.Active()) < mostLeft*before; {
		before = float64(solver.Active())
		solver.Push(slice)
	}
	if meter.Err() != nil || coverIfFull(m, m.Size()) {
		return 1
	}
	return 1 + growForests(g, m, [2][]peel.Fate{}, meter)
}

func growForests(g *graph.Bipartite, m *graph.BipartiteMatching, fates [2][]peel.Fate, meter *work.Meter) (phases int) {
	const budget = 6
	m.Cover, phases = newForests(g, m, fates, meter).search(passes(g, budget))
	return phases
}
