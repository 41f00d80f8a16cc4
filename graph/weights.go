package graph

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
)

// MaxWeight bounds the size of a weight, so that no sum overflows.
const MaxWeight = 1e100

// WithWeights returns the same graph with other weights; either slice may be nil.
// The edge weights follow the entries of Adjacency().Arrays(), so each stands twice.
// It keeps the slices.
func (g *Undirected) WithWeights(vertices, edges []float64) (*Undirected, error) {
	if vertices != nil && len(vertices) != g.NumVertices() || edges != nil && len(edges) != len(g.lists.to) {
		return nil, errors.New("the weights do not fit the graph")
	}
	for _, weights := range [][]float64{vertices, edges} {
		if slices.ContainsFunc(weights, func(w float64) bool { return math.IsNaN(w) || math.Abs(w) > MaxWeight }) {
			return nil, errors.New("a weight is not a number between -1e100 and 1e100")
		}
	}
	if edges != nil {
		for entry, e := range g.lists.Entries() {
			if edges[entry] != edges[g.lists.Entry(e.V, e.U)] {
				return nil, errors.New("an edge has different weights at its two ends")
			}
		}
	}
	return &Undirected{g.lists, vertices, edges, g.names}, nil
}

// Weights returns the weights of the vertices and of the edges, as [Undirected.WithWeights] takes them. Either may be nil. Do not
// change the slices.
func (g *Undirected) Weights() (vertices, edges []float64) { return g.vertexWeights, g.edgeWeights }

// VertexWeight returns the weight of v, or 0 if the vertices have none.
func (g *Undirected) VertexWeight(v int32) float64 {
	if g.vertexWeights == nil {
		return 0
	}
	return g.vertexWeights[v]
}

// EdgeWeight returns the weight of an edge, in logarithmic time, and 0 for two vertices that no edge joins.
// If the edges have no weights, each weighs 0 where the vertices have weights, and 1 in a graph without any.
func (g *Undirected) EdgeWeight(u, v int32) float64 {
	entry := g.lists.Entry(u, v)
	switch {
	case entry == int(g.lists.start[u+1]) || g.lists.to[entry] != v:
		return 0
	case g.edgeWeights != nil:
		return g.edgeWeights[entry]
	case g.vertexWeights != nil:
		return 0
	}
	return 1
}

// Unweighted returns the same graph without weights.
func (g *Undirected) Unweighted() *Undirected { return &Undirected{lists: g.lists, names: g.names} }

// A Range is the whole numbers from From to To, both included.
type Range struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// WithRandomWeights returns the graph with weights drawn uniformly from the ranges.
// Where a range is nil, the weights stay as they are.
func (g *Undirected) WithRandomWeights(vertices, edges *Range, rng *rand.Rand) *Undirected {
	weighted := *g
	if vertices != nil {
		weighted.vertexWeights = make([]float64, g.NumVertices())
		for v := range weighted.vertexWeights {
			weighted.vertexWeights[v] = float64(vertices.draw(rng))
		}
	}
	if edges != nil {
		weighted.edgeWeights = make([]float64, len(g.lists.to))
		for entry, e := range g.lists.Entries() {
			if e.U < e.V {
				w := float64(edges.draw(rng))
				weighted.edgeWeights[entry], weighted.edgeWeights[g.lists.Entry(e.V, e.U)] = w, w
			}
		}
	}
	return &weighted
}
