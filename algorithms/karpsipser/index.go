package karpsipser

import "slices"

// A neighborIndex tells which vertices are neighbours of the one that absorbs others.
//
// An edge between two live vertices never goes away, and a vertex that is gone is
// never asked about. So an index may keep stale entries, and is never cleared.
type neighborIndex interface {
	// open starts a merge in which w, with a list of the given length, takes over
	// so many edges. Unless it reports that it knows w's neighbours, fill must follow.
	open(w int32, length, incoming int) (known bool)
	fill(neighbors []link)
	// move hands the edge from v to x over to w, and reports whether w had it already.
	move(v, x int32) (common bool)
}

func newIndex(opts Options, n int32) neighborIndex {
	switch opts.Merge {
	case Hashed:
		return &hashIndex{marks: marks{n: n}, edges: map[uint64]struct{}{}, hashed: make([]bool, n)}
	case Cached:
		return &cacheIndex{size: max(opts.Cache, 1), n: n}
	default:
		return &marks{n: n}
	}
}

// marks is the neighbours of one vertex as a dense array. As an index, it reads them anew at each merge.
type marks struct {
	owner int32
	n     int32
	of    []int32 // of[x] == owner+1: x is a neighbour of owner
}

func (m *marks) open(w int32, _, _ int) bool {
	if m.owner = w; m.of == nil {
		m.of = make([]int32, m.n)
	}
	return false
}

func (m *marks) fill(neighbors []link) {
	for _, l := range neighbors {
		m.of[l.now] = m.owner + 1
	}
}

func (m *marks) move(_, x int32) bool {
	common := m.of[x] == m.owner+1
	m.of[x] = m.owner + 1
	return common
}

// cacheIndex keeps the marks of several vertices up to date, the most recently used first.
type cacheIndex struct {
	arrays []marks
	size   int
	n      int32
}

func (c *cacheIndex) open(w int32, _, _ int) bool {
	i := slices.IndexFunc(c.arrays, func(m marks) bool { return m.owner == w })
	known := i >= 0
	if !known {
		if len(c.arrays) < c.size {
			c.arrays = append(c.arrays, marks{n: c.n})
		}
		i = len(c.arrays) - 1
		c.arrays[i].open(w, 0, 0)
	}
	used := c.arrays[i]
	copy(c.arrays[1:], c.arrays[:i])
	c.arrays[0] = used
	return known
}

func (c *cacheIndex) fill(neighbors []link) { c.arrays[0].fill(neighbors) }

func (c *cacheIndex) move(v, x int32) bool {
	for i := range c.arrays {
		if c.arrays[i].owner == x {
			c.arrays[i].move(v, c.arrays[0].owner)
		}
	}
	return c.arrays[0].move(v, x)
}

// hashIndex holds every current edge of the vertices marked as hashed.
//
// The thesis hashes all edges beforehand. Here a vertex is hashed when it first
// absorbs a much smaller one; until then, reading its list costs no more than the
// smaller degree does. That keeps the bound, and spares dense graphs the table.
type hashIndex struct {
	marks
	edges  map[uint64]struct{}
	hashed []bool
}

func edgeKey(u, v int32) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }

func (h *hashIndex) open(w int32, length, incoming int) bool {
	const lopsided = 8
	h.marks.open(w, length, incoming)
	known := h.hashed[w]
	h.hashed[w] = known || length > lopsided*(incoming+1)
	return known
}

func (h *hashIndex) fill(neighbors []link) {
	if !h.hashed[h.owner] {
		h.marks.fill(neighbors)
		return
	}
	for _, l := range neighbors {
		h.edges[edgeKey(h.owner, l.now)] = struct{}{}
	}
}

func (h *hashIndex) move(v, x int32) bool {
	if h.hashed[v] || h.hashed[x] {
		delete(h.edges, edgeKey(v, x))
	}
	if !h.hashed[h.owner] && !h.hashed[x] {
		return h.marks.move(v, x)
	}
	before := len(h.edges)
	h.edges[edgeKey(h.owner, x)] = struct{}{}
	return len(h.edges) == before
}
