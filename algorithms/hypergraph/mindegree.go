package hypergraph

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/matchbench/matchbench/algorithms/internal/heap"
)

// minDegree finds the hyperedge with the least product of degrees, without looking at them all.
//
// Each vertex has a floor, somewhat below its degree. The hyperedges whose product of floors is
// under a limit form a pool, in a heap by their true products. So the heap's least is the
// least of all, if it is within the limit. A vertex that falls through its floor gets a new one,
// and its list is read for the pool. Once that has cost about as much as a pass over all
// hyperedges, or the pool has run dry, such a pass starts everything afresh.
type minDegree struct {
	r               *reducer
	edges, vertices []int32 // those alive at the last pass
	at              []level
	floors, changed []int32
	list            []int32 // scratch

	slack  float64   // how far the floors are below the degrees, in standard deviations of their logarithms
	shares []float64 // by part: what that takes off a degree
	limit  float64
	credit int // list entries that may still be read before the next pass

	pooled []bool
	pool   []int32 // hyperedges, by slot
	slots  []int32 // for each slot its d pins, and then its links in their d lists, to be read together
	heap   heap.Heap[float64]
}

// A level is what is known of a vertex.
type level struct {
	degree          int32
	first           int32 // its list in the pool
	part            uint8
	changed, merged bool
}

// These were set by timing random tensors, and change no product that is chosen.
const (
	mostSlack = 1
	// poolPerVertex, over d², is the size of the pool. A changed degree costs d for each of its hyperedges there.
	poolPerVertex = 12
	// Reading a list entry, whose pins are anywhere in memory, costs as much as so many hyperedges of a pass.
	scatteredCost = 16
)

func newMinDegree(r *reducer) *minDegree { return &minDegree{r: r} }

// start is put off until the first decision, since the rules may leave nothing to decide.
func (q *minDegree) start() {
	r := q.r
	q.at, q.edges, q.pooled = make([]level, len(r.Degree)), allEdges(r.h), make([]bool, len(r.Alive))
	q.slack, q.shares, q.floors = mostSlack, make([]float64, r.d), make([]int32, len(r.Degree))
	for part := range r.d {
		for v, to := r.h.Part(part); v < to; v++ {
			q.at[v], q.vertices = level{degree: r.Degree[v], part: uint8(part)}, append(q.vertices, v)
		}
	}
	r.OnChange(func(v int32) {
		at := &q.at[v]
		at.merged, at.degree = at.merged || r.Degree[v] >= at.degree, r.Degree[v]
		if !at.changed {
			at.changed, q.changed = true, append(q.changed, v)
		}
	})
}

func (q *minDegree) least() int32 {
	if q.at == nil {
		q.start()
	} else if e := q.update(); e != none {
		return e
	}
	// Without slack the floors are the degrees, and a pass cannot fail.
	for q.slack = min(q.slack*1.1+0.01, mostSlack); ; q.slack = max(q.slack/2-0.01, 0) {
		q.pass()
		if e := q.top(); e != none {
			return e
		}
	}
}

// top returns the pool's least hyperedge, if that is sure to be the least of all.
func (q *minDegree) top() int32 {
	for q.heap.Len() > 0 && q.heap.MinKey() <= q.limit {
		key := q.heap.MinKey()
		e := q.pool[q.heap.Pop()] // It is about to be taken, or is out of date.
		if q.r.Alive[e] && q.pooled[e] && q.product(e, q.r.Degree) == key {
			return e
		}
	}
	return none
}

// update follows the changes of the degrees, and returns top, or none if a pass is due.
func (q *minDegree) update() int32 {
	changed, fallen := q.changed, q.changed[:0]
	for _, v := range changed {
		at := &q.at[v]
		at.changed = false
		if q.r.Degree[v] == 0 {
			continue
		}
		q.rekey(v)
		if at.degree < q.floors[v] || at.merged {
			q.floors[v], fallen = q.floorOf(at), append(fallen, v)
			q.credit -= int(q.r.h.Incidence().Degree(v)) + len(q.r.Moved[v])
		}
	}
	q.changed = changed[:0]
	if q.credit < 0 {
		return none
	}
	for _, v := range fallen {
		if q.at[v].merged {
			for _, e := range q.r.Moved[v] {
				q.pooled[e] = false // Its slot is in the list of a vertex that has gone.
			}
		}
		q.at[v].merged = false
	}
	for _, v := range fallen {
		for _, list := range q.r.ListsOf(v) {
			q.list = q.r.KeepAlive(append(q.list[:0], list...))
			q.admit(q.list)
		}
	}
	return q.top()
}

// rekey gives v's hyperedges in the pool their present products, and unlinks those that have lost a vertex.
func (q *minDegree) rekey(v int32) {
	for link := &q.at[v].first; *link != none; {
		slot, d := *link, q.r.d
		record := q.slots[int(slot)*2*d:][:2*d]
		next := &record[d+int(q.at[v].part)]
		if product := productOf(record[:d], q.r.Degree); product > 0 {
			q.heap.Set(slot, product)
			link = next
		} else {
			*link = *next
		}
	}
}

// admit adds those of some live hyperedges that belong in the pool. Most of the time is spent here.
func (q *minDegree) admit(edges []int32) {
	pins, d, floors, limit := q.r.Pins, q.r.d, q.floors, q.limit
	for _, e := range edges {
		if productOf(pins[int(e)*d:][:d], floors) < limit && !q.pooled[e] {
			q.add(e)
		}
	}
}

func (q *minDegree) add(e int32) {
	slot := int32(len(q.pool))
	q.pool, q.pooled[e] = append(q.pool, e), true
	q.slots = append(q.slots, q.r.PinsOf(e)...)
	for _, v := range q.r.PinsOf(e) {
		q.slots, q.at[v].first = append(q.slots, q.at[v].first), slot
	}
	q.heap.Set(slot, q.product(e, q.r.Degree))
	const costInEntries = 4 // It will be keyed again many times.
	q.credit -= costInEntries
}

// pass sets all floors, and fills the pool.
func (q *minDegree) pass() {
	r := q.r
	for _, e := range q.pool {
		q.pooled[e] = false
	}
	q.pool, q.slots, q.changed = q.pool[:0], q.slots[:0], q.changed[:0]
	q.heap.Clear()
	q.edges = r.KeepAlive(q.edges)
	q.vertices = slices.DeleteFunc(q.vertices, func(v int32) bool { return r.Degree[v] == 0 })
	q.setFloors()
	pivot := q.pivot(min(poolPerVertex*len(q.vertices)/(r.d*r.d), len(q.edges)/8) + 1)
	q.limit = q.product(pivot, q.floors)
	q.add(pivot)
	q.admit(q.edges)
	q.credit = len(q.edges)/scatteredCost + len(q.vertices)
	r.Meter.Add(len(q.edges))
}

func (q *minDegree) setFloors() {
	logs := make([][]float64, q.r.d)
	for _, v := range q.vertices {
		logs[q.at[v].part] = append(logs[q.at[v].part], math.Log(float64(q.at[v].degree)))
	}
	for part := range logs {
		// In steps of 1/4096, so that the last digits of a logarithm decide no tie.
		q.shares[part] = math.Round(min(q.slack*stat.PopStdDev(logs[part], nil), 0.5)*4096) / 4096
	}
	for _, v := range q.vertices {
		at := &q.at[v]
		*at, q.floors[v] = level{degree: at.degree, first: none, part: at.part}, q.floorOf(at)
	}
}

func (q *minDegree) floorOf(at *level) int32 {
	return at.degree - int32(q.shares[at.part]*float64(at.degree))
}

// pivot estimates from a sample which hyperedge has that rank by its product of floors.
func (q *minDegree) pivot(rank int) int32 {
	const rankInSample, mostSamples = 32, 1 << 14
	type keyed struct {
		e   int32
		key float64
	}
	stride := max(rank/rankInSample, len(q.edges)/mostSamples) + 1
	var sample []keyed
	for i := 0; i < len(q.edges); i += stride {
		sample = append(sample, keyed{q.edges[i], q.product(q.edges[i], q.floors)})
	}
	slices.SortFunc(sample, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
	return sample[min(rank/stride, len(sample)-1)].e
}

// product multiplies the degrees, or the floors, of a hyperedge's vertices.
func (q *minDegree) product(e int32, of []int32) float64 { return productOf(q.r.PinsOf(e), of) }

func productOf(pins, of []int32) float64 {
	product := 1.0
	for _, v := range pins {
		product *= float64(of[v])
	}
	return product
}
