package suite

// A Chart draws columns of a table.
type Chart struct {
	Type  string // line, bar, scatter or cdf, of the cells; histogram or instances, of their runs
	Title string
	// Columns has positions in the table. Without any, each metric gets a chart of its own.
	Columns []int
	YLabel  string
	LogX    bool
	LogY    bool
}

func (t Table) decodeChart(n node) Chart {
	types := []string{"line", "bar", "scatter", "cdf", "histogram", "instances"}
	var chart Chart
	if n.isMapping() {
		f := n.fields("a chart", "type", "title", "columns", "y-label", "log-x", "log-y")
		chart = Chart{
			Type: f.get("type").choice(types...), Title: f.get("title").textOr(""), YLabel: f.get("y-label").textOr(""),
			LogX: f.get("log-x").truth(), LogY: f.get("log-y").truth(),
		}
		for _, id := range f.get("columns").oneOrMore() {
			chart.Columns = append(chart.Columns, t.decodeColumnID(id))
		}
	} else {
		chart.Type = n.choice(types...)
	}
	return chart
}
