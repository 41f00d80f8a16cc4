package cmd

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/jedib0t/go-pretty/v6/text"
	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/nearest"
)

type listing struct {
	Problems   []*harness.Catalog `json:"problems"`
	Steps      []listedStep       `json:"steps"`
	Generators []listedGenerator  `json:"generators"`
	Metrics    []harness.Metric   `json:"metrics"`
	Suites     []listedSuite      `json:"suites"`
}

type listedStep struct {
	Problem string `json:"problem"`
	harness.StepSpec
}

type listedGenerator struct {
	Problem string `json:"problem"`
	harness.Spec
}

type listedSuite struct {
	Name    string   `json:"name"`
	Title   string   `json:"title"`
	Problem string   `json:"problem"`
	Tables  []string `json:"tables"`
}

func listCommand(registry *harness.Registry) *cobra.Command {
	var asJSON, all bool
	topics := append(problemNames(registry), "suites", "metrics")
	c := &cobra.Command{
		Use:   "list [PROBLEM|suites|metrics]",
		Short: "List the problems, steps, generators, metrics and bundled suites",
		Long: "List the problems with the names of their steps and generators, and the bundled suites.\n" +
			"With a problem, describe its steps and generators, with their parameters and citations.",
		Example:   "  matchbench list\n  matchbench list bipartite\n  matchbench list --json",
		Args:      withUsage(cobra.MaximumNArgs(1)),
		ValidArgs: topics,
		RunE: func(c *cobra.Command, args []string) error {
			l, err := newListing(registry)
			if err != nil {
				return err
			}
			describe := listing.names
			if len(args) > 0 && !slices.Contains(topics, args[0]) {
				return nearest.Unknown("problem", args[0], topics)
			}
			if len(args) > 0 {
				l, describe = l.about(args[0]), listing.String
			}
			if all {
				describe = listing.String
			}
			if !asJSON {
				_, err := io.WriteString(c.OutOrStdout(), describe(l))
				return err
			}
			out := json.NewEncoder(c.OutOrStdout())
			out.SetIndent("", "  ")
			return out.Encode(l)
		},
	}
	c.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	c.Flags().BoolVar(&all, "all", false, "describe every problem in full")
	return c
}

func newListing(registry *harness.Registry) (listing, error) {
	l := listing{
		Problems: registry.Problems(),
		Metrics:  slices.Concat(harness.RunMetrics(), harness.InstanceMetrics(), harness.ConvergenceMetrics()),
	}
	for _, problem := range l.Problems {
		for _, step := range problem.Steps {
			l.Steps = append(l.Steps, listedStep{problem.Name, step})
		}
		for _, generator := range problem.Generators {
			l.Generators = append(l.Generators, listedGenerator{problem.Name, generator.Spec})
		}
	}
	bundled, err := bundledSuites()
	for _, s := range bundled {
		listed := listedSuite{s.Name, s.Title, s.Problem.Text, []string{}}
		for _, t := range s.Tables {
			listed.Tables = append(listed.Tables, s.TableName(t))
		}
		l.Suites = append(l.Suites, listed)
	}
	return l, err
}

// about returns the part of the listing that is about a problem, the suites or the metrics.
func (l listing) about(topic string) listing {
	l.Problems = slices.DeleteFunc(slices.Clone(l.Problems), func(p *harness.Catalog) bool { return p.Name != topic })
	l.Steps = slices.DeleteFunc(l.Steps, func(s listedStep) bool { return s.Problem != topic })
	l.Generators = slices.DeleteFunc(l.Generators, func(g listedGenerator) bool { return g.Problem != topic })
	l.Suites = slices.DeleteFunc(l.Suites, func(s listedSuite) bool { return topic != "suites" && s.Problem != topic })
	if topic != "metrics" {
		l.Metrics = []harness.Metric{}
	}
	return l
}

// names has the listing without its descriptions.
func (l listing) names() string {
	var b strings.Builder
	list := func(title string, names []string) {
		lines := text.WrapSoft(strings.Join(names, ", "), 100)
		for line := range strings.Lines(lines) {
			fmt.Fprintf(&b, "  %-12s%s\n", title, strings.TrimSpace(line))
			title = ""
		}
	}
	for _, problem := range l.Problems {
		var steps, generators []string
		for _, step := range problem.Steps {
			steps = append(steps, step.Name)
		}
		for _, generator := range problem.Generators {
			generators = append(generators, generator.Name)
		}
		fmt.Fprintf(&b, "PROBLEM %s: %s\n", problem.Name, problem.Doc)
		list("Steps", steps)
		list("Generators", generators)
		b.WriteString("\n")
	}
	var suites []string
	for _, s := range l.Suites {
		suites = append(suites, s.Name)
	}
	b.WriteString("SUITES\n")
	list("", suites)
	b.WriteString("\nFor parameters and citations: matchbench list PROBLEM. See also list suites, and list metrics.\n")
	return b.String()
}

func (l listing) String() string {
	var b strings.Builder
	section := func(title string, rows []table.Row) {
		if len(rows) == 0 {
			return
		}
		t := plainTable()
		t.SetColumnConfigs([]table.ColumnConfig{{Number: 1, WidthMin: 22}})
		t.AppendRows(rows)
		fmt.Fprintf(&b, "%s\n%s\n\n", title, t.Render())
	}
	for _, problem := range l.Problems {
		fmt.Fprintf(&b, "PROBLEM %s: %s\n\n", problem.Name, problem.Doc)
		var steps, generators []table.Row
		for _, step := range problem.Steps {
			steps = append(steps, table.Row{step.Name, describeSpec(step.Spec, step.Metrics)})
		}
		for _, generator := range problem.Generators {
			generators = append(generators, table.Row{generator.Name, describeSpec(generator.Spec, nil)})
		}
		section("Steps", steps)
		section("Generators", generators)
		section("Metrics", metricRows(problem.Metrics))
	}
	section("METRICS for tables", metricRows(l.Metrics))
	var bundled []table.Row
	for _, s := range l.Suites {
		bundled = append(bundled, table.Row{s.Name, s.Title})
	}
	section("SUITES", bundled)
	return b.String()
}

func metricRows(metrics []harness.Metric) []table.Row {
	var rows []table.Row
	for _, m := range metrics {
		rows = append(rows, table.Row{m.Name, m.Doc})
	}
	return rows
}

func describeSpec(spec harness.Spec, metrics []harness.Metric) string {
	lines := []string{text.WrapSoft(spec.Doc, 90)}
	if spec.Cite != "" {
		lines = append(lines, "["+spec.Cite+"]")
	}
	for _, p := range spec.Params {
		lines = append(lines, "  "+describeParam(p)+": "+p.Doc)
	}
	var names []string
	for _, m := range metrics {
		names = append(names, m.Name)
	}
	if names != nil {
		lines = append(lines, "  metrics: "+strings.Join(names, ", "))
	}
	return strings.Join(lines, "\n")
}

func describeParam(p harness.ParamSpec) string {
	value := p.Default.String()
	if p.Choices != nil {
		value = strings.Join(p.Choices, "|")
	} else if value == "" {
		value = "<" + p.Type + ">"
	}
	if p.Required {
		value += " (required)"
	}
	return p.Name + "=" + value
}
