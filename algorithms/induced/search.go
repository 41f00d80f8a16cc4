package induced

import (
	"cmp"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/bitset"
	"github.com/matchbench/matchbench/graph"
)

// A search is a branch and bound over edges, whose state is a set of vertices.
//
// All edges that touch a clique block each other. So cliques, each at the price of
// its best edge, bound the value of the edges that they touch. A node buys cliques
// with what it lacks of the floor; a better matching then needs an edge that
// touches none of them, and only those are branched on.
type search[S bitset.Set] struct {
	joined []S
	usable []S // the edges with a gain that no earlier branch has had
	// ranked has each vertex's edges by falling gain. It is nil if all gain the same, which is then unit.
	ranked [][]rankedEdge
	unit   float64
	lists  graph.Adjacency
	gain   []float64 // by entry of the lists

	path    []graph.Edge
	retired []graph.Edge // taken out of usable by the nodes on the path
	control *anytime.Control
}

type rankedEdge struct {
	to   int
	gain float64
}

func newSearch[S bitset.Set](g *graph.Undirected, gain []float64) anytime.Search {
	n := g.NumVertices()
	s := &search[S]{joined: make([]S, n), usable: make([]S, n), ranked: make([][]rankedEdge, n)}
	s.lists, s.gain, s.unit = g.Adjacency(), gain, slices.Max(gain)
	for entry, e := range g.Adjacency().Entries() {
		bitset.Add(&s.joined[e.U], int(e.V))
		if gain[entry] > 0 {
			bitset.Add(&s.usable[e.U], int(e.V))
			s.ranked[e.U] = append(s.ranked[e.U], rankedEdge{int(e.V), gain[entry]})
		}
	}
	for _, edges := range s.ranked {
		slices.SortStableFunc(edges, func(a, b rankedEdge) int { return cmp.Compare(b.gain, a.gain) })
	}
	if !slices.ContainsFunc(gain, func(x float64) bool { return x != 0 && x != s.unit }) {
		s.ranked = nil
	}
	return func(first graph.Edge, c *anytime.Control) {
		s.control = c
		if gain[s.lists.Entry(first.U, first.V)] > 0 {
			later := bitset.Range[S](int(first.U), n)
			s.take(&later, int(first.U), int(first.V), 0)
		}
	}
}

// gainOf returns the gain of a usable edge.
func (s *search[S]) gainOf(u, v int) float64 {
	if s.ranked == nil {
		return s.unit
	}
	return s.gain[s.lists.Entry(int32(u), int32(v))]
}

// take searches on from the edge uv, among the free vertices.
func (s *search[S]) take(free *S, u, v int, value float64) {
	if !s.control.Enter() {
		return
	}
	s.path = append(s.path, graph.Edge{U: int32(u), V: int32(v)})
	value += s.gainOf(u, v)
	if value > s.control.Value() {
		s.control.Offer(value, s.path)
	}
	left := *free
	bitset.AndNot(&left, &s.joined[u])
	bitset.AndNot(&left, &s.joined[v])
	uncovered, mark := left, len(s.retired)
	s.cover(&uncovered, s.control.Floor()-value)
	for a := bitset.Pop(&uncovered); a >= 0 && !s.control.Stopped(); a = bitset.Pop(&uncovered) {
		partners := s.usable[a]
		bitset.And(&partners, &uncovered)
		for b := bitset.Pop(&partners); b >= 0; b = bitset.Pop(&partners) {
			s.take(&left, a, b, value)
			bitset.Remove(&s.usable[a], b)
			bitset.Remove(&s.usable[b], a)
			s.retired = append(s.retired, graph.Edge{U: int32(a), V: int32(b)})
		}
	}
	for _, e := range s.retired[mark:] {
		bitset.Add(&s.usable[e.U], int(e.V))
		bitset.Add(&s.usable[e.V], int(e.U))
	}
	s.retired, s.path = s.retired[:mark], s.path[:len(s.path)-1]
}

// cover takes cliques out of the set while the budget lasts. Each grows greedily
// from the vertex with the most usable edges that are not yet covered.
func (s *search[S]) cover(set *S, budget float64) {
	for budget > 0 {
		v := s.busiest(set, set)
		if v < 0 {
			return
		}
		before, candidates, price := *set, *set, s.unit
		if s.ranked != nil {
			price = 0
		}
		for ; v >= 0; v = s.busiest(&candidates, set) {
			if s.ranked != nil {
				price = max(price, s.bestGain(v, set))
			}
			bitset.Remove(set, v)
			bitset.And(&candidates, &s.joined[v])
		}
		if budget -= price; budget < 0 {
			*set = before
		}
	}
}

// busiest returns the candidate with the most usable edges into the set, or -1 if none has one.
func (s *search[S]) busiest(candidates, set *S) int {
	best, most := -1, 0
	rest := *candidates
	for v := bitset.Pop(&rest); v >= 0; v = bitset.Pop(&rest) {
		if degree := bitset.Common(&s.usable[v], set); degree > most {
			best, most = v, degree
		}
	}
	return best
}

// bestGain returns that of v's usable edges into the set, of which it has one at least.
func (s *search[S]) bestGain(v int, set *S) float64 {
	partners := s.usable[v]
	bitset.And(&partners, set)
	for _, e := range s.ranked[v] {
		if bitset.Has(&partners, e.to) {
			return e.gain
		}
	}
	return 0
}
