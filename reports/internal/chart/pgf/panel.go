package pgf

import (
	"fmt"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/number"
	"github.com/matchbench/matchbench/reports/internal/tex"
)

// A panel is a chart that is being written as one axis environment.
type panel struct {
	*writer
	chart chart.Chart
	x, y  coordinate
}

func newPanel(w *writer, c chart.Chart) panel {
	x, y := c.Scales()
	return panel{w, c, newCoordinate(x), newCoordinate(y)}
}

func (p panel) write() {
	p.line(`\begin{tikzpicture}[baseline]`)
	for i, c := range []coordinate{p.x, p.y} {
		if c.origin != 0 {
			p.line("%% Each %c is measured from %v.", "xy"[i], c.origin)
		}
	}
	p.line(`\begin{axis}[`)
	p.writeOptions()
	p.line(`]`)
	p.writeGuides()
	for i, s := range p.chart.Series {
		p.WriteString(tex.Comment(s.Name))
		p.writeSeries(i, s)
	}
	p.line(`\end{axis}`)
	p.line(`\end{tikzpicture}%%`)
}

// characterWidth is a generous estimate in points.
const characterWidth = 4.3

func longest(ticks []chart.Tick) (width float64) {
	for _, tick := range ticks {
		width = max(width, characterWidth*float64(len([]rune(tick.Label))))
	}
	return width
}

// writeOptions leaves room beside the axes for their labels, by an estimate, since pgfplots does not measure them.
func (p panel) writeOptions() {
	const nameWidth, cosine = 20, 0.77
	width := 240.0
	if p.figure.IsWide() {
		width = 490 / float64(p.figure.Across())
	}
	left := nameWidth + longest(p.y.Ticks)
	ticks, slanted := p.x.Fitted(int(max(width-left, 50)/characterWidth), p.chart.X.Categories != nil)
	right := max(longest(ticks[len(ticks)-1:])/2, 4)
	if slanted {
		right = 4
		for i, tick := range ticks {
			left = max(left, cosine*longest(ticks[i:i+1])+6-p.x.Place(tick.At)*width/2)
		}
		p.line(`  x tick label style={rotate=40, anchor=east, yshift=-2pt},`)
	}
	height := min(max(0.5*width, 90), 140)
	if p.chart.Diagonal {
		height = min(width-left-right, 190)
	}
	height = max(height, 9*float64(len(p.chart.Y.Categories)))
	p.line(`  scale only axis, width=%.3f\linewidth-%.0fpt, height=%.0fpt,`, 0.99/float64(p.figure.Across()), left+right, height)
	p.line(`  axis lines*=left, tick align=outside, major tick length=2.5pt, scaled ticks=false, clip=false, log origin=infty,`)
	p.line(`  minor tick style={draw=none},`)
	room := int((width - left - right) / characterWidth)
	if heading := p.chart.Heading(); heading != "" {
		p.line(`  title={%s}, title style={yshift=-4pt},`, tex.Escape(chart.Shortened(heading, room+6)))
	}
	p.writeAxis("x", chart.Shortened(p.chart.X.Name, room+6), p.x, ticks)
	p.writeAxis("y", chart.Shortened(p.chart.Y.Name, 40), p.y, p.y.Ticks)
	switch p.chart.Kind {
	case chart.Heat:
		return
	case chart.Stack:
		p.line(`  ybar stacked,`)
	}
	p.line(`  ymajorgrids, grid style={black!12},`)
}

func (p panel) writeAxis(letter, name string, c coordinate, ticks []chart.Tick) {
	var places, labels []string
	for _, tick := range ticks {
		places = append(places, c.of(tick.At))
		labels = append(labels, "{"+tex.Escape(tick.Label)+"}")
	}
	if c.Log {
		p.line(`  %smode=log,`, letter)
	}
	p.line(`  %slabel={%s}, %[1]smin=%[3]s, %[1]smax=%[4]s,`, letter, tex.Escape(name), c.of(c.Min), c.of(c.Max))
	// Each list ends with a comma, or TeX would take the braces off a single label.
	p.line(`  %stick={%s}, %[1]sticklabels={%[3]s,},`, letter, strings.Join(places, ","), strings.Join(labels, ","))
}

func (p panel) at(x, y float64) string { return "(" + p.x.of(x) + "," + p.y.of(y) + ")" }

func (p panel) writeGuides() {
	const guide = `\draw[gray, dashed] %s -- %s%s;`
	if p.chart.Diagonal {
		p.line(guide, p.at(p.x.Min, p.y.Min), p.at(p.x.Max, p.y.Max), "")
	}
	mark := p.chart.Mark
	if mark == nil {
		return
	}
	side := "right"
	if p.x.Place(mark.X) > 0.5 {
		side = "left"
	}
	p.line(guide, p.at(mark.X, p.y.Min), p.at(mark.X, p.y.Max), fmt.Sprintf(" node[below %s, black] {%s}", side, tex.Escape(mark.Name)))
}

func (p panel) writeSeries(position int, s chart.Series) {
	const wash = ", fill opacity=0.18"
	offset, width := p.chart.Slot(position)
	line, symbols := lineStyle(s, p.chart.Kind), "no marks"
	if s.HasSymbols(p.chart.Kind) {
		symbols = symbolStyle(s)
	}
	switch p.chart.Kind {
	case chart.Heat:
		p.writeTiles(s)
	case chart.Box:
		p.writeBoxes(s, offset, width)
	case chart.Stack:
		p.writePlot(fmt.Sprintf("bar width=%s, %s", format(width), p.blockStyle(s)), s.Points, false)
	case chart.Bar:
		p.writePlot(fmt.Sprintf("ybar, bar width=%s, bar shift=%s, %s", format(width), format(offset), p.blockStyle(s)), s.Points, false)
		p.writeErrorBars(s.Points, offset)
	case chart.Areas:
		p.writePlot("const plot, "+line+", fill="+colorOf(s.Color())+wash, s.Points, false)
	case chart.Steps:
		p.writePlot("draw=none, fill="+colorOf(s.Color())+wash, s.Band(), false)
		p.writePlot("const plot, "+line+", "+symbols, s.Points, false)
	case chart.Scatter:
		p.writePlot("only marks, "+line+", "+symbols, s.Points, true)
	default:
		p.writePlot(line+", "+symbols, s.Points, true)
	}
}

func (p panel) writePlot(style string, points []chart.Point, mayHaveErrorBars bool) {
	if points == nil {
		return
	}
	hasErrorBars := mayHaveErrorBars && slices.ContainsFunc(points, func(point chart.Point) bool { return point.Spread != nil })
	if hasErrorBars {
		style += ", error bars/.cd, y dir=both, y explicit, error bar style={line width=0.4pt}"
	}
	p.line(`\addplot[%s] coordinates {`, style)
	for _, point := range points {
		reach, errors := point.Reach(), ""
		if hasErrorBars {
			errors = fmt.Sprintf(" += (0,%s) -= (0,%s)", format(reach.High-point.Y), format(point.Y-p.y.Clamp(reach.Low)))
		}
		p.line("  %s%s", p.at(point.X, point.Y), errors)
	}
	p.line(`};`)
}

// writeErrorBars is for series beside each other, whose offsets pgfplots does not give to its own error bars.
func (p panel) writeErrorBars(points []chart.Point, offset float64) {
	for _, point := range points {
		if point.Spread != nil {
			x := point.X + offset
			p.line(`\draw[mark=-, mark size=1.5pt] plot coordinates {%s %s};`, p.at(x, point.Spread.Low), p.at(x, point.Spread.High))
		}
	}
}

func (p panel) writeBoxes(s chart.Series, offset, width float64) {
	p.writeErrorBars(s.Points, offset)
	for _, point := range s.Points {
		left, right := point.X+offset-0.4*width, point.X+offset+0.4*width
		p.line(`\path[%s] %s rectangle %s;`, p.blockStyle(s), p.at(left, point.Quartiles.Low), p.at(right, point.Quartiles.High))
		p.line(`\draw[line width=0.9pt] %s -- %s;`, p.at(left, point.Y), p.at(right, point.Y))
	}
}

func (p panel) writeTiles(s chart.Series) {
	values := p.chart.Values()
	for _, tile := range s.Points {
		label := tex.Number(number.Format(tile.Value, 3))
		fill := colorOf(chart.HeatColor(values.Shade(tile.Value)))
		fmt.Fprintf(p, `\fill[fill=%s] %s rectangle %s`, fill, p.at(tile.X-0.5, tile.Y-0.5), p.at(tile.X+0.5, tile.Y+0.5))
		if len(s.Points) <= chart.MostLabelledTiles {
			p.line(` node[midway] {%s};`, label)
		} else {
			p.line(`; %% %s`, label)
		}
	}
}
