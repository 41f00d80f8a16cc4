// Package reports turns a store into tables with verdicts, and writes them as
// HTML, JSON, CSV, LaTeX and Markdown.
//
// It reads each stored suite again and groups the runs as its tables say. So it
// needs nothing but the store: no plugin, no instance and no suite file.
package reports

import (
	"slices"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
)

// A Report has a page for the latest experiment of each suite in a store.
type Report struct {
	pages []*page
}

type page struct {
	store.Experiment
	Spec       *suite.Suite
	Tables     []*table
	Overview   *overview // nil if the suite has tables
	Lists      []*runList
	Drawings   []drawing
	Files      fileList
	Troubles   []store.Trouble
	Provenance []store.Provenance
	// Planned counts the runs of the plan, and Statuses those that have ended.
	Planned, Unverified                              int
	Statuses                                         map[store.Status]int
	File, RunsFile, SummaryFile, RaceFile, DuelsFile string // in the HTML report
}

// Load computes the report of a store.
func Load(db *store.Store) (*Report, error) {
	experiments, err := db.Experiments(false)
	if err != nil {
		return nil, err
	}
	r := &Report{}
	for _, experiment := range experiments {
		p, err := loadPage(db, experiment)
		if err != nil {
			return nil, err
		}
		r.pages = append(r.pages, p)
	}
	slices.SortFunc(r.pages, func(a, b *page) int { return suite.CompareNames(a.Suite, b.Suite) })
	for _, c := range distinctCells(group(r.pages).tables()) {
		c.counts = true
	}
	return r, nil
}

func loadPage(db *store.Store, experiment store.Experiment) (*page, error) {
	p := &page{Experiment: experiment, Statuses: map[store.Status]int{}}
	var err error
	p.Spec, err = suite.Parse([]byte(experiment.Text), "the stored suite "+experiment.Suite, experiment.Suite)
	if err != nil {
		return nil, err
	}
	if p.Troubles, err = db.Troubles(experiment.ID); err != nil {
		return nil, err
	}
	if p.Provenance, err = db.Provenance(experiment.ID); err != nil {
		return nil, err
	}
	cases, err := db.Cases(experiment.ID)
	if err != nil {
		return nil, err
	}
	specs := p.Spec.Tables
	if len(specs) == 0 {
		specs, p.Overview = defaultTables(cases), newOverview(cases, p.Spec.TargetGap)
	}
	cellsOf := make([][]*cell, len(cases))
	for _, spec := range specs {
		p.Tables = append(p.Tables, newTable(p.Spec.TableName(spec), spec, cases, cellsOf))
	}
	for _, c := range slices.Concat(cellsOf...) {
		c.targetGap = p.Spec.TargetGap
	}
	for _, c := range cases {
		if c.Absent == "" {
			p.Planned += c.Planned.Runs()
		}
	}
	for result, err := range db.Results(experiment.ID) {
		if err != nil {
			return nil, err
		}
		p.Statuses[result.Status]++
		if result.IsUnverified() {
			p.Unverified++
		}
		p.list(&result, cases[result.Case].Instance)
		p.Files.add(&result)
		if p.Overview != nil {
			rate(&result)
			p.Overview.add(&result)
		}
		if result.Sketch != nil && result.Verified {
			d := newDrawing(result.Sketch)
			d.Instance, d.Pipeline, d.Objective = result.Instance, result.Pipeline, formatNumber(*result.Objective, 4)
			p.Drawings = append(p.Drawings, d)
		}
		for _, c := range cellsOf[result.Case] {
			c.add(&result)
		}
	}
	for _, t := range p.Tables {
		if p.Overview != nil {
			t.keepCommon()
		}
		t.finish(experiment.Command)
	}
	p.compareWithPaper()
	for _, claim := range p.Spec.Claims {
		t := p.Tables[claim.Table]
		t.Claims = append(t.Claims, t.judge(claim))
	}
	return p, nil
}

// variantsOf returns the names of the pipelines, in the order in which each instance's cases have them.
func variantsOf(cases []plan.Case) (variants []string) {
	for _, c := range cases {
		if len(variants) > 0 && c.Variant == variants[0] {
			break
		}
		variants = append(variants, c.Variant)
	}
	return variants
}

// defaultTables is for a suite that has none: each pipeline against each instance.
func defaultTables(cases []plan.Case) []suite.Table {
	variants := variantsOf(cases)
	var tables []suite.Table
	for _, kind := range []struct{ metric, title string }{{"objective", "Objective"}, {"quality", "Quality"}, {"seconds", "Time in seconds"}} {
		t := suite.Table{ID: kind.metric, Title: kind.title, Rows: []suite.Word{{Text: "instance"}}, Sort: -1}
		for _, variant := range variants {
			t.Columns = append(t.Columns, suite.Column{
				Label: variant, Metric: plainMetric(kind.metric), Stat: "mean",
				Where: []suite.Sweep{{Name: suite.Word{Text: "pipeline"}, Values: []suite.Word{{Text: variant, Quoted: true}}}},
			})
		}
		if kind.metric == "quality" {
			t.Charts = []suite.Chart{{Type: "scatter"}}
		}
		tables = append(tables, t)
	}
	return tables
}
