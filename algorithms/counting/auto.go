package counting

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/matchbench/matchbench/algorithms/counting/internal/sweep"
	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/internal/estimate"
)

// A Goal says when an estimate is good enough.
type Goal struct {
	// Accuracy is the half-width of the 95% interval, relative to the count. Zero means 0.02.
	Accuracy float64
	// Time is the most to spend. A context's deadline shortens it, so as to end in time. Zero means a minute.
	Time    time.Duration
	Threads int
}

// Best counts exactly the blocks for which that is cheap, and estimates the rest. One of its results is nil.
func (in *Instance) Best(ctx context.Context, goal Goal, rng *rand.Rand) (exact *big.Int, samples []float64, err error) {
	const cheapStates = 1e7
	soft, cancel := goal.within(ctx)
	defer cancel()
	count, rest, err := in.countBlocks(ctx, Cheapest, Effort{timeLeft(soft).Seconds() / 2, cheapStates, goal.Threads}, rng)
	if err != nil || rest == nil {
		return count, nil, err
	}
	samples, err = rest.estimate(ctx, soft, goal, rng)
	floats.AddConst(estimate.Log10(count), samples)
	return nil, samples, err
}

// Resample is our estimator. It tries the sweep with resampling and [Belief], and draws from the one that needs
// less work for the goal. The trial's samples only fix how many more to draw (Stein 1945): to stop as soon
// as the samples look good would favour those that have missed a rare large value. If time runs out first,
// the number of samples depends on the machine. If the context ends, it returns its error with those that it has.
func (in *Instance) Resample(ctx context.Context, goal Goal, rng *rand.Rand) ([]float64, error) {
	soft, cancel := goal.within(ctx)
	defer cancel()
	filtered := in.filtered(ctx, support.Blocks)
	vertices := slices.Concat(filtered.Components()...)
	slices.Sort(vertices)
	return subInstance(filtered, vertices).estimate(ctx, soft, goal, rng)
}

// within returns a context that ends when the time is up, and well before ctx does.
func (g Goal) within(ctx context.Context) (context.Context, context.CancelFunc) {
	g.Time = cmp.Or(g.Time, time.Minute)
	if _, ok := ctx.Deadline(); ok {
		g.Time = min(g.Time, timeLeft(ctx)/20*19)
	}
	return context.WithTimeout(ctx, g.Time)
}

func timeLeft(ctx context.Context) time.Duration {
	deadline, _ := ctx.Deadline()
	return time.Until(deadline)
}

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
	needed float64 // samples, for the goal
	cost   float64 // work, for one
	took   time.Duration
}

func try(ctx context.Context, s sampler, count int, goal Goal, rng *rand.Rand) trial {
	began := time.Now()
	samples, units := draw(ctx, s, count, goal.Threads, rng)
	t := trial{s, samples, stat.StdDev(samples, nil) * math.Ln10, math.Inf(1), float64(units+1) / float64(count), time.Since(began)}
	if math.IsNaN(t.spread) || len(samples) < count { // An estimate was 0, or there was no time.
		t.spread = math.Inf(1)
	}
	t.needed = max(math.Expm1(t.spread*t.spread)*4/(goal.Accuracy*goal.Accuracy), leastSamples) // if they are log-normal
	return t
}

// estimate is for a filtered graph. It goes past the end of soft only to have two samples.
func (in *Instance) estimate(ctx, soft context.Context, goal Goal, rng *rand.Rand) ([]float64, error) {
	const (
		tolerance              = 0.02
		firstStates, moreEach  = 256, 4
		mostStates, lightTails = 1 << 20, 0.2
	)
	goal.Accuracy = cmp.Or(goal.Accuracy, 0.02)
	pilot, cancel := context.WithTimeout(soft, timeLeft(soft)/4)
	defer cancel()
	belief := in.sequential(ctx, Belief, Sampling{Tolerance: tolerance})
	best := try(pilot, belief, leastSamples, goal, rng)
	meter := work.NewMeter(pilot)
	guesses := newMessages(in.filtered(pilot, support.Forced), sweepCorrection, tolerance, meter)
	plan := sweep.New(in.g.Adjacency(), guesses.in, rng, meter)
	for states := firstStates; plan != nil && states <= mostStates && best.needed > leastSamples; states *= moreEach {
		t := try(pilot, func(meter *work.Meter) func(*rand.Rand) float64 { return plan.Sampler(states, meter) }, 12, goal, rng)
		// Light tails make the interval sound, and are worth some work: more states cost about as much as more samples.
		if t.needed*t.cost < 2*best.needed*best.cost || t.spread < best.spread && math.IsInf(best.needed, 0) {
			best = t
		}
		if t.spread < lightTails || moreEach*t.took > timeLeft(pilot) || leastSamples*moreEach*t.cost > best.needed*best.cost {
			break
		}
	}
	samples, _ := draw(soft, best.sampler, int(min(best.needed, mostSamples)), goal.Threads, rng)
	if len(samples) < len(best.samples) {
		samples = append(samples, best.samples...)
	}
	if len(samples) < 2 {
		more, _ := draw(ctx, belief, 2, goal.Threads, rng)
		samples = append(samples, more...)
	}
	return samples, ctx.Err()
}

// sweepCorrection is lower than that of Belief, since the sweep's guesses are never brought up to date.
const sweepCorrection = 0.8
