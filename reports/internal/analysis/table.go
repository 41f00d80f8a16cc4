package analysis

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/tabulate"
)

// A Table has the cells of one of a suite's tables, and the claims about them.
type Table struct {
	Name   string // unique in a store, such as panagiotas/table-2.1
	Spec   suite.Table
	Rows   []*Row
	Claims []Claim

	pairs    []pair
	minimize bool // whether the problem does
}

// A Row has a cell for each column.
type Row struct {
	Keys []harness.Value
	// Names has the keys as a reader sees them.
	Names []string
	Cells []*Cell
}

// newTable lays out the cells, and lists each under the cases whose runs it takes.
func newTable(name string, spec suite.Table, cases []plan.Case, cellsOf [][]*Cell) *Table {
	t := &Table{Name: name, Spec: spec}
	rows := plan.Rows(spec, cases)
	for j := range spec.Columns {
		if !fitsPublished(spec.Columns[j], j, rows, cases) {
			spec.Columns[j].Published, spec.Columns[j].Notes = nil, nil
		}
	}
	for _, planned := range rows {
		r := &Row{Keys: planned.Keys}
		for j := range spec.Columns {
			c := newCell(&spec.Columns[j], planned)
			if slices.ContainsFunc(spec.Charts, func(chart suite.Chart) bool {
				return DrawsRuns(chart) && (chart.Columns == nil || slices.Contains(chart.Columns, j))
			}) {
				c.Detail = &Detail{}
			}
			for _, i := range planned.Cases[j] {
				c.cases, c.Positions = append(c.cases, &cases[i]), append(c.Positions, i)
				cellsOf[i] = append(cellsOf[i], c)
			}
			if spec.Columns[j].Versus != "" {
				c.Detail, c.other = &Detail{}, &Cell{Column: c.Column, Detail: &Detail{}}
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
	var laidOut []tabulate.Row
	hasCases := false
	for _, r := range rows {
		laidOut = append(laidOut, tabulate.Row(r))
		hasCases = hasCases || len(r.Cases[position]) > 0
	}
	all, genuine := tabulate.PublishedCounts(laidOut, position, func(i int) bool { return cases[i].StandIn })
	if column.Metric == nil {
		return len(column.Published) <= all
	}
	return hasCases && (len(column.Published) == all || len(column.Published) == genuine)
}

// keepCommon leaves in each row the instances that all its cells have values for, but for cells that have none.
func (t *Table) keepCommon() {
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
func (t *Table) finish(command string) {
	for _, r := range t.Rows {
		for _, c := range r.Cells {
			if c.Column.Value != nil {
				c.derive(t.inheritingVariables(r, c))
			} else {
				c.summarize(command)
			}
		}
	}
	// A row without a number is worth showing only if it stands for something that went wrong, or for the paper's.
	shown := slices.DeleteFunc(slices.Clone(t.Rows), func(r *Row) bool {
		if t.Spec.Keep != nil {
			if keep, err := t.Spec.Keep.Eval(t.variables(r)); err == nil && !keep {
				return true
			}
		}
		return !slices.ContainsFunc(r.Cells, func(c *Cell) bool {
			return c.Measured != nil || c.Verdict != "" || c.Limited+c.Failed+c.Infeasible > 0
		})
	})
	if len(shown) > 0 || slices.ContainsFunc(t.Rows, (*Row).isMeasured) {
		t.Rows = shown
	}
	if t.Spec.Sort >= 0 {
		slices.SortStableFunc(t.Rows, func(a, b *Row) int {
			return cmp.Compare(a.Cells[t.Spec.Sort].Or(math.Inf(1)), b.Cells[t.Spec.Sort].Or(math.Inf(1)))
		})
	} else if t.HasNumericKeys() && slices.IsSortedFunc(t.writtenRows(), compareKeys) {
		slices.SortStableFunc(t.Rows, compareKeys) // A profile's own sizes go between the paper's.
	}
}

func compareKeys(a, b *Row) int {
	return slices.CompareFunc(a.Keys, b.Keys, func(u, v harness.Value) int {
		x, _ := u.Number()
		y, _ := v.Number()
		return cmp.Compare(x, y)
	})
}

func (t *Table) writtenRows() []*Row {
	return slices.DeleteFunc(slices.Clone(t.Rows), func(r *Row) bool { return r.Cells[0].position < 0 })
}

// HasNumericKeys reports whether all the keys of all the rows are numbers.
func (t *Table) HasNumericKeys() bool {
	for _, r := range t.Rows {
		for _, key := range r.Keys {
			if _, ok := key.Number(); !ok {
				return false
			}
		}
	}
	return true
}

func (r *Row) isMeasured() bool {
	return slices.ContainsFunc(r.Cells, func(c *Cell) bool { return c.Measured != nil })
}

// variables looks up a row's keys and cells by name.
func (t *Table) variables(r *Row) func(string) (float64, bool) {
	return func(name string) (float64, bool) {
		if j := t.Spec.Column(name); j >= 0 {
			return r.Cells[j].Or(0), r.Cells[j].Measured != nil
		}
		return r.Keys[slices.IndexFunc(t.Spec.Rows, func(key suite.Word) bool { return key.Text == name })].Number()
	}
}

// inheritingVariables is like variables, and marks the derived cell as unverified if it uses one that is.
func (t *Table) inheritingVariables(r *Row, derived *Cell) func(string) (float64, bool) {
	lookup := t.variables(r)
	return func(name string) (float64, bool) {
		if j := t.Spec.Column(name); j >= 0 {
			derived.Unverified = max(derived.Unverified, r.Cells[j].Unverified)
		}
		return lookup(name)
	}
}

// Label names the row in one piece.
func (r *Row) Label() string { return cmp.Or(strings.Join(r.Names, ", "), "all") }
