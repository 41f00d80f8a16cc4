// Package echarts turns charts into options for ECharts, which the page's script completes and draws.
package echarts

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"

	"github.com/matchbench/matchbench/reports/internal/chart"
)

// symbols are those of ECharts that are nearest to a series' own.
var symbols = []string{"circle", "rect", "triangle", "diamond", "arrow", "roundRect", "triangle"}

// Option returns JSON for a drawable chart. It goes into an attribute and is parsed there, never run.
// Beside the keys of ECharts it has ticks, since go-echarts has no way to place those.
func Option(c chart.Chart) (string, error) {
	var option map[string]any
	if c.Kind == chart.Heat {
		option = heatMap(c).JSON()
	} else {
		x, y := c.Scales()
		option = onAxes(c, x, y).JSON()
		option["ticks"] = [2][]chart.Tick{x.Ticks, y.Ticks}
	}
	text, err := json.Marshal(option)
	return string(text), err
}

func grid() charts.GlobalOpts {
	return charts.WithGridOpts(opts.Grid{Left: "16", Right: "32", Bottom: "32", ContainLabel: new(true)})
}

func onAxes(c chart.Chart, xScale, yScale chart.Scale) *charts.Line {
	const fitsUpright = 60
	drawn := charts.NewLine()
	for i, s := range c.Series {
		addSeries(drawn, c, s, yScale)
		if c.Kind == chart.Steps {
			addBand(drawn, s)
		} else if c.Kind != chart.Box {
			addErrorBars(drawn, c, i, yScale)
		}
	}
	if c.Diagonal {
		ends := []opts.LineData{{Value: [2]float64{xScale.Min, yScale.Min}}, {Value: [2]float64{xScale.Max, yScale.Max}}}
		drawn.AddSeries(
			"equal",
			ends,
			charts.WithLineChartOpts(opts.LineChart{ShowSymbol: new(false)}),
			charts.WithItemStyleOpts(
				opts.ItemStyle{Color: chart.Grey.Hex()},
			),
			charts.WithLineStyleOpts(opts.LineStyle{Width: 1, Type: "dashed"}),
		)
	}
	kind := map[bool]string{false: "value", true: "log"}
	x := opts.XAxis{Type: kind[xScale.Log], Name: c.X.Name, NameLocation: "middle", NameGap: 28, Min: xScale.Min, Max: xScale.Max}
	y := opts.YAxis{Type: kind[yScale.Log], Name: c.Y.Name, Min: yScale.Min, Max: yScale.Max}
	if c.X.Categories != nil {
		drawn.SetXAxis(c.X.Categories)
		x.Type, x.Min, x.Max = "category", nil, nil
	}
	if len(strings.Join(c.X.Categories, "  ")) > fitsUpright {
		x.Name = ""
		x.AxisLabel = &opts.AxisLabel{Show: new(true), Rotate: 40, FontSize: 10, Width: 150, Overflow: "truncate"}
	}
	legend := opts.Legend{Show: new(true), Top: "0", ItemWidth: 11, ItemHeight: 11}
	if slices.Contains([]chart.Kind{chart.Line, chart.Steps, chart.Areas}, c.Kind) {
		legend.ItemWidth = 22 // It has a line behind its symbol.
	}
	drawn.SetGlobalOptions(
		charts.WithXAxisOpts(x), charts.WithYAxisOpts(y), charts.WithAnimation(false), charts.WithLegendOpts(legend),
		charts.WithTooltipOpts(opts.Tooltip{Show: new(true), Trigger: "axis"}), grid(),
	)
	drawn.Validate()
	return drawn
}

func withType(name string) charts.SeriesOpts {
	return charts.WithSeriesOpts(func(s *charts.SingleSeries) { s.Type = name })
}

func dataOf(points []chart.Point) []opts.LineData {
	data := make([]opts.LineData, len(points))
	for i, p := range points {
		data[i].Value = [2]float64{p.X, p.Y}
	}
	return data
}

func addSeries(drawn *charts.Line, c chart.Chart, s chart.Series, y chart.Scale) {
	data, symbol := dataOf(s.Points), symbols[s.Style%len(symbols)]
	item, line := opts.ItemStyle{Color: s.Color().Hex()}, opts.LineStyle{Width: 2}
	if s.Published {
		symbol = "empty" + strings.ToUpper(symbol[:1]) + symbol[1:]
		line = opts.LineStyle{Width: 1, Type: "dashed"}
	}
	style, kind := opts.LineChart{Symbol: symbol, SymbolSize: 7, ShowSymbol: new(s.HasSymbols(c.Kind))}, string(c.Kind)
	var options []charts.SeriesOpts
	switch {
	case c.Kind == chart.Bar && s.Published:
		item.Opacity = new(float32(0.35))
	case c.Kind == chart.Stack:
		style.Stack, kind = "all", "bar"
	case c.Kind == chart.Scatter && len(data) == 1:
		style.SymbolSize = 13
	case c.Kind == chart.Steps:
		style.Step, kind = "end", "line"
	case c.Kind == chart.Areas:
		style.Step, kind, line.Width = "end", "line", 1.5
		options = append(options, charts.WithAreaStyleOpts(opts.AreaStyle{Opacity: new(float32(0.2))}))
	case c.Kind == chart.Box:
		data, kind = boxesOf(s, len(c.X.Categories), y), "boxplot"
		item = opts.ItemStyle{Color: s.Color().Hex() + "66", BorderColor: s.Color().Hex()}
	}
	if c.Mark != nil && len(drawn.MultiSeries) == 0 {
		options = append(options,
			charts.WithMarkLineNameXAxisItemOpts(opts.MarkLineNameXAxisItem{Name: c.Mark.Name, XAxis: c.Mark.X}),
			charts.WithMarkLineStyleOpts(opts.MarkLineStyle{
				Symbol: []string{"none", "none"}, Label: &opts.Label{Show: new(true), Formatter: "{b}", Color: "inherit"},
				LineStyle: &opts.LineStyle{Color: chart.Grey.Hex(), Width: 2, Type: "dashed"},
			}))
	}
	options = append(
		options,
		charts.WithLineChartOpts(style),
		charts.WithItemStyleOpts(item),
		charts.WithLineStyleOpts(line),
		withType(kind),
	)
	drawn.AddSeries(s.Name, data, options...)
}

// boxesOf has an entry for each category, since ECharts places a box by its position.
func boxesOf(s chart.Series, categories int, y chart.Scale) []opts.LineData {
	data := slices.Repeat([]opts.LineData{{Value: []float64{}}}, categories)
	for _, p := range s.Points {
		data[int(p.X)].Value = []float64{y.Clamp(p.Reach().Low), y.Clamp(p.Quartiles.Low), p.Y, p.Quartiles.High, p.Reach().High}
	}
	return data
}

// addErrorBars adds a series of x, low, high and offset, which the page's script draws.
// Like a band, it has the name of its series, so that the legend hides both at once.
func addErrorBars(drawn *charts.Line, c chart.Chart, position int, y chart.Scale) {
	s := c.Series[position]
	var offset float64
	if c.Kind == chart.Bar {
		offset, _ = c.Slot(position)
	}
	var bars []opts.LineData
	for _, p := range s.Points {
		if p.Spread != nil {
			bars = append(bars, opts.LineData{Value: [4]float64{p.X, y.Clamp(p.Spread.Low), p.Spread.High, offset}})
		}
	}
	if bars != nil {
		drawn.AddSeries(s.Name, bars, charts.WithItemStyleOpts(opts.ItemStyle{Color: s.Color().Hex()}), withType("custom"))
	}
}

// addBand draws a line along the band's upper edge and back along its lower one.
// Of the area under that line, the two ways cancel below the band.
func addBand(drawn *charts.Line, s chart.Series) {
	outline := s.Band()
	if outline == nil {
		return
	}
	drawn.AddSeries(s.Name, dataOf(outline),
		charts.WithLineChartOpts(opts.LineChart{ShowSymbol: new(false)}),
		charts.WithItemStyleOpts(opts.ItemStyle{Color: s.Color().Hex()}),
		charts.WithLineStyleOpts(opts.LineStyle{Color: "transparent"}),
		charts.WithAreaStyleOpts(opts.AreaStyle{Opacity: new(float32(0.18))}),
	)
}
