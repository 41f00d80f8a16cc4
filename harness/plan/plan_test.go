package plan_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/testkit"
)

var registry = testkit.Must(harness.NewRegistry(append(bipartite.Steps(), generators.Plugins()...)...))

const valid = `version: 1
problem: bipartite
instances:
  - generator: gnp
    with: {n: [10, 20], degree: 2}
    samples: 2
pipelines:
  KS: [karp-sipser: {rules: [1, 2]}]
  exact: [greedy, auto]
repeat: 3
limits: {time: 5m, memory: 1GiB}
profiles:
  quick: {with: {n: [5, 10]}, repeat: 1}
tables:
  - id: t
    rows: [n]
    columns:
      - {id: q, pipeline: KS, where: {rules: 1}, metric: quality, stat: mean, published: [1.00, ~]}
      - {id: s, pipeline: exact, step: auto, metric: seconds}
      - {id: d, value: q / s}
    chart: {type: line, columns: [q]}
claims:
  - {text: It grows., holds: "slope(n, s) > 0"}
`

func newPlan(text, profile, dir string) (*plan.Plan, error) {
	s, err := suite.Parse([]byte(text), "s.yaml", "s")
	if err != nil {
		return nil, err
	}
	p := testkit.Must(suite.ParseProfile([]byte("version: 1\nbase: "+profile), "p.yaml", profile))
	return plan.New(s, plan.Options{Registry: registry, Profile: p, Dir: dir, Data: dir, Build: "b"})
}

func changed(t *testing.T, pairs ...string) string {
	t.Helper()
	text := valid
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("the suite has no %q", pair[0])
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	return text
}

func TestMistakesAreRefusedWithTheirPlace(t *testing.T) {
	const source = "generator: gnp\n    with: {n: [10, 20], degree: 2}\n    samples: 2"
	for _, c := range []struct {
		old, new string
		line     int
		want     string
	}{
		{"version: 1", "version: 2\nnovel: 1", 1, "newer than this matchbench"},
		{"version: 1\n", "", 1, "needs a value for version"},
		{"repeat: 3", "repaet: 3", 10, `did you mean "repeat"`},
		{"repeat: 3", "repeat: 0", 10, "at least 1"},
		{"repeat: 3", "repeat: many", 10, "whole number"},
		{"repeat: 3", "repeat: [3]", 10, "a single value, not a list"},
		{"repeat: 3", "repeat: 3\nrepeat: 4", 11, "given twice, first on line 10"},
		{"repeat: 3", "---\nrepeat: 3", 10, "second document"},
		{"repeat: 3", "title: a: b", 10, "quote a text"},
		{"repeat: 3", "title: \xe9", 10, "not UTF-8"},
		{"repeat: 3", "name: ../up", 10, "a name is made of"},
		{"repeat: 3", "title: &a [*a]", 10, "inside its own anchor"},
		{"    samples: 2", "\tsamples: 2", 6, "not tabs"},
		{"bipartite", "bipartit", 2, `did you mean "bipartite"`},
		{"gnp", "gnpp", 4, `did you mean "gnp"`},
		{"degree: 2", "degre: 2", 5, `did you mean "degree"`},
		{"degree: 2", "degree: two", 5, "must be a number"},
		{"degree: 2", `degree: "2"`, 5, "remove the quotes"},
		{"degree: 2", "degree: []", 5, "yields no runs"},
		{"degree: 2", "degree: 15", 4, "more than the 10 possible"},
		{"degree: 2", "degree: 6", 4, "more than the 5 possible"}, // only under quick
		{"[10, 20]", "[10, 1e1]", 5, "the value 10 twice"},
		{"[10, 20]", "[10, 2.5]", 5, "whole number"},
		{"samples: 2", "samples: 2\n    file: a.mtx", 4, "exactly one of generator, file, dataset"},
		{"samples: 2", "samples: 2\n    labels: {n: 1}", 7, "has the name of a parameter"},
		{"samples: 2", "samples: 2\n  - {generator: gnp, with: {n: 10, degree: 2}}", 7, "listed twice"},
		{source, source + "\n  - file: nothing/*.mtx", 7, "no file matches"},
		{source, source + "\n  - {file: a.mtx, samples: 2}", 7, "all the same"},
		{source, source + "\n  - dataset: suitsparse:HB/a", 7, `did you mean "suitesparse"`},
		{source, source + "\n  - dataset: suitesparse:../a", 7, "not of the form"},
		{"karp-sipser", "karp-sisper", 8, `did you mean "karp-sipser"`},
		{"rules: [1, 2]", "merge: hash", 8, `did you mean "hashed"`},
		{"rules: [1, 2]", "rules: 3", 8, "at most 2"},
		{"[greedy, auto]", "[]", 9, "exact is empty"},
		{"[greedy, auto]", "[{greedy: {}, auto: {}}]", 9, "a step is a name"},
		{"[greedy, auto]", "[greedy, karp-sipser-kernel]", 9, "would discard"},
		{"5m", "300", 11, "with a unit"},
		{"1GiB", "1024", 11, "with a unit"},
		{"quick:", "quik:", 13, `did you mean "quick"`},
		{"n: [5, 10]", "m: 5", 13, `unknown parameter "m"`},
		{"n: [5, 10]", "n: five", 13, "whole number"},
		{"rows: [n]", "rows: [n, nn]", 16, `did you mean "n"`},
		{"pipeline: KS,", "pipeline: ks,", 18, `did you mean "KS"`},
		{"where: {rules: 1}, ", "", 18, "would mix the runs of KS (rules=1) and KS (rules=2)"},
		{"where: {rules: 1}", "where: {rules: 7}", 18, `unknown value of rules "7"`},
		{"metric: quality", "metric: qualty", 18, `did you mean "quality"`},
		{"metric: quality", "metric: phases", 18, `unknown metric "phases"`},
		{"metric: quality", "metric: quality +", 18, "column"},
		{"stat: mean", "stat: average", 18, `unknown stat "average"`},
		{"[1.00, ~]", "[1.00]", 18, "1 published values for 2 rows"},
		{"[1.00, ~]", "[1.00, high]", 18, "a published value is a number"},
		{"step: auto", "step: ranking", 19, "step of this pipeline"},
		{"id: s,", "id: q,", 19, "differs from the other ids"},
		{"q / s", "q / z", 20, `unknown earlier column "z"`},
		{"columns: [q]", "columns: [qq]", 21, `did you mean "q"`},
		{"slope(n, s)", "slope(n, ss)", 23, `did you mean "s"`},
		{"slope(n, s) > 0", "len(s) + 1", 23, "bool"},
		{"slope(n, s) > 0", "slop(n, s) > 0", 23, "slop"},
	} {
		_, err := newPlan(changed(t, c.old, c.new), "full", t.TempDir())
		testkit.WantError(t, err, fmt.Sprintf("s.yaml:%d: ", c.line), c.want)
	}
}

func TestSizesPastTheLimitsAreRefusedBeforeTheyAreMade(t *testing.T) {
	_, err := newPlan(changed(t, "samples: 2", "samples: 1e7"), "full", "")
	testkit.WantError(t, err, "180000000 runs")
	var values []string
	for i := range 1000 {
		values = append(values, fmt.Sprint(i+10))
	}
	list := "[" + strings.Join(values, ", ") + "]"
	_, err = newPlan(changed(t, "n: [10, 20]", "n: "+list+", cols: "+list), "full", "")
	testkit.WantError(t, err, "s.yaml:5", "combinations")
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x]\n"
	for i := range 20 {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 8))
	}
	_, err = newPlan(bomb, "full", "")
	testkit.WantError(t, err, "aliases written out")
}

// identities maps each run, by what it is, to its seeds and its key.
func identities(p *plan.Plan) map[string]string {
	all := map[string]string{}
	for batch := range p.Batches() {
		for _, r := range batch.Runs {
			all[fmt.Sprint(batch.Instance.Generator, r.Sample, r.Pipeline, r.Repeat)] = fmt.Sprint(batch.Instance.Seed, r.Seed, r.Key)
		}
	}
	return all
}

func TestIdentitiesDependOnWhatIsRunAlone(t *testing.T) {
	base := identities(testkit.Must(newPlan(valid, "full", "")))
	if distinct := slices.Compact(slices.Sorted(maps.Values(base))); len(distinct) != 4*(3*3+1) {
		t.Fatalf("%d distinct runs, want 36 and 4 references", len(distinct))
	}
	rewritten := changed(
		t,
		"{n: [10, 20], degree: 2}",
		"{degree: 2.0, n: [2e1, 10]}",
		"{rules: [1, 2]}",
		"{<<: {merge: hashed}, rules: [2, 1]}",
		"pipelines:\n",
		"pipelines:\n  other name: [greedy, auto]\n",
		"5m",
		"300 s",
	)
	if !maps.Equal(base, identities(testkit.Must(newPlan(rewritten, "full", "")))) {
		t.Error("order, spelling or names changed an identity")
	}
	for what, identity := range identities(testkit.Must(newPlan(valid, "quick", ""))) {
		if strings.Contains(what, "n: 10") && base[what] != identity {
			t.Errorf("%s is another run under quick", what)
		}
	}
	for _, change := range [][2]string{
		{"repeat: 3", "repeat: 3\nseed: 2"}, {"repeat: 3", "repeat: 3\nthreads: 2"}, {"5m", "6m"}, {"1GiB", "2GiB"},
	} {
		for what, identity := range identities(testkit.Must(newPlan(changed(t, change[0], change[1]), "full", ""))) {
			if base[what] == identity {
				t.Fatalf("%q leaves %s the same run", change[1], what)
			}
		}
	}
}

func TestAProfileKeepsTheRowsOfThePaper(t *testing.T) {
	p := testkit.Must(newPlan(valid, "quick", ""))
	var got []string
	for _, row := range plan.Rows(p.Suite.Tables[0], p.Cases) {
		c := p.Cases[row.Cases[0][0]]
		got = append(got, fmt.Sprint(row.Keys, row.Published, c.Planned.Runs(), c.Written.Runs(), c.Absent != ""))
	}
	if want := []string{"[10] 0 2 6 false", "[20] 1 0 6 true", "[5] -1 2 0 false"}; !slices.Equal(got, want) {
		t.Errorf("rows %q, want %q", got, want)
	}
}

func TestFilesAndDatasets(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "odd [name]")
	for _, name := range []string{
		"g/a.mtx", "g/b[1].mtx", "g/.hidden.mtx", "suitesparse/HB/x.mtx.gz", "suitesparse/HB/y/y.mtx", "suitesparse/HB/y/y_b.mtx",
	} {
		testkit.Must(0, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		testkit.Must(0, os.WriteFile(filepath.Join(dir, name), []byte(filepath.Ext(name)), 0o666))
	}
	p := testkit.Must(newPlan(`{version: 1, problem: bipartite, pipelines: {a: auto},
		instances: [{file: ["g/b[1].mtx", g/*.mtx]}, {dataset: ["suitesparse:*/*", "suitesparse:HB/z"]}]}`, "full", dir))
	var names []string
	keys := map[string]bool{}
	for batch := range p.Batches() {
		names, keys[batch.Instance.Key()] = append(names, batch.Name), true
	}
	if want := []string{"g/b[1].mtx", "g/a.mtx", "suitesparse:HB/x", "suitesparse:HB/y"}; !slices.Equal(names, want) || len(keys) != 2 {
		t.Errorf("instances %q with %d contents, want %q with 2", names, len(keys), want)
	}
	if missing := p.Missing(); len(missing) != 1 || !strings.Contains(missing[0], "suitesparse/HB/z.mtx") {
		t.Errorf("missing: %q", missing)
	}
}

func FuzzSuite(f *testing.F) {
	f.Add(
		"{version: 1, problem: bipartite, instances: [{dataset: 'suitesparse:*/*', fetch: rows > 1}], " +
			"pipelines: {p: [c: {k: [1, 2]}]}, commands: {c: {run: [x, {k}], parameters: {k: 1}}}}",
	)
	f.Add(valid)
	f.Add("version: 1\ntables: [{columns: [{value: 1}, {}], chart: [a, {}]}]\nclaims: [{}]\nprofiles: {quick: ~}")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "file") && !strings.Contains(text, "profiles") || strings.Contains(text, " file") {
			return // It could name any file of this machine.
		}
		if _, err := newPlan(text, "quick", "nowhere"); err != nil && !strings.HasPrefix(err.Error(), "s.yaml:") {
			t.Fatalf("an error without a place: %v", err)
		}
	})
}

func TestAnEntryChoosesItsPipelines(t *testing.T) {
	text := changed(t, "quick: {with: {n: [5, 10]}, repeat: 1}", `quick: {repeat: 1, jobs: 2, instances: [
    {generator: gnp, with: {n: 10, degree: 2}}, {generator: gnp, with: {n: 20, degree: 2}, pipelines: exact}]}`)
	p := testkit.Must(newPlan(text, "quick", t.TempDir()))
	var got []string
	for batch := range p.Batches() {
		for _, r := range batch.Runs {
			if r.Case != plan.Reference {
				got = append(got, p.Cases[r.Case].Params["n"].String()+" "+p.Cases[r.Case].Pipeline)
			}
		}
	}
	if _, runs := p.Size(); runs != 4 || p.Jobs() != 2 || !slices.Equal(got, []string{"10 KS", "10 KS", "10 exact", "20 exact"}) {
		t.Errorf("%d runs with %d jobs: %q", runs, p.Jobs(), got)
	}
	if left := p.Cases[3]; left.Written.Samples != 2 || !strings.Contains(left.Absent, "--profile full") {
		t.Errorf("the case that is left out is %+v", left)
	}
	_, err := newPlan(strings.Replace(text, "pipelines: exact", "pipelines: exakt", 1), "full", t.TempDir())
	testkit.WantError(t, err, `did you mean "exact"`)
}
