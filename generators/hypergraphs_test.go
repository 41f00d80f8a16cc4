package generators_test

import (
	"slices"
	"testing"

	"github.com/matchbench/matchbench/graph"
)

var hypergraph = generate[*graph.Hypergraph]

func TestHypergraphsHaveTheirSizes(t *testing.T) {
	for description, want := range map[string]struct{ edges, leastDegree int }{
		"sparse n=5 d=3 degree=25":                  {125, 25},
		"sparse n=1000 d=6 degree=2.5":              {2500, 0},
		"sparse n=1000 d=6 degree=0 planted=true":   {1000, 1},
		"sparse n=1000 d=6 degree=0.5 planted=true": {1500, 1},
		"k-out n=3 d=3 k=9":                         {27, 9},
		"family-i n=10 d=4":                         {55 + 2, 2},
		"family-j n=4 t=1":                          {4 * (4 + 4 + 2), 4},
	} {
		h := hypergraph(t, description, 1)
		least := int32(h.NumEdges())
		for v := range int32(h.NumVertices()) {
			least = min(least, h.Incidence().Degree(v))
		}
		if h.NumEdges() != want.edges || int(least) != want.leastDegree {
			t.Errorf("%s: %d hyperedges and the least degree %d, want %+v", description, h.NumEdges(), least, want)
		}
	}
}

func TestEachVertexOfAKOutHypergraphPicksK(t *testing.T) {
	h := hypergraph(t, "k-out n=500 d=6 k=3", 1)
	for v := range int32(h.NumVertices()) {
		if h.Incidence().Degree(v) < 3 || h.NumEdges() != 500*6*3 {
			t.Fatalf("vertex %d has %d of %d hyperedges", v, h.Incidence().Degree(v), h.NumEdges())
		}
	}
}

func TestAPlantedMatchingIsInNoOrder(t *testing.T) {
	h := hypergraph(t, "sparse n=100 d=3 degree=0 planted=true", 1)
	for part := 1; part < h.Parts(); part++ {
		var order []int32
		for edge := range slices.Chunk(h.AllPins(), h.Parts()) {
			order = append(order, edge[part])
		}
		if slices.IsSorted(order) {
			t.Errorf("part %d follows the first", part+1)
		}
	}
}
