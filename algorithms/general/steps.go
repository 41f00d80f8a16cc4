package general

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/karpsipser"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

var scanned = harness.Metric{Name: "scanned", Doc: "list entries read"}

// Steps returns the functions of this package as steps for [problem.General].
func Steps() []harness.Plugin {
	threads := harness.Int("threads", "the most to use of those that the run has").Default(64).AtLeast(1)
	return []harness.Plugin{
		exact(
			"auto",
			"The fastest exact method here: Rule 1 with least-degree choices, then all alternating trees at once.",
			"",
			harness.Params{threads},
			func(ctx context.Context, s *problem.GeneralState) (Work, error) {
				return Maximum(ctx, s.Instance, soFar(s), min(s.Threads, threads.In(s.Args)))
			},
		),
		exact("blossom", "One alternating tree at a time, with its odd cycles contracted.", "Edmonds 1965; Gabow 1976", nil,
			func(ctx context.Context, s *problem.GeneralState) (Work, error) {
				return Blossom(ctx, s.Instance, soFar(s))
			}),
		problem.GeneralStep{
			Name:    "greedy",
			Problem: problem.General,
			Doc:     "Match random edges between free vertices.",
			Cite:    "Panagiotas 2020, section 2.1",
			Run: func(ctx context.Context, s *problem.GeneralState) error {
				_, err := karpsipser.General(ctx, s.Instance, soFar(s), karpsipser.Options{Rules: 0}, s.Rand)
				return err
			},
		},
		problem.GeneralStep{
			Name: "karp-sipser", Problem: problem.General, Params: karpsipser.Params(), Metrics: karpsipser.Metrics(),
			Doc:  "Reduce at vertices of degree one and two, and match a random edge when there are none.",
			Cite: "Karp and Sipser 1981; Panagiotas 2020, sections 2.2 and 3.2",
			Run: func(ctx context.Context, s *problem.GeneralState) error {
				stats, err := karpsipser.General(ctx, s.Instance, soFar(s), karpsipser.OptionsIn(s.Args), s.Rand)
				stats.Report(s.Report)
				return err
			},
		},
		problem.GeneralStep{
			Name: "maximal", Problem: problem.General, Role: harness.Widens, Cite: "Panagiotas 2020, Algorithm 3.1, line 7",
			Doc: "Return to the original graph, and make the matching maximal by Karp–Sipser with Rule 1.",
			Run: func(ctx context.Context, s *problem.GeneralState) error {
				s.Widen()
				_, err := karpsipser.General(ctx, s.Instance, soFar(s), karpsipser.Options{Rules: 1}, s.Rand)
				return err
			},
		},
		oneOutStep(),
		kOutStep(),
		morozovStep(),
	}
}

// soFar returns the pipeline's matching, which starts empty.
func soFar(s *problem.GeneralState) *graph.Matching {
	if s.Solution == nil {
		s.Solution = graph.NewMatching(s.Instance)
	}
	return s.Solution
}

func scalingOf(s *problem.GeneralState) []float64 {
	if s.Scaling == nil {
		return nil
	}
	return s.Scaling[0]
}

func exact(
	name, doc, cite string,
	params harness.Params,
	solve func(context.Context, *problem.GeneralState) (Work, error),
) problem.GeneralStep {
	return problem.GeneralStep{
		Name: name, Doc: doc, Cite: cite, Problem: problem.General, Role: harness.Exact, Params: params,
		Metrics: []harness.Metric{{Name: "blossoms", Doc: "odd cycles contracted"}, scanned},
		Run: func(ctx context.Context, s *problem.GeneralState) error {
			done, err := solve(ctx, s)
			s.Report("blossoms", float64(done.Blossoms))
			s.Report(scanned.Name, float64(done.Scanned))
			return err
		},
	}
}

func oneOutStep() problem.GeneralStep {
	return problem.GeneralStep{
		Name: "one-out", Problem: problem.General, Cite: "Panagiotas 2020, Algorithms 3.1 and 3.2",
		Doc: "A maximum matching of the edges that the vertices choose, one each. The whole of One-Out is: scale, one-out, maximal.",
		Metrics: []harness.Metric{
			{Name: "levels", Doc: "rounds of Rule 1 in the first phase"},
			{Name: "stranded", Doc: "vertices that the first phase leaves without a neighbour"},
			{Name: "odd_cycles", Doc: "odd cycles that remain after the first phase"},
		},
		Run: func(ctx context.Context, s *problem.GeneralState) error {
			stats, err := OneOut(ctx, s.Instance, soFar(s), scalingOf(s), s.Rand)
			s.Report("levels", float64(stats.Levels))
			s.Report("stranded", float64(stats.Stranded))
			s.Report("odd_cycles", float64(stats.OddCycles))
			return err
		},
	}
}

func kOutStep() problem.GeneralStep {
	k := harness.Int("k", "choices of each vertex").Default(2).Between(1, 1024)
	again := harness.Bool("again", "a vertex that nobody chose chooses once more; with k 1, the (1+1/e)-out model").Default(false)
	return problem.GeneralStep{
		Name: "k-out", Problem: problem.General, Role: harness.Narrows, Params: harness.Params{k, again},
		Doc: "Hand on the subgraph of k choices of each vertex.", Cite: "Panagiotas 2020, section 3.1.2",
		Metrics: []harness.Metric{{Name: "sample_edges", Doc: "edges of the subgraph"}},
		Run: func(ctx context.Context, s *problem.GeneralState) error {
			chosen, err := KOut(ctx, s.Instance, scalingOf(s), k.In(s.Args), again.In(s.Args), s.Rand)
			if err != nil {
				return err
			}
			s.Report("sample_edges", float64(chosen.NumEdges()))
			s.Narrow(chosen, func(m *graph.Matching) *graph.Matching {
				if m == nil {
					return graph.NewMatching(chosen)
				}
				return &graph.Matching{Mate: m.Mate} // A barrier would be about the sample alone.
			})
			return nil
		},
	}
}

func morozovStep() problem.GeneralStep {
	path := harness.Choice("path", "PATH as printed, or a full search of the same subgraph", "single-pass", "full-search")
	return problem.GeneralStep{
		Name:    "morozov",
		Problem: problem.General,
		Params:  harness.Params{path},
		Metrics: []harness.Metric{scanned},
		Doc:     "Augment in a bipartite copy with one direction for each matched edge. Not exact, though published as such.",
		Cite:    "Morozov et al. 2019, sections 6 and 7",
		Run: func(ctx context.Context, s *problem.GeneralState) error {
			count, err := Morozov(ctx, s.Instance, soFar(s), path.In(s.Args) == "full-search")
			s.Report(scanned.Name, float64(count))
			return err
		},
	}
}
