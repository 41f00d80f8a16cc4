package planar

import (
	"cmp"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// none stands for no arc, and for the height of a vertex that has not been reached.
const none = -1

// A search is the left-right planarity test (de Fraysseix and Rosenstiehl 1985), as Brandes (2009) arranges it.
//
// An arc is an entry of the adjacency lists. A depth-first search directs each edge: a tree arc leads away from
// the root, and a return arc leads back to an ancestor. The graph is planar if each return arc can be put to the left
// or to the right of the tree so that no two cross.
type search struct {
	start, head, reverse []int32

	// These are by vertex.
	height   []int32
	treeArc  []int32   // the one that leads to the vertex
	outgoing [][]int32 // sorted by nesting, once all are known

	// These are by arc.
	low, secondLow []int32 // the two least heights that return arcs reach, from the arc or from beyond it
	lowArc         []int32 // a return arc that reaches low
	// An arc lies on the side of its reference, or on the right if it has none. If it is flipped, it lies on the other side.
	reference []int32
	flipped   []bool

	conflicts []conflict
}

// An interval is a chain of return arcs on one side. References lead from the one that ends highest to the one that ends lowest.
type interval struct{ lowest, highest int32 }

var emptyInterval = interval{none, none}

func (i interval) isEmpty() bool { return i == emptyInterval }

// A conflict is two intervals that must lie on different sides.
type conflict struct{ left, right interval }

func (c conflict) swapped() conflict { return conflict{c.right, c.left} }

func newSearch(lists graph.Adjacency) *search {
	start, head := lists.Arrays()
	unset := func(length int) []int32 { return slices.Repeat([]int32{none}, length) }
	s := &search{
		start: start, head: head, reverse: make([]int32, len(head)),
		height: unset(lists.Len()), treeArc: unset(lists.Len()), outgoing: make([][]int32, lists.Len()),
		low: unset(len(head)), secondLow: unset(len(head)), lowArc: unset(len(head)),
		reference: unset(len(head)), flipped: make([]bool, len(head)),
	}
	for arc, e := range lists.Entries() {
		s.reverse[arc] = int32(lists.Entry(e.V, e.U))
	}
	return s
}

func (s *search) isTreeArc(arc int32) bool { return s.treeArc[s.head[arc]] == arc }

func (s *search) tail(arc int32) int32 { return s.head[s.reverse[arc]] }

// direct searches from v, whose height is set, and finds the low points.
func (s *search) direct(v int32) {
	for arc := s.start[v]; arc < s.start[v+1]; arc++ {
		if s.low[s.reverse[arc]] != none {
			continue
		}
		s.outgoing[v] = append(s.outgoing[v], arc)
		s.low[arc], s.secondLow[arc] = s.height[v], s.height[v]
		w := s.head[arc]
		if s.height[w] == none {
			s.treeArc[w], s.height[w] = arc, s.height[v]+1
			s.direct(w)
		} else {
			s.low[arc] = s.height[w]
		}
		if s.treeArc[v] != none {
			s.inheritLows(s.treeArc[v], arc)
		}
	}
	slices.SortFunc(s.outgoing[v], func(a, b int32) int { return cmp.Compare(s.nesting(a), s.nesting(b)) })
}

func (s *search) inheritLows(parent, arc int32) {
	switch {
	case s.low[arc] < s.low[parent]:
		s.secondLow[parent] = min(s.low[parent], s.secondLow[arc])
		s.low[parent] = s.low[arc]
	case s.low[arc] > s.low[parent]:
		s.secondLow[parent] = min(s.secondLow[parent], s.low[arc])
	default:
		s.secondLow[parent] = min(s.secondLow[parent], s.secondLow[arc])
	}
}

// nesting orders the arcs that leave one vertex. The cycles through an arc enclose those through a later one on the same side.
func (s *search) nesting(arc int32) int {
	depth := 2 * int(s.low[arc])
	if s.secondLow[arc] < s.height[s.tail(arc)] {
		depth++
	}
	return depth
}

// chooseSides reports whether the return arcs from v and from beyond it can be given sides.
func (s *search) chooseSides(v int32) bool {
	parent := s.treeArc[v]
	for i, arc := range s.outgoing[v] {
		bottom := len(s.conflicts)
		if !s.isTreeArc(arc) {
			s.lowArc[arc] = arc
			s.conflicts = append(s.conflicts, conflict{emptyInterval, interval{arc, arc}})
		} else if !s.chooseSides(s.head[arc]) {
			return false
		}
		switch {
		case s.low[arc] >= s.height[v]: // Nothing returns to below v.
		case i == 0:
			s.lowArc[parent] = s.lowArc[arc]
		case !s.constrain(arc, parent, bottom):
			return false
		}
	}
	if parent != none {
		s.retreat(parent)
	}
	return true
}

func (s *search) top() *conflict { return &s.conflicts[len(s.conflicts)-1] }

func (s *search) pop() conflict {
	top := *s.top()
	s.conflicts = s.conflicts[:len(s.conflicts)-1]
	return top
}

// constrain puts the return arcs of an arc, which are in the conflicts from bottom on, all on one side, and those of
// its earlier siblings that end higher on the other. It reports whether that is possible.
func (s *search) constrain(arc, parent int32, bottom int) bool {
	merged := conflict{emptyInterval, emptyInterval}
	for len(s.conflicts) > bottom {
		own := s.pop()
		if !own.left.isEmpty() {
			own = own.swapped()
		}
		switch {
		case !own.left.isEmpty():
			return false
		case s.low[own.right.lowest] > s.low[parent]:
			s.extend(&merged.right, own.right)
		default:
			s.reference[own.right.lowest] = s.lowArc[parent]
		}
	}
	endsHigher := func(i interval) bool { return !i.isEmpty() && s.low[i.highest] > s.low[arc] }
	for endsHigher(s.top().left) || endsHigher(s.top().right) {
		earlier := s.pop()
		if endsHigher(earlier.right) {
			earlier = earlier.swapped()
		}
		if endsHigher(earlier.right) {
			return false
		}
		s.extend(&merged.left, earlier.left)
		s.extend(&merged.right, earlier.right)
	}
	if !merged.left.isEmpty() || !merged.right.isEmpty() {
		s.conflicts = append(s.conflicts, merged)
	}
	return true
}

// extend continues an interval with a lower one.
func (s *search) extend(i *interval, lower interval) {
	switch {
	case lower.isEmpty():
	case i.isEmpty():
		*i = lower
	default:
		s.reference[i.lowest] = lower.highest
		i.lowest = lower.lowest
	}
}

// retreat goes back over a tree arc. It drops the return arcs that end at its tail, and gives it the side of the highest that is left.
func (s *search) retreat(arc int32) {
	tail := s.tail(arc)
	for len(s.conflicts) > 0 && s.lowestEnd(*s.top()) == s.height[tail] {
		left := s.pop().left
		if !left.isEmpty() {
			s.flipped[left.lowest] = true
		}
	}
	if len(s.conflicts) == 0 {
		return
	}
	top := s.top()
	s.trim(&top.left, top.right, tail)
	s.trim(&top.right, top.left, tail)
	switch {
	case s.low[arc] >= s.height[tail]:
	case top.right.isEmpty() || !top.left.isEmpty() && s.low[top.left.highest] > s.low[top.right.highest]:
		s.reference[arc] = top.left.highest
	default:
		s.reference[arc] = top.right.highest
	}
}

func (s *search) lowestEnd(c conflict) int32 {
	switch {
	case c.left.isEmpty():
		return s.low[c.right.lowest]
	case c.right.isEmpty():
		return s.low[c.left.lowest]
	}
	return min(s.low[c.left.lowest], s.low[c.right.lowest])
}

// trim drops the arcs of an interval that end at v. If none is left, they are tied to the side away from the opposite interval.
func (s *search) trim(i *interval, opposite interval, v int32) {
	for i.highest != none && s.head[i.highest] == v {
		i.highest = s.reference[i.highest]
	}
	if i.highest == none && i.lowest != none {
		s.reference[i.lowest], s.flipped[i.lowest] = opposite.lowest, true
		i.lowest = none
	}
}

// isLeft follows an arc's references, and shortens them on the way.
func (s *search) isLeft(arc int32) bool {
	if s.reference[arc] != none {
		s.flipped[arc] = s.flipped[arc] != s.isLeft(s.reference[arc])
		s.reference[arc] = none
	}
	return s.flipped[arc]
}
