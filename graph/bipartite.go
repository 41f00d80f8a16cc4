package graph

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/matchbench/matchbench/internal/huge"
)

// A Bipartite graph joins rows to columns. Each side numbers its vertices from 0.
type Bipartite struct {
	rows, cols         Adjacency
	rowNames, colNames Names
}

// NewBipartite returns the graph with the given edges, in any order. An edge
// that is given twice counts once.
func NewBipartite(rows, cols int, edges []Edge) (*Bipartite, error) {
	if err := checkVertices(rows, cols); err != nil {
		return nil, err
	}
	if len(edges) > MaxEntries {
		return nil, fmt.Errorf("%d edges: the limit is %d", len(edges), MaxEntries)
	}
	for _, e := range edges {
		if e.U < 0 || int(e.U) >= rows || e.V < 0 || int(e.V) >= cols {
			return nil, fmt.Errorf("edge (%d, %d) lies outside %d rows and %d columns", e.U, e.V, rows, cols)
		}
	}
	byRow := group(rows, edges, false)
	return &Bipartite{rows: byRow, cols: byRow.transpose(cols)}, nil
}

// BipartiteFromRows returns the graph in which row r is joined to the columns
// to[start[r]:start[r+1]], which must rise strictly. It keeps both slices, so
// a large graph never exists as an edge list.
func BipartiteFromRows(cols int, start, to []int32) (*Bipartite, error) {
	byRow := Adjacency{start, to}
	if err := byRow.validate(cols); err != nil {
		return nil, err
	}
	return &Bipartite{rows: byRow, cols: byRow.transpose(cols)}, nil
}

// Rows returns the columns of each row.
func (g *Bipartite) Rows() Adjacency { return g.rows }

// Cols returns the rows of each column.
func (g *Bipartite) Cols() Adjacency { return g.cols }

// NumVertices returns the number of rows and columns together.
func (g *Bipartite) NumVertices() int { return g.rows.Len() + g.cols.Len() }

// NumEdges returns the number of edges.
func (g *Bipartite) NumEdges() int { return len(g.rows.to) }

// Checksum changes when the graph's storage is written to. It is not portable between machines.
func (g *Bipartite) Checksum() uint32 { return g.cols.checksum(g.rows.checksum(0)) }

// Shuffled returns a copy with the rows and the columns in independent random orders, and without names.
func (g *Bipartite) Shuffled(rng *rand.Rand) *Bipartite {
	return g.renamed(Permutation(g.rows.Len(), rng), Permutation(g.cols.Len(), rng))
}

func (g *Bipartite) renamed(rowName, colName []int32) *Bipartite {
	cols := g.rows.relabel(rowName, colName)
	return &Bipartite{rows: cols.transpose(g.rows.Len()), cols: cols}
}

// ErrNotSquare says that a matrix is no adjacency matrix.
var ErrNotSquare = errors.New("an adjacency matrix is square")

// Undirected reads a square graph as an adjacency matrix: i and j are joined
// if (i, j) or (j, i) is an edge. The diagonal is dropped.
func (g *Bipartite) Undirected() (*Undirected, error) {
	n := g.rows.Len()
	if n != g.cols.Len() {
		return nil, fmt.Errorf("%w, and this one is %d×%d", ErrNotSquare, n, g.cols.Len())
	}
	start := huge.Make[int32](n + 1)
	to := huge.Make[int32](g.NumEdges())[:0]
	for v := range int32(n) {
		a, b := g.rows.Neighbors(v), g.cols.Neighbors(v)
		for len(a) > 0 || len(b) > 0 {
			if len(a) == 0 || len(b) > 0 && b[0] < a[0] {
				a, b = b, a
			}
			w := a[0]
			a = a[1:]
			if len(b) > 0 && b[0] == w {
				b = b[1:]
			}
			if w != v {
				to = append(to, w)
			}
		}
		if len(to) > MaxEntries {
			return nil, fmt.Errorf("the symmetric pattern has more than %d entries", MaxEntries)
		}
		start[v+1] = int32(len(to))
	}
	return &Undirected{lists: Adjacency{start, to}}, nil
}

// Permutation returns the vertices 0 to n-1 in a uniformly random order.
func Permutation(n int, rng *rand.Rand) []int32 {
	order := make([]int32, n)
	for i := range order {
		j := rng.IntN(i + 1)
		order[i] = order[j]
		order[j] = int32(i)
	}
	return order
}
