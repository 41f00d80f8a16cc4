package hypergraph

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

const none = -1

// A reducer is a hypergraph under the rules of KarpSipserH.
type reducer struct {
	h     *graph.Hypergraph
	d     int
	rules int32
	meter *work.Meter
	stats Stats

	pins   []int32 // the hypergraph's own until the first merge
	alive  []bool
	living int
	degree []int32
	gained map[int32][]int32 // the hyperedges that merges have moved to a vertex
	// changed, unless it is nil, is told of each vertex whose degree has changed.
	changed func(v int32)

	ones, twos []int32 // stacks of vertices at which Rule 1, and Rule 2, may apply
	taken      []int32
	merges     []merge
}

// A merge is a use of Rule 2.
type merge struct {
	part           int
	kept, gone     int32 // the vertices
	ofKept, ofGone int32 // their hyperedges that the rule removed
	moved          []int32
}

func newReducer(ctx context.Context, h *graph.Hypergraph, start []int32, rules int) *reducer {
	r := &reducer{
		h: h, d: h.Parts(), rules: int32(rules), meter: work.NewMeter(ctx), pins: h.AllPins(), gained: map[int32][]int32{},
		alive: slices.Repeat([]bool{true}, h.NumEdges()), living: h.NumEdges(), degree: make([]int32, h.NumVertices()),
	}
	for v := range int32(len(r.degree)) {
		r.degree[v] = h.Incidence().Degree(v)
		r.notice(v)
	}
	for _, e := range start {
		r.take(e)
	}
	return r
}

func (r *reducer) pinsOf(e int32) []int32 { return r.pins[int(e)*r.d:][:r.d] }

// listsOf returns v's hyperedges, the dead ones among them, in two pieces.
func (r *reducer) listsOf(v int32) [2][]int32 {
	lists := [2][]int32{r.h.Incidence().Neighbors(v), nil}
	if len(r.gained) > 0 {
		lists[1] = r.gained[v]
	}
	r.meter.Add(len(lists[0]) + len(lists[1]))
	return lists
}

// edgesOf appends v's live hyperedges to out.
func (r *reducer) edgesOf(v int32, out []int32) []int32 {
	for _, list := range r.listsOf(v) {
		for _, e := range list {
			if r.alive[e] {
				out = append(out, e)
			}
		}
	}
	return out
}

// keepAlive drops the dead hyperedges from a list, in a loop whose branch the compiler can remove.
func (r *reducer) keepAlive(edges []int32) []int32 {
	alive, kept := r.alive, 0
	for _, e := range edges {
		edges[kept] = e
		step := 0
		if alive[e] {
			step = 1
		}
		kept += step
	}
	return edges[:kept]
}

// notice is called when a vertex's degree has changed.
func (r *reducer) notice(v int32) {
	degree := r.degree[v]
	if degree == 1 {
		r.ones = append(r.ones, v)
	} else if degree == 2 && r.rules == 2 {
		r.twos = append(r.twos, v)
	}
	if r.changed != nil {
		r.changed(v)
	}
}

func (r *reducer) remove(e int32) {
	r.alive[e] = false
	r.living--
	for _, v := range r.pinsOf(e) {
		r.degree[v]--
		r.notice(v)
	}
}

func (r *reducer) take(e int32) {
	r.taken = append(r.taken, e)
	for _, v := range r.pinsOf(e) {
		for _, list := range r.listsOf(v) {
			for _, other := range list {
				if r.alive[other] {
					r.remove(other)
				}
			}
		}
	}
}

// run decides until no hyperedge is left, and sets m to the result.
func (r *reducer) run(m *graph.HyperMatching, choose func() int32) (Stats, error) {
	for r.reduce() && r.living > 0 {
		r.stats.Chosen++
		r.take(choose())
	}
	m.Edges = r.recover(r.taken)
	return r.stats, r.meter.Err()
}

// reduce applies the rules while it can. It returns false if it was stopped.
func (r *reducer) reduce() bool {
	var buffer [2]int32
	for !r.meter.Stopped() {
		var v int32
		if last := len(r.ones) - 1; last >= 0 {
			v, r.ones = r.ones[last], r.ones[:last]
			if r.degree[v] == 1 {
				r.tryRule1(r.edgesOf(v, buffer[:0])[0])
			}
		} else if last := len(r.twos) - 1; last >= 0 {
			v, r.twos = r.twos[last], r.twos[:last]
			if r.degree[v] == 2 {
				pair := r.edgesOf(v, buffer[:0])
				r.tryRule2(pair[0], pair[1])
			}
		} else {
			return true
		}
	}
	return false
}

func (r *reducer) tryRule1(e int32) {
	shared := 0
	for _, v := range r.pinsOf(e) {
		if r.degree[v] > 1 {
			shared++
		}
	}
	if shared <= 1 {
		r.stats.Rule1++
		r.take(e)
		return
	}
	// The new vertex of degree one may be what Rule 2 was waiting for.
	for _, v := range r.pinsOf(e) {
		if r.degree[v] == 2 && r.rules == 2 {
			r.twos = append(r.twos, v)
		}
	}
}

func (r *reducer) tryRule2(e, f int32) {
	open := none // the part in which other hyperedges may touch them
	for part, u := range r.pinsOf(e) {
		if v := r.pinsOf(f)[part]; u == v && r.degree[u] == 2 || r.degree[u] == 1 && r.degree[v] == 1 {
			continue
		}
		if open != none {
			return
		}
		open = part
	}
	if r.stats.Rule2++; open == none || r.pinsOf(e)[open] == r.pinsOf(f)[open] {
		r.take(e)
		return
	}
	if r.degree[r.pinsOf(e)[open]] < r.degree[r.pinsOf(f)[open]] {
		e, f = f, e
	}
	r.remove(e)
	r.remove(f)
	r.merge(merge{part: open, kept: r.pinsOf(e)[open], gone: r.pinsOf(f)[open], ofKept: e, ofGone: f})
}

// merge moves the hyperedges of the smaller vertex to the larger, and drops those that it has already.
func (r *reducer) merge(m merge) {
	if r.merges == nil {
		r.pins = slices.Clone(r.pins)
	}
	for _, e := range r.edgesOf(m.gone, nil) {
		if r.hasTwin(e, m.part, m.kept) {
			r.remove(e)
			continue
		}
		r.pinsOf(e)[m.part] = m.kept
		m.moved = append(m.moved, e)
	}
	r.gained[m.kept] = append(r.gained[m.kept], m.moved...)
	delete(r.gained, m.gone)
	r.degree[m.kept], r.degree[m.gone] = r.degree[m.kept]+r.degree[m.gone], 0
	r.merges = append(r.merges, m)
	r.notice(m.kept)
}

// hasTwin reports whether a live hyperedge is e with v in the given part.
func (r *reducer) hasTwin(e int32, part int, v int32) bool {
	var buffer [graph.MaxParts]int32
	twin := append(buffer[:0], r.pinsOf(e)...)
	twin[part] = v
	rarest := slices.MinFunc(twin, func(a, b int32) int { return int(r.degree[a] - r.degree[b]) })
	for _, list := range r.listsOf(rarest) {
		if slices.ContainsFunc(list, func(f int32) bool { return r.alive[f] && slices.Equal(r.pinsOf(f), twin) }) {
			return true
		}
	}
	return false
}

// recover undoes the merges, last first, and adds to a matching the hyperedge of each that fits. It uses the reducer up.
func (r *reducer) recover(matching []int32) []int32 {
	if len(r.merges) == 0 {
		return matching
	}
	owner := slices.Repeat([]int32{none}, len(r.degree))
	own := func(e int32) {
		for _, v := range r.pinsOf(e) {
			owner[v] = e
		}
	}
	for _, e := range matching {
		own(e)
	}
	for _, m := range slices.Backward(r.merges) {
		for _, e := range m.moved {
			r.pinsOf(e)[m.part] = m.gone
			if owner[m.kept] == e {
				owner[m.kept], owner[m.gone] = none, e
			}
		}
		e := m.ofKept
		if owner[m.kept] != none {
			e = m.ofGone
		}
		own(e)
		matching = append(matching, e)
	}
	return matching
}
