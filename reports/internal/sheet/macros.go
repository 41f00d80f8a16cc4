package sheet

import (
	"bufio"
	"cmp"
	"fmt"
	"strings"

	"github.com/matchbench/matchbench/reports/internal/tex"
)

// macros look a number up by its names, which they take as they are written. Several files may define them.
const macros = `% \mbvalue{TABLE}{ROW}{COLUMN} prints a cell, \mbspread its standard deviation, and \mbpublished the paper's value.
% Copy the three names from a line below. A name that is not here is an error.
\providecommand\mbdefine[5]{\expandafter\gdef\csname mb\detokenize{#1/#2/#3/#4}\endcsname{#5}}
\providecommand\mblookup[4]{\ifcsname mb\detokenize{#1/#2/#3/#4}\endcsname\csname mb\detokenize{#1/#2/#3/#4}\endcsname
  \else\PackageError{matchbench}{There is no \detokenize{#1 in table {#2}, row {#3}, column {#4}}}{}\fi}
\providecommand\mbvalue{\mblookup{value}}
\providecommand\mbspread{\mblookup{spread}}
\providecommand\mbpublished{\mblookup{published}}
`

// WriteMacros writes LaTeX that gives a document's text each number of some sheets by name.
func WriteMacros(w *bufio.Writer, sheets []Sheet) {
	fmt.Fprint(w, macros)
	for _, s := range sheets {
		fmt.Fprint(w, "\n", tex.Comment(s.Title))
		for entries := range s.Printed() {
			var keys []string
			for _, key := range entries[:s.Keys] {
				keys = append(keys, key.Text)
			}
			row := fmt.Sprintf("{%s}{%s}", tex.Escape(s.Name), tex.Escape(cmp.Or(strings.Join(keys, ", "), "all")))
			for j, c := range s.Columns[s.Keys:] {
				entries[s.Keys+j].define(w, row+"{"+tex.Escape(cmp.Or(c.ID, c.name()))+"}")
			}
		}
	}
}

// define leaves out a cell without a value, so that a text which uses it does not compile.
func (e Entry) define(w *bufio.Writer, names string) {
	define := func(kind, printed string) { fmt.Fprintf(w, "\\mbdefine{%s}%s{%s}\n", kind, names, printed) }
	switch {
	case e.Text == "–":
	case e.IsUnverified:
		define("value", e.inLaTeX()+" (unverified)")
	default:
		define("value", e.inLaTeX())
	}
	if e.Spread != "" {
		define("spread", tex.Number(e.Spread))
	}
	if e.Published != "" {
		define("published", tex.Number(e.Published))
	}
}
