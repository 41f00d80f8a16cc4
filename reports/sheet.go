package reports

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// A sheet is a table to export. Its writers leave errors to the buffer's Flush.
type sheet struct {
	title       string
	header      []string
	rows        iter.Seq[[]entry]
	textColumns int // the first so many are set flush left
}

// An entry is a text, which each format must keep from being read as anything else, or a number.
type entry struct {
	text   string
	number *float64
}

func text(s string) entry     { return entry{text: s} }
func number(x *float64) entry { return entry{number: x} }
func whole(n int) entry       { return number(new(float64(n))) }

// lines yields the header and then the rows, with texts escaped and numbers of so many digits, or all if that is 0.
func (s sheet) lines(escape func(string) string, digits int) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		fields := make([]string, len(s.header))
		for i, name := range s.header {
			fields[i] = escape(name)
		}
		line := 0
		if !yield(line, fields) {
			return
		}
		for entries := range s.rows {
			for i, e := range entries {
				fields[i] = escape(e.text)
				if e.number != nil && digits > 0 {
					fields[i] = formatNumber(*e.number, digits)
				} else if e.number != nil {
					fields[i] = strconv.FormatFloat(*e.number, 'f', -1, 64)
				}
			}
			line++
			if !yield(line, fields) {
				return
			}
		}
	}
}

// A grid is a sheet for a page. Its first line is the header.
type grid struct {
	Lines       [][]string
	TextColumns int
}

func (s sheet) grid() grid {
	g := grid{TextColumns: s.textColumns}
	for _, fields := range s.lines(func(text string) string { return cmp.Or(text, "–") }, 3) {
		g.Lines = append(g.Lines, slices.Clone(fields))
	}
	return g
}

func (s sheet) writeCSV(w *bufio.Writer) {
	out := csv.NewWriter(w)
	for _, fields := range s.lines(noFormula, 0) {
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

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "`", "\\`", "[", `\[`, "]", `\]`, "~", `\~`, "$", `\$`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "\n", " ", "\r", " ",
)

func (s sheet) writeMarkdown(w *bufio.Writer) {
	if s.title != "" {
		fmt.Fprintf(w, "### %s\n\n", markdownEscapes.Replace(s.title))
	}
	for i, fields := range s.lines(markdownEscapes.Replace, 4) {
		fmt.Fprintf(w, "| %s |\n", strings.Join(fields, " | "))
		if i == 0 {
			fmt.Fprintf(w, "|%s%s\n", strings.Repeat("---|", s.textColumns), strings.Repeat("--:|", len(fields)-s.textColumns))
		}
	}
	fmt.Fprintln(w)
}

// latexEscapes also spells out the mathematical signs of the bundled suites, which pdfLaTeX lacks.
var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"[", "{[}", "]", "{]}", "*", "{*}", "\n", " ", "\r", " ",
	"ℐ", `$\mathcal{I}$`, "𝒥", `$\mathcal{J}$`, "′", `$'$`, "×", `$\times$`, "−", `$-$`, "≤", `$\le$`, "≥", `$\ge$`, "²", `$^2$`,
	"θ", `$\theta$`, "α", `$\alpha$`, "β", `$\beta$`, "ε", `$\varepsilon$`, "λ", `$\lambda$`, "μ", `$\mu$`, "σ", `$\sigma$`, "Σ", `$\Sigma$`, "Δ", `$\Delta$`,
	"₀", `$_0$`, "₁", `$_1$`, "₂", `$_2$`, "√", `$\surd$`, "≈", `$\approx$`, "∞", `$\infty$`, "→", `$\to$`, "±", `$\pm$`,
)

// writeLaTeX needs the packages booktabs and longtable.
func (s sheet) writeLaTeX(w *bufio.Writer) {
	fmt.Fprintf(w, "%% \\usepackage{booktabs,longtable}\n\\begin{longtable}{%s%s}\n",
		strings.Repeat("l", s.textColumns), strings.Repeat("r", len(s.header)-s.textColumns))
	if s.title != "" {
		fmt.Fprintf(w, "\\caption*{%s}\\\\\n", latexEscapes.Replace(s.title))
	}
	fmt.Fprintln(w, `\toprule`)
	for i, fields := range s.lines(latexEscapes.Replace, 4) {
		fmt.Fprintln(w, strings.Join(fields, " & "), `\\`)
		if i == 0 {
			fmt.Fprintln(w, `\midrule\endhead`)
		}
	}
	fmt.Fprint(w, "\\bottomrule\n\\end{longtable}\n\n")
}
