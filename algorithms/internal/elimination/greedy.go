package elimination

import (
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// LeastDegree returns an order that always eliminates a vertex with the fewest neighbours. Ties fall at random, unless rng is nil.
// It returns nil if a separator would have more than maxWidth vertices, or if the meter stops.
func LeastDegree(lists graph.Adjacency, maxWidth int, rng *rand.Rand, meter *work.Meter) []int32 {
	return newFilledGraph(lists, maxWidth, false, rng, meter).eliminateAll()
}

// LeastFill is [LeastDegree] for a vertex whose elimination adds the fewest edges. It is slower, and mostly narrower.
func LeastFill(lists graph.Adjacency, maxWidth int, rng *rand.Rand, meter *work.Meter) []int32 {
	return newFilledGraph(lists, maxWidth, true, rng, meter).eliminateAll()
}

// A filledGraph is a graph during elimination.
//
// A hub's list is never scanned, which would take quadratic time: eliminated vertices stay in it, and it is
// the list of an edge's other end that is searched.
type filledGraph struct {
	neighbors  [][]int32
	degree     []int // without the eliminated vertices
	eliminated []bool
	// hubEdges has the added edges between two long lists. The original ones are found in lists.
	hubEdges map[graph.Edge]bool
	lists    graph.Adjacency
	isHub    []bool

	maxWidth int
	byFill   bool
	tieBreak []float64
	waiting  heap.Heap[float64]
	markedAt []int
	clock    int
	meter    *work.Meter
}

// hubDegree is the length from which a list is too long to scan.
const hubDegree = 256

func newFilledGraph(lists graph.Adjacency, maxWidth int, byFill bool, rng *rand.Rand, meter *work.Meter) *filledGraph {
	n := lists.Len()
	f := &filledGraph{
		neighbors: make([][]int32, n), degree: make([]int, n), eliminated: make([]bool, n), lists: lists, isHub: make([]bool, n),
		maxWidth: maxWidth, byFill: byFill, tieBreak: make([]float64, n), markedAt: make([]int, n), meter: meter,
	}
	start, to := lists.Arrays()
	to = slices.Clone(to)
	for v := range n {
		f.neighbors[v] = slices.Clip(to[start[v]:start[v+1]])
		f.degree[v] = len(f.neighbors[v])
		f.isHub[v] = f.degree[v] >= hubDegree
		if rng != nil {
			f.tieBreak[v] = rng.Float64()
		}
	}
	return f
}

func (f *filledGraph) eliminateAll() []int32 {
	n := len(f.degree)
	for v := range int32(n) {
		if f.meter.Stopped() {
			return nil
		}
		f.schedule(v)
	}
	order := make([]int32, 0, n)
	for len(order) < n {
		v := f.waiting.Pop()
		if f.degree[v] > f.maxWidth || f.meter.Stopped() {
			return nil
		}
		f.eliminate(v)
		order = append(order, v)
	}
	return order
}

// around returns the neighbours of v that are left.
func (f *filledGraph) around(v int32) []int32 {
	f.meter.Add(len(f.neighbors[v]))
	if len(f.neighbors[v]) > f.degree[v] {
		f.neighbors[v] = slices.DeleteFunc(f.neighbors[v], func(w int32) bool { return f.eliminated[w] })
	}
	return f.neighbors[v]
}

// eachMissing calls visit with each two of the vertices that no edge joins. It may add that edge.
func (f *filledGraph) eachMissing(vertices []int32, visit func(u, w int32)) {
	for i, u := range vertices {
		f.meter.Add(len(vertices))
		if f.isHub[u] {
			for _, w := range vertices[:i] {
				if f.isHub[w] && !f.lists.Has(u, w) && !f.hubEdges[graph.Edge{U: min(u, w), V: max(u, w)}] {
					visit(u, w)
				}
			}
			continue
		}
		f.clock++
		for _, w := range f.around(u) {
			f.markedAt[w] = f.clock
		}
		for j, w := range vertices {
			if (j < i || f.isHub[w]) && f.markedAt[w] != f.clock {
				visit(u, w)
			}
		}
	}
}

func (f *filledGraph) schedule(v int32) {
	const tooWide = 1 << 30
	score := f.degree[v]
	switch {
	case score > f.maxWidth:
		score = tooWide
	case f.byFill:
		score = 0
		f.eachMissing(f.around(v), func(_, _ int32) { score++ })
	}
	f.waiting.Set(v, float64(score)+f.tieBreak[v])
}

// eliminate scores only v's neighbours anew. The fill of other vertices may fall too, and is then overrated for a while.
func (f *filledGraph) eliminate(v int32) {
	separator := f.around(v)
	f.eliminated[v] = true
	for _, w := range separator {
		f.degree[w]--
	}
	f.eachMissing(separator, f.join)
	for _, w := range separator {
		if !f.isHub[w] && f.degree[w] >= hubDegree {
			f.promote(w)
		}
	}
	for _, w := range separator {
		f.schedule(w)
	}
}

func (f *filledGraph) join(u, w int32) {
	f.neighbors[u], f.neighbors[w] = append(f.neighbors[u], w), append(f.neighbors[w], u)
	f.degree[u]++
	f.degree[w]++
	f.noteIfBetweenHubs(u, w)
}

// promote makes a hub of a vertex whose list has grown long.
func (f *filledGraph) promote(v int32) {
	f.isHub[v] = true
	for _, w := range f.around(v) {
		f.noteIfBetweenHubs(v, w)
	}
}

func (f *filledGraph) noteIfBetweenHubs(u, w int32) {
	if !f.isHub[u] || !f.isHub[w] {
		return
	}
	if f.hubEdges == nil {
		f.hubEdges = map[graph.Edge]bool{}
	}
	f.hubEdges[graph.Edge{U: min(u, w), V: max(u, w)}] = true
}
