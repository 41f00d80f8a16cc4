package suite

import (
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/internal/nearest"
)

// A Table summarises runs: one row for each combination of the values of its row keys.
type Table struct {
	Pos
	ID          string
	Title       string
	Description string
	Rows        []Word
	// Where keeps the instances and pipelines that have one of the values for each key.
	Where []Sweep
	// Stats, if it has any, gives each row once for each statistic, under the last row key.
	Stats   []string
	Columns []Column
	// Keep drops the rows for which it is false.
	Keep *Expression[float64, bool]
	// Sort is the column to order the rows by, or -1.
	Sort   int
	Charts []Chart
	// Spread says that LaTeX shows the standard deviation of each mean, as the page does.
	Spread bool
	// Layout is the table's layout in LaTeX: column, wide or long, or auto to go by the size.
	Layout string
}

// Column returns the position of the column with an ID, or -1.
func (t Table) Column(id string) int {
	return slices.IndexFunc(t.Columns, func(c Column) bool { return c.ID == id })
}

func decodeTables(list node, pipelines []Pipeline) []Table {
	var tables []Table
	for i, item := range list.items() {
		f := item.fields("a table", "id", "title", "description", "rows", "where", "if", "stats", "columns", "keep", "sort", "chart",
			"digits", "best", "spread", "layout")
		t := Table{
			Pos: item.pos(), ID: f.get("id").textOr("table-" + strconv.Itoa(i+1)), Description: f.get("description").textOr(""),
			Rows: f.get("rows").words(), Where: decodeSweeps(f.get("where")), Sort: -1,
			Spread: f.get("spread").truth(), Layout: f.get("layout").choice("auto", "column", "wide", "long"),
		}
		t.Title = f.get("title").textOr(t.ID)
		if slices.ContainsFunc(tables, func(other Table) bool { return other.ID == t.ID }) {
			f.get("id").failf("two tables have the id %q", t.ID)
		}
		for _, stat := range f.get("stats").oneOrMore() {
			t.Stats = append(t.Stats, stat.choice(Stats()...))
		}
		if t.Stats != nil {
			t.Rows = append(t.Rows, Word{Pos: t.Pos, Text: "stat"})
		}
		conditions, look := decodeConditions(f.get("if")), decodeLook(f, Look{})
		for _, column := range f.need("columns").nonEmpty().items() {
			c := t.decodeColumn(column, pipelines, look)
			c.If = slices.Concat(conditions, c.If)
			t.Columns = append(t.Columns, c)
		}
		t.Keep = decodeExpression[float64, bool](f.get("keep"))
		item.check(t.Keep.Check("column", t.variables()))
		if f.get("sort").present() {
			t.Sort = t.decodeColumnID(f.get("sort"))
		}
		for _, chart := range f.get("chart").oneOrMore() {
			t.Charts = append(t.Charts, t.decodeChart(chart))
		}
		tables = append(tables, t)
	}
	return tables
}

// variables returns what an expression about a row can name: its keys, and the columns so far.
func (t Table) variables() []string {
	var names []string
	for _, key := range t.Rows {
		names = append(names, key.Text)
	}
	return append(names, t.columnIDs()...)
}

func (t Table) columnIDs() []string {
	var ids []string
	for _, c := range t.Columns {
		if c.ID != "" {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

func (t Table) decodeColumnID(n node) int {
	id := n.word().Text
	if !slices.Contains(t.columnIDs(), id) {
		n.fail(n.pos(), nearest.Unknown("column id", id, t.columnIDs()))
	}
	return t.Column(id)
}
