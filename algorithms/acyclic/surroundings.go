package acyclic

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/graph"
)

// surroundings keep the forest of a matching as rooted trees. A free vertex is tied to the roots of its neighbours.
type surroundings struct {
	lists   graph.Adjacency
	chosen  []bool
	parent  []int32 // graph.Free at a root
	root    []int32 // as it was found in the version that foundIn gives
	foundIn []int
	version int
}

func newSurroundings(g *graph.Undirected) anytime.Surroundings {
	n := g.NumVertices()
	return &surroundings{
		lists: g.Adjacency(), chosen: make([]bool, n), parent: slices.Repeat([]int32{graph.Free}, n),
		root: make([]int32, n), foundIn: make([]int, n),
	}
}

func (s *surroundings) Add(e graph.Edge) {
	s.version++
	for _, v := range [2]int32{e.U, e.V} {
		for _, w := range s.lists.Neighbors(v) {
			if s.chosen[w] {
				s.link(v, w)
			}
		}
		s.chosen[v] = true
	}
}

// link joins two trees. It hangs the vertex that is nearer its root from the other, so that the shorter path is turned round.
func (s *surroundings) link(u, v int32) {
	a, b := u, v
	for s.parent[a] != graph.Free && s.parent[b] != graph.Free {
		a, b = s.parent[a], s.parent[b]
	}
	if s.parent[a] != graph.Free {
		u, v = v, u
	}
	for u != graph.Free {
		next := s.parent[u]
		s.parent[u] = v
		u, v = next, u
	}
}

func (s *surroundings) Remove(e graph.Edge) {
	s.version++
	for _, v := range [2]int32{e.U, e.V} {
		s.chosen[v], s.parent[v] = false, graph.Free
		for _, w := range s.lists.Neighbors(v) {
			if s.parent[w] == v {
				s.parent[w] = graph.Free
			}
		}
	}
}

// Ties refuses a vertex with two neighbours in one tree.
func (s *surroundings) Ties(v int32, ties []int32) ([]int32, bool) {
	first := len(ties)
	for _, w := range s.lists.Neighbors(v) {
		if s.chosen[w] {
			ties = append(ties, s.rootOf(w))
		}
	}
	slices.Sort(ties[first:])
	return ties, len(slices.Compact(ties[first:])) == len(ties)-first
}

// rootOf notes the root along the path, so that the calls between two changes read each path once.
func (s *surroundings) rootOf(v int32) int32 {
	top := v
	for s.foundIn[top] != s.version && s.parent[top] != graph.Free {
		top = s.parent[top]
	}
	root := top
	if s.foundIn[top] == s.version {
		root = s.root[top]
	}
	for ; v != top; v = s.parent[v] {
		s.root[v], s.foundIn[v] = root, s.version
	}
	return root
}
