package cmd

import (
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
)

func checkCommand(registry *harness.Registry) *cobra.Command {
	flags := planFlags{checkOnly: true}
	c := &cobra.Command{
		Use:     "check SUITE.yaml...",
		Short:   "Validate suites and show the size of their plans",
		Example: "  matchbench check mine.yaml --profile full",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			debug.SetGCPercent(50) // A large sweep makes much garbage, which by default would double the memory.
			var faults []error
			for _, path := range args {
				faults = append(faults, flags.check(c, registry, path))
			}
			return errors.Join(faults...)
		},
	}
	flags.addTo(c, "quick")
	return c
}

func (f *planFlags) check(c *cobra.Command, registry *harness.Registry, path string) error {
	chosen, err := suiteFiles([]string{path})
	if err != nil {
		return err
	}
	plans, err := f.plans(registry, chosen, "")
	if err != nil {
		return err
	}
	warnOfWhatIsMissing(c, plans)
	p := plans[0]
	instances, runs := p.Size()
	_, err = fmt.Fprintf(c.OutOrStdout(), "%s: ok; under %s, %s on %s; %s, %s\n", path, p.Profile,
		plural(runs, "run"), plural(instances, "instance"), plural(len(p.Suite.Tables), "table"), plural(len(p.Suite.Claims), "claim"))
	return err
}
