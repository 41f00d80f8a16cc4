package plan

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/nearest"
	"github.com/matchbench/matchbench/internal/tabulate"
)

func (p *Plan) checkTables() error {
	known := paramNames(p.points)
	for _, v := range p.variants {
		for key := range v.setting.params {
			known[key] = true
		}
		for _, s := range v.stages {
			for _, key := range s.keys {
				known[key] = true
			}
		}
	}
	keys := append(slices.Sorted(maps.Keys(known)), tabulate.BuiltInKeys()...)
	cases := tabulated(p.Cases)
	for _, t := range p.Suite.Tables {
		used, conditions := slices.Clone(t.Rows), slices.Clone(t.Where)
		if t.Stats != nil {
			used = used[:len(used)-1]
		}
		for _, column := range t.Columns {
			conditions = append(conditions, column.Where...)
		}
		for _, sweep := range conditions {
			used = append(used, sweep.Name)
		}
		for _, key := range used {
			if !slices.Contains(keys, key.Text) {
				return key.Errorf("%w", nearest.Unknown("parameter or label", key.Text, keys))
			}
		}
		if err := checkConditions(conditions, cases); err != nil {
			return err
		}
		rows := tabulate.Rows(t, cases)
		for i, column := range t.Columns {
			if err := p.checkColumn(column, i, rows); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkConditions refuses a value that no case has.
func checkConditions(where []suite.Sweep, cases []tabulate.Case) error {
	for _, sweep := range where {
		key := sweep.Name.Text
		for _, word := range sweep.Values {
			if slices.ContainsFunc(cases, func(c tabulate.Case) bool { return c.Has(key, word) }) {
				continue
			}
			values := map[string]bool{}
			for _, c := range cases {
				values[c.Key(key).String()] = true
			}
			delete(values, "")
			return word.Errorf("%w", nearest.Unknown("value of "+key, word.Text, slices.Sorted(maps.Keys(values))))
		}
	}
	return nil
}

func (p *Plan) checkColumn(column suite.Column, position int, rows []tabulate.Row) error {
	if column.Metric == nil {
		return nil
	}
	used := map[int]bool{} // positions in p.variants
	for _, row := range rows {
		inCell := map[int]bool{}
		for _, i := range row.Cases[position] {
			used[i%len(p.variants)], inCell[i%len(p.variants)] = true, true
		}
		if len(inCell) > 1 {
			var names []string
			for _, i := range slices.Sorted(maps.Keys(inCell)) {
				names = append(names, p.variants[i].name)
			}
			return column.Errorf(
				"a cell would mix the runs of %s: choose one with pipeline or where, or put it in rows",
				strings.Join(names, " and "),
			)
		}
	}
	if len(used) == 0 {
		return column.Errorf("no instance and pipeline satisfy the conditions of this column")
	}
	published, genuine := tabulate.PublishedCounts(rows, position, func(i int) bool { return p.Cases[i].StandIn })
	if column.Published != nil && len(column.Published) != published && len(column.Published) != genuine {
		return column.Errorf(
			"%d published values for %d rows: give one for each row, and ~ where the paper has none",
			len(column.Published),
			published,
		)
	}
	metrics, err := p.metricsOf(column, slices.Sorted(maps.Keys(used)))
	if err != nil {
		return err
	}
	if checkMetrics(column, metrics) == nil {
		return nil
	}
	p.describes = true
	for _, metric := range harness.InstanceMetrics() {
		metrics = append(metrics, metric.Name)
	}
	return checkMetrics(column, metrics)
}

func checkMetrics(column suite.Column, metrics []string) error {
	for _, condition := range column.If {
		if err := condition.Check("metric", metrics); err != nil {
			return err
		}
	}
	return column.Metric.Check("metric", metrics)
}

// metricsOf returns the metrics that a column can use, if it takes the given variants.
func (p *Plan) metricsOf(column suite.Column, variants []int) ([]string, error) {
	metrics := slices.Concat(harness.RunMetrics(), harness.ConvergenceMetrics(), p.Problem.Metrics)
	var steps []string
	for _, i := range variants {
		for position, call := range p.variants[i].steps() {
			names := []string{call.Name, strconv.Itoa(position + 1)}
			if column.Step.Text == "" || slices.Contains(names, column.Step.Text) {
				step, _ := p.Problem.Step(call.Name) // The pipeline has been checked.
				metrics = append(metrics, step.Metrics...)
			}
			steps = append(steps, names...)
		}
	}
	if slices.Sort(steps); column.Step.Text != "" && !slices.Contains(steps, column.Step.Text) {
		return nil, column.Step.Errorf("%w", nearest.Unknown("step of this pipeline", column.Step.Text, slices.Compact(steps)))
	}
	var names []string
	for _, metric := range metrics {
		if !slices.Contains(names, metric.Name) {
			names = append(names, metric.Name)
		}
	}
	return names, nil
}

// DescribesInstances reports whether a table uses one of the [harness.InstanceMetrics].
func (p *Plan) DescribesInstances() bool { return p.describes }
