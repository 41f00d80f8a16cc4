package hypergraph

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// LocalSearch makes m maximal, and then replaces one hyperedge by two or more while it can
// (Hurkens and Schrijver 1989; Panagiotas 2020, sections 4.1.6 and 4.2). It returns the number of such swaps.
func LocalSearch(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching) (swaps int, err error) {
	p, meter := newPacking(h, m.Edges), work.NewMeter(ctx)
	p.makeMaximal()
	for before := -1; swaps > before; {
		before = swaps
		for _, e := range p.firstPart() {
			if e != none && !meter.Stopped() && p.swap(e, meter) {
				swaps++
			}
		}
	}
	m.Edges = p.edges()
	return swaps, meter.Err()
}

// swap looks for two disjoint hyperedges among those that only e is in the way of.
func (p *packing) swap(e int32, meter *work.Meter) bool {
	p.remove(e)
	var fitting []int32
	for _, v := range p.h.Pins(e) {
		earlier := fitting // Those at the same vertex cannot go together.
		list := p.h.Incidence().Neighbors(v)
		meter.Add(len(list))
		for _, f := range list {
			if !p.fits(f) {
				continue
			}
			p.add(f)
			meter.Add(len(earlier))
			if i := slices.IndexFunc(earlier, p.fits); i >= 0 {
				p.add(earlier[i])
				p.fill(p.h.Pins(e)...)
				return true
			}
			p.remove(f)
			fitting = append(fitting, f)
		}
	}
	p.add(e)
	return false
}
