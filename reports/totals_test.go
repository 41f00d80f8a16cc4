package reports_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/testkit"
	"github.com/matchbench/matchbench/reports"
)

func pageOf(t *testing.T, db *store.Store, name string) string {
	t.Helper()
	dir := t.TempDir()
	testkit.Must(testkit.Must(reports.Load(db)).WriteHTML(dir, ""))
	return string(testkit.Must(os.ReadFile(filepath.Join(dir, name))))
}

func TestARepeatedValueCountsOnce(t *testing.T) {
	// Pipeline a gives 50, and b gives 50 for n = 1 and 70 for n = 2.
	db, _ := stored(t, `
instances: [{generator: hubs, with: {n: [1, 2]}, labels: {l: x}}]
pipelines: {a: greedy, b: mc21}
tables:
  - {rows: [n, l], columns: [{pipeline: a, metric: objective, published: [50, 50]}]}
  - {rows: [l, n], columns: [{pipeline: a, metric: objective, published: [50, 51]}]}
  - rows: [n, l]
    columns: [{pipeline: a, metric: quality, published: [0.50, 0.50], published-as: q}]
  - rows: [l, n]
    columns: [{pipeline: b, metric: quality, published: [0.50, 0.50], published-as: q}]`,
		func(n int, r plan.Run) *store.Outcome {
			if n == 2 && r.Pipeline[0].Name == "mc21" {
				return feasible(70, 1)
			}
			return feasible(50, 1)
		})
	report := testkit.Must(reports.Load(db))
	if got := report.Tally("s"); got != (reports.Tally{Matches: 4, Differs: 1, Unexplained: 1}) {
		t.Errorf("%+v", got)
	}
	var out bytes.Buffer
	var cells []struct{ Distinct bool }
	testkit.Must(0, report.ExportCells(&out, "json"))
	testkit.Must(0, json.Unmarshal(out.Bytes(), &cells))
	var distinct []int
	for i, c := range cells {
		if c.Distinct {
			distinct = append(distinct, i)
		}
	}
	if !slices.Equal(distinct, []int{0, 1, 3, 4, 7}) {
		t.Errorf("the distinct cells are %v", distinct)
	}
}

func TestTheOrderOfMethods(t *testing.T) {
	timeout := func(seconds float64) *store.Outcome { return &store.Outcome{Status: store.Timeout, Seconds: seconds} }
	for name, c := range map[string]struct {
		metric, a, b string
		here         [2]*store.Outcome
		want         [3]int // the same, reversed, open
	}{
		"the same":              {"seconds", "1.0", "2.0", [2]*store.Outcome{feasible(1, 5), feasible(1, 6)}, [3]int{1, 0, 0}},
		"reversed":              {"seconds", "9.0", "2.0", [2]*store.Outcome{feasible(1, 5), feasible(1, 6)}, [3]int{0, 1, 0}},
		"close in print":        {"seconds", "1.0", "1.9", [2]*store.Outcome{feasible(1, 5), feasible(1, 6)}, [3]int{}},
		"apart by rounding":     {"seconds", "0.1", "0.2", [2]*store.Outcome{feasible(1, 5), feasible(1, 6)}, [3]int{}},
		"the slower at a limit": {"seconds", "1.0", "2.0", [2]*store.Outcome{feasible(1, 5), timeout(10)}, [3]int{1, 0, 0}},
		"both at a limit":       {"seconds", "1.0", "2.0", [2]*store.Outcome{timeout(10), timeout(10.1)}, [3]int{0, 0, 1}},
		"not run":               {"seconds", "1.0", "2.0", [2]*store.Outcome{feasible(1, 5), nil}, [3]int{0, 0, 1}},
		"solved":                {"solved", "0.0", "1.0", [2]*store.Outcome{timeout(10), {Status: store.Optimal}}, [3]int{1, 0, 0}},
		"neither solved":        {"solved", "0.0", "1.0", [2]*store.Outcome{timeout(10), timeout(10)}, [3]int{0, 0, 1}},
		"not of the machine":    {"objective", "10", "90", [2]*store.Outcome{feasible(90, 5), feasible(10, 6)}, [3]int{}},
	} {
		// The second table repeats the first, and adds the time of a step, which is no rival of a whole pipeline's.
		db, _ := stored(t, `
instances: [{generator: hubs, with: {n: 1}}]
pipelines: {a: greedy, b: mc21}
tables:
  - columns:
      - &a {pipeline: a, metric: `+c.metric+`, published: `+c.a+`}
      - &b {pipeline: b, metric: `+c.metric+`, published: `+c.b+`}
  - columns: [*a, *b, {pipeline: b, step: mc21, metric: seconds, published: 500.0}]`,
			func(_ int, r plan.Run) *store.Outcome { return c.here[r.Case] })
		got := testkit.Must(reports.Load(db)).Tally("s")
		if [3]int{got.OrderSame, got.OrderReversed, got.OrderOpen} != c.want {
			t.Errorf("%s: %+v, want %v", name, got, c.want)
		}
		if listed := strings.Contains(pageOf(t, db, "s.html"), "2.0 to 9.0 in the paper, and 6 to 5 here"); listed != (name == "reversed") {
			t.Errorf("%s: the page lists a reversal: %t", name, listed)
		}
	}
}

// The maxima of the three pairs of samples are 52, 54 and 56. Their mean is 54, and three standard errors are 6.9.
func TestAMaximumOverMoreSamplesIsRepeated(t *testing.T) {
	for published, want := range map[string]string{"47": "matches", "46": "differs"} {
		db, _ := stored(t, `
instances: [{generator: gnp, with: {n: 4, degree: 2}, samples: 2}]
pipelines: {a: greedy}
profiles: {quick: {samples: 6}}
tables: [{columns: [{metric: objective, stat: max, published: `+published+`}, {metric: objective, stat: max, label: ours}]}]`,
			func(_ int, r plan.Run) *store.Outcome { return feasible(float64(50+r.Sample), 1) })
		if cells := cellsOf(db); cells[0].Verdict != want || *cells[0].Measured != 54 || *cells[1].Measured != 56 {
			t.Errorf("against %s: %s with %v, beside %v", published, cells[0].Verdict, *cells[0].Measured, *cells[1].Measured)
		}
	}
}

func TestTheIndexSaysWhatIsNeeded(t *testing.T) {
	db, _ := stored(t, `
instances: [{generator: hubs, with: {n: [1, 2, 3]}}, &data {dataset: "suitesparse:HB/absent"}]
pipelines: {a: greedy}
costs: {full: 90m, data: 300MB}
profiles: {quick: {instances: [{generator: hubs, with: {n: 1}}, *data]}}
tables: [{rows: [instance], columns: [{metric: quality, published: [0.50, 0.50, 0.50, 0.50]}]}]`,
		func(int, plan.Run) *store.Outcome { return feasible(50, 1) })
	if forProfile, forData := testkit.Must(reports.Load(db)).Waiting("s"); forProfile != 2 || forData != 1 {
		t.Errorf("%d values wait for a profile, and %d for data", forProfile, forData)
	}
	text := strings.Join(strings.Fields(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(pageOf(t, db, "index.html"), " ")), " ")
	for _, want := range []string{
		"1 of the 1 published values", "2 need a longer profile", "90 min matchbench run s.yaml --profile full",
		"300 MB matchbench run s.yaml --fetch=600MB",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in: %s", want, text)
		}
	}
}

func TestATileOfTimesSaysWhatIsNeeded(t *testing.T) {
	for instances, want := range map[string]string{
		`[{dataset: "suitesparse:HB/absent"}]`:                                 "times: need data",
		"[{generator: hubs, with: {n: 2}}]\nprofiles: {quick: {with: {n: 1}}}": "times: need a longer profile",
	} {
		db, _ := stored(t, `
instances: `+instances+`
pipelines: {a: greedy, b: mc21}
tables: [{columns: [{pipeline: a, metric: seconds, published: 1.0}, {pipeline: b, metric: seconds, published: 9.0}]}]`,
			func(int, plan.Run) *store.Outcome { return feasible(50, 1) })
		if !strings.Contains(pageOf(t, db, "index.html"), want) {
			t.Errorf("the index lacks %q", want)
		}
	}
}

func TestPanelsAndFolding(t *testing.T) {
	db, _ := stored(t, `
instances: [{generator: gnp, with: {n: {from: 11, to: 19}, degree: [2, 3]}}]
pipelines: {a: greedy}
tables:
  - {rows: [degree, n], columns: [{metric: objective, published: [`+strings.Repeat("50, ", 17)+`50]}], chart: {panels: degree}}
  - {rows: [degree, n], columns: [{metric: objective}], chart: line}`,
		func(n int, _ plan.Run) *store.Outcome { return feasible(float64(n+1), 1) })
	published, own, _ := strings.Cut(pageOf(t, db, "s.html"), `id="table-2"`)
	if strings.Contains(published, "The numbers") || !strings.Contains(own, "The numbers, 18 rows") {
		t.Error("just the table without published values must be folded")
	}
	for _, want := range []string{"<figcaption>degree = 2<", "<figcaption>degree = 3<"} {
		if strings.Count(published, want) != 1 {
			t.Errorf("no single %s", want)
		}
	}
	if got := strings.Count(published, "[19,20]"); got != 2 {
		t.Errorf("%d panels have the point at n = 19", got)
	}
}
