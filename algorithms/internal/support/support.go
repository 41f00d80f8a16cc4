// Package support keeps a graph free of edges that are in no perfect matching,
// while matched pairs are taken out of it one by one.
//
// It holds one perfect matching. With that, an edge v–w is an arc from v to the mate of w,
// and the blocks of the Dulmage–Mendelsohn decomposition of the adjacency matrix are the
// strong components. When a pair goes, one alternating path mends the matching,
// and only the block that lost it is split again, unless a search near the loss shows it to be whole.
package support

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/blossom"
	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Gone stands in Graph.To for an edge that has been dropped.
const Gone = -1

// A Level says how much is filtered out.
type Level int

const (
	// Forced takes out only the vertices that have a single neighbour, with that neighbour.
	Forced Level = iota
	// Blocks also drops the edges between blocks. In a bipartite graph, that leaves none to drop.
	Blocks
	// Edges also tests each edge that is left.
	Edges
)

// A Graph has a perfect matching, and no vertex of degree one. Its fields are for reading.
type Graph struct {
	// Start and To are as in a graph.Adjacency. Back gives each entry the other one of its edge.
	Start, To, Back []int32
	// Degree is 0 for a vertex that has been taken out.
	Degree []int32
	// Rows counts the vertices of the first side of a bipartite graph, which come first. In any other, it counts all.
	Rows int32
	// Dropped has an entry of each edge that the last Take dropped.
	Dropped []int32

	lists  graph.Adjacency
	level  Level
	mate   []int32
	forest *blossom.Forest
	meter  *work.Meter
	search componentSearch

	ones, seeds, neighbors []int32
}

// Join returns a bipartite graph and its matching as undirected ones, with the columns after the rows.
func Join(g *graph.Bipartite, m *graph.BipartiteMatching) (*graph.Undirected, []int32, error) {
	rows := int32(g.Rows().Len())
	edges := make([]graph.Edge, 0, g.NumEdges())
	for _, e := range g.Rows().Entries() {
		edges = append(edges, graph.Edge{U: e.U, V: rows + e.V})
	}
	mate := slices.Concat(m.RowMate, m.ColMate)
	for row := range rows {
		mate[row] += rows
	}
	joined, err := graph.NewUndirected(g.NumVertices(), edges)
	return joined, mate, err
}

// New filters a graph, given a perfect matching of it.
func New(g *graph.Undirected, mate []int32, rows int, level Level, meter *work.Meter) *Graph {
	start, to := g.Adjacency().Arrays()
	s := &Graph{
		Start: start, To: slices.Clone(to), Back: make([]int32, len(to)), Degree: make([]int32, len(mate)), Rows: int32(rows),
		lists: g.Adjacency(), level: level, mate: slices.Clone(mate),
	}
	s.equip(meter)
	next := slices.Clone(start) // The lists are sorted, so the entries that point back come in order.
	for entry, w := range to {
		s.Back[entry] = next[w]
		next[w]++
	}
	for v := range int32(len(mate)) {
		if s.Degree[v] = s.lists.Degree(v); s.Degree[v] == 1 {
			s.ones = append(s.ones, v)
		}
		s.seeds = append(s.seeds, v)
	}
	if s.removeForced(); level != Forced {
		s.filter()
	}
	return s
}

func (s *Graph) equip(meter *work.Meter) {
	s.meter, s.forest, s.search = meter, blossom.NewForest(
		csr.Of(s.lists),
		s.mate,
		meter,
	), componentSearch{
		rank: make([]int32, len(s.mate)),
	}
}

// Clone returns a copy that another goroutine can work on.
func (s *Graph) Clone(meter *work.Meter) *Graph {
	c := &Graph{
		Start: s.Start, To: slices.Clone(s.To), Back: s.Back, Degree: slices.Clone(s.Degree), Rows: s.Rows,
		lists: s.lists, level: s.level, mate: slices.Clone(s.mate),
	}
	c.equip(meter)
	c.Restore(s)
	return c
}

// Restore makes a clone equal to its original again.
func (s *Graph) Restore(original *Graph) {
	copy(s.To, original.To)
	copy(s.Degree, original.Degree)
	copy(s.mate, original.mate)
	s.forest.Reset()
	for v, degree := range s.Degree {
		if degree == 0 {
			s.forest.Exclude(int32(v))
		}
	}
}

// Mate returns v's partner in the perfect matching. It is final once v has been taken out.
func (s *Graph) Mate(v int32) int32 { return s.mate[v] }

// IsBipartite reports whether the graph was given with two sides.
func (s *Graph) IsBipartite() bool { return int(s.Rows) < len(s.mate) }

// Choices appends the entries of those of v's edges that are in a perfect matching.
func (s *Graph) Choices(entries []int32, v int32) []int32 {
	if s.level == Forced || s.level == Blocks && !s.IsBipartite() {
		for _, w := range s.forest.Partners(v, s.neighborsAbove(v, Gone)) {
			entries = append(entries, int32(s.lists.Entry(v, w)))
		}
		return entries
	}
	for entry := s.Start[v]; entry < s.Start[v+1]; entry++ {
		if s.To[entry] != Gone {
			entries = append(entries, entry)
		}
	}
	return entries
}

func (s *Graph) neighborsAbove(v, least int32) []int32 {
	s.neighbors = s.neighbors[:0]
	for _, w := range s.To[s.Start[v]:s.Start[v+1]] {
		if w > least {
			s.neighbors = append(s.neighbors, w)
		}
	}
	return s.neighbors
}

// Take matches the ends of one of the Choices, takes them out, and filters what is left.
func (s *Graph) Take(entry int32) {
	v, w := s.To[s.Back[entry]], s.To[entry]
	if s.mate[v] != w {
		s.forest.Rematch(v, w)
	}
	s.Dropped, s.seeds = s.Dropped[:0], s.seeds[:0]
	s.remove(v)
	s.remove(w)
	if s.removeForced(); s.level == Forced || (s.level == Blocks || s.IsBipartite()) && s.staysWhole() {
		return
	}
	s.filter()
}

// remove leaves seeds from which a search reaches all that is left of v's block.
func (s *Graph) remove(v int32) {
	for entry := s.Start[v]; entry < s.Start[v+1]; entry++ {
		if w := s.To[entry]; w != Gone {
			s.seeds = append(s.seeds, s.mate[w])
			s.drop(entry)
		}
	}
	s.forest.Exclude(v)
	s.meter.Add(int(s.Start[v+1] - s.Start[v]))
}

func (s *Graph) drop(entry int32) {
	if s.To[entry] == Gone {
		return
	}
	s.Dropped = append(s.Dropped, entry)
	for _, half := range [2]int32{entry, s.Back[entry]} {
		w := s.To[half]
		s.To[half] = Gone
		if s.Degree[w]--; s.Degree[w] == 1 {
			s.ones = append(s.ones, w)
		}
	}
}

func (s *Graph) filter() {
	reached := s.split()
	if s.removeForced(); s.level == Blocks || s.IsBipartite() {
		return
	}
	for _, v := range reached {
		if s.Degree[v] == 0 || s.meter.Stopped() {
			continue
		}
		partners := s.forest.Partners(v, s.neighborsAbove(v, v))
		for entry := s.Start[v]; entry < s.Start[v+1]; entry++ {
			if w := s.To[entry]; len(partners) > 0 && w == partners[0] {
				partners = partners[1:]
			} else if w > v {
				s.drop(entry)
			}
		}
	}
	s.removeForced()
}

func (s *Graph) removeForced() {
	for i := 0; i < len(s.ones); i++ { //nolint:intrange // The queue grows meanwhile.
		if v := s.ones[i]; s.Degree[v] == 1 {
			s.remove(s.mate[v])
			s.forest.Exclude(v)
		}
	}
	s.ones = s.ones[:0]
}
