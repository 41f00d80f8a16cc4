package analysis

import (
	"maps"
	"slices"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
)

// DrawsRuns reports whether a chart needs the details of its cells.
func DrawsRuns(chart suite.Chart) bool {
	return slices.Contains([]string{"histogram", "instances", "convergence", "box", "profile", "versus"}, chart.Type)
}

// A Detail is what a cell keeps of its runs, for the charts that draw them.
type Detail struct {
	// ByInstance has the values of the runs on each instance.
	ByInstance map[string][]float64
	// Samples are those of estimates, and Exact is the count that they aim at, if it is known. All are logarithms.
	Samples []float64
	Exact   *float64
	Courses []Course
	// finished says for each instance whether no run on it failed or hit a limit.
	finished map[string]bool
}

func (d *Detail) add(r *store.Result, value float64) {
	if d.ByInstance == nil {
		d.ByInstance = map[string][]float64{}
	}
	d.ByInstance[r.Instance] = append(d.ByInstance[r.Instance], value)
	if r.Count != nil {
		d.Samples, d.Exact = append(d.Samples, r.Samples...), r.Optimum
		if len(d.ByInstance) > 1 {
			d.Exact = nil
		}
	}
}

// follow keeps a run's course and how it ended, whether or not the run has a value for the cell.
func (d *Detail) follow(r *store.Result) {
	if d.finished == nil {
		d.finished = map[string]bool{}
	}
	soFar, isKnown := d.finished[r.Instance]
	d.finished[r.Instance] = (soFar || !isKnown) && !r.Status.Failed() && !r.Status.Limited()
	c, isSound := courseOf(r)
	if isSound {
		d.Courses = append(d.Courses, c)
	}
}

// Values returns the values of all the runs, in order.
func (d *Detail) Values() []float64 {
	values := slices.Concat(slices.Collect(maps.Values(d.ByInstance))...)
	slices.Sort(values)
	return values
}

// MeanOn returns the mean of the runs on an instance, or NaN if it has none.
func (d *Detail) MeanOn(instance string) float64 { return statistic("mean", d.ByInstance[instance]) }
