package figures

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/chart"
)

// ofEachRow draws the runs behind each row on their own.
func (r request) ofEachRow() (all []chart.Figure) {
	for _, row := range r.Rows {
		var figures []chart.Figure
		switch r.spec.Type {
		case "histogram":
			figures = []chart.Figure{single("", "", r.histogram(row))}
		case "instances":
			figures = []chart.Figure{single("", "", r.ofInstances(row))}
		default:
			figures = r.convergence(row)
		}
		label := row.Label()
		if r.hasOneNumericKey() {
			label = r.Spec.Rows[0].Text + " = " + label
		}
		for _, f := range figures {
			if len(r.Rows) > 1 {
				f.Name, f.Title = f.Name+" "+label, joined(f.Title, label)
			}
			all = append(all, f)
		}
	}
	return all
}

// histogram shows the samples behind a row's estimates or, if its runs have none, their values.
func (r request) histogram(row *analysis.Row) chart.Chart {
	const bins = 40
	c := chart.Chart{Kind: chart.Areas, X: chart.Axis{Name: r.valueAxis().Name}, Y: chart.Axis{Name: "share"}}
	values := make([][]float64, len(r.spec.Columns))
	for i, j := range r.spec.Columns {
		d := row.Cells[j].Detail
		if d.Samples == nil {
			values[i] = d.Values()
			continue
		}
		values[i], c.X.Name = d.Samples, "log₁₀ of the estimate"
		if d.Exact != nil {
			c.Mark = &chart.Mark{Name: "exact", X: *d.Exact}
		}
	}
	all := slices.Concat(values...)
	if len(all) == 0 {
		return c
	}
	if c.Mark != nil {
		all = append(all, c.Mark.X)
	}
	least := slices.Min(all)
	width := cmp.Or(slices.Max(all)-least, math.Abs(least), 1) / bins
	for i, j := range r.spec.Columns {
		if len(values[i]) == 0 {
			continue
		}
		points := make([]chart.Point, bins+2) // from 0, and back to it
		for bin := range points {
			points[bin].X = least + width*float64(bin-1)
		}
		for _, x := range values[i] {
			points[1+min(int((x-least)/width), bins-1)].Y += 1 / float64(len(values[i]))
		}
		c.Series = append(c.Series, chart.Series{Name: r.seriesName(j), Style: i, Points: points})
	}
	return c
}

// ofInstances has a point for each instance of a row, in the order of the last column's values.
func (r request) ofInstances(row *analysis.Row) chart.Chart {
	last := r.spec.Columns[len(r.spec.Columns)-1]
	key := row.Cells[last].Detail
	names := slices.Sorted(maps.Keys(key.ByInstance))
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(key.MeanOn(a), key.MeanOn(b)) })
	c := chart.Chart{Kind: chart.Scatter, X: chart.Axis{Name: "instances, in the order of " + r.seriesName(last)}, Y: r.valueAxis()}
	for i, j := range r.spec.Columns {
		s := chart.Series{Name: r.seriesName(j), Style: i}
		for place, name := range names {
			s.Points = append(s.Points, chart.Point{X: float64(place + 1), Y: row.Cells[j].Detail.MeanOn(name)})
		}
		c.Series = append(c.Series, s)
	}
	return c
}

// boxes has one for the runs of each cell.
func (r request) boxes() chart.Chart {
	c := chart.Chart{Kind: chart.Box, X: r.rowAxis(r.Rows), Y: r.valueAxis()}
	for i, j := range r.spec.Columns {
		s := chart.Series{Name: r.seriesName(j), Style: i}
		for place, row := range r.Rows {
			s.Points = append(s.Points, box(place, row.Cells[j].Detail.Values()))
		}
		c.Series = append(c.Series, s)
	}
	return c
}

// box has whiskers out to the least and the largest of some sorted values. Without any, it is no drawable point.
func box(place int, sorted []float64) chart.Point {
	if len(sorted) == 0 {
		return chart.Point{Y: math.NaN()}
	}
	return chart.Point{
		X: float64(place), Y: quantile(sorted, 0.5),
		Quartiles: chart.Interval{Low: quantile(sorted, 0.25), High: quantile(sorted, 0.75)},
		Spread:    &chart.Interval{Low: sorted[0], High: sorted[len(sorted)-1]},
	}
}

// quantile interpolates between neighbours, as R and NumPy do by default.
func quantile(sorted []float64, share float64) float64 {
	below, fraction := math.Modf(share * float64(len(sorted)-1))
	lower, upper := sorted[int(below)], sorted[min(int(below)+1, len(sorted)-1)]
	return lower + fraction*(upper-lower)
}
