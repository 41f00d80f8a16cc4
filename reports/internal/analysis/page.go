// Package analysis turns the runs of a store into cells, verdicts, claims and the statistics of overviews. It draws nothing.
package analysis

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
)

// A Page has what a report says about the latest experiment of a suite.
type Page struct {
	store.Experiment
	Spec     *suite.Suite
	Tables   []*Table
	Overview *Overview // nil if the suite has none
	Lists    []*RunList
	// Sketched has the verified runs that have a sketch.
	Sketched   []store.Result
	Files      FileList
	Troubles   []store.Trouble
	Provenance []store.Provenance
	// Planned counts the runs of the plan, and Statuses those that have ended.
	Planned, Unverified int
	Statuses            map[store.Status]int
	// Tolerance is the tolerance of the certificates if some run had real weights, and else 0.
	Tolerance float64

	minimize bool
}

// Load computes a page for each suite in a store, in the order of their names.
func Load(db *store.Store) (pages Group, err error) {
	experiments, err := db.Experiments(false)
	if err != nil {
		return nil, err
	}
	for _, experiment := range experiments {
		p, err := loadPage(db, experiment)
		if err != nil {
			return nil, err
		}
		pages = append(pages, p)
	}
	slices.SortFunc(pages, func(a, b *Page) int { return suite.CompareNames(a.Suite, b.Suite) })
	for _, c := range distinctCells(pages.tables()) {
		c.IsDistinct = true
	}
	return pages, nil
}

func loadPage(db *store.Store, experiment store.Experiment) (p *Page, err error) {
	p = &Page{Experiment: experiment, Statuses: map[store.Status]int{}}
	p.Spec, err = suite.Parse([]byte(experiment.Text), "the stored suite "+experiment.Suite, experiment.Suite)
	if err != nil {
		return nil, err
	}
	p.Troubles, err = db.Troubles(experiment.ID)
	if err != nil {
		return nil, err
	}
	p.Provenance, err = db.Provenance(experiment.ID)
	if err != nil {
		return nil, err
	}
	cases, err := db.Cases(experiment.ID)
	if err != nil {
		return nil, err
	}
	cellsOf := p.layOut(cases)
	for result, err := range db.Results(experiment.ID) {
		if err != nil {
			return nil, err
		}
		p.add(&result, cases[result.Case].Instance, cellsOf[result.Case])
	}
	p.finish()
	return p, nil
}

func (p *Page) hasDefaultTables() bool { return len(p.Spec.Tables) == 0 }

// layOut makes the empty tables, and returns the cells that take the runs of each case.
func (p *Page) layOut(cases []plan.Case) [][]*Cell {
	specs := p.Spec.Tables
	if p.hasDefaultTables() {
		specs = defaultTables(cases)
	}
	if p.Spec.Overview != nil {
		p.Overview = newOverview(cases, p.Spec.TargetGap)
	}
	cellsOf, names := make([][]*Cell, len(cases)), shortNames(cases)
	for _, spec := range specs {
		t := newTable(p.Spec.TableName(spec), spec, cases, cellsOf)
		t.nameRows(names)
		p.Tables = append(p.Tables, t)
	}
	for _, c := range slices.Concat(cellsOf...) {
		c.targetGap = p.Spec.TargetGap
	}
	for _, c := range cases {
		if c.Absent == "" {
			p.Planned += c.Planned.Runs()
		}
	}
	return cellsOf
}

func (p *Page) add(r *store.Result, instance string, cells []*Cell) {
	p.minimize = r.Minimize
	p.Statuses[r.Status]++
	if r.IsUnverified() {
		p.Unverified++
	}
	if r.Metrics["tolerance"] > 0 {
		p.Tolerance = graph.Tolerance
	}
	p.list(r, instance)
	p.Files.add(r)
	if r.Sketch != nil && r.Verified {
		p.Sketched = append(p.Sketched, *r)
	}
	rated := *r
	rate(&rated)
	if p.Overview != nil {
		p.Overview.add(&rated)
	}
	if p.hasDefaultTables() { // In a suite's own tables, quality is against a proven optimum alone.
		r = &rated
	}
	for _, c := range cells {
		c.add(r)
	}
}

func (p *Page) finish() {
	for _, t := range p.Tables {
		if p.hasDefaultTables() {
			t.keepCommon()
		}
		t.minimize = p.minimize
		t.finish(p.Command)
		t.chooseDigits()
		t.markBest()
	}
	p.compareWithPaper()
	for _, spec := range p.Spec.Claims {
		t := p.Tables[spec.Table]
		t.Claims = append(t.Claims, t.judge(spec))
	}
}

// Has reports whether the page has a part of the overview.
func (p *Page) Has(part string) bool { return slices.Contains(p.Spec.Overview, part) }

// Finished counts the runs that have ended.
func (p *Page) Finished() (finished int) {
	for _, count := range p.Statuses {
		finished += count
	}
	return finished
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
	for _, kind := range []struct {
		metric, title string
	}{{"objective", "Objective"}, {"quality", "Quality"}, {"seconds", "Time in seconds"}} {
		t := suite.Table{ID: kind.metric, Title: kind.title, Rows: []suite.Word{{Text: "instance"}}, Sort: -1}
		for _, variant := range variants {
			t.Columns = append(t.Columns, suite.Column{
				Label: variant, Metric: plainMetric(kind.metric), Stat: "mean", Look: suite.Look{Best: "true"},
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
