package reports

import (
	"encoding/json"
	"math"
	"slices"
	"strings"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// palette is that of Okabe and Ito, which colour-blind readers can tell apart; the symbols help too.
var (
	palette = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8a8a8a", "#7b52ab"}
	symbols = []string{"circle", "rect", "triangle", "diamond", "roundRect", "arrow", "pin"}
)

// A plot is what a chart shows, in no library's terms.
type plot struct {
	title  string
	kind   string // line, bar, scatter, steps, areas, stack or heat
	x, y   axis
	series []series
	mark   *mark
	small  bool // one of several panels
}

type axis struct {
	name       string
	log, share bool
	categories []string // if it has any, a point's place on it is a position in them
}

func shareAxis(name string) axis { return axis{name: name, share: true} }

type series struct {
	name      string
	style     int
	points    [][2]float64
	published bool
	// band, unless it is nil, has a lower and an upper value for each point of a series of steps.
	band [][2]float64
	// values has one for each point of a heat map.
	values []float64
}

// A mark is an upright line.
type mark struct {
	name string
	x    float64
}

type figure struct {
	Title string
	// Option is JSON for ECharts. It goes into an attribute and is parsed there, never run.
	Option      string
	Wide, Small bool
}

// figuresOf leaves out the plots that have no point.
func figuresOf(plots []plot) ([]figure, error) {
	const manyCategories = 12
	var figures []figure
	for _, p := range plots {
		if least, _ := p.extent(); math.IsInf(least, 1) {
			continue
		}
		option, err := p.option()
		if err != nil {
			return nil, err
		}
		figures = append(figures, figure{p.title, string(option), len(p.x.categories) > manyCategories, p.small})
	}
	return figures, nil
}

func (p plot) option() ([]byte, error) {
	if p.kind == "heat" {
		return json.Marshal(p.heatChart().JSON())
	}
	return json.Marshal(p.chart().JSON())
}

func (p plot) extent() (least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	for _, s := range p.series {
		for _, point := range s.points {
			least, most = min(least, point[0]), max(most, point[0])
		}
	}
	return least, most
}

func (p plot) chart() *charts.Line {
	chart := charts.NewLine()
	for _, s := range p.series {
		if len(s.points) > 0 {
			p.add(chart, s)
		}
		if slices.ContainsFunc(s.band, func(edges [2]float64) bool { return edges[0] < edges[1] }) {
			addBand(chart, s)
		}
	}
	scale := map[bool]string{false: "value", true: "log"}
	x := opts.XAxis{Type: scale[p.x.log], Name: p.x.name, NameLocation: "middle", NameGap: 28, Scale: new(true)}
	y := opts.YAxis{Type: scale[p.y.log], Name: p.y.name, Scale: new(!slices.Contains([]string{"bar", "areas", "stack"}, p.kind))}
	if p.y.share {
		y.Min, y.Max = 0, 1
	}
	const fitsUpright = 60
	if least, most := p.extent(); p.x.categories != nil {
		chart.SetXAxis(p.x.categories)
		x.Type = "category"
		if len(strings.Join(p.x.categories, "  ")) > fitsUpright {
			x.Name, x.AxisLabel = "", &opts.AxisLabel{Show: new(true), Rotate: 40, FontSize: 10, Width: 150, Overflow: "truncate"}
		}
	} else if p.x.log && least < most {
		// Whole decades would squeeze sizes that only double into a corner.
		x.Min, x.Max = roundOut(least, math.Floor), roundOut(most, math.Ceil)
	}
	chart.SetGlobalOptions(
		charts.WithXAxisOpts(x), charts.WithYAxisOpts(y), charts.WithAnimation(false),
		charts.WithLegendOpts(opts.Legend{Show: new(true), Top: "0", ItemWidth: 22, ItemHeight: 10}),
		charts.WithTooltipOpts(opts.Tooltip{Show: new(true), Trigger: "axis"}),
		charts.WithGridOpts(opts.Grid{Left: "16", Right: "32", Bottom: "32", ContainLabel: new(true)}),
	)
	chart.Validate()
	return chart
}

func (p plot) add(chart *charts.Line, s series) {
	const fewPoints = 40
	data := make([]opts.LineData, len(s.points))
	for i, point := range s.points {
		data[i].Value = point
	}
	color, symbol := palette[s.style%len(palette)], symbols[s.style%len(symbols)]
	item, line := opts.ItemStyle{Color: color}, opts.LineStyle{Width: 2}
	if s.published {
		symbol, line = "empty"+strings.ToUpper(symbol[:1])+symbol[1:], opts.LineStyle{Width: 1, Type: "dashed"}
	}
	style, kind := opts.LineChart{Symbol: symbol, SymbolSize: 7, ShowSymbol: new(true)}, p.kind
	var options []charts.SeriesOpts
	switch {
	case kind == "bar" && s.published:
		item.Opacity = new(float32(0.35))
	case kind == "stack":
		style.Stack, kind = "all", "bar"
	case kind == "scatter" && len(data) == 1:
		style.SymbolSize = 13
	case kind == "steps":
		style.Step, style.ShowSymbol, kind = "end", new(len(data) <= fewPoints && (s.band == nil || len(data) == 1)), "line"
	case kind == "areas":
		style.Step, style.ShowSymbol, kind, line.Width = "end", new(false), "line", 1.5
		options = append(options, charts.WithAreaStyleOpts(opts.AreaStyle{Opacity: new(float32(0.2))}))
	}
	if p.mark != nil && len(chart.MultiSeries) == 0 {
		options = append(options, charts.WithMarkLineNameXAxisItemOpts(opts.MarkLineNameXAxisItem{Name: p.mark.name, XAxis: p.mark.x}),
			charts.WithMarkLineStyleOpts(opts.MarkLineStyle{
				Symbol: []string{"none", "none"}, Label: &opts.Label{Show: new(true), Formatter: "{b}", Color: "inherit"},
				LineStyle: &opts.LineStyle{Color: "#808080", Width: 2, Type: "dashed"},
			}))
	}
	chart.AddSeries(s.name, data, append(options, charts.WithLineChartOpts(style), charts.WithItemStyleOpts(item), charts.WithLineStyleOpts(line),
		charts.WithSeriesOpts(func(s *charts.SingleSeries) { s.Type = kind }))...)
}

// addBand draws a line along the band's upper edge and back along its lower one. Of the area under that line,
// the two ways cancel below the band. It has the series' name, so that the legend hides both at once.
func addBand(chart *charts.Line, s series) {
	var edges [2][]opts.LineData
	for i, point := range s.points {
		until := s.points[min(i+1, len(s.points)-1)][0]
		for side, y := range s.band[i] {
			edges[side] = append(edges[side], opts.LineData{Value: [2]float64{point[0], y}}, opts.LineData{Value: [2]float64{until, y}})
		}
	}
	slices.Reverse(edges[0])
	chart.AddSeries(s.name, append(edges[1], edges[0]...),
		charts.WithLineChartOpts(opts.LineChart{ShowSymbol: new(false)}),
		charts.WithItemStyleOpts(opts.ItemStyle{Color: palette[s.style%len(palette)]}),
		charts.WithLineStyleOpts(opts.LineStyle{Color: "transparent"}),
		charts.WithAreaStyleOpts(opts.AreaStyle{Opacity: new(float32(0.18))}),
	)
}

// roundOut rounds a positive number to one digit.
func roundOut(x float64, round func(float64) float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(x))))
	return round(x/unit) * unit
}
