package karpsipser

import "github.com/matchbench/matchbench/algorithms/internal/unionfind"

// components holds the merges that have been put off (section 2.2.3). A component
// is a tree whose nodes are boundary vertices and whose edges are connectors:
// vertices of degree two.
//
// Rule 1 needs no bookkeeping here. It either trims a leaf off a tree, or removes
// a boundary vertex, and then goes on through the connectors to clear them all.
type components struct {
	sets    unionfind.Sets // of the boundary vertices
	role    []role
	ring    []int32 // the next vertex of the same component, round and round
	pending []int32 // connectors, some of whose components may be gone

	boundaries, connectors []int32 // of the component being shrunk
}

type role uint8

const (
	outside role = iota
	boundary
	connector
)

func newComponents(n int32) *components {
	c := &components{sets: unionfind.New(int(n)), role: make([]role, n), ring: make([]int32, n)}
	for v := range n {
		c.ring[v] = v
	}
	return c
}

// deferMerge makes a vertex of degree two a connector, or matches it if it closes a cycle.
func (r *reducer) deferMerge(u int32) {
	c := r.components
	if c.role[u] != outside {
		return // A boundary vertex gets its turn after the shrink.
	}
	r.scratch = r.links(u, r.scratch)
	a, b := r.scratch[0].now, r.scratch[1].now
	if c.sets.Find(a) == c.sets.Find(b) {
		r.stats.Rule1++ // After the merges, u would have degree one.
		r.match(u, r.scratch[0])
		return
	}
	c.sets.Union(a, b)
	c.role[u] = connector
	c.pending = append(c.pending, u)
	for _, end := range [2]int32{a, b} {
		c.ring[u], c.ring[end] = c.ring[end], c.ring[u] // This splices two rings into one.
		if c.role[end] == outside && r.at[end].degree == 2 {
			// The path goes on: take its next vertex first, so that it becomes maximal.
			r.scratch = r.links(end, r.scratch)
			for _, l := range r.scratch {
				r.enqueue(l.now)
			}
		}
		c.role[end] = boundary
	}
}

// shrink merges what is left of a connector's component into one vertex.
func (r *reducer) shrink(start int32) {
	c := r.components
	if c.role[start] != connector {
		return
	}
	c.boundaries, c.connectors = c.boundaries[:0], c.connectors[:0]
	for v := start; c.role[v] != outside; {
		if r.at[v].degree > 0 && c.role[v] == boundary {
			c.boundaries = append(c.boundaries, v)
		} else if r.at[v].degree > 0 {
			c.connectors = append(c.connectors, v)
		}
		c.sets.Reset(v)
		c.role[v] = outside
		v, c.ring[v] = c.ring[v], v
	}
	for _, u := range c.connectors {
		r.dissolve(u)
	}
	if len(c.boundaries) > 1 {
		r.merge(c.boundaries)
	} else if len(c.boundaries) == 1 {
		r.enqueue(c.boundaries[0])
	}
}
