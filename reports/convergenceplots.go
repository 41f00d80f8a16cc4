package reports

import (
	"math"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/judge"
)

// A reading gives a run's value at a moment. Before the run has one, that is infinite on the bad side. NaN leaves the run out.
type reading func(course, harness.Progress) float64

// plots draws the value and the gaps over time. On one instance the value is the objective, and on several the quality.
func (r *race) plots() []plot {
	all := slices.Concat(r.courses...)
	if len(all) == 0 {
		return nil
	}
	name, scaled := "objective", func(_ course, value float64) float64 { return value }
	if slices.ContainsFunc(all, func(c course) bool { return c.instance != all[0].instance }) {
		name, scaled = "quality", func(c course, value float64) float64 { return judge.Quality(value, c.best) }
	}
	worst := math.Inf(-1)
	if all[0].sense.Minimize {
		worst = math.Inf(1)
	}
	objective := func(c course, p harness.Progress) float64 {
		if p.Objective == nil {
			return worst
		}
		return scaled(c, *p.Objective)
	}
	primal := func(c course, p harness.Progress) float64 {
		if p.Objective == nil {
			return math.Inf(1)
		}
		return c.primalGap(p.Objective)
	}
	times := momentsOf(all)
	return []plot{
		r.plot("Value over time", name, times, objective),
		r.plot("Gap to the best objective over time", "primal gap", times, primal),
		r.plot("Gap to the run's own bound over time", "gap", times, provenGap),
	}
}

// provenGap is the metric gap at a moment.
func provenGap(_ course, p harness.Progress) float64 {
	switch {
	case p.Objective == nil || p.Bound == nil:
		return math.Inf(1)
	case *p.Bound == *p.Objective:
		return 0
	}
	return math.Abs((*p.Bound - *p.Objective) / *p.Objective)
}

// momentsOf spreads some times evenly on a logarithmic axis, from the first report of any run to the last.
func momentsOf(courses []course) []float64 {
	const steps, soonest = 150, 1e-6
	first, last := math.Inf(1), soonest
	for _, c := range courses {
		first = min(first, max(c.points[0].Seconds, soonest))
		last = max(last, c.points[len(c.points)-1].Seconds)
	}
	times := make([]float64, steps)
	for i := range times {
		times[i] = first * math.Pow(last/first, float64(i)/steps)
	}
	return append(times, last)
}

func (r *race) plot(title, name string, times []float64, read reading) plot {
	p := plot{title: title, kind: "steps", x: axis{name: "seconds", log: true}, y: axis{name: name}}
	for i, courses := range r.courses {
		s := series{name: r.names[i], style: i}
		for k, seconds := range times {
			lower, median, upper := quartiles(courses, seconds, read)
			if !finite(median) {
				continue
			}
			// While a quarter of the runs have no value, the band has no edge on that side.
			spread := [2]float64{finiteOr(lower, median), finiteOr(upper, median)}
			last := len(s.points) - 1
			if last < 0 || s.points[last][1] != median || s.band[last] != spread || k == len(times)-1 {
				s.points, s.band = append(s.points, [2]float64{seconds, median}), append(s.band, spread)
			}
		}
		p.series = append(p.series, s)
	}
	return p
}

func finiteOr(x, otherwise float64) float64 {
	if finite(x) {
		return x
	}
	return otherwise
}

func quartiles(courses []course, seconds float64, read reading) (lower, median, upper float64) {
	var values []float64
	for _, c := range courses {
		if value := read(c, c.at(seconds)); !math.IsNaN(value) {
			values = append(values, value)
		}
	}
	n := len(values)
	if n == 0 {
		return nan, nan, nan
	}
	slices.Sort(values)
	return values[(n-1)/4], (values[(n-1)/2] + values[n/2]) / 2, values[n-1-(n-1)/4]
}

// convergencePlots draws the runs behind a row, with a line for each of the chart's columns.
func (t *table) convergencePlots(spec suite.Chart, r *row) []plot {
	var among race
	for _, j := range spec.Columns {
		among.names = append(among.names, t.seriesName(spec, j))
		among.courses = append(among.courses, r.Cells[j].detail.courses)
	}
	plots := among.plots()
	for i := range plots {
		plots[i].title = strings.TrimPrefix(spec.Title+": "+plots[i].title, ": ")
	}
	return plots
}
