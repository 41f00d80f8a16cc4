// Package chart describes charts in no library's terms. The packages below it draw one description
// for the page, as SVG and PDF, and for pgfplots, with the same ranges, ticks and colours.
package chart

import (
	"slices"

	"github.com/matchbench/matchbench/reports/internal/number"
)

// A Figure is one chart, or several panels that share a legend.
type Figure struct {
	// Name tells it from the other figures of its table or overview, and ends the names of its files.
	Name, Title string
	Panels      []Chart
	// Columns is how many columns of a paper it spans: 1, 2, or 0 to go by its content.
	Columns int
}

// A Kind says how a chart draws its series.
type Kind string

// The kinds.
const (
	Line    Kind = "line"
	Scatter Kind = "scatter"
	Steps   Kind = "steps" // a line that keeps each value until the next point
	Areas   Kind = "areas" // steps that are filled down to 0
	Bar     Kind = "bar"
	Stack   Kind = "stack" // bars on top of each other; each series has a point for each category
	Box     Kind = "box"
	Heat    Kind = "heat"
)

// A Chart is some series on a pair of axes.
type Chart struct {
	// Title is the title of a panel.
	Title  string
	Kind   Kind
	X, Y   Axis
	Series []Series
	Mark   *Mark
	// Diagonal gives both axes the same range, and draws the line on which they are equal.
	Diagonal bool
}

// An Axis has numbers or, if it has Categories, positions among those.
type Axis struct {
	Name string
	Log  bool
	// Share makes it reach from 0 to 1.
	Share      bool
	Categories []string
}

// A Series is some points in one style.
type Series struct {
	Name string
	// Style chooses the colour, the symbol and the dashes.
	Style int
	// Published series are drawn fainter than measured ones of their style.
	Published bool
	Points    []Point
}

// A Point has a place, and what its kind of chart draws there.
type Point struct {
	X, Y float64
	// Spread is an error bar, the band around steps, or the whiskers of a box. It may be nil.
	Spread *Interval
	// Quartiles are the ends of a box, whose median is Y.
	Quartiles Interval
	// Value is the value of a tile in a heat map.
	Value float64
}

// An Interval is a range of values.
type Interval struct{ Low, High float64 }

// A Mark is an upright line with a name.
type Mark struct {
	Name string
	X    float64
}

// canShow reports whether a value has a place on the axis.
func (a Axis) canShow(value float64) bool {
	return number.IsFinite(value) && (value > 0 || !a.Log || a.Categories != nil)
}

// Drawable returns the figures without the points that their axes cannot show, and without what is then empty.
func Drawable(figures []Figure) (kept []Figure) {
	for _, f := range figures {
		var panels []Chart
		for _, c := range f.Panels {
			c.Series = c.drawableSeries()
			if c.Series != nil {
				panels = append(panels, c)
			}
		}
		if panels != nil {
			f.Panels = panels
			kept = append(kept, f)
		}
	}
	return kept
}

func (c Chart) drawableSeries() (kept []Series) {
	for _, s := range c.Series {
		s.Points = slices.DeleteFunc(slices.Clone(s.Points), func(p Point) bool {
			return !c.X.canShow(p.X) || !c.Y.canShow(p.Y) || !number.IsFinite(p.Value)
		})
		for i, p := range s.Points {
			if p.Spread != nil && (!number.IsFinite(p.Spread.Low) || !number.IsFinite(p.Spread.High)) {
				s.Points[i].Spread = nil
			}
		}
		if len(s.Points) > 0 {
			kept = append(kept, s)
		}
	}
	return kept
}

// IsWide reports whether the figure spans two columns.
func (f Figure) IsWide() bool {
	const manyCategories, manySeries = 12, 8
	if f.Columns != 0 {
		return f.Columns == 2
	}
	return len(f.Panels) > 1 || len(f.Panels[0].X.Categories) > manyCategories || len(f.Legend()) > manySeries
}

// Across returns how many panels stand side by side.
func (f Figure) Across() int {
	switch {
	case !f.IsWide():
		return 1
	case len(f.Panels) == 4:
		return 2
	}
	return min(len(f.Panels), 3)
}

// Legend returns a series for each name in the figure, without its points. A heat map has none.
func (f Figure) Legend() (entries []Series) {
	for _, c := range f.Panels {
		for _, s := range c.Series {
			isListed := slices.ContainsFunc(entries, func(other Series) bool { return other.Name == s.Name })
			if !isListed && c.Kind != Heat {
				entries = append(entries, Series{Name: s.Name, Style: s.Style, Published: s.Published})
			}
		}
	}
	return entries
}

// Slot returns the offset and the width of a series' bar or box, as shares of the distance between two categories.
func (c Chart) Slot(series int) (offset, width float64) {
	const filled = 0.8
	if c.Kind == Stack {
		return 0, filled
	}
	width = filled / float64(len(c.Series))
	return (float64(series)+0.5)*width - filled/2, width
}

// Corners returns the outline of some steps: each point, and where its value ends.
func Corners(points []Point, valueOf func(Point) float64) (corners []Point) {
	for i, p := range points {
		until := points[min(i+1, len(points)-1)].X
		corners = append(corners, Point{X: p.X, Y: valueOf(p)}, Point{X: until, Y: valueOf(p)})
	}
	return corners
}

// Band returns the outline of the band around a series of steps, or nil if it has none.
func (s Series) Band() []Point {
	if !slices.ContainsFunc(s.Points, func(p Point) bool { return p.Spread != nil && p.Spread.Low < p.Spread.High }) {
		return nil
	}
	upper := Corners(s.Points, func(p Point) float64 { return p.Reach().High })
	lower := Corners(s.Points, func(p Point) float64 { return p.Reach().Low })
	slices.Reverse(lower)
	return append(upper, lower...)
}

// Reach returns the point's spread, or its own value if it has none.
func (p Point) Reach() Interval {
	if p.Spread == nil {
		return Interval{p.Y, p.Y}
	}
	return *p.Spread
}
