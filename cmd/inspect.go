package cmd

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"regexp"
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
	// numbers describe the instance, as [harness.Catalog.Describe] returns them.
	numbers map[string]float64
}

func inspectCommand(registry *harness.Registry) *cobra.Command {
	var f inspectFlags
	c := &cobra.Command{
		Use:   "inspect FILE",
		Short: "Show how a file is read, with its sizes, degrees and components",
		Long: "Show how a file is read, with its sizes, degrees and components. It solves nothing. " +
			"FILE may be - for standard input.",
		Example: "  matchbench inspect pairs.csv\n" +
			"  matchbench inspect pairs.csv --problem bipartite --columns student,project --json",
		Args: withUsage(cobra.ExactArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			f.job.Name = args[0]
			return f.inspect(c, registry)
		},
	}
	flags := c.Flags()
	flags.StringVar(&f.job.Problem, "problem", "",
		"the problem to read the file for (default: bipartite, general, hypergraph or set-packing, as the file suggests)")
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
	found, err := f.read(c, registry)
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

var setsExtension = regexp.MustCompile(`(?i)\.(hgr|hmetis|sets)(\.gz|\.zst)?$`)

// read reads the file for the problem that was named. Without one, it reads a tensor for hypergraph, any other hypergraph for set-packing,
// a file with two sides for bipartite, and any other file for general.
func (f *inspectFlags) read(c *cobra.Command, registry *harness.Registry) (inspection, error) {
	if f.job.Problem != "" {
		return f.readFor(c, registry, f.job.Problem)
	}
	chosen := f.job.Instance.Reading.Format
	if chosen == "tensor" || chosen == "" && strings.Contains(strings.ToLower(f.job.Name), ".tns") {
		return f.readFor(c, registry, "hypergraph")
	}
	if chosen == "hmetis" || chosen == "sets" || chosen == "" && setsExtension.MatchString(f.job.Name) {
		return f.readFor(c, registry, "set-packing")
	}
	found, err := f.readFor(c, registry, "bipartite")
	if err == nil && found.Reading != nil && found.Reading.Kind == reading.Graph {
		return f.readFor(c, registry, "general")
	}
	return found, err
}

// readFor has a worker read the file, just as solve does. A job without a pipeline only describes its instance.
func (f *inspectFlags) readFor(c *cobra.Command, registry *harness.Registry, name string) (inspection, error) {
	problem, err := registry.Problem(name)
	if err != nil {
		return inspection{}, err
	}
	job := f.job
	job.Problem = name
	if c.Flags().Changed("graph") {
		job.Instance.Text, err = choosePart(problem, job, f.part)
		if err != nil {
			return inspection{}, err
		}
	}
	worker := run.Worker{Output: c.ErrOrStderr()}
	defer worker.Close()
	outcome, err := worker.Do(c.Context(), job)
	if err != nil {
		return inspection{}, err
	}
	if outcome.Error != "" {
		return inspection{}, fmt.Errorf("%s: %s", job.Name, outcome.Error)
	}
	return inspection{name, outcome.Reading, outcome.Vertices, outcome.Edges, outcome.Metrics}, nil
}

// MarshalJSON writes one object, which has the numbers beside the other fields.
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
	take := func(name string) float64 {
		number := rest[name]
		delete(rest, name)
		return number
	}
	if _, has := rest["rows"]; has {
		line("sides", "%.0f rows, %.0f columns", take("rows"), take("columns"))
	}
	if _, has := rest["mean_degree"]; has {
		line("degrees", "%.0f to %.0f, mean %.4g", take("min_degree"), take("max_degree"), take("mean_degree"))
	}
	for _, name := range slices.Sorted(maps.Keys(rest)) {
		line(name, "%v", harness.ValueOf(rest[name]))
	}
	return b.String()
}
