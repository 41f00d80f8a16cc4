package verify

import (
	"fmt"

	"github.com/matchbench/matchbench/graph"
)

// General returns the size of m, or an error if m is no matching of g, or has a
// barrier that does not prove it maximum.
func General(g *graph.Undirected, m *graph.Matching) (size int, err error) {
	n := g.NumVertices()
	if len(m.Mate) != n {
		return 0, fmt.Errorf("the matching is of a graph with %d vertices, and the instance has %d", len(m.Mate), n)
	}
	matched, err := checkMates(g.Adjacency(), m.Mate, m.Mate, "vertex", "vertex")
	if err != nil || m.Barrier == nil {
		return matched / 2, err
	}
	removed, err := members(m.Barrier.Vertices, n)
	if err != nil {
		return 0, err
	}
	if forced := len(oddComponents(g.Adjacency(), removed)) - len(m.Barrier.Vertices); forced != n-matched {
		return 0, fmt.Errorf("the matching leaves %d vertices free, and its barrier accounts for %d", n-matched, forced)
	}
	return matched / 2, nil
}

// oddComponents returns a vertex of each component of odd order among the vertices not yet seen, and marks them all.
func oddComponents(lists graph.Adjacency, seen []bool) (odd []int32) {
	var component []int32
	for root := range seen {
		if seen[root] {
			continue
		}
		seen[root] = true
		component = append(component[:0], int32(root))
		for i := 0; i < len(component); i++ {
			for _, w := range lists.Neighbors(component[i]) {
				if !seen[w] {
					seen[w] = true
					component = append(component, w)
				}
			}
		}
		if len(component)%2 == 1 {
			odd = append(odd, int32(root))
		}
	}
	return odd
}
