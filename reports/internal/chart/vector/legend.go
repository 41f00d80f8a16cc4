package vector

import (
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/matchbench/matchbench/reports/internal/chart"
)

const sampleWidth, sampleGap, entryGap vg.Length = 16, 3, 9

// A legend flows in centred lines above the panels, where it hides no data.
type legend []legendLine

type legendLine struct {
	entries []chart.Series
	width   vg.Length
}

func (l legend) height() vg.Length { return vg.Length(len(l))*lineHeight + 3 }

func (s *sheet) newLegend() (l legend) {
	room := s.width - 2*margin
	for _, entry := range s.figure.Legend() {
		entry.Name = s.fitted(entry.Name, room-sampleWidth-sampleGap)
		width := sampleWidth + sampleGap + widthOf(entry.Name)
		if l == nil || l[len(l)-1].width+entryGap+width > room {
			l = append(l, legendLine{width: -entryGap})
		}
		last := &l[len(l)-1]
		last.entries = append(last.entries, entry)
		last.width += entryGap + width
	}
	return l
}

func (s *sheet) drawLegend(c draw.Canvas) {
	originals := s.figure.Legend() // with their whole names, by which they have their fills
	for i, line := range s.legend {
		at := vg.Point{X: (s.width - line.width) / 2, Y: s.height - margin - (vg.Length(i)+0.5)*lineHeight}
		for _, entry := range line.entries {
			s.drawSample(c, originals[0], at)
			originals = originals[1:]
			at.X += sampleWidth + sampleGap
			c.FillText(textStyle(draw.XLeft, draw.YCenter), at, entry.Name)
			at.X += widthOf(entry.Name) + entryGap
		}
	}
}

func (s *sheet) drawSample(c draw.Canvas, series chart.Series, left vg.Point) {
	kind := s.figure.Panels[0].Kind
	right, middle := left.Add(vg.Point{X: sampleWidth}), left.Add(vg.Point{X: sampleWidth / 2})
	switch kind {
	case chart.Bar, chart.Stack, chart.Box:
		s.drawBlock(c, series, middle.Add(vg.Point{X: -1, Y: -3}), right.Add(vg.Point{X: -1, Y: 3}))
	case chart.Scatter:
		drawSymbol(c, series, right.Add(vg.Point{X: -3}))
	default:
		c.StrokeLines(lineStyle(series, kind), []vg.Point{left, right})
	}
	if kind == chart.Line {
		drawSymbol(c, series, middle)
	}
}
