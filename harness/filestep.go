package harness

import (
	"context"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
)

// A FileStep sees instances and solutions only as the text of files, so it serves every
// problem that can write the one and read the other. An external command is such a step.
type FileStep struct {
	Name, Doc string
	Role      Role // Heuristic or Exact
	Params    Params
	Metrics   []Metric
	// ReportsOnly says that the step gives an objective and no solution, so that nothing can be verified.
	ReportsOnly bool
	Run         func(context.Context, *FileState) error
}

// A FileState is the [State] of a FileStep.
type FileState struct {
	Args    Args
	Rand    *rand.Rand
	Threads int
	// Instance is the working one, which is the same value as long as WriteInstance writes the same.
	Instance Instance
	// WriteInstance takes a file's name, which may choose the format.
	WriteInstance func(w io.Writer, name string) error
	// WriteSolution writes the solution so far, or nothing if there is none.
	WriteSolution func(io.Writer) error
	// ReadSolution checks a solution and makes it the current one, or returns an error that wraps [ErrInvalid].
	ReadSolution func(r io.Reader, name string) error
	// Report records a metric and Prove a bound, as [State.Report] and [State.Prove] do.
	Report func(metric string, value float64)
	Prove  func(bound float64)
	// ReportObjective gives the objective of a step that only reports, or the count if the problem counts.
	ReportObjective func(float64)
	// Trace records progress, at so many seconds after the step's start.
	Trace func(Progress)
	// Warn says why the answer may mislead.
	Warn func(string)
	// Seconds, unless Run leaves it nil, is the step's time in place of all that Run took.
	Seconds *float64
}

// With returns a catalog that has the step too.
func (c *Catalog) With(step FileStep) (*Catalog, error) { return c.engine.with(*c, step) }

func (e *typedEngine[I, S]) with(c Catalog, step FileStep) (*Catalog, error) {
	if p := e.problem; p.Write == nil || !step.ReportsOnly && (p.WriteSolution == nil || p.ReadSolution == nil) {
		return nil, e.cannot("use commands: it needs Write, WriteSolution and ReadSolution")
	}
	c.engine, c.Steps = &typedEngine[I, S]{e.problem, maps.Clone(e.steps)}, slices.Clip(c.Steps)
	err := Step[I, S]{
		Name: step.Name, Doc: step.Doc, Problem: e.problem, Role: step.Role, Params: step.Params, Metrics: step.Metrics,
		Run: func(ctx context.Context, s *State[I, S]) error {
			files := e.fileState(s)
			defer func() { s.seconds = files.Seconds }()
			return step.Run(ctx, files)
		},
	}.register(&Registry{catalogs: []*Catalog{&c}})
	if err == nil {
		c.Steps[len(c.Steps)-1].reportsOnly = step.ReportsOnly
	}
	return &c, err
}

func (e *typedEngine[I, S]) numbered(instance I) I {
	if e.problem.Numbered == nil {
		return instance
	}
	return e.problem.Numbered(instance)
}

func (e *typedEngine[I, S]) fileState(s *State[I, S]) *FileState {
	instance := e.numbered(s.Instance)
	return &FileState{
		Args: s.Args, Rand: s.Rand, Threads: s.Threads, Instance: s.Instance, Report: s.Report, Prove: s.Prove,
		ReportObjective: func(objective float64) { s.reported = &objective },
		Trace:           s.traceAt,
		Warn:            func(warning string) { s.warning = warning },
		WriteInstance:   func(w io.Writer, name string) error { return e.problem.Write(w, name, instance) },
		WriteSolution: func(w io.Writer) error {
			if s.Solution == nil || e.problem.WriteSolution == nil {
				return nil
			}
			return e.problem.WriteSolution(w, instance, s.Solution)
		},
		ReadSolution: func(r io.Reader, name string) error {
			solution, err := e.problem.ReadSolution(r, name, instance)
			if err == nil {
				_, err = e.check(instance, solution) // The steps that follow trust what they are given.
			}
			if err != nil {
				return fmt.Errorf("%w: %w", ErrInvalid, err)
			}
			s.Solution = solution
			return nil
		},
	}
}
