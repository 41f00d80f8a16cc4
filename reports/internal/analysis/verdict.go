package analysis

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// A Verdict says how a measured value or a claim stands to the paper.
type Verdict string

// The verdicts.
const (
	Matches       Verdict = "matches"
	Differs       Verdict = "differs"
	NotComparable Verdict = "not-comparable"
	NotRun        Verdict = "not-run"
	// A claim holds, fails or is not run.
	Holds Verdict = "holds"
	Fails Verdict = "fails"
)

var nan = math.NaN()

func finite(x float64) bool { return number.IsFinite(x) }

// compareWithPaper finds what the totals need of the published cells, once all have their verdicts.
func (p *Page) compareWithPaper() {
	for _, t := range p.Tables {
		for _, r := range t.Rows {
			for _, c := range r.Cells {
				if c.Verdict != "" {
					c.identity, c.need = p.identityOf(t, r, c), p.needOf(c)
				}
			}
		}
		t.rank()
	}
}

// compare gives a published cell its verdict. There is one rule for all cells.
func (c *Cell) compare() {
	if c.Measured == nil {
		c.Verdict, c.Reason = NotRun, cmp.Or(c.Reason, "the suite has no instance for this cell")
		return
	}
	c.Reason = c.whyNotComparable()
	if c.Reason != "" {
		c.Verdict = NotComparable
		return
	}
	c.Verdict, c.Reason = c.tolerance().judge(*c.Measured)
	if c.replicated && c.Reason == "" {
		c.Reason = fmt.Sprintf("the mean over %d repetitions of the paper's experiment", len(c.instances[0]))
	}
}

// replicate turns a published minimum or maximum into the mean of several, if a profile has a multiple of the
// paper's samples. Each of them is over as many instances as the paper's, so they show how far such a value scatters.
func (c *Cell) replicate() {
	isExtreme := c.stat == "min" || c.stat == "max"
	takesOneWholeCase := len(c.cases) == 1 && len(c.Column.If) == 0 && c.other == nil && c.Column.PublishedInstances == 0
	if c.Published.Text == "" || !isExtreme || !takesOneWholeCase {
		return
	}
	planned, written := c.cases[0].Planned, c.cases[0].Written
	isMultiple := written.Samples > 0 && planned.Samples > written.Samples && planned.Samples%written.Samples == 0
	if !isMultiple || planned.Repeats != written.Repeats || c.valued != planned.Runs() {
		return
	}
	var extremes []float64
	for values := range slices.Chunk(c.perInstance(cmp.Or(c.Column.PerInstance, c.stat)), written.Samples) {
		extremes = append(extremes, statistic(c.stat, values))
	}
	c.instances, c.stat, c.replicated = [][]float64{extremes}, "mean", true
}

// written returns the instances and the runs of the suite as written, which is the paper's experiment.
func (c *Cell) written() (instances, runs int) {
	for _, k := range c.cases {
		instances, runs = instances+k.Written.Samples, runs+k.Written.Runs()
	}
	return cmp.Or(c.Column.PublishedInstances, instances), runs
}

func (c *Cell) whyNotComparable() string {
	instances, runs := c.written()
	some := func(is func(*plan.Case) bool) bool { return slices.ContainsFunc(c.cases, is) }
	switch {
	case c.Column.PublishedBy != "":
		return "the published value is that of another program, " + c.Column.PublishedBy
	case some(func(k *plan.Case) bool { return k.StandIn && k.Planned.Samples > 0 }):
		return "measured on stand-in instances"
	case some(func(k *plan.Case) bool { return k.Written.Samples == 0 }):
		return fmt.Sprintf("measured on other sizes than the paper's%s: run with --profile full", c.otherSizes())
	case c.Column.PublishedInstances > 0 && len(c.instances) != instances:
		return fmt.Sprintf("measured on other instances than the paper's %d", instances)
	case c.Column.PublishedInstances == 0 && some(func(k *plan.Case) bool { return k.Absent != "" }):
		return "measured on only some of the paper's instances"
	case slices.ContainsFunc(c.Column.Metric.Variables, dependsOnMachine):
		return "the published value depends on the paper's machine"
	case c.Failed+c.Limited > 0:
		return "some runs failed or hit a limit"
	case c.hasOtherRunCount():
		return fmt.Sprintf("a %s over %d runs, and the paper's is over %d: run with --profile full", c.stat, c.Runs, runs)
	}
	return ""
}

// hasOtherRunCount reports whether the statistic grows or falls with the number of runs, and the paper had another number.
func (c *Cell) hasOtherRunCount() bool {
	_, runs := c.written()
	dependsOnCount := slices.Contains([]string{"min", "max", "sum", "count"}, c.stat)
	return dependsOnCount && len(c.Column.If) == 0 && c.other == nil && c.Runs != runs
}

// otherSizes names the parameters by which a measured instance is not the paper's, as in ", with n = 2000 for 30000".
func (c *Cell) otherSizes() string {
	ours := slices.IndexFunc(c.cases, func(k *plan.Case) bool { return k.Written.Samples == 0 })
	theirs := slices.IndexFunc(c.cases, func(k *plan.Case) bool { return k.Written.Samples > 0 })
	if theirs < 0 {
		return ""
	}
	text := ""
	for _, name := range slices.Sorted(maps.Keys(c.cases[ours].Params)) {
		here, there := c.cases[ours].Params[name], c.cases[theirs].Params[name]
		if here != there && !there.IsZero() {
			text += fmt.Sprintf(", with %s = %s for %s", name, here, there)
		}
	}
	return text
}
