package karpsipser

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A reducer makes the decisions.
type reducer struct {
	current
	rules int32
	stats Stats
	mate  []int32 // in the original graph; the edges of Rule 2 come with the recovery
	twins twins

	// ones and twos are stacks of vertices that had degree one or two when pushed.
	ones, twos []int32
	index      neighborIndex
	components *components // nil unless merges are deferred
	picker     *picker     // nil until the first random decision
	scratch    []link
}

func newReducer(ctx context.Context, g view, mate []int32, opts Options) *reducer {
	r := &reducer{current: newCurrent(g, mate, work.NewMeter(ctx)), rules: int32(min(opts.Rules, 2)), mate: mate}
	if r.rules == 2 {
		r.index = newIndex(opts, g.n)
		if opts.Merge == Components {
			r.components = newComponents(g.n)
		}
	}
	for v := range g.n {
		r.enqueue(v)
	}
	return r
}

func (r *reducer) result() (Stats, error) {
	r.stats.Scanned = r.meter.Total()
	return r.stats, r.meter.Err()
}

// run decides until no edge is left.
func (r *reducer) run(rng *rand.Rand) {
	for r.reduce() {
		if r.picker == nil {
			r.picker = newPicker(r.at[:r.split])
		}
		u, ok := r.picker.pick(rng)
		if !ok {
			return
		}
		r.stats.Random++
		r.scratch = r.links(u, r.scratch)
		r.match(u, r.scratch[rng.IntN(len(r.scratch))])
	}
}

// reduce applies the rules while it can. It returns false if it was stopped.
func (r *reducer) reduce() bool {
	for !r.meter.Stopped() {
		switch {
		case len(r.ones) > 0:
			if u := pop(&r.ones); r.at[u].degree == 1 {
				r.stats.Rule1++
				r.scratch = r.links(u, r.scratch)
				r.match(u, r.scratch[0])
			}
		case len(r.twos) > 0:
			if u := pop(&r.twos); r.at[u].degree == 2 && r.components != nil {
				r.deferMerge(u)
			} else if r.at[u].degree == 2 {
				ends := r.dissolve(u)
				r.merge(ends[:])
			}
		case r.components != nil && len(r.components.pending) > 0:
			r.shrink(pop(&r.components.pending))
		default:
			return true
		}
	}
	return false
}

func pop(stack *[]int32) int32 {
	last := len(*stack) - 1
	v := (*stack)[last]
	*stack = (*stack)[:last]
	return v
}

// enqueue pushes v if a rule applies to it.
func (r *reducer) enqueue(v int32) {
	switch d := r.at[v].degree; {
	case d > r.rules:
	case d == 1:
		r.ones = append(r.ones, v)
	case d == 2:
		r.twos = append(r.twos, v)
	}
}

// lower takes one from the degree of a live vertex.
func (r *reducer) lower(v int32) {
	if r.at[v].degree--; r.at[v].degree <= r.rules {
		r.enqueue(v)
	}
}

// match takes one of u's links, all of which are in r.scratch, and removes both its ends.
func (r *reducer) match(u int32, chosen link) {
	v := chosen.now
	r.mate[chosen.from], r.mate[chosen.to] = chosen.to, chosen.from
	r.at[u].degree, r.at[v].degree = 0, 0
	for _, l := range r.scratch {
		if l.now != v {
			r.lower(l.now)
		}
	}
	if len(r.lists) > 0 {
		r.scratch = r.links(v, r.scratch)
		for _, l := range r.scratch {
			r.lower(l.now)
		}
		r.dropList(u)
		r.dropList(v)
		return
	}
	// Before any merge a list can be read as it is. With Rule 1 alone, this loop is most of the time.
	list, shift := r.neighbors(v)
	r.meter.Add(len(list))
	for _, x := range list {
		if r.at[x+shift].degree > 0 {
			r.lower(x + shift)
		}
	}
}

// dissolve removes a vertex of degree two, and returns its neighbours, which must then be merged.
func (r *reducer) dissolve(u int32) [2]int32 {
	r.stats.Rule2++
	r.scratch = r.links(u, r.scratch)
	a, b := r.scratch[0], r.scratch[1]
	r.twins = append(r.twins, a.arc, b.arc)
	r.at[u].degree = 0
	r.dropList(u)
	r.at[a.now].degree--
	r.at[b.now].degree--
	return [2]int32{a.now, b.now}
}

// merge lets the vertex of largest degree absorb the others, so that only their lists move.
func (r *reducer) merge(vertices []int32) {
	w, total := vertices[0], 0
	for _, v := range vertices {
		total += int(r.at[v].degree)
		if r.at[v].degree > r.at[w].degree {
			w = v
		}
	}
	if r.at[w].parent == unmerged {
		r.scratch = r.links(w, r.scratch)
		r.giveList(w, r.scratch)
	}
	if !r.index.open(w, len(*r.list(w)), total-int(r.at[w].degree)) {
		r.scratch = r.links(w, r.scratch)
		r.index.fill(r.scratch)
	}
	for _, v := range vertices {
		if v != w {
			r.absorb(w, v)
		}
	}
	r.enqueue(w)
	if r.picker != nil && w < r.split {
		r.picker.update(w)
	}
}

// absorb moves v's edges to w, which the index has open.
func (r *reducer) absorb(w, v int32) {
	own := r.list(w)
	r.scratch = r.links(v, r.scratch)
	for _, l := range r.scratch {
		switch {
		case l.now == w: // In a general graph the two may be joined.
			r.at[w].degree--
		case r.index.move(v, l.now):
			r.lower(l.now)
		default:
			*own = append(*own, l.arc)
			r.at[w].degree++
		}
	}
	r.dropList(v)
	r.at[v] = vertex{parent: w}
}
