package acyclic

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/anytime"
	"github.com/matchbench/matchbench/algorithms/internal/bitset"
	"github.com/matchbench/matchbench/graph"
)

// A search is a branch and bound that grows the forest one tree at a time.
//
// The vertices that are still free to join are near (they have one neighbour in the
// growing tree) or far (none). The tree grows by a near vertex with a far mate, or it
// is complete, and all near ones are out. So two sets are the whole state, and every
// edge uses up a far vertex, of which there soon are few.
type search[S bitset.Set] struct {
	joined  []S
	usable  []S // of a near vertex: the edges that no earlier branch has had
	retired []retirement[S]
	path    []graph.Edge
	control *anytime.Control
}

// A retirement is what a vertex's usable edges were before a node took some away.
type retirement[S bitset.Set] struct {
	vertex int
	usable S
}

func newSearch[S bitset.Set](g *graph.Undirected) anytime.Search {
	s := &search[S]{joined: make([]S, g.NumVertices())}
	for _, e := range g.Adjacency().Entries() {
		bitset.Add(&s.joined[e.U], int(e.V))
	}
	s.usable = slices.Clone(s.joined)
	return func(first graph.Edge, c *anytime.Control) {
		var near S
		far := bitset.Range[S](int(first.U)+1, len(s.joined))
		s.control = c
		s.take(&near, &far, int(first.U), int(first.V))
	}
}

// take searches on from the edge uv, where u has left both sets and v is far.
func (s *search[S]) take(wasNear, wasFar *S, u, v int) {
	var near, far S
	for i := range len(near) {
		a, b := s.joined[u][i], s.joined[v][i]
		near[i], far[i] = (*wasNear)[i]&^(a|b)|(*wasFar)[i]&(a^b), (*wasFar)[i]&^(a|b)
	}
	bitset.Remove(&near, v)
	size := len(s.path) + 1
	needed := int(s.control.Floor()) + 1 - size
	if count := bitset.Count(&far); !s.control.Enter() || count < needed || count < 2*needed && !s.hasPaths(far, 2*needed-count) {
		return
	}
	s.path = append(s.path, graph.Edge{U: int32(u), V: int32(v)})
	if float64(size) > s.control.Value() {
		s.control.Offer(float64(size), s.path)
	}
	s.branch(near, far, max(needed, 1))
	s.path = s.path[:size-1]
}

// branch looks for so many more edges.
//
// Let x of them have a near end, and y none. Their far ends induce a forest, which
// has at most two vertices of a clique: that bounds x + 2y, and so x from below.
// The x edges all join the one tree, so no edge of the graph joins two of them, and
// they have at most one far end in a clique. If x must be positive, it is enough to
// branch on the edges that miss x − 1 cliques.
func (s *search[S]) branch(near, far S, needed int) {
	room := s.room(far)
	wanted := 2*needed - room
	if wanted > bitset.Count(&far) {
		return
	}
	var ends S
	for rest := near; ; {
		u := bitset.Pop(&rest)
		if u < 0 {
			break
		}
		if !bitset.Meets(&s.usable[u], &far) {
			bitset.Remove(&near, u)
		}
		bitset.Or(&ends, &s.usable[u])
	}
	bitset.And(&ends, &far)
	for ; wanted > 1; wanted-- {
		if s.takeClique(&ends) == 0 {
			return
		}
	}
	mark := len(s.retired)
	for rest := near; !s.control.Stopped(); {
		u := bitset.Pop(&rest)
		if u < 0 {
			break
		}
		if !bitset.Meets(&s.usable[u], &ends) {
			continue
		}
		others := near
		bitset.Remove(&others, u)
		s.takeEach(&others, &far, u, ends)
		s.retired = append(s.retired, retirement[S]{u, s.usable[u]})
		bitset.AndNot(&s.usable[u], &ends)
	}
	for _, r := range s.retired[mark:] {
		s.usable[r.vertex] = r.usable
	}
	s.retired = s.retired[:mark]
	// With x = 0 the tree is complete, and the next one starts.
	for near = *new(S); room >= 2*needed && !s.control.Stopped(); room = s.room(far) {
		u := bitset.Pop(&far)
		s.takeEach(&near, &far, u, far)
	}
}

// hasPaths reports whether a greedy split of the far vertices into paths and cycles has so many paths.
//
// That is a bound. Each far vertex that gets a near mate is in a tree of its own among the
// chosen far vertices S, so S spans at most 2y edges, and x + y = |S| − y ≤ |S| − e(S)/2.
// A cycle adds at most half its length to that, and a path one half more.
func (s *search[S]) hasPaths(far S, paths int) bool {
	for ; paths > 0; paths-- {
		before := bitset.Count(&far)
		start := bitset.PopLast(&far) // The last vertices have the least degrees, and are the hardest to place.
		if start < 0 {
			return false
		}
		a := s.runOut(&far, start)
		if b := s.runOut(&far, start); bitset.Has(&s.joined[a], b) && before-bitset.Count(&far) > 2 {
			paths++
		}
	}
	return true
}

// runOut follows a path from v through the set, as far as it goes, and returns its end.
func (s *search[S]) runOut(set *S, v int) int {
	for {
		next := s.joined[v]
		bitset.And(&next, set)
		w := bitset.PopLast(&next)
		if w < 0 {
			return v
		}
		bitset.Remove(set, w)
		v = w
	}
}

// takeEach tries each usable edge from u to one of the ends.
func (s *search[S]) takeEach(near, far *S, u int, ends S) {
	bitset.And(&ends, &s.usable[u])
	for v := bitset.Pop(&ends); v >= 0; v = bitset.Pop(&ends) {
		s.take(near, far, u, v)
	}
}

// room bounds the vertices of a forest in the set.
func (s *search[S]) room(set S) (room int) {
	for size := s.takeClique(&set); size > 0; size = s.takeClique(&set) {
		room += min(size, 2)
	}
	return room
}

// takeClique removes a maximal clique from the set, and returns its size.
func (s *search[S]) takeClique(set *S) (size int) {
	candidates := *set
	for v := bitset.Pop(&candidates); v >= 0; v = bitset.Pop(&candidates) {
		size++
		bitset.Remove(set, v)
		bitset.And(&candidates, &s.joined[v])
	}
	return size
}
