package hypergraph

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// allEdges lists the numbers of h's hyperedges.
func allEdges(h *graph.Hypergraph) []int32 {
	edges := make([]int32, h.NumEdges())
	for e := range edges {
		edges[e] = int32(e)
	}
	return edges
}

// keepLarger makes the hyperedges the matching, if they are more.
func keepLarger(m *graph.HyperMatching, edges []int32) {
	if len(edges) > len(m.Edges) {
		m.Edges = edges
	}
}

// A packing is a matching that knows which hyperedge has each vertex.
type packing struct {
	h     *graph.Hypergraph
	owner []int32
	size  int
}

func newPacking(h *graph.Hypergraph, edges []int32) *packing {
	p := &packing{h: h, owner: slices.Repeat([]int32{none}, h.NumVertices())}
	for _, e := range edges {
		p.add(e)
	}
	return p
}

func (p *packing) fits(e int32) bool {
	return !slices.ContainsFunc(p.h.Pins(e), func(v int32) bool { return p.owner[v] != none })
}

func (p *packing) add(e int32) {
	for _, v := range p.h.Pins(e) {
		p.owner[v] = e
	}
	p.size++
}

func (p *packing) remove(e int32) {
	for _, v := range p.h.Pins(e) {
		p.owner[v] = none
	}
	p.size--
}

// fill adds the first hyperedge that fits at each of the vertices.
func (p *packing) fill(vertices ...int32) {
	for _, v := range vertices {
		list := p.h.Incidence().Neighbors(v)
		for i := 0; i < len(list) && p.owner[v] == none; i++ {
			if p.fits(list[i]) {
				p.add(list[i])
			}
		}
	}
}

func (p *packing) makeMaximal() {
	for v := range p.firstPart() {
		p.fill(int32(v))
	}
}

// firstPart returns the owners of the first part's vertices, which has each matched hyperedge once.
func (p *packing) firstPart() []int32 {
	_, end := p.h.Part(0)
	return p.owner[:end]
}

func (p *packing) edges() []int32 {
	return slices.DeleteFunc(slices.Clone(p.firstPart()), func(e int32) bool { return e == none })
}
