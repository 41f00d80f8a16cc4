package builtin

import (
	"cmp"
	"encoding/json"
	"math"
	"testing"

	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// Each of these steps proves its answer optimal, so that no traced objective may be better, and no traced bound worse.
func TestTracesCloseInOnTheOptimum(t *testing.T) {
	testkit.Require(t, mip.Available(nil))
	registry := testkit.Must(Registry())
	for seed := range uint64(5) {
		sparse := testkit.Must(generators.GNP(40, 0.08, harness.NewRand(seed, 0)))
		dense := testkit.Must(generators.GNP(10, 0.4, harness.NewRand(seed, 0)))
		for _, c := range []struct {
			problem, step string
			instance      harness.Instance
		}{
			{"induced", "auto", sparse},
			{"induced", "mim", dense},
			{"weighted-induced", "auto", dense},
			{"weighted-induced", "benders", dense},
			{"acyclic", "auto", sparse},
			{"acyclic", "auto", dense},
			{"acyclic", "cutting-plane", dense},
			{"acyclic", "single-tree", dense},
		} {
			problem := testkit.Must(registry.Problem(c.problem))
			answer := testkit.Must(problem.Solve(t.Context(), c.instance, harness.Pipeline{{Name: c.step}}, seed, 2))
			optimum := testkit.Must(answer.Check()).Objective
			if !closesInOn(optimum, answer.Trace) {
				t.Errorf("%s for %s, seed %d: the optimum is %v, and the trace %s", c.step, c.problem, seed, optimum, inJSON(answer.Trace))
			}
		}
	}
}

func closesInOn(optimum float64, trace []harness.Progress) bool {
	var last harness.Progress
	for _, p := range trace {
		objectiveFell := last.Objective != nil && *p.Objective < *last.Objective
		boundRose := last.Bound != nil && *p.Bound > *last.Bound
		if objectiveFell || boundRose || p.Seconds < last.Seconds {
			return false
		}
		last = p
	}
	// An integer program may find its last solution only as it ends. The worker adds that point.
	objective, bound := *cmp.Or(last.Objective, new(math.Inf(-1))), *cmp.Or(last.Bound, new(math.Inf(1)))
	return objective <= optimum && optimum <= bound && (objective == optimum || bound == optimum)
}

func inJSON(trace []harness.Progress) []byte { return testkit.Must(json.Marshal(trace)) }
