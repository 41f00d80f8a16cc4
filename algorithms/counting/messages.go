package counting

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// messages approximate the share of the perfect matchings that has each edge: a vertex's
// edges have shares in proportion to the messages that come in over them.
//
// A vertex sends 1/(S − c·m) over an edge, where S is the sum of what it gets, and m the part
// that came over this edge. With the correction c = 0 every edge gets the same, the
// vertex's scaling factor, and this is the iteration of Sinkhorn and Knopp. With c = 1 it is belief
// propagation, which is exact on a tree, and on loops can run away to shares of 0 and 1.
//
// An edge with a weight multiplies its messages by that.
//
// A vertex sends again only once its sum has drifted by the tolerance. So after
// a small change to the graph, the work stays near that change.
type messages struct {
	g                     *support.Graph
	guides                guides
	correction, tolerance float64
	meter                 *work.Meter

	in          []float64 // by entry
	sum, atSend []float64 // by vertex; the latter is negative while the vertex waits to send
	queue, next []int32
}

// newMessages starts from equal shares, and iterates to a tighter tolerance than the given one.
func newMessages(g *support.Graph, weights guides, correction, tolerance float64, meter *work.Meter) *messages {
	const tight, mostRounds = 1e-4, 2000
	n := len(g.Degree)
	m := &messages{
		g: g, guides: weights, correction: correction, tolerance: min(tolerance, tight), meter: meter,
		in: make([]float64, len(g.To)), sum: make([]float64, n), atSend: make([]float64, n),
	}
	for entry, w := range g.To {
		if w != support.Gone {
			m.in[entry] = weights.at(entry) / math.Sqrt(float64(g.Degree[w]))
		}
	}
	for v := range int32(n) {
		m.wake(v)
	}
	m.settle(mostRounds)
	m.tolerance = tolerance
	return m
}

func (m *messages) clone(g *support.Graph, meter *work.Meter) *messages {
	return &messages{
		g: g, guides: m.guides, correction: m.correction, tolerance: m.tolerance, meter: meter,
		in: slices.Clone(m.in), sum: slices.Clone(m.sum), atSend: slices.Clone(m.atSend),
	}
}

func (m *messages) restore(original *messages) {
	copy(m.in, original.in)
	copy(m.sum, original.sum)
	copy(m.atSend, original.atSend)
}

// update follows a Take. The ends are the graph's entries before any was dropped.
func (m *messages) update(ends []int32) {
	const mostRounds = 100
	for _, entry := range m.g.Dropped {
		back := m.g.Back[entry]
		m.in[entry], m.in[back] = 0, 0
		m.wake(ends[entry])
		m.wake(ends[back])
	}
	m.settle(mostRounds)
}

func (m *messages) wake(v int32) {
	if m.atSend[v] >= 0 && m.g.Degree[v] > 0 {
		m.atSend[v], m.next = -1, append(m.next, v)
	}
}

// settle stops after so many rounds, since any positive messages keep an estimator unbiased.
func (m *messages) settle(rounds int) {
	for ; rounds > 0 && len(m.next) > 0 && !m.meter.Stopped(); rounds-- {
		m.queue, m.next = m.next, m.queue[:0]
		for _, v := range m.queue {
			m.send(v)
		}
	}
	for _, v := range m.next {
		m.atSend[v] = 0
	}
	m.next = m.next[:0]
}

func (m *messages) send(v int32) {
	from, to := m.g.Start[v], m.g.Start[v+1]
	ends, all, sum, atSend := m.g.To[from:to], m.in, m.sum, m.atSend
	in, back := all[from:to][:len(ends)], m.g.Back[from:to][:len(ends)]
	total := 0.0
	for _, x := range in {
		total += x
	}
	// The bounds keep sums and products positive and finite, and the divisor above 0.
	if sum[v], atSend[v] = total, total; total < 1e-100 {
		total = 1e-100
	}
	shrink := 1.0
	if total > 1e100 {
		shrink = total / 1e100
	}
	m.meter.Add(2 * len(in))
	for i, w := range ends {
		if w == support.Gone {
			continue
		}
		message := shrink * m.guides.at(int(from)+i) / (total - float64(m.correction*in[i]))
		now := sum[w] + (message - all[back[i]])
		sum[w], all[back[i]] = now, message
		if before := atSend[w]; before >= 0 && math.Abs(now-before) > m.tolerance*before {
			atSend[w], m.next = -1, append(m.next, w)
		}
	}
}

// bethe returns the logarithm of the Bethe approximation of the count, at the present shares.
// It is too small by a factor that grows exponentially with the size of a sparse graph.
func (m *messages) bethe() float64 {
	sum := 0.0
	for v := range m.g.Degree {
		first := int(m.g.Start[v])
		in := m.in[first:m.g.Start[v+1]]
		total := floats.Sum(in)
		for i, message := range in {
			share := message / total
			if share > 0 {
				sum += share * math.Log(m.guides.at(first+i)/share)
			}
			if share < 1 {
				sum += (1 - share) * math.Log1p(-share)
			}
		}
	}
	return sum/2/math.Ln10 + m.guides.log10 // Each edge was met from both ends.
}

// scalingBound returns the logarithm of one over the product of the scaling factors, for messages without
// correction. The exact factors minimise function (5.1) of Panagiotas 2020, so its value at these errs upwards.
func (m *messages) scalingBound() float64 {
	bound := 0.0
	for entry, w := range m.g.To {
		if w != support.Gone {
			share := 1 / float64(m.g.Degree[w]) // of w's terms, which each of its edges stands for
			bound += m.in[entry]*m.in[m.g.Back[entry]]/2 - share*(0.5+math.Log(m.in[entry]))
		}
	}
	return bound / math.Ln10
}
