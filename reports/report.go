// Package reports turns a store into tables with verdicts and figures, and writes them as
// HTML, JSON, CSV, Markdown, LaTeX, SVG and PDF.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
//
// It reads each stored suite again and groups the runs as its tables say. So it
// needs nothing but the store: no plugin, no instance and no suite file.
package reports

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/site"
)

// A Report has a page for the latest experiment of each suite in a store.
type Report struct {
	pages analysis.Group
}

// Load computes the report of a store.
func Load(db *store.Store) (*Report, error) {
	pages, err := analysis.Load(db)
	if err != nil {
		return nil, err
	}
	return &Report{pages}, nil
}

// WriteHTML writes index.html and a page for each suite into dir, with the folders tables and figures. It copies
// ECharts from the file script, if that is the pinned version, and then reports
// that the charts draw without a network. Otherwise the pages link a public copy.
func (r *Report) WriteHTML(dir, script string) (offline bool, err error) {
	library := site.Script{Name: ScriptName, URL: scriptURL, Integrity: scriptIntegrity}
	for _, path := range []string{script, filepath.Join(dir, "assets", ScriptName)} {
		content, _ := os.ReadFile(path) // A file that cannot be read has the wrong digest.
		if isScript(content) {
			library.Content = content
		}
	}
	return library.Content != nil, site.New(r.pages).Write(dir, library)
}

// WritePage writes the page of the report's only suite as one file, which has its figures and tables in it and needs no script.
func (r *Report) WritePage(w io.Writer) error {
	if len(r.pages) != 1 {
		return fmt.Errorf("a single file holds the page of one suite, and there are %d: choose one with --suite", len(r.pages))
	}
	return site.New(r.pages).WriteSingle(w)
}

// WriteSketch draws a small instance with its solution, as an SVG file.
func WriteSketch(w io.Writer, sketch *harness.Sketch) error { return site.WriteSketch(w, sketch) }

// FileWarnings returns a line for each warning that reading the files of the named suites gave.
// Each line starts with the suite and the files.
func (r *Report) FileWarnings(suites ...string) (lines []string) {
	for _, p := range r.pages.Of(suites) {
		for _, g := range p.Files.Groups {
			for _, warning := range g.Warnings {
				lines = append(lines, fmt.Sprintf("%s: %s: %s", p.Suite, g.Names(), warning))
			}
		}
	}
	return lines
}
