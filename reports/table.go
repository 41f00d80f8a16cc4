package reports

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
)

type table struct {
	Name   string // unique in a store, such as panagiotas/table-2.1
	Spec   suite.Table
	Rows   []*row
	Claims []claim
	// File is the start of the names of its downloads, and RunsFile is its page's.
	File, RunsFile string

	pairs []pair
}

type row struct {
	Keys  []harness.Value
	Cells []*cell
}

// newTable lays out the cells, and lists each under the cases whose runs it takes.
func newTable(name string, spec suite.Table, cases []plan.Case, cellsOf [][]*cell) *table {
	t := &table{Name: name, Spec: spec}
	rows := plan.Rows(spec, cases)
	for j := range spec.Columns {
		if !fitsPublished(spec.Columns[j], j, rows, cases) {
			spec.Columns[j].Published, spec.Columns[j].Notes = nil, nil
		}
	}
	for _, planned := range rows {
		r := &row{Keys: planned.Keys}
		for j := range spec.Columns {
			c := newCell(&spec.Columns[j], planned)
			if slices.ContainsFunc(spec.Charts, func(chart suite.Chart) bool {
				return drawsRuns(chart) && (chart.Columns == nil || slices.Contains(chart.Columns, j))
			}) {
				c.detail = &detail{}
			}
			for _, i := range planned.Cases[j] {
				c.cases, c.positions = append(c.cases, &cases[i]), append(c.positions, i)
				cellsOf[i] = append(cellsOf[i], c)
			}
			if spec.Columns[j].Versus != "" {
				c.detail, c.other = &detail{}, &cell{column: c.column, detail: &detail{}}
			}
			for _, i := range planned.Versus[j] {
				cellsOf[i] = append(cellsOf[i], c.other)
			}
			r.Cells = append(r.Cells, c)
		}
		t.Rows = append(t.Rows, r)
	}
	return t
}

// fitsPublished reports whether a column's published values still go with its rows and runs.
// They may not, once a pipeline has been forgotten or left out of the report.
func fitsPublished(column suite.Column, position int, rows []plan.Row, cases []plan.Case) bool {
	if column.Published == nil {
		return true
	}
	all, genuine := 0, 0 // The rows of stand-ins at the end need no published values.
	hasCases := false
	for _, r := range rows {
		all = max(all, r.Published+1)
		for _, i := range r.Cases[position] {
			hasCases = true
			if !cases[i].StandIn {
				genuine = max(genuine, r.Published+1)
			}
		}
	}
	if column.Metric == nil {
		return len(column.Published) <= all
	}
	return hasCases && (len(column.Published) == all || len(column.Published) == genuine)
}

// keepCommon leaves in each row the instances that all its cells have values for, but for cells that have none.
func (t *table) keepCommon() {
	for _, r := range t.Rows {
		have, wanted := map[int]int{}, 0
		for _, c := range r.Cells {
			for _, sample := range c.samples {
				have[sample]++
			}
			wanted += min(len(c.samples), 1)
		}
		for _, c := range r.Cells {
			var kept [][]float64
			for i, sample := range c.samples {
				if have[sample] == wanted {
					kept = append(kept, c.instances[i])
				}
			}
			if len(kept) < len(c.instances) {
				c.Note = "Some instances are left out, since another pipeline has no value for them."
			}
			c.instances = kept
		}
	}
}

// finish computes the cells, once they have all their runs. The command is how to run the suite.
func (t *table) finish(command string) {
	for _, r := range t.Rows {
		for _, c := range r.Cells {
			if c.column.Value != nil {
				c.derive(t.inheritingVariables(r, c))
			} else {
				c.summarize(command)
			}
		}
	}
	// A row without a number is worth showing only if it stands for something that went wrong, or for the paper's.
	shown := slices.DeleteFunc(slices.Clone(t.Rows), func(r *row) bool {
		if t.Spec.Keep != nil {
			if keep, err := t.Spec.Keep.Eval(t.variables(r)); err == nil && !keep {
				return true
			}
		}
		return !slices.ContainsFunc(r.Cells, func(c *cell) bool {
			return c.Measured != nil || c.Verdict != "" || c.Limited+c.Failed > 0
		})
	})
	if len(shown) > 0 || slices.ContainsFunc(t.Rows, (*row).isMeasured) {
		t.Rows = shown
	}
	if t.Spec.Sort >= 0 {
		slices.SortStableFunc(t.Rows, func(a, b *row) int {
			return cmp.Compare(a.Cells[t.Spec.Sort].or(math.Inf(1)), b.Cells[t.Spec.Sort].or(math.Inf(1)))
		})
	} else if t.hasNumericKeys() && slices.IsSortedFunc(t.writtenRows(), compareKeys) {
		slices.SortStableFunc(t.Rows, compareKeys) // A profile's own sizes go between the paper's.
	}
}

func compareKeys(a, b *row) int {
	return slices.CompareFunc(a.Keys, b.Keys, func(u, v harness.Value) int {
		x, _ := u.Number()
		y, _ := v.Number()
		return cmp.Compare(x, y)
	})
}

func (t *table) writtenRows() []*row {
	return slices.DeleteFunc(slices.Clone(t.Rows), func(r *row) bool { return r.Cells[0].position < 0 })
}

func (t *table) hasNumericKeys() bool {
	for _, r := range t.Rows {
		for _, key := range r.Keys {
			if _, ok := key.Number(); !ok {
				return false
			}
		}
	}
	return true
}

func (r *row) isMeasured() bool {
	return slices.ContainsFunc(r.Cells, func(c *cell) bool { return c.Measured != nil })
}

// variables looks up a row's keys and cells by name.
func (t *table) variables(r *row) func(string) (float64, bool) {
	return func(name string) (float64, bool) {
		if j := t.Spec.Column(name); j >= 0 {
			return r.Cells[j].or(0), r.Cells[j].Measured != nil
		}
		return r.Keys[slices.IndexFunc(t.Spec.Rows, func(key suite.Word) bool { return key.Text == name })].Number()
	}
}

// inheritingVariables is like variables, and marks the derived cell as unverified if it uses one that is.
func (t *table) inheritingVariables(r *row, derived *cell) func(string) (float64, bool) {
	lookup := t.variables(r)
	return func(name string) (float64, bool) {
		if j := t.Spec.Column(name); j >= 0 {
			derived.Unverified = max(derived.Unverified, r.Cells[j].Unverified)
		}
		return lookup(name)
	}
}

// Label names the row in one piece.
func (r *row) Label() string {
	parts := make([]string, len(r.Keys))
	for i, key := range r.Keys {
		parts[i] = cmp.Or(key.String(), "–")
	}
	return cmp.Or(strings.Join(parts, ", "), "all")
}
