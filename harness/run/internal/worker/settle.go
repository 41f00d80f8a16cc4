package worker

import (
	"cmp"
	"math"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/judge"
)

// settle checks the answer, and gives the outcome its status unless that is Timeout and the answer is sound.
func settle(problem *harness.Catalog, answer *harness.Answer, outcome *store.Outcome) {
	outcome.Bound = answer.Bound
	if answer.Reported != nil {
		settleReported(problem, answer, outcome)
		return
	}
	if answer.Check == nil {
		if outcome.Status != store.Timeout {
			outcome.Status, outcome.Error = store.Invalid, "the pipeline left no solution"
		}
		return
	}
	checked, err := answer.Check()
	if err != nil {
		outcome.Status, outcome.Error = store.Invalid, err.Error()
		return
	}
	outcome.Warning, outcome.Partial = cmp.Or(answer.Warning, checked.Warning), checked.Partial
	if checked.Count != nil {
		settleCount(checked, outcome)
		return
	}
	if checked.Infeasible != "" {
		outcome.Status = cmp.Or(outcome.Status, store.Infeasible)
		outcome.Verified, outcome.Certified, outcome.Reason, outcome.Bound = true, true, checked.Infeasible, nil
		return
	}
	sense := judge.Sense{Minimize: problem.Minimize}
	judged := judge.Answer{Objective: checked.Objective, Certified: checked.Certified, Partial: checked.Partial}
	judged.Tolerance = checked.Tolerance
	closed, err := sense.Closes(judged, answer.Bound)
	if err != nil {
		outcome.Status, outcome.Error = store.Invalid, err.Error()
		return
	}
	closed = closed || answer.ClaimsOptimal && !checked.Partial
	outcome.Verified, outcome.Certified = true, checked.Certified
	outcome.Objective, outcome.Digits, outcome.Metrics = &checked.Objective, checked.Digits, checked.Metrics
	if closed {
		outcome.Bound = new(sense.BoundIfOptimal(judged))
	}
	switch {
	case outcome.Status == store.Timeout:
	case checked.Certified, closed && !problem.Certifies:
		outcome.Status = store.Optimal
	default:
		outcome.Status = store.Feasible
	}
}

func settleCount(checked harness.Checked, outcome *store.Outcome) {
	outcome.Verified, outcome.Certified, outcome.Metrics = true, checked.Certified, checked.Metrics
	outcome.Count, outcome.Objective, outcome.Bound = checked.Count, checked.Count.Log10, nil
	switch {
	case outcome.Status == store.Timeout:
	case checked.Count.Exact != "", checked.Count.Value != "" && checked.Count.Low != nil:
		outcome.Status = store.Optimal
	default:
		outcome.Status = store.Estimate
	}
}

// settleReported takes a program's word for its objective. Without a solution to check, no such run is optimal.
func settleReported(problem *harness.Catalog, answer *harness.Answer, outcome *store.Outcome) {
	status := store.Feasible
	outcome.Objective = answer.Reported
	if problem.Counts {
		status, outcome.Bound = store.Estimate, nil
		outcome.Objective = nil
		if *answer.Reported > 0 {
			outcome.Objective = new(math.Log10(*answer.Reported))
		}
		outcome.Count = &harness.Count{Log10: outcome.Objective}
	}
	_, err := judge.Sense{Minimize: problem.Minimize}.Closes(judge.Answer{Objective: *answer.Reported}, outcome.Bound)
	if err != nil {
		outcome.Status, outcome.Error = store.Invalid, err.Error()
		return
	}
	outcome.Status = cmp.Or(outcome.Status, status)
}

// soundTrace returns a run's trace without the values that its outcome contradicts, and with that outcome at the end.
func soundTrace(trace []harness.Progress, minimize bool, o store.Outcome) (sound []harness.Progress) {
	if trace == nil || o.Status.Failed() || o.Count != nil {
		return nil
	}
	sense := judge.Sense{Minimize: minimize}
	var last harness.Progress
	for _, p := range trace {
		if p.Objective != nil && o.Objective != nil && !sense.Beats(*p.Objective, *o.Objective) {
			last.Objective = p.Objective
		}
		if p.Bound != nil && (o.Objective == nil || !sense.Beats(*o.Objective, *p.Bound)) {
			last.Bound = p.Bound
		}
		last.Seconds = min(p.Seconds, o.Seconds)
		if last.Objective != nil || last.Bound != nil {
			sound = append(sound, last)
		}
	}
	return append(sound, harness.Progress{Seconds: o.Seconds, Objective: o.Objective, Bound: cmp.Or(o.Bound, last.Bound)})
}
