package bipartite

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/karpsipser"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

// Steps returns the functions of this package as steps for [problem.Bipartite].
func Steps() []harness.Plugin {
	duffWiberg := harness.Bool("duff-wiberg", "end each phase with depth-first searches for longer paths").Default(false)
	threads := harness.Int("threads", "the most to use of those that the run has").Default(64).AtLeast(1)
	interval := harness.Float("relabel", "the work between global relabellings, in passes over the graph").Default(1).Between(0.1, 1e6)
	return append([]harness.Plugin{
		exact("auto", "The fastest exact method here, which goes by the size and the shape of the graph.", "", harness.Params{threads},
			func(ctx context.Context, s *problem.BipartiteState) (Work, error) {
				return Maximum(ctx, s.Instance, soFar(s), min(s.Threads, threads.In(s.Args)))
			}),
		exact("hopcroft-karp", "Phases of disjoint shortest augmenting paths.", "Hopcroft and Karp 1973", harness.Params{duffWiberg},
			func(ctx context.Context, s *problem.BipartiteState) (Work, error) {
				return HopcroftKarp(ctx, s.Instance, soFar(s), duffWiberg.In(s.Args))
			}),
		exact("mc21", "One depth-first search with look-ahead from each free row.", "Duff 1981", nil,
			func(ctx context.Context, s *problem.BipartiteState) (Work, error) {
				return MC21(ctx, s.Instance, soFar(s))
			}),
		exact(
			"pothen-fan",
			"PF+: phases of disjoint depth-first searches, with look-ahead and fairness.",
			"Pothen and Fan 1990; Duff, Kaya and Uçar 2011",
			nil,
			func(ctx context.Context, s *problem.BipartiteState) (Work, error) {
				return PothenFan(ctx, s.Instance, soFar(s))
			},
		),
		exact(
			"push-relabel",
			"FIFO push-relabel with global relabelling.",
			"Goldberg and Tarjan 1988; Kaya, Langguth, Manne and Uçar 2013",
			harness.Params{interval},
			func(ctx context.Context, s *problem.BipartiteState) (Work, error) {
				return PushRelabel(ctx, s.Instance, soFar(s), interval.In(s.Args))
			},
		),
		problem.BipartiteStep{
			Name:    "first-fit",
			Problem: problem.Bipartite,
			Doc:     "Match each row in turn to its first free column.",
			Cite:    "Duff, Kaya and Uçar 2011",
			Run:     func(ctx context.Context, s *problem.BipartiteState) error { return FirstFit(ctx, s.Instance, soFar(s)) },
		},
		surveyed("greedy", "Match random edges between free vertices.", Greedy),
		surveyed("modified-greedy", "Match random free vertices to random free neighbours.", ModifiedGreedy),
		surveyed("min-greedy", "Match random vertices of least degree to random free neighbours.", MinGreedy),
		surveyed("ranking", "Match each row to its first free column in a random order of the columns.", Ranking),
		problem.BipartiteStep{
			Name: "karp-sipser", Problem: problem.Bipartite, Params: karpsipser.Params(), Metrics: karpsipser.Metrics(),
			Doc:  "Reduce at vertices of degree one and two, and match a random edge when there are none.",
			Cite: "Karp and Sipser 1981; Panagiotas 2020, section 2.2",
			Run: func(ctx context.Context, s *problem.BipartiteState) error {
				stats, err := karpsipser.Bipartite(ctx, s.Instance, soFar(s), karpsipser.OptionsIn(s.Args), s.Rand)
				stats.Report(s.Report)
				return err
			},
		},
		problem.BipartiteStep{
			Name: "karp-sipser-kernel", Problem: problem.Bipartite, Role: harness.Narrows, Params: karpsipser.Params(),
			Doc:  "Apply the rules without a random decision, and hand the kernel to the next steps.",
			Cite: "Panagiotas 2020, sections 2.2 and 2.2.4",
			Metrics: append(karpsipser.Metrics(),
				harness.Metric{Name: "kernel_vertices", Doc: "rows and columns of the kernel"},
				harness.Metric{Name: "kernel_edges", Doc: "edges of the kernel"}),
			Run: narrowToKernel,
		},
		problem.BipartiteStep{
			Name: "subdivide", Problem: problem.Bipartite, Role: harness.Narrows,
			Doc:  "Hand on the 2-out graph that has a path of three edges for each edge, and as hard a maximum matching.",
			Cite: "Panagiotas 2020, section 2.3.1.4",
			Run: func(_ context.Context, s *problem.BipartiteState) error {
				g := s.Instance
				subdivided, err := Subdivide(g)
				if err == nil {
					narrow(s, subdivided, true, func(m *graph.BipartiteMatching) *graph.BipartiteMatching { return Unsubdivide(g, m) })
				}
				return err
			},
		},
		problem.BipartiteStep{
			Name: "maximal", Problem: problem.Bipartite, Role: harness.Widens,
			Doc:  "Return to the original graph, and make the matching maximal by Karp–Sipser with Rule 1.",
			Cite: "Panagiotas 2020, sections 2.4.2 and 3.1",
			Run: func(ctx context.Context, s *problem.BipartiteState) error {
				s.Widen()
				_, err := karpsipser.Bipartite(ctx, s.Instance, soFar(s), karpsipser.Options{Rules: 1}, s.Rand)
				return err
			},
		},
	}, scaledSteps()...)
}

// soFar returns the pipeline's matching, which starts empty.
func soFar(s *problem.BipartiteState) *graph.BipartiteMatching {
	if s.Solution == nil {
		s.Solution = graph.NewBipartiteMatching(s.Instance)
	}
	return s.Solution
}

func exact(
	name, doc, cite string,
	params harness.Params,
	solve func(context.Context, *problem.BipartiteState) (Work, error),
) problem.BipartiteStep {
	return problem.BipartiteStep{
		Name: name, Doc: doc, Cite: cite, Problem: problem.Bipartite, Role: harness.Exact, Params: params,
		Metrics: []harness.Metric{
			{Name: "phases", Doc: "sweeps over the free rows, or global relabellings"},
			{Name: "scanned", Doc: "list entries read"},
		},
		Run: func(ctx context.Context, s *problem.BipartiteState) error {
			done, err := solve(ctx, s)
			s.Report("phases", float64(done.Phases))
			s.Report("scanned", float64(done.Scanned))
			return err
		},
	}
}

func surveyed(
	name, doc string,
	extend func(context.Context, *graph.Bipartite, *graph.BipartiteMatching, *rand.Rand) error,
) problem.BipartiteStep {
	return problem.BipartiteStep{
		Name: name, Doc: doc, Cite: "Panagiotas 2020, section 2.1", Problem: problem.Bipartite,
		Run: func(ctx context.Context, s *problem.BipartiteState) error {
			return extend(ctx, s.Instance, soFar(s), s.Rand)
		},
	}
}

func narrowToKernel(ctx context.Context, s *problem.BipartiteState) error {
	kernel, err := karpsipser.NewKernel(ctx, s.Instance, karpsipser.OptionsIn(s.Args))
	if err != nil {
		return err
	}
	kernel.Stats.Report(s.Report)
	s.Report("kernel_vertices", float64(kernel.Graph.NumVertices()))
	s.Report("kernel_edges", float64(kernel.Graph.NumEdges()))
	narrow(s, kernel.Graph, true, kernel.Recover)
	return nil
}

// narrow hands on another graph. If restore keeps a maximum matching maximum, its certificate is renewed.
func narrow(
	s *problem.BipartiteState,
	other *graph.Bipartite,
	keepsOptimum bool,
	restore func(*graph.BipartiteMatching) *graph.BipartiteMatching,
) {
	g := s.Instance
	s.Narrow(other, func(m *graph.BipartiteMatching) *graph.BipartiteMatching {
		if m == nil {
			m = graph.NewBipartiteMatching(other)
		}
		certified := m.Cover != nil
		m = restore(m)
		if m.Cover = nil; certified && keepsOptimum {
			m.Cover = KonigCover(g, m)
		}
		return m
	})
}
