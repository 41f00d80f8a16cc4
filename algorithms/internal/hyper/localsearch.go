package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// LocalSearch makes the packing maximal, and then swaps while that gains: one hyperedge for two or more (Hurkens and
// Schrijver 1989), or any for a single one that outweighs them. It returns the number of swaps.
func (p *Packing) LocalSearch(meter *work.Meter) (swaps int) {
	p.MakeMaximal()
	for before := -1; swaps > before; {
		before = swaps
		for v := range int32(len(p.Owner)) {
			e := p.startingAt(v)
			if e != None && !meter.Stopped() && p.swapForTwo(e, meter) {
				swaps++
			}
		}
		for e := int32(0); int(e) < len(p.Gains) && !meter.Stopped(); e++ {
			if p.swapForHeavier(e, meter) {
				swaps++
			}
		}
	}
	return swaps
}

// swapForTwo looks, among the hyperedges that only e is in the way of, for two disjoint ones that gain more than e.
func (p *Packing) swapForTwo(e int32, meter *work.Meter) bool {
	p.Remove(e)
	var fitting []int32
	for _, v := range p.Pins(e) {
		earlier := fitting // Those at the same vertex cannot go together.
		list := p.Incidence().Neighbors(v)
		meter.Add(len(list))
		for _, f := range list {
			if f == e || !p.Fits(f) {
				continue
			}
			p.Add(f)
			meter.Add(len(earlier))
			i := slices.IndexFunc(earlier, func(g int32) bool { return p.Fits(g) && p.Gain(f)+p.Gain(g) > p.Gain(e) })
			if i >= 0 {
				p.Add(earlier[i])
				p.fill(p.Pins(e)...)
				return true
			}
			p.Remove(f)
			fitting = append(fitting, f)
		}
	}
	p.Add(e)
	return false
}

// swapForHeavier takes e if it gains more than all that are in its way.
func (p *Packing) swapForHeavier(e int32, meter *work.Meter) bool {
	var buffer [8]int32
	inWay, net := buffer[:0], p.Gain(e)
	meter.Add(len(p.Pins(e)))
	for _, v := range p.Pins(e) {
		if other := p.Owner[v]; other != None && !slices.Contains(inWay, other) {
			inWay, net = append(inWay, other), net-p.Gain(other)
		}
		if net <= 0 {
			return false
		}
	}
	for _, other := range inWay {
		p.Remove(other)
	}
	p.Add(e)
	for _, other := range inWay {
		p.fill(p.Pins(other)...)
	}
	return true
}
