package reports_test

import (
	"bytes"
	"database/sql"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/testkit"
	"github.com/matchbench/matchbench/reports"
)

var registry = testkit.Must(harness.NewRegistry(append(bipartite.Steps(), generators.Plugins()...)...))

// stored plans a suite under quick, and stores made-up outcomes for it. Every optimum is 100.
func stored(t *testing.T, text string, outcome func(n int, r plan.Run) *store.Outcome) (*store.Store, string) {
	t.Helper()
	profile := testkit.Must(suite.ParseProfile([]byte("{version: 1, base: quick}"), "", "quick"))
	s := testkit.Must(suite.Parse([]byte("version: 1\nproblem: bipartite\n"+text), "s.yaml", "s"))
	p := testkit.Must(plan.New(s, plan.Options{Registry: registry, Profile: profile, Data: t.TempDir()}))
	path := filepath.Join(t.TempDir(), "s.db")
	db := testkit.Must(store.Create(path))
	t.Cleanup(func() { testkit.Must(0, db.Close()) })
	recorder := testkit.Must(testkit.Must(db.Begin(store.Provenance{})).Record(p, "matchbench run s.yaml"))
	for batch := range p.Batches() {
		n, _ := batch.Instance.Generator.Args["n"].Number()
		for _, r := range batch.Runs {
			o := &store.Outcome{Status: store.Optimal, Verified: true, Objective: new(100.0)}
			if r.Case != plan.Reference {
				o = outcome(int(n), r)
			}
			if o != nil {
				testkit.Must(0, recorder.Add(batch.Instance, r, *o))
			}
		}
	}
	return db, path
}

func feasible(objective, seconds float64) *store.Outcome {
	return &store.Outcome{
		Status:    store.Feasible,
		Verified:  true,
		Objective: &objective,
		Seconds:   seconds,
		StepResults: []harness.StepResult{
			{Step: "greedy", Seconds: seconds / 4}, {Step: "mc21", Seconds: seconds * 3 / 4, Metrics: map[string]float64{"phases": 7}},
		},
	}
}

type cell struct {
	Column, Verdict, Note string
	Measured              *float64
}

func cellsOf(db *store.Store) (cells []cell) {
	var out bytes.Buffer
	testkit.Must(0, testkit.Must(reports.Load(db)).ExportCells(&out, "json"))
	testkit.Must(0, json.Unmarshal(out.Bytes(), &cells))
	return cells
}

// The four runs have qualities 0.76, 0.80, 0.76, 0.80: a mean of 0.78 and a standard
// deviation of 0.0231. Against 16 published runs, three standard errors are 0.0387.
func TestTheVerdictRule(t *testing.T) {
	for published, want := range map[string]string{
		"0.78": "matches", "0.82": "matches", "0.83": "differs", "0.74": "matches", "0.73": "differs",
		"0.819": "matches", "0.820": "differs", "0.9": "matches", "1.0": "differs", "8.2e-1": "matches", "8.20e-1": "differs",
	} {
		db, _ := stored(t, `
instances: [{generator: hubs, with: {n: 1}}]
pipelines: {a: greedy}
repeat: 16
profiles: {quick: {repeat: 4}}
tables: [{columns: [{metric: quality, published: `+published+`}]}]`,
			func(_ int, r plan.Run) *store.Outcome { return feasible(float64(76+4*(r.Repeat%2)), 1) })
		if got := cellsOf(db)[0]; got.Verdict != want || math.Abs(*got.Measured-0.78) > 1e-12 {
			t.Errorf("against %s: %s with %v, want %s", published, got.Verdict, *got.Measured, want)
		}
	}
}

// Each case has four runs, and the paper has one. So three standard errors are 3.35 standard deviations.
func TestAComparisonCanFail(t *testing.T) {
	for _, c := range []struct {
		runs                     [4]float64
		published, verdict, note string
	}{
		// The logarithms have the standard deviation 1.29, so 4.3 orders of magnitude are allowed around the mean 2.8e141.
		{[4]float64{1e139, 1e140, 1e141, 1e142}, "1", "differs", ""},
		{[4]float64{1e139, 1e140, 1e141, 1e142}, "1.00e137", "differs", ""},
		{[4]float64{1e139, 1e140, 1e141, 1e142}, "1.00e138", "not-comparable", "too noisy"},
		{[4]float64{1e139, 1e140, 1e141, 1e142}, "2.78e141", "not-comparable", "too noisy"},
		{[4]float64{1e139, 1e140, 1e141, 1e142}, "1.00e146", "differs", ""},
		// The runs are within one order of magnitude, but the published value is not.
		{[4]float64{1e139, 1e139, 2e139, 8e139}, "1", "differs", ""},
		{[4]float64{1.0e139, 1.1e139, 1.0e139, 1.1e139}, "1.2e139", "matches", ""},
		// The rule allows 19.4 and a unit.
		{[4]float64{15, 25, 15, 25}, "19.0", "not-comparable", "too noisy"},
		{[4]float64{15, 25, 15, 25}, "21.0", "matches", ""},
		{[4]float64{-15, -25, -15, -25}, "-19.0", "not-comparable", "too noisy"},
		{[4]float64{-15, -25, -15, -25}, "-21.0", "matches", ""},
		{[4]float64{1, 1, 1, 1}, "1", "not-comparable", "too few digits"},
		{[4]float64{1, 1, 1, 1}, "1.0", "matches", ""},
		{[4]float64{0, 0, 0, 0}, "0.00", "matches", ""},
		{[4]float64{0, 0, 0, 9}, "0.00", "not-comparable", "too noisy"},
	} {
		db, _ := stored(t, `
instances: [{generator: hubs, with: {n: 1}}]
pipelines: {a: greedy}
profiles: {quick: {repeat: 4}}
tables: [{columns: [{metric: objective, published: `+c.published+`}]}]`,
			func(_ int, r plan.Run) *store.Outcome { return feasible(c.runs[r.Repeat-1], 1) })
		if got := cellsOf(db)[0]; got.Verdict != c.verdict || !strings.Contains(got.Note, c.note) {
			t.Errorf("%v against %s: %s (%s), want %s (%s)", c.runs, c.published, got.Verdict, got.Note, c.verdict, c.note)
		}
	}
}

func TestCellsThatCannotBeCompared(t *testing.T) {
	db, _ := stored(t, `
instances:
  - {generator: hubs, with: {n: [1, 2, 3, 4, 5]}, labels: {row: a}}
  - {generator: hubs, with: {n: 6}, stand-in: true}
  - {dataset: "suitesparse:HB/absent"}
  - {generator: hubs, with: {n: 7}}
pipelines: {a: greedy}
repeat: 2
profiles:
  quick:
    instances:
      - {generator: hubs, with: {n: [1, 2, 3, 4, 5]}, labels: {row: a}}
      - {generator: hubs, with: {n: 6}, stand-in: true}
      - {dataset: "suitesparse:HB/absent"}
tables:
  - {rows: [instance], columns: [{metric: quality, published: [0.50, 0.50, 0.50, 0.50, 0.50, 0.50, 0.50, 0.50]}]}
  - {where: {n: 1}, columns: [{metric: seconds, published: 1.0}, {metric: quality, published: 0.50, published-instances: 39}]}
  - {where: {n: 1}, columns: [{metric: quality, published: 0.50, published-by: KaMIS}]}`,
		func(n int, r plan.Run) *store.Outcome {
			switch {
			case n == 2 && r.Repeat == 1:
				return &store.Outcome{Status: store.Invalid, Objective: new(999.0)}
			case n == 3 && r.Repeat == 1, n == 4:
				return &store.Outcome{Status: store.Timeout}
			case n == 5:
				return nil
			}
			return feasible(50, 1)
		})
	cells := cellsOf(db)
	for i, want := range [][2]string{
		{"matches", ""}, {"not-comparable", "failed"}, {"not-comparable", "limit"}, {"not-run", "limit"},
		{"not-run", "go on with matchbench run s.yaml"}, {"not-comparable", "stand-in"}, {"not-run", "--data"},
		{"not-run", "--profile full"}, {"not-comparable", "machine"}, {"not-comparable", "39"}, {"not-comparable", "KaMIS"},
	} {
		if c := cells[i]; c.Verdict != want[0] || !strings.Contains(c.Note, want[1]) || (c.Measured == nil) != (want[0] == "not-run") {
			t.Errorf("cell %d is %+v, want %q", i, c, want)
		}
	}
	if *cells[1].Measured != 0.5 {
		t.Errorf("a wrong answer went into the mean: %v", *cells[1].Measured)
	}
}

func TestASmallerInstanceIsNotComparable(t *testing.T) {
	db, _ := stored(t, `
instances: [{generator: family-j, with: {n: 100, t: 2}}]
pipelines: {a: greedy}
profiles: {quick: {with: {n: 10}}}
tables: [{rows: [t], columns: [{metric: quality, published: [0.50]}]}]`, func(int, plan.Run) *store.Outcome { return feasible(50, 1) })
	if cells := cellsOf(db); len(cells) != 1 || cells[0].Verdict != "not-comparable" || !strings.Contains(cells[0].Note, "other sizes") {
		t.Errorf("cells: %+v", cells)
	}
}

func TestStatisticsAndViews(t *testing.T) {
	objectives := [2][2]float64{{1, 4}, {16, 64}}
	db, path := stored(t, `
instances: [{generator: hubs, with: {n: 3}, samples: 2}]
pipelines: {a: [greedy, mc21]}
repeat: 2
tables:
  - rows: [n]
    columns:
      - {id: m, metric: objective}
      - {metric: objective, stat: median}
      - {metric: objective, stat: min}
      - {metric: objective, stat: geomean}
      - {metric: objective, stat: sum}
      - {metric: objective, stat: stddev, per-instance: max}
      - {metric: objective, stat: count, if: quality > 0.03}
      - {metric: optimum - objective, stat: max}
      - {metric: seconds, step: 1}
      - {metric: seconds * phases, step: mc21}
      - {value: m * n}`, func(_ int, r plan.Run) *store.Outcome { return feasible(objectives[r.Sample-1][r.Repeat-1], 8) })
	cells := cellsOf(db)
	for i, want := range []float64{21.25, 10, 1, 8, 85, 30 * math.Sqrt2, 3, 99, 2, 42, 63.75} {
		if math.Abs(*cells[i].Measured-want) > 1e-9 {
			t.Errorf("%s is %v, want %v", cells[i].Column, *cells[i].Measured, want)
		}
	}
	direct := testkit.Must(sql.Open("sqlite", path))
	defer direct.Close()
	var quality, seconds float64
	testkit.Must(
		0,
		direct.QueryRow(
			`SELECT avg(quality), avg(s.seconds) FROM results JOIN step_results s USING (run) WHERE step = 'mc21'`,
		).Scan(
			&quality,
			&seconds,
		),
	)
	if math.Abs(quality-0.2125) > 1e-12 || seconds != 6 {
		t.Errorf("the views give %v and %v", quality, seconds)
	}
}

func TestClaims(t *testing.T) {
	for claim, want := range map[string]reports.Tally{
		`holds: "abs(slope(n, s) - 2) < 1e-9"`: {ClaimsHeld: 1}, // only if the row at the limit is left out
		`holds: "slope(n, s) < 1.5"`:           {ClaimsFailed: 1},
		`holds: "all(s, # > 0) && s[0] == 1"`:  {ClaimsHeld: 1},
		`each: s >= n`:                         {ClaimsHeld: 1},
		`each: s > n`:                          {ClaimsFailed: 1},
		`each: s >= n * n, at-limit: true`:     {ClaimsFailed: 1},
		`each: b > 0`:                          {ClaimsNotRun: 1},
	} {
		db, _ := stored(t, `
instances: [{generator: hubs, with: {n: [1, 2, 4, 8]}}]
pipelines: {a: greedy}
tables: [{rows: [n], columns: [{id: s, metric: seconds}, {id: b, metric: bound}]}]
claims: [{text: x, `+claim+`}]`, func(n int, _ plan.Run) *store.Outcome {
			if n == 8 {
				return &store.Outcome{Status: store.Timeout, Seconds: 20}
			}
			return feasible(1, float64(n*n))
		})
		if got := testkit.Must(reports.Load(db)).Tally("s"); got != want {
			t.Errorf("%s: %+v, want %+v", claim, got, want)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const odd = `=1+1 </script><b x="y">'; DROP TABLE runs; -- | $_%\input`
	db, _ := stored(t, fmt.Sprintf(`
title: %[1]q
name: Index
description: %[1]q
instances: [{generator: hubs, with: {n: 1}, labels: {l: %[1]q}}]
pipelines: {%[1]q: greedy}
tables: [{id: %[1]q, rows: [l], columns: [{pipeline: %[1]q, metric: quality, note: %[1]q}], chart: {title: %[1]q}}]`, odd),
		func(int, plan.Run) *store.Outcome { return feasible(1, 1) })
	report, dir := testkit.Must(reports.Load(db)), t.TempDir()
	if testkit.Must(report.WriteHTML(dir, "no such script")) {
		t.Error("the report claims to work offline without ECharts")
	}
	for _, name := range []string{"index.html", "index_2.html"} {
		page := string(testkit.Must(os.ReadFile(filepath.Join(dir, name))))
		if strings.Contains(page, "<b x") || !strings.Contains(page, "&lt;b x") {
			t.Errorf("%s does not escape the text", name)
		}
	}
	for format, want := range map[string]string{"csv": `"'=1+1`, "latex": `\$\_\%\textbackslash{}input`, "markdown": `-- \| \$`} {
		var runs, cells bytes.Buffer
		testkit.Must(0, reports.ExportRuns(&runs, db, format, false))
		testkit.Must(0, report.ExportCells(&cells, format))
		for _, out := range []string{runs.String(), cells.String()} {
			if !strings.Contains(out, want) || strings.Contains(out, `,"=`) {
				t.Errorf("%s lacks %s:\n%s", format, want, out)
			}
		}
		if format == "csv" && testkit.Must(csv.NewReader(&runs).ReadAll())[1][2] != "'"+odd {
			t.Error("the CSV does not read back")
		}
	}
}
