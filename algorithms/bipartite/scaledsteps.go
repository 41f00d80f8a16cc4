package bipartite

import (
	"context"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

func scalingOf(s *problem.BipartiteState) Scaling {
	if s.Scaling == nil {
		return Scaling{}
	}
	return Scaling{Rows: s.Scaling[0], Cols: s.Scaling[1]}
}

// scaledSteps returns the steps that sample from a scaling, if the pipeline has one.
func scaledSteps() []harness.Plugin {
	rule1 := harness.Bool("rule1", "match vertices of degree one first").Default(false)
	return []harness.Plugin{
		problem.BipartiteStep{
			Name: "one-sided", Problem: problem.Bipartite,
			Doc:  "Each row chooses a column, which goes to the last that chose it.",
			Cite: "Dufossé, Kaya and Uçar 2015; Panagiotas 2020, Algorithm 2.3",
			Run: func(ctx context.Context, s *problem.BipartiteState) error {
				return OneSided(ctx, s.Instance, soFar(s), scalingOf(s), s.Rand)
			},
		},
		problem.BipartiteStep{
			Name: "two-sided", Problem: problem.Bipartite,
			Doc:  "A maximum matching of the edges that rows and columns choose, one each.",
			Cite: "Dufossé, Kaya and Uçar 2015; Panagiotas 2020, section 2.1",
			Run: func(ctx context.Context, s *problem.BipartiteState) error {
				return TwoSided(ctx, s.Instance, soFar(s), scalingOf(s), s.Rand)
			},
		},
		problem.BipartiteStep{
			Name: "one-sided-derand", Problem: problem.Bipartite, Params: harness.Params{rule1},
			Doc:  "Each row takes the free column that the later rows are least likely to choose.",
			Cite: "Panagiotas 2020, section 2.4.1",
			Run: func(ctx context.Context, s *problem.BipartiteState) error {
				return OneSidedDerand(ctx, s.Instance, soFar(s), scalingOf(s), rule1.In(s.Args))
			},
		},
		twoOutStep(), truncRWStep(), kOutStep(),
	}
}

func twoOutStep() problem.BipartiteStep {
	strict := harness.Bool("strict", "stop at the first failure, as Algorithm 2.1 does").Default(false)
	delay := harness.Bool("delay", "Heuristic 1: try the rows first that make no new tree").Default(false)
	online := harness.Bool("online", "Heuristic 2: a row prefers the columns that make no new tree").Default(false)
	return problem.BipartiteStep{
		Name: "2out-mc", Problem: problem.Bipartite, Params: harness.Params{strict, delay, online},
		Doc:  "2OutMC: the Monte Carlo algorithm for 2-out graphs, on a 2-out sample.",
		Cite: "Karp, Rinnooy Kan and Vohra 1994; Panagiotas 2020, section 2.3.1",
		Metrics: []harness.Metric{
			{Name: "marked", Doc: "rows matched by a choice of their own"},
			{Name: "abandoned", Doc: "trees without a marked row, each of which leaves a row free"},
		},
		Run: func(ctx context.Context, s *problem.BipartiteState) error {
			opts := TwoOutOptions{Strict: strict.In(s.Args), Delay: delay.In(s.Args), Online: online.In(s.Args)}
			stats, err := TwoOutMC(ctx, s.Instance, soFar(s), scalingOf(s), opts, s.Rand)
			s.Report("marked", float64(stats.Marked))
			s.Report("abandoned", float64(stats.Abandoned))
			return err
		},
	}
}

func truncRWStep() problem.BipartiteStep {
	ahead := harness.Bool("look-ahead", "end a walk as soon as its column has a free row").Default(true)
	attempts := harness.Int("attempts", "walks from each column").Default(1).AtLeast(1)
	length := harness.Float("length", "the c of the bound c(4 + 2n/(n−j)) on a walk's steps").Default(2).Between(0.25, 1e6)
	return problem.BipartiteStep{
		Name: "trunc-rw", Problem: problem.Bipartite, Params: harness.Params{ahead, attempts, length},
		Doc:     "TruncRW: a truncated random walk for an augmenting path from each free column.",
		Cite:    "Goel, Kapralov and Khanna 2013; Panagiotas 2020, section 2.3.2",
		Metrics: []harness.Metric{{Name: "walked", Doc: "steps of all walks"}},
		Run: func(ctx context.Context, s *problem.BipartiteState) error {
			opts := WalkOptions{LookAhead: ahead.In(s.Args), Attempts: attempts.In(s.Args), Length: length.In(s.Args)}
			steps, err := TruncRW(ctx, s.Instance, soFar(s), scalingOf(s), opts, s.Rand)
			s.Report("walked", float64(steps))
			return err
		},
	}
}

func kOutStep() problem.BipartiteStep {
	k := harness.Int("k", "choices of each row and column").Default(2).Between(1, 1024)
	model := harness.Choice("model", "under M2, a row chooses among the columns that did not choose it", "M1", "M2")
	return problem.BipartiteStep{
		Name: "k-out", Problem: problem.Bipartite, Role: harness.Narrows, Params: harness.Params{k, model},
		Doc:     "Hand on the subgraph of k choices of each row and column.",
		Cite:    "Panagiotas 2020, section 2.3.3.1",
		Metrics: []harness.Metric{{Name: "sample_edges", Doc: "edges of the subgraph"}},
		Run: func(ctx context.Context, s *problem.BipartiteState) error {
			chosen, err := KOut(ctx, s.Instance, scalingOf(s), k.In(s.Args), map[string]Model{"M1": M1, "M2": M2}[model.In(s.Args)], s.Rand)
			if err != nil {
				return err
			}
			s.Report("sample_edges", float64(chosen.NumEdges()))
			narrow(s, chosen, false, func(m *graph.BipartiteMatching) *graph.BipartiteMatching { return m })
			return nil
		},
	}
}
