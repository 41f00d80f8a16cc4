package cmd

import (
	"context"
	"errors"
	"os"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/cmd/internal/progress"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/run"
	"github.com/matchbench/matchbench/harness/slurm"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/reports"
)

func (f *runFlags) runSuites(c *cobra.Command, registry *harness.Registry, chosen []located) (err error) {
	if f.jobs < 1 {
		return usageError(c, errors.New("--jobs must be at least 1"))
	}
	chosen, err = f.chooseSuites(chosen)
	if err != nil {
		return err
	}
	if !f.dryRun {
		err = f.fetch.fetchFor(c, &f.planFlags, chosen)
	}
	if err != nil {
		return err
	}
	provenance, err := run.Describe(f.jobs)
	if err != nil {
		return err
	}
	plans, err := f.plans(registry, chosen, provenance.Build)
	if err != nil {
		return err
	}
	if err := f.checkAgainst(plans); err != nil {
		return usageError(c, err)
	}
	warnOfWhatIsMissing(c, plans)
	if f.dryRun {
		return f.printDryRun(c, plans)
	}
	db, err := createStore(c, f.db)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	work := campaign{runFlags: f, command: c, store: db, plans: plans}
	if err := work.record(provenance, chosen); err != nil {
		return err
	}
	if err := work.do(); err != nil {
		c.PrintErrln("The finished runs are stored, and the same command goes on from there.")
		return err
	}
	return work.conclude()
}

// A campaign is one command's work on some plans.
type campaign struct {
	*runFlags
	command   *cobra.Command
	store     *store.Store
	plans     []*plan.Plan
	recorders []*store.Recorder // one for each plan
}

// record enters the plans in the store, and settles which of the stored runs they use.
func (w *campaign) record(provenance store.Provenance, chosen []located) error {
	earlier, err := w.store.Experiments(false)
	if err != nil {
		return err
	}
	invocations := map[int]*store.Invocation{} // by the number of jobs
	for i, p := range w.plans {
		provenance.Jobs = w.jobsFor(w.command, p)
		if invocations[provenance.Jobs] == nil {
			invocations[provenance.Jobs], err = w.store.Begin(provenance)
		}
		if err != nil {
			return err
		}
		recorder, err := invocations[provenance.Jobs].Record(p, chosen[i].command)
		if err == nil && len(earlier) > 0 {
			err = w.keepWhatStands(w.command, w.store, p, recorder)
		}
		if err == nil {
			err = w.setAside(w.command, p, recorder)
		}
		if err != nil {
			return err
		}
		w.recorders = append(w.recorders, recorder)
	}
	return nil
}

// do gets the missing runs done, here or on a cluster.
func (w *campaign) do() error {
	if w.plans[0].Slurm != nil && w.only == "" {
		return w.submit(*w.plans[0].Slurm)
	}
	part, err := w.part()
	if err != nil {
		return err
	}
	underway := &run.Underway{}
	stop := w.recorders[0].Announce(underway.Tasks)
	defer stop()
	runs, total := make([]int, len(w.plans)), 0
	for i, p := range w.plans {
		runs[i] = w.countRuns(p, part)
		total += runs[i]
	}
	display := progress.New(w.command.ErrOrStderr(), len(w.plans), total)
	defer display.Close()
	for i, p := range w.plans {
		display.BeginSuite(p.Suite.Name, runs[i])
		opts := run.Options{
			Output:    display,
			Jobs:      w.jobsFor(w.command, p),
			Pipelines: w.pipelines,
			Underway:  underway,
			Progress:  display.Advance,
		}
		if part != nil {
			opts.Only = func(b plan.Batch, r plan.Run) bool { return part(p, b, r) }
		}
		if err := run.Execute(w.command.Context(), p, w.recorders[i], opts); err != nil {
			return err
		}
		display.EndSuite()
	}
	return nil
}

func (w *campaign) countRuns(p *plan.Plan, part func(*plan.Plan, plan.Batch, plan.Run) bool) (runs int) {
	if part == nil && len(w.pipelines) == 0 {
		_, runs = p.Size()
		return runs
	}
	for batch := range p.Batches() {
		for _, r := range batch.Runs {
			if r.Case != plan.Reference && p.InPipelines(r, w.pipelines) && (part == nil || part(p, batch, r)) {
				runs++
			}
		}
	}
	return runs
}

func (w *campaign) submit(settings suite.Slurm) error {
	c := w.command
	args := []string{c.Name(), "--profile=" + w.profile, "--jobs=" + strconv.Itoa(w.jobs)}
	if info, err := os.Stat(w.dataDir()); err == nil && info.IsDir() {
		args = append(args, "--data="+w.dataDir())
	}
	args = append(args, "--")
	args = append(args, w.names...)
	following := []store.Task{{Note: "following Slurm's jobs, whose runs arrive when their array ends", Since: time.Now()}}
	var ended atomic.Bool
	stop := w.recorders[0].Announce(func() []store.Task {
		if ended.Load() {
			return nil
		}
		return following
	})
	defer stop()
	cluster := slurm.Cluster{Slurm: settings, Dir: w.db + ".slurm", Args: args, Log: c.ErrOrStderr()}
	err := cluster.Execute(c.Context(), w.store, w.recorders)
	ended.Store(!errors.Is(context.Cause(c.Context()), slurm.ErrLeave))
	return err
}

// conclude says what went wrong, and writes the report.
func (w *campaign) conclude() error {
	failed := errors.Join(unreadable(w.recorders), w.printWarnings(), w.reportTroubles())
	if (w.shard != nil || w.only != "") && !w.command.Flags().Changed("out") {
		return failed
	}
	report, err := reports.Load(w.store)
	if err != nil {
		return errors.Join(err, failed)
	}
	var names []string
	for _, p := range w.plans {
		names = append(names, p.Suite.Name)
	}
	warnOfFiles(w.command, report.FileWarnings(names...))
	printTally(w.command, report, names)
	return errors.Join(writeReport(w.command, report, w.out), failed)
}
