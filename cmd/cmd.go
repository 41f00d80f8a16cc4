// Package cmd is the command line. It is the only place that knows all the parts.
// It is for authors of plugins, whose programs call [Main].
//
// A program of your own gets the whole command line, with its plugins beside the
// built-in ones, by calling [Main].
package cmd

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/builtin"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run"
	"github.com/matchbench/matchbench/harness/store"
)

// The exit statuses. A limit that a run reaches is an outcome, and not a failure.
const (
	exitWrongAnswer = 1
	exitBadInput    = 2
	exitInterrupted = 130
)

// errRunFailed says that a run crashed or gave a wrong answer.
var errRunFailed = errors.New("a run crashed or gave a wrong answer")

// Main runs the command line and exits. Workers are this same program, so it
// must reach Main with the same plugins whatever its arguments are.
func Main(plugins ...harness.Plugin) {
	ctx := untilSignal()
	registry, err := builtin.Registry(plugins...)
	if err == nil {
		err = rootCommand(registry).ExecuteContext(ctx)
	}
	if err == nil {
		os.Exit(0)
	}
	status := exitBadInput
	if ctx.Err() != nil {
		status, err = exitInterrupted, errors.New("interrupted")
	} else if errors.Is(err, errRunFailed) || errors.Is(err, errRegression) {
		status = exitWrongAnswer
	}
	fmt.Fprintln(os.Stderr, "matchbench:", err)
	os.Exit(status)
}

func rootCommand(registry *harness.Registry) *cobra.Command {
	root := &cobra.Command{
		Use:           "matchbench",
		Short:         "Run, verify and report benchmarks of matching algorithms",
		Example:       "  matchbench reproduce\n  matchbench run mine.yaml\n  matchbench solve matrix.mtx --problem bipartite",
		Version:       run.Version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	cobra.AddTemplateFunc("provenance", func() (store.Provenance, error) { return run.Describe(1) })
	root.SetVersionTemplate("matchbench version {{.Version}}{{with provenance}}, build {{.Build}}, {{.Go}} {{.OS}}{{end}}\n")
	root.SetFlagErrorFunc(usageError)
	root.AddCommand(
		reproduceCommand(registry), runCommand(registry), checkCommand(registry), solveCommand(registry), inspectCommand(registry),
		genCommand(registry), listCommand(registry), reportCommand(), exportCommand(), compareCommand(),
		statusCommand(), logsCommand(), forgetCommand(),
		mergeCommand(), fetchCommand(), initCommand(), workerCommand(registry),
	)
	addCompletions(root, registry)
	return root
}

func usageError(c *cobra.Command, err error) error {
	return fmt.Errorf("%w\nusage: %s", err, c.UseLine())
}

// withUsage adds the command's usage line to the errors of an argument check.
func withUsage(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		if err := check(c, args); err != nil {
			return usageError(c, err)
		}
		return nil
	}
}

// cacheDir returns the folder for ECharts and, by default, the datasets.
func cacheDir() string {
	dir, err := os.UserCacheDir()
	if err != nil {
		dir = os.TempDir()
	}
	return filepath.Join(dir, "matchbench")
}

func addStoreFlag(c *cobra.Command, path *string) {
	c.Flags().StringVar(path, "db", filepath.Join("results", "matchbench.db"), "the SQLite `FILE` that holds the runs")
}

func addReportFlag(c *cobra.Command, dir *string) {
	c.Flags().StringVar(dir, "out", filepath.Join("results", "report"), "the `DIR` to write the report to")
}

// plural returns a count with its noun.
func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
