package reports

import (
	"fmt"
	"testing"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
)

func TestTheOverviewComparesOnCommonInstancesAndCountsTheRest(t *testing.T) {
	o := newOverview([]plan.Case{{Variant: "a"}, {Variant: "b"}, {Variant: "never"}}, 0)
	for _, r := range []struct {
		pipeline, sample   int
		status             store.Status
		objective, seconds float64
	}{
		{0, 1, store.Feasible, 10, 1}, {0, 2, store.Feasible, 5, 4}, {0, 3, store.Feasible, 1, 100},
		{1, 1, store.Feasible, 8, 2}, {1, 2, store.Timeout, 10, 8}, {1, 3, store.Crashed, 0, 1},
		{2, 1, store.Memory, 0, 0},
	} {
		result := store.Result{Case: r.pipeline, Sample: r.sample, Outcome: store.Outcome{Status: r.status, Seconds: r.seconds}}
		if r.objective > 0 {
			result.Objective, result.Best = &r.objective, new(10.0)
		}
		rate(&result)
		o.add(&result)
	}
	// With one degree of freedom, the interval reaches 12.706 standard errors.
	want := "[[a 3 0 0 0.750 -2.43 3.93 2 0.000299 13365] [b 3 1 1 0.900 -0.371 2.17 4 0.000599 26731] [never 1 1 0 – – – – – –]]"
	if got := fmt.Sprint(o.Summary()[1:]); got != want {
		t.Errorf("the summary is\n%s, want\n%s", got, want)
	}
	finished := o.distribution(func(t *trial, i int) float64 {
		return map[bool]float64{false: secondsOf(t, i), true: nan}[t.by[i].unfinished]
	})
	if got := fmt.Sprintf("%.3g", finished(1)); got != "[[2 0.333] [100 0.333]]" {
		t.Errorf("b finishes %s", got)
	}
}
