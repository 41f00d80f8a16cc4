package content

import (
	"math"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/internal/huge"
)

// costs is a list of those that a file gives, in 8 bytes each. They are kept as whole numbers until one is not.
type costs struct {
	graph.Weights
	// expected is how many there are likely to be, or 0.
	expected int
	// forbidden counts those that are infinite.
	forbidden int
	// rounded is a whole number that was changed when it became a real one, or 0.
	rounded          int64
	hasMinusInfinity bool
}

// forbiddenWhole stands for an infinite cost among whole ones. It is no cost itself, since it needs 64 bits.
const forbiddenWhole = math.MinInt64

func (c *costs) add(cost scan.Cost) {
	if cost.Forbids() {
		c.forbidden++
		c.hasMinusInfinity = c.hasMinusInfinity || cost.Real < 0
		cost = scan.Forbidden
	}
	switch {
	case c.IsWhole() && cost.IsWhole():
		c.Whole = appendExpected(c.Whole, cost.Whole, c.expected)
	case c.IsWhole() && cost.Forbids():
		c.Whole = appendExpected(c.Whole, forbiddenWhole, c.expected)
	case c.IsWhole():
		c.makeReal()
		fallthrough
	default:
		c.Real = appendExpected(c.Real, c.realOf(cost), c.expected)
	}
}

// appendExpected makes room towards the expected length, but in proportion to what the file has delivered, so that
// a false size allocates little.
func appendExpected[T any](items []T, item T, expected int) []T {
	if len(items) == cap(items) && len(items) < expected {
		items = append(huge.Make[T](min(expected, 16*len(items)+1<<12))[:0], items...)
	}
	return append(items, item)
}

func (c *costs) makeReal() {
	reals := make([]float64, len(c.Whole))
	for i := range reals {
		reals[i] = c.realOf(c.at(i))
	}
	c.Weights = graph.Weights{Real: reals}
}

func (c *costs) realOf(cost scan.Cost) float64 {
	x := cost.Float()
	if math.Abs(x) >= 1<<53 && scan.CostOf(x) != cost {
		c.rounded = cost.Whole
	}
	return x
}

func (c *costs) at(i int) scan.Cost {
	switch {
	case !c.IsWhole():
		return scan.CostOf(c.Real[i])
	case c.Whole[i] == forbiddenWhole:
		return scan.Forbidden
	}
	return scan.Cost{Whole: c.Whole[i]}
}

// gather returns the costs at some positions.
func (c *costs) gather(positions []int32) graph.Weights {
	return graph.Weights{Whole: gather(c.Whole, positions), Real: gather(c.Real, positions)}
}

func gather[T any](items []T, positions []int32) []T {
	if len(items) == 0 {
		return nil
	}
	gathered := huge.Make[T](len(positions))
	for i, position := range positions {
		gathered[i] = items[position]
	}
	return gathered
}

// warn tells of the costs that were not taken as they are written.
func (c *costs) warn(r *reading.Report) {
	if c.hasMinusInfinity {
		r.Warnf("a weight of -inf forbids its pair, as inf does")
	}
	if c.rounded != 0 {
		r.Warnf("not all weights are whole numbers of up to 63 bits, so those such as %d were rounded to 53 bits", c.rounded)
	}
}

// noteWeights says of what kind the weights of a graph are. Each edge stands in so many entries.
func noteWeights(r *reading.Report, weights graph.Weights, entriesEach int) {
	if weights.IsWhole() {
		r.Notef("whole weights")
	} else {
		r.Notef("real weights")
	}
	zeros := countZeros(weights.Whole) + countZeros(weights.Real)
	if zeros > 0 {
		r.Notef("a weight of 0 is an edge (%d)", zeros/entriesEach)
	}
}

func countZeros[T int64 | float64](numbers []T) (zeros int) {
	for _, x := range numbers {
		if x == 0 {
			zeros++
		}
	}
	return zeros
}

// noteUnitWeights says that a file has no weights, and warns if they may be among what was not used.
func noteUnitWeights(r *reading.Report) {
	r.Notef("no weights, so each edge weighs 1")
	if len(r.Ignored) > 0 {
		r.Warnf("no weights of edges were found, so each weighs 1, and %.40q was not used", r.Ignored[0])
	}
}
