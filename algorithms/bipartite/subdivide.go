package bipartite

import (
	"fmt"

	"github.com/matchbench/matchbench/graph"
)

// Subdivide replaces each edge by a path of three. Every edge of the result has an
// end of degree two, so the result is its own 2-out sample, and its maximum matching
// is larger by the number of edges. So any method for 2-out graphs solves all
// bipartite graphs (Panagiotas 2020, section 2.3.1.4).
//
// The new rows and columns follow the old ones, in the order of the edges.
func Subdivide(g *graph.Bipartite) (*graph.Bipartite, error) {
	rows, cols, m := g.Rows().Len(), g.Cols().Len(), g.NumEdges()
	if side := max(rows, cols) + m; side > graph.MaxVertices {
		return nil, fmt.Errorf("the subdivided graph would have %d vertices a side, and the limit is %d", side, graph.MaxVertices)
	}
	edges := make([]graph.Edge, 0, 3*m)
	eachEdge(g, func(row, col, newRow, newCol int32) {
		edges = append(edges, graph.Edge{U: row, V: newCol}, graph.Edge{U: newRow, V: newCol}, graph.Edge{U: newRow, V: col})
	})
	return graph.NewBipartite(rows+m, cols+m, edges)
}

// Unsubdivide turns a matching of Subdivide(g) into one of g: the edges whose paths
// have both their ends matched. It is maximum if the given one is.
func Unsubdivide(g *graph.Bipartite, subdivided *graph.BipartiteMatching) *graph.BipartiteMatching {
	m := graph.NewBipartiteMatching(g)
	eachEdge(g, func(row, col, newRow, newCol int32) {
		if subdivided.RowMate[row] == newCol && subdivided.ColMate[col] == newRow {
			m.Match(row, col)
		}
	})
	return m
}

func eachEdge(g *graph.Bipartite, f func(row, col, newRow, newCol int32)) {
	newRow, newCol := int32(g.Rows().Len()), int32(g.Cols().Len())
	for row := range int32(g.Rows().Len()) {
		for _, col := range g.Rows().Neighbors(row) {
			f(row, col, newRow, newCol)
			newRow, newCol = newRow+1, newCol+1
		}
	}
}
