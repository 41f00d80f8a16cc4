package reports

import (
	"slices"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// heatColors runs from light to dark in one hue, and is light enough throughout for black digits.
var heatColors = []string{"#f3f8fc", "#a9cdea", "#4b9bd5"}

// heatChart turns a plot of the kind heat into a chart. Each tile has its value written in it, as long as they are few.
func (p plot) heatChart() *charts.HeatMap {
	const fewTiles = 150
	s := p.series[0]
	tiles := make([]opts.HeatMapData, len(s.points))
	least, most := slices.Min(s.values), slices.Max(s.values)
	for i, point := range s.points {
		shade := 0.5
		if least < most {
			shade = (s.values[i] - least) / (most - least)
		}
		tiles[i] = opts.HeatMapData{Name: formatNumber(s.values[i], 3), Value: [3]float64{point[0], point[1], shade}}
	}
	chart := charts.NewHeatMap()
	chart.SetXAxis(p.x.categories)
	chart.AddSeries(s.name, tiles, charts.WithLabelOpts(opts.Label{Show: new(len(tiles) <= fewTiles), Formatter: "{b}", Color: "#000"}))
	chart.SetGlobalOptions(
		charts.WithXAxisOpts(opts.XAxis{Type: "category", Name: p.x.name, NameLocation: "middle", NameGap: 28}),
		charts.WithYAxisOpts(opts.YAxis{Type: "category", Name: p.y.name, Data: p.y.categories}),
		charts.WithVisualMapOpts(opts.VisualMap{
			Show: new(true), Max: 1, Orient: "horizontal", Top: "0", Right: "32",
			Text:    []string{formatNumber(most, 3), formatNumber(least, 3)},
			InRange: &opts.VisualMapInRange{Color: heatColors},
		}),
		charts.WithAnimation(false),
		charts.WithLegendOpts(opts.Legend{Show: new(false)}),
		charts.WithTooltipOpts(opts.Tooltip{Show: new(true), Formatter: "{a}: {b}"}),
		charts.WithGridOpts(opts.Grid{Left: "16", Right: "32", Bottom: "32", ContainLabel: new(true)}),
	)
	chart.Validate()
	return chart
}
