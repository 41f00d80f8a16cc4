package figures

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/judge"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// A reading gives a run's value at a moment. Before the run has one, that is infinite on the bad side. NaN leaves the run out.
type reading func(analysis.Course, harness.Progress) float64

// OfRace draws the value and the gaps over time. On one instance the value is the objective, and on several the quality.
func OfRace(r *analysis.Race) []chart.Figure {
	all := slices.Concat(r.Courses...)
	if len(all) == 0 {
		return nil
	}
	name, scaled := "objective", func(_ analysis.Course, value float64) float64 { return value }
	if slices.ContainsFunc(all, func(c analysis.Course) bool { return c.Instance != all[0].Instance }) {
		name, scaled = "quality", func(c analysis.Course, value float64) float64 { return judge.Quality(value, c.Best) }
	}
	worst := math.Inf(-1)
	if all[0].Sense.Minimize {
		worst = math.Inf(1)
	}
	objective := func(c analysis.Course, p harness.Progress) float64 {
		if p.Objective == nil {
			return worst
		}
		return scaled(c, *p.Objective)
	}
	primal := func(c analysis.Course, p harness.Progress) float64 {
		if p.Objective == nil {
			return math.Inf(1)
		}
		return c.PrimalGap(p.Objective)
	}
	times := momentsOf(all)
	return chart.Drawable([]chart.Figure{
		single("value", "Value over time", overTime(r, name, times, objective)),
		single("primal-gap", "Gap to the best objective over time", overTime(r, "primal gap", times, primal)),
		single("gap", "Gap to the run's own bound over time", overTime(r, "gap", times, provenGap)),
	})
}

// provenGap is the metric gap at a moment.
func provenGap(_ analysis.Course, p harness.Progress) float64 {
	switch {
	case p.Objective == nil || p.Bound == nil:
		return math.Inf(1)
	case *p.Bound == *p.Objective:
		return 0
	}
	return math.Abs((*p.Bound - *p.Objective) / *p.Objective)
}

// momentsOf spreads some times evenly on a logarithmic axis, from the first report of any run to the last.
func momentsOf(courses []analysis.Course) []float64 {
	const steps, soonest = 150, 1e-6
	first, last := math.Inf(1), soonest
	for _, c := range courses {
		first = min(first, max(c.Points[0].Seconds, soonest))
		last = max(last, c.Points[len(c.Points)-1].Seconds)
	}
	times := make([]float64, steps)
	for i := range times {
		times[i] = first * math.Pow(last/first, float64(i)/steps)
	}
	return append(times, last)
}

func overTime(r *analysis.Race, name string, times []float64, read reading) chart.Chart {
	c := chart.Chart{Kind: chart.Steps, X: timeAxis, Y: chart.Axis{Name: name}}
	for i, courses := range r.Courses {
		s := chart.Series{Name: r.Names[i], Style: i}
		for k, seconds := range times {
			lower, median, upper := quartiles(courses, seconds, read)
			if !number.IsFinite(median) {
				continue
			}
			// While a quarter of the runs have no value, the band has no edge on that side.
			spread := chart.Interval{Low: finiteOr(lower, median), High: finiteOr(upper, median)}
			last := len(s.Points) - 1
			if last < 0 || s.Points[last].Y != median || *s.Points[last].Spread != spread || k == len(times)-1 {
				s.Points = append(s.Points, chart.Point{X: seconds, Y: median, Spread: &spread})
			}
		}
		c.Series = append(c.Series, s)
	}
	return c
}

func finiteOr(x, otherwise float64) float64 {
	if number.IsFinite(x) {
		return x
	}
	return otherwise
}

func quartiles(courses []analysis.Course, seconds float64, read reading) (lower, median, upper float64) {
	var values []float64
	for _, c := range courses {
		if value := read(c, c.At(seconds)); !math.IsNaN(value) {
			values = append(values, value)
		}
	}
	n := len(values)
	if n == 0 {
		return math.NaN(), math.NaN(), math.NaN()
	}
	slices.Sort(values)
	return values[(n-1)/4], (values[(n-1)/2] + values[n/2]) / 2, values[n-1-(n-1)/4]
}

// convergence draws the runs behind a row, with a line for each of the chart's columns.
func (r request) convergence(row *analysis.Row) []chart.Figure {
	var race analysis.Race
	for _, j := range r.spec.Columns {
		race.Names = append(race.Names, r.seriesName(j))
		race.Courses = append(race.Courses, row.Cells[j].Detail.Courses)
	}
	return OfRace(&race)
}
