package cmd

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
)

type logFlags struct {
	storeFlags
	instance string
	failed   bool
}

func logsCommand() *cobra.Command {
	var flags logFlags
	c := &cobra.Command{
		Use:   "logs",
		Short: "Show what the stored runs printed, with their errors and warnings",
		Long: "Show what the stored runs printed, with their errors and warnings. Of a long output, " +
			"the store has the start and the end.",
		Example: "  matchbench logs --failed\n  matchbench logs --pipeline mine --instance bcsstk01",
		Args:    withUsage(cobra.NoArgs),
		RunE: func(c *cobra.Command, _ []string) error {
			return flags.read(func(db *store.Store) error { return flags.print(c, db) })
		},
	}
	flags.addTo(c)
	c.Flags().StringVar(&flags.instance, "instance", "", "only the instances whose name has this `TEXT` in it")
	c.Flags().BoolVar(&flags.failed, "failed", false, "only the runs that crashed or gave a wrong answer")
	return c
}

func (f *logFlags) print(c *cobra.Command, db *store.Store) error {
	experiments, err := db.Experiments(false)
	if err != nil {
		return err
	}
	chosen, shown := 0, 0
	err = eachResult(db, experiments, func(r store.Result) {
		if !strings.Contains(r.Instance, f.instance) || f.failed && !r.Status.Failed() {
			return
		}
		chosen++
		if r.Output+r.Error+r.Warning != "" {
			shown++
			printLog(c.OutOrStdout(), r)
		}
	})
	if err != nil {
		return err
	}
	if chosen == 0 {
		c.PrintErrln("The store has no such run.")
	} else if shown < chosen {
		c.PrintErrf("%s printed nothing.\n", plural(chosen-shown, "run"))
	}
	return nil
}

func printLog(w io.Writer, r store.Result) {
	fmt.Fprintf(w, "== %s: %s on %s, repeat %d: %s\n", r.Suite, r.Pipeline, r.Instance, r.Repeat, r.Standing())
	if r.Output != "" {
		fmt.Fprintln(w, strings.TrimRight(r.Output, "\n"))
	}
	if r.Warning != "" {
		fmt.Fprintln(w, "-- warning:", r.Warning)
	}
	if r.Error != "" {
		fmt.Fprintln(w, "-- error:", r.Error)
	}
}
