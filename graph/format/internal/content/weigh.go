package content

import (
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/internal/huge"
)

var errSomeWeights = errors.New("some edges have a weight, and some have none")

// AddCost appends an edge of a list that keeps costs.
func (a *Arcs) AddCost(e graph.Edge, cost scan.Cost, line int) error {
	if len(a.Edges) >= graph.MaxEntries/2 {
		return errTooManyEdges
	}
	if a.costs.Len() != len(a.Edges) {
		return errSomeWeights
	}
	a.Edges = append(a.Edges, e)
	a.costs.add(cost)
	a.lineOf = append(a.lineOf, int32(line))
	return nil
}

// weighBipartite gives the graph of the edges their costs, and takes the forbidden pairs out of it.
func (a *Arcs) weighBipartite(r *reading.Report, pattern *graph.Bipartite) (*graph.WeightedBipartite, error) {
	if a.costs.Len() < len(a.Edges) {
		noteUnitWeights(r)
		return pattern.WithUnitWeights(), nil
	}
	rows, cols := pattern.Names()
	listed := listing{a, rows, cols}
	positions, err := listed.positions(pattern.Rows(), false)
	if err != nil {
		return nil, err
	}
	if a.costs.forbidden > 0 {
		var allowed []graph.Edge
		allowed, positions = a.withoutForbidden(pattern.Rows(), positions)
		r.Forbidden = pattern.NumEdges() - len(allowed)
		pattern, err = graph.NewBipartite(pattern.Rows().Len(), pattern.Cols().Len(), allowed)
		if err != nil {
			return nil, err
		}
	}
	g, err := graph.NewWeightedBipartite(pattern, a.costs.gather(positions))
	if err != nil {
		return nil, err
	}
	a.costs.warn(r)
	noteWeights(r, g.Weights(), 1)
	return g.WithNames(rows, cols)
}

// weighUndirected is weighBipartite for an undirected graph.
func (a *Arcs) weighUndirected(r *reading.Report, pattern *graph.Undirected) (*graph.WeightedGraph, error) {
	if vertexWeights, _ := pattern.Weights(); vertexWeights != nil {
		r.Notef(vertexWeightsIgnored)
	}
	if a.costs.Len() == 0 && pattern.NumEdges() > 0 {
		noteUnitWeights(r)
		return pattern.Unweighted().WithEdgeWeights(), nil
	}
	names := pattern.Names()
	listed := listing{a, names, names}
	positions, err := listed.positions(pattern.Adjacency(), true)
	if err != nil {
		return nil, err
	}
	if a.costs.forbidden > 0 {
		var allowed []graph.Edge
		allowed, positions = a.withoutForbidden(pattern.Adjacency(), positions)
		allowed = slices.DeleteFunc(allowed, func(e graph.Edge) bool { return e.U > e.V })
		r.Forbidden = pattern.NumEdges() - len(allowed)
		pattern, err = namedUndirected(pattern.NumVertices(), allowed, names)
		if err != nil {
			return nil, err
		}
	}
	g, err := graph.NewWeightedGraph(pattern, a.costs.gather(positions))
	if err != nil {
		return nil, err
	}
	a.costs.warn(r)
	noteWeights(r, g.Weights(), 2)
	return g, nil
}

func namedUndirected(n int, edges []graph.Edge, names graph.Names) (*graph.Undirected, error) {
	g, err := graph.NewUndirected(n, edges)
	if err != nil {
		return nil, err
	}
	return g.WithNames(names)
}

// withoutForbidden returns the entries of the lists whose costs are finite, in order, with the positions of those costs.
func (a *Arcs) withoutForbidden(lists graph.Adjacency, positions []int32) (allowed []graph.Edge, kept []int32) {
	for entry, e := range lists.Entries() {
		if !a.costs.at(int(positions[entry])).Forbids() {
			allowed = append(allowed, e)
			kept = append(kept, positions[entry])
		}
	}
	return allowed, kept
}

// A listing is edges with costs, and the names of their first and second ends.
type listing struct {
	*Arcs
	from, to graph.Names
}

// positions returns where each entry of the graph's lists first stands in the listing, and refuses one with two costs.
func (l listing) positions(lists graph.Adjacency, isUndirected bool) ([]int32, error) {
	const unlisted = -1
	_, entries := lists.Arrays()
	positions := huge.Fill[int32](len(entries), unlisted)
	for i, e := range l.Edges {
		if isUndirected && e.U == e.V {
			continue
		}
		entry := lists.Entry(e.U, e.V)
		if first := int(positions[entry]); first != unlisted {
			if l.costs.at(first) != l.costs.at(i) {
				return nil, l.conflict(first, i)
			}
			continue
		}
		positions[entry] = int32(i)
		if isUndirected {
			positions[lists.Entry(e.V, e.U)] = int32(i)
		}
	}
	return positions, nil
}

// conflict blames the later of two lines that give one edge different costs.
func (l listing) conflict(earlier, later int) error {
	if l.lineOf[earlier] > l.lineOf[later] {
		earlier, later = later, earlier
	}
	pair := func(i int) string {
		return fmt.Sprintf("(%.40s, %.40s)", l.from.Of(l.Edges[i].U), l.to.Of(l.Edges[i].V))
	}
	if l.Edges[earlier] == l.Edges[later] {
		return scan.Errorf(int(l.lineOf[later]), "the pair %s has the weight %v here and %v on line %d, and an edge has one weight",
			pair(later), l.costs.at(later), l.costs.at(earlier), l.lineOf[earlier])
	}
	return scan.Errorf(int(l.lineOf[later]), "the pair %s has the weight %v here and %s has %v on line %d, "+
		"and an undirected edge has one weight: make the two agree, or leave one out",
		pair(later), l.costs.at(later), pair(earlier), l.costs.at(earlier), l.lineOf[earlier])
}
