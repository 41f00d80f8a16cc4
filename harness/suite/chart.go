package suite

import (
	"cmp"
	"slices"

	"github.com/matchbench/matchbench/internal/nearest"
)

// A Chart draws columns of a table.
type Chart struct {
	// Type is line, bar, scatter, cdf, heatmap or speedup, of the cells; or histogram, instances, convergence, box,
	// profile or versus, of their runs.
	Type string
	// ID ends the names of the chart's files. It may be empty.
	ID    string
	Title string
	// Columns has positions in the table. Without any, each metric gets a chart of its own.
	Columns []int
	XLabel  string
	YLabel  string
	LogX    bool
	LogY    bool
	// Panels has row keys. Each combination of their values gets a chart of its own, across the other keys.
	Panels []string
	// ErrorBars is sd for the standard deviation, ci for the 95% interval, or empty.
	ErrorBars string
	// Width is the columns of a paper that the figure spans: 1, 2, or 0 to go by its content.
	Width int
}

func (t Table) decodeChart(n node) Chart {
	types := []string{
		"line", "bar", "scatter", "cdf", "histogram", "instances", "heatmap", "speedup", "convergence", "box", "profile", "versus",
	}
	var chart Chart
	if n.isMapping() {
		f := n.fields("a chart", "type", "id", "title", "columns", "x-label", "y-label", "log-x", "log-y", "panels", "error-bars", "width")
		chart = Chart{
			Type: f.get("type").choice(types...), Title: f.get("title").textOr(""), YLabel: f.get("y-label").textOr(""),
			LogX: f.get("log-x").truth(), LogY: f.get("log-y").truth(),
			ID: f.get("id").textOr(""), XLabel: f.get("x-label").textOr(""), Width: f.get("width").integer(0, 1, 2),
		}
		if f.get("error-bars").present() {
			chart.ErrorBars = f.get("error-bars").choice("sd", "ci")
		}
		for _, id := range f.get("columns").oneOrMore() {
			chart.Columns = append(chart.Columns, t.decodeColumnID(id))
		}
		chart.Panels = t.decodePanels(f.get("panels"))
	} else {
		chart.Type = n.choice(types...)
	}
	t.checkChart(n, chart)
	return chart
}

// checkChart refuses a chart that the table cannot fill.
func (t Table) checkChart(n node, chart Chart) {
	across := len(t.Rows) - len(chart.Panels)
	if chart.Type == "heatmap" && across != 2 {
		n.failf("a heatmap needs two row keys beside those of its panels, and has %d", across)
	}
	if chart.Type == "speedup" && across != 1 {
		n.failf("a speedup chart needs one row key beside those of its panels, such as threads, and has %d", across)
	}
	if chart.ErrorBars != "" && !slices.Contains([]string{"line", "bar", "scatter"}, chart.Type) {
		n.failf("error bars are for line, bar and scatter charts, and this is a %s chart", chart.Type)
	}
	hasPipelineRows := slices.ContainsFunc(t.Rows, func(key Word) bool { return key.Text == "pipeline" })
	if (chart.Type == "profile" || chart.Type == "versus") && !hasPipelineRows && cmp.Or(len(chart.Columns), len(t.Columns)) < 2 {
		n.failf("a %s chart compares pipelines, so it needs two columns, or pipeline among the rows", chart.Type)
	}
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
