package format

import (
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// A matrix collects the nonzero entries of a Matrix Market file.
type matrix struct {
	header
	edges []graph.Edge
	// first and second are the two parts of each edge's value: real and imaginary,
	// or rounded and rest for an integer. They are kept only to sum repeated
	// entries, and second only up to its last nonzero.
	first, second []float64
}

func readMatrixMarket(in *lines) (*graph.Bipartite, error) {
	h, err := readHeader(in)
	if err != nil {
		return nil, err
	}
	m := matrix{header: h}
	width, shape := h.lineShape()
	sizeLine := in.number
	at := graph.Edge{U: h.firstRow(0)}
	for read := range h.entries {
		if !in.nextData() {
			return nil, in.errorf("the file ends after %d of the %d entries that line %d declares", read, h.entries, sizeLine)
		}
		values := in.fields
		if len(values) != width {
			return nil, in.errorf("an entry of this %s matrix is (%s), and the line is %s", fieldNames[h.field], shape, in.excerpt())
		}
		if !h.array {
			if at, err = h.position(values[0], values[1]); err != nil {
				return nil, in.errorf("%w", err)
			}
			values = values[2:]
		}
		if err := m.add(at, values); err != nil {
			return nil, in.errorf("%w", err)
		}
		if at.U++; h.array && int(at.U) == h.rows {
			at = graph.Edge{U: h.firstRow(at.V + 1), V: at.V + 1}
		}
	}
	if in.nextData() {
		return nil, in.errorf("more entries than the %d that line %d declares", h.entries, sizeLine)
	}
	if err := in.err(); err != nil {
		return nil, err
	}
	g, err := m.pattern()
	if err != nil {
		return nil, &Error{File: in.file, Err: err}
	}
	return g, nil
}

func (h *header) position(row, col []byte) (graph.Edge, error) {
	u, err := parseIndex("row", row, h.rows)
	if err != nil {
		return graph.Edge{}, err
	}
	v, err := parseIndex("column", col, h.cols)
	return graph.Edge{U: u, V: v}, err
}

func parseIndex(kind string, field []byte, size int) (int32, error) {
	i, ok := parseCount(field)
	switch {
	case !ok:
		return 0, fmt.Errorf("%s %.40q is not a whole number from 1", kind, field)
	case i == 0:
		return 0, fmt.Errorf("%s 0: Matrix Market counts from 1", kind)
	case i > size:
		return 0, fmt.Errorf("%s %d is past the %d that the size line declares", kind, i, size)
	}
	return int32(i - 1), nil
}

// add records an entry, and its mirror image if the storage implies one.
func (m *matrix) add(at graph.Edge, values [][]byte) (err error) {
	first, second := 1.0, 0.0
	switch m.field {
	case realField:
		first, err = parseReal(values[0])
	case integerField:
		first, second, err = parseInteger(values[0])
	case complexField:
		if first, err = parseReal(values[0]); err == nil {
			second, err = parseReal(values[1])
		}
	case patternField:
	}
	if err != nil || first == 0 && second == 0 {
		return err
	}
	m.push(at, first, second)
	if m.symmetry == general || at.U == at.V {
		return nil
	}
	if m.symmetry == skewSymmetric {
		first, second = -first, -second
	} else if m.symmetry == hermitian && m.field == complexField {
		second = -second
	}
	m.push(graph.Edge{U: at.V, V: at.U}, first, second)
	return nil
}

func (m *matrix) push(at graph.Edge, first, second float64) {
	if len(m.edges) == cap(m.edges) {
		m.grow()
	}
	m.edges = append(m.edges, at)
	if m.field == patternField {
		return
	}
	if second != 0 {
		m.second = append(m.second, make([]float64, len(m.first)-len(m.second))...)
		m.second = append(m.second, second)
	}
	m.first = append(m.first, first)
}

// grow makes room towards the declared size, but in proportion to what the file
// has delivered, so that a false size line allocates little.
func (m *matrix) grow() {
	most := m.entries
	if m.symmetry != general {
		most *= 2
	}
	room := min(most-len(m.edges), 3*len(m.edges)+1<<16)
	m.edges = slices.Grow(m.edges, room)
	if m.field != patternField {
		m.first = slices.Grow(m.first, room)
	}
}

// pattern returns the graph of the places whose entries do not sum to zero.
func (m *matrix) pattern() (*graph.Bipartite, error) {
	g, err := graph.NewBipartite(m.rows, m.cols, m.edges)
	if err != nil || m.field == patternField || g.NumEdges() == len(m.edges) {
		return g, err
	}
	start, _ := g.Rows().Arrays()
	place := func(e graph.Edge) int {
		i, _ := slices.BinarySearch(g.Rows().Neighbors(e.U), e.V)
		return int(start[e.U]) + i
	}
	sums := make([][2]float64, g.NumEdges())
	for i, e := range m.edges {
		sum := &sums[place(e)]
		sum[0] += m.first[i]
		if i < len(m.second) {
			sum[1] += m.second[i]
		}
	}
	return graph.NewBipartite(m.rows, m.cols, slices.DeleteFunc(m.edges, func(e graph.Edge) bool {
		sum := sums[place(e)]
		if m.field == integerField {
			return sum[0]+sum[1] == 0
		}
		return sum == [2]float64{}
	}))
}
