package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/formula"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// A Cell is a statistic of some runs, beside the published value if there is one.
type Cell struct {
	Measured *float64
	// Spread is the standard deviation of the values, if there are several.
	Spread *float64
	// Interval is the 95% interval of a mean or a geometric mean, if it has several observations.
	Interval *Estimate
	// Style has the digits of the cell's column, and IsBest says that no rival in its row has a better value.
	Style  number.Style
	IsBest bool
	// IsDistinct is true for the one of the cells with the same published value that counts in the totals.
	IsDistinct bool
	Published  suite.Published
	Verdict    Verdict // empty without a published value
	// Reason explains the verdict or a missing value, and Note is the suite's own.
	Reason, Note string
	// Runs counts the runs that ended. Limited ones give the metrics that they have; failed ones give none.
	Runs, Limited, Failed int
	// Infeasible counts the runs that proved their instance to have no solution. They have times, but no objective.
	Infeasible int
	// Warning is the warning of one of the Warned runs.
	Warned  int
	Warning string
	// Unverified counts the runs whose objective is only a program's word.
	Unverified int

	targetGap float64
	Column    *suite.Column
	stat      string
	position  int // among the published values, or -1
	cases     []*plan.Case
	Positions []int       // of those cases
	instances [][]float64 // the values of each instance's runs
	samples   []int       // the number of each
	last      [2]int      // the case and the sample of the last instance
	Detail    *Detail     // nil unless a chart draws the runs, or they are compared
	other     *Cell       // the runs that they are compared with, or nil
	err       error

	valued     int    // the runs that gave a value
	hasCounts  bool   // whether the runs count, so that a quality may lie on either side of 1
	replicated bool   // whether each value is that of a whole repetition of the paper's experiment
	identity   string // the same for cells that repeat one published value
	need       need
}

func newCell(column *suite.Column, planned plan.Row) *Cell {
	position := planned.Published
	c := &Cell{Column: column, stat: cmp.Or(planned.Stat, column.Stat), position: position}
	if position >= 0 && position < len(column.Published) {
		c.Published = column.Published[position]
	}
	if len(column.Notes) == 1 {
		c.Note = column.Notes[0]
	} else if position >= 0 && position < len(column.Notes) {
		c.Note = column.Notes[position]
	}
	return c
}

// Or returns the measured value, if there is one.
func (c *Cell) Or(otherwise float64) float64 {
	if c.Measured == nil {
		return otherwise
	}
	return *c.Measured
}

// add takes a run. The runs of an instance must come together.
func (c *Cell) add(r *store.Result) {
	lookup := func(name string) (float64, bool) {
		value, found := metricOf(r, name, c.Column.Step.Text)
		if found {
			return value, true
		}
		return convergenceMetric(r, name, c.targetGap)
	}
	for _, condition := range c.Column.If {
		if wanted, err := condition.Eval(lookup); c.defined(err) && !wanted {
			return
		} else if err != nil && !r.Status.Failed() && !r.Status.Limited() {
			return
		}
	}
	c.Runs++
	if c.Detail != nil {
		c.Detail.follow(r)
	}
	if r.Status.Failed() {
		c.Failed++
		return
	}
	if r.Status.Limited() {
		c.Limited++
	}
	if r.Status == store.Infeasible {
		c.Infeasible++
	}
	value, err := c.Column.Metric.Eval(lookup)
	if !c.defined(err) {
		return
	}
	c.valued++
	c.hasCounts = r.Count != nil
	if r.IsUnverified() {
		c.Unverified++
	}
	if r.Warning != "" {
		c.Warned, c.Warning = c.Warned+1, r.Warning
	}
	if c.Detail != nil {
		c.Detail.add(r, value)
	}
	if instance := [2]int{r.Case, r.Sample}; instance != c.last {
		c.instances, c.samples, c.last = append(c.instances, nil), append(c.samples, r.Sample), instance
	}
	c.instances[len(c.instances)-1] = append(c.instances[len(c.instances)-1], value)
}

// defined reports whether an expression had a value, and keeps its error if it is at fault.
func (c *Cell) defined(err error) bool {
	if err != nil && !errors.Is(err, formula.ErrUndefined) {
		c.err, c.Reason = err, err.Error()
	}
	return err == nil
}

func (c *Cell) derive(lookup func(string) (float64, bool)) {
	if value, err := c.Column.Value.Eval(lookup); c.defined(err) {
		c.Measured = &value
	}
}

// pair leaves one value for each instance that both pipelines have one for.
func (c *Cell) pair() {
	c.instances, c.Limited, c.Failed, c.Runs = nil, c.Limited+c.other.Limited, c.Failed+c.other.Failed, c.Runs+c.other.Runs
	c.Infeasible += c.other.Infeasible
	c.Unverified += c.other.Unverified
	for _, instance := range slices.Sorted(maps.Keys(c.Detail.ByInstance)) {
		value, err := c.Column.Compare.Eval(func(side string) (float64, bool) {
			values := map[string]*Cell{"own": c, "other": c.other}[side].Detail.ByInstance[instance]
			return statistic("mean", values), values != nil
		})
		if c.defined(err) && c.other.Detail.ByInstance[instance] != nil {
			c.instances = append(c.instances, []float64{value})
		}
	}
}

func (c *Cell) summarize(command string) {
	if c.other != nil {
		c.pair()
	}
	c.replicate()
	values := slices.Concat(c.instances...)
	if c.Column.PerInstance != "" && !c.replicated {
		values = c.perInstance(c.Column.PerInstance)
	}
	if value := statistic(c.stat, values); finite(value) && c.err == nil {
		c.Measured = &value
	} else if c.err == nil && len(c.cases) > 0 {
		c.Reason = c.whyEmpty(command)
	}
	if len(values) > 1 && c.Measured != nil {
		c.Spread = new(stdDev(values))
		c.Interval = c.interval(values)
	}
	if c.Published.Text != "" {
		c.compare()
	}
	c.instances, c.samples = nil, nil
}

// interval takes each instance as one observation, since runs on it are not independent, unless there is only one.
func (c *Cell) interval(values []float64) *Estimate {
	if c.stat != "mean" && c.stat != "geomean" {
		return nil
	}
	if len(c.instances) > 1 {
		values = c.perInstance(cmp.Or(c.Column.PerInstance, c.stat))
	}
	e := estimateOf(values, c.stat == "geomean")
	if c.Column.Metric.Source == "quality" && c.other == nil && !c.hasCounts {
		e = e.onTheSideOfOne(values)
	}
	return &e
}

func (c *Cell) perInstance(name string) []float64 {
	values := make([]float64, len(c.instances))
	for i, runs := range c.instances {
		values[i] = statistic(name, runs)
	}
	return values
}

func (c *Cell) whyEmpty(command string) string {
	planned, absent := 0, ""
	for _, k := range c.cases {
		if k.Absent == "" {
			planned += k.Planned.Runs()
		}
		absent = cmp.Or(absent, k.Absent)
	}
	switch {
	case c.Failed > 0:
		return fmt.Sprintf("%d of %d runs failed", c.Failed, c.Runs)
	case c.Limited > 0:
		return fmt.Sprintf("the runs hit a limit: raise it, as with %s --profile paper", command)
	case c.Runs > 0:
		return fmt.Sprintf("the runs have no value for %s", c.Column.Metric.Source)
	case planned == 0:
		return fmt.Sprintf("%s (the command is %s)", absent, command)
	case len(c.Column.If) > 0:
		return fmt.Sprintf("no instance at hand meets the conditions, which start with %s: add such datasets, and run %s --data DIR",
			c.Column.If[0].Source, command)
	}
	return "the runs have not finished: go on with " + command
}
