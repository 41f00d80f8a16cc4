package analysis

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/judge"
)

// A Course is how a run's objective and bound went over time.
type Course struct {
	Points   []harness.Progress
	Instance string
	// Best is the optimum or the best verified objective, and is NaN if there is neither.
	Best  float64
	Sense judge.Sense
	// end is the time limit, or the run's own time if it has none.
	end float64
}

// courseOf gives a run that reported no progress its answer at its end. It reports false for a run that failed or counts.
func courseOf(r *store.Result) (Course, bool) {
	c := Course{Points: r.Trace, Instance: r.InstanceKey, Best: nan, Sense: judge.Sense{Minimize: r.Minimize}, end: r.Seconds}
	if c.Points == nil {
		c.Points = []harness.Progress{{Seconds: r.Seconds, Objective: r.Objective, Bound: r.Bound}}
	}
	if r.Partial {
		c.Points = []harness.Progress{{Seconds: r.Seconds}}
	}
	if r.Best != nil {
		c.Best = *r.Best
	}
	if r.TimeLimit != nil {
		c.end = *r.TimeLimit
	}
	return c, !r.Status.Failed() && r.Status != store.Memory && r.Count == nil
}

// PrimalGap is the primal gap of Berthold (2013): the distance from the best objective over the larger magnitude
// of the two, and 1 without a solution or with one of the other sign. It is 0 for one that beats the best.
func (c Course) PrimalGap(objective *float64) float64 {
	switch {
	case objective == nil:
		return 1
	case c.Sense.Meets(*objective, c.Best):
		return 0
	}
	return min(1, math.Abs(c.Best-*objective)/max(math.Abs(c.Best), math.Abs(*objective)))
}

// primalIntegral sums the primal gap over the time up to the end. A run that stops sooner keeps its last gap.
func (c Course) primalIntegral() (integral float64) {
	since, gap := 0.0, 1.0
	for _, p := range c.Points {
		now := min(p.Seconds, c.end)
		integral += gap * (now - since)
		since, gap = now, c.PrimalGap(p.Objective)
	}
	return integral + gap*(c.end-since)
}

// timeTo returns when the primal gap first was at most the target, or NaN if it never was.
func (c Course) timeTo(target float64) float64 {
	for _, p := range c.Points {
		if c.PrimalGap(p.Objective) <= target+judge.Tolerance {
			return p.Seconds
		}
	}
	return nan
}

// At returns what the run had found by some time.
func (c Course) At(seconds float64) harness.Progress {
	later := slices.IndexFunc(c.Points, func(p harness.Progress) bool { return p.Seconds > seconds })
	switch later {
	case 0:
		return harness.Progress{}
	case -1:
		later = len(c.Points)
	}
	return c.Points[later-1]
}

// convergenceMetric returns one of harness.ConvergenceMetrics, if the run has it.
func convergenceMetric(r *store.Result, name string, target float64) (float64, bool) {
	c, isSound := courseOf(r)
	if !isSound || r.Best == nil {
		return 0, false
	}
	reached := c.timeTo(target)
	switch {
	case name == "primal_integral":
		return c.primalIntegral(), true
	case name == "time_to_target":
		return reached, finite(reached)
	case name == "reached_target" && finite(reached):
		return 1, true
	}
	return 0, name == "reached_target"
}

// A Race has the courses of a page's pipelines.
type Race struct {
	Names   []string
	Courses [][]Course // by pipeline
	Target  float64
	// hasProgress says that some run reported something before its end.
	hasProgress bool
}

func (r *Race) add(pipeline int, result *store.Result) {
	c, isSound := courseOf(result)
	if isSound {
		r.Courses[pipeline] = append(r.Courses[pipeline], c)
		r.hasProgress = r.hasProgress || len(result.Trace) > 1
	}
}

// A Pace sums up the courses of a pipeline that have a best objective to go by.
type Pace struct {
	Runs, Reached int
	// Integral is the mean primal integral, and Seconds the geometric mean time of the runs that reached the target.
	Integral, Seconds float64
}

// PaceOf returns the pace of a pipeline.
func (r *Race) PaceOf(pipeline int) Pace {
	var integral, logTime mean
	for _, c := range r.Courses[pipeline] {
		if !finite(c.Best) {
			continue
		}
		integral.add(new(c.primalIntegral()))
		if seconds := c.timeTo(r.Target); finite(seconds) {
			logTime.add(new(math.Log(max(seconds, 1e-9))))
		}
	}
	return Pace{integral.count, logTime.count, integral.value(), math.Exp(logTime.value())}
}
