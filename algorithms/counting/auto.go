package counting

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"time"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

// A Goal says when an estimate is good enough.
type Goal struct {
	// Accuracy is the half-width of the 95% interval, relative to the count. Zero means 0.02.
	Accuracy float64
	// Time is the most to spend. A context's deadline shortens it, so as to end in time. Zero means a minute.
	Time    time.Duration
	Threads int
}

// Best counts exactly if that is predicted to take at most half the time. Otherwise it counts the cheapest blocks, and estimates
// the rest as [Instance.Resample] does. Just one of its two results is nil, even if the context ends and it returns that error.
func (in *Instance) Best(ctx context.Context, goal Goal, rng *rand.Rand) (exact *big.Int, samples []float64, err error) {
	answer, err := in.best(ctx, goal, rng)
	return answer.Exact, answer.Samples, err
}

const cheapStates = 1e7

func (in *Instance) best(ctx context.Context, goal Goal, rng *rand.Rand) (graph.WeightedCount, error) {
	soft, cancel := goal.within(ctx)
	defer cancel()
	if in.hasNegativeWeight() {
		answer, err := in.exact(soft, Cheapest, Effort{timeLeft(soft).Seconds(), cheapStates, goal.Threads}, rng)
		if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
			err = fmt.Errorf("%w: the time ran out: %s", harness.ErrUnsuitable, remedyWithNegatives)
		}
		return answer, err
	}
	s := in.countWhatIsCheap(soft, goal.Threads, rng)
	if len(s.open) == 0 {
		return product(s.factors).answer(), nil
	}
	return in.estimateOpen(soft, s, goal, rng), ctx.Err()
}

// countWhatIsCheap leaves a quarter of the time until the deadline to the estimator, even if the predictions are wrong.
// Once a block is known to need an estimate, the others are worth only a little time.
func (in *Instance) countWhatIsCheap(ctx context.Context, threads int, rng *rand.Rand) *schedule {
	all := timeLeft(ctx)
	ctx, cancel := context.WithTimeout(ctx, all/4*3)
	defer cancel()
	s := in.schedule(ctx, Cheapest, Effort{all.Seconds() / 2, cheapStates, threads}, rng)
	budget := math.Inf(1)
	if len(s.open) > 0 {
		budget = all.Seconds() / 8 * second
	}
	s.countPlanned(ctx, budget, threads)
	return s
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
