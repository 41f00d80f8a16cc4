package induced

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/graph"
)

// sortedEdges returns those with a gain, by falling score, and then by falling degrees.
func sortedEdges(g *graph.Undirected, gain []float64, score func(gain float64, degrees int32) float64) []graph.Edge {
	type scored struct {
		graph.Edge
		degrees int32
		score   float64
	}
	lists := g.Adjacency()
	var all []scored
	for entry, e := range lists.Entries() {
		if degrees := lists.Degree(e.U) + lists.Degree(e.V); e.U < e.V && gain[entry] > 0 {
			all = append(all, scored{e, degrees, score(gain[entry], degrees)})
		}
	}
	slices.SortFunc(all, func(a, b scored) int {
		return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(b.degrees, a.degrees), cmp.Compare(a.U, b.U), cmp.Compare(a.V, b.V))
	})
	edges := make([]graph.Edge, len(all))
	for i, s := range all {
		edges[i] = s.Edge
	}
	return edges
}

// A walk is an induced matching under local search.
type walk struct {
	lists graph.Adjacency
	edges []graph.Edge
	gains []float64 // of those edges
	mate  []int32
	held  []float64 // the gain of each vertex's matched edge
	inWay []int32
}

func newAnnealer(g *graph.Undirected, gain []float64, rng *rand.Rand) *anytime.Annealer {
	w := &walk{lists: g.Adjacency(), mate: graph.NewMatching(g).Mate, held: make([]float64, g.NumVertices())}
	w.edges = sortedEdges(g, gain, func(gain float64, degrees int32) float64 { return gain / float64(degrees) })
	mean := 0.0
	for _, e := range w.edges {
		w.gains = append(w.gains, gain[w.lists.Entry(e.U, e.V)])
		mean += w.gains[len(w.gains)-1] / float64(len(w.edges))
	}
	w.start(gain)
	return &anytime.Annealer{Walk: w, Edges: w.edges, Hot: 0.15 * mean, Cold: 0.05 * mean, Rand: rng}
}

// start takes the better of two greedy matchings: that of the edges in their order, and that of a [greedyStart].
func (w *walk) start(gain []float64) {
	for edge := range w.edges {
		w.Try(edge, -math.SmallestNonzeroFloat64)
	}
	inOrder, _ := w.Current()
	grown, value := greedyEdges(w.lists, gain), 0.0
	for _, e := range grown {
		value += gain[w.lists.Entry(e.U, e.V)]
	}
	if value <= inOrder {
		return
	}
	for v := range w.mate {
		w.mate[v] = graph.Free
	}
	for _, e := range grown {
		w.match(e, gain[w.lists.Entry(e.U, e.V)])
	}
}

// Current sums the value anew, since a running sum of fractions would drift.
func (w *walk) Current() (value float64, mate []int32) {
	for v, other := range w.mate {
		if int(other) > v {
			value += w.held[v]
		}
	}
	return value, w.mate
}

func (w *walk) Try(edge int, allowance float64) {
	e, loss := w.edges[edge], -w.gains[edge]
	if w.mate[e.U] == e.V {
		return
	}
	w.inWay = w.inWay[:0]
	for _, end := range [2]int32{e.U, e.V} {
		for _, x := range w.lists.Neighbors(end) {
			if other := w.mate[x]; other != graph.Free && !slices.Contains(w.inWay, min(x, other)) {
				if loss += w.held[x]; loss > allowance {
					return
				}
				w.inWay = append(w.inWay, min(x, other))
			}
		}
	}
	for _, x := range w.inWay {
		w.mate[w.mate[x]], w.mate[x] = graph.Free, graph.Free
	}
	w.match(e, w.gains[edge])
}

func (w *walk) match(e graph.Edge, gain float64) {
	w.mate[e.U], w.mate[e.V] = e.V, e.U
	w.held[e.U], w.held[e.V] = gain, gain
}
