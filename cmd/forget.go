package cmd

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
)

type forgetFlags struct {
	storeFlags
	yes bool
}

func forgetCommand() *cobra.Command {
	var flags forgetFlags
	c := &cobra.Command{
		Use:   "forget [SUITE...]",
		Short: "Remove suites or pipelines from a store",
		Long: "Remove suites or pipelines from a store, with the runs of all their versions. It says what will go, and asks first.\n" +
			"A run that another suite or pipeline uses stays.",
		Example: "  matchbench forget trial\n  matchbench forget mine --pipeline 'first try' --yes",
		RunE: func(c *cobra.Command, args []string) error {
			flags.suites = append(flags.suites, args...)
			if len(flags.suites)+len(flags.pipelines) == 0 {
				return usageError(c, errors.New("name a suite or a --pipeline; 'matchbench status' lists them"))
			}
			return flags.forget(c)
		},
	}
	flags.addTo(c)
	c.Flags().BoolVarP(&flags.yes, "yes", "y", false, "do not ask")
	return c
}

func (f *forgetFlags) forget(c *cobra.Command) (err error) {
	if _, err := os.Stat(f.path); err != nil {
		return fmt.Errorf("no store to remove anything from, so name one with --db: %w", err)
	}
	db, err := createStore(c, f.path)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	if err := db.Select(f.suites, f.pipelines); err != nil {
		return err
	}
	activities, err := db.Activities()
	if err != nil {
		return err
	}
	if slices.ContainsFunc(activities, func(a store.Activity) bool { return a.Alive }) {
		return errors.New("another command is adding runs to this store, so let it end first; 'matchbench status' shows it")
	}
	agreed := false
	err = db.Forget(func(losses []store.Loss) bool {
		f.printLosses(c, losses)
		agreed = f.yes || ask(c, "Remove them for good?")
		return agreed
	})
	if err != nil {
		return err
	}
	if !agreed {
		return errors.New("nothing was removed; --yes removes without asking")
	}
	_, err = fmt.Fprintln(c.OutOrStdout(), "Removed. 'matchbench report' writes the report without them.")
	return err
}

func (f *forgetFlags) printLosses(c *cobra.Command, losses []store.Loss) {
	what := "the whole suite"
	if len(f.pipelines) > 0 {
		what = strings.Join(f.pipelines, " and ")
	}
	for _, loss := range losses {
		fmt.Fprintf(
			c.OutOrStdout(),
			"%s: %s will go, with %s of %s in all\n",
			loss.Suite,
			what,
			plural(loss.Runs, "run"),
			duration(loss.Seconds),
		)
	}
}

// ask takes only y and yes for an agreement. The end of the input is none, and neither is an interrupt.
func ask(c *cobra.Command, question string) bool {
	c.PrintErr(question + " [y/N] ")
	answer := make(chan string, 1)
	go func() {
		line, _ := bufio.NewReader(c.InOrStdin()).ReadString('\n')
		answer <- strings.ToLower(strings.TrimSpace(line))
	}()
	select {
	case word := <-answer:
		return word == "y" || word == "yes"
	case <-c.Context().Done():
		return false
	}
}
