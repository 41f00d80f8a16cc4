package hyper

import "slices"

// A deferral is a hyperedge that a rule has removed, and that joins the packing at the end if its vertex is still free.
type deferral struct {
	edge, vertex int32
	// After Rule 2, other joins if the vertex is not free. Its own vertex, gone, has handed the moved hyperedges over.
	other, gone int32
	moved       []int32
}

// tryRule1 decides on a hyperedge that shares one vertex at most. If it is a heaviest one there, it is taken.
func (r *Reducer) tryRule1(e int32) {
	shared, count := r.sharedPins(e)
	switch {
	case count > 1:
		// The new vertex of degree one may be what Rule 2 was waiting for.
		for _, v := range r.PinsOf(e) {
			if r.Degree[v] == 2 && r.rules != Rule1 {
				r.twos = append(r.twos, v)
			}
		}
		return
	case count == 0 || r.isHeaviestAt(e, shared):
		r.take(e)
	default:
		r.transfer(e, shared)
	}
	r.Stats.Rule1++
}

// sharedPins counts the vertices of e that other hyperedges have too, and returns the last.
func (r *Reducer) sharedPins(e int32) (last int32, count int) {
	r.Meter.Add(len(r.PinsOf(e)))
	for _, v := range r.PinsOf(e) {
		if r.Degree[v] > 1 {
			last = v
			count++
		}
	}
	return last, count
}

func (r *Reducer) isHeaviestAt(e, v int32) bool {
	gains := r.System.Gains
	return gains == nil || !r.hasEdge(v, func(f int32) bool { return gains[f] > gains[e] })
}

// transfer is Rule 1 for a hyperedge e that shares only v, and with a heavier one. Its gain is sure, since it can be added
// whenever v stays free. So each other hyperedge at v is worth only what it gains beyond that.
func (r *Reducer) transfer(e, v int32) {
	gains, rivals := r.System.Gains, r.edgesOf(v, nil)
	for _, f := range rivals { // The heaviest of its kind removes all the others at once.
		if gains[f] <= gains[e] {
			continue
		}
		if _, count := r.sharedPins(f); count == 1 {
			e = f
		}
	}
	sure := gains[e]
	r.Secured += sure
	r.deferred = append(r.deferred, deferral{edge: e, vertex: v, other: None})
	for _, f := range rivals {
		if gains[f] <= sure {
			r.remove(f)
		} else {
			gains[f] -= sure
		}
	}
}

// tryRule2 is for two hyperedges that meet, of which each has at most one open vertex: one that a third hyperedge has.
// If they gain the same, and nothing at those vertices gains more, some best packing has one of the two.
func (r *Reducer) tryRule2(e, f int32) {
	if r.System.Gain(e) != r.System.Gain(f) {
		return
	}
	openOfE, ok := r.openPin(e, f)
	if !ok {
		return
	}
	openOfF, ok := r.openPin(f, e)
	if !ok {
		return
	}
	if r.rules == WithinParts {
		if openOfE != openOfF && min(openOfE, openOfF) != None {
			return
		}
		openOfE = max(openOfE, openOfF)
		openOfF = openOfE
	}
	switch {
	case openOfE == None:
		r.take(e)
	case openOfF == None:
		r.take(f)
	default:
		u, v := r.PinsOf(e)[openOfE], r.PinsOf(f)[openOfF]
		if !r.isHeaviestAt(e, u) || !r.isHeaviestAt(f, v) {
			return
		}
		r.fold(e, u, f, v)
	}
	r.Stats.Rule2++
}

// openPin returns the position of the vertex of e that a hyperedge other than e and f has, or None. It fails if there are several.
func (r *Reducer) openPin(e, f int32) (open int, ok bool) {
	open = None
	r.Meter.Add(len(r.PinsOf(e)))
	for i, v := range r.PinsOf(e) {
		if r.Degree[v] == 1 || r.Degree[v] == 2 && slices.Contains(r.PinsOf(f), v) {
			continue
		}
		if open != None {
			return None, false
		}
		open = i
	}
	return open, true
}

// fold removes e and f, and merges their open vertices u and v: the hyperedges of the smaller move to the larger.
func (r *Reducer) fold(e, u, f, v int32) {
	if u == v {
		r.take(e)
		return
	}
	if r.Degree[u] < r.Degree[v] {
		e, u, f, v = f, v, e, u
	}
	r.Secured += r.System.Gain(e)
	r.remove(e)
	r.remove(f)
	if !r.hasMerged {
		r.Pins, r.hasMerged = slices.Clone(r.Pins), true
	}
	var moved []int32
	for _, g := range r.edgesOf(v, nil) {
		pins := r.PinsOf(g)
		position := slices.Index(pins, v)
		// A hyperedge with both vertices is no better than e.
		if slices.Contains(pins, u) || r.hasTwin(g, position, u) {
			r.remove(g)
			continue
		}
		pins[position] = u
		moved = append(moved, g)
	}
	r.Moved[u] = append(r.Moved[u], moved...)
	delete(r.Moved, v)
	r.Degree[u], r.Degree[v] = r.Degree[u]+r.Degree[v], 0
	r.deferred = append(r.deferred, deferral{edge: e, vertex: u, other: f, gone: v, moved: moved})
	r.notice(u)
}

// hasTwin reports whether a live hyperedge is e with v in the given position, and gains as much.
func (r *Reducer) hasTwin(e int32, position int, v int32) bool {
	var buffer [16]int32
	twin := append(buffer[:0], r.PinsOf(e)...)
	twin[position] = v
	rarest := slices.MinFunc(twin, func(a, b int32) int { return int(r.Degree[a] - r.Degree[b]) })
	return r.hasEdge(rarest, func(f int32) bool { return slices.Equal(r.PinsOf(f), twin) && r.System.Gain(f) >= r.System.Gain(e) })
}

// Recover turns a packing of what is left into one of the whole system, which gains [Reducer.Secured] more.
// It undoes the rules, last first, and so uses the reducer up.
func (r *Reducer) Recover(left []int32) []int32 {
	packing := slices.Concat(r.taken, left)
	if len(r.deferred) == 0 {
		return packing
	}
	owner := slices.Repeat([]int32{None}, len(r.Degree))
	own := func(e int32) {
		for _, v := range r.PinsOf(e) {
			owner[v] = e
		}
	}
	for _, e := range packing {
		own(e)
	}
	for _, d := range slices.Backward(r.deferred) {
		for _, e := range d.moved {
			pins := r.PinsOf(e)
			pins[slices.Index(pins, d.vertex)] = d.gone
			if owner[d.vertex] == e {
				owner[d.vertex], owner[d.gone] = None, e
			}
		}
		e := d.edge
		if owner[d.vertex] != None {
			e = d.other
		}
		if e != None {
			own(e)
			packing = append(packing, e)
		}
	}
	return packing
}
