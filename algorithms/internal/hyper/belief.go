package hyper

import (
	"cmp"
	"math"
	"slices"
)

const (
	// fugacity^k is the weight of a matching of k hyperedges.
	fugacity = 1e4
	// sharpFugacity takes its place for a hyperedge of typical gain if the gains differ, since then smaller differences matter.
	sharpFugacity = 1e8
	mostFugacity  = 1e30
	damping       = 0.5
)

// beliefs estimates how likely each hyperedge is to be in a large random matching, by belief
// propagation (Zdeborová and Mézard 2006, for graphs). It is scaling with one correction: what a
// vertex tells a hyperedge leaves out what that hyperedge has told the vertex. That makes it exact on trees.
type beliefs struct {
	System
	fugacities []float64 // by hyperedge, or nil if all gain the same
	edges      []int32   // those that still fit
	claim      []float64 // by pin: the hyperedge's odds of taking the vertex, if nothing else wanted it
	total      []float64 // by vertex: the sum of the claims on it
	odds       []float64 // by hyperedge
}

// Decimate builds a packing by turns, and crosses it with the best so far. It updates the beliefs, and takes the likeliest
// hyperedges, a share of 1/turns of what is left each time.
func (c *Component) Decimate(turns int) {
	if !c.IsOpen() {
		return
	}
	b, p := newBeliefs(c.System, c.typicalGain()), NewPacking(c.System, nil)
	const firstSweeps, laterSweeps = 30, 2
	var likely []int32
	for sweeps := firstSweeps; len(b.edges) > 0 && !c.Meter.Stopped(); sweeps = laterSweeps {
		pins := b.sum()
		for i := 0; i < sweeps && !c.Meter.Stopped(); i++ {
			b.sweep()
			c.Meter.Add(pins)
		}
		// The probabilities sum to about the number that are still to come.
		expected := 0.0
		for _, e := range b.edges {
			expected += b.odds[e] / (1 + b.odds[e])
		}
		likely = b.likeliest(likely, int(expected)/turns+1)
		p.AddInOrder(likely, c.Meter)
		b.edges = slices.DeleteFunc(b.edges, func(e int32) bool { return !p.Fits(e) })
	}
	c.crossWith(p)
}

func newBeliefs(s System, typicalGain float64) *beliefs {
	b := &beliefs{
		System: s, edges: s.AllEdges(),
		claim: make([]float64, len(s.AllPins())), total: make([]float64, s.NumVertices()), odds: make([]float64, s.NumEdges()),
	}
	for _, gain := range s.Gains {
		b.fugacities = append(b.fugacities, min(math.Pow(sharpFugacity, float64(gain)/typicalGain), mostFugacity))
	}
	return b
}

func (b *beliefs) claimsOf(e int32) []float64 {
	from, to := b.Span(e)
	return b.claim[from:to]
}

// sum computes the totals anew, without the hyperedges that have gone. It returns the number of pins that are left.
func (b *beliefs) sum() (pins int) {
	clear(b.total)
	for _, e := range b.edges {
		claims := b.claimsOf(e)
		for i, v := range b.Pins(e) {
			b.total[v] += claims[i]
		}
		pins += len(claims)
	}
	return pins
}

// sweep updates the claims one hyperedge at a time.
func (b *beliefs) sweep() {
	var rivals []float64
	for _, e := range b.edges {
		pins, claims, product := b.Pins(e), b.claimsOf(e), 1.0
		rivals = slices.Grow(rivals[:0], len(pins))[:len(pins)]
		for i, v := range pins {
			rivals[i] = 1 + math.Abs(b.total[v]-claims[i])
			product *= rivals[i]
		}
		odds := fugacity / product
		if b.fugacities != nil {
			odds = b.fugacities[e] / product
		}
		b.odds[e] = odds
		for i, v := range pins {
			change := float64(damping * (float64(odds*rivals[i]) - claims[i]))
			claims[i] += change
			b.total[v] += change
		}
	}
}

// likeliest returns so many hyperedges by falling odds, in the storage of out.
func (b *beliefs) likeliest(out []int32, count int) []int32 {
	out = out[:0]
	least := -1.0
	trim := func() {
		slices.SortFunc(out, func(e, f int32) int { return cmp.Or(cmp.Compare(b.odds[f], b.odds[e]), cmp.Compare(e, f)) })
		out = out[:min(count, len(out))]
	}
	for _, e := range b.edges {
		if b.odds[e] <= least {
			continue
		}
		out = append(out, e)
		if len(out) > 2*count {
			trim()
			least = b.odds[out[count-1]]
		}
	}
	trim()
	return out
}
