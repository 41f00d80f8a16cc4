package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// Stats counts the decisions of a run.
type Stats struct {
	Rule1, Rule2 int
	// Chosen counts the decisions made when no rule applied.
	Chosen int
}

// Rules says which rules a [Reducer] applies.
type Rules int

const (
	// Rule1 is that rule alone.
	Rule1 Rules = iota
	// WithinParts is both rules for a tensor, where only vertices of the same part may merge.
	WithinParts
	// Both is both rules, for any hypergraph.
	Both
)

// A Reducer is a system under the rules of KarpSipserH (Panagiotas 2020, section 4.1.2). Only it may change its fields.
type Reducer struct {
	// System has the pins as they were at the start, and the gains as they are now.
	System System
	Meter  *work.Meter
	Stats  Stats
	// Secured is what the hyperedges that were taken, and the rules, add to any packing of what is left.
	Secured int64

	Pins   []int32 // the system's own until the first merge
	Alive  []bool
	Living int
	Degree []int32
	Moved  map[int32][]int32 // the hyperedges that merges have moved to a vertex

	rules      Rules
	changed    func(v int32)
	ones, twos []int32 // stacks of vertices at which Rule 1, and Rule 2, may apply
	taken      []int32
	deferred   []deferral
	hasMerged  bool
}

// NewReducer returns one that has taken the hyperedges of a packing, and has applied no rule yet.
func NewReducer(s System, start []int32, rules Rules, meter *work.Meter) *Reducer {
	r := &Reducer{
		System: System{s.SetSystem, slices.Clone(s.Gains)}, rules: rules, Meter: meter, Pins: s.AllPins(), Moved: map[int32][]int32{},
		Alive: slices.Repeat([]bool{true}, s.NumEdges()), Living: s.NumEdges(), Degree: make([]int32, s.NumVertices()),
	}
	for v := range int32(len(r.Degree)) {
		r.Degree[v] = s.Incidence().Degree(v)
		r.notice(v)
	}
	for e, gain := range s.Gains {
		if gain == 0 {
			r.remove(int32(e))
		}
	}
	for _, e := range start {
		if r.Alive[e] {
			r.take(e)
		}
	}
	for e := range int32(s.NumEdges()) { // A hyperedge with one pin has no vertex of degree one to announce it.
		if r.Alive[e] && len(r.PinsOf(e)) == 1 && !meter.Stopped() {
			r.tryRule1(e)
		}
	}
	return r
}

// OnChange has the function called with each vertex whose degree has changed.
func (r *Reducer) OnChange(changed func(v int32)) { r.changed = changed }

// PinsOf returns the present vertices of a hyperedge. A merge leaves them out of order, except in a tensor.
func (r *Reducer) PinsOf(e int32) []int32 {
	from, to := r.System.Span(e)
	return r.Pins[from:to]
}

// ListsOf returns v's hyperedges, the dead ones among them, in two pieces.
func (r *Reducer) ListsOf(v int32) [2][]int32 {
	lists := [2][]int32{r.System.Incidence().Neighbors(v), nil}
	if len(r.Moved) > 0 {
		lists[1] = r.Moved[v]
	}
	r.Meter.Add(len(lists[0]) + len(lists[1]))
	return lists
}

// edgesOf appends v's live hyperedges to out.
func (r *Reducer) edgesOf(v int32, out []int32) []int32 {
	for _, list := range r.ListsOf(v) {
		for _, e := range list {
			if r.Alive[e] {
				out = append(out, e)
			}
		}
	}
	return out
}

// hasEdge reports whether one of v's live hyperedges passes a test.
func (r *Reducer) hasEdge(v int32, test func(e int32) bool) bool {
	for _, list := range r.ListsOf(v) {
		for _, e := range list {
			if r.Alive[e] && test(e) {
				return true
			}
		}
	}
	return false
}

// KeepAlive drops the dead hyperedges from a list, in a loop whose branch the compiler can remove.
func (r *Reducer) KeepAlive(edges []int32) []int32 {
	alive, kept := r.Alive, 0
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
func (r *Reducer) notice(v int32) {
	degree := r.Degree[v]
	if degree == 1 {
		r.ones = append(r.ones, v)
	} else if degree == 2 && r.rules != Rule1 {
		r.twos = append(r.twos, v)
	}
	if r.changed != nil {
		r.changed(v)
	}
}

func (r *Reducer) remove(e int32) {
	r.Alive[e] = false
	r.Living--
	for _, v := range r.PinsOf(e) {
		r.Degree[v]--
		r.notice(v)
	}
}

func (r *Reducer) take(e int32) {
	r.taken = append(r.taken, e)
	r.Secured += r.System.Gain(e)
	for _, v := range r.PinsOf(e) {
		for _, list := range r.ListsOf(v) {
			for _, other := range list {
				if r.Alive[other] {
					r.remove(other)
				}
			}
		}
	}
}

// Run applies the rules, and takes the live hyperedge that choose names when none applies, until no hyperedge is left
// or the meter stops. It returns the packing, and uses the reducer up.
func (r *Reducer) Run(choose func() int32) []int32 {
	for r.Reduce() && r.Living > 0 {
		r.Stats.Chosen++
		r.take(choose())
	}
	return r.Recover(nil)
}

// InOrder returns a choice for [Reducer.Run]: the first live hyperedge of an order, which it asks for when it first needs it.
func (r *Reducer) InOrder(newOrder func() []int32) func() int32 {
	var order []int32
	return func() int32 {
		if order == nil {
			order = newOrder()
		}
		for !r.Alive[order[0]] {
			order = order[1:]
		}
		return order[0]
	}
}

// Reduce applies the rules while it can. It returns false if it was stopped.
func (r *Reducer) Reduce() bool {
	var buffer [2]int32
	for !r.Meter.Stopped() {
		var v int32
		if last := len(r.ones) - 1; last >= 0 {
			v, r.ones = r.ones[last], r.ones[:last]
			if r.Degree[v] == 1 {
				r.tryRule1(r.edgesOf(v, buffer[:0])[0])
			}
		} else if last := len(r.twos) - 1; last >= 0 {
			v, r.twos = r.twos[last], r.twos[:last]
			if r.Degree[v] == 2 {
				pair := r.edgesOf(v, buffer[:0])
				r.tryRule2(pair[0], pair[1])
			}
		} else {
			return true
		}
	}
	return false
}
