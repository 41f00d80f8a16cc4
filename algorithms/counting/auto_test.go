package counting

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
	"github.com/matchbench/matchbench/internal/estimate"
	"github.com/matchbench/matchbench/internal/testkit"
)

// The Bethe approximation of a permanent is within a factor of √2 for each row.
func TestAutoAnswersWithoutAnyTime(t *testing.T) {
	g, want := aztecDiamond(12)
	in, witness, _ := OfMatrix(t.Context(), g)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	answer, err := in.best(ended, Goal{}, harness.NewRand(1, 1))
	if !errors.Is(err, context.Canceled) || !answer.Rough {
		t.Fatalf("%+v, with the error %v", answer, err)
	}
	if gap := math.Abs(answer.Samples[0] - estimate.Log10(want)); gap > float64(in.rows)*math.Log10(math.Sqrt2) {
		t.Errorf("the approximation is off by %.1f orders", gap)
	}
	checked := testkit.Must(problem.Permanent.Check(g, plain(answer, witness)))
	if checked.Count.Low != nil || !strings.Contains(checked.Warning, "only an approximation") {
		t.Errorf("it is checked as %+v", checked)
	}
}

func TestABlockThatRunsOutOfTimeIsLeftToTheEstimator(t *testing.T) {
	g, want := hexagon(6, 6, 6)
	in, _, _ := OfMatrix(t.Context(), g)
	rng := harness.NewRand(1, 1)
	s := in.schedule(t.Context(), Cheapest, Effort{10, 1e6, 1}, rng)
	s.countPlanned(testkit.EndsAfter(1), math.Inf(1), 1)
	if len(s.open) != g.NumVertices() {
		t.Fatalf("%d of %d vertices are open", len(s.open), g.NumVertices())
	}
	soft, cancel := Goal{}.within(t.Context())
	defer cancel()
	got := estimate.Summarize(in.estimateOpen(soft, s, Goal{Accuracy: 0.1}, rng).Samples).Log10
	if math.Abs(got-estimate.Log10(want)) > 0.08 {
		t.Errorf("10^%v, want 10^%v", got, estimate.Log10(want))
	}
}

// Nearly all samples of these blocks are equal, and one in twenty is a little smaller.
func TestIntervalsAllowForRareSamples(t *testing.T) {
	const runs = 20
	g, want := twoBlocks(40)
	var seen coverage
	for seed := range uint64(runs) {
		seen.add(count(t, g, seed, "belief samples=12").Count, estimate.Log10(want))
	}
	if seen.held != runs {
		t.Errorf("%+v", seen)
	}
}

func TestNoIntervalIsGivenWhenAFewSamplesCarryTheMean(t *testing.T) {
	g, _ := aztecDiamond(20)
	for _, step := range []string{"rasmussen samples=100", "greedy samples=100"} {
		checked := count(t, g, 1, step)
		if checked.Count.Log10 == nil || checked.Count.Low != nil || checked.Count.High != nil || checked.Warning == "" {
			t.Errorf("%s: %+v, with the warning %q", step, checked.Count, checked.Warning)
		}
	}
}

func TestASweepThatLiesBelowAnotherTrialIsNotUsed(t *testing.T) {
	in, _, _ := OfMatrix(t.Context(), steptest.Generate[*graph.Bipartite](t, "grid width=6", 1))
	soft, cancel := Goal{}.within(t.Context())
	defer cancel()
	guesses := newMessages(in.filtered(soft, support.Forced), guides{}, sweepCorrection, 0.02, work.NewMeter(soft))
	for low, isKept := range map[float64]bool{math.Log10(6000): false, math.Log10(7000): true} { // The count is 6728.
		earlier := trial{samples: []float64{low}, spread: 1, low: low, high: low + 1, needed: 1e4, cost: 1e4}
		chosen := in.trySweeps(soft, guesses, earlier, Goal{Accuracy: 0.02}, harness.NewRand(1, 1))
		if slices.Equal(chosen.samples, earlier.samples) != isKept {
			t.Errorf("beside a trial that is above 10^%.2f, the chosen one has the samples %v", low, chosen.samples)
		}
	}
}
