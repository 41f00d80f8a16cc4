// Package pgf writes figures as source code for pgfplots, with their data.
// Such a figure fills the width of the line, in the fonts of the document.
package pgf

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/tex"
)

type writer struct {
	bytes.Buffer
	figure chart.Figure
}

func (w *writer) line(format string, args ...any) { fmt.Fprintf(w, format+"\n", args...) }

// Source returns a drawable figure, for \input inside a figure or figure* environment.
func Source(f chart.Figure) []byte {
	w := &writer{figure: f}
	environment := "figure"
	if f.IsWide() {
		environment = "figure*"
	}
	w.WriteString(tex.Comment(f.Title))
	w.line(`%% For a %s environment, with \usepackage{pgfplots}.`, environment)
	w.line(`\begin{minipage}{\linewidth}\centering\scriptsize\pgfplotsset{compat=1.16}%%`)
	w.writeLegend()
	for i, c := range f.Panels {
		switch {
		case i == 0:
		case i%f.Across() == 0:
			w.line(`\par\medskip`)
		default:
			w.line(`\hfil`)
		}
		newPanel(w, c).write()
	}
	w.line(`\end{minipage}`)
	return w.Bytes()
}

// writeLegend sets the entries as a paragraph, which TeX breaks into lines.
func (w *writer) writeLegend() {
	kind := w.figure.Panels[0].Kind
	for _, s := range w.figure.Legend() {
		sample := fmt.Sprintf(`\draw[%s] (0,0) -- (16pt,0);`, lineStyle(s, kind))
		symbol := fmt.Sprintf(`\path[%s] plot coordinates {(8pt,0)};`, symbolStyle(s))
		switch kind {
		case chart.Bar, chart.Stack, chart.Box:
			sample = fmt.Sprintf(`\path[%s] (0,-3pt) rectangle (8pt,3pt);`, w.blockStyle(s))
		case chart.Scatter:
			sample = symbol
		case chart.Line:
			sample += symbol
		}
		w.line(`\mbox{\tikz[baseline=-0.6ex]{%s}\ %s}\hskip 1em%%`, sample, tex.Escape(chart.Shortened(s.Name, 50)))
	}
	w.line(`\par\smallskip`)
}

func colorOf(c chart.Color) string {
	return fmt.Sprintf("{rgb,255:red,%d;green,%d;blue,%d}", c.R, c.G, c.B)
}

func lineStyle(s chart.Series, kind chart.Kind) string {
	style := "color=" + colorOf(s.Color()) + ", line width=0.9pt"
	if s.Published {
		style = "color=" + colorOf(s.Color()) + ", line width=0.5pt"
	}
	var pattern []string
	for i, length := range s.Dashes(kind) {
		pattern = append(pattern, fmt.Sprintf("%s %gpt", [2]string{"on", "off"}[i%2], length))
	}
	if pattern != nil {
		style += ", dash pattern=" + strings.Join(pattern, " ")
	}
	return style
}

func symbolStyle(s chart.Series) string {
	symbol := s.Symbol()
	name, size, turn := "*", 1.6, symbol.Turn
	switch symbol.Corners {
	case 3:
		name, size = "triangle*", 2.3
	case 4:
		name, size, turn = "square*", 1.4, turn-45
	case 5:
		name, size = "pentagon*", 1.9
	}
	fill := 1
	if s.Published {
		fill = 0
	}
	const style = "mark=%s, mark size=%gpt, mark options={solid, line width=0.4pt, color=%s, fill opacity=%d, rotate=%d}"
	return fmt.Sprintf(style, name, size, colorOf(s.Color()), fill, turn)
}

func (w *writer) blockStyle(s chart.Series) string {
	outline := "black, line width=0.3pt"
	if s.Published {
		outline = colorOf(s.Color()) + ", line width=0.5pt"
	}
	return "fill=" + colorOf(w.figure.Fill(s)) + ", draw=" + outline
}

// A coordinate writes the values of an axis. TeX computes with about five digits,
// so a range that is narrow for its size is measured from its lower end.
type coordinate struct {
	chart.Scale
	origin float64
}

func newCoordinate(s chart.Scale) coordinate {
	if !s.Log && s.Max-s.Min < math.Abs(s.Max)/200 {
		return coordinate{s, s.Min}
	}
	return coordinate{Scale: s}
}

func (c coordinate) of(value float64) string { return format(c.Clamp(value) - c.origin) }

func format(value float64) string { return strconv.FormatFloat(value, 'g', 7, 64) }
