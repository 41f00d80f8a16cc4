package reports

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
)

func drawsRuns(chart suite.Chart) bool {
	return slices.Contains([]string{"histogram", "instances", "convergence"}, chart.Type)
}

// A detail is what a cell keeps of its runs, for the charts that draw them.
type detail struct {
	byInstance map[string][]float64
	// samples are those of estimates, and exact is the count that they aim at, if it is known. All are logarithms.
	samples []float64
	exact   *float64
	courses []course
}

func (d *detail) add(r *store.Result, value float64) {
	if d.byInstance == nil {
		d.byInstance = map[string][]float64{}
	}
	d.byInstance[r.Instance] = append(d.byInstance[r.Instance], value)
	if r.Count != nil {
		d.samples, d.exact = append(d.samples, r.Samples...), r.Optimum
		if len(d.byInstance) > 1 {
			d.exact = nil
		}
	}
}

// follow keeps a run's course, whether or not the run has a value for the cell.
func (d *detail) follow(r *store.Result) {
	c, isSound := courseOf(r)
	if isSound {
		d.courses = append(d.courses, c)
	}
}

func (t *table) plotRuns(spec suite.Chart) (all []plot) {
	for _, r := range t.Rows {
		var plots []plot
		switch spec.Type {
		case "histogram":
			plots = []plot{t.histogram(spec, r)}
		case "instances":
			plots = []plot{t.instancePlot(spec, r)}
		default:
			plots = t.convergencePlots(spec, r)
		}
		label := shortLabel(r.Label())
		if len(t.Spec.Rows) == 1 && t.hasNumericKeys() {
			label = t.Spec.Rows[0].Text + " = " + label
		}
		for _, p := range plots {
			if len(t.Rows) > 1 {
				p.title = strings.TrimPrefix(p.title+": "+label, ": ")
			}
			all = append(all, p)
		}
	}
	return all
}

// histogram shows the samples behind a row's estimates or, if its runs have none, their values.
func (t *table) histogram(spec suite.Chart, r *row) plot {
	const bins = 40
	p := plot{title: spec.Title, kind: "areas", x: axis{name: t.valueAxis(spec).name}, y: axis{name: "share"}}
	values := make([][]float64, len(spec.Columns))
	for i, j := range spec.Columns {
		d := r.Cells[j].detail
		values[i] = d.samples
		if d.samples == nil {
			values[i] = slices.Concat(slices.Collect(maps.Values(d.byInstance))...)
			continue
		}
		p.x.name = "log₁₀ of the estimate"
		if d.exact != nil {
			p.mark = &mark{"exact", *d.exact}
		}
	}
	all := slices.Concat(values...)
	if len(all) == 0 {
		return p
	}
	if p.mark != nil {
		all = append(all, p.mark.x)
	}
	least := slices.Min(all)
	width := cmp.Or(slices.Max(all)-least, math.Abs(least), 1) / bins
	for i, j := range spec.Columns {
		if len(values[i]) == 0 {
			continue
		}
		points := make([][2]float64, bins+2) // from 0, and back to it
		for bin := range points {
			points[bin][0] = least + width*float64(bin-1)
		}
		for _, x := range values[i] {
			points[1+min(int((x-least)/width), bins-1)][1] += 1 / float64(len(values[i]))
		}
		p.series = append(p.series, series{name: t.seriesName(spec, j), style: i, points: points})
	}
	return p
}

// instancePlot has a point for each instance of a row, in the order of the last column's values.
func (t *table) instancePlot(spec suite.Chart, r *row) plot {
	last := spec.Columns[len(spec.Columns)-1]
	key := r.Cells[last].detail.byInstance
	names := slices.Sorted(maps.Keys(key))
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(stat.Mean(key[a], nil), stat.Mean(key[b], nil)) })
	p := plot{title: spec.Title, kind: "scatter", x: axis{name: "instances, in the order of " + t.seriesName(spec, last)}, y: t.valueAxis(spec)}
	for i, j := range spec.Columns {
		s := series{name: t.seriesName(spec, j), style: i}
		for place, name := range names {
			if y := statistic("mean", r.Cells[j].detail.byInstance[name]); finite(y) && (y > 0 || !spec.LogY) {
				s.points = append(s.points, [2]float64{float64(place + 1), y})
			}
		}
		p.series = append(p.series, s)
	}
	return p
}
