package sheet

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/reports/internal/tex"
)

// A sign stands beside an entry, and is explained below the table. None is raised, so that none reads as an exponent.
type sign struct{ symbol, meaning string }

var (
	incomplete = sign{`\dag`, "Some runs hit a limit or failed."}
	unverified = sign{`\ddag`, "Unverified: the program wrote no solution to check."}
	verdicts   = map[string]sign{
		"differs":        {`$\ne$`, "The measured value differs from the paper's."},
		"not-comparable": {`$\diamond$`, "The two values are not comparable."},
	}
)

// A tabular is a sheet in LaTeX's terms. A published value has a column of its own, so that the digits stay in line.
type tabular struct {
	columns []Column
	keys    int
	lines   [][]string
	signs   []sign
	// widths has the characters of each column's longest entry, and hasSigns says whether it needs room for signs.
	widths   []int
	hasSigns []bool
}

func (s Sheet) tabular() *tabular {
	hasPublished := make([]bool, len(s.Columns))
	for entries := range s.Rows {
		for j, e := range entries {
			hasPublished[j] = hasPublished[j] || e.Published != ""
		}
	}
	t := &tabular{keys: s.Keys}
	for j, c := range s.Columns {
		t.columns = append(t.columns, c)
		if hasPublished[j] {
			t.columns = append(t.columns, Column{Group: c.Group, Label: "paper"})
		}
	}
	t.hasSigns = make([]bool, len(t.columns))
	for _, c := range t.columns {
		t.widths = append(t.widths, len([]rune(c.Label)))
	}
	for entries := range s.Printed() {
		t.lines = append(t.lines, nil)
		for j, e := range entries {
			t.addMeasured(e, s.Columns[j].ShowsSpread)
			if hasPublished[j] {
				t.addPublished(e)
			}
		}
	}
	return t
}

func (e Entry) inLaTeX() string {
	if e.Number == nil {
		return tex.Escape(e.Text)
	}
	return tex.Number(e.Text)
}

func (t *tabular) addMeasured(e Entry, showsSpread bool) {
	field, width := e.inLaTeX(), len([]rune(e.Text))
	if e.IsBest {
		field = `\textbf{\boldmath ` + field + `}`
	}
	if showsSpread && e.Spread != "" {
		field += `\,$\pm$\,` + tex.Number(e.Spread)
		width += 2 + len(e.Spread)
	}
	var signs []sign
	if e.Incomplete > 0 {
		signs = append(signs, incomplete)
	}
	if e.IsUnverified {
		signs = append(signs, unverified)
	}
	t.add(field, width, signs)
}

func (t *tabular) addPublished(e Entry) {
	var signs []sign
	if verdict, hasSign := verdicts[e.Verdict]; hasSign {
		signs = append(signs, verdict)
	}
	t.add(`\textit{`+tex.Number(e.Published)+`}`, len(e.Published), signs)
}

// add appends a field to the last line. Its signs take no width, and hang into the gap to the next column.
func (t *tabular) add(field string, width int, signs []sign) {
	line := &t.lines[len(t.lines)-1]
	j := len(*line)
	var symbols string
	for _, s := range signs {
		symbols += s.symbol
		if !slices.Contains(t.signs, s) {
			t.signs = append(t.signs, s)
		}
	}
	if signs != nil {
		field += `\rlap{\,\scriptsize` + symbols + `}`
		t.hasSigns[j] = true
	}
	t.widths[j] = max(t.widths[j], width)
	*line = append(*line, field)
}

// layout chooses a float that fits, by an estimate of the width in points.
func (t *tabular) layout() string {
	const mostRows, columnWidth, characterWidth, gap = 45, 255, 4.6, 8
	var width float64
	spans, widths := Spans(t.columns), t.widths
	if spans == nil {
		spans = []Span{{Columns: len(widths)}}
	}
	for _, span := range spans {
		var below float64
		for _, characters := range widths[:span.Columns] {
			below += characterWidth*float64(characters) + gap
		}
		width += max(below, characterWidth*float64(len([]rune(span.Text)))+gap)
		widths = widths[span.Columns:]
	}
	switch {
	case len(t.lines) > mostRows:
		return "long"
	case width > columnWidth:
		return "wide"
	}
	return "column"
}

func (t *tabular) alignment() string {
	var letters string
	for j := range t.columns {
		letter := "r"
		if j < t.keys {
			letter = "l"
		}
		if t.hasSigns[j] {
			letter += `@{\hspace{16pt}}`
		}
		letters += letter
	}
	return letters
}

func (t *tabular) writeHead(w *bufio.Writer) {
	fmt.Fprintln(w, `\toprule`)
	var groups, labels []string
	var rules string
	first := 1
	for _, span := range Spans(t.columns) {
		groups = append(groups, fmt.Sprintf(`\multicolumn{%d}{c}{%s}`, span.Columns, tex.Escape(span.Text)))
		if span.Text != "" {
			rules += fmt.Sprintf(`\cmidrule(lr){%d-%d}`, first, first+span.Columns-1)
		}
		first += span.Columns
	}
	if groups != nil {
		fmt.Fprintln(w, strings.Join(groups, " & "), `\\`, rules)
	}
	for _, c := range t.columns {
		labels = append(labels, tex.Escape(c.Label))
	}
	fmt.Fprintln(w, strings.Join(labels, " & "), `\\`)
	fmt.Fprintln(w, `\midrule`)
}

func (t *tabular) writeBody(w *bufio.Writer) {
	for _, fields := range t.lines {
		fmt.Fprintln(w, strings.Join(fields, " & "), `\\`)
	}
	fmt.Fprintln(w, `\bottomrule`)
}

func (t *tabular) writeSigns(w *bufio.Writer) {
	if t.signs == nil {
		return
	}
	fmt.Fprint(w, `\par\smallskip{\footnotesize`)
	for _, s := range t.signs {
		fmt.Fprintf(w, " %s~%s", s.symbol, s.meaning)
	}
	fmt.Fprintln(w, `\par}`)
}

// WriteLaTeX writes a float with a caption and a label, or a longtable. It needs the package booktabs, and longtable for the latter.
func (s Sheet) WriteLaTeX(w *bufio.Writer) {
	t := s.tabular()
	layout := s.Layout
	if !slices.Contains([]string{"column", "wide", "long"}, layout) {
		layout = t.layout()
	}
	var caption string
	if s.Label != "" {
		caption = fmt.Sprintf(`\caption{%s}\label{tab:%s}`, tex.Escape(cmp.Or(s.Title, s.Name)), s.Label)
	}
	switch layout {
	case "long":
		t.writeLong(w, caption)
	case "wide":
		t.writeFloat(w, "table*", caption)
	default:
		t.writeFloat(w, "table", caption)
	}
	fmt.Fprintln(w)
}

// writeFloat shrinks a table that is too wide, if the document has the package graphicx.
func (t *tabular) writeFloat(w *bufio.Writer, environment, caption string) {
	fmt.Fprintln(w, `% \usepackage{booktabs,graphicx}`)
	fmt.Fprintf(w, "\\begin{%s}\n\\centering\n%s\n", environment, caption)
	fmt.Fprintln(w, `\smallskip\small\setlength{\tabcolsep}{4pt}`)
	fmt.Fprintf(w, "\\sbox0{\\begin{tabular}{%s}\n", t.alignment())
	t.writeHead(w)
	t.writeBody(w)
	fmt.Fprintln(w, `\end{tabular}}%`)
	fmt.Fprintln(w, `\ifdefined\resizebox\ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi\usebox0`)
	t.writeSigns(w)
	fmt.Fprintf(w, "\\end{%s}\n", environment)
}

// writeLong gives the table pages of its own in a document of two columns, where a longtable cannot stand.
func (t *tabular) writeLong(w *bufio.Writer, caption string) {
	fmt.Fprintln(w, `% \usepackage{booktabs,longtable}`)
	fmt.Fprintln(w, `\ifdim\columnwidth<\textwidth\onecolumn\let\mbcolumns\twocolumn\else\let\mbcolumns\relax\fi`)
	fmt.Fprintln(w, `\begingroup\small\setlength{\tabcolsep}{4pt}`)
	fmt.Fprintf(w, "\\begin{longtable}{%s}\n", t.alignment())
	if caption != "" {
		fmt.Fprintln(w, caption+`\\`)
		t.writeHead(w)
		fmt.Fprintln(w, `\endfirsthead`)
	}
	t.writeHead(w)
	fmt.Fprintln(w, `\endhead`)
	t.writeBody(w)
	fmt.Fprintln(w, `\end{longtable}`)
	t.writeSigns(w)
	fmt.Fprintln(w, `\endgroup\mbcolumns\relax`)
}
