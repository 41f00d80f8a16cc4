package counting

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/counting/internal/sweep"
	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/estimate"
)

// Resample estimates the count, and returns the logarithms of its samples. It tries the sweep with resampling and [Belief], and draws
// from the one that needs less work for the goal. The trial's samples only fix how many more to draw (Stein 1945): to stop as soon as
// the samples look good would favour those that have missed a rare large value. Only if they turn out too few for an interval does it
// double them. If time runs out first, the number of samples depends on the machine. If the context ends, it returns its error with
// those that it has. If there was no time for a single sample, it returns one value, which is a rough approximation.
func (in *Instance) Resample(ctx context.Context, goal Goal, rng *rand.Rand) ([]float64, error) {
	answer, err := in.resample(ctx, goal, rng)
	return answer.Samples, err
}

func (in *Instance) resample(ctx context.Context, goal Goal, rng *rand.Rand) (graph.WeightedCount, error) {
	if in.hasNegativeWeight() {
		return graph.WeightedCount{}, errNegative
	}
	soft, cancel := goal.within(ctx)
	defer cancel()
	s := in.newSchedule(ctx)
	s.open = slices.Concat(s.filtered.Components()...)
	return in.estimateOpen(soft, s, goal, rng), ctx.Err()
}

var errNegative = fmt.Errorf("%w: a matrix with negative entries cannot be estimated, so use exact", harness.ErrUnsuitable)

// estimateOpen multiplies the factors of a schedule by estimates of the blocks that it has given up.
func (in *Instance) estimateOpen(ctx context.Context, s *schedule, goal Goal, rng *rand.Rand) (answer graph.WeightedCount) {
	slices.Sort(s.open)
	answer.Samples, answer.Rough = in.part(s.filtered, s.open).estimate(ctx, goal, rng)
	floats.AddConst(product(s.factors).log10(), answer.Samples)
	return answer
}

// estimate is for a filtered graph, and goes on until the goal is met or the context's deadline has come.
// If no sample is finished by then, it returns the Bethe approximation as a rough one.
func (in *Instance) estimate(ctx context.Context, goal Goal, rng *rand.Rand) (samples []float64, isRough bool) {
	const tolerance = 0.02
	goal.Accuracy = cmp.Or(goal.Accuracy, 0.02)
	pilot, cancel := context.WithTimeout(ctx, timeLeft(ctx)/4)
	defer cancel()
	weights := in.guides(pilot)
	guesses := newMessages(in.filtered(pilot, support.Forced), weights, sweepCorrection, tolerance, work.NewMeter(pilot))
	approximation := guesses.bethe() // now, since there may be no time for it at the end
	belief := in.sequential(pilot, Belief, Sampling{Tolerance: tolerance}, weights)
	best := try(pilot, belief, leastSamples, goal, rng)
	if !weights.isClamped && !best.isCheap(goal) {
		best = in.trySweeps(pilot, guesses, best, goal, rng)
	}
	samples, _ = draw(ctx, best.sampler, int(min(best.needed, mostSamples)), goal.Threads, rng)
	if len(samples) < len(best.samples) {
		samples = append(samples, best.samples...)
	}
	if len(samples) == 0 {
		return []float64{approximation}, true
	}
	for ctx.Err() == nil && 2*len(samples) <= mostSamples && !estimate.Summarize(samples).HasInterval() {
		more, _ := draw(ctx, best.sampler, len(samples), goal.Threads, rng)
		samples = append(samples, more...)
	}
	return samples, false
}

// sweepCorrection is lower than that of Belief, since the sweep's guesses are never brought up to date.
const sweepCorrection = 0.8

// trySweeps returns the best of the given trial and those of sweeps with more and more states.
//
// Bad guesses can make a sweep drop the same heavy states nearly every time. Its samples then agree, and are all too small.
// So no trial is used whose samples lie clearly below those of another.
func (in *Instance) trySweeps(ctx context.Context, guesses *messages, best trial, goal Goal, rng *rand.Rand) trial {
	const (
		firstStates, mostStates, moreEach = 256, 1 << 20, 4
		samplesEach, lightTails           = 12, 0.2
	)
	plan := sweep.New(in.g.Adjacency(), guesses.in, guesses.guides.at, rng, work.NewMeter(ctx))
	if plan == nil {
		return best
	}
	atLeast := best.low
	for states := firstStates; states <= mostStates; states *= moreEach {
		t := try(ctx, sweepSampler(plan, states, guesses.guides), samplesEach, goal, rng)
		atLeast = max(atLeast, t.low)
		isSound := t.high >= atLeast
		if isSound && (best.high < atLeast || t.isBetterThan(best)) {
			best = t
		}
		isTooDear := moreEach*fewestNeeded(goal)*t.cost > 2*best.needed*best.cost
		if isSound && t.spread < lightTails || isTooDear || moreEach*t.took > timeLeft(ctx) {
			break
		}
	}
	return best
}

func sweepSampler(plan *sweep.Plan, states int, weights guides) sampler {
	return func(meter *work.Meter) func(*rand.Rand) float64 {
		one := plan.Sampler(states, meter)
		return func(rng *rand.Rand) float64 { return one(rng) + weights.log10 }
	}
}
