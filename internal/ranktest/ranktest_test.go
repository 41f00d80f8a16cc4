package ranktest

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// The p-values are those of scipy.stats.wilcoxon in SciPy 1.18.1, with its defaults.
// The differences are (7i² + 3i) mod modulus − shift, for i from 1 to pairs.
func TestWilcoxonAgreesWithSciPy(t *testing.T) {
	for _, c := range []struct {
		name                  string
		pairs, modulus, shift int
		want                  Outcome
	}{
		{"few pairs", 6, 101, 10, Outcome{0.0625, true}},
		{"exact with ties and zeros", 12, 11, 3, Outcome{0.25390625, true}},
		{"the most that are exact with ties", 13, 7, 2, Outcome{0.0595703125, true}},
		{"one more with ties", 14, 7, 2, Outcome{0.09661420844785218, true}},
		{"exact without ties", 30, 10007, 1500, Outcome{0.1459994912147522, true}},
		{"the most that are exact", 50, 100003, 4000, Outcome{0.052989788310034314, true}},
		{"one more", 51, 100003, 4000, Outcome{0.03414090869156308, true}},
		{"many ties and zeros", 40, 13, 4, Outcome{0.0006267955426401089, true}},
		{"many pairs", 400, 1009, 450, Outcome{0.0046915941823875455, true}},
		{"far in the tail", 400, 23, 13, Outcome{4.8477422555969395e-15, false}},
	} {
		var differences []float64
		for i := 1; i <= c.pairs; i++ {
			differences = append(differences, float64((7*i*i+3*i)%c.modulus-c.shift))
		}
		got := Wilcoxon(differences)
		if math.Abs(got.P/c.want.P-1) > 1e-9 || got.Positive != c.want.Positive {
			t.Errorf("%s: %+v, want %+v", c.name, got, c.want)
		}
	}
	if got := Wilcoxon([]float64{0, 0, 0}); got.P != 1 {
		t.Errorf("pairs that all tie have p = %v", got.P)
	}
}

func TestHolmMultipliesByTheTestsLeftAndKeepsTheOrder(t *testing.T) {
	got := Holm([]float64{0.04, 0.01, 0.9, 0.035, 0.005})
	want := []float64{3 * 0.035, 4 * 0.01, 0.9, 3 * 0.035, 5 * 0.005}
	if !floats.EqualApprox(got, want, 1e-15) {
		t.Errorf("%v, want %v", got, want)
	}
}
