// Package vector draws figures as SVG and PDF, with gonum/plot. The same figure always gives the same bytes.
package vector

import (
	"bytes"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/matchbench/matchbench/reports/internal/chart"
)

// The sizes suit the two-column styles of most journals, in points.
const (
	columnWidth, pageWidth vg.Length = 240, 500
	margin, gutter         vg.Length = 2, 8
	characterWidth         vg.Length = 4.4
)

// SVG returns a drawable figure as a file whose text is text.
func SVG(f chart.Figure) ([]byte, error) {
	s := newSheet(f, inOneLine)
	canvas := vgsvg.New(s.width, s.height)
	s.draw(canvas)
	var file bytes.Buffer
	_, err := canvas.WriteTo(&file)
	const own, withFallback = `style="font-family:DejaVu Sans`, `style="font-family:DejaVu Sans,Verdana,sans-serif`
	return bytes.ReplaceAll(file.Bytes(), []byte(own), []byte(withFallback)), err
}

// PDF returns a drawable figure as a file with the glyphs that it needs.
func PDF(f chart.Figure) ([]byte, error) {
	s := newSheet(f, inTheFont)
	canvas := newPDFCanvas(s.width, s.height)
	s.draw(canvas)
	return canvas.finish()
}

// A sheet is a figure that is laid out: its legend at the top, and its panels in rows below.
type sheet struct {
	figure                  chart.Figure
	width, height           vg.Length
	panelWidth, panelHeight vg.Length
	legend                  legend
	panels                  []panel
	// printable turns a user's text into what the format can show.
	printable func(string) string
}

// A panel is indented if its slanted labels reach further to the left than its axis.
type panel struct {
	*plot.Plot
	indent vg.Length
}

func newSheet(f chart.Figure, printable func(string) string) *sheet {
	s := &sheet{figure: f, width: columnWidth, printable: printable}
	if f.IsWide() {
		s.width = pageWidth
	}
	across := vg.Length(f.Across())
	s.panelWidth = (s.width - 2*margin - (across-1)*gutter) / across
	for _, c := range f.Panels {
		s.addPanel(c)
	}
	s.legend = s.newLegend()
	rows := (len(f.Panels) + f.Across() - 1) / f.Across()
	s.height = 2*margin + s.legend.height() + vg.Length(rows)*(s.panelHeight+gutter) - gutter
	s.height = vg.Length(math.Ceil(s.height.Points()))
	return s
}

func (s *sheet) draw(canvas vg.Canvas) {
	whole := draw.NewCanvas(canvas, s.width, s.height)
	whole.SetColor(chart.White.With(1))
	whole.Fill(whole.Path())
	s.drawLegend(whole)
	for i, p := range s.panels {
		left := margin + vg.Length(i%s.figure.Across())*(s.panelWidth+gutter)
		top := s.height - margin - s.legend.height() - vg.Length(i/s.figure.Across())*(s.panelHeight+gutter)
		room := vg.Rectangle{Min: vg.Point{X: left + p.indent, Y: top - s.panelHeight}, Max: vg.Point{X: left + s.panelWidth, Y: top}}
		p.Draw(draw.Canvas{Canvas: canvas, Rectangle: room})
	}
}

// addPanel gives gonum/plot axes from 0 to 1, since the chart's scales place the values.
func (s *sheet) addPanel(c chart.Chart) {
	const slant, labelsWidth = 40 * math.Pi / 180, 30
	x, y := c.Scales()
	p := panel{Plot: plot.New()}
	p.BackgroundColor = nil
	height := min(max(0.66*s.panelWidth, 125), 180)
	if c.Diagonal {
		height = min(0.9*s.panelWidth, 220)
	}
	p.Title.Text, p.Title.TextStyle, p.Title.Padding = s.fitted(c.Heading(), s.panelWidth), textStyle(draw.XCenter, draw.YTop), 4
	ticks, slanted := x.Fitted(int((s.panelWidth-labelsWidth)/characterWidth), c.X.Categories != nil)
	s.setAxis(&p.X, s.fitted(c.X.Name, s.panelWidth-labelsWidth), x, ticks)
	p.X.Tick.Label, p.X.Label.Padding = textStyle(draw.XCenter, draw.YTop-0.3), 4 // a little below the ticks
	if slanted {
		p.X.Tick.Label = textStyle(draw.XRight, draw.YTop)
		p.X.Tick.Label.Rotation = slant
		height += s.widest(ticks) * vg.Length(math.Sin(slant))
		p.indent = s.overhang(ticks, x, vg.Length(math.Cos(slant))) - s.widest(y.Ticks)
	}
	if c.Y.Categories != nil {
		height = max(height, vg.Length(len(y.Ticks)+3)*lineHeight)
	}
	s.setAxis(&p.Y, s.fitted(c.Y.Name, height), y, y.Ticks)
	p.Y.Tick.Label = textStyle(draw.XRight, draw.YCenter)
	p.indent = max(p.indent, 0)
	p.Add(painter{sheet: s, chart: c, x: x, y: y})
	s.panels = append(s.panels, p)
	s.panelHeight = max(s.panelHeight, height)
}

func (s *sheet) setAxis(a *plot.Axis, name string, scale chart.Scale, ticks []chart.Tick) {
	a.Min, a.Max, a.Padding, a.Tick.Length = 0, 1, 0, 2.5
	a.Label.Text, a.Label.TextStyle, a.Label.Padding = name, textStyle(draw.XCenter, draw.YBottom), 2
	var marks plot.ConstantTicks
	for _, tick := range ticks {
		marks = append(marks, plot.Tick{Value: scale.Place(tick.At), Label: s.printable(tick.Label)})
	}
	a.Tick.Marker = marks
}

// overhang returns how far some slanted labels reach to the left of their axis, which is at least half a panel wide.
func (s *sheet) overhang(ticks []chart.Tick, x chart.Scale, cosine vg.Length) (most vg.Length) {
	for _, tick := range ticks {
		most = max(most, cosine*widthOf(s.printable(tick.Label))-vg.Length(x.Place(tick.At))*s.panelWidth/2)
	}
	return most
}

func (s *sheet) widest(ticks []chart.Tick) (width vg.Length) {
	for _, tick := range ticks {
		width = max(width, widthOf(s.printable(tick.Label)))
	}
	return width
}

// fitted returns a printable text, without as much of its middle as has no room.
func (s *sheet) fitted(text string, room vg.Length) string {
	text = chart.Shortened(s.printable(text), int(room/2))
	for widthOf(text) > room {
		text = chart.Shortened(text, len([]rune(text))-1)
	}
	return text
}
