package graph

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// An Undirected graph has neither loops nor parallel edges. Its vertices and its edges may have weights.
type Undirected struct {
	lists                      Adjacency
	vertexWeights, edgeWeights []float64
	names                      Names
}

// NewUndirected returns the graph on n vertices with the given edges, in any
// order and direction. Loops are dropped, and an edge given twice counts once.
func NewUndirected(n int, edges []Edge) (*Undirected, error) {
	if err := checkVertices(n); err != nil {
		return nil, err
	}
	if len(edges) > MaxEntries/2 {
		return nil, fmt.Errorf("%d edges: the limit is %d", len(edges), MaxEntries/2)
	}
	for _, e := range edges {
		if min(e.U, e.V) < 0 || int(max(e.U, e.V)) >= n {
			return nil, fmt.Errorf("edge (%d, %d) lies outside %d vertices", e.U, e.V, n)
		}
	}
	return &Undirected{lists: group(n, edges, true)}, nil
}

// Adjacency returns the neighbours of each vertex.
func (g *Undirected) Adjacency() Adjacency { return g.lists }

// NumVertices returns the number of vertices.
func (g *Undirected) NumVertices() int { return g.lists.Len() }

// NumEdges returns the number of edges.
func (g *Undirected) NumEdges() int { return len(g.lists.to) / 2 }

// Checksum changes when the graph's storage is written to. It is not portable between machines.
func (g *Undirected) Checksum() uint32 {
	return checksum(checksum(g.lists.checksum(0), g.vertexWeights), g.edgeWeights)
}

// Shuffled returns a copy with the vertices in a random order, and without names.
func (g *Undirected) Shuffled(rng *rand.Rand) *Undirected {
	name := Permutation(g.lists.Len(), rng)
	shuffled := &Undirected{
		lists:         g.lists.relabel(name, name),
		vertexWeights: slices.Clone(g.vertexWeights),
		edgeWeights:   slices.Clone(g.edgeWeights),
	}
	for v, w := range g.vertexWeights {
		shuffled.vertexWeights[name[v]] = w
	}
	if g.edgeWeights != nil {
		for entry, e := range g.lists.Entries() {
			shuffled.edgeWeights[shuffled.lists.Entry(name[e.U], name[e.V])] = g.edgeWeights[entry]
		}
	}
	return shuffled
}

// Edges returns each edge once, with the smaller vertex first, in order.
func (g *Undirected) Edges() []Edge {
	edges := make([]Edge, 0, g.NumEdges())
	for _, e := range g.lists.Entries() {
		if e.U < e.V {
			edges = append(edges, e)
		}
	}
	return edges
}

// Bipartite returns the graph of the adjacency matrix, rows against columns. The two share their storage.
func (g *Undirected) Bipartite() *Bipartite { return &Bipartite{g.lists, g.lists, g.names, g.names} }
