// Package protocol has what a worker and its parent say to each other, as lines of JSON.
package protocol

import (
	"time"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
)

// ScratchVariable names a folder that a worker makes if it needs one. Whichever of the two processes lives longer removes it.
const ScratchVariable = "MATCHBENCH_SCRATCH"

// A Job is one run.
type Job struct {
	Problem  string
	Instance plan.Instance
	// Name is what messages call the instance's file.
	Name string
	// Pipeline is empty in a job that only loads the instance. The metrics of its outcome then describe that.
	Pipeline harness.Pipeline
	Commands plan.Commands `json:",omitzero"`
	Seed     uint64
	Threads  int
	Limits   suite.Limits
	// Solution, unless it is empty, is a file to write a verified solution to.
	Solution string
	// Draw asks for a sketch of it.
	Draw bool
}

// A Request is a line of a worker's standard input: a job, or the wish that the present one end.
type Request struct {
	Job Job `json:",omitzero"`
	// Live asks for events with the progress of the job's steps.
	Live bool `json:",omitempty"`
	// Stop asks the steps of the present job for their best so far, which is then checked like any answer.
	Stop bool `json:",omitempty"`
}

// Marker starts each event on the worker's output, which steps may print to as well.
const Marker = "\x1ematchbench "

// A Phase is how far a worker has come with a job.
type Phase string

// The phases.
const (
	Loading  Phase = ""
	Solving  Phase = "solving" // the time limit runs in this phase alone
	Checking Phase = "checking"
	Done     Phase = "done"
	Refused  Phase = "refused" // a file could not be read or written
)

// Activity says what a worker does in the phase.
func (p Phase) Activity() string {
	return map[Phase]string{Loading: "loading the instance", Solving: "running the steps", Checking: "checking the solution"}[p]
}

// OutOfMemory is the error of a run that passed its memory limit in the phase.
func (p Phase) OutOfMemory() string { return "out of memory while " + p.Activity() }

// An Event announces a phase. Only the last has the outcome; the others have what is left of it if the worker dies.
type Event struct {
	Phase                Phase
	Vertices, Edges      int            `json:",omitempty"`
	Checksum             uint32         `json:",omitempty"`
	ReadSeconds, Seconds float64        `json:",omitempty"`
	Outcome              *store.Outcome `json:",omitempty"`
	Refusal              *InputError    `json:",omitempty"`
	// Output is what the job's commands have printed, and Echo the part of it that is for the terminal too.
	Output, Echo string `json:",omitempty"`
	// Progress is set in an event that starts no phase, and only says what the steps have reached.
	Progress *harness.Progress `json:",omitempty"`
}

// Progressed returns the event for the start of a phase.
func Progressed(p Phase, o store.Outcome) Event {
	return Event{Phase: p, Vertices: o.Vertices, Edges: o.Edges, Checksum: o.Checksum, ReadSeconds: o.ReadSeconds, Seconds: o.Seconds}
}

// OutcomeSoFar returns what the event tells of the run.
func (e *Event) OutcomeSoFar() store.Outcome {
	if e.Outcome != nil {
		return *e.Outcome
	}
	return store.Outcome{Vertices: e.Vertices, Edges: e.Edges, Checksum: e.Checksum, ReadSeconds: e.ReadSeconds, Seconds: e.Seconds}
}

// An InputError says that a job's instance could not be had or was refused, or its solution could not be written.
type InputError struct {
	Message string
	// Unsuitable says that the file is sound, but is no instance of the problem.
	Unsuitable bool
	// ByStep says that a step does not apply to the instance, which other pipelines may still take.
	ByStep bool
}

func (e *InputError) Error() string { return e.Message }

// Grace returns how long a step has, after its limit, to give its best.
func Grace(limit time.Duration) time.Duration { return min(max(limit/10, time.Second), 30*time.Second) }

// GraceAfterStop is how long a step has to give its best when the user has asked for it.
const GraceAfterStop = 10 * time.Second

// LookEvery is how often a worker's resident memory is compared with its limit.
//
// RLIMIT_DATA would need no watch, but it does not hold for Go: Linux lets a
// single mapping over reserved address space pass whatever its size, and the
// runtime may then die of a later one in ways that look like any other crash.
const LookEvery = 10 * time.Millisecond
