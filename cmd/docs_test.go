package cmd

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/builtin"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

var update = flag.Bool("update", false, "write docs/reference.md anew")

func documents() []string { return append(testkit.Must(filepath.Glob("../docs/*.md")), "../README.md") }

func blocks(path, language string) (found []string) {
	fenced := regexp.MustCompile("(?s)```" + language + "\n(.*?)```")
	for _, match := range fenced.FindAllStringSubmatch(string(testkit.Must(os.ReadFile(path))), -1) {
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

func TestTheDocsLinkOnlyWhatExists(t *testing.T) {
	for _, path := range documents() {
		text := fencedBlock.ReplaceAllString(string(testkit.Must(os.ReadFile(path))), "")
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([\w-]+))?\)`).FindAllStringSubmatch(text, -1) {
			target := filepath.Join(filepath.Dir(path), cmp.Or(link[1], filepath.Base(path)))
			_, err := os.Stat(target)
			if err != nil {
				t.Errorf("%s: %v", path, err)
			} else if link[2] != "" && !slices.Contains(anchors(target), link[2]) {
				t.Errorf("%s: %s has no heading #%s", path, target, link[2])
			}
		}
	}
}

// anchors returns the names by which a link can reach the headings of a page.
func anchors(path string) (names []string) {
	punctuation := regexp.MustCompile(`[^\pL\d -]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(string(testkit.Must(os.ReadFile(path))), -1) {
		names = append(names, strings.ReplaceAll(strings.ToLower(punctuation.ReplaceAllString(heading[1], "")), " ", "-"))
	}
	return names
}

func TestEveryKeyOfASuiteHasAnExample(t *testing.T) {
	var schema struct {
		Defs map[string]struct{ Properties map[string]any } `json:"$defs"`
	}
	testkit.Must(0, json.Unmarshal([]byte(page("docs/suite.schema.json")), &schema))
	var manual string
	for _, name := range []string{"suites", "tables", "figures", "plugins", "formats"} {
		manual += page("docs/" + name + ".md")
	}
	if len(schema.Defs["suite"].Properties) == 0 {
		t.Fatal("the schema has no keys")
	}
	for kind, definition := range schema.Defs {
		for key := range definition.Properties {
			if !regexp.MustCompile("(?m)(^ *|[`{]|[,-] )" + key + ":[ \n]").MatchString(manual) {
				t.Errorf("the key %s of a %s has no example", key, kind)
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
			if !slices.ContainsFunc(
				testkit.Must(filepath.Glob("../"+command[1]+"/*_test.go")),
				func(file string) bool { return hasTest(testkit.Must(os.ReadFile(file))) },
			) {
				t.Errorf("%s: %s runs no test", path, command[0])
			}
		}
	}
}

func TestTheReferenceIsThatOfThePlugins(t *testing.T) {
	const path = "../docs/reference.md"
	cell := strings.NewReplacer("|", `\|`, "<", "&lt;", "*", `\*`).Replace
	var page strings.Builder
	page.WriteString("# Reference\n\n" +
		"The steps and generators of each problem come first, and then the [metrics](#metrics) and the [flags](#flags).\n" +
		"A parameter is shown with its default, or with its choices, of which the first is the default.\n" +
		"`go test ./cmd -run Reference -update` writes this page from the program.\n")
	table := func(title string, specs []harness.Spec) {
		fmt.Fprintf(&page, "\n| %s | What it does | Parameters |\n|---|---|---|\n", title)
		for _, spec := range specs {
			var params []string
			for _, p := range spec.Params {
				params = append(params, fmt.Sprintf("`%s`: %s", strings.ReplaceAll(describeParam(p), "|", `\|`), cell(p.Doc)))
			}
			fmt.Fprintf(
				&page,
				"| `%s` | %s | %s |\n",
				spec.Name,
				cell(strings.TrimSuffix(spec.Doc+" ("+spec.Cite+")", " ()")),
				strings.Join(params, "<br>"),
			)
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
		first := problems[slices.IndexFunc(problems, func(other *harness.Catalog) bool { return problem.SharesGenerators(other) })]
		if first != problem {
			fmt.Fprintf(&page, "\nThe generators are those of [%s](#%[1]s).\n", first.Name)
		} else {
			table("Generator", generators)
		}
	}
	writeMetrics(&page, problems)
	writeFlags(&page)
	if *update {
		testkit.Must(0, os.WriteFile(path, []byte(page.String()), 0o666))
	}
	if string(testkit.Must(os.ReadFile(path))) != page.String() {
		t.Error("docs/reference.md is out of date: go test ./cmd -run Reference -update")
	}
}

func writeMetrics(page *strings.Builder, problems []*harness.Catalog) {
	page.WriteString("\n## Metrics\n\nA table can use these for any problem. " +
		"`matchbench list PROBLEM` also has the metrics of single steps.\n")
	page.WriteString("\n| Metric | Meaning |\n|---|---|\n")
	for _, metric := range slices.Concat(harness.RunMetrics(), harness.InstanceMetrics(), harness.ConvergenceMetrics()) {
		fmt.Fprintf(page, "| `%s` | %s |\n", metric.Name, metric.Doc)
	}
	page.WriteString("\n| Problem | Its own metric | Meaning |\n|---|---|---|\n")
	for _, problem := range problems {
		for _, metric := range problem.Metrics {
			fmt.Fprintf(page, "| `%s` | `%s` | %s |\n", problem.Name, metric.Name, strings.ReplaceAll(metric.Doc, "|", `\|`))
		}
	}
}

func writeFlags(page *strings.Builder) {
	page.WriteString("\n## Flags\n\n[Commands](commands.md) says what each command does.\n")
	for _, c := range rootCommand(testkit.Must(builtin.Registry())).Commands() {
		if c.Hidden {
			continue
		}
		threads := c.Flags().Lookup("threads")
		if threads != nil {
			threads.DefValue = "every core" // The number would depend on the machine.
		}
		fmt.Fprintf(page, "\n```text\n%s\n%s```\n", c.UseLine(), c.Flags().FlagUsagesWrapped(120))
	}
}
