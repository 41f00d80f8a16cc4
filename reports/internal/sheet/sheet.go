// Package sheet writes tables as CSV, Markdown and LaTeX. Each format keeps a text from being read as anything else.
// The writers leave errors to the buffer's Flush.
package sheet

import (
	"cmp"
	"iter"
	"slices"

	"github.com/matchbench/matchbench/reports/internal/number"
)

// A Sheet is a table to write.
type Sheet struct {
	// Name is what macros call it, and Label what references do. Only Label must be safe in LaTeX.
	Name, Label, Title string
	// Layout is the layout in LaTeX: column, wide or long. With any other it goes by the size.
	Layout  string
	Columns []Column
	// Keys counts the first columns, which hold text and name a row.
	Keys int
	// Rows can be read several times.
	Rows iter.Seq[[]Entry]
}

// A Column has a label, under a heading that it may share with its neighbours.
type Column struct {
	Group, Label string
	// Name is both in one piece, and ID another name for macros. Either may be empty.
	Name, ID string
	// ShowsSpread says that LaTeX prints the spreads of its entries.
	ShowsSpread bool
}

// Columns returns plain ones.
func Columns(labels ...string) []Column {
	columns := make([]Column, len(labels))
	for i, label := range labels {
		columns[i].Label = label
	}
	return columns
}

func (c Column) name() string { return cmp.Or(c.Name, c.Label) }

// An Entry is a text or a number, with what a reader should know about it.
type Entry struct {
	// Text has the digits of a Number. If it is empty, the number gets those that suit its column.
	Text   string
	Number *float64
	IsBest bool
	// Spread and Published are numbers in print, or empty.
	Spread, Published string
	Verdict           string
	IsUnverified      bool
	// Incomplete counts those of the Runs that hit a limit or failed.
	Incomplete, Runs int
}

// Text returns an entry that is never taken for a number.
func Text(text string) Entry { return Entry{Text: text} }

// Optional returns an entry that is empty if there is no number.
func Optional(x *float64) Entry { return Entry{Number: x} }

// Number returns an entry that is empty unless the number is finite.
func Number(x float64) Entry {
	if !number.IsFinite(x) {
		return Entry{}
	}
	return Entry{Number: &x}
}

// Whole returns the entry of a count.
func Whole(n int) Entry { return Number(float64(n)) }

// Printed yields the rows with a Text in every entry, and even digits down each column.
func (s Sheet) Printed() iter.Seq[[]Entry] {
	values := make([][]float64, len(s.Columns))
	for entries := range s.Rows {
		for j, e := range entries {
			if e.Number != nil && e.Text == "" {
				values[j] = append(values[j], *e.Number)
			}
		}
	}
	styles := make([]number.Style, len(values))
	for j := range values {
		styles[j] = number.StyleOf(values[j], 0)
	}
	return func(yield func([]Entry) bool) {
		for entries := range s.Rows {
			entries = slices.Clone(entries)
			for j, e := range entries {
				if e.Number != nil && e.Text == "" {
					entries[j].Text = styles[j].Format(*e.Number)
				}
				entries[j].Text = cmp.Or(entries[j].Text, "–")
			}
			if !yield(entries) {
				return
			}
		}
	}
}

// A Span is a heading above some neighbouring columns.
type Span struct {
	Text    string
	Columns int
}

// Spans returns the upper row of the head, or nil if no column has a group.
func Spans(columns []Column) (spans []Span) {
	for _, c := range columns {
		last := len(spans) - 1
		if last >= 0 && spans[last].Text == c.Group {
			spans[last].Columns++
		} else {
			spans = append(spans, Span{c.Group, 1})
		}
	}
	if len(spans) == 1 && spans[0].Text == "" {
		return nil
	}
	return spans
}
