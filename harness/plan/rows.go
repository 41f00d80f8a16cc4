package plan

import (
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/tabulate"
)

// Key returns the case's value for a row key or a condition's key. It is zero if there is none.
func (c *Case) Key(name string) harness.Value { return c.tabulated().Key(name) }

func (c *Case) tabulated() *tabulate.Case {
	return &tabulate.Case{
		Instance:  c.Instance,
		Pipeline:  c.Pipeline,
		Variant:   c.Variant,
		Params:    c.Params,
		StandIn:   c.StandIn,
		IsWritten: c.Written.Samples > 0,
	}
}

func tabulated(cases []Case) []tabulate.Case {
	all := make([]tabulate.Case, len(cases))
	for i := range cases {
		all[i] = *cases[i].tabulated()
	}
	return all
}

// A Row is the cases behind each cell of a table's row. Keys has its values of the row keys. Cases lists, for each column,
// positions in the cases, and Versus does so for the pipeline that a column compares with. Published is the row's position among
// the published values, or -1 if only the profile has the row. Stat is empty unless the table has a row for each of several statistics.
type Row tabulate.Row

// Rows groups the cases by the table's row keys. The values of each key are in order of first appearance.
func Rows(t suite.Table, cases []Case) (rows []Row) {
	for _, row := range tabulate.Rows(t, tabulated(cases)) {
		rows = append(rows, Row(row))
	}
	return rows
}
