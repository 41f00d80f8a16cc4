package elimination

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

var methods = map[string]func(graph.Adjacency, int, *rand.Rand, *work.Meter) []int32{
	"LeastDegree": LeastDegree, "LeastFill": LeastFill, "Sweep": Sweep,
}

// withHubs returns a path whose vertices are each joined to two of some further ones.
func withHubs(length, hubs int32) *graph.Undirected {
	var edges []graph.Edge
	for v := range length {
		edges = append(
			edges,
			graph.Edge{U: v, V: max(v-1, 0)},
			graph.Edge{U: v, V: length + v%hubs},
			graph.Edge{U: v, V: length + v/7%hubs},
		)
	}
	return testkit.Must(graph.NewUndirected(int(length+hubs), edges))
}

func TestTheSeparatorsAreThoseOfEliminatingByHand(t *testing.T) {
	graphs := []*graph.Undirected{withHubs(700, 4), withHubs(540, 4)}
	for _, description := range []string{"gnp n=60 p=0.03", "gnp n=40 p=0.2", "grid width=9", "delaunay n=100"} {
		graphs = append(graphs, steptest.Generate[*graph.Undirected](t, description, 1))
	}
	for i, g := range graphs {
		for name, method := range methods {
			order := method(g.Adjacency(), 1000, harness.NewRand(1, 1), work.NewMeter(t.Context()))
			if len(slices.Compact(slices.Sorted(slices.Values(order)))) != g.NumVertices() {
				t.Fatalf("graph %d: %s gives %v", i, name, order)
			}
			tree := NewTree(g.Adjacency(), order)
			joined := make([]map[int32]bool, g.NumVertices())
			for v := range joined {
				joined[v] = map[int32]bool{}
			}
			for _, e := range g.Adjacency().Entries() {
				joined[e.U][e.V] = true
			}
			for k, v := range order {
				want := slices.Sorted(maps.Keys(joined[v]))
				if got := slices.Sorted(slices.Values(tree.Separator(v))); !slices.Equal(got, want) {
					t.Fatalf("graph %d, %s: the separator of %d is %v, want %v", i, name, v, got, want)
				}
				if name == "LeastDegree" && slices.ContainsFunc(order[k:], func(w int32) bool { return len(joined[w]) < len(want) }) {
					t.Fatalf("graph %d: %d does not have the least degree", i, v)
				}
				for _, u := range want {
					maps.Copy(joined[u], joined[v])
					delete(joined[u], u)
					delete(joined[u], v)
				}
			}
		}
	}
}

func TestNarrowGraphsGetTheirTreewidthAndNoLess(t *testing.T) {
	for description, width := range map[string]int{"grid width=300 height=1": 1, "grid width=300 height=2": 2, "gnp n=9 p=1": 8} {
		lists := steptest.Generate[*graph.Undirected](t, description, 1).Shuffled(harness.NewRand(1, 0)).Adjacency()
		for name, method := range methods {
			rng, meter := harness.NewRand(1, 1), work.NewMeter(t.Context())
			if got := NewTree(lists, method(lists, 20, rng, meter)).Width; got != width {
				t.Errorf("%s, %s: the width is %d, want %d", description, name, got, width)
			}
			if method(lists, width-1, rng, meter) != nil {
				t.Errorf("%s: %s gives an order that is narrower than the treewidth", description, name)
			}
		}
	}
}

func TestHubsTakeLinearWork(t *testing.T) {
	const length = 20000
	meter := work.NewMeter(t.Context())
	if order := LeastFill(withHubs(length, 3).Adjacency(), 20, harness.NewRand(1, 1), meter); order == nil || meter.Total() > 1000*length {
		t.Errorf("%d vertices are ordered with %d units of work", len(order), meter.Total())
	}
}
