package counting

import (
	"context"
	"math"
	"math/rand/v2"
	"time"

	"gonum.org/v1/gonum/stat"

	"github.com/matchbench/matchbench/internal/estimate"
)

const (
	leastSamples = 32
	mostSamples  = 1 << 22
)

// A trial is what a few samples tell about a sampler.
type trial struct {
	sampler sampler
	samples []float64
	// spread is the standard deviation of the natural logarithms. Unlike that of the estimates, a few samples show it.
	spread float64
	// The logarithm of the count is very likely above low, since no unbiased estimate is often far too large.
	// It is below high if the sampler is as good as it seems.
	low, high float64
	needed    float64 // samples, for the goal
	cost      float64 // work, for one
	took      time.Duration
}

func try(ctx context.Context, s sampler, count int, goal Goal, rng *rand.Rand) trial {
	const standardErrors, rounding = 4, 1e-6
	began := time.Now()
	samples, units := draw(ctx, s, count, goal.Threads, rng)
	t := trial{sampler: s, samples: samples, cost: float64(units+1) / float64(count), took: time.Since(began)}
	mean, std := stat.MeanStdDev(samples, nil)
	if math.IsNaN(std) || len(samples) < count { // An estimate was 0, or there was no time.
		t.spread, t.needed, t.low, t.high = math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(1)
		return t
	}
	t.spread = std * math.Ln10
	// If the estimates are log-normal, their mean is above the mean of their logarithms by half the variance of those.
	reach := standardErrors*std/math.Sqrt(float64(count)) + rounding
	t.low, t.high = mean-reach, mean+reach+t.spread*t.spread/math.Ln10
	t.needed = max(estimate.Needed(math.Sqrt(math.Expm1(t.spread*t.spread)), goal.Accuracy), leastSamples)
	return t
}

// fewestNeeded is what the goal takes even of samples that all agree.
func fewestNeeded(goal Goal) float64 { return max(estimate.Needed(0, goal.Accuracy), leastSamples) }

// isCheap reports whether no sampler could do with far fewer samples.
func (t trial) isCheap(goal Goal) bool { return t.needed < 1.1*fewestNeeded(goal) }

// isBetterThan compares a trial with an earlier one. Its lighter tails make the interval sound, and are worth twice the work.
func (t trial) isBetterThan(earlier trial) bool {
	return t.needed*t.cost < 2*earlier.needed*earlier.cost || t.spread < earlier.spread && math.IsInf(earlier.needed, 0)
}
