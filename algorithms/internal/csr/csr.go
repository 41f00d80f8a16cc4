// Package csr reads the lists of graphs that are too large for the cache, and renumbers those whose vertices have near neighbours.
package csr

import "github.com/matchbench/matchbench/graph"

// Lists has the neighbours of v in To[Start[v]:Start[v+1]], in any order.
type Lists struct{ Start, To []int32 }

// Of returns lists that share the storage of a graph's.
func Of(a graph.Adjacency) Lists {
	start, to := a.Arrays()
	return Lists{start, to}
}

// Len returns the number of vertices.
func (l Lists) Len() int { return len(l.Start) - 1 }

// Neighbors returns the list of v.
func (l Lists) Neighbors(v int32) []int32 { return l.To[l.Start[v]:l.Start[v+1]] }

// BatchSize is how many lists are asked for at once.
const BatchSize = 64

// A Span is a list's place in To.
type Span struct{ From, To int32 }

// A Batch has the places of some lists. Reads of them do not depend on each other, and so wait for memory together.
type Batch struct {
	Spans [BatchSize]Span
	// Sink only keeps reads from being optimised away.
	Sink int32
}

// Locate finds the lists of at most BatchSize vertices, and starts to read them. It returns their total length.
func (b *Batch) Locate(l Lists, vertices []int32) (entries int) {
	spans, start, to, sink := b.Spans[:len(vertices)], l.Start, l.To, b.Sink
	for i, v := range vertices {
		spans[i] = Span{start[v], start[v+1]}
	}
	last := int32(len(to) - 1)
	if last < 0 {
		return 0
	}
	for _, s := range spans {
		sink += to[min(s.From, last)] + to[max(s.To-1, 0)]
		entries += int(s.To - s.From)
	}
	b.Sink = sink
	return entries
}

// OneIf compiles to no branch, which would be mispredicted after a long wait for memory.
func OneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// Bits is a set of vertices that is small enough for the cache.
type Bits []uint64

// NewBits returns an empty set with room for n vertices.
func NewBits(n int) Bits { return make(Bits, n/64+1) }

// Count returns 1 if v is in the set, and else 0.
func (b Bits) Count(v int32) int { return int(b[v>>6] >> (v & 63) & 1) }

// Add puts v into the set, and returns 1 if it is new there.
func (b Bits) Add(v int32) int {
	word := b[v>>6]
	b[v>>6] = word | 1<<(v&63)
	return int(^word >> (v & 63) & 1)
}

// Remove takes v out of the set.
func (b Bits) Remove(v int32) { b[v>>6] &^= 1 << (v & 63) }
