package problem

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
)

type (
	// A HypergraphStep is a step for [Hypergraph].
	HypergraphStep = harness.Step[*graph.Hypergraph, graph.HyperMatching]
	// A HypergraphState is what a HypergraphStep works on.
	HypergraphState = harness.State[*graph.Hypergraph, graph.HyperMatching]
)

// Hypergraph is maximum d-dimensional matching. Its optimum is mostly out of reach, so it has no reference step.
var Hypergraph = &harness.Problem[*graph.Hypergraph, graph.HyperMatching]{
	Name:    "hypergraph",
	Doc:     "The most disjoint hyperedges of a d-partite, d-uniform hypergraph: entries of a tensor that share no index.",
	Metrics: []harness.Metric{{Name: "share", Doc: "hyperedges of the matching over the vertices of the smallest part"}},
	Check: func(h *graph.Hypergraph, m *graph.HyperMatching) (harness.Checked, error) {
		size, err := verify.Hypergraph(h, m)
		return harness.Checked{
			Objective: float64(size),
			Metrics:   map[string]float64{"share": float64(size) / float64(slices.Min(h.Sizes()))},
		}, err
	},
	Read:          format.ReadHypergraph,
	Write:         format.WriteHypergraph,
	WriteSolution: format.WriteHyperMatching,
	ReadSolution:  format.ReadHyperMatching,
	Numbered:      func(h *graph.Hypergraph) *graph.Hypergraph { return h.WithBase(1) },
	Shuffle:       (*graph.Hypergraph).Shuffled,
	Describe:      describeHypergraph,
	Drop:          (*graph.Hypergraph).Without,
}
