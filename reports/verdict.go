package reports

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness/plan"
)

type verdict string

const (
	matches       verdict = "matches"
	differs       verdict = "differs"
	notComparable verdict = "not-comparable"
	notRun        verdict = "not-run"
	// A claim holds, fails or is not run.
	holds verdict = "holds"
	fails verdict = "fails"
)

var nan = math.NaN()

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// compare gives a published cell its verdict. There is one rule for all cells.
func (c *cell) compare() {
	if c.Measured == nil {
		c.Verdict, c.Reason = notRun, cmp.Or(c.Reason, "the suite has no instance for this cell")
		return
	}
	if c.Reason = c.whyNotComparable(); c.Reason != "" {
		c.Verdict = notComparable
		return
	}
	c.Verdict, c.Reason = c.tolerance().judge(*c.Measured)
}

// written returns the instances and the runs of the suite as written, which is the paper's experiment.
func (c *cell) written() (instances, runs int) {
	for _, k := range c.cases {
		instances, runs = instances+k.Written.Samples, runs+k.Written.Runs()
	}
	return cmp.Or(c.column.PublishedInstances, instances), runs
}

func (c *cell) whyNotComparable() string {
	instances, runs := c.written()
	some := func(is func(*plan.Case) bool) bool { return slices.ContainsFunc(c.cases, is) }
	switch {
	case c.column.PublishedBy != "":
		return "the published value is that of another program, " + c.column.PublishedBy
	case some(func(k *plan.Case) bool { return k.StandIn && k.Planned.Samples > 0 }):
		return "measured on stand-in instances"
	case some(func(k *plan.Case) bool { return k.Written.Samples == 0 }):
		return "measured on other sizes than the paper's: run with --profile full"
	case c.column.PublishedInstances > 0 && len(c.instances) != instances:
		return fmt.Sprintf("measured on other instances than the paper's %d", instances)
	case c.column.PublishedInstances == 0 && some(func(k *plan.Case) bool { return k.Absent != "" }):
		return "measured on only some of the paper's instances"
	case slices.ContainsFunc(c.column.Metric.Variables, dependsOnMachine):
		return "the published value depends on the paper's machine"
	case c.Failed+c.Limited > 0:
		return "some runs failed or hit a limit"
	case slices.Contains([]string{"min", "max", "sum", "count"}, c.stat) && len(c.column.If) == 0 && c.other == nil && c.Runs != runs:
		return fmt.Sprintf("a %s over %d runs, and the paper's is over %d: run with --profile full", c.stat, c.Runs, runs)
	}
	return ""
}
