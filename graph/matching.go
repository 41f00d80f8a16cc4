package graph

import "github.com/matchbench/matchbench/internal/huge"

// Free is the mate of a vertex that is not matched.
const Free int32 = -1

// A BipartiteMatching gives each row's column and each column's row, or Free.
type BipartiteMatching struct {
	RowMate, ColMate []int32
	// Cover, unless it is nil, claims that the matching is maximum.
	Cover *Cover
}

// A Cover is a set of vertices that touches every edge. No matching is larger
// than a cover, so one of the same size proves a matching maximum (König 1931).
type Cover struct {
	Rows, Cols []int32
}

// NewBipartiteMatching returns the empty matching of g.
func NewBipartiteMatching(g *Bipartite) *BipartiteMatching {
	return &BipartiteMatching{RowMate: allFree(g.rows.Len()), ColMate: allFree(g.cols.Len())}
}

// Match makes row and col each other's mates. It does not free their former mates.
func (m *BipartiteMatching) Match(row, col int32) {
	m.RowMate[row], m.ColMate[col] = col, row
}

// Size returns the number of matched edges.
func (m *BipartiteMatching) Size() int { return countMatched(m.RowMate) }

// A Matching gives each vertex's mate in an undirected graph, or Free.
type Matching struct {
	Mate []int32
	// Barrier, unless it is nil, claims that the matching is maximum.
	Barrier *Barrier
}

// A Barrier is a Tutte–Berge set U. If G−U has k components of odd order, every
// matching leaves k−|U| vertices free, so one that leaves no more is maximum.
type Barrier struct {
	Vertices []int32
}

// A BoundedMatching is what a search for the best matching of some kind has found and proved.
type BoundedMatching struct {
	Matching *Matching
	// Bound is a value that no matching of that kind exceeds.
	Bound float64
	// Nodes counts the nodes of the search trees.
	Nodes int64
}

// NewMatching returns the empty matching of g.
func NewMatching(g *Undirected) *Matching { return &Matching{Mate: allFree(g.NumVertices())} }

// Match makes u and v each other's mates. It does not free their former mates.
func (m *Matching) Match(u, v int32) {
	m.Mate[u], m.Mate[v] = v, u
}

// Size returns the number of matched edges.
func (m *Matching) Size() int { return countMatched(m.Mate) / 2 }

func allFree(n int) []int32 { return huge.Fill(n, Free) }

func countMatched(mate []int32) int {
	count := 0
	for _, w := range mate {
		if w != Free {
			count++
		}
	}
	return count
}
