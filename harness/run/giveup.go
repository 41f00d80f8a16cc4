package run

import (
	"slices"

	"github.com/matchbench/matchbench/harness/plan"
)

// decide settles which cases of a batch are given up. The runs on the smaller instances must have ended.
func (e *executor) decide(batch plan.Batch, wait func()) error {
	for _, r := range batch.Runs {
		smaller, ok := e.plan.Smaller(r.Case)
		if !ok || r.Case == plan.Reference || r.Sample > 1 || r.Repeat > 1 {
			continue
		}
		wait()
		hopeless, err := e.recorder.HitLimitsOnly(smaller)
		if err != nil {
			return err
		}
		if e.gaveUp[r.Case] = e.gaveUp[smaller]; hopeless && e.gaveUp[r.Case] == "" {
			e.gaveUp[r.Case] = "every run hit a limit at a smaller size: raise the limit, as with --profile paper"
		}
	}
	return nil
}

// givenUp says why a run is not worth starting, if it is not. A reference run is not if no other is.
func (e *executor) givenUp(batch plan.Batch, r plan.Run) string {
	if r.Case != plan.Reference {
		return e.gaveUp[r.Case]
	}
	if len(batch.Runs) == 1 || slices.ContainsFunc(batch.Runs[1:], func(other plan.Run) bool { return e.gaveUp[other.Case] == "" }) {
		return ""
	}
	return "no pipeline runs on this instance"
}
