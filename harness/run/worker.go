package run

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run/internal/protocol"
	"github.com/matchbench/matchbench/harness/run/internal/worker"
	"github.com/matchbench/matchbench/harness/store"
)

// WorkerArg is the argument with which a Worker starts this same program, which must then call [Serve].
const WorkerArg = "internal-worker"

// Serve makes this process a worker. It exits as soon as its standard input ends,
// even in the middle of a step, so that no worker outlives its parent.
func Serve(registry *harness.Registry) error { return worker.Serve(registry) }

// A Job is one run: its Problem, Instance, Pipeline, Commands, Seed, Threads and Limits. Name is what messages
// call the instance's file, Solution names a file for the verified solution, and Draw asks for a sketch.
// A job without a pipeline only loads the instance, and the metrics of its outcome describe that.
type Job protocol.Job

// An InputError says that a job's instance could not be had or was refused, or its solution could not be written.
// Unsuitable is set for a sound file that is no instance of the problem, and ByStep if only one step does not apply to it.
type InputError protocol.InputError

func (e *InputError) Error() string { return e.Message }

// A Worker runs jobs, one at a time, in a process that it starts when it needs one.
type Worker struct {
	// Output gets what the steps print, after each job.
	Output io.Writer

	process *process
}

// Do runs a job. A crash or a limit is an outcome; an error is an [*InputError],
// that of the context, or the failure to start a process. A run that is killed from outside starts again.
func (w *Worker) Do(ctx context.Context, job Job) (store.Outcome, error) {
	return w.do(ctx, attempt{job: job})
}

// Attend runs a job as [Worker.Do] does, for someone who watches. It calls follow when the steps start, and as their best value or
// bound changes. If the context ends after they have started, they are asked for their best so far, which is checked and is the
// outcome.
func (w *Worker) Attend(ctx context.Context, job Job, follow func(harness.Progress)) (store.Outcome, error) {
	return w.do(ctx, attempt{job: job, follow: follow})
}

// do takes an attempt that has not begun, and tries copies of it.
func (w *Worker) do(ctx context.Context, fresh attempt) (outcome store.Outcome, err error) {
	const tries = 3 // If the kernel kills it for its memory, it will again.
	for range tries {
		outcome, err = w.try(ctx, fresh)
		if err != nil || !strings.HasPrefix(outcome.Error, store.KilledFromOutside) {
			break
		}
	}
	return outcome, err
}

func (w *Worker) try(ctx context.Context, fresh attempt) (_ store.Outcome, err error) {
	job := fresh.job
	if w.process != nil && w.process.memory != job.Limits.Memory {
		w.Close()
	}
	used := w.process != nil
	if !used {
		w.process, err = start(job.Limits.Memory)
	}
	if err != nil {
		return store.Outcome{}, fmt.Errorf("cannot start a worker: %w", err)
	}
	a := fresh
	a.echo = w.Output
	err = w.process.do(ctx, &a)
	if a.reached != protocol.Done && a.reached != protocol.Refused {
		w.Close()
	}
	// A used process may have died while idle, or still hold memory from earlier
	// jobs. Neither is this job's outcome, so a fresh one gets a try.
	if used && err == nil && (a.reached == protocol.Loading || a.outcome.Status == store.Memory) {
		w.Close()
		return w.try(ctx, fresh)
	}
	a.outcome.Output = a.output
	return a.outcome, err
}

// Close ends the process, if there is one, and waits for it.
func (w *Worker) Close() {
	if w.process != nil {
		w.process.stop()
		w.process = nil
	}
}
