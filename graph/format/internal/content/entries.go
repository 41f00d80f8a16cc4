package content

import (
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/internal/huge"
)

// A Field is the type of a matrix's values.
type Field int

// The fields.
const (
	Real Field = iota
	Integer
	Complex
	Pattern
)

// A Symmetry says which entries a file leaves out, because others imply them.
type Symmetry int

// The symmetries.
const (
	General Symmetry = iota
	Symmetric
	SkewSymmetric
	Hermitian
)

// Entries collects those of a matrix that are not zero. Entries at the same place are summed.
type Entries struct {
	Rows, Cols int
	Field      Field
	Symmetry   Symmetry
	// Declared is the number of entries that the file announces, or 0.
	Declared int
	// RowNames and ColNames may be nil. For an undirected graph, the vertices get the names of the rows.
	RowNames, ColNames graph.Names
	// KeepsCosts says that the values are costs, which come in the given Order. Then 0 is an entry, and none are summed.
	KeepsCosts bool
	Order      Order

	edges []graph.Edge
	// first and second are the two parts of each edge's value: real and imaginary, or rounded
	// and rest for an integer. Second is kept only up to its last nonzero.
	first, second []float64
	zeros         int
	// A matrix of costs has these in place of the values. Only a listed one has edges and their lines.
	costs  costs
	lineOf []int32
}

// Len returns the number of entries that are kept so far.
func (m *Entries) Len() int { return max(len(m.edges), m.costs.Len()) }

// Add keeps an entry that is not zero, and its mirror image if the storage implies one.
// The two parts of its value are real and imaginary, or those of [scan.Integer].
func (m *Entries) Add(at graph.Edge, first, second float64) {
	if first == 0 && second == 0 {
		m.zeros++
		return
	}
	m.push(at, first, second)
	if !m.mirrors() || at.U == at.V {
		return
	}
	if m.Symmetry == SkewSymmetric {
		first, second = -first, -second
	} else if m.Symmetry == Hermitian && m.Field == Complex {
		second = -second
	}
	m.push(graph.Edge{U: at.V, V: at.U}, first, second)
}

// AddText adds an entry whose value is written in as many parts as the field has: none for a pattern, and two for a
// complex number.
func (m *Entries) AddText(at graph.Edge, parts [][]byte, line int) (err error) {
	if m.KeepsCosts && m.Field != Pattern {
		cost, err := m.parseCost(parts)
		if err == nil {
			m.AddCost(at, cost, line)
		}
		return err
	}
	first, second := 1.0, 0.0
	switch m.Field {
	case Real:
		first, err = scan.Real(parts[0])
	case Integer:
		first, second, err = scan.Integer(parts[0])
	case Complex:
		first, err = scan.Real(parts[0])
		if err == nil {
			second, err = scan.Real(parts[1])
		}
	case Pattern:
	}
	if err == nil {
		m.Add(at, first, second)
	}
	return err
}

// AddAll adds entries whose values have one part, or none in a pattern.
func (m *Entries) AddAll(edges []graph.Edge, values []float64) {
	if m.mirrors() || slices.Contains(values, 0) {
		for i, e := range edges {
			m.Add(e, values[i], 0)
		}
		return
	}
	for len(edges) > cap(m.edges)-len(m.edges) {
		m.grow()
	}
	m.edges, m.first = append(m.edges, edges...), append(m.first, values...)
}

// Relocate moves row i to rows[i] and column j to cols[j] of a square matrix whose rows and columns have the given
// names.
func (m *Entries) Relocate(rows, cols []int32, names graph.Names) {
	renumber(m.edges, lookUp(rows), lookUp(cols))
	m.Rows, m.Cols, m.RowNames, m.ColNames = len(names), len(names), names, names
}

// mirrors reports whether the edges include the mirror images. Those of a pattern wait until it is known whether they
// are needed.
func (m *Entries) mirrors() bool { return m.Symmetry != General && m.Field != Pattern }

func (m *Entries) push(at graph.Edge, first, second float64) {
	if len(m.edges) == cap(m.edges) {
		m.grow()
	}
	m.edges = append(m.edges, at)
	if m.Field == Pattern {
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
func (m *Entries) grow() {
	most := m.Declared
	if m.mirrors() {
		most *= 2
	}
	room := min(most-len(m.edges), 15*cap(m.edges)+1<<16)
	if most <= cap(m.edges) {
		room = cap(m.edges) + 1<<8
	}
	m.edges = append(huge.Make[graph.Edge](len(m.edges) + room)[:0], m.edges...)
	if m.Field != Pattern {
		m.first = append(huge.Make[float64](len(m.first) + room)[:0], m.first...)
	}
}

// prepare starts the report, and leaves out the empty rows and columns of a hollow matrix. A square one stays square,
// and no other becomes so.
func (m *Entries) prepare(r *reading.Report) {
	r.Kind, r.Zeros = reading.Matrix, m.zeros
	if m.RowNames != nil || m.ColNames != nil || !IsHollow(m.Rows+m.Cols, 2*len(m.edges)) {
		return
	}
	us, vs := endsOf(m.edges)
	var rows, cols Subset
	if m.Rows == m.Cols {
		rows = NewSubset(append(us, vs...), m.Rows, 1)
		cols = rows
	} else {
		rows, cols = NewSubset(us, m.Rows, 1), NewSubset(vs, m.Cols, 1)
		if len(rows) == len(cols) && m.Rows > m.Cols {
			rows = NewSubset(rows, m.Rows, 1)
		} else if len(rows) == len(cols) {
			cols = NewSubset(cols, m.Cols, 1)
		}
	}
	WarnOfHollow(r, m.Rows+m.Cols, len(rows)+len(cols))
	renumber(m.edges, rows.Place, cols.Place)
	m.Rows, m.Cols, m.RowNames, m.ColNames = len(rows), len(cols), rows.names(1), cols.names(1)
}

// Bipartite returns the graph of the places whose entries do not sum to zero.
func (m *Entries) Bipartite(r *reading.Report) (*graph.Bipartite, error) {
	m.prepare(r)
	r.ValuesIgnored = m.hasValues()
	return m.pattern(r)
}

func (m *Entries) hasValues() bool { return !allOnes(m.first) || len(m.second) > 0 }

func (m *Entries) pattern(r *reading.Report) (*graph.Bipartite, error) {
	listed := len(m.edges)
	if m.Symmetry != General && !m.mirrors() {
		m.edges = withMirrorImages(m.edges)
	}
	g, err := graph.NewBipartite(m.Rows, m.Cols, m.edges)
	if err != nil {
		return nil, err
	}
	if g.NumEdges() == len(m.edges) {
		return g.WithNames(m.RowNames, m.ColNames)
	}
	switch {
	case m.Symmetry == General:
		r.Repeats = listed - g.NumEdges()
	case m.mirrors():
		r.Repeats = (listed+countLoops(m.edges))/2 - countPairs(g)
	case 2*listed-countLoops(m.edges[:listed]) != g.NumEdges():
		r.Repeats = listed - countPairs(g)
	}
	if m.Field != Pattern {
		r.Notef("repeats are summed")
		g, err = m.withoutCancelled(g)
	}
	if err != nil {
		return nil, err
	}
	return g.WithNames(m.RowNames, m.ColNames)
}

// countPairs returns the number of entries on and above the diagonal of a symmetric pattern.
func countPairs(g *graph.Bipartite) int {
	diagonal := 0
	for v := range int32(g.Rows().Len()) {
		if g.Rows().Has(v, v) {
			diagonal++
		}
	}
	return (g.NumEdges() + diagonal) / 2
}

// withoutCancelled leaves out the places of g whose entries sum to zero.
func (m *Entries) withoutCancelled(g *graph.Bipartite) (*graph.Bipartite, error) {
	sums := make([][2]float64, g.NumEdges())
	for i, e := range m.edges {
		sum := &sums[g.Rows().Entry(e.U, e.V)]
		sum[0] += m.first[i]
		if i < len(m.second) {
			sum[1] += m.second[i]
		}
	}
	return graph.NewBipartite(m.Rows, m.Cols, slices.DeleteFunc(slices.Clone(m.edges), func(e graph.Edge) bool {
		sum := sums[g.Rows().Entry(e.U, e.V)]
		if m.Field == Integer {
			return sum[0]+sum[1] == 0
		}
		return sum == [2]float64{}
	}))
}

// Undirected reads the matrix as an adjacency matrix: its pattern is made symmetric, and its diagonal is dropped.
func (m *Entries) Undirected(r *reading.Report, weighted bool) (*graph.Undirected, error) {
	if err := m.checkSquare(); err != nil {
		return nil, err
	}
	m.prepare(r)
	r.ValuesIgnored = !weighted && m.hasValues()
	build := m.undirectedWithValues
	if m.Field == Pattern && len(m.edges) <= graph.MaxEntries/2 {
		build = m.undirectedPattern
	}
	g, err := build(r, weighted)
	if err != nil {
		return nil, err
	}
	return g.WithNames(m.RowNames)
}

func (m *Entries) checkSquare() error {
	if m.Rows != m.Cols {
		return fmt.Errorf("%w, and this one is %d×%d", graph.ErrNotSquare, m.Rows, m.Cols)
	}
	return nil
}

// MadeSymmetric is the note on a matrix that has an entry without its mirror image, and was read as an undirected
// graph.
const MadeSymmetric = "made symmetric"

func (m *Entries) undirectedPattern(r *reading.Report, _ bool) (*graph.Undirected, error) {
	g, err := graph.NewUndirected(m.Rows, m.edges)
	if err != nil {
		return nil, err
	}
	if g.NumEdges() < len(m.edges) {
		r.Loops = countLoops(m.edges)
	}
	others := len(m.edges) - r.Loops
	switch {
	case m.Symmetry != General:
		r.Repeats = others - g.NumEdges()
	case others < 2*g.NumEdges():
		r.Notef(MadeSymmetric)
	default:
		r.Repeats = others - 2*g.NumEdges()
	}
	return g, nil
}

func (m *Entries) undirectedWithValues(r *reading.Report, weighted bool) (*graph.Undirected, error) {
	r.Loops = countLoops(m.edges)
	pattern, err := m.pattern(r)
	if err != nil {
		return nil, err
	}
	g, err := pattern.Undirected()
	if err != nil {
		return nil, err
	}
	if pattern.NumEdges()-r.Loops < 2*g.NumEdges() && m.Symmetry == General {
		r.Notef(MadeSymmetric)
	}
	switch {
	case !weighted || m.Field == Pattern:
		return g, nil
	case m.Field == Complex:
		return nil, errors.New("complex entries cannot be weights")
	}
	return m.weigh(g, pattern)
}
