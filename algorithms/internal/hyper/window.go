package hyper

import (
	"math/rand/v2"
	"slices"
)

// Windows is a large-neighbourhood search for an amount of work. It frees a region of the best packing, and fills it anew
// by branch and bound. The regions grow while that search finishes within a fixed effort, and shrink when it does not.
func (c *Component) Windows(effort int64, rng *rand.Rand) {
	if !c.IsOpen() {
		return
	}
	const firstWindow, growth, effortEach = 16, 1.1, 1 << 19
	w := window{Packing: NewPacking(c.System, c.best), seenIn: make([]int32, c.NumEdges())}
	if c.window == 0 {
		c.window = firstWindow
	}
	for began := c.Meter.Total(); c.Meter.Total()-began < effort && c.IsOpen() && int(c.window) < len(c.best)/2; {
		freed, work := w.open(rng, int(c.window))
		c.Meter.Add(work)
		candidates := w.candidates(freed)
		s := search{meter: c.Meter, limit: c.Meter.Total() + effortEach}
		found := s.among(c.System, candidates, c.GainOf(freed))
		if c.GainOf(found) < c.GainOf(freed) {
			found = freed
		}
		for _, e := range found {
			w.Add(e)
		}
		if s.gaveUp {
			c.window = max(c.window/(growth*growth), 2)
		} else {
			c.window *= growth
		}
	}
	w.MakeMaximal()
	c.Offer(w.Edges())
}

// A window is a packing that gives up regions.
type window struct {
	*Packing
	// seenIn has, for each hyperedge, the number of the last pass that has looked at it.
	seenIn []int32
	pass   int32
}

// open removes about so many hyperedges around a random one, by a breadth-first search. It returns them, and the work that it took.
func (w *window) open(rng *rand.Rand, count int) (freed []int32, work int) {
	w.pass++
	queue := []int32{rng.Int32N(int32(w.NumEdges()))}
	for i := 0; i < len(queue) && len(freed) < count; i++ {
		for _, v := range w.Pins(queue[i]) {
			owner := w.Owner[v]
			if owner == None {
				continue
			}
			w.Remove(owner)
			freed = append(freed, owner)
			before := len(queue)
			queue = w.appendUnseen(queue, owner)
			rng.Shuffle(len(queue)-before, func(i, j int) { queue[before+i], queue[before+j] = queue[before+j], queue[before+i] })
		}
	}
	return freed, len(queue) + 1
}

// candidates lists the hyperedges that fit where the given ones were.
func (w *window) candidates(freed []int32) (edges []int32) {
	w.pass++
	for _, e := range freed {
		edges = w.appendUnseen(edges, e)
	}
	return slices.DeleteFunc(edges, func(e int32) bool { return !w.Fits(e) })
}

// appendUnseen appends the hyperedges at e's vertices that this pass has not seen.
func (w *window) appendUnseen(edges []int32, e int32) []int32 {
	for _, v := range w.Pins(e) {
		for _, f := range w.Incidence().Neighbors(v) {
			if w.seenIn[f] != w.pass {
				w.seenIn[f], edges = w.pass, append(edges, f)
			}
		}
	}
	return edges
}
