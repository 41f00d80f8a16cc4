package primaldual

import "github.com/matchbench/matchbench/graph"

// isRoot reports whether a vertex leads a free group that must still be matched, or lose more of its potential.
func (s *solver) isRoot(v int32) bool {
	mate := s.groups[v].mate
	if s.leaderOf(v) != v || mate.to != graph.Free {
		return false
	}
	return !s.vertices[mate.from].optional || s.potential(mate.from) > 0
}

// plant starts a tree at a free group, under a number that no growing tree has.
func (s *solver) plant(root, tree int32) {
	s.growing++
	s.join(root, tree, outer)
}

// join puts a group into a tree.
func (s *solver) join(leader, tree int32, as label) {
	s.relabel(leader, as)
	s.groups[leader].tree = tree
	s.members[tree] = append(s.members[tree], leader)
	if as == outer {
		s.wake(leader)
	} else if s.groups[leader].blossom != none {
		s.schedule(leader, s.events.now+s.halfValue(leader))
	}
}

// tighten acts on a tight edge between an outer group and one that is not inner. No vertex changes its group.
func (s *solver) tighten(u, v int32) {
	if s.vertices[s.leaderOf(u)].label != outer {
		u, v = v, u
	}
	tree, other := s.groups[s.leaderOf(u)].tree, s.leaderOf(v)
	found := &s.groups[other]
	switch isOuter := s.vertices[other].label == outer; {
	case isOuter && found.tree == tree:
		s.cycles = append(s.cycles, link{u, v})
	case isOuter:
		s.flip(link{u, v})
		s.flip(link{v, u})
		s.growing -= 2
		s.fell(found.tree)
		s.fell(tree)
	case found.mate.to == graph.Free:
		s.flip(link{u, v})
		found.mate = link{v, u}
		s.growing--
		s.fell(tree)
	default:
		found.parent = link{v, u}
		s.join(other, tree, inner)
		s.join(s.leaderOf(found.mate.to), tree, outer)
	}
}

// release leaves an outer vertex free, whose potential is 0, and matches the root of its tree in its place.
func (s *solver) release(v int32) {
	s.flip(link{v, graph.Free})
	s.growing--
	s.fell(s.groups[s.leaderOf(v)].tree)
}

// flip gives an outer group a new mate, and swaps matched and unmatched edges from there to the root.
func (s *solver) flip(mate link) {
	for {
		own := &s.groups[s.leaderOf(mate.from)]
		former := own.mate.to
		own.mate = mate
		if former == graph.Free {
			return
		}
		above := &s.groups[s.leaderOf(former)]
		above.mate = above.parent
		mate = link{above.parent.to, above.parent.from}
	}
}

// fell takes the labels from a tree's groups. The inner ones stop rising, so that the other trees now close in on them.
func (s *solver) fell(tree int32) {
	for _, v := range s.members[tree] {
		was := s.vertices[v].label
		if was == unlabeled || s.groups[v].tree != tree {
			continue
		}
		s.relabel(v, unlabeled)
		if was == inner && s.growing > 0 {
			s.wake(v)
		}
	}
	s.members[tree] = s.members[tree][:0]
	if s.growing > 0 { // The number is not used again, and the lists of many felled trees would outgrow the graph.
		s.members[tree] = nil
	}
}

// above returns the leader of the outer group two steps nearer to the root than an outer one, or none.
func (s *solver) above(leader int32) int32 {
	mate := s.groups[leader].mate.to
	if mate == graph.Free {
		return none
	}
	return s.leaderOf(s.groups[s.leaderOf(mate)].parent.to)
}

// commonAncestor climbs from two outer groups of one tree in turns, so that it takes at most twice the cycle's length.
func (s *solver) commonAncestor(a, b int32) int32 {
	s.visits++
	for ; ; a, b = b, a {
		if a == none {
			continue
		}
		if s.groups[a].visit == s.visits {
			return a
		}
		s.groups[a].visit = s.visits
		a = s.above(a)
	}
}
