package judge

import (
	"fmt"
	"slices"
)

// A Run is what one run says about an instance.
type Run struct {
	// Steps names the run in messages.
	Steps string
	// Verified says that the objective is that of a checked solution. Without it, an objective is only a program's word.
	Verified  bool
	Partial   bool
	Objective *float64
	// Bound is the run's word that no solution is better.
	Bound *float64
	// Infeasible says that the run has a checked proof that there is no solution.
	Infeasible bool
	// Exact has the digits of an exact count, or is empty.
	Exact string
}

// Refute returns why runs on one instance are wrong, by position. A run is wrong if another's verified solution beats
// its bound. One without a verified solution is also wrong if its objective beats a bound of a verified run that stands,
// or if another has proved that there is no solution.
func (s Sense) Refute(runs []Run) map[int]string {
	faults := map[int]string{}
	var best, tightest *Run
	for i, r := range runs {
		if r.Verified && !r.Partial && r.Objective != nil && (best == nil || s.Gain(*r.Objective, *best.Objective) > 0) {
			best = &runs[i]
		}
	}
	for i, r := range runs {
		switch {
		case r.Bound == nil:
		case best != nil && s.Beats(*best.Objective, *r.Bound):
			faults[i] = fmt.Sprintf("it claims that no solution is better than %.15g, and [%s] found a verified %.15g",
				*r.Bound, best.Steps, *best.Objective)
		case r.Verified && (tightest == nil || s.Gain(*tightest.Bound, *r.Bound) > 0):
			tightest = &runs[i]
		}
	}
	infeasible := slices.IndexFunc(runs, func(r Run) bool { return r.Infeasible })
	for i, r := range runs {
		switch {
		case r.Verified || r.Objective == nil:
		case infeasible >= 0:
			faults[i] = fmt.Sprintf("it reports %.15g, and [%s] proved that there is no solution", *r.Objective, runs[infeasible].Steps)
		case tightest != nil && s.Beats(*r.Objective, *tightest.Bound):
			faults[i] = fmt.Sprintf("it reports %.15g, and [%s] proved that no solution is better than %.15g",
				*r.Objective, tightest.Steps, *tightest.Bound)
		}
	}
	return faults
}

// Dispute returns, by position, the runs on one instance whose exact counts disagree.
// Nothing tells which count is the wrong one, so all of them are in dispute.
func Dispute(runs []Run) map[int]string {
	disputes := map[int]string{}
	var first, other *Run // with two different counts
	for i, r := range runs {
		switch {
		case r.Exact == "":
		case first == nil:
			first = &runs[i]
		case r.Exact != first.Exact:
			other = &runs[i]
		}
	}
	for i, r := range runs {
		if r.Exact == "" || other == nil {
			continue
		}
		opponent := first
		if r.Exact == first.Exact {
			opponent = other
		}
		disputes[i] = fmt.Sprintf("it counts %s, and [%s] counts %s", r.Exact, opponent.Steps, opponent.Exact)
	}
	return disputes
}
