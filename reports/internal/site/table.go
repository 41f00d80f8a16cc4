package site

import (
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/number"
	"github.com/matchbench/matchbench/reports/internal/sheet"
)

var symbols = map[analysis.Verdict]string{
	analysis.Matches:       "✓",
	analysis.Holds:         "✓",
	analysis.Differs:       "✗",
	analysis.Fails:         "✗",
	analysis.NotComparable: "◇",
	analysis.NotRun:        "○",
}

// A table is one of a suite's, on its page. File is the start of the names of its files.
type table struct {
	*analysis.Table
	Sheet          sheet.Sheet
	File, RunsFile string
	Figures        []figure
}

// Spans returns the upper row of the head, if it has one.
func (t *table) Spans() []sheet.Span { return sheet.Spans(t.Sheet.Columns) }

// IsFolded reports whether the table is long enough to stand closed behind its charts.
// One that reproduces a paper's never does.
func (t *table) IsFolded() bool {
	const manyRows = 16
	reproduces := slices.ContainsFunc(t.Spec.Columns, func(c suite.Column) bool { return c.Published != nil })
	return len(t.Rows) > manyRows && !reproduces && t.Figures != nil
}

// RunsOf returns the end of the address of a cell's runs, or nothing if it has none.
func (*table) RunsOf(c *analysis.Cell) string {
	if c.Runs == 0 {
		return ""
	}
	var numbers []string
	for _, position := range c.Positions {
		numbers = append(numbers, strconv.Itoa(position))
	}
	return strings.Join(numbers, "-")
}

// SpreadOf returns the standard deviation of a mean's values, if they differ.
func (*table) SpreadOf(c *analysis.Cell) string {
	if c.Spread == nil || *c.Spread < 1e-12 || !c.IsMean() {
		return ""
	}
	return number.Format(*c.Spread, 2)
}

// IsCompared reports whether a cell's verdict is worth its word. The others have a symbol, which their note explains once.
func (*table) IsCompared(c *analysis.Cell) bool {
	return c.Verdict == analysis.Matches || c.Verdict == analysis.Differs
}

// footnotes gives the reasons and notes of a table's cells a letter, each text once.
// A letter in brackets on the line cannot be read as an exponent.
type footnotes struct {
	Notes []footnote
	table *table
	// shared has the reason that all the published cells of a column have, which stands at its head.
	shared map[*suite.Column]string
}

type footnote struct{ Letter, Text string }

// Footnotes returns an empty list, which the template fills in the order of reading.
func (t *table) Footnotes() *footnotes {
	return &footnotes{table: t, shared: map[*suite.Column]string{}}
}

func reasonOf(c *analysis.Cell) string {
	switch c.Verdict {
	case analysis.NotComparable:
		return symbols[c.Verdict] + " Not comparable: " + c.Reason
	case analysis.NotRun:
		return symbols[c.Verdict] + " Not run: " + c.Reason
	}
	return c.Reason
}

// OfColumn returns the letters of what holds for a whole column.
func (f *footnotes) OfColumn(j int) string {
	var texts, reasons []string
	for _, r := range f.table.Rows {
		if r.Cells[j].Verdict != "" || r.Cells[j].Reason != "" {
			reasons = append(reasons, reasonOf(r.Cells[j]))
		}
	}
	if len(reasons) > 1 && len(slices.Compact(reasons)) == 1 {
		f.shared[f.table.Rows[0].Cells[j].Column] = reasons[0]
		texts = append(texts, reasons[0])
	}
	if notes := f.table.Spec.Columns[j].Notes; len(notes) == 1 {
		texts = append(texts, notes[0])
	}
	return f.letters(texts)
}

// Of returns the letters of a cell's own footnotes. A note for the whole column is repeated only where the cell differs.
func (f *footnotes) Of(c *analysis.Cell) string {
	var texts []string
	if f.shared[c.Column] == "" {
		texts = append(texts, reasonOf(c))
	}
	if c.Verdict == analysis.Differs || !slices.Equal(c.Column.Notes, []string{c.Note}) {
		texts = append(texts, c.Note)
	}
	return f.letters(texts)
}

func (f *footnotes) letters(texts []string) string {
	var letters []string
	for _, text := range slices.DeleteFunc(texts, func(text string) bool { return text == "" }) {
		i := slices.IndexFunc(f.Notes, func(n footnote) bool { return n.Text == text })
		if i < 0 {
			i = len(f.Notes)
			f.Notes = append(f.Notes, footnote{letterOf(i), text})
		}
		letters = append(letters, f.Notes[i].Letter)
	}
	return strings.Join(letters, ", ")
}

// letterOf counts from a to z, and goes on with aa.
func letterOf(position int) string {
	const letters = 26
	last := string(rune('a' + position%letters))
	if position < letters {
		return last
	}
	return letterOf(position/letters-1) + last
}
