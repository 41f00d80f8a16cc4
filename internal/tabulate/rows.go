// Package tabulate lays out a suite's tables: which cases are behind each cell.
// A plan checks its tables with it before anything runs, and a report fills the cells with runs.
package tabulate

import (
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// A Case is a pipeline on an instance entry, as far as tables can select it.
type Case struct {
	Instance, Pipeline, Variant string
	Params                      harness.Args
	StandIn                     bool
	// IsWritten says that the suite as written has the case, and not only a profile.
	IsWritten bool
}

// BuiltInKeys returns the keys that every case has, beside its parameters.
func BuiltInKeys() []string { return []string{"instance", "pipeline", "stand-in"} }

// Key returns the case's value for a row key or a condition's key. It is zero if there is none.
func (c *Case) Key(name string) harness.Value {
	switch name {
	case "instance":
		return harness.ValueOf(c.Instance)
	case "pipeline":
		return harness.ValueOf(c.Variant)
	case "stand-in":
		return harness.ValueOf(c.StandIn)
	}
	return c.Params[name]
}

// Has reports whether the case has a value for a key. A pipeline's name stands for all its variants.
func (c *Case) Has(key string, word suite.Word) bool {
	value := c.Key(key)
	return value == word.Value() || value == harness.ValueOf(word.Text) || key == "pipeline" && c.Pipeline == word.Text
}

func (c *Case) satisfies(where []suite.Sweep) bool {
	for _, sweep := range where {
		if !slices.ContainsFunc(sweep.Values, func(w suite.Word) bool { return c.Has(sweep.Name.Text, w) }) {
			return false
		}
	}
	return true
}

// A Row is the cases behind each cell of a table's row.
type Row struct {
	Keys []harness.Value
	// Cases lists, for each column, positions in the cases.
	Cases [][]int
	// Versus does so for the pipeline that a column compares with.
	Versus [][]int
	// Published is the row's position among the published values, or -1 if only the profile has the row.
	Published int
	// Stat is empty unless the table has a row for each of several statistics.
	Stat string
}

// Rows groups the cases by the table's row keys. The values of each key are in order of first appearance.
func Rows(t suite.Table, cases []Case) []Row {
	var rows []Row
	place := map[string]int{}
	for i := range cases {
		c := &cases[i]
		if !c.satisfies(t.Where) {
			continue
		}
		keys, identity := make([]harness.Value, len(t.Rows)), ""
		for j, key := range t.Rows {
			keys[j] = c.Key(key.Text)
			identity += strconv.Quote(keys[j].String())
		}
		for j, column := range t.Columns {
			own := column.Pipeline == "" || column.Pipeline == c.Pipeline
			if column.Metric == nil || !own || !c.satisfies(column.Where) {
				continue
			}
			if _, ok := place[identity]; !ok {
				place[identity] = len(rows)
				rows = append(rows, Row{keys, make([][]int, len(t.Columns)), make([][]int, len(t.Columns)), -1, ""})
			}
			row := &rows[place[identity]]
			row.Cases[j] = append(row.Cases[j], i)
			if c.IsWritten {
				row.Published = 0
			}
		}
	}
	for j, column := range t.Columns {
		if column.Versus != "" {
			addBaselines(t, j, cases, rows)
		}
	}
	nest(rows, 0)
	published := 0
	for i := range rows {
		if rows[i].Published == 0 {
			rows[i].Published = published
			published++
		}
	}
	if t.Stats == nil {
		return rows
	}
	var expanded []Row
	for _, row := range rows {
		for i, stat := range t.Stats {
			r := Row{append(slices.Clip(row.Keys[:len(row.Keys)-1]), harness.ValueOf(stat)), row.Cases, row.Versus, -1, stat}
			if row.Published >= 0 {
				r.Published = row.Published*len(t.Stats) + i
			}
			expanded = append(expanded, r)
		}
	}
	return expanded
}

// addBaselines gives each cell of a column the cases of the pipeline that it compares with, on the cell's instances.
// A baseline need not have the parameters that the rows sweep: then the same runs serve every row.
func addBaselines(t suite.Table, column int, cases []Case, rows []Row) {
	conditions := slices.Concat(t.Where, t.Columns[column].Where)
	byInstance := map[string][]int{}
	for i := range cases {
		c := &cases[i]
		own := slices.DeleteFunc(slices.Clone(conditions), func(sweep suite.Sweep) bool { return !c.sharesKey(sweep.Name.Text) })
		if c.Pipeline == t.Columns[column].Versus && c.satisfies(own) {
			byInstance[c.Instance] = append(byInstance[c.Instance], i)
		}
	}
	for _, row := range rows {
		var baselines []int
		for _, own := range row.Cases[column] {
			for _, i := range byInstance[cases[own].Instance] {
				if cases[i].fits(t.Rows, row.Keys) {
					baselines = append(baselines, i)
				}
			}
		}
		slices.Sort(baselines)
		row.Versus[column] = slices.Compact(baselines)
	}
}

// sharesKey reports whether a baseline has a key that another pipeline's case can agree with it in.
func (c *Case) sharesKey(name string) bool { return name != "pipeline" && !c.Key(name).IsZero() }

// fits reports whether a baseline has the values of a row, as far as it has its keys.
func (c *Case) fits(keys []suite.Word, values []harness.Value) bool {
	for i, key := range keys {
		if c.sharesKey(key.Text) && c.Key(key.Text).String() != values[i].String() {
			return false
		}
	}
	return true
}

// nest brings together the rows that share the key at a depth, and within those the ones that share the next.
func nest(rows []Row, depth int) {
	if len(rows) == 0 || depth+1 >= len(rows[0].Keys) {
		return
	}
	first := map[harness.Value]int{}
	for i, row := range slices.Backward(rows) {
		first[row.Keys[depth]] = i
	}
	slices.SortStableFunc(rows, func(a, b Row) int { return first[a.Keys[depth]] - first[b.Keys[depth]] })
	for from, to := 0, 1; from < len(rows); to++ {
		if to == len(rows) || rows[to].Keys[depth] != rows[from].Keys[depth] {
			nest(rows[from:to], depth+1)
			from = to
		}
	}
}

// PublishedCounts returns how many published values a column can have: one for each row of the suite as written,
// or, since the rows of stand-ins at the end need none, one for each row before those.
func PublishedCounts(rows []Row, column int, isStandIn func(position int) bool) (all, genuine int) {
	for _, row := range rows {
		all = max(all, row.Published+1)
		if slices.ContainsFunc(row.Cases[column], func(i int) bool { return !isStandIn(i) }) {
			genuine = max(genuine, row.Published+1)
		}
	}
	return all, genuine
}
