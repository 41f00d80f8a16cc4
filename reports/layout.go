package reports

import (
	"slices"

	"github.com/matchbench/matchbench/harness/suite"
)

// A heading spans neighbouring columns of the same group.
type heading struct {
	Text string
	Span int
}

// Headings returns the upper row of the table's head, or nil if no column has a group.
func (t *table) Headings() []heading {
	var headings []heading
	for _, c := range t.Spec.Columns {
		if last := len(headings) - 1; last >= 0 && headings[last].Text == c.Group {
			headings[last].Span++
		} else {
			headings = append(headings, heading{c.Group, 1})
		}
	}
	if len(headings) == 1 && headings[0].Text == "" {
		return nil
	}
	return headings
}

// IsFolded reports whether the table is long enough to stand closed behind its charts.
// One that reproduces a paper's never does.
func (t *table) IsFolded() bool {
	const manyRows = 16
	reproduces := slices.ContainsFunc(t.Spec.Columns, func(c suite.Column) bool { return c.Published != nil })
	return len(t.Rows) > manyRows && !reproduces
}

// footnotes numbers the reasons and notes of a table's cells, each text once.
type footnotes struct{ Texts []string }

func (*table) Footnotes() *footnotes { return &footnotes{} }

// Of returns the numbers of a cell's footnotes. A note for the whole column is repeated only where the cell differs.
func (f *footnotes) Of(c *cell) []int {
	if c.Verdict != differs && slices.Equal(c.column.Notes, []string{c.Note}) {
		return f.number(c.Reason)
	}
	return f.number(c.Reason, c.Note)
}

// OfColumn returns that of a note for the whole column, if it has one.
func (f *footnotes) OfColumn(c suite.Column) []int {
	if len(c.Notes) != 1 {
		return nil
	}
	return f.number(c.Notes...)
}

func (f *footnotes) number(texts ...string) (numbers []int) {
	for _, text := range texts {
		if text == "" {
			continue
		}
		if !slices.Contains(f.Texts, text) {
			f.Texts = append(f.Texts, text)
		}
		numbers = append(numbers, slices.Index(f.Texts, text)+1)
	}
	slices.Sort(numbers)
	return numbers
}
