package store

import (
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/judge"
)

// A Status says how a run ended.
type Status string

// The statuses.
const (
	Optimal  Status = "optimal"  // a verified solution that is proven optimal, or an exact count
	Feasible Status = "feasible" // a verified solution, or an objective that was parsed from a program's output
	Estimate Status = "estimate" // an estimate of a count
	Timeout  Status = "timeout"  // past the time limit, with or without a verified solution
	Memory   Status = "memory"   // out of memory
	Crashed  Status = "crashed"  // a step failed, or its worker died
	Invalid  Status = "invalid"  // a wrong answer

	Infeasible Status = "infeasible" // a checked proof that there is no solution
)

// Failed reports whether the status is a fault of the code, which fails the command.
func (s Status) Failed() bool { return s == Crashed || s == Invalid }

// Solved reports whether the run has settled its instance: with an optimum, or with a proof that there is no solution.
func (s Status) Solved() bool { return s == Optimal || s == Infeasible }

// Limited reports whether the run hit a limit.
func (s Status) Limited() bool { return s == Timeout || s == Memory }

// KilledFromOutside starts the error of a crashed run whose process got a signal that matchbench did not send.
const KilledFromOutside = "killed from outside"

// BoundTolerance is the relative error of rounding that is allowed between a bound and an objective.
const BoundTolerance = judge.Tolerance

// An Outcome is what is known about a finished run.
type Outcome struct {
	Status Status `json:"status"`
	// Verified says that a solution passed the problem's check, and Certified that its proof of optimality did too.
	Verified  bool     `json:"verified"`
	Certified bool     `json:"certified"`
	Objective *float64 `json:"objective,omitempty"`
	// Digits has a whole objective in decimal, if it is too large for Objective to be exact.
	Digits string `json:"objective_digits,omitempty"`
	// Reason says why there is no solution, if the run has proved that.
	Reason string `json:"reason,omitempty"`
	// Bound is the run's word that no solution is better than this.
	Bound *float64 `json:"bound,omitempty"`
	// Partial says that the solution solves only a part of the instance.
	Partial bool `json:"partial,omitempty"`
	// Count is nil unless the problem counts. The objective is then its logarithm.
	*harness.Count
	// Seconds and CPUSeconds cover the steps alone.
	Seconds    float64 `json:"seconds"`
	CPUSeconds float64 `json:"cpu_seconds"`
	PeakBytes  int64   `json:"peak_bytes"`
	Vertices   int     `json:"vertices"`
	Edges      int     `json:"edges"`
	// ReadSeconds is the time to read or generate the instance.
	ReadSeconds float64              `json:"read_seconds"`
	StepResults []harness.StepResult `json:"step_results,omitempty"`
	// Trace has the progress that the steps reported, if any did.
	Trace []harness.Progress `json:"trace,omitempty"`
	// Metrics come from the problem's check.
	Metrics map[string]float64 `json:"metrics,omitempty"`
	Sketch  *harness.Sketch    `json:"sketch,omitempty"`
	Warning string             `json:"warning,omitempty"`
	Error   string             `json:"error,omitempty"`
	// Checksum is the checksum of the instance as the steps got it, whatever code made or read it.
	Checksum uint32 `json:"checksum,omitempty"`
	// Reading says how the instance's file was read, and is nil for a generated instance.
	Reading *reading.Report `json:"reading,omitempty"`
	// Output is what the run printed, without its middle if that was much.
	Output string `json:"-"`
}

// HasSolution reports whether a solution passed the problem's check.
func (o Outcome) HasSolution() bool { return o.Verified && o.Reason == "" }

// IsUnverified reports whether the objective is only a program's word, since it wrote no solution.
func (o Outcome) IsUnverified() bool { return o.Objective != nil && !o.Verified && !o.Status.Failed() }

// Standing returns the status for a reader: with a mark if the objective is unverified.
func (o Outcome) Standing() string {
	if o.IsUnverified() {
		return string(o.Status) + " (unverified)"
	}
	return string(o.Status)
}
