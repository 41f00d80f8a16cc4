package hypergraph

import (
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/buckets"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A walk is a local search over the free vertices. Each in turn takes a hyperedge that fits, or
// else one that only one matched hyperedge is in the way of: a plateau move, which
// frees other vertices to try their luck. Now and then it gives up two for one.
type walk struct {
	*packing
	free  *buckets.Buckets // in bucket 0, the free vertices that have a hyperedge
	rng   *rand.Rand
	meter *work.Meter
	watch watch.Watch
}

func newWalk(p *packing, rng *rand.Rand, meter *work.Meter) *walk {
	w := &walk{packing: p, free: buckets.New(1, len(p.owner)), rng: rng, meter: meter}
	for v, e := range p.owner {
		if e == none && p.h.Incidence().Degree(int32(v)) > 0 {
			w.free.Move(int32(v), 0)
		}
	}
	return w
}

// anneal walks for an amount of work, while the chance of a step down falls, or until it has the
// goal. It returns the largest matching that it saw, if that has more hyperedges than beat.
func (w *walk) anneal(budget int64, beat, goal int) (best []int32) {
	const hot, cold = 1e-2, 1e-4
	for began := w.meter.Total(); w.meter.Total()-began < budget && beat < goal && w.meter.Err() == nil; {
		down := hot * math.Pow(cold/hot, float64(w.meter.Total()-began)/float64(budget))
		for moves := len(w.firstPart()); moves > 0 && w.size < goal && !w.meter.Stopped(); moves-- {
			free := w.free.Members(0)
			w.move(free[w.rng.IntN(len(free))], w.rng.Float64() < down)
		}
		if w.size > beat {
			best, beat = w.edges(), w.size
			w.watch.Objective(float64(beat))
		}
	}
	return best
}

// move takes a random one of the hyperedges at v with the fewest in their way, if those are one at most, or with down two.
func (w *walk) move(v int32, down bool) {
	list := w.h.Incidence().Neighbors(v)
	w.meter.Add(len(list) + 4)
	chosen, fewest, ties := int32(none), 1, 0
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
	if chosen == none {
		return
	}
	for _, u := range w.h.Pins(chosen) {
		if old := w.owner[u]; old != none {
			w.remove(old)
			for _, freed := range w.h.Pins(old) {
				w.free.Move(freed, 0)
			}
		}
	}
	w.add(chosen)
	for _, u := range w.h.Pins(chosen) {
		w.free.Move(u, buckets.None)
	}
}

// inWay counts the matched hyperedges that e meets, but no further than most+1.
func (w *walk) inWay(e int32, most int) int {
	count, first, second := 0, int32(none), int32(none)
	for _, u := range w.h.Pins(e) {
		if other := w.owner[u]; other != none && other != first && other != second {
			count, first, second = count+1, other, first
			if count > most {
				break
			}
		}
	}
	return count
}
