package problem

import (
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func sketchBipartite(g *graph.Bipartite, m *graph.BipartiteMatching) harness.Sketch {
	rows := g.Rows().Len()
	return harness.Sketch{
		Vertices: append(numbers("r", rows), numbers("c", g.Cols().Len())...),
		Edges:    sketchEdges(g.Rows(), m.RowMate, rows),
	}
}

func sketchGeneral(g *graph.Undirected, m *graph.Matching) harness.Sketch {
	return harness.Sketch{Vertices: numbers("", g.NumVertices()), Edges: sketchEdges(g.Adjacency(), m.Mate, 0)}
}

func numbers(prefix string, n int) []string {
	names := make([]string, n)
	for v := range names {
		names[v] = prefix + strconv.Itoa(v+1)
	}
	return names
}

// sketchEdges lists each edge once. The shift turns an entry of a list into a vertex of the sketch.
func sketchEdges(lists graph.Adjacency, mate []int32, shift int) []harness.SketchEdge {
	var edges []harness.SketchEdge
	for u := range lists.Len() {
		for _, v := range lists.Neighbors(int32(u)) {
			if u < int(v)+shift {
				edges = append(edges, harness.SketchEdge{From: u, To: int(v) + shift, Chosen: mate[u] == v})
			}
		}
	}
	return edges
}
