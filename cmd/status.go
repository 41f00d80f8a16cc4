package cmd

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
)

// A storeStatus is what a store holds, and what is being added to it.
type storeStatus struct {
	Suites []suiteStatus `json:"suites"`
	// Running has the commands that are alive, and Interrupted those that ended in the middle of a run.
	Running     []store.Activity `json:"running"`
	Interrupted []store.Activity `json:"interrupted"`
}

type suiteStatus struct {
	Suite     string        `json:"suite"`
	Profile   string        `json:"profile"`
	Command   string        `json:"command"`
	Pipelines []store.Tally `json:"pipelines"`
	troubles  []store.Trouble
}

func statusCommand() *cobra.Command {
	var flags storeFlags
	var asJSON bool
	c := &cobra.Command{
		Use:     "status",
		Short:   "Show a store's suites, their progress and failures, and what is running",
		Long:    "Show a store's suites, their progress and failures, and what is running. It works while other commands use the store.",
		Example: "  matchbench status --db mine.db",
		Args:    withUsage(cobra.NoArgs),
		RunE: func(c *cobra.Command, _ []string) error {
			return flags.read(func(db *store.Store) error {
				status, err := statusOf(db)
				if err != nil {
					return err
				}
				if asJSON {
					return json.NewEncoder(c.OutOrStdout()).Encode(status)
				}
				status.print(c.OutOrStdout())
				return nil
			})
		},
	}
	flags.addTo(c)
	c.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return c
}

func statusOf(db *store.Store) (storeStatus, error) {
	status := storeStatus{Suites: []suiteStatus{}, Running: []store.Activity{}, Interrupted: []store.Activity{}}
	experiments, err := db.Experiments(false)
	if err != nil {
		return status, err
	}
	for _, e := range experiments {
		s := suiteStatus{Suite: e.Suite, Profile: e.Profile, Command: e.Command}
		s.Pipelines, err = db.Tallies(e.ID)
		if err == nil {
			s.troubles, err = db.Troubles(e.ID)
		}
		if err != nil {
			return status, err
		}
		status.Suites = append(status.Suites, s)
	}
	activities, err := db.Activities()
	for _, activity := range activities {
		if activity.Alive {
			status.Running = append(status.Running, activity)
		} else {
			status.Interrupted = append(status.Interrupted, activity)
		}
	}
	return status, err
}

func (s storeStatus) print(w io.Writer) {
	t := plainTable()
	t.AppendHeader(table.Row{"suite", "profile", "pipeline", "done", "at a limit", "failed", "skipped", "time"})
	for _, suite := range s.Suites {
		for _, tally := range suite.lines(len(s.Suites)) {
			done := fmt.Sprintf("%d of %d", tally.Done, tally.Planned)
			t.AppendRow(
				table.Row{
					suite.Suite,
					suite.Profile,
					tally.Pipeline,
					done,
					tally.Limited,
					tally.Failed,
					tally.Skipped,
					duration(tally.Seconds),
				},
			)
		}
	}
	fmt.Fprintf(w, "%s\n\n", t.Render())
	for _, suite := range s.Suites {
		printTroubles(w, suite.Suite, suite.troubles)
	}
	for _, activity := range s.Running {
		printActivity(w, "running", activity, time.Now())
	}
	for _, activity := range s.Interrupted {
		printActivity(w, "interrupted", activity, activity.Seen)
	}
	if len(s.Running) == 0 {
		fmt.Fprintln(w, "Nothing is running.")
	}
}

// lines has a tally for each pipeline or, if the store has many suites, one for all.
func (s suiteStatus) lines(suites int) []store.Tally {
	const few = 5
	if suites <= few {
		return s.Pipelines
	}
	sum := store.Tally{Pipeline: plural(len(s.Pipelines), "pipeline")}
	for _, tally := range s.Pipelines {
		sum.Planned += tally.Planned
		sum.Done += tally.Done
		sum.Limited += tally.Limited
		sum.Failed += tally.Failed
		sum.Skipped += tally.Skipped
		sum.Seconds += tally.Seconds
	}
	return []store.Tally{sum}
}

func printActivity(w io.Writer, state string, activity store.Activity, until time.Time) {
	who := fmt.Sprintf("%s: process %d on %s", state, activity.Process, activity.Host)
	if len(activity.Tasks) == 0 {
		fmt.Fprintf(w, "%s, between two runs\n", who)
	}
	for _, task := range activity.Tasks {
		what := task.Note
		if what == "" {
			what = fmt.Sprintf("%s: %s on %s", task.Suite, task.Pipeline, task.Instance)
		}
		fmt.Fprintf(w, "%s, for %s: %s\n", who, duration(until.Sub(task.Since).Seconds()), what)
	}
}

// printTroubles lists a suite's first failures, each with the first line of its error.
func printTroubles(w io.Writer, suite string, troubles []store.Trouble) {
	const mostLines = 10
	for _, t := range troubles[:min(len(troubles), mostLines)] {
		cause, _, _ := strings.Cut(t.Error, "\n")
		fmt.Fprintf(w, "%s: %s on %s: %s (%s): %s\n", suite, t.Pipeline, t.Instance, t.Status, plural(t.Runs, "run"), cause)
	}
	if len(troubles) > mostLines {
		fmt.Fprintf(w, "%s: the report has %d more\n", suite, len(troubles)-mostLines)
	}
}

// duration writes some seconds as in 0.25s or 1h2m3s.
func duration(seconds float64) string {
	if seconds < 100 {
		return fmt.Sprintf("%.2fs", seconds)
	}
	return (time.Duration(seconds) * time.Second).String()
}

// plainTable returns a table for the terminal, without borders.
func plainTable() table.Writer {
	t := table.NewWriter()
	t.Style().Options = table.OptionsNoBordersAndSeparators
	t.SuppressTrailingSpaces()
	return t
}
