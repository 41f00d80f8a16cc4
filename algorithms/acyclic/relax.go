package acyclic

import (
	"iter"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/cliques"
	"github.com/matchbench/matchbench/algorithms/internal/relaxation"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A relaxedModel roots the forest. It has a variable for each vertex that is chosen, for each edge that is matched, and for
// each entry of the lists that leads from a vertex to its parent.
//
// A chosen vertex has one mate and one parent at most. Of a clique, a forest has two vertices at most, and then also their edge.
// That bounds the edges of the forest from both sides, over every part of the graph at once. A single cycle gets past
// those rows, so the short ones have their own.
type relaxedModel struct {
	relaxation.Program
	lists graph.Adjacency
}

// relax returns the linear program of a graph. It stops adding rows at a number of terms that is linear in the edges.
func relax(g *graph.Undirected, _ []float64, meter *work.Meter) *relaxation.Program {
	const termsPerEdge, fewTerms, longestHole = 40, 1 << 20, 6
	m := &relaxedModel{lists: g.Adjacency()}
	m.addVertexRows()
	isFull := func() bool { return m.Terms() > max(termsPerEdge*g.NumEdges(), fewTerms) }
	for clique := range cliques.Cover(m.lists, meter) {
		if isFull() {
			break
		}
		m.addCliqueRows(clique)
	}
	for c := range shortHoles(m.lists, longestHole, meter) {
		if isFull() {
			break
		}
		m.AddTerms(1, c...)
		m.EndRow(float64(len(c) - 1))
	}
	return &m.Program
}

// arc returns the variable of an entry. Those of the vertices come first, and have their numbers.
func (m *relaxedModel) arc(entry int) int32 { return int32(m.lists.Len() + entry) }

func (m *relaxedModel) addVertexRows() {
	start, to := m.lists.Arrays()
	for range m.lists.Len() + len(to) {
		m.AddVariable(0)
	}
	matched := make([]int32, len(to)) // by entry
	for entry, e := range m.lists.Entries() {
		if e.U < e.V {
			matched[entry] = m.AddVariable(1)
			matched[m.lists.Entry(e.V, e.U)] = matched[entry]
		}
	}
	for v := range int32(m.lists.Len()) {
		m.AddTerms(1, matched[start[v]:start[v+1]]...)
		m.AddTerms(-1, v)
		m.EndRow(0)
		for entry := start[v]; entry < start[v+1]; entry++ {
			m.AddTerms(1, m.arc(int(entry)))
		}
		m.AddTerms(-1, v)
		m.EndRow(0)
	}
}

func (m *relaxedModel) addCliqueRows(clique []int32) {
	if len(clique) > 2 {
		m.AddTerms(1, clique...)
		m.EndRow(2)
	}
	m.AddTerms(1, clique...)
	for e := range cliques.Edges(clique) {
		m.AddTerms(-1, m.arc(m.lists.Entry(e.U, e.V)), m.arc(m.lists.Entry(e.V, e.U)))
	}
	m.EndRow(1)
}

// shortHoles yields the cycles without a chord from four to so many vertices, each once. It keeps to vertices of small degree,
// and to a few cycles from each. A slice is the caller's only until the next.
func shortHoles(lists graph.Adjacency, longest int, meter *work.Meter) iter.Seq[cycle] {
	const smallDegree, stepsPerVertex = 8, 200
	return func(yield func(cycle) bool) {
		var path cycle
		var steps int
		// extend reports whether to go on. The path starts at its least vertex, and no edge is a chord of it.
		var extend func() bool
		extend = func() bool {
			last := len(path) - 1
			for _, w := range lists.Neighbors(path[last]) {
				if steps > stepsPerVertex || w <= path[0] || lists.Degree(w) > smallDegree {
					continue
				}
				isChord := func(v int32) bool { return v == w || lists.Has(v, w) }
				if slices.ContainsFunc(path[min(1, last):last], isChord) {
					continue
				}
				steps++
				closes := last > 0 && lists.Has(path[0], w)
				path = append(path, w)
				if closes && len(path) > 3 && path[1] < w && !yield(path) {
					return false
				}
				if !closes && len(path) < longest && !extend() {
					return false
				}
				path = path[:last+1]
			}
			return true
		}
		for first := range int32(lists.Len()) {
			path, steps = append(path[:0], first), 0
			if meter.Stopped() || !extend() {
				return
			}
			meter.Add(steps)
		}
	}
}
