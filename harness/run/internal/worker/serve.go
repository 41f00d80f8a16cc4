// Package worker is the side of a worker process: it loads instances, runs and measures pipelines, and checks their answers.
package worker

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime/debug"
	"time"

	"github.com/matchbench/matchbench/harness/run/internal/launch"
	"github.com/matchbench/matchbench/harness/run/internal/protocol"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run/internal/machine"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/atomicfile"
)

// Serve makes this process a worker. It exits as soon as its standard input ends,
// even in the middle of a step, so that no worker outlives its parent.
func Serve(registry *harness.Registry) error {
	signal.Notify(make(chan os.Signal, 1), os.Interrupt) // Ctrl-C is the parent's business. Commands would inherit an Ignore.
	scratch := os.Getenv(protocol.ScratchVariable)
	machine.SetName(filepath.Base(os.Args[0]))
	tasks := make(chan task)
	go func() {
		readRequests(os.Stdin, tasks)
		_ = os.RemoveAll(scratch) // There is no one left to tell.
		os.Exit(0)
	}()
	s := server{out: os.Stdout, launcher: launch.Launcher{Scratch: scratch}}
	for first := true; ; first = false {
		job := <-tasks
		if first && job.Limits.Memory > 0 {
			keepWithin(job.Limits.Memory)
		}
		problem, err := registry.Problem(job.Problem)
		if err == nil {
			problem, err = s.launcher.Equip(problem, job.Job)
		}
		if err != nil {
			return err
		}
		s.do(problem, job)
	}
}

// A task is a job as it was requested.
type task struct {
	protocol.Job
	live bool
	// untilStop ends when the parent asks for the best so far.
	untilStop context.Context
}

// readRequests passes on the jobs, and stops the latest on request, until the input ends.
func readRequests(r io.Reader, tasks chan<- task) {
	stop := func() {}
	for in := json.NewDecoder(r); ; {
		var request protocol.Request
		err := in.Decode(&request)
		if err != nil {
			return
		}
		stop() // If this is a new job, the one before it has ended.
		if !request.Stop {
			ctx, cancel := context.WithCancel(context.Background())
			stop = cancel
			tasks <- task{request.Job, request.Live, ctx}
		}
	}
}

// A server keeps an instance loaded from job to job.
type server struct {
	out      io.Writer
	launcher launch.Launcher
	key      string
	instance harness.Instance
	checksum uint32
	loaded   store.Outcome // the instance's part of each outcome
	// Both count allocated bytes: up to the last tidy, and during the last load.
	tidiedAt, footprint uint64
}

func (s *server) announce(e protocol.Event) {
	line, err := json.Marshal(e)
	if err != nil {
		panic(err) // Every number has been checked to be finite.
	}
	fmt.Fprintf(s.out, "%s%s\n", protocol.Marker, line)
}

func (s *server) refuse(err error, byStep bool) {
	refusal := &protocol.InputError{Message: err.Error(), Unsuitable: errors.Is(err, harness.ErrUnsuitable), ByStep: byStep}
	s.announce(protocol.Event{Phase: protocol.Refused, Refusal: refusal})
}

// tidy collects what earlier work has left, so that each run starts from the
// same heap and pays for its own garbage alone. Tiny runs are not worth it.
func (s *server) tidy() {
	const negligible = 2 << 20
	if machine.AllocatedBytes()-s.tidiedAt > negligible {
		debug.FreeOSMemory()
		s.tidiedAt = machine.AllocatedBytes()
	}
}

func (s *server) do(problem *harness.Catalog, job task) {
	if err := s.load(problem, job.Job); err != nil {
		s.refuse(err, false)
		return
	}
	if len(job.Pipeline) == 0 {
		described := s.loaded
		described.Metrics = problem.Describe(s.instance)
		s.announce(protocol.Event{Phase: protocol.Done, Outcome: &described})
		return
	}
	s.launcher.Prepare(problem, job.Job, s.instance)
	s.tidy()
	outcome := s.loaded
	s.announce(protocol.Progressed(protocol.Solving, outcome))
	answer, err := s.solve(problem, job, &outcome)
	if errors.Is(err, harness.ErrUnsuitable) {
		s.refuse(err, true)
		return
	} else if err != nil {
		outcome.Status, outcome.Error = failure(err)
	}
	checking := protocol.Progressed(protocol.Checking, outcome)
	checking.Output, checking.Echo = s.launcher.Used.Output, s.launcher.Used.Echo
	s.announce(checking)
	if s.instance.Checksum() != s.checksum {
		s.key = ""
		outcome.Status, outcome.Error = store.Invalid, "a step wrote to the instance"
	} else if answer != nil {
		settle(problem, answer, &outcome)
		outcome.Trace = soundTrace(answer.Trace, problem.Minimize, outcome)
	}
	if job.Draw && outcome.HasSolution() && answer.Sketch != nil {
		outcome.Sketch = new(answer.Sketch())
	}
	if job.Solution != "" && outcome.HasSolution() {
		if err := atomicfile.Write(job.Solution, answer.Write); err != nil {
			s.refuse(err, false)
			return
		}
	}
	s.announce(protocol.Event{Phase: protocol.Done, Outcome: &outcome})
}

func (s *server) load(problem *harness.Catalog, job protocol.Job) error {
	key := job.Problem + job.Instance.Key() + job.Instance.Path
	if key == s.key {
		return nil
	}
	s.key, s.instance = "", nil
	s.launcher.Forget()
	s.tidiedAt -= s.footprint // The old instance is garbage now.
	s.tidy()
	before := machine.AllocatedBytes()
	began := time.Now()
	instance, report, err := obtain(problem, job.Instance, job.Name)
	if err != nil {
		return err
	}
	if instance, err = problem.Vary(instance, job.Instance.Variation, job.Instance.Seed); err != nil {
		return fmt.Errorf("%s: %w", job.Name, err)
	}
	s.loaded = store.Outcome{Vertices: instance.NumVertices(), Edges: instance.NumEdges(), ReadSeconds: time.Since(began).Seconds()}
	s.loaded.Reading = report
	s.key, s.instance, s.checksum = key, instance, instance.Checksum()
	s.loaded.Checksum = s.checksum
	s.footprint = machine.AllocatedBytes() - before
	return nil
}

func failure(err error) (store.Status, string) {
	switch {
	case errors.Is(err, harness.ErrInvalid):
		return store.Invalid, err.Error()
	case errors.Is(err, launch.ErrOutOfMemory):
		return store.Memory, protocol.Solving.OutOfMemory()
	case errors.Is(err, launch.ErrKilled):
		return store.Crashed, store.KilledFromOutside + ": " + err.Error()
	}
	return store.Crashed, err.Error()
}

// solve runs and measures the steps. It returns no answer if they took too much memory.
func (s *server) solve(problem *harness.Catalog, job task, outcome *store.Outcome) (*harness.Answer, error) {
	machine.ResetPeak()
	ctx := job.untilStop
	if job.live {
		var stopRelay func()
		ctx, stopRelay = s.relayProgress(ctx)
		defer stopRelay()
	}
	if job.Limits.Time > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, job.Limits.Time)
		defer cancel()
	}
	cpuBefore := machine.CPUTime()
	answer, err := problem.Solve(ctx, s.instance, job.Pipeline, job.Seed, job.Threads)
	outcome.CPUSeconds = (machine.CPUTime() - cpuBefore + s.launcher.Used.CPU).Seconds()
	outcome.PeakBytes = max(machine.PeakBytes(), s.launcher.Used.PeakBytes)
	if err != nil {
		return nil, err
	}
	if job.Limits.Memory > 0 && outcome.PeakBytes > job.Limits.Memory { // between two looks of the watch
		outcome.Status, outcome.Error = store.Memory, protocol.Solving.OutOfMemory()
		return nil, nil
	}
	outcome.StepResults = answer.Steps
	for _, step := range answer.Steps {
		outcome.Seconds += step.Seconds
	}
	// A run that was stopped on request has met no limit, and is judged by its answer if it has one.
	gaveItsBest := job.untilStop.Err() != nil && (answer.Check != nil || answer.Reported != nil)
	if answer.Interrupted && !gaveItsBest || job.Limits.Time > 0 && outcome.Seconds > job.Limits.Time.Seconds() {
		outcome.Status = store.Timeout
	}
	return answer, nil
}
