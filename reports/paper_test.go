package reports_test

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/testkit"
	"github.com/matchbench/matchbench/reports"
)

// filesOf writes a report, and returns a function that reads its files. One that is absent is empty.
func filesOf(t *testing.T, db *store.Store) func(name string) string {
	dir := t.TempDir()
	testkit.Must(testkit.Must(reports.Load(db)).WriteHTML(dir, ""))
	return func(name string) string {
		content, _ := os.ReadFile(filepath.Join(dir, name))
		return string(content)
	}
}

func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in:\n%s", part, text)
		}
	}
}

// pointsOf returns the coordinates of each series in a figure for pgfplots.
func pointsOf(source string) (series []string) {
	for _, plot := range regexp.MustCompile(`(?s)\\addplot.*?coordinates \{(.*?)\};`).FindAllStringSubmatch(source, -1) {
		series = append(series, strings.Join(strings.Fields(plot[1]), ""))
	}
	return series
}

func TestTheOverviewComparesOnCommonInstancesAndCountsTheRest(t *testing.T) {
	outcomes := [3][3]*store.Outcome{
		{feasible(100, 1), feasible(50, 4), feasible(10, 100)},
		{feasible(80, 2), {Status: store.Timeout, Verified: true, Objective: new(100.0), Seconds: 8}, {Status: store.Crashed}},
		{{Status: store.Memory}},
	}
	db, _ := stored(t, `
instances: [{generator: hubs, with: {n: 1}, samples: 3}]
pipelines: {a: greedy, b: mc21, never: ranking}`, func(_ int, r plan.Run) *store.Outcome { return outcomes[r.Case][r.Sample-1] })
	file := filesOf(t, db)
	// With one degree of freedom, an interval reaches 12.706 standard errors. That of a quality ends at 0 and 1.
	wantParts(t, file("tables/s-summary.tex"),
		`a & 3 & 0 & 0 & 0.750 & {[}0.000, 1.000{]} & 2 & `, `b & 3 & 1 & 1 & 0.900 & {[}0.000, 1.000{]} & 4`, `never & 1 & 1 & 0 & – & –`)
	wantParts(t, file("tables/s-summary.csv"), "a,3,0,0,0.75,0,1,2,0.000299", ",13365.")
	if got := pointsOf(file("figures/s-overview-finished.tex")); got[1] != "(2,0.3333333)(100,0.3333333)" {
		t.Errorf("b finishes %s", got[1])
	}
	if file("figures/s-overview-growth.tex") != "" {
		t.Error("one size has a chart of growth")
	}
}

// twoPipelines has the qualities 0.985, 0.9982 and 1 for a, and 0.5, 0.9984 and 0.8 for b. Each a takes 2 s, and b takes n.
func twoPipelines(t *testing.T, rest string) *store.Store {
	objectives := [2][3]float64{{98.5, 99.82, 100}, {50, 99.84, 80}}
	db, _ := stored(t, "instances: [{generator: hubs, with: {n: [1, 2, 3]}}]\npipelines: {a: greedy, b: mc21}\n"+rest,
		func(n int, r plan.Run) *store.Outcome {
			return feasible(objectives[r.Case%2][n-1], [2]float64{2, float64(n)}[r.Case%2])
		})
	return db
}

func TestLaTeXHasEvenDigitsAndTheBestInBold(t *testing.T) {
	db := twoPipelines(t, `tables:
  - id: t
    title: A title
    rows: [n]
    best: true
    columns:
      - {pipeline: a, label: a, metric: quality}
      - {pipeline: b, label: b, metric: quality}
      - {pipeline: a, group: time, label: a, metric: seconds, digits: 1}
      - {pipeline: b, group: time, label: b, metric: seconds, digits: 1}`)
	var out bytes.Buffer
	testkit.Must(0, testkit.Must(reports.Load(db)).ExportCells(&out, "latex"))
	bold := regexp.MustCompile(`\\textbf\{\\boldmath (.*?)\}`)
	wantParts(t, bold.ReplaceAllString(out.String(), "*$1"), `\begin{table}`, `\caption{A title}\label{tab:s-t}`,
		`\multicolumn{3}{c}{} & \multicolumn{2}{c}{time}`, `n & a & b & a & b`,
		`1 & *0.985 & 0.500 & 2.0 & *1.0`, `2 & *0.998 & *0.998 & *2.0 & *2.0`, `3 & *1.000 & 0.800 & *2.0 & 3.0`)
	wantParts(t, filesOf(t, db)("tables/s-macros.tex"), `\mbdefine{value}{s/t}{3}{b}{0.800}`, `\mbdefine{value}{s/t}{1}{time a}{2.0}`)
}

func TestProfilesBoxesAndDiagonals(t *testing.T) {
	file := filesOf(t, twoPipelines(t, `overview: [summary, time-profile]
tables:
  - id: t
    rows: [n]
    columns: [{pipeline: a, metric: seconds}, {pipeline: b, metric: seconds},
      {pipeline: a, metric: quality}, {pipeline: b, metric: quality}]
    chart: [profile, versus]
  - {id: all, rows: [pipeline], columns: [{metric: seconds}], chart: [box, profile, {type: bar, error-bars: sd}]}`))
	const times = "(1,0.6666667)(2,1) (1,0.6666667)(1.5,1)(2,1)"
	for name, want := range map[string]string{
		"t-profile-seconds": times, "all-profile": times, "overview-time-profile": times,
		"t-profile-quality": "(1,0.6666667)(1.0002,1)(1.97,1) (1,0.3333333)(1.25,0.6666667)(1.97,1)",
		"t-versus-seconds":  "(2,1)(2,2)(2,3)",
	} {
		if got := strings.Join(pointsOf(file("figures/s-"+name+".tex")), " "); got != want {
			t.Errorf("%s has %s, want %s", name, got, want)
		}
	}
	wantParts(t, file("figures/s-all-box.tex"), "{(1,1) (1,3)}", "(0.68,1.5) rectangle (1.32,2.5)", "(0.68,2) -- (1.32,2)")
	wantParts(t, file("figures/s-all-bar.tex"), "{(1,1) (1,3)}")
	if file("tables/s-summary.tex") == "" || file("figures/s-overview-steps.svg") != "" {
		t.Error("the overview must have just the parts that the suite names")
	}
}

func TestOneCauseIsSpelledOutOnce(t *testing.T) {
	page := filesOf(
		t,
		twoPipelines(t, `tables: [{rows: [n], columns: [{pipeline: a, metric: seconds, published: [1.0, 2.0, 3.0]}]}]`),
	)(
		"s.html",
	)
	if strings.Count(page, "Not comparable") != 1 || strings.Count(page, "[a]") != 2 || strings.Contains(page, "<sup>") {
		t.Errorf("the reason must stand once, with a letter at the head of its column:\n%s", page)
	}
}
