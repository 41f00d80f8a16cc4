package listing

import (
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/internal/duel"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/number"
	"github.com/matchbench/matchbench/reports/internal/sheet"
)

// A Part is a table of an overview.
type Part struct {
	// Sheet is for readers, and Data for programs.
	Sheet, Data sheet.Sheet
	// Method says how it is made.
	Method string
}

// Summary has each pipeline's quality and time.
func Summary(o *analysis.Overview) Part {
	const method = "Means with their 95%% intervals, over the instances on which every pipeline has a value: %d of %d for quality, " +
		"and %d for time. Quality is the objective over the optimum, or over the best verified one where none is known. " +
		"Times have a geometric mean. A run at the time limit enters with its time, and with its solution if it left one."
	var rows, data [][]sheet.Entry
	var qualities, times []analysis.Estimate
	for i, s := range o.Standings() {
		p := o.Pipelines[i]
		counts := []sheet.Entry{sheet.Text(p.Label()), sheet.Whole(p.Runs), sheet.Whole(p.Limited), sheet.Whole(p.Failed)}
		rows = append(rows, counts)
		data = append(data, slices.Concat(counts, numbersOf(s.Quality), numbersOf(s.Seconds)))
		qualities, times = append(qualities, s.Quality), append(times, s.Seconds)
	}
	addEstimates(rows, qualities)
	addEstimates(rows, times)
	counts := sheet.Columns("pipeline", "runs", "at a limit", "failed")
	means := []sheet.Column{
		{Group: "quality", Label: "mean", Name: "quality"}, {Group: "quality", Label: "95% interval", Name: "quality interval"},
		{Group: "seconds", Label: "mean", Name: "seconds"}, {Group: "seconds", Label: "95% interval", Name: "seconds interval"},
	}
	ends := sheet.Columns("quality", "quality from", "quality to", "seconds", "seconds from", "seconds to")
	return Part{
		Sheet:  sheet.Sheet{Title: "Summary", Columns: slices.Concat(counts, means), Keys: 1, Rows: slices.Values(rows)},
		Data:   sheet.Sheet{Columns: slices.Concat(counts, ends), Rows: slices.Values(data)},
		Method: fmt.Sprintf(method, len(o.Common(analysis.QualityOf)), len(o.Instances), len(o.Common(analysis.SecondsOf))),
	}
}

func numbersOf(e analysis.Estimate) []sheet.Entry {
	return []sheet.Entry{sheet.Number(e.Value), sheet.Number(e.Low), sheet.Number(e.High)}
}

// addEstimates appends a mean and its interval to each row, all with the digits that the means need.
func addEstimates(rows [][]sheet.Entry, estimates []analysis.Estimate) {
	var means []float64
	for _, e := range estimates {
		means = append(means, e.Value)
	}
	style := number.StyleOf(means, 0)
	for i, e := range estimates {
		mean, interval := sheet.Number(e.Value), sheet.Entry{}
		if mean.Number != nil {
			mean.Text = style.Format(e.Value)
		}
		if number.IsFinite(e.Low) && number.IsFinite(e.High) {
			interval.Text = "[" + style.Format(e.Low) + ", " + style.Format(e.High) + "]"
		}
		rows[i] = append(rows[i], mean, interval)
	}
}

// Convergence has each pipeline's primal integral and its time to the target.
func Convergence(r *analysis.Race) Part {
	const method = "A line is the median of the runs, and its band reaches from the lower to the upper quartile. " +
		"The primal gap is the relative distance from the optimum, or from the best verified objective where none is known, " +
		"and is 1 before the first solution. The primal integral sums it over the seconds up to the time limit, and has a mean here. " +
		"The target is a primal gap of %s%% at most; the time to it is a geometric mean over the runs that reach it."
	var rows [][]sheet.Entry
	for i, name := range r.Names {
		p := r.PaceOf(i)
		rows = append(rows, []sheet.Entry{
			sheet.Text(name), sheet.Whole(p.Runs), sheet.Number(p.Integral), sheet.Whole(p.Reached), sheet.Number(p.Seconds),
		})
	}
	columns := sheet.Columns("pipeline", "runs", "primal integral", "reached the target", "seconds to the target")
	s := sheet.Sheet{Title: "Convergence", Columns: columns, Keys: 1, Rows: slices.Values(rows)}
	return Part{s, s, fmt.Sprintf(method, number.Format(100*r.Target, 2))}
}

// HeadToHead has the tests between the pipelines. It reports whether there is any pair to test.
func HeadToHead(o *analysis.Overview) (Part, bool) {
	labels := map[string]string{}
	for _, p := range o.Pipelines {
		labels[p.Name] = p.Label()
	}
	var rows [][]sheet.Entry
	for _, d := range o.Field.Duels() {
		rows = append(rows, []sheet.Entry{
			sheet.Text(d.Metric), sheet.Text(labels[d.Pipeline]), sheet.Text(labels[d.Versus]),
			sheet.Whole(d.Wins), sheet.Whole(d.Ties), sheet.Whole(d.Losses), pValue(d.P), pValue(d.Adjusted), sheet.Text(d.Better),
		})
	}
	columns := sheet.Columns("metric", "pipeline", "versus", "wins", "ties", "losses", "p", "adjusted p", "better")
	s := sheet.Sheet{Title: "Head to head", Columns: columns, Keys: 3, Rows: slices.Values(rows)}
	return Part{s, s, duel.Method}, rows != nil
}

func pValue(p float64) sheet.Entry {
	if p < 1e-4 {
		return sheet.Entry{Number: &p, Text: number.Style{Decimals: 1, Scientific: true}.Format(p)}
	}
	return sheet.Entry{Number: &p, Text: number.Style{Decimals: 4}.Format(p)}
}
