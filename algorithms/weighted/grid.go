package weighted

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// ErrRange is wrapped by the error for whole weights that cannot be solved exactly in 64 bits.
var ErrRange = errors.New("sums of these weights could overflow")

// A grid turns weights into the whole gains that the solvers maximize.
//
// A gain below a floor is raised to it. Duals for the raised gains are duals for the true ones, so the optimum stands
// if it has no such edge. That lets a cost of 1e18 or 1e30 mean "never", as it does in many files.
type grid struct {
	weights graph.Weights
	goal    graph.Goal
	// span is the widest range of gains that the solver can take.
	span int64
	// excess is by how many units the solver's duals may exceed its matching's gain.
	excess int64
}

// newGrid leaves room for the sums along alternating paths in a matching of the given size.
func newGrid(weights graph.Weights, goal graph.Goal, size int) grid {
	span := 1 << 59 / int64(max(size, 1))
	if goal == graph.Heaviest { // No potential exceeds the greatest gain.
		span = 1 << 60
	}
	if !weights.IsWhole() { // A finer grid would gain little, and leave an auction no room.
		span = min(span, 1<<52)
	}
	return grid{weights: weights, goal: goal, span: span}
}

// A gainSolver returns the entries of its matching, and its duals or nil if it was stopped. It may change the gains.
type gainSolver func(gains []int64) (matched []int, duals *graph.Duals)

// solve calls the solver once or more, and returns the duals of the last call in the weights' own units.
func (g grid) solve(solver gainSolver) (*graph.Duals, error) {
	if g.weights.IsWhole() {
		return g.solveWhole(solver)
	}
	return g.solveReal(solver), nil
}

// gainRange returns the least and the greatest gain, and the sign that turns a weight into one.
func gainRange[W int64 | float64](weights []W, goal graph.Goal) (least, greatest, sign W) {
	if len(weights) == 0 {
		return 0, 0, 1
	}
	least, greatest = weights[0], weights[0]
	for _, w := range weights {
		if w < least {
			least = w
		} else if w > greatest {
			greatest = w
		}
	}
	if goal == graph.Cheapest {
		return -greatest, -least, -1
	}
	return least, greatest, 1
}

func (g grid) solveWhole(solver gainSolver) (*graph.Duals, error) {
	fine := 0 // The unit is 2^-fine, so that the excess is less than 1.
	for g.excess>>fine > 0 {
		fine++
	}
	span, weights := g.span>>fine, g.weights.Whole
	_, top, sign := gainRange(weights, g.goal)
	offset, floor := top, max(top, math.MinInt64+span)-span
	if g.goal == graph.Heaviest {
		offset, floor = 0, -1
	}
	if top-offset > span {
		return nil, fmt.Errorf("%w: the greatest is %d, and this method's limit is %d", ErrRange, top, span)
	}
	gains := huge.Make[int64](len(weights))
	for entry, w := range weights {
		gains[entry] = (max(sign*w, floor) - offset) << fine
	}
	matched, duals := solver(gains)
	if duals == nil {
		return nil, nil
	}
	if i := slices.IndexFunc(matched, func(entry int) bool { return sign*weights[entry] < floor }); i >= 0 {
		return nil, fmt.Errorf("%w: both %d and %d matter, and at this size they may differ by at most %d",
			ErrRange, sign*top, weights[matched[i]], span)
	}
	duals.Exponent -= fine
	duals.Offset = offset
	return duals, nil
}

// solveReal rounds the gains up. If that was too coarse for the matching that came out, the matching shows which edges
// are too poor for any optimum. With the floor above those, the grid can be finer.
func (g grid) solveReal(solver gainSolver) *graph.Duals {
	weights := g.weights.Real
	floor, top, sign := gainRange(weights, g.goal)
	if g.goal == graph.Heaviest && top > 0 {
		floor = max(floor, -top)
	}
	gains := huge.Make[int64](len(weights))
	for former := math.MaxInt; ; {
		exponent := g.exponentFor(max(math.Abs(top), math.Abs(floor)))
		if exponent >= former {
			return nil
		}
		scale := math.Ldexp(1, -exponent)
		rounded := func(w float64) float64 { return roundUp(max(sign*w, floor), scale) }
		for entry, w := range weights {
			gains[entry] = int64(rounded(w))
		}
		matched, duals := solver(gains)
		if duals == nil {
			return nil
		}
		gap, magnitude, shortfall := float64(g.excess)/scale, 0.0, 0.0
		for _, entry := range matched {
			gain := sign * weights[entry]
			gap += rounded(weights[entry])/scale - gain
			magnitude += math.Abs(gain)
			shortfall += top - gain
		}
		if gap <= graph.Tolerance/2*magnitude {
			duals.Exponent += exponent
			return duals
		}
		former, floor = exponent, max(floor, top-2*shortfall-math.Abs(top))
	}
}

// exponentFor returns that of the finest unit in which gains of either sign, up to a magnitude, fit the span.
func (g grid) exponentFor(magnitude float64) int {
	const finest = -1000 // so that its inverse is finite
	_, exponent := math.Frexp(2 * magnitude / float64(g.span))
	return max(exponent, finest)
}

// roundUp returns the least whole number that is at least gain × scale, even if that product underflows.
func roundUp(gain, scale float64) float64 {
	units := math.Ceil(gain * scale)
	if units == 0 && gain > 0 {
		return 1
	}
	return units
}
