package mip

import (
	"context"
	"errors"
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/atomicfile"
)

var (
	solverName = harness.Choice("solver", "none solves nothing, and only writes the LP file", "glpk", "none")
	lpFile     = harness.Text("lp", "a file to write the model to, with the cuts that were found").Optional()
	gap        = harness.Float("gap", "the relative gap at which to stop").Default(0).Between(0, 1)
)

// Params returns the parameters that every step with a model has, after its own.
func Params(own harness.Params) harness.Params { return append(own, solverName, lpFile, gap) }

// Metrics returns what the solver of [ForStep] reports.
func Metrics() []harness.Metric {
	return []harness.Metric{
		{Name: "variables", Doc: "variables of the model"},
		{Name: "constraints", Doc: "rows of the model at the start"},
		{Name: "cuts", Doc: "rows added while solving"},
		{Name: "nodes", Doc: "nodes of the search trees"},
	}
}

// Available returns an error that says how to install the solver that the arguments of a step with [Params] name, if it is missing.
func Available(args harness.Args) error {
	if solverName.In(args) == "none" {
		return nil
	}
	_, err := GLPK()
	return err
}

// Validate refuses arguments for [Params] with which a step would neither solve nor write its model.
func Validate(args harness.Args) error {
	if solverName.In(args) == "none" && lpFile.In(args) == "" {
		return errors.New("solver: none needs an lp file to write")
	}
	return nil
}

// ForStep returns the solver that a step's [Params] ask for. It reports the [Metrics]. With resolve, it is [Resolving].
func ForStep(args harness.Args, report func(metric string, value float64), resolve bool) Solver {
	return stepSolver{args, report, resolve}
}

type stepSolver struct {
	args    harness.Args
	report  func(string, float64)
	resolve bool
}

func (s stepSolver) Solve(ctx context.Context, m *Model, opts Options) (Solution, error) {
	vars, rows := m.Size()
	solution, err := s.solve(ctx, m, opts)
	_, after := m.Size()
	s.report("variables", float64(vars))
	s.report("constraints", float64(rows))
	s.report("cuts", float64(after-rows))
	s.report("nodes", float64(solution.Nodes))
	if path := lpFile.In(s.args); path != "" {
		if err := atomicfile.Write(path, m.WriteLP); err != nil {
			return solution, err
		}
	}
	return solution, err
}

func (s stepSolver) solve(ctx context.Context, m *Model, opts Options) (Solution, error) {
	if solverName.In(s.args) == "none" {
		return Solution{X: opts.Start, Bound: math.Inf(1)}, nil
	}
	solver, err := GLPK()
	if err != nil {
		return Solution{}, err
	}
	if opts.Start != nil {
		watch.From(ctx).Objective(m.valueOf(opts.Start))
	}
	opts.Gap = gap.In(s.args)
	if s.resolve {
		solver = Resolving(solver)
	}
	return solver.Solve(ctx, m, opts)
}
