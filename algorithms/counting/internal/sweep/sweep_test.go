package sweep

import (
	"math"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/estimate"
)

func TestAnyGuessesGiveAnUnbiasedEstimate(t *testing.T) {
	for description, count := range map[string]float64{"grid width=6": 6728, "gnp n=12 p=1": 10395} {
		g, rng, meter := steptest.Generate[*graph.Undirected](t, description, 1), harness.NewRand(1, 1), work.NewMeter(t.Context())
		messages := make([]float64, 2*g.NumEdges())
		for i := range messages {
			messages[i] = 0.5 + rng.Float64()
		}
		plan := New(g.Adjacency(), messages, func(int) float64 { return 1 }, rng, meter)
		if all := math.Pow(10, plan.Sampler(1<<12, meter)(rng)); math.Abs(all/count-1) > 1e-9 {
			t.Errorf("%s: %v with room for all states, want %v", description, all, count)
		}
		samples, draw := make([]float64, 20000), plan.Sampler(4, meter)
		for i := range samples {
			samples[i] = draw(rng)
		}
		s := estimate.Summarize(samples)
		ratio, standardError := math.Pow(10, s.Log10)/count, s.RelativeStd/math.Sqrt(20000)
		if math.Abs(ratio-1) > 4*standardError || standardError > 0.02 {
			t.Errorf("%s: %.4f of the count with four states, and the standard error %.4f", description, ratio, standardError)
		}
	}
}
