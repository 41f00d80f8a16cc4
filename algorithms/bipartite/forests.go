package bipartite

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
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
	alive []bool
	paths int
	meter *work.Meter
	fates [2][]peel.Fate
	leads []lead
	batch csr.Batch
}

// A forest is one side's part: its vertices, and its trees, in which they are the even ones.
type forest struct {
	lists csr.Lists
	mate  []int32
	at    []place
	queue []branch // with those of dead trees
	read  int
	// closed has the vertices of the other side that these trees need not look at: those outside the core,
	// and those that have been odd in one of them since the queue was last read from its start.
	closed csr.Bits
	// paths is that of the forests when the queue was last read from its start.
	paths int
	spent int64
}

// A branch is an even vertex of a tree, with the odd one above it or graph.Free.
type branch struct{ even, odd, tree int32 }

// A lead is a list entry that is not closed, with the position of its list in a batch.
type lead struct{ vertex, from int32 }

// A place is that of a vertex in a tree of either side. Only an odd vertex has a parent.
type place struct{ tree, parent int32 }

// newForests takes the fates of the rows and the columns, or nil if the core is the whole graph.
func newForests(g *graph.Bipartite, m *graph.BipartiteMatching, fates [2][]peel.Fate, meter *work.Meter) *forests {
	f := &forests{
		sides: [2]forest{{lists: csr.Of(g.Rows()), mate: m.RowMate}, {lists: csr.Of(g.Cols()), mate: m.ColMate}},
		fates: fates,
		meter: meter,
	}
	f.alive = make([]bool, 2) // The trees 0 and 1 are never alive, and a vertex starts in the first.
	for side := range f.sides {
		s, closed := &f.sides[side], csr.NewBits(len(f.sides[side].mate))
		s.at, s.queue, f.sides[1-side].closed = huge.Make[place](len(s.mate)), huge.Make[branch](len(s.mate))[:0], closed
		if f.fates[side] == nil {
			f.fates[side] = make([]peel.Fate, len(s.mate))
		}
		for v, fate := range f.fates[side] {
			closed[v>>6] |= uint64(csr.OneIf(fate != peel.Core)) << (v & 63)
			if s.mate[v] == graph.Free && fate == peel.Core && len(s.lists.Neighbors(int32(v))) > 0 {
				tree := 2*(len(s.queue)+1) + side
				f.alive = append(f.alive, make([]bool, max(tree+1-len(f.alive), 0))...)
				f.alive[tree], s.at[v].tree = true, int32(tree)
				s.queue = append(s.queue, branch{int32(v), graph.Free, int32(tree)})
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
		case s.read < len(s.queue):
			f.grow(side)
		case s.paths == f.paths:
			return f.cover(side), phases + 1
		default:
			// A list that was read beside a tree that has died since may now lead further.
			f.prune(s)
			phases++
		}
		s.spent += f.meter.Total() - before
	}
	return nil, phases
}

// prune opens the vertices of a side's dead trees, and goes back to the start of its queue.
func (f *forests) prune(s *forest) {
	f.meter.Add(len(s.queue))
	kept := s.queue[:0]
	for _, b := range s.queue {
		if f.alive[b.tree] {
			kept = append(kept, b)
		} else if b.odd != graph.Free {
			s.closed.Remove(b.odd)
		}
	}
	s.queue, s.read, s.paths = kept, 0, f.paths
}

// grow reads the lists of a batch of the queue. Each stage asks the memory for all that the next one needs.
func (f *forests) grow(side int) {
	s, other := &f.sides[side], &f.sides[1-side]
	var branches [csr.BatchSize]branch
	var vertices [csr.BatchSize]int32
	count := 0
	for _, b := range s.queue[s.read:min(s.read+csr.BatchSize, len(s.queue))] {
		branches[count], vertices[count] = b, b.even
		count += csr.OneIf(f.alive[b.tree])
		s.read++
	}
	entries := f.batch.Locate(s.lists, vertices[:count])
	f.meter.Add(count + entries)
	f.leads = slices.Grow(f.leads[:0], entries)
	leads, open, closed, to := f.leads[:entries], 0, s.closed, s.lists.To
	for i, span := range f.batch.Spans[:count] {
		for _, w := range to[span.From:span.To] {
			leads[open] = lead{w, int32(i)}
			open += 1 - closed.Count(w)
		}
	}
	cached := f.batch.Sink
	for _, l := range leads[:open] {
		cached += other.at[l.vertex].tree + other.mate[l.vertex]
	}
	f.batch.Sink = cached
	for _, l := range leads[:open] {
		f.follow(s, other, branches[l.from], l.vertex)
	}
}

// follow takes the edge from a branch to w.
func (f *forests) follow(s, other *forest, from branch, w int32) {
	switch theirs := other.at[w].tree; {
	case !f.alive[from.tree]:
	case !f.alive[theirs]:
		even := other.mate[w]
		other.at[w], s.at[even] = place{from.tree, from.even}, place{tree: from.tree}
		s.closed.Add(w)
		s.queue = append(s.queue, branch{even, w, from.tree})
	case (theirs^from.tree)&1 != 0:
		f.alive[from.tree], f.alive[theirs] = false, false
		f.paths++
		s.flip(other, from.even, w)
		other.flip(s, w, from.even)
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
			if part[size] = int32(v); fate == peel.Taken || fate == peel.Core && s.mate[v] != graph.Free && reached == (i != side) {
				size++
			}
		}
		parts[i] = part[:size]
	}
	return &graph.Cover{Rows: parts[0], Cols: parts[1]}
}
