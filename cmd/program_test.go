package cmd

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/internal/shell"
	"github.com/matchbench/matchbench/internal/testkit"
)

// A bench is a folder in which a test runs programs.
type bench struct {
	*testing.T
	dir string
	env []string
}

func newBench(t *testing.T) *bench { return &bench{T: t, dir: t.TempDir(), env: os.Environ()} }

func (b *bench) path(name string) string { return filepath.Join(b.dir, name) }

func (b *bench) write(name, content string) {
	testkit.Must(0, os.WriteFile(b.path(name), []byte(content), 0o666))
}

func (b *bench) command(name string, args ...string) *exec.Cmd {
	c := exec.Command(name, args...)
	c.Dir, c.Env = b.dir, b.env
	return c
}

// run returns the output of a program that must succeed.
func (b *bench) run(name string, args ...string) string {
	b.Helper()
	c, messages := b.command(name, args...), &bytes.Buffer{}
	c.Stderr = messages
	out, err := c.Output()
	if err != nil {
		b.Fatalf("%s %q: %v\n%s%s", name, args, err, out, messages)
	}
	return string(out)
}

// A storedRun is the part of a run that every execution of it shares, and its time.
type storedRun struct {
	Instance, Pipeline, Status string
	Repeat                     int
	Objective, Optimum         float64
	Seconds                    float64
}

func (b *bench) runs(db string) (runs []storedRun) {
	b.Helper()
	testkit.Must(0, json.Unmarshal([]byte(b.run("matchbench", "export", "runs", "--db", db)), &runs))
	return runs
}

// wantSameRuns compares two stores, times aside.
func (b *bench) wantSameRuns(db, reference string) {
	b.Helper()
	list := func(db string) string {
		var lines strings.Builder
		for _, r := range b.runs(db) {
			r.Seconds = 0
			fmt.Fprintln(&lines, r)
		}
		return lines.String()
	}
	if got, want := list(db), list(reference); got != want || want == "" {
		b.Errorf("%s has\n%s\nand %s has\n%s", db, got, reference, want)
	}
}

// The tutorial and the plugins that init writes share a test, since each build of a plugin takes seconds.
func TestTheTutorialAndThePluginsOfInit(t *testing.T) {
	b := newBench(t)
	b.require("python3", "pdflatex", "pdftotext")
	b.env = append(b.env, "GOPROXY=off")
	// The executable of the tests neither lies in the clone nor carries the source.
	source := shell.Join("--source", testkit.Must(filepath.Abs("..")))
	b.follow(strings.Replace(page("docs/tutorial.md"), "matchbench init", "matchbench init "+source, 1))
	const sentence = "At degree 3, Scarce reaches 0.902 of the maximum and Greedy 0.809"
	if got := b.textOf("paper.pdf"); !strings.Contains(got, sentence) || !strings.Contains(got, "mean degree") {
		t.Errorf("the paper lacks its sentence or its figure: %s", got)
	}
	testkit.Must(0, os.RemoveAll(b.path("results")))
	b.wantSoundModule()

	if out, err := b.command("matchbench", "init").CombinedOutput(); err == nil || !strings.Contains(string(out), "is there already") {
		t.Errorf("a second init: %v, %s", err, out)
	}
	b.run("go", "build", "-o", "mine", ".")
	b.run(b.path("mine"), "run", "suite.yaml")
	b.run("matchbench", "run", "python.yaml")
	seen := map[string]bool{}
	for _, r := range b.runs("results/matchbench.db") {
		seen[r.Pipeline] = true
		if exact := strings.HasSuffix(r.Pipeline, "PF"); r.Objective < r.Optimum/2 || exact != (r.Status == "optimal") {
			t.Errorf("%+v", r)
		}
	}
	if !seen["dart (tries=3)"] || !seen["Python (order=random)"] || !seen["Python + PF"] {
		t.Errorf("the pipelines are %v", seen)
	}
	if runtime.GOOS == "linux" { // Elsewhere a plugin has the digest of the whole executable.
		b.editThePlugin()
	}
}

// wantSoundModule checks that go.mod and go.sum suffice without the workspace, both before and after go mod tidy.
func (b *bench) wantSoundModule() {
	const resolve = "GOWORK=off go list -deps -test"
	b.run("go", "vet")
	b.run("sh", "-c", resolve)
	b.run("go", "mod", "tidy", "-e") // Without a network, it cannot load what only the tests of the dependencies import.
	b.run("sh", "-c", resolve)
}

// editThePlugin goes on from a store with all the runs of suite.yaml and python.yaml.
func (b *bench) editThePlugin() {
	edit := func(old, replacement string) {
		source := string(testkit.Must(os.ReadFile(b.path("main.go"))))
		if !strings.Contains(source, old) {
			b.Fatalf("the plugin has no %q", old)
		}
		b.write("main.go", strings.Replace(source, old, replacement, 1))
	}
	dryRun := func(program ...string) string {
		return b.run(program[0], append(program[1:], "run", "suite.yaml", "--dry-run")...)
	}

	edit("var dart =", "// A comment moves\n// all the lines below it.\nvar dart =")
	b.run("go", "build", "-o", "mine", ".")
	if got := dryRun(b.path("mine")); got != "suite: 0 to run, 45 already stored\n" {
		b.Errorf("after a new comment:\n%s", got)
	}

	edit("range min(tries.In(s.Args), len(cols))", "range min(tries.In(s.Args)+1, len(cols))")
	const want = `suite: 27 to run, 18 already stored
  dart (tries=1): 9 runs, since the code of dart has changed
  dart (tries=3): 9 runs, since the code of dart has changed
  dart + PF: 9 runs, since the code of dart has changed
  --keep-old would keep the runs of the older code
`
	if got := dryRun("go", "run", "."); got != want {
		b.Errorf("after a change of the step, and with go run:\n%s", got)
	}
	got := b.run(b.path("mine"), "run", "python.yaml", "--pipeline", "Python", "--dry-run")
	if !strings.HasPrefix(got, "python: 0 to run, 12 already stored\n") {
		b.Errorf("for the runs of a command that another matchbench has made:\n%s", got)
	}

	before := b.runs("results/matchbench.db")
	b.run("go", "run", ".", "run", "suite.yaml")
	for _, r := range b.runs("results/matchbench.db") {
		if slices.Contains(before, r) == strings.HasPrefix(r.Pipeline, "dart") {
			b.Errorf("only the runs of dart should be new: %+v", r)
		}
	}
	page := string(testkit.Must(os.ReadFile(b.path("results/report/suite.html"))))
	if !strings.Contains(page, "The times on this page come from 2 builds") {
		b.Error("the page does not say that its times come from two builds")
	}
}
