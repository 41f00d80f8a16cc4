package verify

import (
	"fmt"

	"github.com/matchbench/matchbench/graph"
)

// Hypergraph returns the size of m, or an error if it is not a set of disjoint hyperedges of h.
func Hypergraph(h *graph.Hypergraph, m *graph.HyperMatching) (size int, err error) {
	takenBy := make([]int32, h.NumVertices()) // from 1
	for _, e := range m.Edges {
		if e < 0 || int(e) >= h.NumEdges() {
			return 0, fmt.Errorf("the matching has hyperedge %d, and the instance has %d", int(e)+1, h.NumEdges())
		}
		for part, v := range h.Pins(e) {
			if takenBy[v] != 0 {
				return 0, fmt.Errorf("hyperedges %d and %d share their vertex in part %d", takenBy[v], e+1, part+1)
			}
			takenBy[v] = e + 1
		}
	}
	return len(m.Edges), nil
}
