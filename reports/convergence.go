package reports

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/judge"
)

// A course is how a run's objective and bound went over time.
type course struct {
	points   []harness.Progress
	instance string
	// best is the optimum or the best verified objective, and is NaN if there is neither.
	best  float64
	sense judge.Sense
	// end is the time limit, or the run's own time if it has none.
	end float64
}

// courseOf gives a run that reported no progress its answer at its end. It reports false for a run that failed or counts.
func courseOf(r *store.Result) (course, bool) {
	c := course{points: r.Trace, instance: r.InstanceKey, best: nan, sense: judge.Sense{Minimize: r.Minimize}, end: r.Seconds}
	if c.points == nil {
		c.points = []harness.Progress{{Seconds: r.Seconds, Objective: r.Objective, Bound: r.Bound}}
	}
	if r.Partial {
		c.points = []harness.Progress{{Seconds: r.Seconds}}
	}
	if r.Best != nil {
		c.best = *r.Best
	}
	if r.TimeLimit != nil {
		c.end = *r.TimeLimit
	}
	return c, !r.Status.Failed() && r.Status != store.Memory && r.Count == nil
}

// primalGap is that of Berthold (2013): the distance from the best objective over the larger magnitude
// of the two, and 1 without a solution or with one of the other sign. It is 0 for one that beats the best.
func (c course) primalGap(objective *float64) float64 {
	switch {
	case objective == nil:
		return 1
	case c.sense.Meets(*objective, c.best):
		return 0
	}
	return min(1, math.Abs(c.best-*objective)/max(math.Abs(c.best), math.Abs(*objective)))
}

// primalIntegral sums the primal gap over the time up to the end. A run that stops sooner keeps its last gap.
func (c course) primalIntegral() (integral float64) {
	since, gap := 0.0, 1.0
	for _, p := range c.points {
		now := min(p.Seconds, c.end)
		integral += gap * (now - since)
		since, gap = now, c.primalGap(p.Objective)
	}
	return integral + gap*(c.end-since)
}

// timeTo returns when the primal gap first was at most the target, or NaN if it never was.
func (c course) timeTo(target float64) float64 {
	for _, p := range c.points {
		if c.primalGap(p.Objective) <= target+judge.Tolerance {
			return p.Seconds
		}
	}
	return nan
}

// at returns what the run had found by some time.
func (c course) at(seconds float64) harness.Progress {
	later := slices.IndexFunc(c.points, func(p harness.Progress) bool { return p.Seconds > seconds })
	switch later {
	case 0:
		return harness.Progress{}
	case -1:
		later = len(c.points)
	}
	return c.points[later-1]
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

// A race has the courses of a page's pipelines.
type race struct {
	names   []string
	courses [][]course // by pipeline
	target  float64
	// hasProgress says that some run reported something before its end.
	hasProgress bool
}

func (r *race) add(pipeline int, result *store.Result) {
	c, isSound := courseOf(result)
	if isSound {
		r.courses[pipeline] = append(r.courses[pipeline], c)
		r.hasProgress = r.hasProgress || len(result.Trace) > 1
	}
}

func (r *race) sheet() sheet {
	var rows [][]entry
	for i, name := range r.names {
		var integral, logTime mean
		for _, c := range r.courses[i] {
			if !finite(c.best) {
				continue
			}
			integral.add(new(c.primalIntegral()))
			if seconds := c.timeTo(r.target); finite(seconds) {
				logTime.add(new(math.Log(max(seconds, 1e-9))))
			}
		}
		rows = append(rows, []entry{
			text(name), whole(integral.count), known(integral.value()), whole(logTime.count), known(math.Exp(logTime.value())),
		})
	}
	header := []string{"pipeline", "runs", "primal integral", "reached the target", "seconds to the target"}
	return sheet{title: "Convergence", header: header, rows: slices.Values(rows), textColumns: 1}
}

// Grid returns the table of the primal integrals and of the times to the target.
func (r *race) Grid() grid { return r.sheet().grid() }

// Method says what the table and the charts show.
func (r *race) Method() string {
	return "A line is the median of the runs, and its band reaches from the lower to the upper quartile. " +
		"The primal gap is the relative distance from the optimum, or from the best verified objective where none is known, " +
		"and is 1 before the first solution. The primal integral sums it over the seconds up to the time limit, and has a mean here. " +
		"The target is a primal gap of " + formatNumber(100*r.target, 2) + "% at most; the time to it is a geometric mean over the runs that reach it."
}

// Figures draws the race.
func (r *race) Figures() ([]figure, error) { return figuresOf(r.plots()) }
