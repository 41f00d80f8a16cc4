package hyper

import (
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/buckets"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A walk is a local search over the free vertices. Each in turn takes a hyperedge that fits, or
// else one that only one matched hyperedge is in the way of: a plateau move, which
// frees other vertices to try their luck. Now and then it gives up two for one.
type walk struct {
	*Packing
	free  *buckets.Buckets // in bucket 0, the free vertices that have a hyperedge
	rng   *rand.Rand
	meter *work.Meter
}

func newWalk(p *Packing, rng *rand.Rand, meter *work.Meter) *walk {
	w := &walk{Packing: p, free: buckets.New(1, len(p.Owner)), rng: rng, meter: meter}
	for v, e := range p.Owner {
		if e == None && p.Incidence().Degree(int32(v)) > 0 {
			w.free.Move(int32(v), 0)
		}
	}
	return w
}

// Walk moves on from the best packing for an amount of work, while the chance of a step down falls, or until it meets the bound.
// It counts hyperedges, and so does nothing if their gains differ.
func (c *Component) Walk(effort int64, rng *rand.Rand) {
	if !c.IsOpen() || c.Gains != nil {
		return
	}
	const hot, cold = 1e-2, 1e-4
	w := newWalk(NewPacking(c.System, c.best), rng, c.Meter)
	turn := c.NumVertices()*c.NumEdges()/len(c.AllPins()) + 1 // about as many moves as a perfect packing has hyperedges
	canMove := func() bool { return int64(w.Count) < c.bound && len(w.free.Members(0)) > 0 && !c.Meter.Stopped() }
	for began := c.Meter.Total(); c.Meter.Total()-began < effort && canMove(); {
		down := hot * math.Pow(cold/hot, float64(c.Meter.Total()-began)/float64(effort))
		for moves := turn; moves > 0 && canMove(); moves-- {
			free := w.free.Members(0)
			w.move(free[rng.IntN(len(free))], rng.Float64() < down)
		}
		if w.Count > len(c.best) {
			c.Offer(w.Edges())
		}
	}
}

// move takes a random one of the hyperedges at v with the fewest in their way, if those are one at most, or with down two.
func (w *walk) move(v int32, down bool) {
	list := w.Incidence().Neighbors(v)
	w.meter.Add(len(list) + 4)
	chosen, fewest, ties := int32(None), 1, 0
	if down {
		fewest = 2
	}
	for _, e := range list {
		count := w.inWay(e, fewest)
		if count > fewest || down && count == 1 && fewest == 2 {
			continue
		}
		if count < fewest {
			fewest, ties = count, 0
		}
		ties++
		if ties == 1 || w.rng.IntN(ties) == 0 {
			chosen = e
		}
	}
	if chosen == None {
		return
	}
	for _, u := range w.Pins(chosen) {
		if old := w.Owner[u]; old != None {
			w.Remove(old)
			for _, freed := range w.Pins(old) {
				w.free.Move(freed, 0)
			}
		}
	}
	w.Add(chosen)
	for _, u := range w.Pins(chosen) {
		w.free.Move(u, buckets.None)
	}
}

// inWay counts the matched hyperedges that e meets, but no further than most+1.
func (w *walk) inWay(e int32, most int) int {
	count, first, second := 0, int32(None), int32(None)
	for _, u := range w.Pins(e) {
		if other := w.Owner[u]; other != None && other != first && other != second {
			count, first, second = count+1, other, first
			if count > most {
				break
			}
		}
	}
	return count
}
