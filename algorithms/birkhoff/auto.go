package birkhoff

import (
	"context"
	"math"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/graph"
)

// A taste scores the entries that a permutation may take, by their size x over the coefficient.
//
// It likes large entries, since a matrix with even entries has a wide bottleneck. And it dislikes
// leaving a remainder that is too small for the next permutations and too large to neglect.
type taste struct {
	fit, small float64 // how much a remainder counts, and the size at which it counts half
	step       float64 // of the auction
}

func (t taste) score(x float64) float64 {
	return x + t.fit*(x/(x+t.small)-(x-1)/(x-1+t.small))
}

// tastes has the most promising first. Which one is best on a matrix is much a matter of chance.
var tastes = []taste{
	{3, 0.1, 0.5}, {10, 0.1, 0.5}, {3, 0.03, 0.5}, {30, 0.1, 2}, {10, 0.3, 1},
	{100, 3, 2}, {5, 0.05, 1}, {10, 0.03, 1}, {5, 0.2, 1}, {20, 0.2, 2},
}

// follow takes the bottleneck as the coefficient, with the permutation that is nearly best to the taste.
func (r *residual) follow(t taste) {
	for width := int64(math.MaxInt64); r.unfinished(); r.take(width) {
		width = r.bottleneck(width)
		if width == 0 || !r.bid(r.weigh(width, func(value int64) float64 { return t.score(float64(value) / float64(width)) }), t.step) {
			return
		}
	}
}

// Best returns the best decomposition of several methods: [Instance.GreedyByMending], which always runs to its end,
// one that looks for the terms of a sum of few permutations, and Greedy with preferences of ours. It gives up on
// those after the given time, or a little before the context's deadline. If that does not happen, the result is the
// same on any machine.
func (in *Instance) Best(ctx context.Context, patience time.Duration, threads int) (*graph.Decomposition, error) {
	if deadline, ok := ctx.Deadline(); ok {
		patience = min(patience, time.Until(deadline)/20*19)
	}
	soft, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	best := in.newResidual(ctx)
	if best.greedy(func() bool { return true }); ctx.Err() != nil {
		return best.decomposition()
	}
	best.trace(ctx)
	methods := []func(*residual){(*residual).followRepeats}
	for _, t := range tastes {
		methods = append(methods, func(r *residual) { r.follow(t) })
	}
	var group errgroup.Group
	var mu sync.Mutex
	group.SetLimit(max(threads, 1))
	rank, fewest := -1, in.leastTerms()
	for i, method := range methods {
		group.Go(func() error {
			mu.Lock()
			rival := *in
			if best.isDone() {
				rival.limit = len(best.coefficients)
			}
			mu.Unlock()
			if soft.Err() != nil || rival.limit <= fewest {
				return nil
			}
			r := rival.newResidual(soft)
			method(r)
			mu.Lock()
			defer mu.Unlock()
			if r.beats(best) || i < rank && !best.beats(r) {
				best, rank = r, i
				best.trace(ctx)
			}
			return nil
		})
	}
	_ = group.Wait() // No method fails.
	d, _ := best.decomposition()
	return d, nil
}

// trace reports the number of terms, if they are a whole answer.
func (r *residual) trace(ctx context.Context) {
	if r.isDone() {
		watch.From(ctx).Objective(float64(len(r.coefficients)))
	}
}

// leastTerms returns the most entries in a row, if all must be used up.
func (in *Instance) leastTerms() (terms int) {
	for row := range int32(in.rows.Len()) {
		if math.IsInf(in.goal, 1) {
			terms = max(terms, int(in.rows.Degree(row)))
		}
	}
	return terms
}

// isDone reports whether the goal is met, or nothing is left.
func (r *residual) isDone() bool { return r.sum >= r.goal || len(r.end) == 0 || r.end[0] == r.start[0] }

func (r *residual) beats(other *residual) bool {
	if r.isDone() && other.isDone() {
		return len(r.coefficients) < len(other.coefficients)
	}
	return r.isDone() || !other.isDone() && r.sum > other.sum
}
