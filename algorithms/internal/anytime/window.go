package anytime

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/treedp"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Surroundings are a feasible matching, as it looks to the vertices that it leaves free.
type Surroundings interface {
	// Add and Remove change the matching, which stays feasible.
	Add(e graph.Edge)
	Remove(e graph.Edge)
	// Ties reports whether a free vertex could be matched. It appends a matched vertex for each part of the matching that would
	// then touch it. The rules of the dynamic program see such a part as one vertex whose edges gain nothing.
	Ties(v int32, ties []int32) (extended []int32, ok bool)
}

// A windowSearch is a large-neighbourhood search. It frees the vertices around a random one, and matches them anew by dynamic
// programming. It takes a result that is only as good too, so that the matching drifts and brings slack together.
type windowSearch struct {
	*component
	solver       *solver
	surroundings Surroundings
	mate         []int32
	value        float64
	// size is the number of vertices in the next window. It follows the work that the last ones took.
	size float64

	// place has the number of each vertex in the window's own graph, or outside.
	place          []int32
	window, inside []int32
	removed, edges []graph.Edge
	ties           []int32
}

const outside = -1

func newWindowSearch(c *component, s *solver) *windowSearch {
	const firstSize = 16
	return &windowSearch{
		component: c, solver: s, surroundings: s.NewSurroundings(c.graph), size: firstSize,
		mate: graph.NewMatching(c.graph).Mate, place: slices.Repeat([]int32{outside}, c.graph.NumVertices()),
	}
}

// advance improves the component's best matching with about so much work.
func (s *windowSearch) advance(budget int64, meter *work.Meter) {
	const (
		// A window's size changes by the step, and it is given up at so many times its target of work.
		step, smallest, overrun = 1.03, 4, 8
		// The target lets the budget last for so many passes over the graph, within limits on the work for each vertex.
		passes, leastPerVertex, mostPerVertex = 16, 400, 1 << 16
	)
	if s.value < s.best.Value() {
		s.exchange(matchedEdges(s.mate, nil), s.best.edges)
		s.value = s.best.Value()
	}
	perVertex := min(max(leastPerVertex, budget/int64(len(s.mate))/passes), mostPerVertex)
	for end := meter.Total() + budget; meter.Total() < end && s.value < s.bound && !meter.Stopped(); {
		before, target := meter.Total(), perVertex*int64(s.size)
		s.value += s.solveWindow(overrun*target, meter)
		if meter.Total()-before < target {
			s.size = min(s.size*step, float64(len(s.mate)))
		} else {
			s.size = max(s.size/step, smallest)
		}
	}
	// The value is summed anew, since a running sum of fractions would drift.
	edges := matchedEdges(s.mate, nil)
	s.value = s.valueOf(edges)
	s.best.Offer(s.value, edges)
}

func (s *windowSearch) exchange(out, in []graph.Edge) {
	for _, e := range out {
		s.surroundings.Remove(e)
		s.mate[e.U], s.mate[e.V] = graph.Free, graph.Free
	}
	for _, e := range in {
		s.surroundings.Add(e)
		s.mate[e.U], s.mate[e.V] = e.V, e.U
	}
}

// solveWindow returns what it has gained. A window that takes more than the budget stays as it was.
func (s *windowSearch) solveWindow(budget int64, meter *work.Meter) float64 {
	s.open(meter)
	s.exchange(s.removed, nil)
	g, gain := s.windowGraph(meter)
	before := s.valueOf(s.removed)
	value, edges, ok := s.solver.solveNarrow(g, gain, treedp.ByFill, budget)
	if !ok || value < before {
		s.exchange(nil, s.removed)
		return 0
	}
	for i, e := range edges {
		edges[i] = graph.Edge{U: s.inside[e.U], V: s.inside[e.V]}
	}
	s.exchange(nil, edges)
	return value - before
}

// open chooses the window by a breadth-first search, with the mate of each vertex, and lists the matched edges in it.
func (s *windowSearch) open(meter *work.Meter) {
	lists, size := s.graph.Adjacency(), int(s.size)
	s.window, s.removed = s.window[:0], s.removed[:0]
	enter := func(v int32) {
		if s.place[v] != outside {
			return
		}
		s.window, s.place[v] = append(s.window, v), 0
		if w := s.mate[v]; w != graph.Free {
			s.window, s.place[w] = append(s.window, w), 0
			s.removed = append(s.removed, graph.Edge{U: v, V: w})
		}
	}
	enter(s.solver.rng.Int32N(int32(lists.Len())))
	for i := 0; i < len(s.window) && len(s.window) < size; i++ {
		neighbors := lists.Neighbors(s.window[i])
		first := s.solver.rng.IntN(len(neighbors))
		for k := 0; k < len(neighbors) && len(s.window) < size; k++ {
			enter(neighbors[(first+k)%len(neighbors)])
		}
	}
	for _, v := range s.window {
		s.place[v] = outside
		meter.Add(int(lists.Degree(v)))
	}
}

// windowGraph returns the graph of the window's vertices that could be matched, and after them, of what they are tied to.
func (s *windowSearch) windowGraph(meter *work.Meter) (*graph.Undirected, []float64) {
	const vertexCost = 30
	lists := s.graph.Adjacency()
	s.inside, s.edges = s.inside[:0], s.edges[:0]
	placeOf := func(v int32) int32 {
		if s.place[v] == outside {
			s.place[v] = int32(len(s.inside))
			s.inside = append(s.inside, v)
		}
		return s.place[v]
	}
	for _, v := range s.window {
		ties, canBeMatched := s.surroundings.Ties(v, s.ties[:0])
		s.ties = ties
		if canBeMatched {
			placeOf(v)
		}
	}
	matchable := int32(len(s.inside))
	for i, v := range s.inside[:matchable] {
		hasEdge := false
		for _, w := range lists.Neighbors(v) {
			if j := s.place[w]; j != outside && j < matchable {
				s.edges, hasEdge = append(s.edges, graph.Edge{U: int32(i), V: j}), true
			}
		}
		if !hasEdge {
			continue
		}
		s.ties, _ = s.surroundings.Ties(v, s.ties[:0])
		for _, tie := range s.ties {
			s.edges = append(s.edges, graph.Edge{U: int32(i), V: placeOf(tie)})
		}
	}
	for _, v := range s.inside {
		s.place[v] = outside
	}
	meter.Add(vertexCost * len(s.inside))
	g, _ := graph.NewUndirected(len(s.inside), s.edges) // It is no larger than the component.
	gain := make([]float64, 2*g.NumEdges())
	for entry, e := range g.Adjacency().Entries() {
		if max(e.U, e.V) < matchable {
			gain[entry] = s.gainOf(graph.Edge{U: s.inside[e.U], V: s.inside[e.V]})
		}
	}
	return g, gain
}
