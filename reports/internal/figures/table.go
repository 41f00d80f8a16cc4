// Package figures chooses what the charts of tables and overviews show.
package figures

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/chart"
)

// A request is one of a suite's charts, on a table or on a panel of one.
type request struct {
	*analysis.Table
	spec suite.Chart
}

// OfTable returns the figures of a table, but none that would be empty.
func OfTable(t *analysis.Table) (figures []chart.Figure) {
	for _, spec := range t.Spec.Charts {
		parts := split(t, spec)
		for _, part := range parts {
			name := cmp.Or(spec.ID, spec.Type)
			if len(parts) > 1 {
				name += " " + analysis.QuantityOf(t.Spec.Columns[part.Columns[0]])
			}
			for _, f := range inPanels(t, part) {
				f.Name, f.Title, f.Columns = name+" "+f.Name, joined(spec.Title, f.Title), spec.Width
				figures = append(figures, f)
			}
		}
	}
	return chart.Drawable(figures)
}

// joined puts a colon between those of two titles that are not empty.
func joined(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + ": " + second
}

// split gives a chart without columns one chart for each quantity, since each needs an axis of its own.
func split(t *analysis.Table, spec suite.Chart) (parts []suite.Chart) {
	if spec.Columns != nil {
		return []suite.Chart{spec}
	}
	for j, column := range t.Spec.Columns {
		i := slices.IndexFunc(parts, func(c suite.Chart) bool {
			return analysis.QuantityOf(t.Spec.Columns[c.Columns[0]]) == analysis.QuantityOf(column)
		})
		if i < 0 {
			i = len(parts)
			parts = append(parts, spec)
		}
		parts[i].Columns = append(parts[i].Columns, j)
	}
	return parts
}

// inPanels draws each panel on its own, and joins the figures of the same name.
func inPanels(t *analysis.Table, spec suite.Chart) (figures []chart.Figure) {
	for _, panel := range t.Panels(spec.Panels) {
		for _, f := range (request{panel.Table, spec}).figures() {
			c := &f.Panels[0]
			c.Title, c.X.Name = panel.Title, cmp.Or(spec.XLabel, c.X.Name)
			if c.Kind != chart.Heat { // There it names the values.
				c.Y.Name = cmp.Or(spec.YLabel, c.Y.Name)
			}
			i := slices.IndexFunc(figures, func(other chart.Figure) bool { return other.Name == f.Name })
			if i < 0 {
				figures = append(figures, f)
			} else {
				figures[i].Panels = append(figures[i].Panels, *c)
			}
		}
	}
	return figures
}

func single(name, title string, c chart.Chart) chart.Figure {
	return chart.Figure{Name: name, Title: title, Panels: []chart.Chart{c}}
}

// figures returns some of one panel each.
func (r request) figures() []chart.Figure {
	var c chart.Chart
	switch r.spec.Type {
	case "histogram", "instances", "convergence":
		return r.ofEachRow()
	case "heatmap":
		return r.heatMaps()
	case "speedup":
		c = speedUp(r.ofCells())
	case "box":
		c = r.boxes()
	case "profile":
		c = profile(r.Contest(r.spec.Columns, r.seriesName), r.quantity())
		c.X.Log = c.X.Log || r.spec.LogX
	case "versus":
		c = versus(r.Contest(r.spec.Columns, r.seriesName), r.quantity(), r.spec.LogX || r.spec.LogY)
	default:
		c = r.ofCells()
	}
	return []chart.Figure{single("", "", c)}
}

func (r request) quantity() string { return analysis.QuantityOf(r.Spec.Columns[r.spec.Columns[0]]) }

func (r request) valueAxis() chart.Axis {
	return chart.Axis{Name: cmp.Or(r.spec.YLabel, r.quantity()), Log: r.spec.LogY}
}

// rowAxis has the rows as categories.
func (r request) rowAxis(rows []*analysis.Row) chart.Axis {
	var keys, labels []string
	for _, key := range r.Spec.Rows {
		keys = append(keys, key.Text)
	}
	for _, row := range rows {
		labels = append(labels, row.Label())
	}
	return chart.Axis{Name: strings.Join(keys, ", "), Log: r.spec.LogX, Categories: labels}
}

func (r request) hasOneNumericKey() bool { return len(r.Spec.Rows) == 1 && r.HasNumericKeys() }

func (r request) ofCells() chart.Chart {
	rows := slices.DeleteFunc(slices.Clone(r.Rows), func(row *analysis.Row) bool {
		return !slices.ContainsFunc(r.spec.Columns, func(j int) bool { return row.Cells[j].Measured != nil || row.Cells[j].Verdict != "" })
	})
	c := chart.Chart{Kind: chart.Kind(r.spec.Type), X: r.rowAxis(rows), Y: r.valueAxis()}
	if r.hasOneNumericKey() && r.Spec.Sort < 0 && c.Kind != chart.Bar {
		c.X.Categories = nil
	}
	for i, j := range r.spec.Columns {
		measured := chart.Series{Name: r.seriesName(j), Style: i}
		published := chart.Series{Name: measured.Name + " (paper)", Style: i, Published: true}
		for place, row := range rows {
			x, cell := float64(place), row.Cells[j]
			if c.X.Categories == nil {
				x, _ = row.Keys[0].Number()
			}
			if cell.Measured != nil {
				measured.Points = append(measured.Points, chart.Point{X: x, Y: *cell.Measured, Spread: r.errorBar(cell)})
			}
			if cell.Verdict != "" {
				published.Points = append(published.Points, chart.Point{X: x, Y: cell.Published.Value})
			}
		}
		if measured.Points != nil {
			c.Series = append(c.Series, sortedByX(measured), sortedByX(published))
		}
	}
	if r.spec.Type == "cdf" {
		return cumulative(c, r.spec.LogX)
	}
	return c
}

func sortedByX(s chart.Series) chart.Series {
	slices.SortStableFunc(s.Points, func(a, b chart.Point) int { return cmp.Compare(a.X, b.X) })
	return s
}

func (r request) errorBar(c *analysis.Cell) *chart.Interval {
	switch {
	case r.spec.ErrorBars == "sd" && c.Spread != nil:
		return &chart.Interval{Low: *c.Measured - *c.Spread, High: *c.Measured + *c.Spread}
	case r.spec.ErrorBars == "ci" && c.Interval != nil:
		return &chart.Interval{Low: min(c.Interval.Low, *c.Measured), High: max(c.Interval.High, *c.Measured)}
	}
	return nil
}

// cumulative turns a chart of the rows' values into one of their distribution.
func cumulative(c chart.Chart, isLog bool) chart.Chart {
	for i, s := range c.Series {
		var values []float64
		for _, p := range s.Points {
			values = append(values, p.Y)
		}
		slices.Sort(values)
		c.Series[i].Points = distribution(values, len(values), math.Inf(-1))
	}
	c.Kind, c.X, c.Y = chart.Steps, chart.Axis{Name: c.Y.Name, Log: isLog}, chart.Axis{Name: "share of the rows", Share: true}
	return c
}

// seriesName names a column in a legend, without the half of its heading that all the chart's columns share.
func (r request) seriesName(j int) string {
	column := r.Spec.Columns[j]
	sameGroup, sameLabel := len(r.spec.Columns) > 1, true
	for _, k := range r.spec.Columns {
		other := r.Spec.Columns[k]
		sameGroup = sameGroup && other.Group == column.Group
		sameLabel = sameLabel && (other.Label == column.Label || other.Label == other.Group && other.Group != column.Group)
	}
	name := analysis.NameOf(column)
	switch {
	case sameGroup:
		name = column.Label
	case sameLabel && column.Group != "":
		name = column.Group
	}
	return analysis.Marked(name, slices.ContainsFunc(r.Rows, func(row *analysis.Row) bool { return row.Cells[j].Unverified > 0 }))
}
