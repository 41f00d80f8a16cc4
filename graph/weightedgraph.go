package graph

import (
	"errors"
	"math/rand/v2"

	"github.com/matchbench/matchbench/internal/huge"
)

// A WeightedGraph is a simple undirected graph whose edges have weights or costs, which may be 0 or negative.
type WeightedGraph struct {
	pattern *Undirected
	weights Weights
}

// NewWeightedGraph gives the edges of a graph weights in place of any that it has. They follow the entries of
// pattern.Adjacency(), so each stands twice. It keeps the weights' slice and the pattern's names.
func NewWeightedGraph(pattern *Undirected, weights Weights) (*WeightedGraph, error) {
	lists := pattern.lists
	weights, err := weights.checked(len(lists.to))
	if err != nil {
		return nil, err
	}
	for entry, e := range lists.Entries() {
		if e.U < e.V && !weights.areEqual(entry, lists.Entry(e.V, e.U)) {
			return nil, errors.New("an edge has different weights at its two ends")
		}
	}
	return &WeightedGraph{pattern.Unweighted(), weights}, nil
}

// WithEdgeWeights returns the graph with the weights of its edges, or with the weight 1 on each if they have none.
func (g *Undirected) WithEdgeWeights() *WeightedGraph {
	weights := Weights{Real: g.edgeWeights}
	if g.edgeWeights == nil {
		weights = Weights{Whole: huge.Fill[int64](len(g.lists.to), 1)}
	}
	weights, _ = weights.checked(len(g.lists.to)) // WithWeights has checked the same.
	return &WeightedGraph{g.Unweighted(), weights}
}

// Pattern returns the graph without its weights. The two share their storage.
func (g *WeightedGraph) Pattern() *Undirected { return g.pattern }

// Weights returns the weights of the entries of Pattern().Adjacency(). Do not change them.
func (g *WeightedGraph) Weights() Weights { return g.weights }

// NumVertices returns the number of vertices.
func (g *WeightedGraph) NumVertices() int { return g.pattern.NumVertices() }

// NumEdges returns the number of edges.
func (g *WeightedGraph) NumEdges() int { return g.pattern.NumEdges() }

// Checksum changes when the graph's storage is written to. It is not portable between machines.
func (g *WeightedGraph) Checksum() uint32 { return g.weights.checksum(g.pattern.Checksum()) }

// Numbered returns the same graph without names.
func (g *WeightedGraph) Numbered() *WeightedGraph {
	return &WeightedGraph{g.pattern.Numbered(), g.weights}
}

// Shuffled returns a copy with the vertices in a random order, and without names.
func (g *WeightedGraph) Shuffled(rng *rand.Rand) *WeightedGraph {
	name := Permutation(g.NumVertices(), rng)
	lists, weights := g.pattern.lists.relabel(name, name), g.weights.blank()
	for entry, e := range g.pattern.lists.Entries() {
		weights.take(lists.Entry(name[e.U], name[e.V]), g.weights, entry)
	}
	return &WeightedGraph{&Undirected{lists: lists}, weights}
}

// WithRandomWeights returns the graph with weights that are drawn uniformly from a range.
func (g *WeightedGraph) WithRandomWeights(r Range, rng *rand.Rand) *WeightedGraph {
	return g.pattern.WithRandomWeights(nil, &r, rng).WithEdgeWeights()
}

// LogAbs returns the graph of the natural logarithms of the weights' absolute values, without the edges of weight 0.
func (g *WeightedGraph) LogAbs() *WeightedGraph {
	n := g.NumVertices()
	matrix := WeightedBipartite{rows: n, cols: n, lists: g.pattern.lists, weights: g.weights}
	lists := matrix.listsOf(func(entry int) bool { return g.weights.At(entry) != 0 })
	logs, _ := g.weights.logarithms().checked(len(lists.to)) // The logarithms are finite, and one for each entry.
	return &WeightedGraph{&Undirected{lists: lists, names: g.pattern.names}, logs}
}
