package analysis

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness/suite"
)

// A tolerance says which measured values agree with a published one: those within
// one unit of its last digit plus three standard errors of the difference.
type tolerance struct {
	published suite.Published
	// noise is the three standard errors, of natural logarithms if logarithmic is set.
	noise       float64
	logarithmic bool
}

// tolerance returns that of the cell's published value, assuming that the paper's runs had our spread.
func (c *Cell) tolerance() tolerance {
	const standardErrors = 3
	t := tolerance{published: c.Published}
	ours, theirs := c.observations()
	if len(ours) < 2 || c.stat == "count" {
		return t
	}
	terms := c.terms()
	t.logarithmic = c.stat != "stddev" && spansMagnitudes(append(slices.Clone(ours), c.Published.Value/terms))
	spread := stdDev(ours) * terms
	if t.logarithmic {
		spread = stdDev(logarithmsOf(ours))
	}
	t.noise = standardErrors * spread * math.Sqrt(1/float64(len(ours))+1/float64(theirs))
	return t
}

// observations returns our independent values, and how many the paper had. Runs on one instance are
// not independent of each other, so where there are several instances, each counts as one observation.
func (c *Cell) observations() (ours []float64, theirs int) {
	instances, runs := c.written()
	if c.replicated {
		return c.instances[0], 1
	}
	if len(c.instances) == 1 {
		return c.instances[0], runs
	}
	return c.perInstance(cmp.Or(c.Column.PerInstance, "mean")), instances
}

// terms returns how many values a sum adds up, and 1 for any other statistic.
func (c *Cell) terms() float64 {
	switch {
	case c.stat != "sum":
		return 1
	case c.Column.PerInstance == "":
		return float64(c.Runs)
	}
	return float64(len(c.instances))
}

// spansMagnitudes reports whether the values are positive, and the largest is at least ten times the least.
func spansMagnitudes(values []float64) bool {
	least := slices.Min(values)
	return least > 0 && slices.Max(values) >= 10*least
}

// bounds returns the least and the largest value that agree.
func (t tolerance) bounds() (low, high float64) {
	const rounding = 1 + 1e-9 // 1.00 − 0.99 is a little more than 0.01 in binary
	value, unit := t.published.Value, t.published.Unit*rounding
	if t.logarithmic {
		return (value - unit) * math.Exp(-t.noise), (value + unit) * math.Exp(t.noise)
	}
	return value - unit - t.noise, value + unit + t.noise
}

// canFail reports whether half or twice the published value would differ from it.
// Zero has no such multiples, so there the noise must be within the last printed digit.
func (t tolerance) canFail() bool {
	value := t.published.Value
	if value == 0 {
		return t.noise <= t.published.Unit
	}
	return !t.accepts(value/2) || !t.accepts(value*2)
}

func (t tolerance) accepts(value float64) bool {
	low, high := t.bounds()
	return low <= value && value <= high
}

// judge returns the verdict on a measured value, with the reason unless it matches.
// However wide the tolerance is, a value outside it differs.
func (t tolerance) judge(measured float64) (Verdict, string) {
	const cannotFail = "the rule would accept both half and twice the published value"
	value := t.published.Value
	switch {
	case t.accepts(measured) && t.canFail():
		return Matches, ""
	case t.accepts(measured) && !(tolerance{published: t.published}).canFail():
		return NotComparable, "printed with too few digits to tell: " + cannotFail
	case t.accepts(measured):
		return NotComparable, "too noisy to tell: " + cannotFail
	case t.logarithmic:
		_, high := t.bounds()
		orders := math.Abs(math.Log10(measured) - math.Log10(value))
		allowed := math.Log10(high / value)
		return Differs, fmt.Sprintf("the difference is %.3g orders of magnitude, and the rule allows %.2g", orders, allowed)
	}
	allowed := t.published.Unit + t.noise
	return Differs, fmt.Sprintf("the difference is %.2g, and the rule allows %.2g", math.Abs(measured-value), allowed)
}
