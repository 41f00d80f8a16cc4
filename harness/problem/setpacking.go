package problem

import (
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
)

type (
	// A SetPackingStep is a step for [SetPacking].
	SetPackingStep = harness.Step[*graph.SetSystem, graph.HyperMatching]
	// A SetPackingState is what a SetPackingStep works on.
	SetPackingState = harness.State[*graph.SetSystem, graph.HyperMatching]
)

// SetPacking is maximum-weight matching in any hypergraph. Its optimum is mostly out of reach, so it has no reference step.
var SetPacking = &harness.Problem[*graph.SetSystem, graph.HyperMatching]{
	Name:    "set-packing",
	Doc:     "Disjoint hyperedges of any hypergraph, with the greatest weight. Without weights each counts 1.",
	Metrics: []harness.Metric{{Name: "size", Doc: "hyperedges of the packing"}},
	Check: func(s *graph.SetSystem, m *graph.HyperMatching) (harness.Checked, error) {
		weight, err := verify.Packing(s, m)
		return harness.Checked{Objective: weight, Metrics: map[string]float64{"size": float64(len(m.Edges))}}, err
	},
	Read:          format.ReadSetSystem,
	Write:         format.WriteSetSystem,
	WriteSolution: format.WritePacking,
	ReadSolution:  format.ReadPacking,
	Numbered:      (*graph.SetSystem).Numbered,
	Shuffle:       (*graph.SetSystem).Shuffled,
	Weigh:         (*graph.SetSystem).WithRandomWeights,
	Describe:      describeSetSystem,
}
