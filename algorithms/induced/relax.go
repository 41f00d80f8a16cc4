package induced

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/cliques"
	"github.com/matchbench/matchbench/algorithms/internal/relaxation"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A relaxedModel has rows for sets of edges that all block each other.
//
// The edges that touch a clique are such a set. So are those together with some rivals: edges elsewhere whose ends
// have the whole clique as neighbours. In a square grid, the rivals lower the bound from 2/7 to 1/4 of the vertices.
type relaxedModel struct {
	relaxation.Program
	lists graph.Adjacency
	// variable is by entry, and is noVariable for an edge without a gain.
	variable []int32
	// matched has a variable for each vertex of a high degree, which stands for the sum of its edges, and otherwise noVariable.
	matched []int32
}

const (
	noVariable = -1
	// mostListed is the greatest degree of a vertex whose edges stand in its rows one by one.
	mostListed = 8
)

// relax returns the linear program of a graph. It stops adding rows at a number of terms that is linear in the edges.
func relax(g *graph.Undirected, gain []float64, meter *work.Meter) *relaxation.Program {
	const termsPerEdge, fewTerms = 40, 1 << 20
	lists := g.Adjacency()
	m := &relaxedModel{
		lists: lists, variable: slices.Repeat([]int32{noVariable}, len(gain)), matched: slices.Repeat([]int32{noVariable}, lists.Len()),
	}
	for entry, e := range lists.Entries() {
		if e.U < e.V && gain[entry] > 0 {
			m.variable[entry] = m.AddVariable(gain[entry])
			m.variable[lists.Entry(e.V, e.U)] = m.variable[entry]
		}
	}
	for v := range int32(lists.Len()) {
		if lists.Degree(v) > mostListed {
			m.addEdgesAt(v, nil)
			m.matched[v] = m.AddVariable(0)
			m.AddTerms(-1, m.matched[v])
			m.EndRow(0)
		}
	}
	for clique := range cliques.Cover(lists, meter) {
		if m.Terms() > max(termsPerEdge*g.NumEdges(), fewTerms) {
			break
		}
		for _, rivals := range m.rivalSets(clique, meter) {
			m.addRow(clique, rivals)
		}
	}
	return &m.Program
}

// addEdgesAt adds those that do not lead to one of the given vertices.
func (m *relaxedModel) addEdgesAt(v int32, except []int32) {
	start, to := m.lists.Arrays()
	for entry := start[v]; entry < start[v+1]; entry++ {
		if m.variable[entry] != noVariable && !slices.Contains(except, to[entry]) {
			m.AddTerms(1, m.variable[entry])
		}
	}
}

func (m *relaxedModel) variableOf(e graph.Edge) int32 { return m.variable[m.lists.Entry(e.U, e.V)] }

// addRow counts each edge within the clique once, whether its ends are listed edge by edge or by their sums.
func (m *relaxedModel) addRow(clique []int32, rivals []graph.Edge) {
	var counted []int32
	for _, v := range clique {
		if m.matched[v] != noVariable {
			m.AddTerms(1, m.matched[v])
			counted = append(counted, v)
		}
	}
	for e := range cliques.Edges(counted) {
		if x := m.variableOf(e); x != noVariable {
			m.AddTerms(-1, x)
		}
	}
	for _, v := range clique {
		if m.matched[v] == noVariable {
			m.addEdgesAt(v, counted)
			counted = append(counted, v)
		}
	}
	for _, e := range rivals {
		m.AddTerms(1, m.variableOf(e))
	}
	m.EndRow(1)
}

// rivalSets returns a few maximal sets of rivals that block each other. Without any rival, that is the empty set.
func (m *relaxedModel) rivalSets(clique []int32, meter *work.Meter) (sets [][]graph.Edge) {
	const mostSets = 3
	rivals := m.rivals(clique, meter)
	unused := slices.Clone(rivals)
	for len(sets) == 0 || len(unused) > 0 && len(sets) < mostSets {
		var set []graph.Edge
		for _, e := range slices.Concat(unused, rivals) {
			if !slices.ContainsFunc(set, func(f graph.Edge) bool { return e == f || !m.block(e, f) }) {
				set = append(set, e)
			}
		}
		unused = slices.DeleteFunc(unused, func(e graph.Edge) bool { return slices.Contains(set, e) })
		sets = append(sets, set)
	}
	return sets
}

// rivals returns some of them. It looks only where the degrees are small.
func (m *relaxedModel) rivals(clique []int32, meter *work.Meter) (rivals []graph.Edge) {
	const mostRivals = 16
	first := slices.MinFunc(clique, func(u, v int32) int { return int(m.lists.Degree(u) - m.lists.Degree(v)) })
	if m.lists.Degree(first) > smallDegree {
		return nil
	}
	for _, a := range m.lists.Neighbors(first) {
		if m.lists.Degree(a) > smallDegree || slices.Contains(clique, a) {
			continue
		}
		meter.Add(int(m.lists.Degree(a)))
		for _, b := range m.lists.Neighbors(a) {
			isMissed := func(v int32) bool { return v == b || !m.lists.Has(v, a) && !m.lists.Has(v, b) }
			e := graph.Edge{U: min(a, b), V: max(a, b)}
			if !slices.ContainsFunc(clique, isMissed) && m.variableOf(e) != noVariable && !slices.Contains(rivals, e) {
				rivals = append(rivals, e)
			}
		}
	}
	return rivals[:min(len(rivals), mostRivals)]
}

// block reports whether two different edges cannot both be matched. If they share an end, one of them joins the other two ends.
func (m *relaxedModel) block(e, f graph.Edge) bool {
	return m.lists.Has(e.U, f.U) || m.lists.Has(e.U, f.V) || m.lists.Has(e.V, f.U) || m.lists.Has(e.V, f.V)
}
