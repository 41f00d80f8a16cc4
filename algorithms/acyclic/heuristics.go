package acyclic

import (
	"cmp"
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/unionfind"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A forest is an acyclic matching that only grows.
type forest struct {
	lists graph.Adjacency
	m     *graph.Matching
	trees unionfind.Sets
	seen  []int // by root: the last attempt that met the tree
	tries int
	meter *work.Meter
}

func newForest(ctx context.Context, g *graph.Undirected) *forest {
	n := g.NumVertices()
	return &forest{
		lists: g.Adjacency(), m: graph.NewMatching(g),
		trees: unionfind.New(n), seen: make([]int, n), meter: work.NewMeter(ctx),
	}
}

// add matches an edge, unless an end is matched or it would close a cycle. What fails once fails for good.
func (f *forest) add(e graph.Edge) bool {
	if f.m.Mate[e.U] != graph.Free || f.m.Mate[e.V] != graph.Free {
		return false
	}
	f.tries++
	around := slices.Concat(f.lists.Neighbors(e.U), f.lists.Neighbors(e.V))
	f.meter.Add(len(around))
	around = slices.DeleteFunc(around, func(w int32) bool { return f.m.Mate[w] == graph.Free })
	for _, w := range around {
		root := f.trees.Find(w)
		if f.seen[root] == f.tries {
			return false
		}
		f.seen[root] = f.tries
	}
	for _, w := range append(around, e.V) {
		f.trees.Union(e.U, w)
	}
	f.m.Match(e.U, e.V)
	return true
}

// matchedEdges returns those of the edges that are in a matching, which may be nil.
func matchedEdges(edges []graph.Edge, m *graph.Matching) []graph.Edge {
	return slices.DeleteFunc(slices.Clone(edges), func(e graph.Edge) bool { return m == nil || m.Mate[e.U] != e.V })
}

// Modification makes a maximum matching acyclic (Çelebi 2022, Algorithm 3). It drops the
// edges of highest degree until no cycle is left, and then adds edges while it can,
// here those of lowest degree first. An edge's degree is the sum of its ends'.
func Modification(ctx context.Context, g *graph.Undirected, maximum *graph.Matching) (*graph.Matching, error) {
	f, edges := newForest(ctx, g), byDegree(g)
	// Dropping from the top until the rest is acyclic is keeping from the bottom until it is not.
	for _, e := range matchedEdges(edges, maximum) {
		if f.meter.Stopped() || !f.add(e) {
			break
		}
	}
	for _, e := range edges {
		if f.meter.Stopped() {
			break
		}
		f.add(e)
	}
	return f.m, f.meter.Err()
}

// Construction extends an acyclic matching, which may be nil (Çelebi 2022, Algorithm 4). Of the
// edges that close no cycle, it takes one of least degree in the graph of the free vertices,
// until there is none. It sorts the edges anew for each that it takes.
func Construction(ctx context.Context, g *graph.Undirected, start *graph.Matching) (*graph.Matching, error) {
	f, lists := newForest(ctx, g), g.Adjacency()
	degree := make([]int32, g.NumVertices())
	for v := range degree {
		degree[v] = lists.Degree(int32(v))
	}
	take := func(e graph.Edge) bool {
		taken := f.add(e)
		for _, end := range [2]int32{e.U, e.V} {
			for i := 0; taken && i < int(lists.Degree(end)); i++ {
				degree[lists.Neighbors(end)[i]]--
			}
		}
		return taken
	}
	for _, e := range matchedEdges(byDegree(g), start) {
		take(e)
	}
	for edges := g.Edges(); !f.meter.Stopped(); {
		f.meter.Add(len(edges))
		slices.SortStableFunc(edges, func(a, b graph.Edge) int { return cmp.Compare(degree[a.U]+degree[a.V], degree[b.U]+degree[b.V]) })
		taken := slices.IndexFunc(edges, take)
		if taken < 0 {
			break
		}
		edges = edges[taken+1:]
	}
	return f.m, f.meter.Err()
}
