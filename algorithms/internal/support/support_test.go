package support_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// isUseful reports by brute force whether the vertices that are left have a perfect matching with the edge; with cycles, in
// their adjacency matrix.
func isUseful(g *graph.Undirected, s *support.Graph, e graph.Edge, cycles bool) bool {
	var edges []graph.Edge
	left := 0
	for v := range int32(g.NumVertices()) {
		left += min(int(s.Degree[v]), 1)
	}
	for _, f := range g.Adjacency().Entries() {
		if s.Degree[f.U] > 0 && s.Degree[f.V] > 0 && f.U != e.U && f.V != e.V && (cycles || f.U != e.V && f.V != e.U) {
			edges = append(edges, f)
		}
	}
	if n := g.NumVertices(); cycles {
		return testkit.BruteBipartite(testkit.Must(graph.NewBipartite(n, n, edges))) == left-1
	}
	return 2*testkit.BruteGeneral(testkit.Must(graph.NewUndirected(g.NumVertices(), edges))) == left-2
}

func TestTheFilterStaysExactAsPairsAreTaken(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		rng := testkit.Seeded(rt)
		level, rows := support.Level(rng.IntN(3)), 6+6*rng.IntN(2)
		var g *graph.Undirected
		var mate []int32
		for g == nil {
			if description := fmt.Sprintf("gnp n=%d degree=3", rows); rows == 6 {
				b := steptest.Generate[*graph.Bipartite](t, description, rng.Uint64())
				m := graph.NewBipartiteMatching(b)
				if testkit.Must(bipartite.Maximum(t.Context(), b, m, 1)); m.Size() == 6 {
					g, mate, _ = support.Join(b, m)
				}
			} else {
				u := steptest.Generate[*graph.Undirected](t, description, rng.Uint64())
				m := graph.NewMatching(u)
				if testkit.Must(general.Maximum(t.Context(), u, m, 1)); m.Size() == 6 {
					g, mate = u, m.Mate
				}
			}
		}
		meter := work.NewMeter(t.Context())
		for s := support.New(g, mate, rows, level, meter).Clone(meter); slices.Max(s.Degree) > 0; {
			var all []int32
			for entry, e := range g.Adjacency().Entries() {
				if s.Degree[e.U] == 0 || s.Degree[e.V] == 0 {
					continue
				}
				useful, kept := isUseful(g, s, e, false), s.To[entry] != support.Gone
				if slices.Contains(s.Choices(nil, e.U), int32(entry)) != useful || level == support.Edges && kept != useful ||
					level == support.Blocks && kept != isUseful(g, s, e, true) {
					rt.Fatalf("level %d: the edge %v is useful: %t, kept: %t", level, e, useful, kept)
				}
				if useful {
					all = append(all, int32(entry))
				}
			}
			s.Take(all[rng.IntN(len(all))])
		}
	})
}
