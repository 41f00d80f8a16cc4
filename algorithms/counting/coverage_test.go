package counting

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func withoutCount(g *graph.Bipartite, _ *big.Int) *graph.Bipartite { return g }

func logNormal(pattern *graph.Bipartite, sigma float64, rng *rand.Rand) *graph.WeightedBipartite {
	return withReals(pattern, func(graph.Edge) float64 { return math.Exp(sigma * rng.NormFloat64()) })
}

// weakPairs has blocks of two rows, with 1 on the diagonal and a weaker value off it, and tiny values everywhere else.
// Belief propagation gives the weak entries a share far below their true one.
func weakPairs(pairs int, weak float64) *graph.WeightedBipartite {
	var edges []graph.Edge
	for i := range int32(4 * pairs * pairs) {
		edges = append(edges, graph.Edge{U: i / int32(2*pairs), V: i % int32(2*pairs)})
	}
	return withReals(testkit.Must(graph.NewBipartite(2*pairs, 2*pairs, edges)), func(e graph.Edge) float64 {
		switch e.U ^ e.V {
		case 0:
			return 1
		case 1:
			return weak
		}
		return 1e-3
	})
}

// coverage counts the runs of a step, those that give an interval, and those whose interval holds the count.
type coverage struct{ runs, given, held int }

func (c *coverage) add(estimate *harness.Count, log10 float64) {
	c.runs++
	if estimate.Low == nil {
		return
	}
	c.given++
	if *estimate.Low <= log10 && log10 <= *estimate.High {
		c.held++
	}
}

// BenchmarkCoverage makes one run for each seed. Give it a number of them, as in -benchtime 100x.
func BenchmarkCoverage(b *testing.B) {
	rng := harness.NewRand(1, 0)
	for _, c := range []struct {
		name     string
		instance harness.Instance
	}{
		{"coupled/two-blocks", withoutCount(twoBlocks(40))},
		{"coupled/ring-of-8", ringOfBlocks(6, 8, 2, rng)},
		{"coupled/ring-of-3", ringOfBlocks(60, 3, 2, rng)},
		{"lattice/aztec", withoutCount(aztecDiamond(10))},
		{"lattice/hexagon", withoutCount(hexagon(7, 7, 7))},
		{"weighted/dense", logNormal(steptest.Generate[*graph.Bipartite](b, "gnp n=18 p=1", 1), 4, rng)},
		{"weighted/pairs", weakPairs(9, 0.2)},
		{"weighted/ring", logNormal(ringOfBlocks(20, 3, 1, rng), 1, rng)},
		// The rule for intervals was chosen without these.
		{"other/delaunay", steptest.Generate[*graph.Undirected](b, "delaunay n=200", 1)},
		{"other/dual-mesh", steptest.Generate[*graph.Bipartite](b, "dual-mesh n=60", 3)},
		{"other/geometric", steptest.Generate[*graph.Undirected](b, "geometric n=100 degree=9", 1)},
		{"other/k-out", steptest.Generate[*graph.Bipartite](b, "k-out n=60 k=2", 1)},
	} {
		b.Run(c.name, func(b *testing.B) { measureCoverage(b, c.instance) })
	}
}

func measureCoverage(b *testing.B, instance harness.Instance) {
	b.Helper()
	exact := *count(b, instance, 1, "exact").Count.Log10
	steps := []string{"resample accuracy=0.05", "est-scaling samples=200"}
	if _, isWeighted := instance.(*graph.WeightedBipartite); isWeighted {
		steps = steps[:1]
	}
	for _, step := range steps {
		b.Run(steptest.Call(step).Name, func(b *testing.B) {
			var seen coverage
			for b.Loop() {
				seen.add(count(b, instance, uint64(seen.runs), step).Count, exact)
			}
			b.ReportMetric(float64(seen.given), "given")
			b.ReportMetric(float64(seen.held), "held")
		})
	}
}
