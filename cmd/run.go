package cmd

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/cmd/internal/progress"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/run"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/reports"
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
			chosen, err := suiteFiles(args)
			if err != nil {
				return err
			}
			for i, s := range chosen {
				if j := slices.IndexFunc(chosen, func(other located) bool { return other.Name == s.Name }); j < i {
					return s.Errorf("this suite and %s are both named %q, and would share a page: give one a name key", chosen[j].File, s.Name)
				}
			}
			return flags.runSuites(c, registry, chosen)
		},
	}
	flags.addTo(c)
	return c
}

// runFlags are those of run and reproduce.
type runFlags struct {
	planFlags
	db, out string
	jobs    int
}

func (f *runFlags) addTo(c *cobra.Command) {
	f.planFlags.addTo(c)
	addStoreFlag(c, &f.db)
	addReportFlag(c, &f.out)
	c.Flags().IntVar(&f.jobs, "jobs", 1, "work on `N` instances at once; more than one disturbs the times")
}

func (f *runFlags) runSuites(c *cobra.Command, registry *harness.Registry, chosen []located) (err error) {
	if f.jobs < 1 {
		return usageError(c, errors.New("--jobs must be at least 1"))
	}
	provenance, err := run.Describe(f.jobs)
	if err != nil {
		return err
	}
	plans, err := f.plans(registry, chosen, provenance.Build)
	if err != nil {
		return err
	}
	warnOfWhatIsMissing(c, plans)
	db, err := store.Create(f.db)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	invocation, err := db.Begin(provenance)
	if err != nil {
		return err
	}
	recorders, names := make([]*store.Recorder, len(plans)), make([]string, len(plans))
	for i, p := range plans {
		names[i] = p.Suite.Name
		if recorders[i], err = invocation.Record(p, chosen[i].command); err != nil {
			return err
		}
	}
	unreadable, err := f.execute(c, plans, recorders)
	if err != nil {
		c.PrintErrln("The finished runs are stored, and the same command goes on from there.")
		return err
	}
	failed := reportTroubles(c, names, recorders)
	report, err := reports.Load(db)
	if err == nil {
		printTally(c, report.Tally(names...))
		err = writeReport(c, report, f.out)
	}
	return errors.Join(append(unreadable, err, failed)...)
}

func (f *runFlags) execute(c *cobra.Command, plans []*plan.Plan, recorders []*store.Recorder) (unreadable []error, err error) {
	total := 0
	for _, p := range plans {
		_, runs := p.Size()
		total += runs
	}
	display := progress.New(c.ErrOrStderr(), total)
	defer display.Close()
	for i, p := range plans {
		display.BeginSuite(p.Suite.Name)
		bad, err := run.Execute(c.Context(), p, recorders[i], run.Options{Output: display, Jobs: f.jobs, Progress: display.Advance})
		if err != nil {
			return nil, err
		}
		display.EndSuite()
		unreadable = append(unreadable, bad...)
	}
	return unreadable, nil
}

// reportTroubles lists the failed runs, also those of earlier commands, and returns errRunFailed if there are any.
func reportTroubles(c *cobra.Command, names []string, recorders []*store.Recorder) (failed error) {
	const mostLines = 10
	for i, recorder := range recorders {
		troubles, err := recorder.Troubles()
		if err != nil {
			return err
		}
		for j, t := range troubles {
			if t.Status.Failed() {
				failed = errRunFailed
			}
			if cause, _, _ := strings.Cut(t.Error, "\n"); j < mostLines {
				c.PrintErrf("%s: %s on %s: %s (%s): %s\n", names[i], t.Pipeline, t.Instance, t.Status, plural(t.Runs, "run"), cause)
			} else if j == mostLines {
				c.PrintErrf("%s: the report has %d more\n", names[i], len(troubles)-j)
			}
		}
	}
	return failed
}

func printTally(c *cobra.Command, t reports.Tally) {
	if t.Matches+t.Differs+t.NotComparable+t.NotRun > 0 {
		fmt.Fprintf(c.OutOrStdout(), "published cells: %d match, %d differ (%d without a note), %d not comparable, %d not run\n",
			t.Matches, t.Differs, t.Unexplained, t.NotComparable, t.NotRun)
	}
	if t.ClaimsHeld+t.ClaimsFailed+t.ClaimsNotRun > 0 {
		fmt.Fprintf(c.OutOrStdout(), "claims: %d hold, %d fail, %d not run\n", t.ClaimsHeld, t.ClaimsFailed, t.ClaimsNotRun)
	}
}
