package cmd

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
)

func runCommand(registry *harness.Registry) *cobra.Command {
	var flags runFlags
	c := &cobra.Command{
		Use:     "run SUITE.yaml...",
		Short:   "Run your own suites and write the report",
		Long:    "Run your own suites and write the report. Runs that the store already has are not done again.",
		Example: "  matchbench run mine.yaml --profile full --db mine.db --out mine",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			if err := flags.takeArguments(c, args); err != nil {
				return err
			}
			chosen, err := suiteFiles(flags.names)
			if err != nil {
				return err
			}
			for i, s := range chosen {
				if j := slices.IndexFunc(chosen, func(other located) bool { return other.Name == s.Name }); j < i {
					return s.Errorf(
						"this suite and %s are both named %q, and would share a page: give one a name key",
						chosen[j].File,
						s.Name,
					)
				}
			}
			return flags.runSuites(c, registry, chosen)
		},
	}
	flags.addTo(c)
	return c
}
