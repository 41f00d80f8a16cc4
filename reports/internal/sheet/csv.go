package sheet

import (
	"bufio"
	"encoding/csv"
	"strconv"
	"strings"
)

// WriteCSV writes numbers with all their digits.
func (s Sheet) WriteCSV(w *bufio.Writer) {
	out := csv.NewWriter(w)
	fields := make([]string, len(s.Columns))
	for j, c := range s.Columns {
		fields[j] = noFormula(c.name())
	}
	_ = out.Write(fields)
	for entries := range s.Rows {
		for j, e := range entries {
			fields[j] = noFormula(e.Text)
			if e.Number != nil {
				fields[j] = strconv.FormatFloat(*e.Number, 'f', -1, 64)
			}
		}
		_ = out.Write(fields)
	}
	out.Flush()
}

// noFormula puts an apostrophe before a text that a spreadsheet would run.
func noFormula(s string) string {
	if strings.IndexAny(strings.TrimLeft(s, " "), "=+-@\t\r") == 0 {
		return "'" + s
	}
	return s
}
