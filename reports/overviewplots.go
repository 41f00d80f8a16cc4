package reports

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// Figures draws the overview.
func (o *overview) Figures() ([]figure, error) {
	timed, rated := o.common(secondsOf), o.common(qualityOf)
	finishedIn := func(t *trial, i int) float64 {
		if t.by[i].unfinished {
			return nan
		}
		return secondsOf(t, i)
	}
	overFastest := func(t *trial, i int) float64 {
		fastest := math.Inf(1)
		for j := range t.by {
			if seconds := finishedIn(t, j); seconds < fastest {
				fastest = seconds
			}
		}
		return finishedIn(t, i) / fastest
	}
	timeAxis, share := axis{name: "seconds", log: true}, shareAxis("share of all instances")
	return figuresOf(append([]plot{
		o.plot("Quality against time", "scatter", timeAxis, axis{name: "quality"}, func(i int) [][2]float64 {
			return [][2]float64{{interval(timed, i, secondsOf, true)[0], interval(rated, i, qualityOf, false)[0]}}
		}),
		o.plot("Performance profile", "steps", axis{name: "time over that of the fastest", log: true}, share, o.distribution(overFastest)),
		o.plot("Finished over time", "steps", timeAxis, share, o.distribution(finishedIn)),
		o.plot("Growth with size", "line", axis{name: "edges", log: true}, timeAxis, func(i int) [][2]float64 { return growth(timed, i) }),
		o.stepPlot(timed),
	}, o.sweepPlots(timed, rated)...))
}

func (o *overview) plot(title, kind string, x, y axis, pointsOf func(pipeline int) [][2]float64) plot {
	p := plot{title: title, kind: kind, x: x, y: y}
	for i, c := range o.pipelines {
		points := slices.DeleteFunc(pointsOf(i), func(at [2]float64) bool { return !finite(at[0]) || !finite(at[1]) })
		p.series = append(p.series, series{name: c.label(), style: i, points: points})
	}
	return p
}

// distribution counts an instance without a value among all the others, so such a curve ends below 1.
func (o *overview) distribution(valueOf func(*trial, int) float64) func(int) [][2]float64 {
	const mostPoints = 300
	sorted, end := make([][]float64, len(o.pipelines)), 0.0
	for i := range sorted {
		for _, t := range o.instances {
			if x := valueOf(t, i); finite(x) {
				sorted[i], end = append(sorted[i], x), max(end, x)
			}
		}
		slices.Sort(sorted[i])
	}
	return func(i int) (points [][2]float64) {
		for k, x := range sorted[i] {
			share := float64(k+1) / float64(len(o.instances))
			if k+1 == len(sorted[i]) {
				points = append(points, [2]float64{x, share}, [2]float64{end, share})
			} else if k%(1+len(sorted[i])/mostPoints) == 0 {
				points = append(points, [2]float64{x, share})
			}
		}
		return slices.Compact(points)
	}
}

// growth has a point for each instance entry, if there are several.
func growth(trials []*trial, pipeline int) (points [][2]float64) {
	entries := map[int][]*trial{}
	for _, t := range trials {
		if t.edges > 0 {
			entries[t.entry] = append(entries[t.entry], t)
		}
	}
	if len(entries) < 2 {
		return nil
	}
	edgesOf := func(t *trial, _ int) float64 { return float64(t.edges) }
	for _, entry := range slices.Sorted(maps.Keys(entries)) {
		points = append(points, [2]float64{interval(entries[entry], 0, edgesOf, true)[0], interval(entries[entry], pipeline, secondsOf, true)[0]})
	}
	slices.SortStableFunc(points, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	return points
}

func (o *overview) stepPlot(trials []*trial) plot {
	p := plot{title: "Time per step", kind: "stack", y: axis{name: "mean seconds"}}
	for i, c := range o.pipelines {
		p.x.categories = append(p.x.categories, c.label())
		for k, step := range c.steps {
			var total mean
			for _, t := range trials {
				if k < len(t.by[i].steps) {
					total.add(new(t.by[i].steps[k].value()))
				}
			}
			at := slices.IndexFunc(p.series, func(s series) bool { return s.name == step })
			if at < 0 {
				at, p.series = len(p.series), append(p.series, series{name: step, style: len(p.series)})
			}
			s := &p.series[at]
			for len(s.points) <= i { // Bars stack by their places in the series.
				s.points = append(s.points, [2]float64{float64(len(s.points)), 0})
			}
			s.points[i][1] += total.sum / float64(max(total.count, 1))
		}
	}
	return p
}
