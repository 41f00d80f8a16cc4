package cmd

import (
	"errors"
	"fmt"
	"strings"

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
	if failed != nil {
		c.PrintErrln("Failed runs are stored like any other; --retry does them again.")
	}
	return failed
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
