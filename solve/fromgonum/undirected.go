package fromgonum

import (
	"fmt"
	"math"
	"slices"

	gonum "gonum.org/v1/gonum/graph"

	"github.com/matchbench/matchbench/graph"
)

// A Pair is a matched edge, by the IDs of its gonum nodes. In a bipartite graph U is the row. In any other it is the smaller ID.
type Pair struct{ U, V int64 }

// IDs has the gonum node ID of each vertex, in increasing order.
type IDs []int64

// Pairs returns the edges of a matching in an undirected graph, ordered by U. It takes the Mate of a solution.
func (ids IDs) Pairs(mate []int32) []Pair {
	var pairs []Pair
	for u, v := range mate {
		if int(v) > u {
			pairs = append(pairs, Pair{ids[u], ids[v]})
		}
	}
	return pairs
}

// Undirected converts a gonum graph, and returns the node ID of each vertex. Loops, which no matching can use, are left out.
// If g is a [gonum.Weighted] graph, the edges keep their weights. Of the problems on this type, only weighted-induced reads them.
func Undirected(g gonum.Undirected) (*graph.Undirected, IDs, error) {
	ids := idsOf(g, func(gonum.Node) bool { return true })
	edges, err := edgesBetween(g, ids, ids)
	if err != nil {
		return nil, nil, err
	}
	converted, err := graph.NewUndirected(len(ids), edges)
	if err != nil {
		return nil, nil, err
	}
	weighted, hasWeights := g.(gonum.Weighted)
	if !hasWeights {
		return converted, ids, nil
	}
	weights, err := weightsOf(weighted, converted.Adjacency(), ids, ids)
	if err != nil {
		return nil, nil, err
	}
	converted, err = converted.WithWeights(nil, weights)
	return converted, ids, err
}

// WeightedGraph converts a gonum graph with weights or costs, and returns the node ID of each vertex.
// Loops, which no matching can use, are left out.
func WeightedGraph(g gonum.WeightedUndirected) (*graph.WeightedGraph, IDs, error) {
	pattern, ids, err := Undirected(undirectedView{g})
	if err != nil {
		return nil, nil, err
	}
	return pattern.WithEdgeWeights(), ids, nil
}

// An undirectedView adds the method that gonum's WeightedUndirected lacks to be an Undirected.
type undirectedView struct{ gonum.WeightedUndirected }

func (g undirectedView) EdgeBetween(u, v int64) gonum.Edge { return g.WeightedEdgeBetween(u, v) }

// idsOf returns the IDs of the nodes that are wanted.
func idsOf(g gonum.Graph, isWanted func(gonum.Node) bool) IDs {
	var ids IDs
	for nodes := g.Nodes(); nodes.Next(); {
		if isWanted(nodes.Node()) {
			ids = append(ids, nodes.Node().ID())
		}
	}
	slices.Sort(ids)
	return ids
}

// edgesBetween returns the edges at the nodes of from, by the positions of their ends. Each must lead to a node of to.
func edgesBetween(g gonum.Graph, from, to IDs) ([]graph.Edge, error) {
	var edges []graph.Edge
	for u, id := range from {
		for neighbors := g.From(id); neighbors.Next(); {
			other := neighbors.Node().ID()
			v, found := slices.BinarySearch(to, other)
			if !found {
				return nil, fmt.Errorf("fromgonum: an edge joins the nodes %d and %d, which are on the same side", id, other)
			}
			edges = append(edges, graph.Edge{U: int32(u), V: int32(v)})
		}
	}
	return edges, nil
}

// weightsOf returns the weight of each entry of the lists, which lead from the nodes of from to those of to.
func weightsOf(g gonum.Weighted, lists graph.Adjacency, from, to IDs) ([]float64, error) {
	var weights []float64
	for _, e := range lists.Entries() {
		u, v := from[e.U], to[e.V]
		weight, _ := g.Weight(u, v)
		if !isWeight(weight) {
			return nil, fmt.Errorf("fromgonum: the edge between the nodes %d and %d has the weight %v: %s", u, v, weight, weightRange)
		}
		weights = append(weights, weight)
	}
	return weights, nil
}

const weightRange = "it must be a number between -1e100 and 1e100"

func isWeight(x float64) bool { return math.Abs(x) <= graph.MaxWeight }
