package weighted

import (
	"context"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Assign returns the best matching of a bipartite graph for a goal, by the fastest means in this package.
//
// A sparse graph gets the primal-dual method of [Match]. Of a dense one, that method sees only a core of the best entries of each row,
// and those entries join the core that its duals do not cover. If either takes long, an auction finds rough prices first.
func Assign(ctx context.Context, g *graph.WeightedBipartite, goal graph.Goal) (*graph.Assignment, error) {
	return assign(ctx, g, goal, assignMethod{solve: fastest})
}

// Hungarian returns the best matching of a bipartite graph for a goal, by the Hungarian method (Kuhn 1955). It adds one row at a time
// along a shortest augmenting path, which it finds by Dijkstra's search (Edmonds and Karp 1972), in O(nm log n) time in all.
func Hungarian(ctx context.Context, g *graph.WeightedBipartite, goal graph.Goal) (*graph.Assignment, error) {
	return assign(ctx, g, goal, assignMethod{solve: func(m *matrix, _ []int32, meter *work.Meter) pricing {
		return augmentByHeap(m, allFree(m.rows), make([]int64, m.cols), meter)
	}})
}

func augmentByHeap(m *matrix, rowMate []int32, prices []int64, meter *work.Meter) pricing {
	solver := hungarian.New[int64](m.rows, m.cols, meter)
	solver.Complete(m.explicitLists(), rowMate, prices, m.mayStayFree)
	return m.priced(solver.RowMate, prices)
}

type assignMethod struct {
	// solve gets a matching of all rows, unless they may stay free. It returns a valid matching even if the meter stops.
	solve func(m *matrix, full []int32, meter *work.Meter) pricing
	// isAuction says that the duals may exceed the matching by a unit for each vertex, and that prices need more room.
	isAuction bool
}

// assign does what all methods share: it rules out that no full matching exists, makes the rows the smaller side, and sets up the gains.
func assign(ctx context.Context, g *graph.WeightedBipartite, goal graph.Goal, method assignMethod) (*graph.Assignment, error) {
	if 2*g.NumEdges()+g.NumVertices() > graph.MaxEntries {
		return nil, fmt.Errorf("%d edges: the limit with weights is %d", g.NumEdges(), (graph.MaxEntries-g.NumVertices())/2)
	}
	given := matrixOf(g)
	given.mayStayFree = goal == graph.Heaviest
	full := upTo(min(given.rows, given.cols))
	if !given.isComplete() && !given.mayStayFree {
		mate, hall, err := matchSmallerSide(ctx, g.Pattern())
		if err != nil {
			return nil, err
		}
		if hall != nil {
			return &graph.Assignment{Hall: hall}, nil
		}
		full = mate
	}

	grid := newGrid(g.Weights(), goal, len(full))
	if method.isAuction {
		grid.span, grid.excess = auctionSpan(g.NumVertices()), int64(g.NumVertices())
	}
	meter, answer := work.NewMeter(ctx), &graph.Assignment{}
	duals, err := grid.solve(func(gains []int64) ([]int, *graph.Duals) {
		given.gains = gains
		p := given.solveEitherWay(method, full, meter)
		answer.RowMate = p.rowMate
		if meter.Err() != nil {
			return nil, nil
		}
		return matchedEntries(g, p.rowMate), &graph.Duals{Exponent: p.exponent, Potentials: slices.Concat(p.profits, p.prices)}
	})
	if err != nil {
		return nil, err
	}
	answer.Duals = duals
	return answer, meter.Err()
}

// solveEitherWay takes a matrix that may have more rows than columns, and the mates of its smaller side in some full matching.
func (m *matrix) solveEitherWay(method assignMethod, full []int32, meter *work.Meter) pricing {
	if m.rows > m.cols {
		p := m.transposed().solveEitherWay(method, full, meter)
		return pricing{rowMate: inverse(p.rowMate, m.rows), profits: p.prices, prices: p.profits, exponent: p.exponent}
	}
	p := method.solve(m, full, meter)
	if meter.Err() != nil && !m.mayStayFree {
		p.rowMate = full
	}
	return p
}

func matchedEntries(g *graph.WeightedBipartite, rowMate []int32) (entries []int) {
	for row, col := range rowMate {
		if col != graph.Free {
			entry, _ := g.Entry(int32(row), col)
			entries = append(entries, entry)
		}
	}
	return entries
}

// matchSmallerSide returns the mates of the smaller side, or of the rows if the sides are equal, in a matching that has all of it.
// If there is none, it returns the vertices of that side which some maximum matching leaves free.
func matchSmallerSide(ctx context.Context, g *graph.Bipartite) ([]int32, *graph.HallSet, error) {
	m := graph.NewBipartiteMatching(g)
	if _, err := bipartite.Maximum(ctx, g, m, 1); err != nil {
		return nil, nil, err
	}
	switch rows, cols := len(m.RowMate), len(m.ColMate); {
	case m.Size() < rows && rows <= cols:
		return nil, &graph.HallSet{Rows: reachedFromFree(g.Rows(), m.RowMate, m.ColMate)}, nil
	case m.Size() < cols && cols < rows:
		return nil, &graph.HallSet{Cols: reachedFromFree(g.Cols(), m.ColMate, m.RowMate)}, nil
	case rows <= cols:
		return m.RowMate, nil, nil
	}
	return m.ColMate, nil, nil
}

// reachedFromFree returns the vertices of one side on alternating paths from its free ones, in a maximum matching.
func reachedFromFree(side graph.Adjacency, mate, back []int32) (reached []int32) {
	for v, w := range mate {
		if w == graph.Free {
			reached = append(reached, int32(v))
		}
	}
	seen := csr.NewBits(len(back))
	for i := 0; i < len(reached); i++ {
		for _, w := range side.Neighbors(reached[i]) {
			if seen.Add(w) == 1 {
				reached = append(reached, back[w])
			}
		}
	}
	slices.Sort(reached)
	return reached
}
