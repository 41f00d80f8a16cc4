// Package content holds what a file says, in the few shapes that all formats come down to, and makes instances of it.
//
// [Entries] is a matrix, [Graph] has edges between numbered vertices, [List] has edges between names, and
// [Attributed] has vertices and edges with attributes. Each notes in a report what an instance leaves out.
package content

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/reading"
)

// A Content is what a file holds, which each kind of problem takes in its own way. Only one method may be called, once.
type Content interface {
	Bipartite(*reading.Report) (*graph.Bipartite, error)
	Matrix(*reading.Report) (*graph.Matrix, error)
	Undirected(r *reading.Report, weighted bool) (*graph.Undirected, error)
	// These two are for a content that keeps costs, and the others for one that does not.
	WeightedBipartite(*reading.Report) (*graph.WeightedBipartite, error)
	WeightedGraph(*reading.Report) (*graph.WeightedGraph, error)
}

// Simple is the content of a file whose reader has built the undirected graph itself.
type Simple struct {
	Graph *graph.Undirected
	// Listed has the edges once more if they have costs that are wanted.
	Listed Arcs
}

// Bipartite returns the pattern of the adjacency matrix.
func (s Simple) Bipartite(r *reading.Report) (*graph.Bipartite, error) {
	g, err := s.Undirected(r, false)
	r.Notef(asAdjacencyMatrix)
	return g.Bipartite(), err
}

const (
	asAdjacencyMatrix    = "taken as its adjacency matrix"
	vertexWeightsIgnored = "weights of vertices ignored"
	complexAsModulus     = "each complex entry was replaced by its modulus"
)

// Matrix returns the adjacency matrix with the weights of the edges.
func (s Simple) Matrix(r *reading.Report) (*graph.Matrix, error) {
	r.Kind = reading.Graph
	r.Notef(asAdjacencyMatrix)
	vertices, values := s.Graph.Weights()
	if vertices != nil {
		r.Notef(vertexWeightsIgnored)
	}
	if values == nil {
		values = ones(2 * s.Graph.NumEdges())
	}
	return graph.NewMatrix(s.Graph.Bipartite(), values)
}

// Undirected returns the graph.
func (s Simple) Undirected(r *reading.Report, weighted bool) (*graph.Undirected, error) {
	r.Kind = reading.Graph
	if weighted {
		return s.Graph, nil
	}
	vertices, edges := s.Graph.Weights()
	r.ValuesIgnored = r.ValuesIgnored || !allOnes(vertices) || !allOnes(edges)
	return s.Graph.Unweighted(), nil
}

func ones(n int) []float64 { return slices.Repeat([]float64{1}, n) }

func allOnes(values []float64) bool {
	return !slices.ContainsFunc(values, func(x float64) bool { return x != 1 })
}

func countLoops(edges []graph.Edge) (loops int) {
	for _, e := range edges {
		if e.U == e.V {
			loops++
		}
	}
	return loops
}

// withMirrorImages returns the edges, and then each in the other direction.
func withMirrorImages(edges []graph.Edge) []graph.Edge {
	edges = slices.Grow(edges, len(edges))
	for _, e := range edges {
		edges = append(edges, graph.Edge{U: e.V, V: e.U})
	}
	return edges
}

// CountSimple returns the number of edges without their directions, loops and repeats.
func CountSimple(edges []graph.Edge) int {
	keys := make([]int64, 0, len(edges))
	for _, e := range edges {
		if e.U != e.V {
			keys = append(keys, int64(min(e.U, e.V))<<32|int64(max(e.U, e.V)))
		}
	}
	slices.Sort(keys)
	return len(slices.Compact(keys))
}
