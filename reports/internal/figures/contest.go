package figures

import (
	"slices"

	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// distribution returns the share of a total that is at most each of some sorted values, and goes on to an end beyond them.
func distribution(sorted []float64, total int, end float64) (points []chart.Point) {
	const mostPoints = 300
	var shown int // the values up to the last point
	for k, x := range sorted {
		isLast := k+1 == len(sorted)
		if isLast || sorted[k+1] > x && (shown == 0 || k+1-shown > len(sorted)/mostPoints) {
			points, shown = append(points, chart.Point{X: x, Y: float64(k+1) / float64(total)}), k+1
		}
		if isLast && end > x {
			points = append(points, chart.Point{X: end, Y: float64(k+1) / float64(total)})
		}
	}
	return points
}

func largest(c analysis.Contest) (most float64) {
	for i := range c.Names {
		most = slices.Max(append(c.Of(i), most))
	}
	return most
}

// distributions counts an instance without a value among all the others, so such a curve ends below 1.
func distributions(c analysis.Contest, x chart.Axis) chart.Chart {
	drawn := chart.Chart{Kind: chart.Steps, X: x, Y: chart.Axis{Name: "share of all instances", Share: true}}
	end := largest(c)
	for i, name := range c.Names {
		drawn.Series = append(drawn.Series, chart.Series{Name: name, Style: i, Points: distribution(c.Of(i), len(c.Values), end)})
	}
	return drawn
}

// profile is the performance profile of Dolan and Moré (2002): the share of the instances on which a pipeline is within a
// factor of the best.
func profile(c analysis.Contest, quantity string) chart.Chart {
	const wideRange = 4
	ratios := c.Ratios()
	drawn := distributions(ratios, chart.Axis{Name: "factor from the best " + quantity, Log: largest(ratios) > wideRange})
	for i, s := range drawn.Series {
		if s.Points != nil && s.Points[0].X > 1 { // It is never the best, and rises from 0.
			drawn.Series[i].Points = slices.Insert(s.Points, 0, chart.Point{X: 1})
		}
	}
	return drawn
}

// versus has a point for each instance, with the first pipeline across and each of the others upwards.
func versus(c analysis.Contest, quantity string, isLog bool) chart.Chart {
	drawn := chart.Chart{Kind: chart.Scatter, Diagonal: true}
	if len(c.Names) < 2 {
		return drawn
	}
	drawn.X, drawn.Y = chart.Axis{Name: quantity + " of " + c.Names[0], Log: isLog}, chart.Axis{Name: quantity, Log: isLog}
	if len(c.Names) == 2 {
		drawn.Y.Name += " of " + c.Names[1]
	}
	for i := 1; i < len(c.Names); i++ {
		s := chart.Series{Name: c.Names[i], Style: i}
		for _, values := range c.Values {
			if number.IsFinite(values[0]) {
				s.Points = append(s.Points, chart.Point{X: values[0], Y: values[i]})
			}
		}
		s.Points = thinned(s.Points)
		drawn.Series = append(drawn.Series, s)
	}
	return drawn
}

// thinned keeps an even share of very many points, which TeX has no memory for and no reader can tell apart.
func thinned(points []chart.Point) (kept []chart.Point) {
	const mostPoints = 1000
	for i := 0; i < len(points); i += 1 + (len(points)-1)/mostPoints {
		kept = append(kept, points[i])
	}
	return kept
}

// boxesOf has one for each pipeline, over its values on the instances.
func boxesOf(c analysis.Contest, y chart.Axis) chart.Chart {
	s := chart.Series{Name: "quartiles and range over the instances", Style: 5}
	for i := range c.Names {
		s.Points = append(s.Points, box(i, c.Of(i)))
	}
	return chart.Chart{Kind: chart.Box, X: chart.Axis{Categories: c.Names}, Y: y, Series: []chart.Series{s}}
}
