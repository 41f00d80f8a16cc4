// Package columngraph keeps the multigraph H₁ of 2OutMC (Panagiotas 2020, section
// 2.3.1.1), whose vertices are rows and whose edges are columns, and finds its
// tree components as edges are deleted, in O(n log n) time in all.
package columngraph

import "slices"

// An edge's label says what its deletion does.
type label uint8

const (
	absent label = iota
	core         // 𝒞: on a cycle, or between two
	fringe       // ℱ: it holds a tree to the core
	inTree       // 𝒯
)

// None is an end of a column that is no edge, and the tree of a row whose component has a cycle.
const None = -1

// A Listener is told of each new tree. Trees are numbered from 0 as they appear.
type Listener interface {
	// Grown says that the rows, which were in a component with a cycle or are new, form a tree.
	Grown(rows []int32)
	// Split says that the rows, which are the smaller part, have come off a tree.
	Split(from int32, rows []int32)
}

// A Graph is H₁.
type Graph struct {
	ends     [][2]int32 // of a fringe edge, the first is the one away from the core
	labels   []label
	start    []int32 // the edges at each row, the deleted ones too
	incident []int32
	at       []row
	trees    int32
	listener Listener
	searches [2]search
}

type row struct {
	degree int32 // in core edges; a loop counts twice
	xor    int32 // of those edges, so at degree one the edge itself
	tree   int32
}

// New returns the graph in which column c joins the rows ends[c], and reports its trees. It keeps the slice.
func New(rows int, ends [][2]int32, listener Listener) *Graph {
	g := &Graph{
		ends: ends, labels: make([]label, len(ends)), start: make([]int32, rows+1),
		at: slices.Repeat([]row{{tree: None}}, rows), listener: listener,
	}
	for col, pair := range ends {
		if pair[0] != None {
			g.labels[col] = core
			g.count(int32(col), +1)
		}
	}
	total := int32(0)
	for r, at := range g.at {
		total += at.degree
		g.start[r] = total // the end of its list, until that is filled backwards
	}
	g.start[rows], g.incident = total, make([]int32, total)
	for col, pair := range ends {
		for _, r := range pair {
			if r != None {
				g.start[r]--
				g.incident[g.start[r]] = int32(col)
			}
		}
	}
	for r := range int32(rows) {
		if g.start[r] == g.start[r+1] {
			g.grow(r)
		} else {
			g.prune(r)
		}
	}
	return g
}

// InCore reports whether the column has the label 𝒞.
func (g *Graph) InCore(col int32) bool { return g.labels[col] == core }

// Tree returns the number of the row's tree, or None.
func (g *Graph) Tree(r int32) int32 { return g.at[r].tree }

// Delete removes a column, and reports the tree that this makes, if any.
func (g *Graph) Delete(col int32) {
	was, u, v := g.labels[col], g.ends[col][0], g.ends[col][1]
	g.labels[col] = absent
	switch was {
	case core:
		if g.count(col, -1); g.at[u].degree == 0 { // It was a loop, and the only cycle.
			g.grow(u)
		}
		g.prune(u)
		g.prune(v)
	case fringe:
		g.grow(u) // The pruning has told which side is the tree, so one search will do.
	case inTree:
		g.split(u, v)
	case absent:
	}
}

func (g *Graph) count(col, change int32) {
	for _, r := range g.ends[col] {
		g.at[r].degree += change
		g.at[r].xor ^= col
	}
}

func (g *Graph) across(col, r int32) int32 { return g.ends[col][0] ^ g.ends[col][1] ^ r }

// prune moves a dangling path from the core to the fringe. If the path ends at a
// row with no core edge left, the component has lost its last cycle: that is the
// case which Lemma 2.2 adds to the procedure of Karp, Rinnooy Kan and Vohra.
func (g *Graph) prune(r int32) {
	for g.at[r].degree == 1 {
		col := g.at[r].xor
		g.labels[col], g.ends[col] = fringe, [2]int32{r, g.across(col, r)}
		g.count(col, -1)
		if r = g.ends[col][1]; g.at[r].degree == 0 {
			g.grow(r)
		}
	}
}

// A search lists a tree, one entry of a list at a time.
type search struct {
	rows, by []int32 // found so far, and the edge that led to each
	done     int     // rows whose lists have been read
	next     int32   // in the list of rows[done]
}

func (s *search) begin(r int32) {
	s.rows, s.by, s.done, s.next = append(s.rows[:0], r), append(s.by[:0], None), 0, 0
}

// advance reports false when the tree is complete.
func (s *search) advance(g *Graph) bool {
	r := s.rows[s.done]
	if place := g.start[r] + s.next; place == g.start[r+1] {
		s.done, s.next = s.done+1, 0
	} else if col := g.incident[place]; g.labels[col] != absent && col != s.by[s.done] {
		g.labels[col] = inTree
		s.rows, s.by, s.next = append(s.rows, g.across(col, r)), append(s.by, col), s.next+1
	} else {
		s.next++
	}
	return s.done < len(s.rows)
}

func (g *Graph) number(rows []int32) []int32 {
	for _, r := range rows {
		g.at[r].tree = g.trees
	}
	g.trees++
	return rows
}

func (g *Graph) grow(r int32) {
	s := &g.searches[0]
	for s.begin(r); s.advance(g); {
		continue
	}
	g.listener.Grown(g.number(s.rows))
}

// split searches both parts by turns, so that it costs the size of the smaller.
func (g *Graph) split(u, v int32) {
	from, turn := g.at[u].tree, 0
	g.searches[0].begin(u)
	g.searches[1].begin(v)
	for g.searches[turn].advance(g) {
		turn ^= 1
	}
	g.listener.Split(from, g.number(g.searches[turn].rows))
}
