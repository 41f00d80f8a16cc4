// Package blossom grows alternating trees and contracts their odd cycles (Edmonds 1965),
// with the labels of Gabow (1976) and a union-find structure.
package blossom

import (
	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

const none = -1

// A Forest is alternating trees, each rooted at a free vertex. A vertex is even if
// an alternating path of even length leads from it to its root, and otherwise odd.
// A tree whose root has been matched is spent: it is left alone until it is cleared.
type Forest struct {
	lists csr.Lists
	mate  []int32
	at    []node
	links []links
	queue []int32 // even vertices whose lists have yet to be read
	spent []int32 // roots
	meter *work.Meter

	trees    int   // planted and not cleared
	cached   int32 // only keeps reads from being optimised away
	blossoms int
	walks    int32 // stamps the bases that contract has passed
	cleared  []int32
	flips    [][2]int32
}

// A node is what the scan of a list asks about each entry.
type node struct {
	root int32 // or none, outside the forest
	base int32 // leads towards the base of an even vertex's blossom; none for an odd vertex
}

// links is the rest of what is known about a vertex of the forest.
type links struct {
	// An even vertex's path to the root starts with its mate. If other is none, it
	// goes on at from. If not, the vertex was odd until the edge from–other closed a
	// blossom around it, and the path goes round over that edge.
	from, other int32
	next        int32 // in the list of its tree's vertices, which starts at the root
	walk        int32
}

// NewForest returns one without trees. It changes the mates in place.
func NewForest(lists csr.Lists, mate []int32, meter *work.Meter) *Forest {
	f := &Forest{lists: lists, mate: mate, at: huge.Make[node](len(mate)), links: huge.Make[links](len(mate)), meter: meter}
	f.Reset()
	return f
}

// Reset takes down every tree, and brings back the excluded vertices.
func (f *Forest) Reset() {
	for v := range f.at {
		f.at[v] = node{none, none}
	}
}

// Blossoms returns how many have been contracted.
func (f *Forest) Blossoms() int { return f.blossoms }

// Trees returns how many are not spent.
func (f *Forest) Trees() int { return f.trees - len(f.spent) }

// CanGrow reports whether some list has yet to be read.
func (f *Forest) CanGrow() bool { return len(f.queue) > 0 }

// Plant starts a tree at a free vertex.
func (f *Forest) Plant(root int32) {
	f.at[root], f.links[root] = node{root, root}, links{from: none, other: none, next: none}
	f.queue, f.trees = append(f.queue, root), f.trees+1
}

func (f *Forest) isSpent(root int32) bool { return f.mate[root] != graph.Free }

// Grow reads the lists of the even vertices, breadth first, until no live tree can grow.
func (f *Forest) Grow() {
	for i := 0; i < len(f.queue) && !f.meter.Stopped(); i++ {
		if v := f.queue[i]; !f.isSpent(f.at[v].root) {
			f.scan(v)
		}
	}
	f.queue = f.queue[:0]
}

// GrowUntilAlone is Grow, but it gives up when one tree is left, which must then be cleared.
// It asks the memory for a batch of lists, and for what they lead to, before it reads the first.
func (f *Forest) GrowUntilAlone() {
	const batch = 32
	start, to := f.lists.Start, f.lists.To
	for read := 0; read < len(f.queue) && f.Trees() > 1 && !f.meter.Stopped(); {
		vertices, cached := f.queue[read:read], f.cached
		for _, v := range f.queue[read:min(read+batch, len(f.queue))] {
			if read++; !f.isSpent(f.at[v].root) && start[v] < start[v+1] {
				vertices = append(vertices, v)
			}
		}
		for _, v := range vertices {
			cached += to[start[v]]
		}
		for _, v := range vertices {
			for _, w := range to[start[v]:][:min(start[v+1]-start[v], batch)] {
				cached += f.at[w].root + f.mate[w]
			}
		}
		f.cached = cached
		for _, v := range vertices {
			if !f.isSpent(f.at[v].root) {
				f.scan(v)
			}
		}
	}
	f.queue = f.queue[:0]
}

// ClearAll takes down every tree. The excluded vertices stay so.
func (f *Forest) ClearAll() {
	for v, at := range f.at {
		if at != (node{int32(v), none}) {
			f.at[v] = node{none, none}
		}
	}
	f.queue, f.spent, f.trees = f.queue[:0], f.spent[:0], 0
}

func (f *Forest) scan(v int32) {
	root := f.at[v].root
	for _, w := range f.lists.Neighbors(v) {
		f.meter.Add(1)
		switch at := f.at[w]; {
		case at.root == none && f.mate[w] != graph.Free:
			f.extend(v, w)
		case at.root == none: // free, and not yet a root
			f.flip(v, w)
			f.mate[w], f.spent = v, append(f.spent, root)
			return
		case at.base == none:
		case at.root == root:
			f.contract(v, w)
		case !f.isSpent(at.root):
			f.flip(v, w)
			f.flip(w, v)
			f.spent = append(f.spent, root, at.root)
			return
		}
	}
}

// extend hangs a matched pair from the even vertex v.
func (f *Forest) extend(v, odd int32) {
	root, even := f.at[v].root, f.mate[odd]
	f.at[odd], f.at[even] = node{root, none}, node{root, even}
	f.links[even] = links{from: v, other: none, next: f.links[root].next}
	f.links[odd].next, f.links[root].next = even, odd
	f.queue = append(f.queue, even)
}

// base returns that of an even vertex's outermost blossom.
func (f *Forest) base(v int32) int32 {
	for f.at[v].base != v {
		f.at[v].base = f.at[f.at[v].base].base
		v = f.at[v].base
	}
	return v
}

// up returns the base above a base, or none at the root.
func (f *Forest) up(base int32) int32 {
	if from := f.links[base].from; from != none {
		return f.base(from)
	}
	return none
}

// contract makes one blossom of the cycle that an edge between even vertices of one tree closes.
func (f *Forest) contract(v, w int32) {
	ends := [2]int32{f.base(v), f.base(w)}
	if ends[0] == ends[1] {
		return
	}
	f.blossoms++
	if f.walks++; f.walks < 0 { // The stamps have run out.
		for i := range f.links {
			f.links[i].walk = 0
		}
		f.walks = 1
	}
	// The two sides climb by turns, so that neither goes far past the place where they meet.
	top, waiting := ends[0], ends[1]
	for top == none || f.links[top].walk != f.walks {
		if top != none {
			f.links[top].walk = f.walks
			top = f.up(top)
		}
		top, waiting = waiting, top
	}
	for _, base := range ends {
		for ; base != top; base = f.up(base) {
			odd := f.mate[base]
			f.at[base].base, f.at[odd].base = top, top
			f.links[odd].from, f.links[odd].other = v, w
			f.queue = append(f.queue, odd)
		}
	}
}

// flip matches the even vertex v to w, and rematches v's path to its root. It is
// Gabow's procedure R, with a stack in place of the recursion.
func (f *Forest) flip(v, w int32) {
	for f.flips = append(f.flips, [2]int32{v, w}); len(f.flips) > 0; {
		last := len(f.flips) - 1
		v, w, f.flips = f.flips[last][0], f.flips[last][1], f.flips[:last]
		former := f.mate[v]
		f.mate[v] = w
		switch l := f.links[v]; {
		case former == graph.Free || f.mate[former] != v: // the root, or where this part of the path began
		case l.other == none:
			f.mate[former] = l.from
			f.flips = append(f.flips, [2]int32{l.from, former})
		default:
			f.flips = append(f.flips, [2]int32{l.from, l.other}, [2]int32{l.other, l.from})
		}
	}
}

// ClearSpent takes the spent trees out of the forest, and returns their vertices.
func (f *Forest) ClearSpent() []int32 {
	f.cleared = f.cleared[:0]
	for _, root := range f.spent {
		for v := root; v != none; v = f.links[v].next {
			f.at[v] = node{none, none}
			f.cleared = append(f.cleared, v)
		}
	}
	f.spent, f.trees = f.spent[:0], f.trees-len(f.spent)
	return f.cleared
}

// Graft hangs a cleared vertex from an even neighbour, which has read its own list already and would not find it.
func (f *Forest) Graft(v int32) {
	if f.at[v].root != none {
		return
	}
	for _, w := range f.lists.Neighbors(v) {
		if f.meter.Add(1); f.at[w].base != none {
			f.extend(w, v)
			return
		}
	}
}

// Barrier returns the odd vertices. Once every free vertex has a tree that cannot grow,
// each blossom is an odd component of the graph without them (Gallai and Edmonds).
func (f *Forest) Barrier() *graph.Barrier {
	barrier := &graph.Barrier{}
	for v, at := range f.at {
		if at.root != none && at.base == none {
			barrier.Vertices = append(barrier.Vertices, int32(v))
		}
	}
	return barrier
}
