package induced

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

var models = []string{
	"vc2011", "cv2013", "mwim", "mwim relax=true", "benders", "benders tree=re-solve", "benders inequality='4.2' random-theta=true",
	"benders t=multiple inequality='4.3'", "benders t=multiple tree=re-solve",
}

// withWeights gives each edge a drawn weight, and each vertex too if asked.
func withWeights(g *graph.Undirected, onVertices bool, draw func() float64) *graph.Undirected {
	lists := g.Adjacency()
	edges := make([]float64, 2*g.NumEdges())
	for _, e := range g.Edges() {
		w := draw()
		edges[lists.Entry(e.U, e.V)], edges[lists.Entry(e.V, e.U)] = w, w
	}
	var vertices []float64
	for v := 0; onVertices && v < g.NumVertices(); v++ {
		vertices = append(vertices, draw())
	}
	return testkit.Must(g.WithWeights(vertices, edges))
}

func valueAndBound(t *rapid.T, g *graph.Undirected, model string) (value, bound float64) {
	answer, err := weighted.Solve(t.Context(), g, harness.Pipeline{steptest.Call(model)}, 1, 1)
	if err != nil {
		t.Fatalf("%s: %v", model, err)
	}
	return testkit.Must(answer.Check()).Objective, *answer.Bound
}

func TestNoBoundIsFalseAtAnyMagnitude(t *testing.T) {
	testkit.Require(t, weighted.Available(harness.Pipeline{{Name: "vc2011"}}))
	for name, family := range map[string]struct {
		weight func(rng *rand.Rand, power float64) float64
		// fewDigits says that the tolerances leave no doubt, so that the optimum must be proved.
		fewDigits bool
	}{
		"three digits": {func(rng *rand.Rand, power float64) float64 { return float64(rng.IntN(1000)) * power * power }, true},
		"near ties":    {func(rng *rand.Rand, power float64) float64 { return max(power, 1/power) + float64(rng.IntN(20)) }, false},
		"whole":        {func(rng *rand.Rand, power float64) float64 { return math.Ceil(rng.Float64() * max(power, 1/power)) }, false},
		"real":         {func(rng *rand.Rand, power float64) float64 { return rng.Float64() * power }, false},
		"spread":       {func(rng *rand.Rand, power float64) float64 { return math.Pow(power, 2*rng.Float64()-1) }, false},
	} {
		t.Run(name, func(t *testing.T) {
			outer := t
			rapid.Check(t, func(t *rapid.T) {
				seed := rapid.Uint64().Draw(t, "seed")
				rng := harness.NewRand(seed, 1)
				power := math.Pow10(rng.IntN(25) - 12)
				g := generate(outer, fmt.Sprintf("gnp n=%d p=0.3", 6+rng.IntN(9)), seed)
				g = withWeights(g, rng.IntN(3) == 0, func() float64 { return family.weight(rng, power) })
				model := models[rng.IntN(len(models))]
				want := testkit.BruteInduced(g)
				value, bound := valueAndBound(t, g, model)
				if bound < want*(1-1e-13) || family.fewDigits && bound != value {
					t.Fatalf("%s at %g: the value is %v and the bound %v; the optimum is %v", model, power, value, bound, want)
				}
			})
		})
	}
}
