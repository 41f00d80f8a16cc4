package vector

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// A painter draws the data of one chart.
type painter struct {
	*sheet
	chart  chart.Chart
	x, y   chart.Scale
	canvas draw.Canvas
}

// GlyphBoxes asks gonum/plot for room for symbols at the upper and right edges.
func (p painter) GlyphBoxes(*plot.Plot) []plot.GlyphBox {
	return []plot.GlyphBox{{X: 1, Y: 1, Rectangle: vg.Rectangle{Max: vg.Point{X: 3, Y: 3}}}}
}

// Plot is called by gonum/plot with the room between the axes.
func (p painter) Plot(canvas draw.Canvas, _ *plot.Plot) {
	p.canvas = canvas
	if p.chart.Kind == chart.Heat {
		p.drawTiles()
		return
	}
	p.drawGuides()
	stacked := map[float64]float64{}
	for i, s := range p.chart.Series {
		offset, width := p.chart.Slot(i)
		switch p.chart.Kind {
		case chart.Bar, chart.Stack:
			p.drawBars(s, offset, width, stacked)
		case chart.Box:
			p.drawBoxes(s, offset, width)
		case chart.Steps, chart.Areas:
			p.drawSteps(s)
		default:
			p.drawPoints(s)
		}
	}
}

func (p painter) at(x, y float64) vg.Point {
	return vg.Point{X: p.canvas.X(p.x.Place(x)), Y: p.canvas.Y(p.y.Place(y))}
}

func (p painter) path(points []chart.Point) (path []vg.Point) {
	for _, point := range points {
		path = append(path, p.at(point.X, point.Y))
	}
	return path
}

func (p painter) drawLine(style draw.LineStyle, x0, y0, x1, y1 float64) {
	p.canvas.StrokeLines(style, []vg.Point{p.at(x0, y0), p.at(x1, y1)})
}

func thin(c chart.Color) draw.LineStyle { return draw.LineStyle{Color: c.With(1), Width: 0.5} }

func (p painter) drawGuides() {
	faint := thin(chart.Color{R: 225, G: 225, B: 225})
	for _, tick := range p.y.Ticks {
		if tick.At > p.y.Min {
			p.drawLine(faint, p.x.Min, tick.At, p.x.Max, tick.At)
		}
	}
	guide := draw.LineStyle{Color: chart.Grey.With(1), Width: 0.7, Dashes: []vg.Length{3, 2}}
	if p.chart.Diagonal {
		p.drawLine(guide, p.x.Min, p.y.Min, p.x.Max, p.y.Max)
	}
	mark := p.chart.Mark
	if mark == nil {
		return
	}
	p.drawLine(guide, mark.X, p.y.Min, mark.X, p.y.Max)
	side, gap := draw.XLeft, vg.Length(2)
	if p.x.Place(mark.X) > 0.5 {
		side, gap = draw.XRight, -gap
	}
	p.canvas.FillText(textStyle(side, draw.YTop), p.at(mark.X, p.y.Max).Add(vg.Point{X: gap}), p.printable(mark.Name))
}

func lineStyle(s chart.Series, kind chart.Kind) draw.LineStyle {
	style := draw.LineStyle{Color: s.Color().With(1), Width: 1}
	if s.Published {
		style.Width = 0.5
	}
	for _, length := range s.Dashes(kind) {
		style.Dashes = append(style.Dashes, vg.Length(length))
	}
	return style
}

func (p painter) drawPoints(s chart.Series) {
	if p.chart.Kind == chart.Line {
		p.canvas.StrokeLines(lineStyle(s, chart.Line), p.path(s.Points))
	}
	for _, point := range s.Points {
		p.drawErrorBar(point, point.X, s.Color())
		drawSymbol(p.canvas, s, p.at(point.X, point.Y))
	}
}

func (p painter) drawErrorBar(point chart.Point, x float64, c chart.Color) {
	if point.Spread == nil {
		return
	}
	low, high, arm := p.at(x, point.Spread.Low), p.at(x, point.Spread.High), vg.Point{X: 1.5}
	p.canvas.StrokeLines(thin(c), []vg.Point{low, high}, []vg.Point{low.Sub(arm), low.Add(arm)}, []vg.Point{high.Sub(arm), high.Add(arm)})
}

// drawSymbol gives all the symbols about the same area.
func drawSymbol(c draw.Canvas, s chart.Series, centre vg.Point) {
	const area, roundEnough = 10, 16
	symbol := s.Symbol()
	corners := symbol.Corners
	if corners == 0 {
		corners = roundEnough
	}
	sector := 2 * math.Pi / float64(corners)
	radius := math.Sqrt(2 * area / (float64(corners) * math.Sin(sector)))
	var outline []vg.Point
	for i := range corners {
		sin, cos := math.Sincos(float64(90+symbol.Turn)*math.Pi/180 + float64(i)*sector)
		outline = append(outline, centre.Add(vg.Point{X: vg.Length(radius * cos), Y: vg.Length(radius * sin)}))
	}
	if s.Published {
		c.StrokeLines(thin(s.Color()), append(outline, outline[:2]...))
	} else {
		c.FillPolygon(s.Color().With(1), outline)
	}
}

func (p painter) drawSteps(s chart.Series) {
	const wash = 0.18
	corners := chart.Corners(s.Points, func(point chart.Point) float64 { return point.Y })
	if p.chart.Kind == chart.Areas {
		p.canvas.FillPolygon(s.Color().With(wash), p.path(corners))
	}
	p.canvas.FillPolygon(s.Color().With(wash), p.path(s.Band()))
	p.canvas.StrokeLines(lineStyle(s, p.chart.Kind), p.path(corners))
	if s.HasSymbols(p.chart.Kind) {
		drawSymbol(p.canvas, s, p.at(s.Points[0].X, s.Points[0].Y))
	}
}

func rectangle(from, to vg.Point) []vg.Point {
	return []vg.Point{from, {X: to.X, Y: from.Y}, to, {X: from.X, Y: to.Y}, from}
}

func (s *sheet) drawBlock(c draw.Canvas, series chart.Series, from, to vg.Point) {
	outline := draw.LineStyle{Color: chart.Black.With(1), Width: 0.3}
	if series.Published {
		outline = thin(series.Color())
	}
	c.FillPolygon(s.figure.Fill(series).With(1), rectangle(from, to))
	c.StrokeLines(outline, rectangle(from, to))
}

func (p painter) drawBars(s chart.Series, offset, width float64, stacked map[float64]float64) {
	for _, point := range s.Points {
		x, base := point.X+offset, stacked[point.X]
		if p.chart.Kind == chart.Stack {
			stacked[point.X] += point.Y
		}
		if point.Y != 0 {
			p.drawBlock(p.canvas, s, p.at(x-width/2, base), p.at(x+width/2, base+point.Y))
		}
		p.drawErrorBar(point, x, chart.Black)
	}
}

func (p painter) drawBoxes(s chart.Series, offset, width float64) {
	for _, point := range s.Points {
		x, half := point.X+offset, 0.4*width
		p.drawErrorBar(point, x, chart.Black)
		p.drawBlock(p.canvas, s, p.at(x-half, point.Quartiles.Low), p.at(x+half, point.Quartiles.High))
		p.drawLine(draw.LineStyle{Color: chart.Black.With(1), Width: 0.9}, x-half, point.Y, x+half, point.Y)
	}
}

func (p painter) drawTiles() {
	values, tiles := p.chart.Values(), p.chart.Series[0].Points
	for _, tile := range tiles {
		from, to := p.at(tile.X-0.5, tile.Y-0.5), p.at(tile.X+0.5, tile.Y+0.5)
		p.canvas.FillPolygon(chart.HeatColor(values.Shade(tile.Value)).With(1), rectangle(from, to))
		label := number.Format(tile.Value, 3)
		if len(tiles) <= chart.MostLabelledTiles && widthOf(label) < to.X-from.X {
			p.canvas.FillText(textStyle(draw.XCenter, draw.YCenter), p.at(tile.X, tile.Y), label)
		}
	}
}
