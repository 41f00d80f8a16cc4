package chart

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A Scale is the range of an axis, with its ticks.
type Scale struct {
	Min, Max float64
	Log      bool
	Ticks    []Tick
}

// A Tick is a labelled place on an axis.
type Tick struct {
	At    float64
	Label string
}

// Clamp returns the nearest value in the range.
func (s Scale) Clamp(value float64) float64 { return min(max(value, s.Min), s.Max) }

// Place returns how far along the axis a value is, from 0 to 1.
func (s Scale) Place(value float64) float64 {
	value = s.Clamp(value)
	if s.Log {
		return (math.Log(value) - math.Log(s.Min)) / (math.Log(s.Max) - math.Log(s.Min))
	}
	return (value/2 - s.Min/2) / (s.Max/2 - s.Min/2) // The halves cannot overflow.
}

// Scales returns the scales that hold all of a drawable chart.
func (c Chart) Scales() (x, y Scale) {
	var xs, ys []float64
	stacked := map[float64]float64{}
	for _, s := range c.Series {
		for _, p := range s.Points {
			xs = append(xs, p.X)
			ys = append(ys, p.Y, p.Reach().Low, p.Reach().High)
			if c.Kind == Stack {
				stacked[p.X] += p.Y
				ys = append(ys, stacked[p.X])
			}
		}
	}
	if c.Mark != nil {
		xs = append(xs, c.Mark.X)
	}
	standsOnZero := c.Kind == Bar || c.Kind == Stack || c.Kind == Areas
	switch {
	case c.Diagonal:
		xs = append(xs, ys...)
		ys = xs
	case standsOnZero && c.Y.Log:
		ys = append(ys, 0.9*slices.Min(c.Y.showable(ys))) // so that the lowest bar has a height
	case standsOnZero:
		ys = append(ys, 0)
	}
	return c.X.scale(xs), c.Y.scale(ys)
}

func (a Axis) showable(values []float64) []float64 {
	return slices.DeleteFunc(slices.Clone(values), func(value float64) bool { return !a.canShow(value) })
}

func (a Axis) scale(values []float64) Scale {
	values = a.showable(values)
	switch {
	case a.Categories != nil:
		return categoryScale(a.Categories)
	case a.Share:
		return linearScale(0, 1, false)
	case a.Log:
		return logScale(slices.Min(values), slices.Max(values))
	}
	allWhole := !slices.ContainsFunc(values, func(value float64) bool { return value != math.Trunc(value) })
	return linearScale(slices.Min(values), slices.Max(values), allWhole)
}

func categoryScale(categories []string) Scale {
	s := Scale{Min: -0.5, Max: float64(len(categories)) - 0.5}
	for i, name := range categories {
		s.Ticks = append(s.Ticks, Tick{float64(i), Shortened(name, 32)})
	}
	return s
}

// Shortened replaces the middle of a text that has more than so many characters by an ellipsis.
func Shortened(text string, most int) string {
	characters := []rune(text)
	if len(characters) <= most {
		return text
	}
	return string(characters[:most/2]) + "…" + string(characters[len(characters)-(most-1)/2:])
}

// decimal returns digits times a power of ten, without the error of a multiplication.
func decimal(digits float64, power int) float64 {
	value, _ := strconv.ParseFloat(fmt.Sprintf("%.0fe%d", digits, power), 64) // It is infinite if it is too large.
	return min(max(value, -math.MaxFloat64), math.MaxFloat64)
}

// linearScale reaches from one tick to another, in steps of 1, 2 or 5 times a power of ten.
func linearScale(least, most float64, allWhole bool) Scale {
	const mostSteps, rounding = 6, 1e-9
	if size := max(math.Abs(least), math.Abs(most)); most-least <= 1e-12*size || size < 1e-290 {
		room := size / 20
		if size < 1e-290 {
			room = 1
		}
		least, most, allWhole = least-room, min(most+room, math.MaxFloat64), false
	}
	rough := most/mostSteps - least/mostSteps
	if allWhole {
		rough = max(rough, 1)
	}
	power := int(math.Floor(math.Log10(rough)))
	steps := []float64{1, 2, 5, 10, 20}
	digit := steps[slices.IndexFunc(steps, func(digit float64) bool { return decimal(digit, power) >= rough*(1-rounding) })]
	step := decimal(digit, power)
	var s Scale
	first, last := math.Floor(least/step+rounding), math.Ceil(most/step-rounding)
	for i := first; i <= last; i++ {
		s.Ticks = append(s.Ticks, Tick{At: decimal(i*digit, power) + 0}) // Adding 0 turns −0 into 0.
	}
	s.Min, s.Max = s.Ticks[0].At, s.Ticks[len(s.Ticks)-1].At
	s.labelEvenly(step)
	return s
}

// labelEvenly gives all the ticks the decimals that their distance needs, or exponents if that is shorter.
func (s *Scale) labelEvenly(step float64) {
	size := max(-s.Min, s.Max)
	decimals := max(0, -int(math.Floor(math.Log10(step)+1e-9)))
	isPlain := size >= 1e-3 && (size < 1e6 || step < 1e3)
	for i, tick := range s.Ticks {
		s.Ticks[i].Label = scientific(tick.At)
		if isPlain {
			s.Ticks[i].Label = withMinus(strconv.FormatFloat(tick.At, 'f', decimals, 64))
		}
	}
}

// logScale ends at 1, 2 or 5 times a power of ten. Its ticks are all those values if they are few, and else powers of ten.
func logScale(least, most float64) Scale {
	const mostTicks, rounding = 6, 1e-9
	var round []float64
	for power := max(int(math.Floor(math.Log10(least)))-1, -323); power <= int(math.Ceil(math.Log10(most)))+1; power++ {
		round = append(round, decimal(1, power), decimal(2, power), decimal(5, power))
	}
	first := max(slices.IndexFunc(round, func(value float64) bool { return value*(1-rounding) > least })-1, 0)
	last := slices.IndexFunc(round, func(value float64) bool { return value >= most*(1-rounding) })
	if first >= last {
		first, last = max(last-1, 0), last+1
	}
	s := Scale{Min: round[first], Max: round[last], Log: true}
	stride := 1
	if last-first >= mostTicks {
		stride = 3 * (1 + (last-first)/(3*mostTicks))
	}
	for i := (first + stride - 1) / stride * stride; i <= last; i += stride {
		tick := Tick{round[i], scientific(round[i])}
		if s.Min >= 1e-4 && s.Max <= 1e5 {
			tick.Label = strconv.FormatFloat(tick.At, 'f', -1, 64)
		}
		s.Ticks = append(s.Ticks, tick)
	}
	return s
}

var raised = strings.NewReplacer(
	"-",
	"⁻",
	"0",
	"⁰",
	"1",
	"¹",
	"2",
	"²",
	"3",
	"³",
	"4",
	"⁴",
	"5",
	"⁵",
	"6",
	"⁶",
	"7",
	"⁷",
	"8",
	"⁸",
	"9",
	"⁹",
)

// scientific writes a number as in 2.5×10⁶ or 10⁻³.
func scientific(value float64) string {
	if value == 0 {
		return "0"
	}
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', -1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	factor := digits + "×"
	if digits == "1" || digits == "-1" {
		factor = strings.TrimSuffix(digits, "1")
	}
	return withMinus(factor) + "10" + raised.Replace(strconv.Itoa(power))
}

func withMinus(text string) string { return strings.Replace(text, "-", "−", 1) }

// Fitted returns the ticks to label on a horizontal axis that has room for so many characters, and whether their labels must slant.
// Numbers stay upright, and give way to each other.
func (s Scale) Fitted(room int, areCategories bool) (ticks []Tick, slanted bool) {
	const slantedRoom = 2 // in characters
	longest := 0
	for _, tick := range s.Ticks {
		longest = max(longest, len([]rune(tick.Label))+1)
	}
	slanted = areCategories && longest*len(s.Ticks) > room
	if slanted {
		longest = slantedRoom
	}
	stride := 1 + (longest*len(s.Ticks)-1)/room
	if !areCategories {
		stride = min(stride, max(len(s.Ticks)-1, 1))
	}
	for i := 0; i < len(s.Ticks); i += stride {
		ticks = append(ticks, s.Ticks[i])
	}
	return ticks, slanted
}
