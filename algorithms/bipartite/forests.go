package bipartite

import (
	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// forests grows alternating trees from the free rows and from the free columns of the core. They
// meet half way, which in an expander takes about √n vertices, where a search from one side takes n.
// The two trees of an augmenting path die, and the others take their vertices over as they come upon them.
type forests struct {
	sides [2]forest
	// alive says, by number, whether a tree is. Those of the rows have even numbers.
	alive  []bool
	paths  int
	meter  *work.Meter
	fates  [2][]peel.Fate
	cached int32 // only keeps reads from being optimised away
}

// A forest is one side's part: its vertices, and its trees, in which they are the even ones.
type forest struct {
	lists graph.Adjacency
	mate  []int32
	at    []place
	even  []int32 // a queue, with those of dead trees and with repeats
	read  int
	// paths is that of the forests when the queue was last read from its start.
	paths int
	spent int64
}

// A place is that of a vertex in a tree of either side. Only an odd vertex has a parent.
type place struct{ tree, parent int32 }

// The trees 0 and 1 are never alive. A vertex starts in the one, or is in the other if it is outside the core.
const outside = 1

func newForests(g *graph.Bipartite, m *graph.BipartiteMatching, fates [2][]peel.Fate, meter *work.Meter) *forests {
	f := &forests{sides: [2]forest{{lists: g.Rows(), mate: m.RowMate}, {lists: g.Cols(), mate: m.ColMate}}, fates: fates, meter: meter}
	f.alive = make([]bool, 2)
	for side := range f.sides {
		s := &f.sides[side]
		s.at = huge.Make[place](len(s.mate))
		for v, fate := range fates[side] {
			if fate != peel.Core {
				s.at[v].tree = outside
			} else if s.mate[v] == graph.Free {
				tree := 2*(len(s.even)+1) + side
				f.alive = append(f.alive, make([]bool, max(tree+1-len(f.alive), 0))...)
				s.at[v].tree, s.even, f.alive[tree] = int32(tree), append(s.even, int32(v)), true
			}
		}
	}
	return f
}

// search returns the cover once one side's trees cannot grow, or nil if it is stopped or has read more entries than the budget.
func (f *forests) search(budget int64) (cover *graph.Cover, phases int) {
	for limit := f.meter.Total() + budget; f.meter.Total() < limit && !f.meter.Stopped(); {
		side := 0
		if f.sides[1].spent < f.sides[0].spent {
			side = 1
		}
		s, before := &f.sides[side], f.meter.Total()
		switch {
		case s.read < len(s.even):
			f.grow(side)
		case s.paths == f.paths:
			return f.cover(side), phases + 1
		default:
			// A list that was read beside a tree that has died since may now lead further.
			s.even, s.read, s.paths = f.living(side), 0, f.paths
			phases++
		}
		s.spent += f.meter.Total() - before
	}
	return nil, phases
}

func (f *forests) isEven(side int, v int32) bool {
	tree := f.sides[side].at[v].tree
	return f.alive[tree] && int(tree&1) == side
}

// living returns the even vertices of a side's trees, each once.
func (f *forests) living(side int) []int32 {
	s := &f.sides[side]
	f.meter.Add(len(s.even))
	kept, stamp := s.even[:0], int32(-1-f.paths)
	for _, v := range s.even {
		if f.isEven(side, v) && s.at[v].parent != stamp { // An even vertex has no other use for the field.
			kept, s.at[v].parent = append(kept, v), stamp
		}
	}
	return kept
}

// grow reads the lists of a batch of the queue, after asking the memory for all that they lead to.
func (f *forests) grow(side int) {
	const batch = 32
	s, other := &f.sides[side], &f.sides[1-side]
	var buffer [batch]int32
	vertices := buffer[:0]
	start, to := s.lists.Arrays()
	cached := f.cached
	for _, v := range s.even[s.read:min(s.read+batch, len(s.even))] {
		if s.read++; f.isEven(side, v) {
			vertices, cached = append(vertices, v), cached+start[v]
		}
	}
	for _, v := range vertices {
		cached += to[start[v]]
	}
	for _, v := range vertices {
		for _, w := range to[start[v]:][:min(start[v+1]-start[v], batch)] {
			cached += other.at[w].tree + other.mate[w]
		}
	}
	f.cached = cached
	for _, v := range vertices {
		if f.isEven(side, v) {
			f.scan(side, v)
		}
	}
}

func (f *forests) scan(side int, v int32) {
	s, other := &f.sides[side], &f.sides[1-side]
	tree, list := s.at[v].tree, s.lists.Neighbors(v)
	f.meter.Add(len(list))
	for _, w := range list {
		switch theirs := other.at[w].tree; {
		case theirs == outside:
		case !f.alive[theirs]:
			even := other.mate[w]
			other.at[w], s.at[even], s.even = place{tree, v}, place{tree: tree}, append(s.even, even)
		case int(theirs&1) != side:
			f.alive[tree], f.alive[theirs] = false, false
			f.paths++
			s.flip(other, v, w)
			other.flip(s, w, v)
			return
		}
	}
}

// flip matches the even vertex v to w, and rematches the path from v to its root.
func (s *forest) flip(other *forest, v, w int32) {
	for {
		odd := s.mate[v]
		if s.mate[v] = w; odd == graph.Free {
			return
		}
		v, w = other.at[odd].parent, odd
		other.mate[odd] = v
	}
}

// cover takes what Rule 1 took, the vertices that a side's trees reach across, and the rest of that side's core.
func (f *forests) cover(side int) *graph.Cover {
	var parts [2][]int32
	for i := range parts {
		s, size := &f.sides[i], 0
		part := huge.Make[int32](len(s.at) + 1)
		for v, fate := range f.fates[i] {
			tree := s.at[v].tree
			reached := f.alive[tree] && int(tree&1) == side
			if part[size] = int32(v); fate == peel.Taken || fate == peel.Core && reached == (i != side) {
				size++
			}
		}
		parts[i] = part[:size]
	}
	return &graph.Cover{Rows: parts[0], Cols: parts[1]}
}
