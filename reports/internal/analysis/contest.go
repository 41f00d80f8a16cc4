package analysis

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/judge"
)

// A Contest has one value of some pipelines on each of some instances.
type Contest struct {
	Names []string
	// Values has a list for each instance, with NaN for a pipeline that has no value there.
	Values [][]float64
	judge.Sense
}

// Of returns the values that a pipeline has, in order.
func (c Contest) Of(pipeline int) (values []float64) {
	for _, all := range c.Values {
		if finite(all[pipeline]) {
			values = append(values, all[pipeline])
		}
	}
	slices.Sort(values)
	return values
}

// Ratios returns the factor by which each value is worse than the best on its instance (Dolan and Moré, 2002).
// Where the two are not both positive, it is 1 plus their distance over the size of the best. Nothing is a multiple of a best of 0.
func (c Contest) Ratios() Contest {
	ratios := Contest{Names: c.Names, Sense: judge.Sense{Minimize: true}}
	for _, values := range c.Values {
		best := nan
		for _, value := range values {
			if !finite(best) || c.Gain(value, best) > 0 {
				best = value
			}
		}
		factors := make([]float64, len(values))
		for i, value := range values {
			switch {
			case value == best:
				factors[i] = 1
			case best > 0 && value >= 0:
				factors[i] = max(value/best, best/value)
			default:
				factors[i] = 1 + math.Abs((value-best)/best)
			}
		}
		ratios.Values = append(ratios.Values, factors)
	}
	return ratios
}

// Contest sets some columns against each other, on the instances of all the rows. If the rows name pipelines, each of those enters
// on its own. A time or a memory counts only if no run on its instance failed or hit a limit. The function names a column.
func (t *Table) Contest(columns []int, nameOf func(column int) string) Contest {
	var c Contest
	c.Sense, _ = t.senseOf(t.Spec.Columns[columns[0]])
	pipelineKey := slices.IndexFunc(t.Spec.Rows, func(key suite.Word) bool { return key.Text == "pipeline" })
	type place struct{ row, instance string }
	var places []place
	values := map[place]map[string]float64{}
	for _, r := range t.Rows {
		others := slices.Clone(r.Names)
		if pipelineKey >= 0 {
			others[pipelineKey] = ""
		}
		for _, j := range columns {
			name := nameOf(j)
			if pipelineKey >= 0 && len(columns) == 1 {
				name = Marked(r.Names[pipelineKey], r.Cells[j].Unverified > 0)
			} else if pipelineKey >= 0 {
				name = r.Names[pipelineKey] + ", " + name
			}
			if !slices.Contains(c.Names, name) {
				c.Names = append(c.Names, name)
			}
			for _, instance := range slices.Sorted(maps.Keys(r.Cells[j].Detail.finished)) {
				at := place{strings.Join(others, "\n"), instance}
				if values[at] == nil {
					values[at] = map[string]float64{}
					places = append(places, at)
				}
				values[at][name] = r.Cells[j].valueOn(instance)
			}
		}
	}
	for _, at := range places {
		list := slices.Repeat([]float64{nan}, len(c.Names))
		for name, value := range values[at] {
			list[slices.Index(c.Names, name)] = value
		}
		c.Values = append(c.Values, list)
	}
	return c
}

func (c *Cell) valueOn(instance string) float64 {
	if !c.Detail.finished[instance] && slices.ContainsFunc(c.Column.Metric.Variables, isLowerBoundAtLimit) {
		return nan
	}
	return statistic(cmp.Or(c.Column.PerInstance, "mean"), c.Detail.ByInstance[instance])
}

func isLowerBoundAtLimit(metric string) bool {
	return slices.Contains([]string{"seconds", "cpu_seconds", "peak_bytes"}, metric)
}
