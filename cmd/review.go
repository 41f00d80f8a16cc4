package cmd

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/cmd/internal/reuse"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
)

func (f *runFlags) reuseOptions(p *plan.Plan) reuse.Options {
	opts := reuse.Options{KeepOld: f.keepOld, Rerun: f.rerun, Retry: f.retry, Pipelines: f.pipelines}
	if f.shard != nil {
		opts.Has = func(b plan.Batch) bool { return f.shard.Has(p, b) }
	}
	return opts
}

// printDryRun says what would run and why, and writes nothing.
func (f *runFlags) printDryRun(c *cobra.Command, plans []*plan.Plan) (err error) {
	var db *store.Store
	if _, absent := os.Stat(f.db); !errors.Is(absent, fs.ErrNotExist) {
		db, err = store.Open(f.db)
		if err != nil {
			return err
		}
		defer func() { err = errors.Join(err, db.Close()) }()
	}
	out := c.OutOrStdout()
	for _, p := range plans {
		review, err := reuse.Look(c.Context(), db, p, f.reuseOptions(p))
		if err != nil {
			return err
		}
		needed := countNeeded(review, func(reuse.Need) bool { return true })
		fmt.Fprintf(out, "%s: %d to run, %d already stored\n", p.Suite.Name, needed, review.Stored+review.Kept)
		for _, need := range review.Needs {
			fmt.Fprintf(out, "  %s: %s, since %s\n", need.Pipeline, plural(need.Runs, "run"), need.Reason)
		}
		if countNeeded(review, isOutdated) > 0 {
			fmt.Fprintln(out, "  --keep-old would keep the runs of the older code")
		}
	}
	return nil
}

func isOutdated(need reuse.Need) bool { return need.Outdated }

// countNeeded counts the runs of some needs, without the reference runs.
func countNeeded(review reuse.Review, counts func(reuse.Need) bool) (runs int) {
	for _, need := range review.Needs {
		if counts(need) && !need.Reference {
			runs += need.Runs
		}
	}
	return runs
}

// keepWhatStands lets the store's older runs stand in where they can, and says how many cannot.
func (f *runFlags) keepWhatStands(c *cobra.Command, db *store.Store, p *plan.Plan, recorder *store.Recorder) error {
	opts := f.reuseOptions(p)
	opts.Keep = recorder.Keep
	review, err := reuse.Look(c.Context(), db, p, opts)
	if review.Kept > 0 {
		c.PrintErrf("%s: keeping %s of an earlier build\n", p.Suite.Name, plural(review.Kept, "run"))
	}
	outdated := countNeeded(review, isOutdated)
	if outdated > 0 {
		c.PrintErrf(
			"%s: changed code outdates %s; --dry-run says which, and --keep-old keeps them\n",
			p.Suite.Name,
			plural(outdated, "run"),
		)
	}
	return err
}

// setAside makes the runs that the flags name count as missing, and those of the other pipelines as not wanted.
func (f *runFlags) setAside(c *cobra.Command, p *plan.Plan, recorder *store.Recorder) error {
	if len(f.pipelines) > 0 {
		err := recorder.SkipOthers(f.pipelines, "--pipeline has left this out: run without it")
		if err != nil {
			return err
		}
	}
	retried, err := recorder.SetAside(f.retry)
	if err != nil {
		return err
	}
	repeated, err := recorder.SetAsidePipelines(f.rerun)
	if retried+repeated > 0 {
		c.PrintErrf("%s: %s to do again\n", p.Suite.Name, plural(int(retried+repeated), "run"))
	}
	return err
}
