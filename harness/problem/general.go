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
	// A GeneralStep is a step for [General].
	GeneralStep = harness.Step[*graph.Undirected, graph.Matching]
	// A GeneralState is what a GeneralStep works on.
	GeneralState = harness.State[*graph.Undirected, graph.Matching]
)

// General is maximum-cardinality matching in an undirected graph.
var General = &harness.Problem[*graph.Undirected, graph.Matching]{
	Name:      "general",
	Doc:       "Maximum matching in an undirected graph, certified by a Tutte–Berge set.",
	Certifies: true,
	Reference: "auto",
	Metrics:   matchingMetrics,
	Check: func(g *graph.Undirected, m *graph.Matching) (harness.Checked, error) {
		size, err := verify.General(g, m)
		return checkedMatching(size, m.Barrier != nil, g.Adjacency()), err
	},
	Read: func(r io.Reader, name string) (*graph.Undirected, error) {
		g, err := format.ReadUndirected(r, name)
		if errors.Is(err, graph.ErrNotSquare) {
			err = fmt.Errorf("%w: %w", err, harness.ErrUnsuitable)
		}
		return g, err
	},
	Write: format.WriteUndirected,
	WriteSolution: func(w io.Writer, _ *graph.Undirected, m *graph.Matching) error {
		return format.WriteMatching(w, m)
	},
	Shuffle: (*graph.Undirected).Shuffled,
	Sketch:  sketchGeneral,
}
