package graph

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

// A SetSystem is any hypergraph: each hyperedge is a set of one or more vertices, its pins, and may have a weight.
// The hyperedges keep the order in which they were given, and several may have the same pins.
// It takes 8 bytes a pin. A [HyperMatching] is a packing of it.
type SetSystem struct {
	// If all hyperedges have the same size, width is that size and start is nil, which saves Pins a look into memory.
	width       int
	start, pins []int32
	incidence   Adjacency
	weights     []float64
	names       Names
}

// NewSetSystem returns the hypergraph on so many vertices in which hyperedge e has pins[start[e]:start[e+1]], counted from 0.
// The pins may be in any order, and one that a hyperedge has twice counts once. It takes both slices over.
func NewSetSystem(vertices int, start, pins []int32) (*SetSystem, error) {
	if len(start) == 0 || start[0] != 0 || int(start[len(start)-1]) != len(pins) || !slices.IsSorted(start) {
		return nil, errors.New("the offsets must rise from 0 to the number of pins")
	}
	edges := len(start) - 1
	if err := checkVertices(vertices); err != nil {
		return nil, err
	}
	var from, kept int32
	uniform := edges > 0
	for e := range edges {
		set := pins[from:start[e+1]]
		from = start[e+1]
		if !rises(set) {
			slices.Sort(set)
			set = slices.Compact(set)
		}
		if len(set) == 0 || set[0] < 0 || int(set[len(set)-1]) >= vertices {
			return nil, fmt.Errorf("hyperedge %d must have one or more pins, all in [0, %d)", e, vertices)
		}
		kept += int32(copy(pins[kept:], set))
		start[e+1] = kept
		uniform = uniform && len(set) == int(start[1])
	}
	s := &SetSystem{start: start, pins: pins[:kept]}
	s.incidence = Adjacency{s.start, s.pins}.transpose(vertices)
	if uniform {
		s.width, s.start = int(start[1]), nil
	}
	return s, nil
}

// SetSystem returns the same vertices and hyperedges, with the same numbers, but without the parts. It shares their storage.
func (h *Hypergraph) SetSystem() *SetSystem {
	return &SetSystem{width: h.Parts(), pins: h.pins, incidence: h.incidence}
}

// NumVertices returns the number of vertices, with those that are in no hyperedge.
func (s *SetSystem) NumVertices() int { return s.incidence.Len() }

// NumEdges returns the number of hyperedges.
func (s *SetSystem) NumEdges() int {
	if s.width > 0 {
		return len(s.pins) / s.width
	}
	return len(s.start) - 1
}

// Span returns where a hyperedge's pins start in [SetSystem.AllPins], and where they end.
func (s *SetSystem) Span(e int32) (from, to int) {
	if s.width > 0 {
		return int(e) * s.width, int(e+1) * s.width
	}
	return int(s.start[e]), int(s.start[e+1])
}

// Pins returns a hyperedge's vertices in increasing order. Do not change them.
func (s *SetSystem) Pins(e int32) []int32 {
	from, to := s.Span(e)
	return s.pins[from:to:to]
}

// AllPins returns the vertices of all hyperedges, end to end. Do not change them.
func (s *SetSystem) AllPins() []int32 { return s.pins }

// Incidence returns the hyperedges of each vertex.
func (s *SetSystem) Incidence() Adjacency { return s.incidence }

// WithWeights returns the same hypergraph with a weight for each hyperedge, or with nil without weights. It keeps the slice.
func (s *SetSystem) WithWeights(weights []float64) (*SetSystem, error) {
	if weights != nil && len(weights) != s.NumEdges() {
		return nil, fmt.Errorf("%d weights do not fit %d hyperedges", len(weights), s.NumEdges())
	}
	e := slices.IndexFunc(weights, func(w float64) bool { return math.IsNaN(w) || math.Abs(w) > MaxWeight })
	if e >= 0 {
		return nil, fmt.Errorf("the weight of hyperedge %d is not a number between -1e100 and 1e100", e)
	}
	weighted := *s
	weighted.weights = weights
	return &weighted, nil
}

// Weights returns the weights of the hyperedges, or nil if they have none. Do not change them.
func (s *SetSystem) Weights() []float64 { return s.weights }

// Weight returns the weight of a hyperedge, which is 1 in a hypergraph without weights.
func (s *SetSystem) Weight(e int32) float64 {
	if s.weights == nil {
		return 1
	}
	return s.weights[e]
}

// WithRandomWeights returns the hypergraph with weights drawn uniformly from the ranges that are not nil.
// Those for the hyperedges replace their weights. That of a vertex is added to each hyperedge that holds it.
func (s *SetSystem) WithRandomWeights(vertices, edges *Range, rng *rand.Rand) *SetSystem {
	if vertices == nil && edges == nil {
		return s
	}
	draw := func(r *Range) float64 { return float64(r.From + rng.IntN(r.To-r.From+1)) }
	weighted := *s
	weighted.weights = make([]float64, s.NumEdges())
	copy(weighted.weights, s.weights)
	for e := 0; edges != nil && e < s.NumEdges(); e++ {
		weighted.weights[e] = draw(edges)
	}
	for v := 0; vertices != nil && v < s.NumVertices(); v++ {
		weight := draw(vertices)
		for _, e := range s.incidence.Neighbors(int32(v)) {
			weighted.weights[e] += weight
		}
	}
	return &weighted
}

// WithNames returns the same hypergraph with other names for its vertices. It keeps the slice.
func (s *SetSystem) WithNames(names Names) (*SetSystem, error) {
	if !names.fits(s.incidence) {
		return nil, errNames
	}
	named := *s
	named.names = names
	return &named, nil
}

// Names returns the names of the vertices. Do not change them.
func (s *SetSystem) Names() Names { return s.names }

// Numbered returns the same hypergraph without names.
func (s *SetSystem) Numbered() *SetSystem {
	numbered := *s
	numbered.names = nil
	return &numbered
}

// Checksum changes when the hypergraph's storage is written to. It is not portable between machines.
func (s *SetSystem) Checksum() uint32 {
	return s.incidence.checksum(checksum(checksum(checksum(0, s.start), s.pins), s.weights))
}

// Shuffled returns a copy with the vertices and the hyperedges in a random order. Each vertex keeps its name, if they have names.
func (s *SetSystem) Shuffled(rng *rand.Rand) *SetSystem {
	place, order := Permutation(s.NumVertices(), rng), Permutation(s.NumEdges(), rng)
	start, pins := make([]int32, 1, len(order)+1), make([]int32, 0, len(s.pins))
	weights, names := slices.Clone(s.weights), slices.Clone(s.names)
	for i, e := range order {
		for _, v := range s.Pins(e) {
			pins = append(pins, place[v])
		}
		start = append(start, int32(len(pins)))
		if weights != nil {
			weights[i] = s.weights[e]
		}
	}
	for v, name := range s.names {
		names[place[v]] = name
	}
	shuffled, _ := NewSetSystem(len(place), start, pins) // It has the shape of a valid one.
	shuffled.weights, shuffled.names = weights, names
	return shuffled
}
