package reports

import (
	"slices"
	"strings"

	"github.com/matchbench/matchbench/internal/duel"
)

// A headToHead is the tests between the pipelines of an overview.
type headToHead struct {
	sheet sheet
	Pairs int
}

// mostDuellists keeps a wide sweep from filling a page with its thousands of pairs.
const mostDuellists = 40

// HasTooManyPipelines reports whether the page leaves the tests to the command line.
func (o *overview) HasTooManyPipelines() bool { return o.field.Size() > mostDuellists }

// HeadToHead returns nil if there is no pair to test, or too many.
func (o *overview) HeadToHead() *headToHead {
	if o.HasTooManyPipelines() {
		return nil
	}
	labels := map[string]string{}
	for _, p := range o.pipelines {
		labels[p.name] = p.label()
	}
	var rows [][]entry
	for _, d := range o.field.Duels() {
		rows = append(rows, []entry{
			text(d.Metric), text(labels[d.Pipeline]), text(labels[d.Versus]), text(d.Better),
			whole(d.Wins), whole(d.Ties), whole(d.Losses), known(d.P), known(d.Adjusted),
		})
	}
	if rows == nil {
		return nil
	}
	header := strings.Split("metric,pipeline,versus,better,wins,ties,losses,p,adjusted p", ",")
	return &headToHead{sheet{title: "Head to head", header: header, rows: slices.Values(rows), textColumns: 4}, len(rows)}
}

// Grid returns the table.
func (h *headToHead) Grid() grid { return h.sheet.grid() }

// Method says how the table is made.
func (*headToHead) Method() string { return duel.Method }
