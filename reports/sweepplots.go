package reports

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
)

// speedUp turns a plot of times into one of each series' first time over the others, beside the line of a perfect speed-up.
func speedUp(times plot) plot {
	p := plot{title: times.title, kind: "line", x: times.x, y: axis{name: "speed-up", log: times.y.log}}
	for _, s := range times.series {
		var ratios [][2]float64
		for _, point := range s.points {
			if ratio := s.points[0][1] / point[1]; finite(ratio) {
				ratios = append(ratios, [2]float64{point[0], ratio})
			}
		}
		s.points = ratios
		p.series = append(p.series, s)
	}
	least, most := p.extent()
	if p.x.categories == nil && 0 < least && least < most {
		const grey = 6
		p.series = append(p.series, series{name: "linear", style: grey, points: [][2]float64{{least, 1}, {most, most / least}}, published: true})
	}
	return p
}

// A heatTile is a value at a pair of parameters.
type heatTile struct {
	x, y  harness.Value
	value float64
}

// heatMap lays the tiles out in the order in which their parameters first appear.
func heatMap(title, x, y, name string, tiles []heatTile) plot {
	p := plot{title: title, kind: "heat", x: axis{name: x}, y: axis{name: y}}
	place := func(a *axis, value harness.Value) float64 {
		label := shortLabel(cmp.Or(value.String(), "–"))
		if !slices.Contains(a.categories, label) {
			a.categories = append(a.categories, label)
		}
		return float64(slices.Index(a.categories, label))
	}
	s := series{name: name}
	for _, t := range tiles {
		point := [2]float64{place(&p.x, t.x), place(&p.y, t.y)}
		if finite(t.value) {
			s.points, s.values = append(s.points, point), append(s.values, t.value)
		}
	}
	p.series = []series{s}
	return p
}

// heatMaps draws each of a chart's columns, with the table's first row key upwards and the second across.
func (t *table) heatMaps(spec suite.Chart) (plots []plot) {
	for _, j := range spec.Columns {
		var tiles []heatTile
		for _, r := range t.Rows {
			tiles = append(tiles, heatTile{r.Keys[1], r.Keys[0], r.Cells[j].or(nan)})
		}
		title := strings.TrimPrefix(spec.Title+": "+t.seriesName(spec, j), ": ")
		plots = append(plots, heatMap(title, t.Spec.Rows[1].Text, t.Spec.Rows[0].Text, t.valueAxis(spec).name, tiles))
	}
	return plots
}

// sweptParams returns, for each of an instance's cases, the parameters in which it differs from others of its pipeline.
func sweptParams(cases []plan.Case) []harness.Args {
	first, varies := map[string]harness.Args{}, map[[2]string]bool{}
	for _, c := range cases {
		if first[c.Pipeline] == nil {
			first[c.Pipeline] = c.Params
		}
		for name, value := range c.Params {
			if value != first[c.Pipeline][name] {
				varies[[2]string{c.Pipeline, name}] = true
			}
		}
	}
	swept := make([]harness.Args, len(cases))
	for i, c := range cases {
		swept[i] = maps.Clone(c.Params)
		maps.DeleteFunc(swept[i], func(name string, _ harness.Value) bool { return !varies[[2]string{c.Pipeline, name}] })
	}
	return swept
}

// sweepPlots draws what the suite sweeps: the speed-up over threads, the quality over time limits, and any two parameters as heat maps.
func (o *overview) sweepPlots(timed, rated []*trial) []plot {
	seconds := func(i int) float64 { return interval(timed, i, secondsOf, true)[0] }
	quality := func(i int) float64 { return interval(rated, i, qualityOf, false)[0] }
	threads := plot{title: "Speed-up", x: axis{name: "threads"}, series: o.along(plan.ThreadsKey, seconds)}
	limits := plot{title: "Quality against the time limit", kind: "line", x: axis{name: "time limit in seconds", log: true}}
	limits.y, limits.series = axis{name: "quality"}, o.along(plan.TimeLimitKey, quality)
	return slices.Concat([]plot{speedUp(threads), limits}, o.heatMaps("quality", quality), o.heatMaps("seconds", seconds))
}

// along returns a series for each set of pipelines that differ only in a numeric parameter.
func (o *overview) along(key string, valueOf func(pipeline int) float64) (all []series) {
	for i, c := range o.pipelines {
		x, isSwept := c.swept[key].Number()
		y := valueOf(i)
		if !isSwept || !finite(y) {
			continue
		}
		name, others := c.family, maps.Clone(c.swept)
		delete(others, key)
		if len(others) > 0 {
			name += " (" + others.String() + ")"
		}
		name = marked(name, c.unverified)
		at := slices.IndexFunc(all, func(s series) bool { return s.name == name })
		if at < 0 {
			at = len(all)
			all = append(all, series{name: name, style: at})
		}
		all[at].points = append(all[at].points, [2]float64{x, y})
	}
	for _, s := range all {
		slices.SortFunc(s.points, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	}
	return all
}

// heatMaps draws one for each pipeline that sweeps exactly two parameters.
func (o *overview) heatMaps(name string, valueOf func(pipeline int) float64) (plots []plot) {
	var tiles []heatTile
	for i, c := range o.pipelines {
		keys := slices.Sorted(maps.Keys(c.swept))
		if len(keys) != 2 {
			continue
		}
		tiles = append(tiles, heatTile{c.swept[keys[1]], c.swept[keys[0]], valueOf(i)})
		if i+1 == len(o.pipelines) || o.pipelines[i+1].family != c.family {
			plots = append(plots, heatMap(marked(c.family, c.unverified)+": "+name, keys[1], keys[0], name, tiles))
			tiles = nil
		}
	}
	return plots
}
