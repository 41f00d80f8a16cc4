package acyclic

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

type (
	state       = problem.GeneralState
	formulation = func(context.Context, *graph.Undirected, *graph.Matching, mip.Solver) (graph.BoundedMatching, error)
)

// Steps returns the functions of this package as steps for [problem.Acyclic], and [MaxMac] as one for [problem.General].
func Steps() []harness.Plugin {
	maxMac := modelStep(
		"maxmac",
		"The integer program for a maximum matching. It gives a bound, but no certificate.",
		"Çelebi 2022, section 2.1",
		MaxMac,
		false,
	)
	maxMac.Problem = problem.General
	return []harness.Plugin{
		problem.GeneralStep{
			Name: "auto", Problem: problem.Acyclic, Role: harness.Exact,
			Doc:     "Reductions, dynamic programming, local search, a relaxation, and branch and bound. Needs no solver.",
			Metrics: []harness.Metric{{Name: "nodes", Doc: "nodes of the search trees"}},
			Run: func(ctx context.Context, s *state) error {
				result, err := Maximum(watch.With(ctx, s), s.Instance, s.Threads, s.Rand)
				s.Report("nodes", float64(result.Nodes))
				keep(s, result.Matching)
				s.Prove(result.Bound)
				return err
			},
		},
		extensiveStep(),
		modelStep(
			"cutting-plane",
			"Solve, add rows for the solution's cycles, and solve again. It starts from the solution so far.",
			"Çelebi 2022, section 2.2.2",
			CuttingPlane,
			true,
		),
		modelStep("single-tree", "Stronger rows for the shortest cycles, added within one search tree.", "", SingleTree, false),
		problem.GeneralStep{
			Name: "construction", Problem: problem.Acyclic, Cite: "Çelebi 2022, Algorithm 4",
			Doc: "Add the edge of least degree that closes no cycle, while there is one.",
			Run: func(ctx context.Context, s *state) error {
				m, err := Construction(ctx, s.Instance, s.Solution)
				keep(s, m)
				return err
			},
		},
		modificationStep(),
		maxMac,
	}
}

// keep makes m the solution, if it is the larger.
func keep(s *state, m *graph.Matching) {
	if s.Solution == nil || m.Size() > s.Solution.Size() {
		s.Solution = m
	}
}

func modelStep(name, doc, cite string, solve formulation, resolve bool) problem.GeneralStep {
	return problem.GeneralStep{
		Name: name, Doc: doc, Cite: cite, Problem: problem.Acyclic, Role: harness.Exact,
		Params: mip.Params(nil), Metrics: mip.Metrics(), Available: mip.Available, Validate: mip.Validate,
		Run: func(ctx context.Context, s *state) error {
			result, err := solve(watch.With(ctx, s), s.Instance, s.Solution, mip.ForStep(s.Args, s.Report, resolve))
			keep(s, result.Matching)
			s.Prove(result.Bound)
			return err
		},
	}
}

func extensiveStep() problem.GeneralStep {
	const doc, cite = "The integer program with all its rows against cycles from the start.", "Çelebi 2022, section 2.2.1"
	rows := harness.Choice("rows", "a row for each subset of the vertices, as in the thesis, or for each cycle", "subsets", "cycles")
	bySubsets := modelStep("extensive", doc, cite, Extensive, false)
	byCycles := modelStep("extensive", doc, cite, ExtensiveByCycles, false)
	step := bySubsets
	step.Params = mip.Params(harness.Params{rows})
	step.Run = func(ctx context.Context, s *state) error {
		if rows.In(s.Args) == "cycles" {
			return byCycles.Run(ctx, s)
		}
		return bySubsets.Run(ctx, s)
	}
	return step
}

func modificationStep() problem.GeneralStep {
	from := harness.Choice("from", "what finds the maximum matching", "maxmac", "blossom")
	return problem.GeneralStep{
		Name: "modification", Problem: problem.Acyclic, Cite: "Çelebi 2022, Algorithm 3", Params: harness.Params{from},
		Doc:     "Drop edges of high degree from a maximum matching until it is acyclic, and make it maximal.",
		Metrics: []harness.Metric{{Name: "maximum_matching", Doc: "the size of the matching that it starts from"}},
		Available: func(args harness.Args) error {
			if from.In(args) == "blossom" {
				return nil
			}
			return mip.Available(nil)
		},
		Run: func(ctx context.Context, s *state) error {
			maximum, err := maximumMatching(ctx, s.Instance, from.In(s.Args) == "maxmac")
			if err != nil {
				return err
			}
			s.Report("maximum_matching", float64(maximum.Size()))
			m, err := Modification(ctx, s.Instance, maximum)
			keep(s, m)
			return err
		},
	}
}

func maximumMatching(ctx context.Context, g *graph.Undirected, byModel bool) (*graph.Matching, error) {
	if !byModel {
		m := graph.NewMatching(g)
		_, err := general.Blossom(ctx, g, m)
		return m, err
	}
	solver, err := mip.GLPK()
	if err != nil {
		return nil, err
	}
	result, err := MaxMac(ctx, g, nil, solver)
	return result.Matching, err
}
