package bipartite

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Maximum makes m maximum by the fastest means in this package. It uses no randomness.
func Maximum(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (Work, error) {
	const relabelInterval = 0.5
	meter := work.NewMeter(ctx)
	if m.Size() == 0 {
		peel(g, m, meter)
	}
	return finish(g, m, pushRelabel(g, m, relabelInterval, meter), meter)
}

// A peelSide is the rows or the columns during peel.
type peelSide struct {
	lists graph.Adjacency
	mate  []int32
	at    []peelVertex
	ones  []int32 // a queue of vertices that had degree one
}

// A peelVertex counts a vertex's free neighbours and keeps their XOR, which at
// degree one is the neighbour itself: Rule 1 then needs no look at the list.
type peelVertex struct{ degree, xor int32 }

func newPeelSide(lists graph.Adjacency, mate []int32) *peelSide {
	s := &peelSide{lists: lists, mate: mate, at: make([]peelVertex, len(mate)), ones: make([]int32, 0, len(mate))}
	for v := range s.at {
		list := lists.Neighbors(int32(v))
		at := peelVertex{degree: int32(len(list))}
		for _, w := range list {
			at.xor ^= w
		}
		if s.at[v] = at; at.degree == 1 {
			s.ones = append(s.ones, int32(v))
		}
	}
	return s
}

// peel fills an empty matching by Rule 1 of Karp and Sipser. Where that does not
// apply, it matches the next free row to its free neighbour of least degree.
func peel(g *graph.Bipartite, m *graph.BipartiteMatching, meter *work.Meter) {
	rows, cols := newPeelSide(g.Rows(), m.RowMate), newPeelSide(g.Cols(), m.ColMate)
	for row := range int32(len(m.RowMate)) {
		for len(rows.ones)+len(cols.ones) > 0 && meter.Err() == nil {
			rows.drain(cols, meter)
			cols.drain(rows, meter)
		}
		if meter.Stopped() {
			return
		}
		if rows.at[row].degree <= 0 {
			continue
		}
		best, least := graph.Free, int32(unreachable)
		for _, col := range rows.lists.Neighbors(row) {
			if degree := cols.at[col].degree; 0 < degree && degree < least {
				best, least = col, degree
			}
		}
		m.Match(row, best)
		rows.remove(row, cols, meter)
		cols.remove(best, rows, meter)
	}
}

// drain applies Rule 1 to the side's queue until it is empty.
func (s *peelSide) drain(other *peelSide, meter *work.Meter) {
	for i := 0; i < len(s.ones) && !meter.Stopped(); i++ {
		if v := s.ones[i]; s.at[v].degree == 1 {
			w := s.at[v].xor
			s.mate[v], other.mate[w] = w, v
			other.remove(w, s, meter)
		}
	}
	s.ones = s.ones[:0]
}

// remove takes v out of its neighbours' records. It does not ask whether they
// are still there, which would cost a branch: their degrees just go below zero.
func (s *peelSide) remove(v int32, other *peelSide, meter *work.Meter) {
	s.at[v].degree = 0
	list := s.lists.Neighbors(v)
	meter.Add(len(list))
	for _, w := range list {
		at := &other.at[w]
		at.xor ^= v
		if at.degree--; at.degree == 1 {
			other.ones = append(other.ones, w)
		}
	}
}
