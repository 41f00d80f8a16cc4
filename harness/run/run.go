// Package run executes plans in worker processes.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
//
// A worker is the same program, started again. It keeps an instance loaded across
// its runs, times the steps, and checks their answer. At the time limit the steps'
// context ends, and a worker that does not answer soon after is killed from
// outside, as is one that holds more memory than its limit. Whatever
// happens to a worker is the outcome of one run, and the next gets a new worker.
package run

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
)

// Options says how to execute a plan.
type Options struct {
	// Output gets what the steps print.
	Output io.Writer
	// Jobs is how many instances are worked on at once.
	Jobs int
	// Only, unless it is nil, chooses a part of the plan. Then no case is given up, since a part cannot tell.
	Only func(plan.Batch, plan.Run) bool
	// Pipelines, unless it is empty, names the only ones to run, with or without the values of their sweeps.
	Pipelines []string
	// Underway, unless it is nil, is told of each run that starts and ends.
	Underway *Underway
	// Progress is called for each run but the reference runs, never by two goroutines at once.
	Progress func(Progress)
}

// Progress says that a run needs no more work.
type Progress struct {
	Instance, Pipeline string
	// Outcome is nil if the run was in the store already, or was skipped.
	Outcome *store.Outcome
	Skipped bool
}

// Execute does the plan's runs that the store lacks. It goes on past instances
// that cannot be had, which [store.Recorder.Unreadable] then names.
func Execute(ctx context.Context, p *plan.Plan, recorder *store.Recorder, opts Options) error {
	e := executor{plan: p, recorder: recorder, progress: opts.Progress, underway: cmp.Or(opts.Underway, &Underway{})}
	e.gaveUp = make([]string, len(p.Cases))
	group, ctx := errgroup.WithContext(ctx)
	batches := make(chan plan.Batch)
	var busy sync.WaitGroup
	for range max(opts.Jobs, 1) {
		group.Go(func() error {
			worker := &Worker{Output: opts.Output}
			defer worker.Close()
			for batch := range batches {
				err := e.runBatch(ctx, worker, batch)
				busy.Done()
				if err != nil {
					return err
				}
			}
			return nil
		})
	}
	group.Go(func() error {
		defer close(batches)
		for batch := range p.Batches() {
			batch.Runs = slices.DeleteFunc(batch.Runs, func(r plan.Run) bool { return !p.InPipelines(r, opts.Pipelines) })
			if opts.Only != nil {
				batch.Runs = slices.DeleteFunc(batch.Runs, func(r plan.Run) bool { return !opts.Only(batch, r) })
				if len(batch.Runs) == 0 {
					continue
				}
			} else if err := e.decide(batch, busy.Wait); err != nil {
				return err
			}
			busy.Add(1)
			select {
			case batches <- batch:
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		return nil
	})
	return group.Wait()
}

type executor struct {
	plan     *plan.Plan
	recorder *store.Recorder
	underway *Underway
	gaveUp   []string // by case; written only while no batch is under way

	mu       sync.Mutex
	progress func(Progress)
}

// A skip says why a run is not done, and whether that is a fault of the input.
type skip struct {
	reason     string
	unreadable bool
}

// runBatch commits each run while the worker starts on the next, which hides the commit's time.
func (e *executor) runBatch(ctx context.Context, worker *Worker, batch plan.Batch) (err error) {
	var refusal skip                      // of the instance, for all its runs
	commit := func() error { return nil } // of the run before; only its first call does anything
	defer func() { err = cmp.Or(commit(), err) }()
	for _, r := range batch.Runs {
		stored, err := e.recorder.Has(r)
		if err != nil {
			return err
		}
		skipped := cmp.Or(refusal, skip{reason: e.givenUp(batch, r)})
		var progress Progress
		if !stored && skipped.reason == "" {
			progress.Outcome, err = e.run(ctx, worker, batch, r, commit)
		}
		if bad, ok := errors.AsType[*InputError](err); ok {
			if skipped, err = (skip{reason: bad.Message}), nil; !bad.ByStep {
				skipped.unreadable = !bad.Unsuitable || !batch.Optional
				refusal = skipped
			}
		}
		if err = cmp.Or(commit(), err); err != nil {
			return err
		}
		progress.Skipped = !stored && skipped.reason != ""
		commit = sync.OnceValue(func() error { return e.keep(batch, r, progress, skipped) })
	}
	if err := commit(); err != nil {
		return err
	}
	if err := e.describe(ctx, worker, batch); err != nil {
		return err
	}
	return e.recorder.CrossCheck(batch.Instance)
}

// describe stores the metrics of the instance if a table needs them, also where all its runs were there already.
func (e *executor) describe(ctx context.Context, worker *Worker, batch plan.Batch) error {
	if !e.plan.DescribesInstances() || len(batch.Runs) == 0 {
		return nil
	}
	lacks, err := e.recorder.LacksMetrics(batch)
	if err != nil || !lacks {
		return err
	}
	job := Job{Problem: e.plan.Problem.Name, Instance: batch.Instance, Name: batch.Instance.Path, Limits: batch.Runs[0].Limits}
	loaded, err := worker.Do(ctx, job)
	if err != nil || loaded.Metrics == nil {
		return ctx.Err() // Its cells stay empty, and the next command tries again.
	}
	return e.recorder.Describe(batch, loaded.Metrics)
}

// run gives up at once if the commit fails.
func (e *executor) run(ctx context.Context, worker *Worker, batch plan.Batch, r plan.Run, commit func() error) (*store.Outcome, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	e.underway.begin(e.plan, batch, r)
	job := Job{
		Problem: e.plan.Problem.Name, Instance: batch.Instance, Name: batch.Instance.Path,
		Pipeline: r.Pipeline, Commands: e.plan.Commands.In(r.Pipeline), Seed: r.Seed, Threads: r.Threads, Limits: r.Limits, Draw: r.Draw,
	}
	outcome, err := worker.do(ctx, attempt{job: job, meanwhile: func() {
		if commit() != nil {
			cancel()
		}
	}})
	if ctx.Err() == nil { // An interrupted run stays on the list.
		e.underway.end(r)
	}
	if err != nil {
		return nil, err
	}
	return &outcome, nil
}

func (e *executor) keep(batch plan.Batch, r plan.Run, progress Progress, skipped skip) (err error) {
	if progress.Outcome != nil {
		err = e.recorder.Add(batch.Instance, r, *progress.Outcome)
	} else if progress.Skipped {
		err = e.recorder.Skip(r, skipped.reason, skipped.unreadable)
	}
	if err == nil {
		e.report(batch, r, progress)
	}
	return err
}

func (e *executor) report(batch plan.Batch, r plan.Run, p Progress) {
	if r.Case == plan.Reference || e.progress == nil {
		return
	}
	p.Instance, p.Pipeline = batch.Name, e.plan.Cases[r.Case].Variant
	e.mu.Lock()
	defer e.mu.Unlock()
	e.progress(p)
}
