package cmd

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/internal/testkit"
)

// paperReport runs a suite with every kind of table and chart, and writes its report to the folder report.
func (b *bench) paperReport() {
	testkit.Must(0, errors.Join(os.Mkdir(b.path("suites"), 0o777), os.Mkdir(b.path("matrices"), 0o777)))
	b.write("suites/paper.yaml", string(testkit.Must(os.ReadFile("testdata/paper.yaml"))))
	b.write("matrices/x_1.mtx", identityMatrix)
	b.run("matchbench", "run", "suites/paper.yaml", "--out", "report")
}

func (b *bench) read(name string) string { return string(testkit.Must(os.ReadFile(b.path(name)))) }

func (b *bench) glob(pattern string) []string { return testkit.Must(fs.Glob(os.DirFS(b.dir), pattern)) }

func (b *bench) textOf(pdf string) string {
	return strings.Join(strings.Fields(b.run("pdftotext", "-raw", pdf, "-")), " ")
}

const preamble = `\documentclass[twocolumn]{article}
\usepackage[T1]{fontenc}
\usepackage[margin=19mm]{geometry}
\usepackage{lmodern,booktabs,longtable,graphicx,pgfplots}
\input{report/tables/paper-macros.tex}
\pgfplotsset{compat=1.18}
\begin{document}
`

// article has a text with macros, every table, and every figure both as PDF and from its source.
func (b *bench) article() string {
	text := preamble + `Table~\ref{tab:paper-quality} has VALUE \mbvalue{paper/quality}{1000}{ks},
PUBLISHED \mbpublished{paper/quality}{300}{ks}, SPREAD \mbspread{paper/quality}{300}{Uçar's \#1 \$x\$ quality}
and RUNS \mbvalue{paper/summary}{KS\_R1 \& 50\%}{runs}.
`
	for i, source := range b.glob("report/figures/*.tex") {
		if i%8 == 7 { // LaTeX has room for only so many floats that wait.
			text += `\clearpage`
		}
		environment := regexp.MustCompile(`For a (figure\*?) environment`).FindStringSubmatch(b.read(source))[1]
		const float = "\\begin{%s}\\centering%s\\caption{\\mbvalue{paper/quality}{300}{ks}}\\end{%[1]s}\n"
		text += fmt.Sprintf(float, environment, `\includegraphics{`+strings.TrimSuffix(source, ".tex")+`.pdf}`)
		text += fmt.Sprintf(float, environment, `\input{`+source+`}`)
	}
	text += `\clearpage`
	for _, table := range b.glob("report/tables/*.tex") {
		text += `\input{` + table + "}\n"
	}
	return text + `\end{document}`
}

func TestAnArticleCompilesWithEveryTableAndFigure(t *testing.T) {
	t.Parallel()
	for _, program := range []string{"pdflatex", "pdftotext", "pdffonts"} {
		_, err := exec.LookPath(program)
		testkit.Require(t, err)
	}
	b := newBench(t)
	b.paperReport()
	b.write("article.tex", b.article())
	compile := []string{"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"}
	log := b.run("pdflatex", append(compile, "article.tex")...)
	if faults := regexp.MustCompile(`(?m)^(Overfull|Missing character|Package pgfplots Warning).*`).FindAllString(log, -1); faults != nil {
		t.Errorf("the log has %q", faults)
	}

	text := b.textOf("article.pdf")
	for _, want := range []string{
		`VALUE [01]\.\d{3},`, `PUBLISHED 0\.50,`, `SPREAD 0\.\d{3} `, `RUNS 25\.`,
		`Quality_1: 100% & #1 for \$5, Çelebi, Dufossé`, `ré_al & 5% gnp`, `#files x_1 KS_R1 & 50%`, `\\end\{ž\} <b>--IJ ?θ\[U\+6F22\]`,
	} {
		if !regexp.MustCompile(want).MatchString(text) {
			t.Errorf("the article lacks %s", want)
		}
	}
	figure := b.textOf("report/figures/paper-quality-line.pdf")
	for _, want := range []string{"KS_R1 & 50%", "Uçar's #1 $x$", `\end{ž} <b>--ℐJθ[U+6F22]`, "rows & #columns", "quality in %_$"} {
		if !strings.Contains(figure, want) {
			t.Errorf("a figure lacks %s:\n%s", want, figure)
		}
	}
	if fonts := b.run("pdffonts", "article.pdf"); regexp.MustCompile(` no +(yes|no) +(yes|no) +\d+`).MatchString(fonts) {
		t.Errorf("some fonts are not embedded:\n%s", fonts)
	}

	b.write("stale.tex", preamble+`\mbvalue{paper/quality}{999}{ks}\end{document}`)
	out, err := b.command("pdflatex", append(compile, "stale.tex")...).Output()
	if err == nil || !strings.Contains(string(out), "There is no value in table") {
		t.Errorf("a cell that does not exist: %v", err)
	}
}

func TestFiguresAreSoundAndTheSameEachTime(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.paperReport()
	b.run("matchbench", "report", "--out", "again")
	for _, name := range b.glob("report/[ft]*/*") {
		if b.read(name) != b.read(strings.Replace(name, "report", "again", 1)) {
			t.Errorf("%s differs the second time", name)
		}
	}
	before := testkit.Must(os.Stat(b.path("report/figures/paper-time-line.pdf")))
	b.run("matchbench", "report", "--out", "report")
	if !os.SameFile(before, testkit.Must(os.Stat(b.path("report/figures/paper-time-line.pdf")))) {
		t.Error("a figure that has not changed was written again")
	}
	for _, name := range []string{
		"quality-boxes", "quality-versus", "time-heatmap-a", "pipelines-profile", "overview-quality-profile", "overview-convergence-value",
	} {
		if len(b.glob("report/figures/paper-"+name+".*")) != 3 {
			t.Errorf("%s is not there in three formats: %q", name, b.glob("report/figures/*.svg"))
		}
	}
	for _, name := range b.glob("report/figures/*.svg") {
		if strings.Contains(b.read(name), "NaN") || textsOf(t, b.read(name)) == nil {
			t.Errorf("%s is not sound", name)
		}
	}
	if texts := textsOf(t, b.read("report/figures/paper-quality-line.svg")); !slices.Contains(texts, `\end{ž} <b>--ℐ𝒥θ漢`) {
		t.Errorf("a figure has the texts %q", texts)
	}
}

// textsOf returns those of an XML file, which must be well formed.
func textsOf(t *testing.T, file string) (texts []string) {
	decoder := xml.NewDecoder(strings.NewReader(file))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatal(err)
		}
		if text, isText := token.(xml.CharData); isText && strings.TrimSpace(string(text)) != "" {
			texts = append(texts, string(text))
		}
	}
}

func TestASingleFileNeedsNoOther(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.paperReport()
	b.run("matchbench", "report", "--single-file", "paper.html")
	page := b.read("paper.html")
	for _, link := range regexp.MustCompile(`(?:href|src)="([^"]{0,40})`).FindAllStringSubmatch(page, -1) {
		if !strings.HasPrefix(link[1], "data:") {
			t.Errorf("the page links %s", link[1])
		}
	}
	if strings.Count(page, "<img") != len(b.glob("report/figures/*.svg")) || strings.Contains(page, "<script") ||
		strings.Contains(page, "<b>") {
		t.Error("the page must have every figure, no script, and no markup from a name")
	}
	b.write("other.yaml", blocks("../README.md", "yaml")[0])
	b.run("matchbench", "run", "other.yaml", "--pipeline", "greedy")
	out, err := b.command("matchbench", "report", "--single-file", "paper.html").CombinedOutput()
	if err == nil || !strings.Contains(string(out), "choose one with --suite") || b.read("paper.html") != page {
		t.Errorf("with two suites: %v: %s", err, out)
	}
}
