// Package run executes plans in worker processes.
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
	e := executor{plan: p, recorder: recorder, progress: opts.Progress, gaveUp: make([]string, len(p.Cases))}
	group, ctx := errgroup.WithContext(ctx)
	batches := make(chan plan.Batch)
	var underWay sync.WaitGroup
	for range max(opts.Jobs, 1) {
		group.Go(func() error {
			worker := &Worker{Output: opts.Output}
			defer worker.Close()
			for batch := range batches {
				err := e.runBatch(ctx, worker, batch)
				if underWay.Done(); err != nil {
					return err
				}
			}
			return nil
		})
	}
	group.Go(func() error {
		defer close(batches)
		for batch := range p.Batches() {
			if opts.Only != nil {
				batch.Runs = slices.DeleteFunc(batch.Runs, func(r plan.Run) bool { return !opts.Only(batch, r) })
				if len(batch.Runs) == 0 {
					continue
				}
			} else if err := e.decide(batch, underWay.Wait); err != nil {
				return err
			}
			underWay.Add(1)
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
	return e.recorder.CrossCheck(batch.Instance)
}

// run gives up at once if the commit fails.
func (e *executor) run(ctx context.Context, worker *Worker, batch plan.Batch, r plan.Run, commit func() error) (*store.Outcome, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	outcome, err := worker.Do(ctx, Job{
		Problem: e.plan.Problem.Name, Instance: batch.Instance, Name: batch.Instance.Path,
		Pipeline: r.Pipeline, Commands: e.plan.Commands.In(r.Pipeline), Seed: r.Seed, Threads: r.Threads, Limits: r.Limits, Draw: r.Draw,
		meanwhile: func() {
			if commit() != nil {
				cancel()
			}
		},
	})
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
