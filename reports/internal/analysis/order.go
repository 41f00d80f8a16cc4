package analysis

import (
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/harness/plan"
)

// An order says whether two methods rank here as they do in print.
type order string

const (
	sameOrder     order = "same"
	reversedOrder order = "reversed"
	openOrder     order = "open" // not measured, a tie, or hidden by a limit
)

// A pair is two cells of a row whose published values depend on the paper's machine, and differ by a factor of two or more.
type pair struct {
	row *Row
	// low has the smaller published value.
	low, high *Cell
	order     order
}

// rank finds the table's pairs, and compares their order.
func (t *Table) rank() {
	for _, r := range t.Rows {
		for _, low := range r.Cells {
			for _, high := range r.Cells {
				if low.isRivalOf(high) && low.isPrintedFarBelow(high) {
					t.pairs = append(t.pairs, pair{r, low, high, orderOf(low, high)})
				}
			}
		}
	}
}

// isTimed reports whether the cell has a published value that only the paper's machine would give again.
func (c *Cell) isTimed() bool {
	return c.Verdict != "" && c.Column.PublishedBy == "" && slices.ContainsFunc(c.Column.Metric.Variables, dependsOnMachine)
}

// isRivalOf reports whether two cells measure the same thing of two methods.
// The times of single steps do so if they have the same label.
func (c *Cell) isRivalOf(other *Cell) bool {
	if !c.isTimed() || !other.isTimed() || len(c.cases) == 0 || len(other.cases) == 0 {
		return false
	}
	a, b := c.Column, other.Column
	sameMeasure := a.Metric.Source == b.Metric.Source && c.stat == other.stat && a.PerInstance == b.PerInstance
	samePart := a.Label == b.Label || a.Step.Text == "" && b.Step.Text == ""
	return sameMeasure && samePart && c.cases[0].Variant != other.cases[0].Variant
}

// isPrintedFarBelow leaves out values such as 0.1 and 0.2, whose factor of two may be one of rounding alone.
func (c *Cell) isPrintedFarBelow(other *Cell) bool {
	low, high := c.Published, other.Published
	return low.Value >= 0 && high.Value >= 2*low.Value && high.Value-low.Value > 1.5*max(low.Unit, high.Unit)
}

func orderOf(low, high *Cell) order {
	if !low.canBeRanked() || !high.canBeRanked() || *low.Measured == *high.Measured {
		return openOrder
	}
	result, lowHere := sameOrder, low
	if *low.Measured > *high.Measured {
		result, lowHere = reversedOrder, high
	}
	// A time or a memory at a limit is only a lower bound, so it cannot show that a method needs less.
	if lowHere.Limited > 0 && slices.ContainsFunc(lowHere.Column.Metric.Variables, isCutByLimit) {
		return openOrder
	}
	return result
}

// isCutByLimit is false for the metrics that say how far a run came within its limit.
func isCutByLimit(metric string) bool {
	return dependsOnMachine(metric) && metric != "solved" && metric != "gap"
}

// canBeRanked reports whether the cell is measured on the paper's instances, and all its planned runs gave a value.
func (c *Cell) canBeRanked() bool {
	planned := 0
	for _, k := range c.cases {
		planned += k.Planned.Runs()
	}
	foreign := slices.ContainsFunc(c.cases, func(k *plan.Case) bool {
		return k.StandIn || k.Written.Samples == 0 || k.Absent != ""
	})
	return c.Measured != nil && !foreign && c.valued == planned
}

// distinctPairs returns the tables' pairs, each once however many tables repeat its two values. A reversal anywhere counts.
func distinctPairs(tables []*Table) []pair {
	mostTellingFirst := []order{reversedOrder, sameOrder, openOrder}
	var pairs []pair
	place := map[[2]string]int{}
	for _, t := range tables {
		for _, p := range t.pairs {
			identity := [2]string{p.low.identity, p.high.identity}
			i, seen := place[identity]
			if !seen {
				place[identity] = len(pairs)
				pairs = append(pairs, p)
			} else if slices.Index(mostTellingFirst, p.order) < slices.Index(mostTellingFirst, pairs[i].order) {
				pairs[i] = p
			}
		}
	}
	return pairs
}

// Reversals describes each pair of the table that ranks the other way here.
func (t *Table) Reversals() (lines []string) {
	for _, p := range distinctPairs([]*Table{t}) {
		if p.order != reversedOrder {
			continue
		}
		lines = append(lines, fmt.Sprintf("%s: %s against %s is %s to %s in the paper, and %s to %s here.",
			t.describeKeys(p.row, nil), NameOf(*p.low.Column), NameOf(*p.high.Column),
			p.low.Published.Text, p.high.Published.Text, p.low.Text(), p.high.Text()))
	}
	return lines
}

// OrdersOf counts the table's pairs that have the cell in them, by their order.
func (t *Table) OrdersOf(c *Cell) (same, reversed, open int) {
	counts := map[order]*int{sameOrder: &same, reversedOrder: &reversed, openOrder: &open}
	for _, p := range t.pairs {
		if p.low == c || p.high == c {
			*counts[p.order]++
		}
	}
	return same, reversed, open
}
