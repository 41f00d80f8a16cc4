package graph

import (
	"fmt"
	"math/rand/v2"
)

// An Undirected graph has neither loops nor parallel edges.
type Undirected struct {
	lists Adjacency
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
	return &Undirected{group(n, edges, true)}, nil
}

// Adjacency returns the neighbours of each vertex.
func (g *Undirected) Adjacency() Adjacency { return g.lists }

// NumVertices returns the number of vertices.
func (g *Undirected) NumVertices() int { return g.lists.Len() }

// NumEdges returns the number of edges.
func (g *Undirected) NumEdges() int { return len(g.lists.to) / 2 }

// Checksum changes when the graph's storage is written to. It is not portable between machines.
func (g *Undirected) Checksum() uint32 { return g.lists.checksum(0) }

// Shuffled returns a copy with the vertices in a random order.
func (g *Undirected) Shuffled(rng *rand.Rand) *Undirected {
	name := Permutation(g.lists.Len(), rng)
	return &Undirected{g.lists.relabel(name, name)}
}
