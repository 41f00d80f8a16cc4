package karpsipser

import (
	"math/bits"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/buckets"
)

// A picker draws a vertex with probability proportional to its degree, so that a
// uniform choice among its links is a uniform edge of the current graph. The
// thesis shuffles a list of all edges instead, which takes O(m) memory.
//
// A vertex in bucket k has a degree of at most 2^k, and holds 2^k tickets, of
// which as many win as its degree. A degree may fall unannounced: the vertex
// moves down when one of its tickets loses.
type picker struct {
	at      []vertex
	classes *buckets.Buckets
	tickets uint64
}

func newPicker(at []vertex) *picker {
	p := &picker{at: at, classes: buckets.New(32, len(at))}
	for v := range at {
		p.update(int32(v))
	}
	return p
}

// update moves v to the bucket of its degree. It must be called when that has risen.
func (p *picker) update(v int32) {
	from, to := p.classes.Of(v), int32(buckets.None)
	if degree := p.at[v].degree; degree > 0 {
		to = int32(bits.Len32(uint32(degree - 1)))
		p.tickets += 1 << to
	}
	if from != buckets.None {
		p.tickets -= 1 << from
	}
	if from != to {
		p.classes.Move(v, to)
	}
}

// pick reports false if no vertex has an edge.
func (p *picker) pick(rng *rand.Rand) (int32, bool) {
	for p.tickets > 0 {
		ticket, k := rng.Uint64N(p.tickets), int32(0)
		for ; ticket>>k >= uint64(len(p.classes.Members(k))); k++ {
			ticket -= uint64(len(p.classes.Members(k))) << k
		}
		v := p.classes.Members(k)[ticket>>k]
		if ticket&(1<<k-1) < uint64(p.at[v].degree) {
			return v, true
		}
		p.update(v)
	}
	return 0, false
}
