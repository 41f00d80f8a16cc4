package karpsipser

import "github.com/matchbench/matchbench/graph"

// A view numbers the vertices of either kind of graph from 0 to n-1. In a
// bipartite graph the rows come first. Every edge has an end below split.
type view struct {
	low, high graph.Adjacency // the lists of the vertices below split, and of the rest
	split, n  int32
	shift     int32 // what to add to the entries of low
}

func bipartiteView(g *graph.Bipartite) view {
	rows := int32(g.Rows().Len())
	return view{low: g.Rows(), high: g.Cols(), split: rows, n: int32(g.NumVertices()), shift: rows}
}

func generalView(g *graph.Undirected) view {
	n := int32(g.NumVertices())
	return view{low: g.Adjacency(), split: n, n: n}
}

// neighbors returns v's list, and what to add to each entry.
func (g *view) neighbors(v int32) (list []int32, shift int32) {
	if v < g.split {
		return g.low.Neighbors(v), g.shift
	}
	return g.high.Neighbors(v - g.split), 0
}

// joinMates returns m in the numbering of a view.
func joinMates(m *graph.BipartiteMatching) []int32 {
	rows := int32(len(m.RowMate))
	mate := make([]int32, 0, len(m.RowMate)+len(m.ColMate))
	for _, col := range m.RowMate {
		if col != graph.Free {
			col += rows
		}
		mate = append(mate, col)
	}
	return append(mate, m.ColMate...)
}

// splitMates is the inverse of joinMates.
func splitMates(mate []int32, m *graph.BipartiteMatching) {
	rows := int32(len(m.RowMate))
	for row, col := range mate[:rows] {
		if col != graph.Free {
			col -= rows
		}
		m.RowMate[row] = col
	}
	copy(m.ColMate, mate[rows:])
}
