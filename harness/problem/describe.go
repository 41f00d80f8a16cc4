package problem

import (
	"math"

	"github.com/matchbench/matchbench/graph"
)

// describeBipartite gives the sizes of the two sides, and the degrees and components of both together.
func describeBipartite(g *graph.Bipartite) map[string]float64 {
	numbers := degrees(g.Rows(), g.Cols())
	rows := int32(g.Rows().Len())
	numbers["rows"], numbers["columns"] = float64(rows), float64(g.Cols().Len())
	numbers["components"] = countComponents(g.NumVertices(), func(v int32) ([]int32, int32) {
		if v < rows {
			return g.Rows().Neighbors(v), rows
		}
		return g.Cols().Neighbors(v - rows), 0
	})
	return numbers
}

func describeUndirected(g *graph.Undirected) map[string]float64 {
	numbers := degrees(g.Adjacency())
	numbers["components"] = countComponents(g.NumVertices(), func(v int32) ([]int32, int32) {
		return g.Adjacency().Neighbors(v), 0
	})
	return numbers
}

func describeHypergraph(h *graph.Hypergraph) map[string]float64 {
	return describeSetSystem(h.SetSystem())
}

// describeSetSystem counts the components of the graph that joins each hyperedge to its vertices, which are those of
// the hypergraph.
func describeSetSystem(h *graph.SetSystem) map[string]float64 {
	numbers := degrees(h.Incidence())
	vertices := int32(h.NumVertices())
	numbers["components"] = countComponents(h.NumVertices()+h.NumEdges(), func(v int32) ([]int32, int32) {
		if v < vertices {
			return h.Incidence().Neighbors(v), vertices
		}
		return h.Pins(v - vertices), 0
	})
	return numbers
}

// degrees gives the least, mean and greatest degree on all sides together, or none without vertices.
func degrees(sides ...graph.Adjacency) map[string]float64 {
	vertices, sum, least, most := 0, 0, int32(math.MaxInt32), int32(0)
	for _, side := range sides {
		vertices += side.Len()
		for v := range int32(side.Len()) {
			degree := side.Degree(v)
			sum, least, most = sum+int(degree), min(least, degree), max(most, degree)
		}
	}
	if vertices == 0 {
		return map[string]float64{}
	}
	return map[string]float64{"min_degree": float64(least), "mean_degree": float64(sum) / float64(vertices),
		"max_degree": float64(most)}
}

// countComponents searches a graph in which the neighbours of a vertex are a list, each with a shift added. An isolated
// vertex counts as one.
func countComponents(n int, neighbors func(v int32) (list []int32, shift int32)) float64 {
	count, reached := 0, make([]bool, n)
	var stack []int32
	for root := range int32(n) {
		if reached[root] {
			continue
		}
		count++
		reached[root], stack = true, append(stack, root)
		for len(stack) > 0 {
			list, shift := neighbors(stack[len(stack)-1])
			stack = stack[:len(stack)-1]
			for _, w := range list {
				if !reached[w+shift] {
					reached[w+shift], stack = true, append(stack, w+shift)
				}
			}
		}
	}
	return float64(count)
}
