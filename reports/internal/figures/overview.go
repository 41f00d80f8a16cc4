package figures

import (
	"slices"
	"strings"

	"github.com/matchbench/matchbench/internal/judge"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/chart"
)

var (
	timeAxis    = chart.Axis{Name: "seconds", Log: true}
	qualityAxis = chart.Axis{Name: "quality"}
)

// OfOverview returns the figures of a page's overview that its suite asks for, but for those of convergence.
// Each one's name starts with that of its part.
func OfOverview(p *analysis.Page) []chart.Figure {
	const fewInstances, manyPipelines = 4, 6
	o, standings, shortest := p.Overview, p.Overview.Standings(), judge.Sense{Minimize: true}
	finished := o.Contest(o.Instances, analysis.FinishedIn, shortest)
	figures := []chart.Figure{single("quality-time", "Quality against time", qualityAgainstTime(o.Labels(), standings))}
	if len(o.Pipelines) > 1 {
		figures = append(figures, single("time-profile", "Performance profile of the time", profile(finished, "time")))
	}
	qualities := o.Contest(o.Instances, analysis.QualityOf, o.Sense)
	if !o.Counts && largest(qualities.Ratios()) > 1 {
		figures = append(figures, single("quality-profile", "Performance profile of the quality", profile(qualities, "quality")))
	}
	figures = append(figures, single("finished", "Finished over time", distributions(finished, timeAxis)))
	if len(o.Instances) > fewInstances {
		timed := o.Contest(o.Common(analysis.SecondsOf), analysis.SecondsOf, shortest)
		rated := o.Contest(o.Common(analysis.QualityOf), analysis.QualityOf, o.Sense)
		figures = append(figures,
			single("time-box", "Spread of the time", boxesOf(timed, timeAxis)),
			single("quality-box", "Spread of the quality", boxesOf(rated, qualityAxis)))
	}
	if len(o.Pipelines) <= manyPipelines {
		figures = append(figures, single("versus", "Time against that of the first pipeline", versus(finished, "seconds", true)))
	}
	figures = append(figures, single("growth", "Growth with size", growth(o)), single("steps", "Time per step", steps(o)))
	figures = append(figures, ofSweeps(o, standings)...)
	return chart.Drawable(slices.DeleteFunc(figures, func(f chart.Figure) bool { return !p.Has(strings.Fields(f.Name)[0]) }))
}

func qualityAgainstTime(names []string, standings []analysis.Standing) chart.Chart {
	c := chart.Chart{Kind: chart.Scatter, X: timeAxis, Y: qualityAxis}
	for i, s := range standings {
		point := chart.Point{X: s.Seconds.Value, Y: s.Quality.Value, Spread: &chart.Interval{Low: s.Quality.Low, High: s.Quality.High}}
		c.Series = append(c.Series, chart.Series{Name: names[i], Style: i, Points: []chart.Point{point}})
	}
	return c
}

// growth has a point for each instance entry. It is empty if their sizes hardly differ, as in a sweep of anything but the size.
func growth(o *analysis.Overview) chart.Chart {
	const leastFactor = 1.5
	c := chart.Chart{Kind: chart.Line, X: chart.Axis{Name: "edges", Log: true}, Y: timeAxis}
	sizes := o.Sizes()
	if sizes == nil || sizes[len(sizes)-1].Edges < leastFactor*sizes[0].Edges {
		return c
	}
	for i, name := range o.Labels() {
		s := chart.Series{Name: name, Style: i}
		for _, size := range sizes {
			s.Points = append(s.Points, chart.Point{X: size.Edges, Y: size.Seconds[i]})
		}
		c.Series = append(c.Series, s)
	}
	return c
}

func steps(o *analysis.Overview) chart.Chart {
	c := chart.Chart{Kind: chart.Stack, X: chart.Axis{Categories: o.Labels()}, Y: chart.Axis{Name: "mean seconds"}}
	timed := o.Common(analysis.SecondsOf)
	for i, p := range o.Pipelines {
		for k, step := range p.Steps {
			at := slices.IndexFunc(c.Series, func(s chart.Series) bool { return s.Name == step })
			if at < 0 {
				at = len(c.Series)
				c.Series = append(c.Series, chart.Series{Name: step, Style: at, Points: zeros(len(o.Pipelines))})
			}
			c.Series[at].Points[i].Y += analysis.StepSeconds(timed, i, k)
		}
	}
	return c
}

func zeros(count int) []chart.Point {
	points := make([]chart.Point, count)
	for i := range points {
		points[i].X = float64(i)
	}
	return points
}
