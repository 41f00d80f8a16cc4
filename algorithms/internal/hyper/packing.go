package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A Packing is a set of disjoint hyperedges that knows which of them has each vertex.
type Packing struct {
	System
	// Owner has the hyperedge at each vertex, or None.
	Owner []int32
	Count int
}

// NewPacking returns one with the given hyperedges, but for those that gain nothing.
func NewPacking(s System, edges []int32) *Packing {
	p := &Packing{System: s, Owner: slices.Repeat([]int32{None}, s.NumVertices())}
	for _, e := range edges {
		if s.Gain(e) > 0 {
			p.Add(e)
		}
	}
	return p
}

// Fits reports whether all vertices of a hyperedge are free, and it gains something.
func (p *Packing) Fits(e int32) bool {
	return !slices.ContainsFunc(p.Pins(e), func(v int32) bool { return p.Owner[v] != None }) && p.Gain(e) > 0
}

// Add takes a hyperedge that fits.
func (p *Packing) Add(e int32) {
	for _, v := range p.Pins(e) {
		p.Owner[v] = e
	}
	p.Count++
}

// Remove gives up a hyperedge of the packing.
func (p *Packing) Remove(e int32) {
	for _, v := range p.Pins(e) {
		p.Owner[v] = None
	}
	p.Count--
}

// AddInOrder adds each of the hyperedges that fits when its turn comes, until the meter stops.
func (p *Packing) AddInOrder(order []int32, meter *work.Meter) {
	for _, e := range order {
		if meter.Stopped() {
			return
		}
		if p.Fits(e) {
			p.Add(e)
		}
	}
}

// fill adds the first hyperedge that fits at each of the vertices.
func (p *Packing) fill(vertices ...int32) {
	for _, v := range vertices {
		list := p.Incidence().Neighbors(v)
		for i := 0; i < len(list) && p.Owner[v] == None; i++ {
			if p.Fits(list[i]) {
				p.Add(list[i])
			}
		}
	}
}

// MakeMaximal adds hyperedges until none fits, in linear time. It goes through them by their first pins.
func (p *Packing) MakeMaximal() {
	for v := range int32(len(p.Owner)) {
		for _, e := range p.Incidence().Neighbors(v) {
			if p.Owner[v] != None {
				break
			}
			if p.Pins(e)[0] == v && p.Fits(e) {
				p.Add(e)
			}
		}
	}
}

// startingAt returns the hyperedge of the packing whose first pin is v, or None.
func (p *Packing) startingAt(v int32) int32 {
	e := p.Owner[v]
	if e == None || p.Pins(e)[0] != v {
		return None
	}
	return e
}

// Edges lists the packing, in the order of the first pins.
func (p *Packing) Edges() []int32 {
	edges := make([]int32, 0, p.Count)
	for v := int32(0); len(edges) < p.Count; v++ {
		if e := p.startingAt(v); e != None {
			edges = append(edges, e)
		}
	}
	return edges
}
