package acyclic

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// A shortcut is an edge that stands for a path of three edges, whose two inner vertices have no others.
//
// It lowers the optimum by exactly 1. If the shortcut is matched, so are the path's outer edges, and otherwise its middle one.
// The other way round, a matching of the path that leaves both ends in the forest without joining them has no middle edge,
// and can give up the pair of one end.
type shortcut struct{ from, first, second, to int32 }

// shortenChains leaves a few vertices of each chain of live ones with two neighbours, and marks the others as not live.
// It returns the graph with the shortcuts, on the same vertices.
func shortenChains(g *graph.Undirected, live []bool) (*graph.Undirected, []shortcut) {
	degree := make([]int32, len(live))
	beside := make([][2]int32, len(live)) // the neighbours of a vertex that has two
	for _, e := range g.Adjacency().Entries() {
		if live[e.U] && live[e.V] {
			beside[e.U] = [2]int32{e.V, beside[e.U][0]}
			degree[e.U]++
		}
	}
	next := func(previous, v int32) int32 { return beside[v][0] ^ beside[v][1] ^ previous }
	var shortcuts []shortcut
	for from := range int32(len(live)) {
		for side := range 2 {
			for live[from] && degree[from] == 2 {
				first := beside[from][side]
				second := next(from, first)
				if degree[first] != 2 || degree[second] != 2 {
					break
				}
				to := next(first, second)
				if to == from || to == beside[from][1-side] {
					break
				}
				live[first], live[second] = false, false
				beside[from][side] = to
				beside[to] = [2]int32{from, next(second, to)}
				shortcuts = append(shortcuts, shortcut{from, first, second, to})
			}
		}
	}
	if len(shortcuts) == 0 {
		return g, nil
	}
	edges := g.Edges()
	for _, s := range shortcuts {
		edges = append(edges, graph.Edge{U: s.from, V: s.to})
	}
	edges = slices.DeleteFunc(edges, func(e graph.Edge) bool { return !live[e.U] || !live[e.V] })
	short, _ := graph.NewUndirected(len(live), edges) // It is smaller than a valid graph.
	return short, shortcuts
}

// expandShortcuts turns a matching of the shortened graph into one of the original, with one more edge for each shortcut.
func expandShortcuts(shortcuts []shortcut, m *graph.Matching) {
	for _, s := range slices.Backward(shortcuts) {
		if m.Mate[s.from] == s.to {
			m.Match(s.from, s.first)
			m.Match(s.second, s.to)
		} else {
			m.Match(s.first, s.second)
		}
	}
}
