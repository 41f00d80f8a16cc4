package general

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestTheDoubleCoverGivesAMatchingThatIsMaximumWithoutOddCycles(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.SmallUndirected(t, 30)
		var across []graph.Edge
		for _, e := range g.Edges() {
			if (e.U+e.V)%2 == 1 {
				across = append(across, e)
			}
		}
		for i, g := range []*graph.Undirected{g, testkit.Must(graph.NewUndirected(g.NumVertices(), across))} {
			m, maximum := graph.NewMatching(g), graph.NewMatching(g)
			size := augmentOnTheDoubleCover(csr.Of(g.Adjacency()), m.Mate, work.NewMeter(context.Background()))
			testkit.Must(Blossom(context.Background(), g, maximum))
			if verified, err := verify.General(g, m); err != nil || verified != size || i == 1 && size != maximum.Size() {
				t.Fatalf("a matching of %d, with the error %v; the maximum is %d", size, err, maximum.Size())
			}
		}
	})
}
