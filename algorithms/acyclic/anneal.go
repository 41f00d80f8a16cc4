package acyclic

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/graph"
)

// A walk is an acyclic matching under local search.
//
// Each matched pair has a rank, and at most one edge to a pair of lower rank. That
// rules out cycles, since the highest pair of one would have two, and it can be checked
// from a pair's neighbours alone. Qin and Zhou (2014) order single vertices this way.
type walk struct {
	lists graph.Adjacency
	edges []graph.Edge
	mate  []int32
	pairs []pair // by the smaller vertex
	size  int

	beside, inWay []int32
	crowded       bool // whether two ranks have come too close to put one between
}

type pair struct {
	rank     float64
	anchored bool // whether it has its edge to a lower pair
}

// byDegree returns the edges in order of the sum of their ends' degrees, which is Çelebi's degree of an edge.
func byDegree(g *graph.Undirected) []graph.Edge {
	edges, lists := g.Edges(), g.Adjacency()
	slices.SortStableFunc(edges, func(a, b graph.Edge) int {
		return cmp.Compare(lists.Degree(a.U)+lists.Degree(a.V), lists.Degree(b.U)+lists.Degree(b.V))
	})
	return edges
}

func newAnnealer(g *graph.Undirected, rng *rand.Rand) *anytime.Annealer {
	w := &walk{lists: g.Adjacency(), edges: byDegree(g), mate: graph.NewMatching(g).Mate, pairs: make([]pair, g.NumVertices())}
	return &anytime.Annealer{Walk: w, Edges: w.edges, Hot: 0.15, Cold: 0.05, Rand: rng}
}

// Current is called between sweeps, which is also the time to spread the ranks out again.
func (w *walk) Current() (value float64, mate []int32) {
	if w.crowded {
		var order []int32
		for v, other := range w.mate {
			if int(other) > v {
				order = append(order, int32(v))
			}
		}
		slices.SortFunc(order, func(a, b int32) int { return cmp.Compare(w.pairs[a].rank, w.pairs[b].rank) })
		for rank, p := range order {
			w.pairs[p].rank = float64(rank)
		}
		w.crowded = false
	}
	return float64(w.size), w.mate
}

// pairOf returns the name of a vertex's pair, or graph.Free.
func (w *walk) pairOf(v int32) int32 { return min(v, w.mate[v]) }

// Try ranks the new pair just above its lowest neighbour. It becomes the anchor of
// the others, so those that have one already must go.
func (w *walk) Try(edge int, allowance float64) {
	e := w.edges[edge]
	if w.mate[e.U] == e.V {
		return
	}
	most := int(math.Floor(allowance)) + 1
	if !w.survey(e, most) {
		return
	}
	lowest := graph.Free
	for _, p := range w.beside {
		if lowest == graph.Free || w.pairs[p].rank < w.pairs[lowest].rank {
			lowest = p
		}
	}
	placed, above := pair{anchored: lowest != graph.Free}, math.Inf(1)
	for _, p := range w.beside {
		if p != lowest && w.pairs[p].anchored {
			w.inWay = append(w.inWay, p)
		} else if p != lowest {
			above = min(above, w.pairs[p].rank)
		}
	}
	if len(w.inWay) > most {
		return
	}
	if placed.anchored {
		below := w.pairs[lowest].rank
		placed.rank = min(below+1, (below+above)/2)
		if placed.rank <= below || placed.rank >= above {
			w.crowded = true
			return
		}
	}
	for _, p := range w.inWay {
		w.evict(p)
	}
	for _, p := range w.beside {
		w.pairs[p].anchored = w.pairs[p].anchored || p != lowest
	}
	w.mate[e.U], w.mate[e.V], w.pairs[e.U] = e.V, e.U, placed
	w.size++
}

// survey lists the pairs beside an edge, and those that must go in any case: its ends'
// own, and those joined to it twice. It reports whether that is no more than most.
func (w *walk) survey(e graph.Edge, most int) bool {
	w.beside, w.inWay = w.beside[:0], w.inWay[:0]
	for _, end := range [2]int32{e.U, e.V} {
		if p := w.pairOf(end); p != graph.Free {
			w.inWay = append(w.inWay, p)
		}
	}
	const mostBeside = 64 // A hub's edges would take quadratic time, and would hardly ever be taken.
	for _, end := range [2]int32{e.U, e.V} {
		for _, x := range w.lists.Neighbors(end) {
			if len(w.inWay) > most || len(w.beside) > mostBeside {
				return false
			}
			if p := w.pairOf(x); p == graph.Free || slices.Contains(w.inWay, p) {
				continue
			} else if i := slices.Index(w.beside, p); i >= 0 {
				w.beside, w.inWay = slices.Delete(w.beside, i, i+1), append(w.inWay, p)
			} else {
				w.beside = append(w.beside, p)
			}
		}
	}
	return len(w.inWay) <= most
}

func (w *walk) evict(p int32) {
	ends := [2]int32{p, w.mate[p]}
	w.mate[ends[0]], w.mate[ends[1]] = graph.Free, graph.Free
	w.size--
	for _, end := range ends {
		for _, x := range w.lists.Neighbors(end) {
			if q := w.pairOf(x); q != graph.Free && w.pairs[q].rank > w.pairs[p].rank {
				w.pairs[q].anchored = false
			}
		}
	}
}
