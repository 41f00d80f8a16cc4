package induced

import (
	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/graph"
)

// A greedyStart builds an induced matching from the edges that gain most for each open vertex that they block.
// A vertex is open while it has no matched neighbour. The edges beside the matching block the fewest, so the matching grows
// from one place and leaves no seams, which local search is slow to mend in a lattice.
type greedyStart struct {
	lists graph.Adjacency
	gain  []float64
	// openDegree counts the open neighbours of each open vertex.
	openDegree []int32
	isClosed   []bool
	// waiting has vertices by the score of their best edge, the greatest first.
	waiting heap.Heap[float64]
	clock   int
}

// greedyEdges returns a maximal induced matching of the edges with a gain.
func greedyEdges(lists graph.Adjacency, gain []float64) (edges []graph.Edge) {
	s := greedyStart{lists: lists, gain: gain, openDegree: make([]int32, lists.Len()), isClosed: make([]bool, lists.Len())}
	for v := range int32(lists.Len()) {
		s.openDegree[v] = lists.Degree(v)
	}
	for v := range int32(lists.Len()) {
		s.schedule(v)
	}
	for s.waiting.Len() > 0 {
		v := s.waiting.Pop()
		if s.isClosed[v] {
			continue
		}
		mate, _ := s.bestEdge(v)
		if mate == graph.Free {
			continue
		}
		edges = append(edges, graph.Edge{U: v, V: mate})
		s.take(v, mate)
	}
	return edges
}

// bestEdge returns the open neighbour whose edge has the greatest score, or graph.Free if no edge gains anything.
func (s *greedyStart) bestEdge(v int32) (mate int32, score float64) {
	start, to := s.lists.Arrays()
	mate = graph.Free
	for entry := start[v]; entry < start[v+1]; entry++ {
		w := to[entry]
		if s.isClosed[w] {
			continue
		}
		offered := s.gain[entry] / float64(s.openDegree[v]+s.openDegree[w])
		if offered > score {
			mate, score = w, offered
		}
	}
	return mate, score
}

// schedule lets the latest vertex win a tie, so that the matching goes on where it last grew.
func (s *greedyStart) schedule(v int32) {
	const tieBreak = 1e-12
	_, score := s.bestEdge(v)
	s.clock++
	s.waiting.Set(v, -score*(1+tieBreak*float64(s.clock)))
}

// take closes the vertices that an edge blocks. A vertex of a high degree keeps its first score, so that the time stays near linear.
func (s *greedyStart) take(u, v int32) {
	var touched []int32
	for _, end := range [2]int32{u, v} {
		for _, w := range s.lists.Neighbors(end) {
			if s.isClosed[w] {
				continue
			}
			s.isClosed[w] = true
			for _, x := range s.lists.Neighbors(w) {
				s.openDegree[x]--
				touched = append(touched, x)
			}
		}
	}
	for _, x := range touched {
		if !s.isClosed[x] && s.lists.Degree(x) <= smallDegree {
			s.schedule(x)
		}
	}
}
