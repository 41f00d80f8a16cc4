// This program is matchbench with one more step. Try: go run . run suite.yaml
package main

import (
	"context"

	"github.com/matchbench/matchbench/cmd"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

var tries = harness.Int("tries", "random neighbours that a row tries").Default(3).AtLeast(1)

var dart = problem.BipartiteStep{
	Name: "dart", Doc: "Each row tries a few random columns.",
	Problem: problem.Bipartite, Params: harness.Params{tries},
	Run: func(ctx context.Context, s *problem.BipartiteState) error {
		if s.Solution == nil {
			s.Solution = graph.NewBipartiteMatching(s.Instance)
		}
		for row := range int32(s.Instance.Rows().Len()) {
			cols := s.Instance.Rows().Neighbors(row)
			for range min(tries.In(s.Args), len(cols)) {
				col := cols[s.Rand.IntN(len(cols))]
				if s.Solution.RowMate[row] == graph.Free && s.Solution.ColMate[col] == graph.Free {
					s.Solution.Match(row, col)
				}
			}
		}
		return ctx.Err()
	},
}

// plugins is what this program adds to matchbench, and what its test checks.
var plugins = []harness.Plugin{dart}

func main() { cmd.Main(plugins...) }
