package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func TestAScaleHoldsItsValuesBetweenDistinctRoundTicks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			a := Axis{Log: rapid.Bool().Draw(t, "log")}
			value := rapid.OneOf(rapid.Float64Range(-1e300, 1e300), rapid.Float64Range(0.99, 1), rapid.Float64Range(4e8, 4e8+9))
			values := append(rapid.SliceOfN(value, 0, 2).Draw(t, "values"), rapid.Float64Range(1e-200, 1e200).Draw(t, "positive"))
			values = a.showable(values[rapid.IntRange(0, len(values)-1).Draw(t, "skipped"):])
			s := a.scale(values)
			slack := 1e-8 * (s.Max - s.Min)
			if s.Min >= s.Max || slices.Min(values) < s.Min-slack || slices.Max(values) > s.Max+slack || len(s.Ticks) < 2 ||
				len(s.Ticks) > 9 {
				t.Fatalf("%v has the scale %+v", values, s)
			}
			for i, tick := range s.Ticks {
				place := s.Place(tick.At)
				digits, _, _ := strings.Cut(strconv.FormatFloat(tick.At, 'e', -1, 64), "e")
				isRound := !s.Log || slices.Contains([]string{"1", "2", "5"}, digits) || tick.At < 1e-307
				if math.IsNaN(place) || !isRound || i > 0 && (tick.Label == s.Ticks[i-1].Label || place <= s.Place(s.Ticks[i-1].At)) {
					t.Fatalf("%v has the ticks %+v", values, s.Ticks)
				}
			}
		}
	})
}

func TestLabels(t *testing.T) {
	for want, s := range map[string]Scale{
		"500 1000 2000 5000":            logScale(600, 4000),
		"10⁻⁵ 10⁻⁴ 10⁻³ 10⁻²":           logScale(1.1e-5, 0.03),
		"0.96 0.97 0.98 0.99 1.00":      linearScale(0.962, 1, false),
		"1 2 3 4":                       linearScale(1, 4, true),
		"−2×10⁶ −10⁶ 0 10⁶ 2×10⁶ 3×10⁶": linearScale(-1.5e6, 2.5e6, true),
		"400000056 400000057 400000058": linearScale(400000056, 400000058, true),
	} {
		var labels []string
		for _, tick := range s.Ticks {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestFillsDifferInGrey(t *testing.T) {
	c := Chart{Kind: Bar}
	for i := range 6 {
		c.Series = append(c.Series, Series{Name: strconv.Itoa(i), Style: i})
	}
	f := Figure{Panels: []Chart{c}}
	for i, s := range c.Series[1:] {
		if step := f.Fill(s).Lightness() - f.Fill(c.Series[i]).Lightness(); step < 0.1 {
			t.Errorf("series %d is lighter than the one before by %.2f", i+1, step)
		}
	}
}
