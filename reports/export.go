package reports

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/nearest"
)

// Formats returns what the exports can write.
func Formats() []string { return []string{"json", "csv", "latex", "markdown"} }

// ExportRuns writes the finished runs of each suite's latest experiment or, with all, of every experiment.
func ExportRuns(w io.Writer, db *store.Store, format string, all bool) error {
	experiments, err := db.Experiments(all)
	if err != nil {
		return err
	}
	var failed error
	results := func(yield func(store.Result) bool) {
		for _, experiment := range experiments {
			for result, err := range db.Results(experiment.ID) {
				failed = err
				if err != nil || !yield(result) {
					return
				}
			}
		}
	}
	s := sheet{header: strings.Fields("suite instance pipeline repeat status objective optimum quality seconds"), textColumns: 3}
	if format == "csv" {
		s.header = append(s.header, strings.Fields("cpu_seconds peak_bytes vertices edges bound certified "+
			"sample params steps seed profile build error verified")...)
	}
	s.rows = mapped(results, func(r store.Result) []entry {
		status := r.Standing()
		if format == "csv" {
			status = string(r.Status)
		}
		return []entry{
			text(r.Suite), text(r.Instance), text(r.Pipeline), whole(r.Repeat), text(status),
			number(r.Objective), number(r.Optimum), number(r.Quality), number(&r.Seconds),
			number(&r.CPUSeconds), whole(int(r.PeakBytes)), whole(r.Vertices), whole(r.Edges), number(r.Bound),
			text(strconv.FormatBool(r.Certified)), whole(r.Sample), text(r.Params.String()), text(r.Steps), whole(int(r.Seed)),
			text(r.Profile), text(r.Build), text(r.Error), text(strconv.FormatBool(r.Verified)),
		}[:len(s.header)]
	})
	if err := export(w, format, results, s); err != nil {
		return err
	}
	return failed
}

type exportedCell struct {
	Table     string       `json:"table"`
	Row       harness.Args `json:"row"`
	Column    string       `json:"column"`
	Measured  *float64     `json:"measured"`
	Published *float64     `json:"published"`
	Verdict   *verdict     `json:"verdict"`
	Note      string       `json:"note"`
	Spread    *float64     `json:"spread"`
	Runs      int          `json:"runs"`
	Limited   int          `json:"limited"`
	Failed    int          `json:"failed"`
	// Distinct is true for one of the cells that repeat a published value: the one that counts in the totals.
	Distinct bool `json:"distinct"`
	// The orders count the pairs of the cell's table that have the cell in them.
	OrderSame     int `json:"order_same"`
	OrderReversed int `json:"order_reversed"`
	OrderOpen     int `json:"order_open"`
	// Unverified counts the runs whose objective is only a program's word.
	Unverified int `json:"unverified"`
}

// ExportCells writes every cell: one record each in JSON and CSV, and laid out as tables in LaTeX and Markdown.
func (r *Report) ExportCells(w io.Writer, format string) error {
	var cells []exportedCell
	var tables []sheet
	for _, p := range r.pages {
		for _, t := range p.Tables {
			cells, tables = append(cells, t.exportedCells()...), append(tables, t.sheet())
		}
	}
	if format == "csv" {
		tables = []sheet{cellSheet(cells)}
	}
	return export(w, format, slices.Values(cells), tables...)
}

// cellSheet has a line for each cell.
func cellSheet(cells []exportedCell) sheet {
	return sheet{
		header: strings.Fields("table row column measured published verdict note spread runs limited failed " +
			"distinct order_same order_reversed order_open unverified"),
		rows: mapped(slices.Values(cells), func(c exportedCell) []entry {
			word := ""
			if c.Verdict != nil {
				word = string(*c.Verdict)
			}
			return []entry{
				text(c.Table), text(c.Row.String()), text(c.Column), number(c.Measured), number(c.Published), text(word),
				text(c.Note), number(c.Spread), whole(c.Runs), whole(c.Limited), whole(c.Failed),
				text(strconv.FormatBool(c.Distinct)), whole(c.OrderSame), whole(c.OrderReversed), whole(c.OrderOpen), whole(c.Unverified),
			}
		}),
	}
}

func (t *table) exportedCells() []exportedCell {
	var cells []exportedCell
	for _, r := range t.Rows {
		keys := harness.Args{}
		for i, key := range t.Spec.Rows {
			keys[key.Text] = r.Keys[i]
		}
		for _, c := range r.Cells {
			e := exportedCell{
				Table: t.Name, Row: keys, Column: c.column.Name(), Measured: c.Measured, Note: c.Note,
				Spread: c.Spread, Runs: c.Runs, Limited: c.Limited, Failed: c.Failed, Distinct: c.counts, Unverified: c.Unverified,
				OrderSame: t.pairsOf(c, sameOrder), OrderReversed: t.pairsOf(c, reversedOrder), OrderOpen: t.pairsOf(c, openOrder),
			}
			// A cell that differs has a note only if the suite explains it.
			if c.Verdict != differs && c.Reason != "" {
				e.Note = strings.TrimSuffix(c.Reason+". "+c.Note, ". ")
			}
			if c.Verdict != "" {
				e.Published, e.Verdict = &c.Published.Value, &c.Verdict
			}
			cells = append(cells, e)
		}
	}
	return cells
}

func (t *table) sheet() sheet {
	s := sheet{title: t.Spec.Title, textColumns: len(t.Spec.Rows)}
	for _, key := range t.Spec.Rows {
		s.header = append(s.header, key.Text)
	}
	for _, c := range t.Spec.Columns {
		s.header = append(s.header, c.Name())
	}
	s.rows = mapped(slices.Values(t.Rows), func(r *row) []entry {
		var entries []entry
		for _, key := range r.Keys {
			entries = append(entries, text(key.String()))
		}
		for _, c := range r.Cells {
			written := marked(c.Text(), c.Unverified > 0)
			if c.Verdict != "" {
				written += fmt.Sprintf(" (paper %s, %s)", c.Published.Text, c.Verdict)
			}
			if c.Limited+c.Failed > 0 {
				written += fmt.Sprintf(" (%d of %d runs at a limit or failed)", c.Limited+c.Failed, c.Runs)
			}
			entries = append(entries, text(written))
		}
		return entries
	})
	return s
}

// export writes the records as JSON, or the sheets in any other format.
func export[T any](w io.Writer, format string, records iter.Seq[T], sheets ...sheet) error {
	out := bufio.NewWriter(w)
	writers := map[string]func(sheet, *bufio.Writer){
		"csv": sheet.writeCSV, "latex": sheet.writeLaTeX, "markdown": sheet.writeMarkdown,
	}
	if write, ok := writers[format]; ok {
		for _, s := range sheets {
			write(s, out)
		}
		return out.Flush()
	}
	if format != "json" {
		return nearest.Unknown("format", format, Formats())
	}
	separator := "\n"
	fmt.Fprint(out, "[")
	for record := range records {
		line, err := json.Marshal(record)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%s%s", separator, line)
		separator = ",\n"
	}
	fmt.Fprint(out, "\n]\n")
	return out.Flush()
}

func mapped[T, U any](items iter.Seq[T], f func(T) U) iter.Seq[U] {
	return func(yield func(U) bool) {
		for item := range items {
			if !yield(f(item)) {
				return
			}
		}
	}
}
