package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// leastPatience is work that any search for dominance may take.
const leastPatience = 1 << 20

// WithoutNeedlessVertices returns the same hyperedges without each vertex whose hyperedges all share another vertex too.
// The same pairs of hyperedges meet as before. Its cost is quadratic in the sizes of the hyperedges, so it may give up and keep some.
func (s System) WithoutNeedlessVertices(meter *work.Meter) System {
	const passes = 32
	lists, limit := s.Incidence(), meter.Total()+int64(leastPatience+passes*s.Size())
	signatures := make([]uint64, s.NumVertices()) // A bit for each hyperedge rules out most pairs of vertices at once.
	for _, pin := range lists.Entries() {
		signatures[pin.U] |= 1 << (pin.V % 64)
	}
	needless := make([]bool, s.NumVertices())
	for v := int32(0); int(v) < len(needless) && !meter.Stopped() && meter.Total() < limit; v++ {
		edges := lists.Neighbors(v)
		if len(edges) == 0 {
			continue
		}
		shortest := slices.MinFunc(edges, func(e, f int32) int { return len(s.Pins(e)) - len(s.Pins(f)) })
		// The later pins come first, since none of them has been dropped yet.
		for _, u := range slices.Backward(s.Pins(shortest)) {
			meter.Add(1)
			if signatures[v]&^signatures[u] != 0 || u == v || needless[u] {
				continue
			}
			if !slices.ContainsFunc(edges, func(e int32) bool { return !lists.Has(u, e) }) {
				needless[v] = true
				break
			}
		}
	}
	if !slices.Contains(needless, true) {
		return s
	}
	var pins []int32
	return s.subsystem(s.AllEdges(), func(e int32) []int32 {
		pins = slices.DeleteFunc(append(pins[:0], s.Pins(e)...), func(v int32) bool { return needless[v] })
		return pins
	})
}

// A comparison sets each hyperedge of a reducer against those that it meets.
type comparison struct {
	*Reducer
	// metBy has, for each hyperedge, the last one that was found to meet it.
	metBy []int32
	// askedFor has, for each vertex, the last hyperedge e for which covered says whether e meets all the vertex's hyperedges.
	askedFor []int32
	covered  []bool
	rivals   []int32
}

// removeDominated goes once through the hyperedges, and applies the rules after each decision. Its cost is quadratic
// in the degrees, so it gives up when it has searched in vain for the work of a few passes.
func (r *Reducer) removeDominated() {
	c := comparison{
		Reducer: r, metBy: slices.Repeat([]int32{None}, len(r.Alive)),
		askedFor: slices.Repeat([]int32{None}, len(r.Degree)), covered: make([]bool, len(r.Degree)),
	}
	const passes, reward = 4, 1 << 12
	limit := r.Meter.Total() + int64(leastPatience+passes*r.System.Size())
	for e := int32(0); int(e) < len(r.Alive) && r.Reduce() && r.Meter.Total() < limit; e++ {
		if r.Alive[e] && c.decide(e) {
			limit += reward
		}
	}
}

// decide takes e if it outweighs the heaviest rivals at all its vertices together. It removes e if a rival gains as much,
// and meets nothing that e does not meet. It reports whether it has done either.
func (c *comparison) decide(e int32) bool {
	c.rivals = c.rivals[:0]
	c.metBy[e] = e
	gain := c.System.Gain(e)
	lead := gain // A rival counts only at the first vertex where it is seen, and a packing has one at most from each vertex.
	for _, v := range c.PinsOf(e) {
		heaviest := int64(0)
		for _, list := range c.ListsOf(v) {
			for _, f := range list {
				if c.Alive[f] && c.metBy[f] != e {
					c.metBy[f], c.rivals = e, append(c.rivals, f)
					heaviest = max(heaviest, c.System.Gain(f))
				}
			}
		}
		lead -= heaviest
	}
	if lead >= 0 {
		c.take(e)
		return true
	}
	reachesFarther := func(v int32) bool { return !c.covers(e, v) }
	for _, f := range c.rivals {
		if c.System.Gain(f) >= gain && !slices.ContainsFunc(c.PinsOf(f), reachesFarther) {
			c.remove(e)
			return true
		}
	}
	return false
}

// covers reports whether e meets all hyperedges at v.
func (c *comparison) covers(e, v int32) bool {
	if c.askedFor[v] != e {
		c.askedFor[v] = e
		c.covered[v] = !c.hasEdge(v, func(f int32) bool { return c.metBy[f] != e })
	}
	return c.covered[v]
}
