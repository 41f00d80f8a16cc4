package cmd

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"
	"gonum.org/v1/gonum/floats/scalar"

	"github.com/matchbench/matchbench/internal/testkit"
)

// A release is a bench beside the sources of a released version. .ci/release unpacks and builds those.
type release struct {
	*bench
	source, program string
}

func newRelease(t *testing.T) release {
	source := os.Getenv("MATCHBENCH_RELEASE")
	if source == "" {
		t.Skip("MATCHBENCH_RELEASE does not name the sources of a release")
	}
	t.Parallel()
	r := release{newBench(t), source, filepath.Join(source, "bin", "matchbench")}
	r.write("short.yaml", "{version: 1, base: quick, samples: 1, repeat: 1, limits: {time: 200ms}}")
	return r
}

func TestTheReleasesCommandsAndFlagsExist(t *testing.T) {
	r := newRelease(t)
	flag := regexp.MustCompile(`(?m)^ +((?:-\w, )?--[a-z-]+)`)
	_, listing, _ := strings.Cut(r.run(r.program, "--help"), "Commands:")
	commands := regexp.MustCompile(`(?m)^  ([a-z]+)  `).FindAllStringSubmatch(listing, -1)
	if len(commands) < 10 {
		t.Fatalf("the release has the commands %q", commands)
	}
	for _, command := range commands {
		help := r.run("matchbench", command[1], "--help")
		for _, name := range flag.FindAllStringSubmatch(r.run(r.program, command[1], "--help"), -1) {
			if !strings.Contains(help, name[1]+" ") {
				t.Errorf("%s has lost %s", command[1], name[1])
			}
		}
	}
}

func TestTheReleasesPluginsPassTheirTests(t *testing.T) {
	r := newRelease(t)
	r.run(r.program, "init", "--source", testkit.Must(filepath.Abs("..")))
	testkit.Must(0, os.CopyFS(r.path("problem"), os.DirFS(filepath.Join(r.source, "examples", "problem"))))
	r.run("go", "test", "./...")
	r.run("go", "run", ".", "run", "suite.yaml", "python.yaml", "--profile", "short.yaml")
}

func TestTheReleasesSuitesRun(t *testing.T) {
	r := newRelease(t)
	suites := testkit.Must(filepath.Glob(filepath.Join(r.source, "suites", "*", "*.yaml")))
	r.run("matchbench", append([]string{"check"}, suites...)...)
	needsOtherSolvers := func(path string) bool { return filepath.Base(filepath.Dir(path)) == "peers" }
	suites = slices.DeleteFunc(suites, needsOtherSolvers)
	for _, path := range suites {
		r.run("matchbench", "run", path, "--profile", "short.yaml", "--data", ".", "--shard", "1/3", "--db", "suites.db")
	}
	r.run("matchbench", "report", "--db", "suites.db")
	if len(r.runs("suites.db")) < len(suites) {
		t.Errorf("%d suites have only %d runs", len(suites), len(r.runs("suites.db")))
	}
}

// everyOutcome has runs of each status, with a bound, metrics, a warning, an error and a drawing among them.
const everyOutcome = `version: 1
problem: bipartite
instances: [{generator: gnp, with: {n: [8, 20], degree: 3}, draw: true}, {file: identity.mtx}]
commands:
  crash: {run: [sh, -c, "echo 'ça <va> pas' >&2; exit 3"]}
  wrong: {run: [echo, not a matching]}
  slow: {run: [sleep, "10"]}
  bounded: {run: [printf, '# bound: 20\n# rounds: 4\n'], metrics: [rounds]}
pipelines: {auto: auto, KS: karp-sipser, crash: crash, wrong: wrong, slow: slow, bounded: bounded}
`

// writeStore has the release run suites of every problem, and one of them in two versions.
func (r release) writeStore(db string) {
	suites := []string{"ahat/table-5.1", "celebi/table-3.1", "morozov/exactness"}
	for _, name := range []string{"table-4.2", "table-5.1", "table-5.3", "lemma-6.1"} {
		suites = append(suites, "panagiotas/"+name)
	}
	r.run(r.program, append([]string{"reproduce", "--profile", "short.yaml", "--data", ".", "--db", db}, suites...)...)
	r.write("identity.mtx", identityMatrix)
	for _, seed := range []string{"seed: 1", "seed: 2"} {
		r.write("outcomes.yaml", everyOutcome+seed)
		c := r.command(r.program, "run", "outcomes.yaml", "--profile", "short.yaml", "--db", db)
		out, _ := c.CombinedOutput()
		if c.ProcessState.ExitCode() != 1 {
			r.Fatalf("the release ends with %v: %s", c.ProcessState, out)
		}
	}
}

func TestTheReleasesStoreOpensWhole(t *testing.T) {
	r := newRelease(t)
	r.writeStore("old.db")
	written := testkit.Must(os.ReadFile(r.path("old.db")))
	r.write("migrated.db", string(written))
	r.run("matchbench", "merge", "old.db", "--db", "migrated.db")
	r.run("matchbench", "merge", "old.db", "--db", "merged.db")

	exported := r.run(r.program, "export", "runs", "--all", "--db", "old.db")
	for _, db := range []string{"old.db", "migrated.db", "merged.db"} {
		wantAllFields(t, db, exported, r.run("matchbench", "export", "runs", "--all", "--db", db))
		r.run("matchbench", "report", "--db", db)
	}
	for _, name := range []string{"invocations", "experiments", "cases", "slots", "runs", "all_results", "results", "step_results"} {
		wantAllFields(t, name, rowsOf(r.path("old.db"), name), rowsOf(r.path("migrated.db"), name))
	}
	if !slices.Equal(written, testkit.Must(os.ReadFile(r.path("old.db")))) {
		t.Error("reading has changed the store")
	}
	r.wantSameInOldSQLite("migrated.db")

	args := []string{"run", "outcomes.yaml", "--profile", "short.yaml", "--db", "migrated.db", "--pipeline", "KS", "--dry-run"}
	if got := r.run("matchbench", args...); !strings.Contains(got, "KS: 3 runs, since the store has them from an older matchbench") {
		t.Errorf("a dry run says: %s", got)
	}
	if got := r.run("matchbench", append(args, "--keep-old")...); got != "outcomes: 0 to run, 3 already stored\n" {
		t.Errorf("with --keep-old, a dry run says: %s", got)
	}
}

// rowsOf returns a table or view as a JSON array of objects.
func rowsOf(path, name string) string {
	db := sqlx.MustOpen("sqlite", "file:"+path+"?mode=ro")
	defer db.Close()
	var columns, objects []string
	testkit.Must(0, db.Select(&columns, `SELECT printf('''%s'', "%s"', name, name) FROM pragma_table_info(?)`, name))
	testkit.Must(0, db.Select(&objects, fmt.Sprintf(`SELECT json_object(%s) FROM %s ORDER BY 1`, strings.Join(columns, ", "), name)))
	return "[" + strings.Join(objects, ",") + "]"
}

// wantAllFields compares two JSON arrays of objects. The new objects may have more fields.
func wantAllFields(t *testing.T, what, oldJSON, newJSON string) {
	t.Helper()
	var before, after []map[string]json.RawMessage
	testkit.Must(0, json.Unmarshal([]byte(oldJSON), &before))
	testkit.Must(0, json.Unmarshal([]byte(newJSON), &after))
	if len(before) != len(after) || len(before) == 0 {
		t.Fatalf("%s: %d rows have become %d", what, len(before), len(after))
	}
	for i, row := range before {
		for name, value := range row {
			if !isSameField(name, value, after[i][name]) {
				t.Fatalf("%s, row %d: %s was %s, and is %s", what, i+1, name, value, after[i][name])
			}
		}
	}
}

// isSameField allows for rounding in the quality, which is computed when it is read.
func isSameField(name string, before, after json.RawMessage) bool {
	var x, y float64
	if name == "quality" && json.Unmarshal(before, &x) == nil && json.Unmarshal(after, &y) == nil {
		return scalar.EqualWithinRel(x, y, 1e-12)
	}
	return slices.Equal(before, after)
}

// wantSameInOldSQLite reads every column of the views of results with the shell of SQLite 3.28.
func (r release) wantSameInOldSQLite(path string) {
	shell := os.Getenv("MATCHBENCH_OLD_SQLITE")
	if version := r.run(shell, "--version"); !strings.HasPrefix(version, "3.28.") {
		r.Fatalf("MATCHBENCH_OLD_SQLITE has the version %s", version)
	}
	db := sqlx.MustOpen("sqlite", "file:"+r.path(path)+"?mode=ro")
	defer db.Close()
	for _, view := range []string{"results", "all_results"} {
		r.run(shell, "-bail", path, "SELECT * FROM "+view)
		query := "SELECT printf('%s %s %.9e %.9e', run, status, optimum, quality) FROM " + view + " ORDER BY 1"
		var want []string
		testkit.Must(0, db.Select(&want, query))
		if got := r.run(shell, "-bail", path, query); got != strings.Join(want, "\n")+"\n" {
			r.Errorf("SQLite 3.28 reads %s as\n%s", view, got)
		}
	}
}
