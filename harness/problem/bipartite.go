// Package problem defines the built-in problems: it joins the types of package
// graph to their readers and checkers. A step for one of them names it as its Problem.
// It is for authors of steps. To solve an instance, see package solve.
package problem

// The compiler must be able to lay out each problem without running any code. The linker then drops the problems, and with them the
// file readers, from a program that only solves. So a problem is a literal, or a call with constants and named functions of a
// function that only returns a literal. A test of package solve fails if one is not.

import (
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
)

type (
	// A BipartiteStep is a step for [Bipartite].
	BipartiteStep = harness.Step[*graph.Bipartite, graph.BipartiteMatching]
	// A BipartiteState is what a BipartiteStep works on.
	BipartiteState = harness.State[*graph.Bipartite, graph.BipartiteMatching]
)

// Bipartite is maximum-cardinality matching in a bipartite graph.
var Bipartite = &harness.Problem[*graph.Bipartite, graph.BipartiteMatching]{
	Name:      "bipartite",
	Doc:       "Maximum matching between the rows and the columns of a matrix, certified by a König cover.",
	Certifies: true,
	Reference: "auto",
	Metrics:   matchingMetrics,
	Check: func(g *graph.Bipartite, m *graph.BipartiteMatching) (harness.Checked, error) {
		size, err := verify.Bipartite(g, m)
		return checkedMatching(size, m.Cover != nil, g.Rows(), g.Cols()), err
	},
	Read:          format.ReadBipartite,
	Write:         format.WriteBipartite,
	WriteSolution: format.WriteBipartiteMatching,
	ReadSolution:  format.ReadBipartiteMatching,
	Numbered:      (*graph.Bipartite).Numbered,
	Split:         format.Split,
	Shuffle:       (*graph.Bipartite).Shuffled,
	Describe:      describeBipartite,
	Sketch:        sketchBipartite,
}
