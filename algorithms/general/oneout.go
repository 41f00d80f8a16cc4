package general

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/sample"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// KOut returns the subgraph of the edges that are chosen when each vertex chooses
// k different neighbours, in proportion to their factors in scale, or uniformly if
// that is nil. With again, each vertex that nobody chose chooses one more, which
// for k = 1 is the (1+1/e)-out model (Panagiotas 2020, section 3.1.2).
func KOut(ctx context.Context, g *graph.Undirected, scale []float64, k int, again bool, rng *rand.Rand) (*graph.Undirected, error) {
	return kOut(g, nil, scale, k, again, &sample.Sampler{Rand: rng, Meter: work.NewMeter(ctx)})
}

// kOut samples the graph that mate leaves free.
func kOut(g *graph.Undirected, mate []int32, scale []float64, k int, again bool, sampler *sample.Sampler) (*graph.Undirected, error) {
	scale = sample.FreeOnly(scale, mate)
	edges := make([]graph.Edge, 0, min(k*g.NumVertices(), 2*g.NumEdges()))
	sampler.Each(g.Adjacency(), mate, scale, k, func(v, w int32) { edges = append(edges, graph.Edge{U: v, V: w}) })
	if again {
		edges = chooseAgain(g, edges, scale, sampler)
	}
	if sampler.Meter.Err() != nil {
		return nil, sampler.Meter.Err()
	}
	return graph.NewUndirected(g.NumVertices(), edges)
}

// chooseAgain adds a new neighbour for each vertex that is the end of no choice. The choices are in order of their makers.
func chooseAgain(g *graph.Undirected, choices []graph.Edge, scale []float64, sampler *sample.Sampler) []graph.Edge {
	chosen := make([]bool, g.NumVertices())
	for _, e := range choices {
		chosen[e.V] = true
	}
	takenBy := make([]int32, g.NumVertices()) // from 1
	var others []int32
	for rest := choices; len(rest) > 0 && !sampler.Meter.Stopped(); {
		v := rest[0].U
		for ; len(rest) > 0 && rest[0].U == v; rest = rest[1:] {
			takenBy[rest[0].V] = v + 1
		}
		if chosen[v] {
			continue
		}
		others = others[:0]
		for _, w := range g.Adjacency().Neighbors(v) {
			if takenBy[w] != v+1 {
				others = append(others, w)
			}
		}
		for _, w := range sampler.Draw(others, scale, 1) {
			choices = append(choices, graph.Edge{U: v, V: w})
		}
	}
	return choices
}

// OneOutStats has the quantities of the thesis's analysis. Of the vertices that
// have an edge in the sample, Stranded + OddCycles stay free (Lemma 3.2).
type OneOutStats struct {
	// Levels counts the rounds of Rule 1 in the first phase.
	Levels int
	// Stranded is a − b: the vertices that the first phase leaves without a neighbour.
	Stranded int
	// OddCycles counts the cycles of odd length that remain after the first phase.
	OddCycles int
}

// OneOut lets each vertex choose one neighbour, and finds a maximum matching of the
// chosen edges in linear time (Panagiotas 2020, Algorithms 3.1 and 3.2). On a doubly
// stochastic scaling that has about 0.866 of the maximum at least. It ends before
// the last line of Algorithm 3.1, so the matching need not be maximal.
func OneOut(ctx context.Context, g *graph.Undirected, m *graph.Matching, scale []float64, rng *rand.Rand) (OneOutStats, error) {
	chosen, err := kOut(g, m.Mate, scale, 1, false, &sample.Sampler{Rand: rng, Meter: work.NewMeter(ctx)})
	if err != nil {
		return OneOutStats{}, err
	}
	lists := chosen.Adjacency()
	freeNeighbor := func(v int32) int32 {
		for _, w := range lists.Neighbors(v) {
			if m.Mate[w] == graph.Free {
				return w
			}
		}
		return none
	}
	var stats OneOutStats
	var level, next []int32
	degree := make([]int32, len(m.Mate))
	for v := range degree {
		if degree[v] = lists.Degree(int32(v)); degree[v] == 1 {
			level = append(level, int32(v))
		}
	}
	for ; len(level) > 0; level, next = next, level[:0] {
		stats.Levels++
		for _, u := range level {
			if m.Mate[u] != graph.Free {
				continue
			}
			v := freeNeighbor(u)
			if v == none {
				stats.Stranded++
				continue
			}
			m.Match(u, v)
			for _, w := range lists.Neighbors(v) {
				if degree[w]--; degree[w] == 1 && m.Mate[w] == graph.Free {
					next = append(next, w)
				}
			}
		}
	}
	// Only cycles are left. Whichever edge of one is matched first, Rule 1 goes round the rest.
	for start := range int32(len(degree)) {
		for u := start; u != none && m.Mate[u] == graph.Free && degree[u] == 2; {
			v := freeNeighbor(u)
			if v == none {
				degree[u] = 0
				stats.OddCycles++
				break
			}
			m.Match(u, v)
			u = freeNeighbor(v)
		}
	}
	return stats, nil
}
