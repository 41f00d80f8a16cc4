package reports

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
)

type cell struct {
	Measured *float64
	// Spread is the standard deviation of the values, if there are several.
	Spread    *float64
	Published suite.Published
	Verdict   verdict // empty without a published value
	// Reason explains the verdict or a missing value, and Note is the suite's own.
	Reason, Note string
	// Runs counts those that ended. Limited ones give the metrics that they have; failed ones give none.
	Runs, Limited, Failed int
	// Warning is that of one of the Warned runs.
	Warned  int
	Warning string
	// Unverified counts the runs whose objective is only a program's word.
	Unverified int

	targetGap float64
	column    *suite.Column
	stat      string
	position  int // among the published values, or -1
	cases     []*plan.Case
	positions []int       // of those cases
	instances [][]float64 // the values of each instance's runs
	samples   []int       // the number of each
	last      [2]int      // the case and the sample of the last instance
	detail    *detail     // nil unless a chart draws the runs, or they are compared
	other     *cell       // the runs that they are compared with, or nil
	err       error

	valued     int    // the runs that gave a value
	replicated bool   // whether each value is that of a whole repetition of the paper's experiment
	identity   string // the same for cells that repeat one published value
	counts     bool   // whether it is the one of them in the totals of the report
	need       need
}

func newCell(column *suite.Column, row plan.Row) *cell {
	position := row.Published
	c := &cell{column: column, stat: cmp.Or(row.Stat, column.Stat), position: position}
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

func (c *cell) or(otherwise float64) float64 {
	if c.Measured == nil {
		return otherwise
	}
	return *c.Measured
}

// add takes a run. The runs of an instance must come together.
func (c *cell) add(r *store.Result) {
	lookup := func(name string) (float64, bool) {
		value, found := metricOf(r, name, c.column.Step.Text)
		if found {
			return value, true
		}
		return convergenceMetric(r, name, c.targetGap)
	}
	for _, condition := range c.column.If {
		if wanted, err := condition.Eval(lookup); c.defined(err) && !wanted {
			return
		} else if err != nil && !r.Status.Failed() && !r.Status.Limited() {
			return
		}
	}
	c.Runs++
	if r.Status.Failed() {
		c.Failed++
		return
	}
	if r.Status.Limited() {
		c.Limited++
	}
	if c.detail != nil {
		c.detail.follow(r)
	}
	value, err := c.column.Metric.Eval(lookup)
	if !c.defined(err) {
		return
	}
	c.valued++
	if r.IsUnverified() {
		c.Unverified++
	}
	if r.Warning != "" {
		c.Warned, c.Warning = c.Warned+1, r.Warning
	}
	if c.detail != nil {
		c.detail.add(r, value)
	}
	if instance := [2]int{r.Case, r.Sample}; instance != c.last {
		c.instances, c.samples, c.last = append(c.instances, nil), append(c.samples, r.Sample), instance
	}
	c.instances[len(c.instances)-1] = append(c.instances[len(c.instances)-1], value)
}

// defined reports whether an expression had a value, and keeps its error if it is at fault.
func (c *cell) defined(err error) bool {
	if err != nil && !errors.Is(err, formula.ErrUndefined) {
		c.err, c.Reason = err, err.Error()
	}
	return err == nil
}

func (c *cell) derive(lookup func(string) (float64, bool)) {
	if value, err := c.column.Value.Eval(lookup); c.defined(err) {
		c.Measured = &value
	}
}

// pair leaves one value for each instance that both pipelines have one for.
func (c *cell) pair() {
	c.instances, c.Limited, c.Failed, c.Runs = nil, c.Limited+c.other.Limited, c.Failed+c.other.Failed, c.Runs+c.other.Runs
	c.Unverified += c.other.Unverified
	for _, instance := range slices.Sorted(maps.Keys(c.detail.byInstance)) {
		value, err := c.column.Compare.Eval(func(side string) (float64, bool) {
			values := map[string]*cell{"own": c, "other": c.other}[side].detail.byInstance[instance]
			return statistic("mean", values), values != nil
		})
		if c.defined(err) && c.other.detail.byInstance[instance] != nil {
			c.instances = append(c.instances, []float64{value})
		}
	}
}

func (c *cell) summarize(command string) {
	if c.other != nil {
		c.pair()
	}
	c.replicate()
	values := slices.Concat(c.instances...)
	if c.column.PerInstance != "" && !c.replicated {
		values = c.perInstance(c.column.PerInstance)
	}
	if value := statistic(c.stat, values); finite(value) && c.err == nil {
		c.Measured = &value
	} else if c.err == nil && len(c.cases) > 0 {
		c.Reason = c.whyEmpty(command)
	}
	if len(values) > 1 && c.Measured != nil {
		c.Spread = new(stdDev(values))
	}
	if c.Published.Text != "" {
		c.compare()
	}
	c.instances, c.samples = nil, nil
}

func (c *cell) perInstance(name string) []float64 {
	values := make([]float64, len(c.instances))
	for i, runs := range c.instances {
		values[i] = statistic(name, runs)
	}
	return values
}

func (c *cell) whyEmpty(command string) string {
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
		return fmt.Sprintf("the runs have no value for %s", c.column.Metric.Source)
	case planned == 0:
		return fmt.Sprintf("%s (the command is %s)", absent, command)
	case len(c.column.If) > 0:
		return fmt.Sprintf("no instance at hand meets the conditions, which start with %s: add such datasets, and run %s --data DIR",
			c.column.If[0].Source, command)
	}
	return "the runs have not finished: go on with " + command
}
