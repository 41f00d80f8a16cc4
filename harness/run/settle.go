package run

import (
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/judge"
)

// settle checks the answer, and gives the outcome its status unless that is Timeout and the answer is sound.
func settle(problem *harness.Catalog, answer *harness.Answer, outcome *store.Outcome) {
	outcome.Bound = answer.Bound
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
	outcome.Warning, outcome.Partial = checked.Warning, checked.Partial
	if checked.Count != nil {
		settleCount(checked, outcome)
		return
	}
	judged := judge.Answer{Objective: checked.Objective, Certified: checked.Certified, Partial: checked.Partial}
	closed, err := judge.Sense{Minimize: problem.Minimize}.Closes(judged, answer.Bound)
	if err != nil {
		outcome.Status, outcome.Error = store.Invalid, err.Error()
		return
	}
	closed = closed || answer.ClaimsOptimal && !checked.Partial
	outcome.Verified, outcome.Certified = true, checked.Certified
	outcome.Objective, outcome.Metrics = &checked.Objective, checked.Metrics
	if closed {
		outcome.Bound = &checked.Objective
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
	case checked.Count.Exact != "":
		outcome.Status = store.Optimal
	default:
		outcome.Status = store.Estimate
	}
}
