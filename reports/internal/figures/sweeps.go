package figures

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// speedUp turns a chart of times into one of each series' first time over the others, beside the line of a perfect speed-up.
func speedUp(times chart.Chart) chart.Chart {
	c := chart.Chart{Kind: chart.Line, X: times.X, Y: chart.Axis{Name: "speed-up", Log: times.Y.Log}}
	least, most := math.Inf(1), math.Inf(-1)
	for _, s := range times.Series {
		var ratios []chart.Point
		for _, p := range s.Points {
			ratios = append(ratios, chart.Point{X: p.X, Y: s.Points[0].Y / p.Y})
			least, most = min(least, p.X), max(most, p.X)
		}
		s.Points = ratios
		c.Series = append(c.Series, s)
	}
	if c.X.Categories == nil && 0 < least && least < most {
		perfect := []chart.Point{{X: least, Y: 1}, {X: most, Y: most / least}}
		c.Series = append(c.Series, chart.Series{Name: "linear", Style: chart.GreyStyle, Published: true, Points: perfect})
	}
	return c
}

// A tile is a value at a pair of parameters.
type tile struct {
	x, y  string
	value float64
}

// heatMap lays the tiles out in the order in which their parameters first appear.
func heatMap(x, y, name string, tiles []tile) chart.Chart {
	c := chart.Chart{Kind: chart.Heat, X: chart.Axis{Name: x}, Y: chart.Axis{Name: y}}
	place := func(a *chart.Axis, label string) float64 {
		if !slices.Contains(a.Categories, label) {
			a.Categories = append(a.Categories, label)
		}
		return float64(slices.Index(a.Categories, label))
	}
	s := chart.Series{Name: name}
	for _, t := range tiles {
		s.Points = append(s.Points, chart.Point{X: place(&c.X, t.x), Y: place(&c.Y, t.y), Value: t.value})
	}
	c.Series = []chart.Series{s}
	return c
}

// heatMaps draws each of a chart's columns, with the table's first row key upwards and the second across.
func (r request) heatMaps() (figures []chart.Figure) {
	for _, j := range r.spec.Columns {
		var tiles []tile
		for _, row := range r.Rows {
			tiles = append(tiles, tile{row.Names[1], row.Names[0], row.Cells[j].Or(math.NaN())})
		}
		c := heatMap(r.Spec.Rows[1].Text, r.Spec.Rows[0].Text, r.valueAxis().Name, tiles)
		figures = append(figures, single(cmp.Or(r.Spec.Columns[j].ID, r.seriesName(j)), r.seriesName(j), c))
	}
	return figures
}

// ofSweeps draws what a suite sweeps: the speed-up over threads, the quality over time limits, and any two parameters as heat maps.
func ofSweeps(o *analysis.Overview, standings []analysis.Standing) []chart.Figure {
	seconds := func(i int) float64 { return standings[i].Seconds.Value }
	quality := func(i int) float64 { return standings[i].Quality.Value }
	threads := chart.Chart{X: chart.Axis{Name: "threads"}, Series: along(o, plan.ThreadsKey, seconds)}
	limits := chart.Chart{Kind: chart.Line, X: chart.Axis{Name: "time limit in seconds", Log: true}, Y: qualityAxis}
	limits.Series = along(o, plan.TimeLimitKey, quality)
	figures := []chart.Figure{
		single("speedup", "Speed-up", speedUp(threads)),
		single("time-limit", "Quality against the time limit", limits),
	}
	return slices.Concat(figures, heatMapsOf(o, "quality", quality), heatMapsOf(o, "seconds", seconds))
}

// along returns a series for each set of pipelines that differ only in a numeric parameter.
func along(o *analysis.Overview, key string, valueOf func(pipeline int) float64) (all []chart.Series) {
	for i, p := range o.Pipelines {
		x, isSwept := p.Swept[key].Number()
		if !isSwept || !number.IsFinite(valueOf(i)) {
			continue
		}
		name, others := p.Family, maps.Clone(p.Swept)
		delete(others, key)
		if len(others) > 0 {
			name += " (" + others.String() + ")"
		}
		name = analysis.Marked(name, p.Unverified)
		at := slices.IndexFunc(all, func(s chart.Series) bool { return s.Name == name })
		if at < 0 {
			at = len(all)
			all = append(all, chart.Series{Name: name, Style: at})
		}
		all[at].Points = append(all[at].Points, chart.Point{X: x, Y: valueOf(i)})
	}
	for i := range all {
		all[i] = sortedByX(all[i])
	}
	return all
}

// heatMapsOf draws one for each pipeline that sweeps exactly two parameters.
func heatMapsOf(o *analysis.Overview, name string, valueOf func(pipeline int) float64) (figures []chart.Figure) {
	var tiles []tile
	for i, p := range o.Pipelines {
		keys := slices.Sorted(maps.Keys(p.Swept))
		if len(keys) != 2 {
			continue
		}
		tiles = append(tiles, tile{p.Swept[keys[1]].String(), p.Swept[keys[0]].String(), valueOf(i)})
		if i+1 == len(o.Pipelines) || o.Pipelines[i+1].Family != p.Family {
			title := analysis.Marked(p.Family, p.Unverified) + ": " + name
			figures = append(figures, single("heatmap "+p.Family+" "+name, title, heatMap(keys[1], keys[0], name, tiles)))
			tiles = nil
		}
	}
	return figures
}
