package counting

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func withWholes(pattern *graph.Bipartite, draw func() int64) *graph.WeightedBipartite {
	var weights graph.Weights
	for range pattern.NumEdges() {
		weights.Whole = append(weights.Whole, draw())
	}
	return testkit.Must(graph.NewWeightedBipartite(pattern, weights))
}

func withReals(pattern *graph.Bipartite, value func(graph.Edge) float64) *graph.WeightedBipartite {
	var weights graph.Weights
	for _, e := range pattern.Rows().Entries() {
		weights.Real = append(weights.Real, value(e))
	}
	return testkit.Must(graph.NewWeightedBipartite(pattern, weights))
}

// kindsOfWeights has values that cancel, vanish, fill a word, and span most of the range of a float64.
func kindsOfWeights(pattern *graph.Bipartite, rng *rand.Rand) []*graph.WeightedBipartite {
	return []*graph.WeightedBipartite{
		withWholes(pattern, func() int64 { return rng.Int64N(5) - 2 }),
		withWholes(pattern, func() int64 { return (int64(rng.Uint64()) | 1) >> rng.IntN(64) }),
		withReals(pattern, func(graph.Edge) float64 { return rng.NormFloat64() }),
		withReals(pattern, func(graph.Edge) float64 { return rng.NormFloat64() * math.Pow(10, 90-380*rng.Float64()) }),
	}
}

// The verifier computes the permanent of up to 12 rows again without rounding, and only then certifies the answer.
func TestWeightedMethodsAgreeWithBruteForce(t *testing.T) {
	lattice, _ := hexagon(1, 2, 2)
	for seed := range uint64(60) {
		rng := harness.NewRand(seed, 0)
		random := steptest.Generate[*graph.Bipartite](t, fmt.Sprintf("gnp n=%d p=%v", rng.IntN(10), 0.3+0.7*rng.Float64()), seed)
		grid := steptest.Generate[*graph.Bipartite](t, "grid width=4", 1).Shuffled(rng)
		for _, c := range []struct {
			pattern *graph.Bipartite
			step    string
		}{
			{random, "auto"}, {random, "exact method=contraction"}, {random, "exact method=glynn"},
			{grid, "exact method=pfaffian"}, {lattice, "exact method=pfaffian"},
		} {
			for kind, g := range kindsOfWeights(c.pattern, rng) {
				const wholeWords = 1 // Their column sums overflow, which rules out Glynn's formula.
				if kind == wholeWords && c.step == "exact method=glynn" {
					g = withWholes(c.pattern, func() int64 { return int64(rng.Uint64()) >> (6 + rng.IntN(58)) })
				}
				checked := count(t, g, seed, c.step)
				if !checked.Certified || g.Weights().IsWhole() && checked.Count.Exact == "" {
					t.Fatalf("seed %d, %s, kind %d: %+v is not certified", seed, c.step, kind, checked.Count)
				}
				if low, high := checked.Count.Low, checked.Count.High; low != nil && *high-*low > 1e-6 {
					t.Errorf("seed %d, %s, kind %d: the bound of %+v is loose", seed, c.step, kind, checked.Count)
				}
			}
		}
	}
}

func TestWeightedMethodsAgreeOnLargerMatrices(t *testing.T) {
	rng := harness.NewRand(1, 0)
	diamond, _ := aztecDiamond(6)
	for method, pattern := range map[string]*graph.Bipartite{
		"pfaffian": diamond, "glynn": steptest.Generate[*graph.Bipartite](t, "k-out n=17 k=3", 1),
	} {
		for _, g := range []*graph.WeightedBipartite{
			withWholes(pattern, func() int64 { return rng.Int64N(2e9) - 1e9 }),
			withReals(pattern, func(graph.Edge) float64 { return rng.NormFloat64() * 1e-40 }),
		} {
			a, b := count(t, g, 1, "exact method="+method).Count, count(t, g, 1, "exact method=contraction").Count
			if a.Exact != b.Exact || a.Exact == "" && (*a.Low > *b.High || *b.Low > *a.High || a.Value[:8] != b.Value[:8]) {
				t.Errorf("%s gives %+v, and contraction %+v", method, a, b)
			}
		}
	}
}

// The permanent of n×n tenths is n!/10^n, and no float64 is a tenth.
func TestTheBoundCoversTheRoundingOfTheEntries(t *testing.T) {
	const n = 14
	g := withReals(steptest.Generate[*graph.Bipartite](t, "gnp n=14 p=1", 1), func(graph.Edge) float64 { return 0.1 })
	want := new(big.Rat).SetFrac(new(big.Int).MulRange(1, n), big.NewInt(1e14))
	for _, step := range []string{"exact method=glynn", "exact method=contraction"} {
		c := count(t, g, 1, step).Count
		value, _ := new(big.Rat).SetString(c.Value)
		bound, _ := new(big.Rat).SetString(c.ErrorBound)
		if value.Abs(value.Sub(value, want)).Cmp(bound) > 0 || *c.High-*c.Low > 1e-9 {
			t.Errorf("%s: %s ± %s, want %s", step, c.Value, c.ErrorBound, want.FloatString(20))
		}
	}
}

func TestWeightedEstimatesAreUnbiased(t *testing.T) {
	rng := harness.NewRand(1, 0)
	for _, description := range []string{"gnp n=14 p=1", "k-out n=30 k=2", "grid width=10"} {
		pattern := steptest.Generate[*graph.Bipartite](t, description, 3)
		g := withReals(pattern, func(e graph.Edge) float64 { return math.Exp(rng.NormFloat64() + 4*float64(e.U-e.V)) })
		exact := *count(t, g, 1, "exact").Count.Log10
		for _, step := range []string{"resample accuracy=0.05", "belief"} {
			c := count(t, g, 1, step).Count
			if c.Low == nil || math.Abs(*c.Log10-exact) > *c.High-*c.Low {
				t.Errorf("%s on %s: %+v, want 10^%v", step, description, *c.Log10, exact)
			}
		}
	}
}

// The permanent of a matrix of rank one is n! times the product of its diagonal.
func TestALargeMatrixIsEstimatedUnlessAnEntryIsNegative(t *testing.T) {
	const n = 60
	pattern := steptest.Generate[*graph.Bipartite](t, "gnp n=60 p=1", 1)
	g := withReals(pattern, func(e graph.Edge) float64 { return float64(e.U+1) / float64(e.V+1) })
	logFactorial, _ := math.Lgamma(n + 1)
	c := count(t, g, 1, "auto accuracy=0.1").Count
	if want := logFactorial / math.Ln10; c.Low == nil || want < *c.Low || *c.High < want {
		t.Errorf("10^%v, want 10^%v", *c.Log10, want)
	}
	signed := withReals(pattern, func(e graph.Edge) float64 { return float64(e.U - e.V) })
	for _, step := range []string{"auto", "exact", "resample", "belief"} {
		_, err := weighted.Solve(t.Context(), signed, harness.Pipeline{{Name: step}}, 1, 1)
		if !errors.Is(err, harness.ErrUnsuitable) {
			t.Errorf("%s gives the error %v", step, err)
		}
		testkit.WantError(t, err, "negative entries")
	}
}

func BenchmarkWeighted(b *testing.B) {
	rng := harness.NewRand(1, 0)
	diamond, _ := aztecDiamond(30)
	dense := steptest.Generate[*graph.Bipartite](b, "gnp n=26 p=1", 1)
	digit := func() int64 { return (1 + rng.Int64N(9)) * (1 - 2*rng.Int64N(2)) }
	uniform := func(graph.Edge) float64 { return rng.Float64() }
	for _, c := range []struct {
		name string
		g    *graph.WeightedBipartite
	}{
		{"dense-26/digits", withWholes(dense, digit)},
		{"dense-26/reals", withReals(dense, uniform)},
		{"aztec-30/digits", withWholes(diamond, digit)},
		{"aztec-30/reals", withReals(diamond, uniform)},
		{"dense-200/reals", withReals(steptest.Generate[*graph.Bipartite](b, "gnp n=200 p=1", 1), uniform)},
	} {
		b.Run(c.name, func(b *testing.B) {
			var answer *harness.Count
			for b.Loop() {
				answer = count(b, c.g, 1, "auto").Count
			}
			if answer.Low != nil {
				b.ReportMetric(math.Log10((*answer.High-*answer.Low)/2*math.Ln10), "log10-relative-error")
			}
		})
	}
}
