package analysis

import (
	"math"
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/judge"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// Text returns the measured value with the digits of its column.
func (c *Cell) Text() string {
	if c.Measured == nil {
		return "–"
	}
	return c.Style.Format(*c.Measured)
}

// IsMean reports whether the cell is an arithmetic mean, beside which a standard deviation makes sense.
func (c *Cell) IsMean() bool { return c.stat == "mean" }

// chooseDigits gives each column one style. Qualities and objectives, which are read across a row, share theirs.
func (t *Table) chooseDigits() {
	for j, own := range t.Spec.Columns {
		var values []float64
		var unit float64
		for k, other := range t.Spec.Columns {
			isShared := areRivals(own, other) && slices.Contains([]string{"quality", "objective"}, QuantityOf(own))
			if k != j && !isShared {
				continue
			}
			for _, r := range t.Rows {
				c := r.Cells[k]
				values = append(values, c.Or(0))
				if c.Measured != nil && c.Published.Value != 0 && (unit == 0 || c.Published.Unit < unit) {
					unit = c.Published.Unit
				}
			}
		}
		style := number.StyleOf(values, unit)
		if own.Digits != nil {
			isHuge := slices.ContainsFunc(values, func(x float64) bool { return math.Abs(x) >= 1e15 })
			style = number.Style{Decimals: *own.Digits, Scientific: isHuge}
		}
		for _, r := range t.Rows {
			r.Cells[j].Style = style
		}
	}
}

// areRivals reports whether two columns have the same statistic of the same metric. Derived columns are rivals of each other.
func areRivals(a, b suite.Column) bool {
	if a.Metric == nil || b.Metric == nil {
		return a.Metric == b.Metric
	}
	return a.Metric.Source == b.Metric.Source && a.Stat == b.Stat && a.Versus == b.Versus && (a.Step.Text == "") == (b.Step.Text == "")
}

// senseOf says whether smaller or larger values of a column are better, and reports whether that is known.
func (t *Table) senseOf(c suite.Column) (sense judge.Sense, isKnown bool) {
	metric := QuantityOf(c)
	switch {
	case c.Best == "min" || c.Best == "max":
		return judge.Sense{Minimize: c.Best == "min"}, true
	case c.Metric == nil || c.Versus != "":
		return judge.Sense{Minimize: true}, false
	case metric == "objective" || metric == "quality":
		return judge.Sense{Minimize: t.minimize}, true
	case slices.Contains([]string{"solved", "reached_target", "perfect"}, metric):
		return judge.Sense{}, true
	}
	return judge.Sense{Minimize: true}, dependsOnMachine(metric)
}

// canBeBest leaves out failures, values that a limit has cut short, and counts, of which a larger one is no better.
func (c *Cell) canBeBest() bool {
	if c.Measured == nil || c.Failed > 0 || c.Column.Best == "" {
		return false
	}
	if c.Column.Metric == nil {
		return true
	}
	metric := c.Column.Metric.Source
	isEstimate := c.hasCounts && c.Column.Best == "true" && (metric == "objective" || metric == "quality")
	return !isEstimate && (c.Limited == 0 || !isLowerBoundAtLimit(metric))
}

// markBest marks each cell that no rival in its row beats in the digits that are shown.
func (t *Table) markBest() {
	for _, r := range t.Rows {
		for _, c := range r.Cells {
			sense, isKnown := t.senseOf(*c.Column)
			rivals := slices.DeleteFunc(slices.Clone(r.Cells), func(other *Cell) bool {
				return other == c || other.Column.Best != c.Column.Best || !areRivals(*c.Column, *other.Column)
			})
			if !isKnown || !c.canBeBest() || len(rivals) == 0 {
				continue
			}
			c.IsBest = !slices.ContainsFunc(rivals, func(other *Cell) bool {
				return other.canBeBest() && sense.Gain(other.shown(), c.shown()) > 0
			})
		}
	}
}

func (c *Cell) shown() float64 {
	value, _ := strconv.ParseFloat(c.Text(), 64) // It is a number.
	return value
}
