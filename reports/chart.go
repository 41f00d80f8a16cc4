package reports

import (
	"cmp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
)

// Figures draws the table's charts, but none that would be empty.
func (t *table) Figures() ([]figure, error) {
	var plots []plot
	for _, spec := range t.Spec.Charts {
		for _, chart := range t.split(spec) {
			for _, panel := range t.panels(chart) {
				chart.Title = panel.title
				if drawsRuns(chart) {
					plots = append(plots, panel.plotRuns(chart)...)
				} else {
					p := panel.plotCells(chart)
					p.small = chart.Panels != nil
					plots = append(plots, p)
				}
			}
		}
	}
	return figuresOf(plots)
}

func quantity(c suite.Column) string {
	if c.Metric == nil {
		return c.Name()
	}
	return c.Metric.Source
}

// split gives a chart without columns one chart for each quantity, since each needs an axis of its own.
func (t *table) split(spec suite.Chart) []suite.Chart {
	if spec.Columns != nil {
		return []suite.Chart{spec}
	}
	var parts []suite.Chart
	for j, column := range t.Spec.Columns {
		i := slices.IndexFunc(parts, func(c suite.Chart) bool { return quantity(t.Spec.Columns[c.Columns[0]]) == quantity(column) })
		if i < 0 {
			i, parts = len(parts), append(parts, spec)
		}
		parts[i].Columns = append(parts[i].Columns, j)
	}
	return parts
}

func (t *table) plotCells(spec suite.Chart) plot {
	rows := slices.DeleteFunc(slices.Clone(t.Rows), func(r *row) bool {
		return !slices.ContainsFunc(spec.Columns, func(j int) bool { return r.Cells[j].Measured != nil || r.Cells[j].Verdict != "" })
	})
	numeric := len(t.Spec.Rows) == 1 && t.hasNumericKeys() && t.Spec.Sort < 0 && spec.Type != "bar"
	if numeric {
		slices.SortStableFunc(rows, compareKeys)
	}
	var keys []string
	for _, key := range t.Spec.Rows {
		keys = append(keys, key.Text)
	}
	p := plot{title: spec.Title, kind: spec.Type, x: axis{name: strings.Join(keys, ", "), log: spec.LogX}, y: t.valueAxis(spec)}
	if spec.Type == "cdf" {
		p.kind, p.x, p.y = "steps", axis{name: p.y.name, log: spec.LogX}, shareAxis("share of the rows")
	} else if !numeric {
		for _, r := range rows {
			p.x.categories = append(p.x.categories, shortLabel(r.Label()))
		}
	}
	for i, j := range spec.Columns {
		name := t.seriesName(spec, j)
		measured := points(rows, numeric, spec, func(r *row) float64 { return r.Cells[j].or(nan) })
		published := points(rows, numeric, spec, func(r *row) float64 {
			if r.Cells[j].Verdict == "" {
				return nan
			}
			return r.Cells[j].Published.Value
		})
		if len(measured) > 0 {
			p.series = append(p.series, series{name, i, measured, false}, series{name + " (paper)", i, published, true})
		}
	}
	return p
}

func (t *table) valueAxis(spec suite.Chart) axis {
	return axis{name: cmp.Or(spec.YLabel, quantity(t.Spec.Columns[spec.Columns[0]])), log: spec.LogY}
}

// seriesName leaves out the half of a heading that all the chart's columns share.
func (t *table) seriesName(spec suite.Chart, j int) string {
	column := t.Spec.Columns[j]
	sameGroup, sameLabel := len(spec.Columns) > 1, true
	for _, k := range spec.Columns {
		sameGroup = sameGroup && t.Spec.Columns[k].Group == column.Group
		sameLabel = sameLabel && t.Spec.Columns[k].Label == column.Label
	}
	switch {
	case sameGroup:
		return column.Label
	case sameLabel && column.Group != "":
		return column.Group
	}
	return column.Name()
}

// shortLabel drops a dataset's collection and group.
func shortLabel(label string) string {
	if collection, rest, ok := strings.Cut(label, ":"); ok && !strings.ContainsAny(collection, " (/") {
		return rest[strings.LastIndex(rest, "/")+1:]
	}
	return label
}

// points returns x and y for each row that has a value which the axes can show.
func points(rows []*row, numeric bool, spec suite.Chart, valueOf func(*row) float64) [][2]float64 {
	var all [][2]float64
	for i, r := range rows {
		x, y := float64(i), valueOf(r)
		if numeric {
			x, _ = r.Keys[0].Number()
		}
		if spec.Type == "cdf" {
			x = y
		}
		if finite(y) && (!spec.LogY || y > 0) && (!spec.LogX || x > 0 || !numeric && spec.Type != "cdf") {
			all = append(all, [2]float64{x, y})
		}
	}
	if spec.Type == "cdf" {
		slices.SortFunc(all, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
		// Values that a logarithmic axis cannot show are below all the others, and still count.
		total := len(slices.DeleteFunc(slices.Clone(rows), func(r *row) bool { return !finite(valueOf(r)) }))
		for i := range all {
			all[i][1] = float64(total-len(all)+i+1) / float64(total)
		}
	}
	return all
}
