package cmd

import (
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
)

// checkMemory is where check collects its garbage early. A large sweep makes much of it, which would otherwise double
// the memory.
const checkMemory = 160 << 20

func checkCommand(registry *harness.Registry) *cobra.Command {
	flags := planFlags{checkOnly: true}
	c := &cobra.Command{
		Use:     "check SUITE.yaml...",
		Short:   "Validate suites and show the size of their plans",
		Example: "  matchbench check mine.yaml --profile full",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			debug.SetMemoryLimit(checkMemory)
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
