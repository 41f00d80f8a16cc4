package cmd

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run"
)

type inspectFlags struct {
	job    run.Job
	part   int
	asJSON bool
}

// An inspection is what inspect finds out about a file.
type inspection struct {
	Problem  string          `json:"problem"`
	Reading  *reading.Report `json:"reading,omitempty"`
	Vertices int             `json:"vertices"`
	Edges    int             `json:"edges"`
	// numbers are those of the problem's description.
	numbers map[string]float64
}

func inspectCommand(registry *harness.Registry) *cobra.Command {
	var f inspectFlags
	c := &cobra.Command{
		Use:     "inspect FILE",
		Short:   "Show how a file is read, with its sizes, degrees and components",
		Long:    "Show how a file is read, with its sizes, degrees and components. It solves nothing. FILE may be - for standard input.",
		Example: "  matchbench inspect pairs.csv\n  matchbench inspect pairs.csv --problem bipartite --columns student,project --json",
		Args:    withUsage(cobra.ExactArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			f.job.Name = args[0]
			return f.inspect(c, registry)
		},
	}
	flags := c.Flags()
	flags.StringVar(&f.job.Problem, "problem", "", "the problem to read the file for (default: bipartite, general or hypergraph, as the file suggests)")
	addReadingFlags(c, &f.job.Instance.Reading)
	flags.IntVar(&f.part, "graph", 0, "take graph number `N`, from 1, of a file that has several")
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object")
	return c
}

func (f *inspectFlags) inspect(c *cobra.Command, registry *harness.Registry) error {
	scratch, err := os.MkdirTemp("", "matchbench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	f.job, _, err = relay(c, f.job, scratch)
	if err != nil {
		return err
	}
	var found inspection
	if f.job.Problem != "" {
		found, err = f.readFor(c, registry, f.job.Problem)
	} else {
		found, err = f.readForAny(c, registry)
	}
	if err != nil {
		return err
	}
	warnOfReading(c, f.job.Name, found.Reading)
	if f.asJSON {
		return json.NewEncoder(c.OutOrStdout()).Encode(found)
	}
	_, err = io.WriteString(c.OutOrStdout(), found.String())
	return err
}

// readForAny reads a tensor for hypergraph, a file with two sides for bipartite, and any other for general.
func (f *inspectFlags) readForAny(c *cobra.Command, registry *harness.Registry) (inspection, error) {
	if strings.Contains(strings.ToLower(f.job.Name), ".tns") || f.job.Instance.Reading.Format == "tensor" {
		return f.readFor(c, registry, "hypergraph")
	}
	found, err := f.readFor(c, registry, "bipartite")
	if err == nil && found.Reading.Kind == reading.Graph {
		return f.readFor(c, registry, "general")
	}
	return found, err
}

func (f *inspectFlags) readFor(c *cobra.Command, registry *harness.Registry, name string) (inspection, error) {
	problem, err := registry.Problem(name)
	if err != nil {
		return inspection{}, err
	}
	source := f.job.Instance
	if c.Flags().Changed("graph") {
		source.Text, err = choosePart(problem, f.job, f.part)
		if err != nil {
			return inspection{}, err
		}
	}
	instance, report, err := run.Obtain(problem, source, f.job.Name)
	if err != nil {
		return inspection{}, err
	}
	return inspection{name, report, instance.NumVertices(), instance.NumEdges(), problem.Describe(instance)}, nil
}

// MarshalJSON writes the numbers of the description beside the other fields.
func (i inspection) MarshalJSON() ([]byte, error) {
	type fields inspection
	text, err := json.Marshal(fields(i))
	if err != nil || len(i.numbers) == 0 {
		return text, err
	}
	numbers, err := json.Marshal(i.numbers)
	if err != nil {
		return nil, err
	}
	return slices.Concat(text[:len(text)-1], []byte(","), numbers[1:]), nil
}

func (i inspection) String() string {
	var b strings.Builder
	line := func(name, format string, args ...any) {
		fmt.Fprintf(&b, "%-10s %s\n", name, fmt.Sprintf(format, args...))
	}
	if i.Reading != nil {
		line("read as", "%v", i.Reading)
	}
	line("problem", "%s", i.Problem)
	line("vertices", "%d", i.Vertices)
	line("edges", "%d", i.Edges)
	rest := maps.Clone(i.numbers)
	take := func(name string) harness.Value {
		defer delete(rest, name)
		return harness.ValueOf(rest[name])
	}
	if _, has := rest["rows"]; has {
		line("sides", "%v rows, %v columns", take("rows"), take("columns"))
	}
	if mean, has := rest["mean_degree"]; has {
		delete(rest, "mean_degree")
		line("degrees", "%v to %v, mean %.4g", take("min_degree"), take("max_degree"), mean)
	}
	for _, name := range slices.Sorted(maps.Keys(rest)) {
		line(name, "%v", take(name))
	}
	return b.String()
}
