package karpsipser

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

// wantGrowth checks that the work of just the given merges is quadratic in the size, and that of the others linear.
func wantGrowth(t *testing.T, description string, decide func(r *reducer, size int32), quadratic ...Merge) {
	t.Helper()
	for merge, name := range mergeNames {
		work := func(size int32) float64 {
			g := steptest.Generate[*graph.Bipartite](t, fmt.Sprintf(description, size), 0)
			r := newReducer(
				t.Context(),
				bipartiteView(g),
				joinMates(graph.NewBipartiteMatching(g)),
				Options{Rules: 2, Merge: Merge(merge), Cache: 2},
			)
			decide(r, size)
			return float64(r.meter.Total())
		}
		want := 1.0
		if slices.Contains(quadratic, Merge(merge)) {
			want = 2
		}
		if exponent := math.Log2(work(1000) / work(500)); math.Abs(exponent-want) > 0.25 {
			t.Errorf("%s on %s: the work grows with exponent %.2f, want %v", name, description, exponent, want)
		}
	}
}

func atRandom(r *reducer, _ int32) { r.run(harness.NewRand(1, 1)) }

func TestOnlyThePlainMergeIsQuadraticOnFigure21(t *testing.T) {
	wantGrowth(t, "hubs n=%d", atRandom, Plain)
}

// Theorems 2.2 and 2.3 assume that no random decision takes an edge of a hub. Half
// of the edges are a hub's, so it takes an adversary to reach their bound.
func TestFigure22IsQuadraticOnlyAgainstAnAdversary(t *testing.T) {
	const copies, description = 8, "hub-blocks copies=8 blocks=%d"
	wantGrowth(t, description, atRandom)
	wantGrowth(t, description, func(r *reducer, blocks int32) {
		for turn := range copies * blocks {
			row := turn%copies*(2*blocks+1) + 2*(turn/copies) + 1
			if r.reduce(); r.at[row].degree > 0 {
				r.scratch = r.links(row, r.scratch)
				r.match(row, r.scratch[len(r.scratch)-1])
			}
		}
	}, Plain, Cached, Components)
}
