package bipartite

import (
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/push"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Maximum makes m maximum by the fastest means in this package, without randomness.
// With one thread, the result is always the same. With more, it may be another maximum matching each time.
//
// It chooses by what the graph shows, unless that has a full diagonal. A small or dense one gets first fit and depth-first searches,
// which need not read all of it. A mesh gets first fit and push-relabel. A graph like a random one gets Rule 1 of Karp and Sipser between
// choices of least degree. In those two, trees then grow from both sides. Each method has a budget, after which push-relabel does the rest.
func Maximum(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, threads int) (Work, error) {
	const relabelInterval, denseDegree, sparseBudget = 0.5, 32, 3
	meter, phases := work.NewMeter(ctx), 0
	m.Cover = nil
	switch {
	case m.Size() > 0, takeDiagonal(g, m):
	case g.NumEdges() > denseDegree*g.NumVertices():
		phases = solveDense(g, m, meter)
	case g.NumVertices() < peel.Large, g.NumVertices() < 4*peel.Large && !csr.Of(g.Rows()).IsScattered():
		phases = searchDepthFirst(g, m, passes(g, sparseBudget), meter)
	case csr.GrowsSlowly(sidesOf(g)):
		phases = solveMesh(g, m, threads, meter)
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
	rows, place := csr.Of(g.Rows()), 0
	for v := range int32(rows.Len()) {
		list := rows.Neighbors(v)
		if place < len(list) && list[place] == v { // Most rows look like the one before.
			continue
		}
		var found bool
		place, found = slices.BinarySearch(list, v)
		if !found {
			return false
		}
	}
	for v := range int32(rows.Len()) {
		m.Match(v, v)
	}
	return coverIfFull(m, rows.Len())
}

// searchDepthFirst returns the number of sweeps. It leaves a cover unless they pass the budget.
func searchDepthFirst(g *graph.Bipartite, m *graph.BipartiteMatching, budget int64, meter *work.Meter) int {
	size := firstFit(g, m, meter)
	if coverIfFull(m, size) {
		return 0
	}
	d, free := newDepthFirst(g, m, meter), freeRows(g, m)
	d.limit = budget
	for before := math.MaxInt; 0 < len(free) && len(free) < before; {
		before = len(free)
		free = d.sweep(free)
		size += before - len(free)
	}
	if !coverIfFull(m, size) && meter.Err() == nil && meter.Total() <= budget {
		m.Cover = KonigCover(g, m)
	}
	return int(d.round)
}

// solveDense starts again with Rule 1 if the searches fail, as they do on a shuffled triangular matrix.
func solveDense(g *graph.Bipartite, m *graph.BipartiteMatching, meter *work.Meter) (phases int) {
	phases = searchDepthFirst(g, m, passes(g, 1), meter)
	if m.Cover != nil || meter.Err() != nil {
		return phases
	}
	again := graph.NewBipartiteMatching(g)
	rows := peel.Bipartite(g, again, meter)
	rows.Run(rows.LeastDegree)
	if again.Size() > m.Size() {
		copy(m.RowMate, again.RowMate)
		copy(m.ColMate, again.ColMate)
	}
	return phases
}

// solveMesh pushes as long as that matches a good share of the free rows. The others have far to go, or nowhere.
// Exact labels would cost a pass over the graph, and would not get more rows matched.
func solveMesh(g *graph.Bipartite, m *graph.BipartiteMatching, threads int, meter *work.Meter) (phases int) {
	const slice, mostLeft = 0.25, 0.8
	firstFit(g, m, meter)
	solver := push.New(sidesOf(g), m, meter)
	for before := math.Inf(1); solver.Active() > 0 && float64(solver.Active()) < mostLeft*before; {
		before = float64(solver.Active())
		solver.PushInParallel(slice, threads)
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
