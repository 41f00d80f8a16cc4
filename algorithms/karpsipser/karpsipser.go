// Package karpsipser implements the heuristic of Karp and Sipser (1981) for
// bipartite and general graphs, as Panagiotas (2020, section 2.2) describes it.
// It is for programs and plugins that want a fast first matching, or a kernel.
//
// Rule 1 matches a vertex of degree one to its neighbour. Rule 2, when Rule 1
// does not apply, removes a vertex of degree two and merges its neighbours. Both
// keep the size of a maximum matching. When neither applies, a uniformly random
// edge of the current graph is matched. The graph at the first such moment is
// the kernel.
//
// The input is never copied: only a vertex that absorbs another gets a list of
// its own. With Rule 1 alone the time is linear and the memory O(n).
package karpsipser

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
)

// A Merge is a way to find the common neighbours of two vertices that Rule 2 merges.
// It decides the running time, and not the distribution of the result.
type Merge int

const (
	// Hashed looks edges up in a hash table, so that a merge costs the smaller
	// degree and all of them O(m log n) in expectation (section 2.2.1).
	Hashed Merge = iota
	// Plain reads both lists at each merge, which is Θ(n²) on Figure 2.1's graph.
	Plain
	// Cached keeps the lists of the most recently merged vertices as dense arrays (section 2.2.2).
	Cached
	// Components collects Rule 2's vertices into alternating components, and
	// shrinks each in one pass (section 2.2.3).
	Components
)

// Options selects a variant of the heuristic.
type Options struct {
	// Rules is 2 for both rules, 1 for Rule 1 alone, and 0 for random decisions alone, which is Greedy.
	Rules int
	Merge Merge
	// Cache is the number of arrays that Cached keeps; at least one is.
	Cache int
}

// Stats counts the decisions of a run. Each of them adds one edge to the matching.
type Stats struct {
	Rule1, Rule2, Random int
	// Scanned is the number of list entries read, a measure of time that no machine affects.
	Scanned int64
}

// Bipartite extends m, working on the vertices that m leaves free. If the context
// ends, it returns its error and leaves a matching that may not be maximal.
func Bipartite(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, opts Options, rng *rand.Rand) (Stats, error) {
	r := newReducer(ctx, bipartiteView(g), joinMates(m), opts)
	r.run(rng)
	r.twins.recover(r.mate)
	splitMates(r.mate, m)
	return r.result()
}

// General extends a matching of an undirected graph by the heuristic, as [Bipartite] does in a bipartite one.
func General(ctx context.Context, g *graph.Undirected, m *graph.Matching, opts Options, rng *rand.Rand) (Stats, error) {
	r := newReducer(ctx, generalView(g), m.Mate, opts)
	r.run(rng)
	r.twins.recover(r.mate)
	return r.result()
}
