package hypergraph

import (
	"cmp"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

const (
	// fugacity^k is the weight of a matching of k hyperedges.
	fugacity = 1e4
	damping  = 0.5
)

// beliefs estimates how likely each hyperedge is to be in a large random matching, by belief
// propagation (Zdeborová and Mézard 2006, for graphs). It is scaling with one correction: what a
// vertex tells a hyperedge leaves out what that hyperedge has told the vertex. That makes it exact on trees.
type beliefs struct {
	h     *graph.Hypergraph
	edges []int32   // those that still fit
	claim []float64 // by pin: the hyperedge's odds of taking the vertex, if nothing else wanted it
	total []float64 // by vertex: the sum of the claims on it
	odds  []float64 // by hyperedge
}

// decimate builds a matching by turns: it updates the beliefs, and takes the likeliest
// hyperedges, a share of 1/turns of what is left each time.
func decimate(h *graph.Hypergraph, turns int, meter *work.Meter) *packing {
	b := beliefs{h, allEdges(h), make([]float64, len(h.AllPins())), make([]float64, h.NumVertices()), make([]float64, h.NumEdges())}
	p := newPacking(h, nil)
	const firstSweeps, laterSweeps = 30, 2
	var likely []int32
	for sweeps := firstSweeps; len(b.edges) > 0 && !meter.Stopped(); sweeps = laterSweeps {
		b.sum()
		for i := 0; i < sweeps && !meter.Stopped(); i++ {
			b.sweep()
			meter.Add(len(b.edges) * h.Parts())
		}
		// The probabilities sum to about the number that are still to come.
		expected := 0.0
		for _, e := range b.edges {
			expected += b.odds[e] / (1 + b.odds[e])
		}
		likely = b.likeliest(likely, int(expected)/turns+1)
		for _, e := range likely {
			if p.fits(e) {
				p.add(e)
			}
		}
		b.edges = slices.DeleteFunc(b.edges, func(e int32) bool { return !p.fits(e) })
	}
	return p
}

func (b *beliefs) claimsOf(e int32) []float64 { return b.claim[int(e)*b.h.Parts():][:b.h.Parts()] }

// sum computes the totals anew, without the hyperedges that have gone.
func (b *beliefs) sum() {
	clear(b.total)
	for _, e := range b.edges {
		for i, v := range b.h.Pins(e) {
			b.total[v] += b.claimsOf(e)[i]
		}
	}
}

// sweep updates the claims one hyperedge at a time.
func (b *beliefs) sweep() {
	var buffer [graph.MaxParts]float64
	rivals := buffer[:b.h.Parts()]
	for _, e := range b.edges {
		pins, claims, product := b.h.Pins(e), b.claimsOf(e), 1.0
		for i, v := range pins {
			rivals[i] = 1 + math.Abs(b.total[v]-claims[i])
			product *= rivals[i]
		}
		odds := fugacity / product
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
