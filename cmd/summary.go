package cmd

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/reports"
)

// unreadable returns an error for each instance that could not be had.
func unreadable(recorders []*store.Recorder) error {
	var faults []error
	for _, recorder := range recorders {
		reasons, err := recorder.Unreadable()
		for _, reason := range reasons {
			faults = append(faults, errors.New(reason))
		}
		faults = append(faults, err)
	}
	return errors.Join(faults...)
}

// reportTroubles lists the failed runs, also those of earlier commands, and returns errRunFailed if there are any.
func (w *campaign) reportTroubles() (failed error) {
	c := w.command
	for i, recorder := range w.recorders {
		troubles, err := recorder.Troubles()
		if err != nil {
			return err
		}
		troubles = slices.DeleteFunc(troubles, func(t store.Trouble) bool { return w.leavesOut(w.plans[i], t.Pipeline) })
		printTroubles(c.ErrOrStderr(), w.plans[i].Suite.Name, troubles)
		if slices.ContainsFunc(troubles, func(t store.Trouble) bool { return t.Status.Failed() }) {
			failed = errRunFailed
		}
	}
	if failed != nil {
		c.PrintErrln("Failed runs are stored like any other: 'matchbench logs --failed' shows their output, and --retry does them again.")
	}
	return failed
}

// printWarnings names the pipelines with a command whose answers may mislead. The report shows the warnings of all runs.
func (w *campaign) printWarnings() error {
	for i, p := range w.plans {
		if p.Commands.List == nil {
			continue
		}
		warnings, err := w.recorders[i].Warnings()
		if err != nil {
			return err
		}
		for _, warning := range warnings {
			w.command.PrintErrf("warning: %s: %s (%s): %s\n", p.Suite.Name, warning.Pipeline, plural(warning.Runs, "run"), warning.Text)
		}
	}
	return nil
}

func printTally(c *cobra.Command, report *reports.Report, suites []string) {
	t := report.Tally(suites...)
	if t.Matches+t.Differs+t.NotComparable+t.NotRun > 0 {
		fmt.Fprintf(c.OutOrStdout(), "published cells: %d match, %d differ (%d without a note), %d not comparable, %d not run\n",
			t.Matches, t.Differs, t.Unexplained, t.NotComparable, t.NotRun)
	}
	forProfile, forData := report.Waiting(suites...)
	if forProfile+forData > 0 {
		fmt.Fprintf(c.OutOrStdout(), "to compare more: %d need a longer --profile, %d need datasets (--fetch)\n", forProfile, forData)
	}
	if t.OrderSame+t.OrderReversed+t.OrderOpen > 0 {
		fmt.Fprintf(c.OutOrStdout(), "order of methods: %d the same, %d reversed, %d open\n", t.OrderSame, t.OrderReversed, t.OrderOpen)
	}
	if t.ClaimsHeld+t.ClaimsFailed+t.ClaimsNotRun > 0 {
		fmt.Fprintf(c.OutOrStdout(), "claims: %d hold, %d fail, %d not run\n", t.ClaimsHeld, t.ClaimsFailed, t.ClaimsNotRun)
	}
}
