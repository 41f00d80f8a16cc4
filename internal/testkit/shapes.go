package testkit

import (
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
)

// Blocks returns a connected graph of n vertices with many cut vertices. Each block is an edge, or a cycle of at most
// the largest size with random chords.
func Blocks(n, largest int32, rng *rand.Rand) *graph.Undirected {
	var edges []graph.Edge
	for next := int32(1); next < n; {
		block := []int32{rng.Int32N(next)}
		for size := []int32{2, largest, 2 + rng.Int32N(largest-1)}[rng.IntN(3)]; size > 1 && next < n; size-- {
			block = append(block, next)
			next++
		}
		for i, v := range block {
			edges = append(edges, graph.Edge{U: v, V: block[(i+1)%len(block)]})
		}
		for range rng.IntN(2 * len(block)) {
			edges = append(edges, graph.Edge{U: block[rng.IntN(len(block))], V: block[rng.IntN(len(block))]})
		}
	}
	return Must(graph.NewUndirected(int(n), edges)).Shuffled(rng)
}

// Narrow returns a path, a cycle, a random tree and a ladder, by those names. Each has n vertices in a random order, and n is even.
func Narrow(n int32, rng *rand.Rand) map[string]*graph.Undirected {
	var path, tree, ladder []graph.Edge
	for v := int32(1); v < n; v++ {
		path = append(path, graph.Edge{U: v - 1, V: v})
		tree = append(tree, graph.Edge{U: rng.Int32N(v), V: v})
		ladder = append(ladder, graph.Edge{U: v &^ 1, V: v}, graph.Edge{U: max(v-2, v%2), V: v})
	}
	shuffled := func(edges []graph.Edge) *graph.Undirected {
		return Must(graph.NewUndirected(int(n), edges)).Shuffled(rng)
	}
	return map[string]*graph.Undirected{
		"path":   shuffled(path),
		"cycle":  shuffled(append(path, graph.Edge{U: 0, V: n - 1})),
		"tree":   shuffled(tree),
		"ladder": shuffled(ladder),
	}
}

// Sparse returns a cycle of n vertices with at most n chords. The longest chord differs from graph to graph,
// so that some have short cycles and cliques.
func Sparse(n int32, rng *rand.Rand) *graph.Undirected {
	reach := 3 + rng.Int32N(n/2)
	var edges []graph.Edge
	for v := range n {
		edges = append(edges, graph.Edge{U: v, V: (v + 1) % n})
	}
	for range rng.Int32N(n) {
		u := rng.Int32N(n)
		edges = append(edges, graph.Edge{U: u, V: (u + 2 + rng.Int32N(reach)) % n})
	}
	return Must(graph.NewUndirected(int(n), edges)).Shuffled(rng)
}

// Subdivided returns g with new vertices put into random edges, until it has n vertices.
func Subdivided(g *graph.Undirected, n int32, rng *rand.Rand) *graph.Undirected {
	edges := g.Edges()
	for v := int32(g.NumVertices()); v < n && len(edges) > 0; v++ {
		i := rng.IntN(len(edges))
		edges = append(edges, graph.Edge{U: v, V: edges[i].V})
		edges[i].V = v
	}
	return Must(graph.NewUndirected(int(n), edges)).Shuffled(rng)
}
