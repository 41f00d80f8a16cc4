package cmd

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/builtin"
	"github.com/matchbench/matchbench/internal/testkit"
)

var update = flag.Bool("update", false, "write docs/reference.md anew")

func documents() []string { return append(testkit.Must(filepath.Glob("../docs/*.md")), "../README.md") }

func blocks(path, language string) (found []string) {
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(string(testkit.Must(os.ReadFile(path))), -1) {
		found = append(found, match[1])
	}
	return found
}

// The README, the tutorial and the recipes have tests of their own, which also compare the output.
func TestTheCommandsOfTheDocsRun(t *testing.T) {
	testkit.Require(t, mip.Available(nil))
	ours := regexp.MustCompile(`(?m)^(?:\./run\.sh|matchbench) +([^# ].*)$`)
	for _, path := range documents() {
		if slices.Contains([]string{"README.md", "tutorial.md", "recipes.md"}, filepath.Base(path)) {
			continue
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			b := newBench(t)
			b.write("mine.yaml", blocks("../README.md", "yaml")[0])
			b.write("matrix.mtx", identityMatrix)
			b.write("g.graph", "2 1\n2\n1\n")
			for _, line := range ours.FindAllStringSubmatch(strings.Join(blocks(path, "sh"), ""), -1) {
				if !strings.HasPrefix(line[1], "test") {
					b.run("sh", "-c", "matchbench "+line[1])
				}
			}
			for _, text := range blocks(path, "yaml") {
				if b.write("block.yaml", text); strings.Contains(text, "problem:") {
					b.run("matchbench", "check", "block.yaml")
				}
			}
		})
	}
}

func TestTheDocsNameEveryFlagAndLinkOnlyWhatExists(t *testing.T) {
	var all string
	for _, path := range documents() {
		text := string(testkit.Must(os.ReadFile(path)))
		all += text
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)[#)]`).FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), link[1])); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
	for _, c := range rootCommand(testkit.Must(builtin.Registry())).Commands() {
		for _, name := range regexp.MustCompile(`(?m)^ +(?:-\w, )?(--[a-z-]+)`).FindAllStringSubmatch(c.Flags().FlagUsages(), -1) {
			if !strings.Contains(all, name[1]) {
				t.Errorf("no page has %s %s", c.Name(), name[1])
			}
		}
	}
}

func TestThePagesAndTestsThatTheDocsNameExist(t *testing.T) {
	for _, path := range documents() {
		text := string(testkit.Must(os.ReadFile(path)))
		for _, name := range regexp.MustCompile(`\b(?:panagiotas|ahat|celebi|morozov)/[\w.-]*\w`).FindAllString(text, -1) {
			if _, err := chooseBundled([]string{name}); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
		for _, command := range regexp.MustCompile(`go test (\./[\w/]+) -run (\w+)`).FindAllStringSubmatch(text, -1) {
			hasTest := regexp.MustCompile(`func Test\w*` + command[2]).Match
			if !slices.ContainsFunc(testkit.Must(filepath.Glob("../"+command[1]+"/*_test.go")), func(file string) bool { return hasTest(testkit.Must(os.ReadFile(file))) }) {
				t.Errorf("%s: %s runs no test", path, command[0])
			}
		}
	}
}

func TestTheReferenceIsThatOfThePlugins(t *testing.T) {
	const path = "../docs/reference.md"
	cell := strings.NewReplacer("|", `\|`, "<", "&lt;", "*", `\*`).Replace
	var page strings.Builder
	page.WriteString("# Steps and generators\n\nWritten from the plugins by `go test ./cmd -run Reference -update`. `matchbench list` also has the metrics.\n")
	table := func(title string, specs []harness.Spec) {
		fmt.Fprintf(&page, "\n| %s | | Parameters |\n|---|---|---|\n", title)
		for _, spec := range specs {
			var params []string
			for _, p := range spec.Params {
				params = append(params, fmt.Sprintf("`%s`: %s", strings.ReplaceAll(describeParam(p), "|", `\|`), cell(p.Doc)))
			}
			fmt.Fprintf(&page, "| `%s` | %s | %s |\n", spec.Name, cell(strings.TrimSuffix(spec.Doc+" ("+spec.Cite+")", " ()")), strings.Join(params, "<br>"))
		}
	}
	problems := testkit.Must(builtin.Registry()).Problems()
	for _, problem := range problems {
		fmt.Fprintf(&page, "\n## %s\n\n%s\n", problem.Name, problem.Doc)
		var steps, generators []harness.Spec
		for _, step := range problem.Steps {
			steps = append(steps, step.Spec)
		}
		for _, g := range problem.Generators {
			generators = append(generators, g.Spec)
		}
		table("Step", steps)
		if first := problems[slices.IndexFunc(problems, func(other *harness.Catalog) bool { return problem.SharesGenerators(other) })]; first != problem {
			fmt.Fprintf(&page, "\nThe generators are those of [%s](#%[1]s).\n", first.Name)
		} else {
			table("Generator", generators)
		}
	}
	if *update {
		testkit.Must(0, os.WriteFile(path, []byte(page.String()), 0o666))
	}
	if string(testkit.Must(os.ReadFile(path))) != page.String() {
		t.Error("docs/reference.md is out of date: go test ./cmd -run Reference -update")
	}
}
