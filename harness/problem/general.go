package problem

import (
	"errors"
	"fmt"
	"io"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
)

type (
	// A GeneralStep is a step for [General], or for another problem on undirected graphs.
	GeneralStep = harness.Step[*graph.Undirected, graph.Matching]
	// A GeneralState is what a GeneralStep works on.
	GeneralState = harness.State[*graph.Undirected, graph.Matching]

	undirectedProblem = harness.Problem[*graph.Undirected, graph.Matching]
)

// General is maximum-cardinality matching in an undirected graph.
var General = onUndirected(format.ReadUndirected, undirectedProblem{
	Name:      "general",
	Doc:       "Maximum matching in an undirected graph, certified by a Tutte–Berge set.",
	Certifies: true,
	Metrics:   matchingMetrics,
	Check: func(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
		size, err := verify.General(g, m)
		return checkedMatching(size, m.Barrier != nil, g.Adjacency()), err
	},
})

// Induced is maximum induced matching. It ignores a graph's weights.
var Induced = onUndirected(format.ReadUndirected, undirectedProblem{
	Name: "induced",
	Doc:  "A largest matching of which no two edges are joined by an edge.",
	Check: func(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
		size, _, err := verify.Induced(g, m)
		return harness.Checked{Objective: float64(size)}, err
	},
})

// WeightedInduced is maximum-weight induced matching.
var WeightedInduced = onUndirected(format.ReadWeighted, undirectedProblem{
	Name:    "weighted-induced",
	Doc:     "An induced matching with the greatest weight of edges and matched vertices.",
	Metrics: []harness.Metric{matchingSize},
	Check: func(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
		size, weight, err := verify.Induced(g, m)
		return harness.Checked{Objective: weight, Metrics: map[string]float64{matchingSize.Name: float64(size)}}, err
	},
	Weigh: (*graph.Undirected).WithRandomWeights,
})

// Acyclic is maximum acyclic matching.
var Acyclic = onUndirected(format.ReadUndirected, undirectedProblem{
	Name: "acyclic",
	Doc:  "A largest matching whose vertices induce a forest.",
	Check: func(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
		size, err := verify.Acyclic(g, m)
		return harness.Checked{Objective: float64(size)}, err
	},
})

// onUndirected completes a problem with what those on undirected graphs share.
func onUndirected(read func(io.Reader, string) (*graph.Undirected, error), p undirectedProblem) *undirectedProblem {
	p.Reference, p.Write, p.Shuffle, p.Sketch = "auto", format.WriteUndirected, (*graph.Undirected).Shuffled, sketchGeneral
	p.Read, p.Describe = ifSquare(read), describeUndirected
	p.WriteSolution, p.ReadSolution = format.WriteMatching, format.ReadMatching
	p.Numbered, p.Split = (*graph.Undirected).Numbered, format.Split
	return &p
}

// ifSquare makes a reader of undirected graphs call a matrix that is not square unsuitable.
func ifSquare[G harness.Instance](read func(io.Reader, string) (G, error)) func(io.Reader, string) (G, error) {
	return func(r io.Reader, name string) (G, error) {
		g, err := read(r, name)
		if errors.Is(err, graph.ErrNotSquare) {
			err = fmt.Errorf("%w: %w", harness.ErrUnsuitable, err)
		}
		return g, err
	}
}
