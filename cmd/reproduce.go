package cmd

import (
	"path"
	"slices"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/nearest"
)

func reproduceCommand(registry *harness.Registry) *cobra.Command {
	var flags runFlags
	c := &cobra.Command{
		Use:   "reproduce [NAME...]",
		Short: "Run the bundled suites and write the report",
		Long: "Run the bundled suites and write the report. A NAME is a paper, a suite or a table;\n" +
			"without one, or with all, every suite runs. 'matchbench list' shows them.",
		Example: "  matchbench reproduce\n  matchbench reproduce --fetch\n  matchbench reproduce panagiotas/table-2.1 --profile full",
		RunE: func(c *cobra.Command, args []string) error {
			chosen, err := chooseBundled(args)
			if err != nil {
				return err
			}
			return flags.runSuites(c, registry, chosen)
		},
	}
	flags.addTo(c)
	return c
}

func chooseBundled(wanted []string) ([]located, error) {
	all, err := bundledSuites()
	if err != nil || len(wanted) == 0 {
		return all, err
	}
	var chosen []located
	var valid []string
	for _, s := range all {
		names := s.names()
		if slices.ContainsFunc(names, func(name string) bool { return slices.Contains(wanted, name) }) {
			chosen = append(chosen, s)
		}
		valid = append(valid, names...)
	}
	slices.Sort(valid)
	for _, name := range wanted {
		if !slices.Contains(valid, name) {
			return nil, nearest.Unknown("bundled suite", name, slices.Compact(valid))
		}
	}
	return chosen, nil
}

// names returns all that choose a bundled suite.
func (s located) names() []string {
	names := []string{"all", path.Dir(s.Name), s.Name}
	for _, t := range s.Tables {
		names = append(names, s.TableName(t))
	}
	return names
}
