package chart

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/reports/internal/number"
)

// A Color has no transparency.
type Color struct{ R, G, B uint8 }

// The colours of what is no series.
var (
	Black = Color{}
	White = Color{255, 255, 255}
	Grey  = Color{128, 128, 128}
)

// palette is that of Okabe and Ito, which colour-blind readers can tell apart.
var palette = []Color{
	{0x00, 0x72, 0xb2}, {0xd5, 0x5e, 0x00}, {0x00, 0x9e, 0x73}, {0xcc, 0x79, 0xa7},
	{0xe6, 0x9f, 0x00}, {0x56, 0xb4, 0xe9}, {0x8a, 0x8a, 0x8a}, {0x7b, 0x52, 0xab},
}

// GreyStyle is the style for a line of reference.
const GreyStyle = 6

// Hex returns the colour as in #0072b2.
func (c Color) Hex() string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// With returns the colour at an opacity from 0 to 1.
func (c Color) With(opacity float64) color.NRGBA {
	return color.NRGBA{c.R, c.G, c.B, uint8(255 * opacity)}
}

// Lightness returns what is left of the colour in a grey print, from 0 to 1.
func (c Color) Lightness() float64 {
	return (0.299*float64(c.R) + 0.587*float64(c.G) + 0.114*float64(c.B)) / 255
}

func (c Color) mix(other Color, share float64) Color {
	between := func(a, b uint8) uint8 { return uint8(float64(a) + share*(float64(b)-float64(a)) + 0.5) }
	return Color{between(c.R, other.R), between(c.G, other.G), between(c.B, other.B)}
}

// Color returns the colour of the series' lines and symbols.
func (s Series) Color() Color { return palette[s.Style%len(palette)] }

// Fill returns the colour of a series' bars or boxes. The fills of a figure go from dark to light, so that they differ in grey too.
// A published series is hollow.
func (f Figure) Fill(s Series) Color {
	darkest, lightest := 0.35, 0.9
	if f.Panels[0].Kind == Box {
		darkest = 0.6 // so that a median shows
	}
	if s.Published {
		return White
	}
	measured := slices.DeleteFunc(f.Legend(), func(other Series) bool { return other.Published })
	position := slices.IndexFunc(measured, func(other Series) bool { return other.Name == s.Name })
	wanted := darkest + (lightest-darkest)*float64(position)/float64(max(len(measured)-1, 2))
	own := s.Color().Lightness()
	if wanted < own {
		return s.Color().mix(Black, 1-wanted/own)
	}
	return s.Color().mix(White, (wanted-own)/(1-own))
}

// A Symbol is a regular polygon with a corner at the top, turned by some degrees. Without corners it is a circle.
type Symbol struct{ Corners, Turn int }

// Symbol returns the symbol of the series' points.
func (s Series) Symbol() Symbol {
	symbols := []Symbol{{0, 0}, {4, 45}, {3, 0}, {4, 0}, {3, 180}, {5, 0}, {3, 90}}
	return symbols[s.Style%len(symbols)]
}

// Dashes returns the lengths of the dashes and gaps of the series' line in points, or nil if it is solid.
// Lines with symbols need none to differ in grey.
func (s Series) Dashes(kind Kind) []float64 {
	patterns := [][]float64{nil, {4, 1.5}, {1, 1.2}, {4, 1.2, 1, 1.2}, {8, 2}, {4, 1.2, 1, 1.2, 1, 1.2}, {2, 3}}
	switch {
	case s.Published:
		return []float64{2, 2}
	case kind == Steps || kind == Areas:
		return patterns[s.Style%len(patterns)]
	}
	return nil
}

// HasSymbols reports whether the series' points are drawn. Steps have a line, unless they are a single point.
func (s Series) HasSymbols(kind Kind) bool {
	return kind == Line || kind == Scatter || kind == Steps && len(s.Points) == 1
}

// HeatColors runs from light to dark in one hue, and is light enough throughout for black digits.
var HeatColors = [2]Color{{0xf3, 0xf8, 0xfc}, {0x4b, 0x9b, 0xd5}}

// MostLabelledTiles is how many tiles a heat map may have for each to show its value.
const MostLabelledTiles = 150

// Values returns the range of a heat map's values.
func (c Chart) Values() Interval {
	first := c.Series[0].Points[0].Value
	values := Interval{first, first}
	for _, p := range c.Series[0].Points {
		values = Interval{min(values.Low, p.Value), max(values.High, p.Value)}
	}
	return values
}

// Shade returns where in the interval a value lies, from 0 to 1.
func (i Interval) Shade(value float64) float64 {
	if i.Low == i.High {
		return 0.5
	}
	return Scale{Min: i.Low, Max: i.High}.Place(value)
}

// HeatColor returns the colour of a shade.
func HeatColor(shade float64) Color { return HeatColors[0].mix(HeatColors[1], shade) }

// Heading returns what stands above a panel in print: its title and, for a heat map, what the shades stand for.
func (c Chart) Heading() string {
	if c.Kind != Heat {
		return c.Title
	}
	low, high := number.Format(c.Values().Low, 3), number.Format(c.Values().High, 3)
	return strings.TrimPrefix(fmt.Sprintf("%s: %s, %s (light) to %s (dark)", c.Title, c.Series[0].Name, low, high), ": ")
}
