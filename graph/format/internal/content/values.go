package content

import (
	"fmt"
	"math"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/reading"
)

// Matrix returns the sums of the entries. Integers stay exact up to 63 bits, and a complex entry stands as its modulus.
func (m *Entries) Matrix(r *reading.Report) (*graph.Matrix, error) {
	m.prepare(r)
	pattern, err := m.pattern(r)
	if err != nil {
		return nil, err
	}
	if m.Field == Pattern {
		return graph.NewMatrix(pattern, ones(pattern.NumEdges()))
	}
	sums, whole := make([]complex128, pattern.NumEdges()), make([]int64, pattern.NumEdges())
	exact := m.Field == Integer
	for i, e := range m.edges {
		if !pattern.Rows().Has(e.U, e.V) {
			continue
		}
		entry, second := pattern.Rows().Entry(e.U, e.V), 0.0
		if i < len(m.second) {
			second = m.second[i]
		}
		sums[entry] += complex(m.first[i], second)
		exact = exact && max(math.Abs(m.first[i]), math.Abs(real(sums[entry]))) < 1<<63
		if exact {
			whole[entry] += int64(m.first[i]) + int64(second)
		}
	}
	switch {
	case exact:
		return graph.NewIntegerMatrix(pattern, whole)
	case m.Field == Integer:
		r.Warnf("an integer has more than 63 bits, so all entries were rounded to 53")
	case m.Field == Complex:
		r.Warnf(complexAsModulus)
	}
	values := make([]float64, len(sums))
	for entry, sum := range sums {
		values[entry] = real(sum) + imag(sum)
		if m.Field == Complex {
			values[entry] = math.Hypot(real(sum), imag(sum))
		}
	}
	return graph.NewMatrix(pattern, values)
}

// weigh gives the edges of g the values of the matrix, and refuses two that disagree across the diagonal.
func (m *Entries) weigh(g *graph.Undirected, pattern *graph.Bipartite) (*graph.Undirected, error) {
	lists, weights := g.Adjacency(), make([]float64, 2*g.NumEdges())
	for i, e := range m.edges {
		if e.U != e.V && pattern.Rows().Has(e.U, e.V) {
			weights[lists.Entry(e.U, e.V)] += m.first[i]
		}
	}
	for entry, e := range lists.Entries() {
		back := weights[lists.Entry(e.V, e.U)]
		if weights[entry] == 0 {
			weights[entry] = back
		} else if back != 0 && back != weights[entry] {
			return nil, fmt.Errorf("the entries (%s, %s) and (%[2]s, %[1]s) are %[3]v and %v, "+
				"and an edge has one weight",
				m.RowNames.Of(e.U), m.RowNames.Of(e.V), weights[entry], back)
		}
	}
	return g.WithWeights(nil, weights)
}
