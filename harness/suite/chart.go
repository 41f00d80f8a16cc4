package suite

import (
	"slices"

	"github.com/matchbench/matchbench/internal/nearest"
)

// A Chart draws columns of a table.
type Chart struct {
	Type  string // line, bar, scatter or cdf, of the cells; histogram or instances, of their runs
	Title string
	// Columns has positions in the table. Without any, each metric gets a chart of its own.
	Columns []int
	YLabel  string
	LogX    bool
	LogY    bool
	// Panels has row keys. Each combination of their values gets a chart of its own, across the other keys.
	Panels []string
}

func (t Table) decodeChart(n node) Chart {
	types := []string{"line", "bar", "scatter", "cdf", "histogram", "instances"}
	var chart Chart
	if n.isMapping() {
		f := n.fields("a chart", "type", "title", "columns", "y-label", "log-x", "log-y", "panels")
		chart = Chart{
			Type: f.get("type").choice(types...), Title: f.get("title").textOr(""), YLabel: f.get("y-label").textOr(""),
			LogX: f.get("log-x").truth(), LogY: f.get("log-y").truth(),
		}
		for _, id := range f.get("columns").oneOrMore() {
			chart.Columns = append(chart.Columns, t.decodeColumnID(id))
		}
		chart.Panels = t.decodePanels(f.get("panels"))
	} else {
		chart.Type = n.choice(types...)
	}
	return chart
}

func (t Table) decodePanels(n node) (panels []string) {
	var keys []string
	for _, key := range t.Rows {
		keys = append(keys, key.Text)
	}
	for _, item := range n.oneOrMore() {
		key := item.word().Text
		if !slices.Contains(keys, key) {
			item.fail(item.pos(), nearest.Unknown("row key", key, keys))
		}
		panels = append(panels, key)
	}
	return panels
}
