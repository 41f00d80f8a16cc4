package hyper

import (
	"context"
	"time"

	"github.com/matchbench/matchbench/harness"
)

// The parameters that the steps of both problems have.
var (
	RuleCount = harness.Int("rules", "1 for Rule 1 alone, 2 for both rules").Default(2).Between(1, 2)
	Seconds   = harness.Float(
		"seconds",
		"after which it ends by itself, unless the run's limit comes first",
	).Default(
		60,
	).Between(
		0.001,
		1e9,
	)
)

// InItsTime gives a solver the [Seconds] of its step, and returns its bound. That they have run out is no error.
func InItsTime(ctx context.Context, args harness.Args, solve func(context.Context) (float64, error)) (bound float64, err error) {
	own, cancel := context.WithTimeout(ctx, time.Duration(Seconds.In(args)*float64(time.Second)))
	defer cancel()
	bound, err = solve(own)
	if err != nil {
		err = ctx.Err()
	}
	return bound, err
}

// RuleMetrics returns what [Stats.ReportTo] reports.
func RuleMetrics() []harness.Metric {
	return []harness.Metric{
		{Name: "rule1", Doc: "applications of Rule 1"},
		{Name: "rule2", Doc: "applications of Rule 2"},
		{Name: "chosen", Doc: "decisions made when no rule applied"},
	}
}

// ReportTo passes the counts on as a step's metrics.
func (s Stats) ReportTo(report func(metric string, value float64)) {
	report("rule1", float64(s.Rule1))
	report("rule2", float64(s.Rule2))
	report("chosen", float64(s.Chosen))
}
