package testkit

import (
	"math/bits"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/graph"
)

// SmallBipartite draws a graph with up to side rows and columns. Its edge list
// has repeats, and the graph may be empty or rectangular.
func SmallBipartite(t *rapid.T, side int) *graph.Bipartite {
	rows, cols := rapid.IntRange(0, side).Draw(t, "rows"), rapid.IntRange(0, side).Draw(t, "cols")
	return Must(graph.NewBipartite(rows, cols, smallEdges(t, rows, cols)))
}

// SmallUndirected draws a graph with up to most vertices. Its edge list has repeats and loops.
func SmallUndirected(t *rapid.T, most int) *graph.Undirected {
	n := rapid.IntRange(0, most).Draw(t, "n")
	return Must(graph.NewUndirected(n, smallEdges(t, n, n)))
}

func smallEdges(t *rapid.T, rows, cols int) []graph.Edge {
	if rows == 0 || cols == 0 {
		return nil
	}
	edges := make([]graph.Edge, rapid.IntRange(0, 4*max(rows, cols)).Draw(t, "edges"))
	// rapid favours small numbers, which would make every graph a star: spread them.
	spread := func(label string, n int) int32 {
		return int32(rapid.Uint32().Draw(t, label) * 2654435761 >> 8 % uint32(n))
	}
	for i := range edges {
		edges[i] = graph.Edge{U: spread("u", rows), V: spread("v", cols)}
	}
	return edges
}

// BruteBipartite returns the size of a maximum matching, by listing every set of columns that the rows can take.
func BruteBipartite(g *graph.Bipartite) int {
	possible := make([]bool, 1<<g.Cols().Len())
	possible[0] = true
	best := 0
	for row := range int32(g.Rows().Len()) {
		for set := len(possible) - 1; set >= 0; set-- {
			for _, col := range g.Rows().Neighbors(row) {
				if with := set | 1<<col; possible[set] {
					possible[with] = true
					best = max(best, bits.OnesCount(uint(with)))
				}
			}
		}
	}
	return best
}

// BruteGeneral returns the size of a maximum matching, by solving every set of vertices.
func BruteGeneral(g *graph.Undirected) int {
	best := make([]int8, 1<<g.NumVertices())
	for set := 1; set < len(best); set++ {
		v := bits.TrailingZeros(uint(set))
		rest := set &^ (1 << v)
		best[set] = best[rest]
		for _, w := range g.Adjacency().Neighbors(int32(v)) {
			if rest&(1<<w) != 0 {
				best[set] = max(best[set], 1+best[rest&^(1<<w)])
			}
		}
	}
	return int(best[len(best)-1])
}

// Maximal reports whether no free vertex has a free neighbour.
func Maximal(lists graph.Adjacency, mate, neighborMate []int32) bool {
	for v, w := range mate {
		for _, x := range lists.Neighbors(int32(v)) {
			if w == graph.Free && neighborMate[x] == graph.Free {
				return false
			}
		}
	}
	return true
}
