package content

import (
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/reading"
)

// WeightedBipartite returns the adjacency matrix with the costs of the edges.
func (s Simple) WeightedBipartite(r *reading.Report) (*graph.WeightedBipartite, error) {
	return weightedAdjacency(r, s)
}

// WeightedGraph returns the graph with the costs of its edges.
func (s Simple) WeightedGraph(r *reading.Report) (*graph.WeightedGraph, error) {
	r.Kind = reading.Graph
	return s.Listed.weighUndirected(r, s.Graph)
}

func weightedAdjacency(r *reading.Report, c Content) (*graph.WeightedBipartite, error) {
	g, err := c.WeightedGraph(r)
	if err != nil {
		return nil, err
	}
	r.Notef(asAdjacencyMatrix)
	return graph.NewWeightedBipartite(g.Pattern().Bipartite(), g.Weights())
}

// WeightedBipartite is [Graph.Bipartite] with the costs of the edges.
func (g *Graph) WeightedBipartite(r *reading.Report) (*graph.WeightedBipartite, error) {
	if !g.TwoSided && !g.Directed {
		g.warnOfNoSides(r, "weighted-general or min-cost-perfect")
		return weightedAdjacency(r, g)
	}
	pattern, err := g.Bipartite(r)
	if err != nil {
		return nil, err
	}
	return g.weighBipartite(r, pattern)
}

// WeightedGraph is [Graph.Undirected] with the costs of the edges.
func (g *Graph) WeightedGraph(r *reading.Report) (*graph.WeightedGraph, error) {
	pattern, err := g.Undirected(r, true)
	if err != nil {
		return nil, err
	}
	return g.weighUndirected(r, pattern)
}

// WeightedBipartite is [List.Bipartite] with the costs of the edges.
func (l *List) WeightedBipartite(r *reading.Report) (*graph.WeightedBipartite, error) {
	pattern, err := l.Bipartite(r)
	if err != nil {
		return nil, err
	}
	return l.weighBipartite(r, pattern)
}

// WeightedGraph is [List.Undirected] with the costs of the edges.
func (l *List) WeightedGraph(r *reading.Report) (*graph.WeightedGraph, error) {
	pattern, err := l.Undirected(r, true)
	if err != nil {
		return nil, err
	}
	return l.weighUndirected(r, pattern)
}
