package induced

import (
	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/graph"
)

// surroundings count the matched neighbours of each vertex. One without any can be matched, and is tied to nothing.
type surroundings struct {
	lists   graph.Adjacency
	matched []int32
}

func newSurroundings(g *graph.Undirected) anytime.Surroundings {
	return &surroundings{g.Adjacency(), make([]int32, g.NumVertices())}
}

func (s *surroundings) Add(e graph.Edge)    { s.count(e, 1) }
func (s *surroundings) Remove(e graph.Edge) { s.count(e, -1) }

func (s *surroundings) count(e graph.Edge, change int32) {
	for _, end := range [2]int32{e.U, e.V} {
		for _, w := range s.lists.Neighbors(end) {
			s.matched[w] += change
		}
	}
}

func (s *surroundings) Ties(v int32, ties []int32) ([]int32, bool) { return ties, s.matched[v] == 0 }
