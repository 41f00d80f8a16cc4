package problem

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"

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
var General = onUndirected("general", "Maximum matching in an undirected graph, certified by a Tutte–Berge set.",
	withProof, matchingMetrics, checkGeneral, readUndirected, nil)

// Induced is maximum induced matching. It ignores a graph's weights.
var Induced = onUndirected("induced", "A largest matching of which no two edges are joined by an edge.",
	withoutProof, nil, checkInduced, readUndirected, nil)

// WeightedInduced is maximum-weight induced matching.
var WeightedInduced = onUndirected("weighted-induced", "An induced matching with the greatest weight of edges and matched vertices.",
	withoutProof, sizeMetrics, checkWeightedInduced, readWithWeights, weighUndirected)

// Acyclic is maximum acyclic matching.
var Acyclic = onUndirected("acyclic", "A largest matching whose vertices induce a forest.",
	withoutProof, nil, checkAcyclic, readUndirected, nil)

const withProof, withoutProof = true, false

// onUndirected returns a problem with what those on undirected graphs share.
func onUndirected(
	name, doc string, certifies bool, metrics []harness.Metric,
	check func(*graph.Undirected, *graph.Matching) (harness.Checked, error),
	read func(io.Reader, string) (*graph.Undirected, error),
	weigh func(g *graph.Undirected, vertices, edges *graph.Range, rng *rand.Rand) *graph.Undirected,
) *undirectedProblem {
	return &undirectedProblem{
		Name: name, Doc: doc, Certifies: certifies, Reference: "auto", Metrics: metrics, Check: check, Read: read, Weigh: weigh,
		Write:         format.WriteUndirected,
		WriteSolution: format.WriteMatching,
		ReadSolution:  format.ReadMatching,
		Numbered:      (*graph.Undirected).Numbered,
		Split:         format.Split,
		Shuffle:       (*graph.Undirected).Shuffled,
		Describe:      describeUndirected,
		Sketch:        sketchGeneral,
	}
}

func checkGeneral(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
	size, err := verify.General(g, m)
	return checkedMatching(size, m.Barrier != nil, g.Adjacency()), err
}

func checkInduced(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
	size, _, err := verify.Induced(g, m)
	return harness.Checked{Objective: float64(size)}, err
}

func checkWeightedInduced(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
	size, weight, err := verify.Induced(g, m)
	return harness.Checked{Objective: weight, Metrics: map[string]float64{matchingSize.Name: float64(size)}}, err
}

func checkAcyclic(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
	size, err := verify.Acyclic(g, m)
	return harness.Checked{Objective: float64(size)}, err
}

func weighUndirected(g *graph.Undirected, vertices, edges *graph.Range, rng *rand.Rand) *graph.Undirected {
	return g.WithRandomWeights(vertices, edges, rng)
}

func readUndirected(r io.Reader, name string) (*graph.Undirected, error) {
	return ifSquare(format.ReadUndirected(r, name))
}

func readWithWeights(r io.Reader, name string) (*graph.Undirected, error) {
	return ifSquare(format.ReadWeighted(r, name))
}

// ifSquare takes what a reader of undirected graphs returns, and calls a matrix that is not square unsuitable.
func ifSquare[G harness.Instance](g G, err error) (G, error) {
	if errors.Is(err, graph.ErrNotSquare) {
		err = fmt.Errorf("%w: %w", harness.ErrUnsuitable, err)
	}
	return g, err
}
