package run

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

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run/internal/machine"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/atomicfile"
)

// Serve makes this process a worker. It exits as soon as its standard input ends,
// even in the middle of a step, so that no worker outlives its parent.
func Serve(registry *harness.Registry) error {
	signal.Notify(make(chan os.Signal, 1), os.Interrupt) // Ctrl-C is the parent's business. Commands would inherit an Ignore.
	scratch := os.Getenv(scratchVariable)
	machine.SetName(filepath.Base(os.Args[0]))
	jobs := make(chan Job)
	go func() {
		for in := json.NewDecoder(os.Stdin); ; {
			var job Job
			if in.Decode(&job) != nil {
				_ = os.RemoveAll(scratch) // There is no one left to tell.
				os.Exit(0)
			}
			jobs <- job
		}
	}()
	s := server{out: os.Stdout, launcher: launcher{scratch: scratch}}
	for first := true; ; first = false {
		job := <-jobs
		if first && job.Limits.Memory > 0 {
			keepWithin(job.Limits.Memory)
		}
		problem, err := registry.Problem(job.Problem)
		if err == nil {
			problem, err = s.launcher.equip(problem, job)
		}
		if err != nil {
			return err
		}
		s.do(problem, job)
	}
}

// A server keeps an instance loaded from job to job.
type server struct {
	out      io.Writer
	launcher launcher
	key      string
	instance harness.Instance
	checksum uint32
	loaded   store.Outcome // the instance's part of each outcome
	// Both count allocated bytes: up to the last tidy, and during the last load.
	tidiedAt, footprint uint64
}

func (s *server) announce(e event) {
	line, err := json.Marshal(e)
	if err != nil {
		panic(err) // Every number has been checked to be finite.
	}
	fmt.Fprintf(s.out, "%s%s\n", marker, line)
}

func (s *server) refuse(err error, byStep bool) {
	s.announce(event{Phase: refused, Refusal: &InputError{err.Error(), errors.Is(err, harness.ErrUnsuitable), byStep}})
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

func (s *server) do(problem *harness.Catalog, job Job) {
	if err := s.load(problem, job); err != nil {
		s.refuse(err, false)
		return
	}
	s.launcher.prepare(problem, job, s.instance)
	s.tidy()
	outcome := s.loaded
	s.announce(progressed(solving, outcome))
	answer, err := s.solve(problem, job, &outcome)
	if errors.Is(err, harness.ErrUnsuitable) {
		s.refuse(err, true)
		return
	} else if err != nil {
		outcome.Status, outcome.Error = failure(err)
	}
	s.announce(progressed(checking, outcome))
	if s.instance.Checksum() != s.checksum {
		s.key = ""
		outcome.Status, outcome.Error = store.Invalid, "a step wrote to the instance"
	} else if answer != nil {
		judge(problem, answer, &outcome)
	}
	if job.Draw && outcome.Verified && answer.Sketch != nil {
		outcome.Sketch = new(answer.Sketch())
	}
	if job.Solution != "" && outcome.Verified {
		if err := atomicfile.Write(job.Solution, answer.Write); err != nil {
			s.refuse(err, false)
			return
		}
	}
	s.announce(event{Phase: done, Outcome: &outcome})
}

func (s *server) load(problem *harness.Catalog, job Job) error {
	key := job.Problem + job.Instance.Key() + job.Instance.Path
	if key == s.key {
		return nil
	}
	s.key, s.instance, s.launcher.written = "", nil, nil
	s.tidiedAt -= s.footprint // The old instance is garbage now.
	s.tidy()
	before := machine.AllocatedBytes()
	began := time.Now()
	instance, report, err := Obtain(problem, job.Instance, job.Name)
	if err != nil {
		return err
	}
	if instance, err = problem.Vary(instance, job.Instance.Variation, job.Instance.Seed); err != nil {
		return fmt.Errorf("%s: %w", job.Name, err)
	}
	s.loaded = store.Outcome{Vertices: instance.NumVertices(), Edges: instance.NumEdges(), ReadSeconds: time.Since(began).Seconds()}
	s.loaded.Reading = report
	s.key, s.instance, s.checksum = key, instance, instance.Checksum()
	s.footprint = machine.AllocatedBytes() - before
	return nil
}

func failure(err error) (store.Status, string) {
	switch {
	case errors.Is(err, harness.ErrInvalid):
		return store.Invalid, err.Error()
	case errors.Is(err, errOutOfMemory):
		return store.Memory, outOfMemoryWhile(solving)
	case errors.Is(err, errKilled):
		return store.Crashed, store.KilledFromOutside + ": " + err.Error()
	}
	return store.Crashed, err.Error()
}

// solve runs and measures the steps. It returns no answer if they took too much memory.
func (s *server) solve(problem *harness.Catalog, job Job, outcome *store.Outcome) (*harness.Answer, error) {
	machine.ResetPeak()
	ctx := context.Background()
	if job.Limits.Time > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, job.Limits.Time)
		defer cancel()
	}
	cpuBefore := machine.CPUTime()
	answer, err := problem.Solve(ctx, s.instance, job.Pipeline, job.Seed, job.Threads)
	outcome.CPUSeconds, outcome.PeakBytes = (machine.CPUTime() - cpuBefore + s.launcher.cpu).Seconds(), max(machine.PeakBytes(), s.launcher.peak)
	if err != nil {
		return nil, err
	}
	if job.Limits.Memory > 0 && outcome.PeakBytes > job.Limits.Memory { // between two looks of the watch
		outcome.Status, outcome.Error = store.Memory, outOfMemoryWhile(solving)
		return nil, nil
	}
	outcome.StepResults = answer.Steps
	for _, step := range answer.Steps {
		outcome.Seconds += step.Seconds
	}
	if answer.Interrupted || job.Limits.Time > 0 && outcome.Seconds > job.Limits.Time.Seconds() {
		outcome.Status = store.Timeout
	}
	return answer, nil
}
