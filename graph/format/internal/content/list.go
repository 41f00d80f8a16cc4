package content

import (
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/reading"
)

// A List has edges between names. For a matrix, the first name of an edge is a row and the second a column.
type List struct {
	Arcs
	// Labels has the name of every vertex, also of one without edges.
	Labels Labels
	// TwoSided says that a name is another vertex as a row than as a column, and Mirrored that
	// an edge stands for both its directions. If the file says neither, the problem decides.
	TwoSided, Mirrored bool
	// LoneRows and LoneCols have vertices that belong to a side even if they have no edge.
	LoneRows, LoneCols []int32
}

// Declare adds the vertices that a file announces: so many rows and columns, with numbers from first.
// It reports false, and adds none, unless all edges lie within them.
func (l *List) Declare(r *reading.Report, rows, cols, first int) bool {
	if !l.LiesWithin(l.Edges, rows, cols, first) {
		return false
	}
	declared := max(rows, cols)
	if l.TwoSided {
		declared = rows + cols
	}
	if IsHollow(declared, 2*len(l.Edges)) {
		l.declareFew(r, rows, cols, first, declared)
		return true
	}
	for i := range max(rows, cols) {
		v := l.Labels.Of(strconv.AppendInt(nil, int64(first+i), 10))
		if i < rows {
			l.LoneRows = append(l.LoneRows, v)
		}
		if i < cols {
			l.LoneCols = append(l.LoneCols, v)
		}
	}
	return true
}

// declareFew adds to the vertices of a hollow list one that has no edge.
func (l *List) declareFew(r *reading.Report, rows, cols, first, declared int) {
	known := l.Labels.Len()
	for i := 0; l.Labels.Len() == known; i++ {
		v := l.Labels.Of(strconv.AppendInt(nil, int64(first+i), 10))
		if l.Labels.Len() > known && i < rows {
			l.LoneRows = append(l.LoneRows, v)
		}
		if l.Labels.Len() > known && i < cols {
			l.LoneCols = append(l.LoneCols, v)
		}
	}
	WarnOfHollow(r, declared, l.Labels.Len())
}

// LiesWithin reports whether the edges join names that are numbers of so many rows and columns, counted from first.
func (l *List) LiesWithin(edges []graph.Edge, rows, cols, first int) bool {
	fits := func(v int32, count int) bool {
		n, ok := PlainNumber(l.Labels.names[v])
		return ok && first <= n && n < first+count
	}
	return !slices.ContainsFunc(edges, func(e graph.Edge) bool { return !fits(e.U, rows) || !fits(e.V, cols) })
}

// sides numbers the rows and the columns on their own, and rewrites the edges in those numbers. It also returns the
// names that are both.
func (l *List) sides(r *reading.Report) (rows, cols, both graph.Names) {
	names, place := l.Labels.sorted(r)
	rowOf, colOf := make([]int32, len(names)), make([]int32, len(names)) // first 1 for a member, and then its number
	for _, e := range l.Edges {
		rowOf[place[e.U]], colOf[place[e.V]] = 1, 1
	}
	for _, v := range l.LoneRows {
		rowOf[place[v]] = 1
	}
	for _, v := range l.LoneCols {
		colOf[place[v]] = 1
	}
	rows, cols = graph.Names{}, graph.Names{}
	for v, name := range names {
		if rowOf[v] != 0 && colOf[v] != 0 {
			both = append(both, name)
		}
		if rowOf[v] != 0 {
			rowOf[v], rows = int32(len(rows)), append(rows, name)
		}
		if colOf[v] != 0 {
			colOf[v], cols = int32(len(cols)), append(cols, name)
		}
	}
	renumber(l.Edges, func(v int32) int32 { return rowOf[place[v]] }, func(v int32) int32 { return colOf[place[v]] })
	return rows, cols, both
}

// Undirected returns the graph without directions, loops and repeats.
func (l *List) Undirected(r *reading.Report, _ bool) (*graph.Undirected, error) {
	if l.TwoSided {
		r.Kind = reading.Matrix
		rows, cols, _ := l.sides(r)
		for i := range l.Edges {
			l.Edges[i].V += int32(len(rows))
		}
		return l.undirected(r, len(rows)+len(cols), slices.Concat(rows, cols), nil)
	}
	r.Kind = reading.Graph
	names, place := l.Labels.sorted(r)
	renumber(l.Edges, lookUp(place), lookUp(place))
	return l.undirected(r, len(names), names, nil)
}

// Bipartite returns the rows against the columns.
func (l *List) Bipartite(r *reading.Report) (*graph.Bipartite, error) {
	listed := len(l.Edges)
	if l.Mirrored {
		l.mirror()
		l.LoneRows = append(l.LoneRows, l.LoneCols...)
		l.LoneCols = l.LoneRows
	}
	rows, cols, both := l.sides(r)
	g, err := l.bipartite(r, rows, cols)
	if err != nil {
		return nil, err
	}
	r.Kind = reading.Graph
	switch {
	case l.Mirrored:
		r.Repeats = listed - countPairs(g)
		r.Notef(asAdjacencyMatrix)
	case l.TwoSided || len(both) == 0:
		r.Kind = reading.Matrix
	default:
		r.Notef("a name on both sides, such as %.30q, is two vertices", both[0])
	}
	return g, nil
}

// Matrix is [List.Bipartite] with the weights of the edges.
func (l *List) Matrix(r *reading.Report) (*graph.Matrix, error) {
	pattern, err := l.Bipartite(r)
	if err != nil {
		return nil, err
	}
	return l.matrix(r, pattern)
}
