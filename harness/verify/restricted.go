package verify

import (
	"fmt"

	"github.com/matchbench/matchbench/graph"
)

// Induced returns the size and the weight of m, or an error if m is no matching of g,
// or an edge joins two of its edges. The weight is that of its edges and their ends.
func Induced(g *graph.Undirected, m *graph.Matching) (size int, weight float64, err error) {
	if size, err = General(g, &graph.Matching{Mate: m.Mate}); err != nil {
		return 0, 0, err
	}
	for _, e := range g.Adjacency().Entries() {
		if e.U > e.V || m.Mate[e.U] == graph.Free || m.Mate[e.V] == graph.Free {
			continue
		}
		if m.Mate[e.U] != e.V {
			return 0, 0, fmt.Errorf("the matching is not induced: the edge from %d to %d joins two of its edges", e.U+1, e.V+1)
		}
		weight += g.EdgeWeight(e.U, e.V) + (g.VertexWeight(e.U) + g.VertexWeight(e.V))
	}
	return size, weight, nil
}

// Acyclic returns the size of m, or an error if m is no matching of g, or its vertices induce a cycle.
func Acyclic(g *graph.Undirected, m *graph.Matching) (size int, err error) {
	if size, err = General(g, &graph.Matching{Mate: m.Mate}); err != nil {
		return 0, err
	}
	parent := make([]int32, len(m.Mate)) // from 1; 0 for a vertex not yet reached
	for root := range int32(len(m.Mate)) {
		if m.Mate[root] == graph.Free || parent[root] != 0 {
			continue
		}
		parent[root] = root + 1
		for queue := []int32{root}; len(queue) > 0; queue = queue[1:] {
			v := queue[0]
			for _, w := range g.Adjacency().Neighbors(v) {
				if m.Mate[w] == graph.Free || w+1 == parent[v] {
					continue
				}
				if parent[w] != 0 {
					return 0, fmt.Errorf("the matching is not acyclic: the edge from %d to %d closes a cycle of matched vertices", v+1, w+1)
				}
				parent[w], queue = v+1, append(queue, w)
			}
		}
	}
	return size, nil
}
