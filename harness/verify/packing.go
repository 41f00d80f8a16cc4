package verify

import (
	"fmt"
	"math/big"

	"github.com/matchbench/matchbench/graph"
)

// Packing returns the weight of m, or an error if it is not a set of disjoint hyperedges of s.
// The weight is the exact sum, rounded once, so it does not depend on the order of the hyperedges.
func Packing(s *graph.SetSystem, m *graph.HyperMatching) (weight float64, err error) {
	const allDigits = 2200 // from the least float64 to beyond the greatest
	sum := new(big.Float).SetPrec(allDigits)
	takenBy := make([]int32, s.NumVertices()) // from 1
	for _, e := range m.Edges {
		if e < 0 || int(e) >= s.NumEdges() {
			return 0, fmt.Errorf("the packing has hyperedge %d, and the instance has %d", int(e)+1, s.NumEdges())
		}
		for _, v := range s.Pins(e) {
			if takenBy[v] != 0 {
				return 0, fmt.Errorf("hyperedges %d and %d share the vertex %s", takenBy[v], e+1, s.Names().Of(v))
			}
			takenBy[v] = e + 1
		}
		sum.Add(sum, big.NewFloat(s.Weight(e)))
	}
	weight, _ = sum.Float64()
	return weight, nil
}
