package cliques

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func TestTheCliquesAreMaximalAndCoverEveryEdge(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.SmallUndirected(t, 14)
		lists := g.Adjacency()
		covered := map[graph.Edge]bool{}
		for clique := range Cover(lists, work.NewMeter(t.Context())) {
			for v := range int32(lists.Len()) {
				joinsAll := !slices.ContainsFunc(clique, func(w int32) bool { return w != v && !lists.Has(v, w) })
				if joinsAll != slices.Contains(clique, v) {
					t.Fatalf("%v is no maximal clique, as vertex %d shows", clique, v)
				}
			}
			for e := range Edges(clique) {
				covered[e] = true
			}
		}
		if len(covered) != g.NumEdges() {
			t.Fatalf("%d of %d edges are covered", len(covered), g.NumEdges())
		}
	})
}
