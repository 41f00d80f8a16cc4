package estimate

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestSummaryOfHugeValues(t *testing.T) {
	s := Summarize([]float64{1000, 1000 + math.Log10(2), 1000 + math.Log10(3)})
	got := []float64{s.Log10, s.RelativeStd, s.Effective}
	for i, want := range []float64{1000 + math.Log10(2), 0.5, 36.0 / 14} {
		if math.Abs(got[i]-want) > 1e-6 {
			t.Errorf("statistic %d is %v, want %v", i, got[i], want)
		}
	}
}

func TestAHeavySampleIsWarnedOf(t *testing.T) {
	even := slices.Repeat([]float64{5}, 1000)
	if quiet, loud := Summarize(even).Warning(), Summarize(append(even, 8)).Warning(); quiet != "" || !strings.Contains(loud, "50%") {
		t.Errorf("the warnings are %q and %q", quiet, loud)
	}
}

// Each law has the mean 1.
func TestIntervalsHoldTheMeanOrAreNotGiven(t *testing.T) {
	const runs, samples = 500, 200
	rng := rand.New(rand.NewPCG(1, 1))
	logNormal := func(sigma float64) func() float64 {
		return func() float64 { return math.Exp(sigma*rng.NormFloat64() - sigma*sigma/2) }
	}
	for _, c := range []struct {
		name        string
		draw        func() float64
		isGiven     bool
		mostInWidth float64 // of the logarithms
	}{
		{"log-normal", logNormal(0.7), true, 0.12},
		{"exponential", rng.ExpFloat64, true, 0.15},
		{"rarely 0", func() float64 { return float64(min(rng.IntN(200), 1)) * 200 / 199 }, true, 0.02},
		{"heavy", logNormal(2.5), false, 0},
	} {
		given, held, widths := 0, 0, 0.0
		for range runs {
			log10s := make([]float64, samples)
			for i := range log10s {
				log10s[i] = math.Log10(c.draw())
			}
			s := Summarize(log10s)
			if !s.HasInterval() {
				continue
			}
			low, high := s.Interval()
			given++
			widths += high - low
			if low <= 0 && 0 <= high {
				held++
			}
		}
		if c.isGiven && given < runs*9/10 || !c.isGiven && given > 0 || held < given*93/100 || widths > c.mostInWidth*float64(given) {
			t.Errorf("%s: %d intervals of a mean width of %.3f in %d runs, and %d hold", c.name, given, widths/float64(given), runs, held)
		}
	}
}
