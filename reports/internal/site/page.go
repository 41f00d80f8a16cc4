package site

import (
	"bufio"
	"bytes"
	"cmp"
	"path"
	"slices"

	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/chart"
	"github.com/matchbench/matchbench/reports/internal/chart/echarts"
	"github.com/matchbench/matchbench/reports/internal/chart/pgf"
	"github.com/matchbench/matchbench/reports/internal/chart/vector"
	"github.com/matchbench/matchbench/reports/internal/figures"
	"github.com/matchbench/matchbench/reports/internal/listing"
	"github.com/matchbench/matchbench/reports/internal/sheet"
)

// A page is a suite's analysis, with the names of its files.
type page struct {
	*analysis.Page
	File, RunsFile, MacrosFile string
	Tables                     []*table
	// The parts of the overview are nil where the page has none.
	Summary, Convergence, HeadToHead *part
	Figures                          []figure
	// HasTooManyPairs says that the tests between the pipelines are left to the command line.
	HasTooManyPairs bool

	sheets []sheet.Sheet
}

// A part is a table of an overview. File is the start of the names of its files.
type part struct {
	listing.Part
	File    string
	Figures []figure
}

// Lines returns the rows in print.
func (p *part) Lines() [][]sheet.Entry { return slices.Collect(p.Sheet.Printed()) }

// Spans returns the upper row of the head, if it has one.
func (p *part) Spans() []sheet.Span { return sheet.Spans(p.Sheet.Columns) }

// A figure has the start of the names of its files.
type figure struct {
	chart.Figure
	File string
}

// Option returns a panel for the page's script.
func (figure) Option(c chart.Chart) (string, error) { return echarts.Option(c) }

func (s *Site) fill(p *page) {
	p.RunsFile = s.unique("", p.Suite+"-runs") + ".html"
	summaryFile := s.unique("tables/", p.Suite+"-summary")
	for _, analysed := range p.Page.Tables {
		t := &table{Table: analysed, Sheet: listing.OfTable(analysed), RunsFile: p.RunsFile}
		t.File = s.unique("tables/", t.Name)
		t.Figures = s.addFigures(t.Name, t.Spec.Title, figures.OfTable(analysed))
		s.addSheet(p, t.File, &t.Sheet, listing.OfRecords(listing.Records(analysed)))
		p.Tables = append(p.Tables, t)
	}
	if p.Overview != nil {
		s.fillOverview(p, summaryFile)
	}
	p.MacrosFile = s.unique("tables/", p.Suite+"-macros") + ".tex"
	s.addText(p.MacrosFile, func(w *bufio.Writer) { sheet.WriteMacros(w, p.sheets) })
}

func (s *Site) fillOverview(p *page, summaryFile string) {
	const mostPipelines = 40 // A wide sweep would fill a page with its thousands of pairs.
	add := func(name, file string, listed listing.Part) *part {
		listed.Sheet.Name = p.Suite + "/" + name
		for slices.ContainsFunc(p.sheets, func(other sheet.Sheet) bool { return other.Name == listed.Sheet.Name }) {
			listed.Sheet.Name += "-overview"
		}
		s.addSheet(p, file, &listed.Sheet, listed.Data)
		return &part{Part: listed, File: file}
	}
	if p.Has("summary") {
		p.Summary = add("summary", summaryFile, listing.Summary(p.Overview))
	}
	p.Figures = s.addFigures(p.Suite+"-overview", p.Spec.Title, figures.OfOverview(p.Page))
	if race := p.Overview.Race(); race != nil && p.Has("convergence") {
		p.Convergence = add("convergence", s.unique("tables/", p.Suite+"-convergence"), listing.Convergence(race))
		p.Convergence.Figures = s.addFigures(p.Suite+"-overview-convergence", p.Spec.Title, figures.OfRace(race))
	}
	p.HasTooManyPairs = p.Has("head-to-head") && p.Overview.Field.Size() > mostPipelines
	if !p.Has("head-to-head") || p.HasTooManyPairs {
		return
	}
	if tests, hasPairs := listing.HeadToHead(p.Overview); hasPairs {
		p.HeadToHead = add("head-to-head", s.unique("tables/", p.Suite+"-head-to-head"), tests)
	}
}

func (s *Site) addText(file string, write func(*bufio.Writer)) {
	s.files[file] = func() ([]byte, error) {
		var content bytes.Buffer
		w := bufio.NewWriter(&content)
		write(w)
		err := w.Flush()
		return content.Bytes(), err
	}
}

// addSheet labels the sheet for readers after its file.
func (s *Site) addSheet(p *page, file string, forReaders *sheet.Sheet, forPrograms sheet.Sheet) {
	forReaders.Label = path.Base(file)
	p.sheets = append(p.sheets, *forReaders)
	s.addText(file+".tex", forReaders.WriteLaTeX)
	s.addText(file+".csv", forPrograms.WriteCSV)
}

// addFigures takes the name and the title of what the figures belong to.
func (s *Site) addFigures(name, title string, drawn []chart.Figure) (added []figure) {
	for _, f := range drawn {
		file := s.unique("figures/", name+"-"+f.Name)
		added = append(added, figure{f, file})
		f.Title = cmp.Or(f.Title, title)
		s.files[file+".svg"] = func() ([]byte, error) { return vector.SVG(f) }
		s.files[file+".pdf"] = func() ([]byte, error) { return vector.PDF(f) }
		s.files[file+".tex"] = func() ([]byte, error) { return pgf.Source(f), nil }
	}
	return added
}
