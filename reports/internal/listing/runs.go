package listing

import (
	"iter"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/reports/internal/sheet"
)

// OfRuns has a line for each run: with its main values for readers, or with all of them for programs.
func OfRuns(results iter.Seq[store.Result], forPrograms bool) sheet.Sheet {
	header := "suite instance pipeline repeat status objective optimum quality seconds"
	if forPrograms {
		header += " cpu_seconds peak_bytes vertices edges bound certified sample params steps seed profile build error verified"
	}
	s := sheet.Sheet{Columns: sheet.Columns(strings.Fields(header)...), Keys: 3, Layout: "long"}
	text, optional, whole := sheet.Text, sheet.Optional, sheet.Whole
	s.Rows = func(yield func([]sheet.Entry) bool) {
		for r := range results {
			status := r.Standing()
			if forPrograms {
				status = string(r.Status)
			}
			entries := []sheet.Entry{
				text(r.Suite), text(r.Instance), text(r.Pipeline), whole(r.Repeat), text(status),
				optional(r.Objective), optional(r.Optimum), optional(r.Quality), optional(&r.Seconds),
				optional(&r.CPUSeconds), whole(int(r.PeakBytes)), whole(r.Vertices), whole(r.Edges), optional(r.Bound),
				text(strconv.FormatBool(r.Certified)), whole(r.Sample), text(r.Params.String()), text(r.Steps), whole(int(r.Seed)),
				text(r.Profile), text(r.Build), text(r.Error), text(strconv.FormatBool(r.Verified)),
			}
			if !yield(entries[:len(s.Columns)]) {
				return
			}
		}
	}
	return s
}
