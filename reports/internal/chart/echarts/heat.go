package echarts

import (
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"

	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// heatMap writes each tile's value in it, as long as they are few.
func heatMap(c chart.Chart) *charts.HeatMap {
	s, values := c.Series[0], c.Values()
	tiles := make([]opts.HeatMapData, len(s.Points))
	for i, p := range s.Points {
		tiles[i] = opts.HeatMapData{Name: number.Format(p.Value, 3), Value: [3]float64{p.X, p.Y, values.Shade(p.Value)}}
	}
	drawn := charts.NewHeatMap()
	labels := opts.Label{Show: new(len(tiles) <= chart.MostLabelledTiles), Formatter: "{b}", Color: "#000"}
	drawn.AddSeries(s.Name, tiles, charts.WithLabelOpts(labels))
	drawn.SetGlobalOptions(
		charts.WithXAxisOpts(opts.XAxis{Type: "category", Name: c.X.Name, NameLocation: "middle", NameGap: 28, Data: c.X.Categories}),
		charts.WithYAxisOpts(opts.YAxis{Type: "category", Name: c.Y.Name, Data: c.Y.Categories}),
		charts.WithVisualMapOpts(opts.VisualMap{
			Show: new(true), Max: 1, Orient: "horizontal", Top: "0", Right: "32",
			Text:    []string{number.Format(values.High, 3), number.Format(values.Low, 3)},
			InRange: &opts.VisualMapInRange{Color: []string{chart.HeatColors[0].Hex(), chart.HeatColors[1].Hex()}},
		}),
		charts.WithAnimation(false),
		charts.WithLegendOpts(opts.Legend{Show: new(false)}),
		charts.WithTooltipOpts(opts.Tooltip{Show: new(true), Formatter: "{a}: {b}"}),
		grid(),
	)
	drawn.Validate()
	return drawn
}
