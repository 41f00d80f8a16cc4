package content

import (
	"fmt"
	"math"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/internal/huge"
)

// An Order is that in which the costs of a matrix come.
type Order int

// The orders. In all but Listed, each cell comes once, and only its cost is kept. Those are for two sides without symmetry.
const (
	Listed Order = iota
	ByRows
	ByColumns
)

// AddCost keeps an entry of a matrix of costs, and its mirror image if the storage implies one.
func (m *Entries) AddCost(at graph.Edge, cost scan.Cost, line int) {
	m.pushCost(at, cost, line)
	if !m.mirrors() || at.U == at.V {
		return
	}
	if m.Symmetry == SkewSymmetric && m.Field != Complex { // A modulus has no sign.
		cost = cost.Negated()
	}
	m.pushCost(graph.Edge{U: at.V, V: at.U}, cost, line)
}

// AddGap notes a cell without a cost. Unlike an infinite cost, it does not contradict the cell across the diagonal.
func (m *Entries) AddGap() {
	if m.Order != Listed {
		m.pushCost(graph.Edge{}, scan.Forbidden, 0)
	}
}

func (m *Entries) pushCost(at graph.Edge, cost scan.Cost, line int) {
	m.costs.expected = m.Declared
	m.costs.add(cost)
	if m.Order == Listed {
		m.edges = appendExpected(m.edges, at, m.Declared)
		m.lineOf = appendExpected(m.lineOf, int32(line), m.Declared)
	}
}

// parseCost reads a value that is written in as many parts as the field has. A complex number stands as its modulus.
func (m *Entries) parseCost(parts [][]byte) (scan.Cost, error) {
	cost, err := scan.ParseCost(parts[0])
	switch {
	case err != nil:
		return cost, err
	case m.Field == Integer && cost.Real != math.Trunc(cost.Real):
		return cost, fmt.Errorf("%.40q is not an integer, which the header promises", parts[0])
	case m.Field == Integer && !cost.IsWhole() && !cost.Forbids():
		return cost, fmt.Errorf("the whole weight %.40q needs more than 63 bits", parts[0])
	case m.Field == Complex:
		imaginary, err := scan.ParseCost(parts[1])
		return scan.CostOf(math.Hypot(cost.Float(), imaginary.Float())), err
	}
	return cost, nil
}

// WeightedBipartite returns the rows against the columns, with an edge for each entry whose cost is finite.
func (m *Entries) WeightedBipartite(r *reading.Report) (*graph.WeightedBipartite, error) {
	if m.Order != Listed {
		return m.weighCells(r)
	}
	m.prepare(r)
	if m.Field == Pattern {
		pattern, err := m.pattern(r)
		if err != nil {
			return nil, err
		}
		noteUnitWeights(r)
		return pattern.WithUnitWeights(), nil
	}
	pattern, err := m.costPattern(r)
	if err != nil {
		return nil, err
	}
	return m.arcs().weighBipartite(r, pattern)
}

// WeightedGraph reads a matrix of costs as an adjacency matrix. Where it has both (i, j) and (j, i), they must be equal.
func (m *Entries) WeightedGraph(r *reading.Report) (*graph.WeightedGraph, error) {
	if m.Field == Pattern {
		pattern, err := m.Undirected(r, false)
		if err != nil {
			return nil, err
		}
		return m.arcs().weighUndirected(r, pattern)
	}
	if err := m.checkSquare(); err != nil {
		return nil, err
	}
	m.prepare(r)
	directed, err := m.costPattern(r)
	if err != nil {
		return nil, err
	}
	pattern, err := directed.Undirected()
	if err != nil {
		return nil, err
	}
	r.Loops = countLoops(m.edges)
	if directed.NumEdges()-r.Loops < 2*pattern.NumEdges() && m.Symmetry == General {
		r.Notef(MadeSymmetric)
	}
	pattern, err = pattern.WithNames(m.RowNames)
	if err != nil {
		return nil, err
	}
	return m.arcs().weighUndirected(r, pattern)
}

func (m *Entries) arcs() *Arcs { return &Arcs{Edges: m.edges, costs: m.costs, lineOf: m.lineOf} }

// costPattern returns the graph of the listed places, and warns where other programs would read other costs.
func (m *Entries) costPattern(r *reading.Report) (*graph.Bipartite, error) {
	pattern, err := graph.NewBipartite(m.Rows, m.Cols, m.edges)
	if err != nil {
		return nil, err
	}
	r.Repeats = len(m.edges) - pattern.NumEdges()
	if r.Repeats > 0 && m.mirrors() {
		r.Repeats = (len(m.edges)+countLoops(m.edges))/2 - countPairs(pattern)
	}
	if r.Repeats > 0 {
		r.Warnf("an entry that is repeated with the same weight counts once, and is not summed (%d in all)", r.Repeats)
	}
	if m.Field == Complex {
		r.Warnf(complexAsModulus)
	}
	return pattern.WithNames(m.RowNames, m.ColNames)
}

// weighCells returns the graph of a matrix of which each cell has a cost.
func (m *Entries) weighCells(r *reading.Report) (*graph.WeightedBipartite, error) {
	r.Kind, r.Forbidden = reading.Matrix, m.costs.forbidden
	if m.Order == ByColumns {
		m.costs.Whole = transposed(m.costs.Whole, m.Cols, m.Rows)
		m.costs.Real = transposed(m.costs.Real, m.Cols, m.Rows)
	}
	g, err := m.allowedCells()
	if err != nil {
		return nil, err
	}
	if m.Field == Complex {
		r.Warnf(complexAsModulus)
	}
	m.costs.warn(r)
	noteWeights(r, g.Weights(), 1)
	return g.WithNames(m.RowNames, m.ColNames)
}

func (m *Entries) allowedCells() (*graph.WeightedBipartite, error) {
	if m.costs.forbidden == 0 {
		return graph.NewDense(m.Rows, m.Cols, m.costs.Weights)
	}
	allowed := m.costs.Len() - m.costs.forbidden
	start, to, positions := make([]int32, m.Rows+1), make([]int32, 0, allowed), make([]int32, 0, allowed)
	for row := range m.Rows {
		for col := range m.Cols {
			if cell := row*m.Cols + col; !m.costs.at(cell).Forbids() {
				to = append(to, int32(col))
				positions = append(positions, int32(cell))
			}
		}
		start[row+1] = int32(len(to))
	}
	pattern, err := graph.BipartiteFromRows(m.Cols, start, to)
	if err != nil {
		return nil, err
	}
	return graph.NewWeightedBipartite(pattern, m.costs.gather(positions))
}

// transposed returns the transpose of a matrix that is stored row by row. It takes a band of rows at a time, so that
// both its reads and its writes stay in the cache.
func transposed[T any](cells []T, rows, cols int) []T {
	const band = 32
	if len(cells) == 0 {
		return nil
	}
	result := huge.Make[T](len(cells))
	for first := 0; first < rows; first += band {
		for col := range cols {
			for row := first; row < min(first+band, rows); row++ {
				result[col*rows+row] = cells[row*cols+col]
			}
		}
	}
	return result
}
