package reading

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// A Kind is what a file holds, whatever a problem makes of it.
type Kind string

// The kinds of files.
const (
	Matrix Kind = "matrix" // rows against columns: a graph with two sides
	Graph  Kind = "graph"  // edges within one set of vertices
	Tensor Kind = "tensor"
	// Hypergraph is any set of sets, where a tensor has one vertex of each dimension in each.
	Hypergraph Kind = "hypergraph"
)

// A Report says how a file was read.
type Report struct {
	// Format is the name of the file's format, as [Options] takes it.
	Format string `json:"format"`
	Kind   Kind   `json:"kind,omitempty"`
	// Header says whether a table has a header, and is nil for other formats. HeaderLine counts from 1.
	Header     *bool `json:"header,omitempty"`
	HeaderLine int   `json:"header_line,omitempty"`
	// Columns has the columns of a table that were used, and Ignored the other columns or attributes, by heading or position.
	Columns []string `json:"columns,omitempty"`
	Ignored []string `json:"ignored,omitempty"`
	// ValuesIgnored says that the file has weights or values other than 1, and that the problem does not use them.
	ValuesIgnored bool `json:"values_ignored,omitempty"`
	// SkippedLines counts comments and titles. Loops, Repeats and Zeros count the entries that added no edge.
	SkippedLines int `json:"skipped_lines,omitempty"`
	Loops        int `json:"loops,omitempty"`
	Repeats      int `json:"repeats,omitempty"`
	Zeros        int `json:"zeros,omitempty"`
	// Forbidden counts the pairs of a weighted problem that an infinite weight or an empty cell rules out.
	Forbidden int `json:"forbidden,omitempty"`
	// Notes have the rest of what is worth knowing, a few words each.
	Notes []string `json:"notes,omitempty"`
	// Warnings name whatever in the file was dropped or changed, and that its author may not expect.
	Warnings []string `json:"warnings,omitempty"`
}

// Notef adds a note, unless the report has it.
func (r *Report) Notef(format string, args ...any) {
	r.Notes = appendNew(r.Notes, fmt.Sprintf(format, args...))
}

// Warnf adds a warning, unless the report has it.
func (r *Report) Warnf(format string, args ...any) {
	r.Warnings = appendNew(r.Warnings, fmt.Sprintf(format, args...))
}

func appendNew(texts []string, text string) []string {
	if slices.Contains(texts, text) {
		return texts
	}
	return append(texts, text)
}

// String says in one line how the file was read. It leaves out the warnings.
func (r Report) String() string {
	parts := []string{r.Format}
	if r.HeaderLine > 0 {
		parts = append(parts, fmt.Sprint("header on line ", r.HeaderLine))
	} else if r.Header != nil {
		parts = append(parts, "no header")
	}
	if len(r.Columns) > 0 {
		parts = append(parts, "columns "+abridged(r.Columns))
	}
	if len(r.Ignored) > 0 {
		parts = append(parts, "not used: "+abridged(r.Ignored))
	}
	if r.ValuesIgnored {
		parts = append(parts, "values ignored")
	}
	parts = append(parts, r.Notes...)
	passed := slices.Concat(counted(r.SkippedLines, "line"), counted(r.Loops, "loop"), counted(r.Repeats, "repeat"),
		counted(r.Zeros, "zero"), counted(r.Forbidden, "forbidden pair"))
	if len(passed) > 0 {
		parts = append(parts, "passed over "+strings.Join(passed, ", "))
	}
	return strings.Join(parts, "; ")
}

// MarshalJSON writes the fields, and the line of [Report.String] as "summary".
func (r Report) MarshalJSON() ([]byte, error) {
	type fields Report
	return json.Marshal(struct {
		fields
		Summary string `json:"summary"`
	}{fields(r), r.String()})
}

func abridged(names []string) string {
	const most = 6
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most-1], ", "), len(names)-most+1)
	}
	return strings.Join(names, ", ")
}

// counted returns a count with its noun, or nothing for 0.
func counted(count int, noun string) []string {
	switch count {
	case 0:
		return nil
	case 1:
		return []string{"1 " + noun}
	}
	return []string{fmt.Sprintf("%d %ss", count, noun)}
}
