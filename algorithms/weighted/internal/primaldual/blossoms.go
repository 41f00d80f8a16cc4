package primaldual

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// A blossom is an odd cycle of groups. It has the leader of its largest child, whose vertices are not touched
// when it is formed or taken apart. So a vertex changes its leader O(log n) times on the way into any nest.
type blossom struct {
	children []child
	size     int32
	// lowest is a vertex with the least potential. It stays that, since all move together.
	lowest int32
	// formedAt is the leader's potential when the value was 0. The value is twice what that has fallen since.
	formedAt int64
	// rim has, in an outermost blossom, all vertices with an edge that leaves it, and some others.
	rim []int32
}

// A child is a group as it was before it became a part of a blossom.
type child struct {
	leader, blossom int32
	// next is the edge to the following child.
	next link
}

func (l link) reversed() link { return link{l.to, l.from} }

func (s *solver) halfValue(leader int32) int64 {
	return s.blossoms[s.groups[leader].blossom].formedAt - s.potential(leader)
}

// wake makes the vertices of a group due now, but for those that cannot have an event.
func (s *solver) wake(leader int32) {
	now, id := s.events.now, s.groups[leader].blossom
	if id == none {
		s.schedule(leader, now)
		return
	}
	b := &s.blossoms[id]
	s.meter.Add(len(b.rim))
	// A vertex can have left the rim and come back, and then stands twice. Its flag is down until the end of the pass.
	kept := b.rim[:0]
	for _, v := range b.rim {
		if s.vertices[v].listed && s.leaderOf(v) == leader {
			s.vertices[v].listed = false
			kept = append(kept, v)
		}
	}
	for _, v := range kept {
		s.vertices[v].listed = true
		s.schedule(v, now)
	}
	b.rim = kept
	if s.vertices[b.lowest].optional {
		s.schedule(b.lowest, now)
	}
}

func (s *solver) sizeOf(c child) int32 {
	if c.blossom == none {
		return 1
	}
	return s.blossoms[c.blossom].size
}

// verticesOf returns those of a child, in a slice that the next call overwrites.
func (s *solver) verticesOf(c child) []int32 {
	s.scratch = s.appendVertices(s.scratch[:0], c)
	s.meter.Add(len(s.scratch))
	return s.scratch
}

// appendVertices loops where a child has the same leader, and so recurses only into one of less than half the size.
func (s *solver) appendVertices(vertices []int32, c child) []int32 {
	for id := c.blossom; id != none; {
		for _, part := range s.blossoms[id].children {
			if part.leader == c.leader {
				id = part.blossom
			} else {
				vertices = s.appendVertices(vertices, part)
			}
		}
	}
	return append(vertices, c.leader)
}

// closeCycle shrinks the cycle of the last edge that waits, unless a blossom has swallowed it or its tree is gone.
func (s *solver) closeCycle() {
	e := s.cycles[len(s.cycles)-1]
	s.cycles = s.cycles[:len(s.cycles)-1]
	a, b := s.leaderOf(e.from), s.leaderOf(e.to)
	areOuter := s.vertices[a].label == outer && s.vertices[b].label == outer
	if a != b && areOuter && s.groups[a].tree == s.groups[b].tree {
		s.shrink(e)
	}
}

// appendPath appends the groups from an outer one up to, but without, an ancestor. Each links to its parent.
func (s *solver) appendPath(children []child, leader, ancestor int32) []child {
	for leader != ancestor {
		own := &s.groups[leader]
		between := s.leaderOf(own.mate.to)
		parent := s.groups[between].parent
		children = append(children, child{leader, own.blossom, own.mate}, child{between, s.groups[between].blossom, parent})
		leader = s.leaderOf(parent.to)
	}
	return children
}

// cycleOf appends the groups on the cycle that an edge closes in a tree, from the one nearest to the root.
func (s *solver) cycleOf(children []child, e link) []child {
	top := s.commonAncestor(s.leaderOf(e.from), s.leaderOf(e.to))
	children = s.appendPath(children, s.leaderOf(e.from), top)
	children = append(children, child{leader: top, blossom: s.groups[top].blossom})
	slices.Reverse(children)
	for i := 1; i < len(children); i++ {
		children[i-1].next = children[i].next.reversed()
	}
	children[len(children)-1].next = e
	return s.appendPath(children, s.leaderOf(e.to), top)
}

func (s *solver) newBlossom() int32 {
	if len(s.unused) == 0 {
		s.blossoms = append(s.blossoms, blossom{})
		return int32(len(s.blossoms) - 1)
	}
	id := s.unused[len(s.unused)-1]
	s.unused = s.unused[:len(s.unused)-1]
	return id
}

// shrink makes an outer blossom of the cycle that an edge closes in a tree.
func (s *solver) shrink(e link) {
	id := s.newBlossom()
	b := &s.blossoms[id]
	b.children = s.cycleOf(b.children[:0], e)
	top, largest := s.groups[b.children[0].leader], b.children[0]
	b.size, b.lowest = 0, largest.leader
	for _, c := range b.children {
		b.size += s.sizeOf(c)
		if s.sizeOf(c) > s.sizeOf(largest) {
			largest = c
		}
		if lowest := s.lowestOf(c); s.potential(lowest) < s.potential(b.lowest) {
			b.lowest = lowest
		}
		if s.vertices[c.leader].label == inner {
			s.wake(c.leader)
		}
	}
	leader := largest.leader
	s.relabel(leader, outer)
	b.formedAt = s.potential(leader)
	if largest.blossom == none {
		b.rim = append(b.rim[:0], leader)
		s.vertices[leader].listed = true
	} else {
		b.rim, s.blossoms[largest.blossom].rim = s.blossoms[largest.blossom].rim, nil
	}
	for _, c := range b.children {
		if c.leader != leader {
			s.absorb(b, leader, c)
		}
	}
	s.groups[leader].mate, s.groups[leader].blossom = top.mate, id
}

func (s *solver) lowestOf(c child) int32 {
	if c.blossom == none {
		return c.leader
	}
	return s.blossoms[c.blossom].lowest
}

// absorb gives the vertices of a child the blossom's leader, and keeps their potentials.
func (s *solver) absorb(b *blossom, leader int32, c child) {
	shift := s.potential(c.leader) - b.formedAt
	s.vertices[c.leader].label = unlabeled
	if c.blossom == none {
		s.vertices[c.leader].listed = true
	}
	for _, v := range s.verticesOf(c) {
		s.vertices[v].leader = leader
		s.vertices[v].offset += shift
		if s.vertices[v].listed {
			b.rim = append(b.rim, v)
		}
	}
}

// split makes unlabeled groups of the children of a blossom whose value is 0. It matches them around the one
// that has the blossom's matched vertex, and returns them from that one on.
func (s *solver) split(leader int32) []child {
	s.relabel(leader, unlabeled)
	whole := s.groups[leader]
	children := s.blossoms[whole.blossom].children
	for _, c := range children {
		s.groups[c.leader].blossom = c.blossom
		if c.leader == leader {
			continue
		}
		shift := s.vertices[c.leader].offset
		s.vertices[c.leader].base = s.vertices[leader].base + shift
		for _, v := range s.verticesOf(c) {
			s.vertices[v].leader = c.leader
			s.vertices[v].offset -= shift
		}
	}
	first := s.positionOf(whole.mate.from, children)
	slices.Reverse(children[:first])
	slices.Reverse(children[first:])
	slices.Reverse(children)
	s.groups[children[0].leader].mate = whole.mate
	for i := 1; i < len(children); i += 2 {
		s.groups[children[i].leader].mate = children[i].next
		s.groups[children[i+1].leader].mate = children[i].next.reversed()
	}
	return children
}

func (s *solver) positionOf(v int32, children []child) int {
	leader := s.leaderOf(v)
	return slices.IndexFunc(children, func(c child) bool { return c.leader == leader })
}

// expandWhenSpent takes an inner blossom apart if its value is 0, and otherwise schedules that.
// The children on the even path from its parent to its mate stay in the tree.
func (s *solver) expandWhenSpent(leader int32) {
	if wait := s.halfValue(leader); wait > 0 {
		s.schedule(leader, s.events.now+wait)
		return
	}
	whole := s.groups[leader]
	children := s.split(leader)
	s.divideRim(&s.blossoms[whole.blossom], leader)
	s.unused = append(s.unused, whole.blossom)

	at, parent := s.positionOf(whole.parent.from, children), whole.parent
	for {
		s.groups[children[at].leader].parent = parent
		s.join(children[at].leader, whole.tree, inner)
		if at == 0 {
			break
		}
		if at%2 == 1 {
			s.join(children[at+1].leader, whole.tree, outer)
			parent, at = children[at+1].next.reversed(), (at+2)%len(children)
		} else {
			s.join(children[at-1].leader, whole.tree, outer)
			parent, at = children[at-2].next, at-2
		}
	}
	for _, c := range children {
		if s.vertices[c.leader].label == unlabeled {
			s.wake(c.leader)
		}
	}
}

// divideRim gives the children of a blossom that was split their rims. The largest inherits the blossom's,
// and gains its vertices that have a neighbour in another child.
func (s *solver) divideRim(b *blossom, leader int32) {
	for _, c := range b.children {
		if c.leader == leader {
			continue
		}
		vertices := s.verticesOf(c)
		if c.blossom != none {
			s.blossoms[c.blossom].rim = append(s.blossoms[c.blossom].rim[:0], vertices...)
		}
		for _, u := range vertices {
			s.vertices[u].listed = true
			for _, v := range s.Neighbors(u) {
				if s.leaderOf(v) == leader && !s.vertices[v].listed {
					s.vertices[v].listed = true
					b.rim = append(b.rim, v)
				}
			}
		}
	}
	if largest := s.groups[leader].blossom; largest != none {
		s.blossoms[largest].rim, b.rim = b.rim, nil
	}
}

// result takes all blossoms apart, outermost first, and returns the matching with its duals.
func (s *solver) result() Result {
	n := s.Len()
	r := Result{Mate: make([]int32, n), IsOptimal: s.growing == 0 && s.meter.Err() == nil}
	r.Duals = graph.Duals{Exponent: -1, Potentials: make([]int64, n), Innermost: make([]int32, n)}
	for v := range int32(n) {
		r.Duals.Potentials[v], r.Duals.Innermost[v] = s.potential(v), graph.NoSet
	}
	var open []int32
	for v := range int32(n) {
		if s.leaderOf(v) == v && s.groups[v].blossom != none {
			open = append(open, v)
		}
	}
	for len(open) > 0 {
		leader := open[len(open)-1]
		open = open[:len(open)-1]
		set := r.Duals.Innermost[leader]
		if half := s.halfValue(leader); half > 0 {
			r.Duals.OddSets = append(r.Duals.OddSets, graph.OddSet{Parent: set, Value: 2 * half})
			set = int32(len(r.Duals.OddSets) - 1)
			s.vertices[leader].base += half
		}
		for _, c := range s.split(leader) {
			r.Duals.Innermost[c.leader] = set
			if c.blossom != none {
				open = append(open, c.leader)
			}
		}
	}
	for v := range r.Mate {
		r.Mate[v] = s.groups[v].mate.to
	}
	return r
}
