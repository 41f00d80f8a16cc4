package karpsipser

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// current is the graph as the decisions so far have left it. Lists keep naming
// original vertices, so a removal or a merge rewrites no neighbour's list: whoever
// reads one skips the dead entries and follows the merged ones. Degrees are exact.
type current struct {
	view
	at    []vertex
	lists [][]arc // of the vertices that have absorbed others
	seen  []int32 // seen[v] == scan: the list being read has named v already
	scan  int32
	meter *work.Meter
}

// A vertex packs what a scan asks about each entry into one memory access.
type vertex struct {
	degree int32 // 0 once the vertex is matched, absorbed or isolated
	parent int32 // from 0: what absorbed it; unmerged; or below that, the place of its own list
}

const unmerged = -1

// An arc is an edge of the original graph.
type arc struct{ from, to int32 }

// A link is an edge of the current graph: an arc, and the vertex that now holds its far end.
type link struct {
	arc
	now int32
}

// newCurrent returns the graph on the vertices that mate leaves free.
func newCurrent(g view, mate []int32, meter *work.Meter) current {
	c := current{view: g, at: make([]vertex, g.n), meter: meter}
	cold := !slices.ContainsFunc(mate, func(w int32) bool { return w != graph.Free })
	for v := range g.n {
		c.at[v].parent = unmerged
		list, shift := g.neighbors(v)
		if cold {
			c.at[v].degree = int32(len(list))
		} else if mate[v] == graph.Free {
			for _, x := range list {
				if mate[x+shift] == graph.Free {
					c.at[v].degree++
				}
			}
		}
	}
	return c
}

// list returns the own list of a vertex that has one.
func (c *current) list(v int32) *[]arc { return &c.lists[unmerged-1-c.at[v].parent] }

// giveList readies v to absorb others. The links are its neighbours.
func (c *current) giveList(v int32, links []link) {
	if c.seen == nil {
		c.seen = make([]int32, c.n)
	}
	own := make([]arc, len(links), len(links)+len(links)/4+2)
	for i, l := range links {
		own[i] = l.arc
	}
	c.at[v].parent = unmerged - 1 - int32(len(c.lists))
	c.lists = append(c.lists, own)
}

// dropList frees the own list of a vertex that is gone, if it has one.
func (c *current) dropList(v int32) {
	if c.at[v].parent < unmerged {
		*c.list(v) = nil
	}
}

// resolve follows an entry x of v's list that took part in a merge. It reports
// whether that is a live neighbour which this scan has not met yet.
func (c *current) resolve(x, v int32) (int32, bool) {
	for parent := c.at[x].parent; parent >= 0; parent = c.at[x].parent {
		if grandparent := c.at[parent].parent; grandparent >= 0 {
			c.at[x].parent, parent = grandparent, grandparent
		}
		x = parent
	}
	if x == v || c.at[x].degree == 0 || c.seen[x] == c.scan {
		return x, false
	}
	c.seen[x] = c.scan
	return x, true
}

// links returns v's live neighbours, each once, in the storage of out.
// An own list loses its dead entries on the way.
func (c *current) links(v int32, out []link) []link {
	out = out[:0]
	c.scan++
	if c.at[v].parent == unmerged {
		list, shift := c.neighbors(v)
		c.meter.Add(len(list))
		for _, x := range list {
			x += shift
			now, live := x, c.at[x].degree > 0
			if c.at[x].parent != unmerged {
				now, live = c.resolve(x, v)
			}
			if live {
				out = append(out, link{arc{v, x}, now})
			}
		}
		return out
	}
	own := *c.list(v)
	c.meter.Add(len(own))
	for _, a := range own {
		now, live := a.to, c.at[a.to].degree > 0
		if c.at[a.to].parent != unmerged {
			now, live = c.resolve(a.to, v)
		}
		if live {
			own[len(out)] = a
			out = append(out, link{a, now})
		}
	}
	*c.list(v) = own[:len(out)]
	return out
}
