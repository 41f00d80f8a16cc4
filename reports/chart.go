package reports

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strings"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"

	"github.com/matchbench/matchbench/harness/suite"
)

// palette is that of Okabe and Ito, which colour-blind readers can tell apart; the symbols help too.
var (
	palette = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8a8a8a", "#7b52ab"}
	symbols = []string{"circle", "rect", "triangle", "diamond", "roundRect", "arrow", "pin"}
)

type figure struct {
	Title string
	// Option is JSON for ECharts. It goes into an attribute and is parsed there, never run.
	Option string
	Wide   bool
}

// Figures draws the table's charts, but none that would be empty.
func (t *table) Figures() ([]figure, error) {
	var figures []figure
	for _, spec := range t.Spec.Charts {
		for _, chart := range t.split(spec) {
			f, err := t.draw(chart)
			if err != nil {
				return nil, err
			}
			if f.Option != "" {
				figures = append(figures, f)
			}
		}
	}
	return figures, nil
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

func (t *table) draw(spec suite.Chart) (figure, error) {
	rows := slices.DeleteFunc(slices.Clone(t.Rows), func(r *row) bool {
		return !slices.ContainsFunc(spec.Columns, func(j int) bool { return r.Cells[j].Measured != nil || r.Cells[j].Verdict != "" })
	})
	numeric := len(t.Spec.Rows) == 1 && t.hasNumericKeys() && t.Spec.Sort < 0 && spec.Type != "bar"
	if numeric {
		slices.SortStableFunc(rows, compareKeys)
	}
	chart := charts.NewLine()
	var extent []float64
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
			addSeries(chart, spec.Type, name, i, measured, false)
			addSeries(chart, spec.Type, name+" (paper)", i, published, true)
			for _, p := range slices.Concat(measured, published) {
				extent = append(extent, p[0])
			}
		}
	}
	if len(chart.MultiSeries) == 0 {
		return figure{}, nil
	}
	x, y := t.axes(spec, numeric, extent)
	if x.Type == "category" {
		labels := make([]string, len(rows))
		for i, r := range rows {
			labels[i] = shortLabel(r.Label())
		}
		chart.SetXAxis(labels)
		const fitsUpright = 60
		if len(strings.Join(labels, "  ")) > fitsUpright {
			x.Name, x.AxisLabel = "", &opts.AxisLabel{Show: new(true), Rotate: 40, FontSize: 10, Width: 150, Overflow: "truncate"}
		}
	}
	chart.SetGlobalOptions(
		charts.WithXAxisOpts(x), charts.WithYAxisOpts(y), charts.WithAnimation(false),
		charts.WithLegendOpts(opts.Legend{Show: new(true), Top: "0", ItemWidth: 22, ItemHeight: 10}),
		charts.WithTooltipOpts(opts.Tooltip{Show: new(true), Trigger: "axis"}),
		charts.WithGridOpts(opts.Grid{Left: "16", Right: "32", Bottom: "32", ContainLabel: new(true)}),
	)
	chart.Validate()
	option, err := json.Marshal(chart.JSON())
	const manyCategories = 12
	return figure{spec.Title, string(option), x.Type == "category" && len(rows) > manyCategories}, err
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

func addSeries(chart *charts.Line, kind, name string, index int, points [][2]float64, published bool) {
	if len(points) == 0 {
		return
	}
	data := make([]opts.LineData, len(points))
	for i, p := range points {
		data[i].Value = p
	}
	color, symbol := palette[index%len(palette)], symbols[index%len(symbols)]
	item, line := opts.ItemStyle{Color: color}, opts.LineStyle{Width: 2}
	if published {
		symbol, line = "empty"+strings.ToUpper(symbol[:1])+symbol[1:], opts.LineStyle{Width: 1, Type: "dashed"}
	}
	if published && kind == "bar" {
		item.Opacity = new(float32(0.35))
	}
	style := opts.LineChart{Symbol: symbol, SymbolSize: 7, ShowSymbol: new(true)}
	if kind == "cdf" {
		style.Step, kind = "end", "line"
	}
	chart.AddSeries(name, data, charts.WithLineChartOpts(style), charts.WithItemStyleOpts(item), charts.WithLineStyleOpts(line),
		charts.WithSeriesOpts(func(s *charts.SingleSeries) { s.Type = kind }))
}

func (t *table) axes(spec suite.Chart, numeric bool, extent []float64) (opts.XAxis, opts.YAxis) {
	scale := map[bool]string{false: "value", true: "log"}
	var keys []string
	for _, key := range t.Spec.Rows {
		keys = append(keys, key.Text)
	}
	x := opts.XAxis{Type: scale[spec.LogX], Name: strings.Join(keys, ", "), NameLocation: "middle", NameGap: 28, Scale: new(true)}
	y := opts.YAxis{Type: scale[spec.LogY], Name: cmp.Or(spec.YLabel, quantity(t.Spec.Columns[spec.Columns[0]])), Scale: new(spec.Type != "bar")}
	switch {
	case spec.Type == "cdf":
		x.Name, y = y.Name, opts.YAxis{Type: "value", Name: "share of the rows", Min: 0, Max: 1}
	case !numeric:
		x.Type = "category"
	case spec.LogX && slices.Min(extent) < slices.Max(extent):
		// Whole decades would squeeze sizes that only double into a corner.
		x.Min, x.Max = roundOut(slices.Min(extent), math.Floor), roundOut(slices.Max(extent), math.Ceil)
	}
	return x, y
}

// roundOut rounds a positive number to one digit.
func roundOut(x float64, round func(float64) float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(x))))
	return round(x/unit) * unit
}
