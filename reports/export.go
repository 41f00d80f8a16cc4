package reports

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/nearest"
	"github.com/matchbench/matchbench/reports/internal/listing"
	"github.com/matchbench/matchbench/reports/internal/sheet"
	"github.com/matchbench/matchbench/reports/internal/site"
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
				failed = cmp.Or(failed, err)
				if err != nil || !yield(result) {
					return
				}
			}
		}
	}
	s := listing.OfRuns(results, format == "csv")
	if err := export(w, format, results, s); err != nil {
		return err
	}
	return failed
}

// ExportCells writes every cell: one record each in JSON and CSV, and laid out as tables in LaTeX and Markdown.
func (r *Report) ExportCells(w io.Writer, format string) error {
	var records []listing.Record
	for _, p := range r.pages {
		for _, t := range p.Tables {
			records = append(records, listing.Records(t)...)
		}
	}
	if format == "csv" {
		return export(w, format, slices.Values(records), listing.OfRecords(records))
	}
	return export(w, format, slices.Values(records), site.New(r.pages).Tables()...)
}

// export writes the records as JSON, or the sheets in any other format.
func export[T any](w io.Writer, format string, records iter.Seq[T], sheets ...sheet.Sheet) error {
	out := bufio.NewWriter(w)
	writers := map[string]func(sheet.Sheet, *bufio.Writer){
		"csv": sheet.Sheet.WriteCSV, "latex": sheet.Sheet.WriteLaTeX, "markdown": sheet.Sheet.WriteMarkdown,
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
