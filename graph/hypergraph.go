package graph

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// MaxParts is the most parts that a hypergraph can have.
const MaxParts = 64

// A Hypergraph is d-partite and d-uniform: the pattern of a tensor. Each hyperedge has
// one vertex, or pin, in each of d parts. The vertices are numbered through all the parts,
// and the hyperedges are distinct and in lexicographic order. It takes 8 bytes a pin.
type Hypergraph struct {
	starts    []int32 // the first vertex of each part, and then their number
	pins      []int32
	incidence Adjacency

	base    int
	indices []int32 // what the file calls each vertex, or nil if the base tells
}

// A HyperMatching is a set of hyperedges, by their numbers.
type HyperMatching struct {
	Edges []int32
}

// NewHypergraph returns a hypergraph whose parts have the given sizes. It takes the hyperedges end to end, each with its index in each
// part, from 0. They may be in any order, and one that is given twice counts once. It takes the slice over.
func NewHypergraph(sizes []int, indices []int32) (*Hypergraph, error) {
	d := len(sizes)
	if d < 2 || d > MaxParts || len(indices)%d != 0 || len(indices) > MaxEntries {
		return nil, fmt.Errorf(
			"%d pins in %d parts: a hypergraph has 2 to %d parts, a pin in each for every hyperedge, and up to %d pins",
			len(indices),
			d,
			MaxParts,
			MaxEntries,
		)
	}
	h := &Hypergraph{starts: make([]int32, d+1), pins: indices, base: 1}
	for part, size := range sizes {
		if err := checkVertices(size, int(h.starts[part])+size); err != nil {
			return nil, err
		}
		h.starts[part+1] = h.starts[part] + int32(size)
	}
	for edge := range slices.Chunk(indices, d) {
		for part, index := range edge {
			if index < 0 || int(index) >= sizes[part] {
				return nil, fmt.Errorf("index %d lies outside the %d vertices of part %d", index, sizes[part], part)
			}
			edge[part] += h.starts[part]
		}
	}
	h.sortEdges()
	starts := make([]int32, h.NumEdges()+1)
	for e := range starts {
		starts[e] = int32(e * d)
	}
	h.incidence = Adjacency{starts, h.pins}.transpose(h.NumVertices())
	return h, nil
}

// sortEdges sorts by counting on the first part, and by comparison within each of its vertices. It drops repeats.
func (h *Hypergraph) sortEdges() {
	start := make([]int32, h.starts[1]+2)
	for edge := range slices.Chunk(h.pins, h.Parts()) {
		start[edge[0]+2]++
	}
	accumulate(start)
	order := make([]int32, h.NumEdges())
	for e := range int32(len(order)) {
		cursor := &start[h.Pins(e)[0]+1]
		order[*cursor] = e
		*cursor++
	}
	sorted := make([]int32, 0, len(h.pins))
	compare := func(e, f int32) int { return slices.Compare(h.Pins(e), h.Pins(f)) }
	for v := range h.starts[1] {
		group := order[start[v]:start[v+1]]
		slices.SortFunc(group, compare)
		for i, e := range group {
			if i == 0 || compare(e, group[i-1]) != 0 {
				sorted = append(sorted, h.Pins(e)...)
			}
		}
	}
	h.pins = sorted
}

// Parts returns the number of parts, which is also the number of vertices in each hyperedge.
func (h *Hypergraph) Parts() int { return len(h.starts) - 1 }

// Part returns the first vertex of a part, and the one after its last.
func (h *Hypergraph) Part(part int) (from, to int32) { return h.starts[part], h.starts[part+1] }

// Sizes returns the number of vertices in each part.
func (h *Hypergraph) Sizes() []int {
	sizes := make([]int, h.Parts())
	for part := range sizes {
		sizes[part] = int(h.starts[part+1] - h.starts[part])
	}
	return sizes
}

// NumVertices returns the number in all parts together.
func (h *Hypergraph) NumVertices() int { return int(h.starts[h.Parts()]) }

// NumEdges returns the number of hyperedges.
func (h *Hypergraph) NumEdges() int { return len(h.pins) / h.Parts() }

// Pins returns a hyperedge's vertices, part by part. Do not change them.
func (h *Hypergraph) Pins(e int32) []int32 {
	d := h.Parts()
	return h.pins[int(e)*d:][:d:d]
}

// AllPins returns the vertices of all hyperedges, end to end. Do not change them.
func (h *Hypergraph) AllPins() []int32 { return h.pins }

// Incidence returns the hyperedges of each vertex.
func (h *Hypergraph) Incidence() Adjacency { return h.incidence }

// Base returns what files call the first index of each part: 1, unless WithBase has changed it.
func (h *Hypergraph) Base() int { return h.base }

// WithBase returns the same hypergraph with the indices of each part counted from another Base.
func (h *Hypergraph) WithBase(base int) *Hypergraph {
	return &Hypergraph{h.starts, h.pins, h.incidence, base, nil}
}

// WithIndices returns the same hypergraph with what a file calls each vertex. Nil counts each part from the Base. It keeps the slice.
func (h *Hypergraph) WithIndices(indices []int32) (*Hypergraph, error) {
	if indices != nil && len(indices) != h.NumVertices() {
		return nil, errNames
	}
	return &Hypergraph{h.starts, h.pins, h.incidence, h.base, indices}, nil
}

// Index returns what a file calls the vertex v, which lies in the given part.
func (h *Hypergraph) Index(part int, v int32) int {
	if h.indices != nil {
		return int(h.indices[v])
	}
	return int(v-h.starts[part]) + h.base
}

// Checksum changes when the hypergraph's storage is written to. It is not portable between machines.
func (h *Hypergraph) Checksum() uint32 { return h.incidence.checksum(checksum(0, h.pins)) }

// Shuffled returns a copy with the vertices of each part in a random order.
func (h *Hypergraph) Shuffled(rng *rand.Rand) *Hypergraph {
	var index []int32
	for _, size := range h.Sizes() {
		index = append(index, Permutation(size, rng)...)
	}
	indices := make([]int32, len(h.pins))
	for i, v := range h.pins {
		indices[i] = index[v]
	}
	shuffled, _ := NewHypergraph(h.Sizes(), indices) // It has the shape of a valid one.
	return shuffled.WithBase(h.base)
}

// Without returns the hypergraph without some parts, which count from 1. Hyperedges that then agree become one.
func (h *Hypergraph) Without(parts []int) (*Hypergraph, error) {
	var kept, sizes []int
	for part, size := range h.Sizes() {
		if !slices.Contains(parts, part+1) {
			kept, sizes = append(kept, part), append(sizes, size)
		}
	}
	if len(kept) < 2 || len(kept)+len(parts) != h.Parts() {
		return nil, fmt.Errorf("cannot drop %v from the dimensions 1 to %d and keep two", parts, h.Parts())
	}
	indices := make([]int32, 0, len(kept)*h.NumEdges())
	for edge := range slices.Chunk(h.pins, h.Parts()) {
		for _, part := range kept {
			indices = append(indices, edge[part]-h.starts[part])
		}
	}
	smaller, err := NewHypergraph(sizes, indices)
	if err != nil {
		return nil, err
	}
	var keptIndices []int32
	for _, part := range kept {
		if h.indices != nil {
			keptIndices = append(keptIndices, h.indices[h.starts[part]:h.starts[part+1]]...)
		}
	}
	return smaller.WithBase(h.base).WithIndices(keptIndices)
}
