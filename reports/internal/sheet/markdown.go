package sheet

import (
	"bufio"
	"fmt"
	"strings"
)

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "`", "\\`", "[", `\[`, "]", `\]`, "~", `\~`, "$", `\$`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "\n", " ", "\r", " ",
)

// WriteMarkdown writes what is to be known about an entry beside it, in words.
func (s Sheet) WriteMarkdown(w *bufio.Writer) {
	if s.Title != "" {
		fmt.Fprintf(w, "### %s\n\n", markdownEscapes.Replace(s.Title))
	}
	for _, c := range s.Columns {
		fmt.Fprintf(w, "| %s ", markdownEscapes.Replace(c.name()))
	}
	fmt.Fprintf(w, "|\n|%s%s\n", strings.Repeat("---|", s.Keys), strings.Repeat("--:|", len(s.Columns)-s.Keys))
	for entries := range s.Printed() {
		for _, e := range entries {
			fmt.Fprintf(w, "| %s ", markdownEscapes.Replace(e.inWords()))
		}
		fmt.Fprintln(w, "|")
	}
	fmt.Fprintln(w)
}

func (e Entry) inWords() string {
	words := e.Text
	if e.IsUnverified {
		words += " (unverified)"
	}
	if e.Verdict != "" {
		words += fmt.Sprintf(" (paper %s, %s)", e.Published, e.Verdict)
	}
	if e.Incomplete > 0 {
		words += fmt.Sprintf(" (%d of %d runs at a limit or failed)", e.Incomplete, e.Runs)
	}
	return words
}
