package cmd

import (
	"errors"
	"os"
	"strconv"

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
	if err := f.fetch.fetchFor(c, &f.planFlags, chosen); err != nil {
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
	if plans[0].Slurm != nil && f.shard != nil {
		return usageError(c, errors.New("a profile with slurm splits the plan by itself, so it takes no --shard"))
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
		own := invocation
		provenance.Jobs = f.jobsFor(c, p)
		if provenance.Jobs != f.jobs {
			own, err = db.Begin(provenance)
		}
		if err != nil {
			return err
		}
		if recorders[i], err = own.Record(p, chosen[i].command); err != nil {
			return err
		}
		if again, err := recorders[i].SetAside(f.retry); err != nil {
			return err
		} else if again > 0 {
			c.PrintErrf("%s: %s to do again\n", names[i], plural(int(again), "run"))
		}
	}
	if plans[0].Slurm != nil && f.only == "" {
		err = f.submit(c, *plans[0].Slurm, db, recorders)
	} else {
		err = f.execute(c, plans, recorders)
	}
	if err != nil {
		c.PrintErrln("The finished runs are stored, and the same command goes on from there.")
		return err
	}
	failed := errors.Join(unreadable(recorders), reportTroubles(c, names, recorders))
	if (f.shard != nil || f.only != "") && !c.Flags().Changed("out") {
		return failed
	}
	report, err := reports.Load(db)
	if err == nil {
		printTally(c, report, names)
		err = writeReport(c, report, f.out)
	}
	return errors.Join(err, failed)
}

func (f *runFlags) execute(c *cobra.Command, plans []*plan.Plan, recorders []*store.Recorder) error {
	part, err := f.part()
	if err != nil {
		return err
	}
	runs, total := make([]int, len(plans)), 0
	for i, p := range plans {
		runs[i] = countRuns(p, part)
		total += runs[i]
	}
	display := progress.New(c.ErrOrStderr(), len(plans), total)
	defer display.Close()
	for i, p := range plans {
		display.BeginSuite(p.Suite.Name, runs[i])
		opts := run.Options{Output: display, Jobs: f.jobsFor(c, p), Progress: display.Advance}
		if part != nil {
			opts.Only = func(b plan.Batch, r plan.Run) bool { return part(p, b, r) }
		}
		if err := run.Execute(c.Context(), p, recorders[i], opts); err != nil {
			return err
		}
		display.EndSuite()
	}
	return nil
}

func countRuns(p *plan.Plan, part func(*plan.Plan, plan.Batch, plan.Run) bool) (runs int) {
	if part == nil {
		_, runs = p.Size()
		return runs
	}
	for batch := range p.Batches() {
		for _, r := range batch.Runs {
			if r.Case != plan.Reference && part(p, batch, r) {
				runs++
			}
		}
	}
	return runs
}

func (f *runFlags) submit(c *cobra.Command, settings suite.Slurm, db *store.Store, recorders []*store.Recorder) error {
	args := []string{c.Name(), "--profile=" + f.profile, "--jobs=" + strconv.Itoa(f.jobs)}
	if info, err := os.Stat(f.dataDir()); err == nil && info.IsDir() {
		args = append(args, "--data="+f.dataDir())
	}
	cluster := slurm.Cluster{Slurm: settings, Dir: f.db + ".slurm", Args: append(append(args, "--"), c.Flags().Args()...), Log: c.ErrOrStderr()}
	return cluster.Execute(c.Context(), db, recorders)
}
