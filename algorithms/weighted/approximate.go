package weighted

import (
	"cmp"
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/weighted/internal/primaldual"
	"github.com/matchbench/matchbench/graph"
)

// Greedy takes the edges from the heaviest down, each if its ends are free (Avis 1983), in O(m log m) time.
// Its matching has at least half the greatest weight.
func Greedy(ctx context.Context, g *graph.WeightedGraph) (*graph.WeightedMatching, error) {
	return approximate(ctx, g, greedy)
}

// PathGrowing follows the heaviest edge from vertex to vertex, and deals the edges of those paths to two matchings in turn
// (Drake and Hougardy 2003), in O(m) time. It returns the heavier, which has at least half the greatest weight.
func PathGrowing(ctx context.Context, g *graph.WeightedGraph) (*graph.WeightedMatching, error) {
	return approximate(ctx, g, pathGrowing)
}

// Suitor lets each vertex propose to its heaviest neighbour that has no better offer (Manne and Halappanavar 2014).
// It finds the matching of [Greedy] without sorting.
func Suitor(ctx context.Context, g *graph.WeightedGraph) (*graph.WeightedMatching, error) {
	return approximate(ctx, g, suitor)
}

// An approximation returns the mates in an undirected graph, with only edges of positive weight. The graph's gains
// are the weights' [orderKeys], and weightOf turns them back. The matching is valid even if the meter stops.
type approximation func(g primaldual.Graph, weightOf func(key int64) float64, meter *work.Meter) []int32

func approximate(ctx context.Context, g *graph.WeightedGraph, method approximation) (*graph.WeightedMatching, error) {
	meter := work.NewMeter(ctx)
	keyed := primaldual.Graph{Lists: csr.Of(g.Pattern().Adjacency()), Gains: orderKeys(g.Weights())}
	mate := method(keyed, positiveWeightOf(g.Weights()), meter)
	return &graph.WeightedMatching{Mate: mate}, meter.Err()
}

func approximateBipartite(ctx context.Context, g *graph.WeightedBipartite, method approximation) (*graph.Assignment, error) {
	m := matrixOf(g)
	m.gains = orderKeys(g.Weights())
	meter := work.NewMeter(ctx)
	mate := method(m.undirected(), positiveWeightOf(g.Weights()), meter)
	return &graph.Assignment{RowMate: m.columnsOf(mate)}, meter.Err()
}

// greedy breaks ties in favour of the greater ends, as suitor does.
func greedy(g primaldual.Graph, _ func(int64) float64, meter *work.Meter) []int32 {
	var edges []keyedEdge
	for u := range int32(g.Len()) {
		for i, v := range g.Neighbors(u) {
			if key := g.Gains[int(g.Start[u])+i]; u > v && key > 0 {
				edges = append(edges, keyedEdge{graph.Edge{U: u, V: v}, key})
			}
		}
	}
	slices.SortFunc(edges, func(a, b keyedEdge) int {
		if a.key != b.key {
			return cmp.Compare(b.key, a.key)
		}
		return cmp.Or(cmp.Compare(b.U, a.U), cmp.Compare(b.V, a.V))
	})
	m := graph.Matching{Mate: allFree(g.Len())}
	for _, e := range edges {
		if m.Mate[e.U] == graph.Free && m.Mate[e.V] == graph.Free && !meter.Stopped() {
			m.Match(e.U, e.V)
		}
	}
	return m.Mate
}

func pathGrowing(g primaldual.Graph, weightOf func(int64) float64, meter *work.Meter) []int32 {
	matchings := [2]graph.Matching{{Mate: allFree(g.Len())}, {Mate: allFree(g.Len())}}
	var totals [2]float64
	removed, turn := csr.NewBits(g.Len()), 0
	for start := range int32(g.Len()) {
		for u := start; removed.Add(u) == 1 && !meter.Stopped(); turn = 1 - turn {
			next, heaviest := graph.Free, int64(0)
			for i, v := range g.Neighbors(u) {
				if key := g.Gains[int(g.Start[u])+i]; key > heaviest && removed.Count(v) == 0 {
					next, heaviest = v, key
				}
			}
			if next == graph.Free {
				break
			}
			matchings[turn].Match(u, next)
			totals[turn] += weightOf(heaviest)
			u = next
		}
	}
	if totals[1] > totals[0] {
		return matchings[1].Mate
	}
	return matchings[0].Mate
}

// An offer is an edge as one of its ends sees it.
type offer struct {
	key  int64
	from int32
}

func (o offer) beats(other offer) bool {
	return o.key > other.key || o.key == other.key && o.from > other.from
}

func suitor(g primaldual.Graph, _ func(int64) float64, meter *work.Meter) []int32 {
	held := slices.Repeat([]offer{{0, graph.Free}}, g.Len())
	for start := range int32(g.Len()) {
		for u := start; u != graph.Free && !meter.Stopped(); {
			best := offer{0, graph.Free}
			meter.Add(len(g.Neighbors(u)))
			for i, v := range g.Neighbors(u) {
				key := g.Gains[int(g.Start[u])+i]
				if key > 0 && (offer{key, v}).beats(best) && (offer{key, u}).beats(held[v]) {
					best = offer{key, v}
				}
			}
			if best.from == graph.Free {
				break
			}
			displaced := held[best.from].from
			held[best.from] = offer{best.key, u}
			u = displaced
		}
	}
	mate := allFree(g.Len())
	for v, o := range held {
		if o.from != graph.Free && held[o.from].from == int32(v) {
			mate[v] = o.from
		}
	}
	return mate
}
