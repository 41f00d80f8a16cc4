// Package counting counts perfect matchings, exactly or by sampling. The permanent
// of a 0/1 matrix is their number in its bipartite graph.
// It is for programs that choose a method themselves; package solve has the best one in one call.
//
// [OfMatrix] and [OfGraph] prepare an instance, and the methods of [Instance] count. [OfWeighted] is for the permanent of any values.
// All estimates are logarithms to base 10.
package counting

import (
	"context"
	"errors"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/problem"
)

// An Instance is a graph with one of its perfect matchings.
type Instance struct {
	g    *graph.Undirected
	mate []int32
	rows int // as in a support.Graph
	// weights has one for each entry of the lists, and none of them is 0. It is empty if all are 1, and in a graph that is no matrix.
	weights graph.Weights
}

// ErrNone says that a graph has no perfect matching, so that its count is 0.
var ErrNone = errors.New("there is no perfect matching")

// OfMatrix prepares a square matrix. It also returns a maximum matching, even with [ErrNone].
func OfMatrix(ctx context.Context, g *graph.Bipartite) (*Instance, *graph.BipartiteMatching, error) {
	if err := problem.Square(g); err != nil {
		return nil, nil, err
	}
	m := graph.NewBipartiteMatching(g)
	if _, err := bipartite.Maximum(ctx, g, m, 1); err != nil {
		return nil, nil, err
	}
	if m.Size() < g.Rows().Len() {
		return nil, m, ErrNone
	}
	joined, mate, err := support.Join(g, m)
	return &Instance{g: joined, mate: mate, rows: g.Rows().Len()}, m, err
}

// OfGraph prepares a graph. It also returns a maximum matching, even with [ErrNone].
func OfGraph(ctx context.Context, g *graph.Undirected) (*Instance, *graph.Matching, error) {
	m := graph.NewMatching(g)
	if _, err := general.Maximum(ctx, g, m, 1); err != nil {
		return nil, nil, err
	}
	if 2*m.Size() < g.NumVertices() {
		return nil, m, ErrNone
	}
	return &Instance{g: g, mate: m.Mate, rows: g.NumVertices()}, m, nil
}

func (in *Instance) filtered(ctx context.Context, level support.Level) *support.Graph {
	return support.New(in.g, in.mate, in.rows, level, work.NewMeter(ctx))
}

func (in *Instance) isBipartite() bool { return in.rows < len(in.mate) }

// part returns what filtering has left on the vertices of some blocks, which are in rising order.
func (in *Instance) part(filtered *support.Graph, vertices []int32) *Instance {
	part := &Instance{}
	part.g, part.mate, part.rows = filtered.Subgraph(vertices)
	if in.isWeighted() {
		var sources []int
		for _, e := range part.g.Adjacency().Entries() {
			sources = append(sources, in.g.Adjacency().Entry(vertices[e.U], vertices[e.V]))
		}
		part.weights = picked(in.weights, sources)
	}
	return part
}
