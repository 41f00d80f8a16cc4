package anytime

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A fold replaces a piece that hangs from a cut vertex by one leaf at most, and keeps the optimum.
//
// The rest of the graph sees the piece in three ways: the cut vertex is free, it is matched elsewhere, or it is matched into
// the piece. The first value is a constant. What the second lacks of it is charged to all other edges of the cut vertex,
// and what the third has beyond it is the gain of the leaf.
type fold struct {
	cut, leaf                     int32 // the leaf may be graph.Free
	ifFree, ifElsewhere, ifInside []graph.Edge
}

// A folder splits a graph at its cut vertices.
type folder struct {
	lists graph.Adjacency
	live  []bool
	// gain is by entry, or nil. The charges of an edge's ends are still to be taken from it.
	gain, charge []float64
	// greatest has the greatest gain at each vertex, before the charges.
	greatest []float64
	// solve returns a best matching of a small graph, if that is not too hard.
	solve func(g *graph.Undirected, gain []float64) (edges []graph.Edge, ok bool)

	folds []fold
	value float64 // of the constants
	// isStuck marks the cut vertices with a piece that was too hard, which makes any piece around them so too.
	isStuck []bool
	// place has the number of each vertex in the piece that is being cut out, or outside.
	place []int32
}

// largeBlock is the least size of a block that is worth parting from its neighbours. Smaller ones leave the graph narrow.
const largeBlock = 8

// foldAll leaves, of each component, the largest block with some leaves and the pieces that were too hard.
func (f *folder) foldAll(meter *work.Meter) {
	all := make([]int32, f.lists.Len())
	for v := range all {
		all[v] = int32(v)
	}
	first := findBlocks(f.lists, f.live, all)
	if len(first.blocks) == len(first.largest) {
		return
	}
	// A second search starts in the largest blocks, so that all others hang from them.
	var roots []int32
	keptSize := map[int32]int{}
	for _, b := range first.largest {
		if b.size() >= largeBlock {
			roots, keptSize[b.top] = append(roots, b.top), b.size()
		}
	}
	forest := findBlocks(f.lists, f.live, roots)
	f.prepare()
	for _, b := range forest.blocks {
		if meter.Stopped() {
			break
		}
		above := forest.home[b.top]
		switch {
		case above == outside && keptSize[b.top] == b.size():
			delete(keptSize, b.top)
		case above == outside || max(b.size(), forest.blocks[above].size()) >= largeBlock:
			f.foldBlock(b)
		}
	}
	if f.gain != nil {
		for entry, e := range f.lists.Entries() {
			f.gain[entry] = f.chargedGain(entry, e)
		}
	}
}

func (f *folder) prepare() {
	n := f.lists.Len()
	f.charge, f.greatest, f.isStuck = make([]float64, n), make([]float64, n), make([]bool, n)
	f.place = slices.Repeat([]int32{outside}, n)
	for entry, e := range f.lists.Entries() {
		f.greatest[e.U] = max(f.greatest[e.U], f.chargedGain(entry, e))
	}
}

func (f *folder) chargedGain(entry int, e graph.Edge) float64 {
	if f.gain == nil {
		return 1 // A charge is then 0, or it removes the vertex.
	}
	return max(f.gain[entry]-(f.charge[e.U]+f.charge[e.V]), 0)
}

// A piece is a copy of what hangs from a cut vertex. Its vertices are the names, the last of which is the cut vertex, and a probe.
type piece struct {
	names []int32
	edges []graph.Edge
	gains []float64
}

// cutOut copies a block with all that hangs from it. It reports whether that is worth solving.
func (f *folder) cutOut(b block) (p piece, ok bool) {
	enter := func(v int32) {
		if f.live[v] && f.place[v] == outside {
			f.place[v] = int32(len(p.names))
			p.names = append(p.names, v)
		}
	}
	defer func() {
		for _, v := range p.names {
			f.place[v] = outside
		}
	}()
	for _, v := range b.below {
		enter(v)
	}
	for i := 0; i < len(p.names); i++ { //nolint:intrange // The loop appends to the names.
		if f.isStuck[p.names[i]] {
			f.isStuck[b.top] = true
			return p, false
		}
		for _, w := range f.lists.Neighbors(p.names[i]) {
			if w != b.top {
				enter(w)
			}
		}
	}
	if len(p.names) < 2 {
		return p, false
	}
	enter(b.top)
	start, to := f.lists.Arrays()
	for i, v := range p.names[:len(p.names)-1] {
		for entry := start[v]; entry < start[v+1]; entry++ {
			if j := f.place[to[entry]]; int(j) > i {
				p.edges = append(p.edges, graph.Edge{U: int32(i), V: j})
				p.gains = append(p.gains, f.chargedGain(int(entry), graph.Edge{U: v, V: to[entry]}))
			}
		}
	}
	return p, true
}

// A variant is a best matching of a piece, under some condition on the cut vertex.
type variant struct {
	// edges are those without the cut vertex, and value is theirs.
	edges []graph.Edge
	value float64
	// mate is that of the cut vertex in the piece, or graph.Free, and mateGain is the gain of their edge.
	mate     int32
	mateGain float64
}

// solveVariant solves the piece without the edges that are left out.
func (f *folder) solveVariant(p piece, leftOut func(graph.Edge) bool) (variant, bool) {
	g, _ := graph.NewUndirected(len(p.names)+1, slices.DeleteFunc(slices.Clone(p.edges), leftOut)) // It is a part of a valid graph.
	lists, cut := g.Adjacency(), int32(len(p.names)-1)
	gain := make([]float64, 2*g.NumEdges())
	for i, e := range p.edges {
		if !leftOut(e) {
			gain[lists.Entry(e.U, e.V)], gain[lists.Entry(e.V, e.U)] = p.gains[i], p.gains[i]
		}
	}
	given := gain
	if f.gain == nil {
		given = nil
	}
	edges, ok := f.solve(g, given)
	best := variant{mate: graph.Free}
	for _, e := range edges {
		gained := gain[lists.Entry(e.U, e.V)]
		if e.U == cut || e.V == cut {
			best.mate, best.mateGain = e.U+e.V-cut, gained
		} else {
			best.edges = append(best.edges, graph.Edge{U: p.names[e.U], V: p.names[e.V]})
			best.value += gained
		}
	}
	return best, ok
}

// solveVariants solves a piece without the cut vertex, with it, and with a probe: a leaf that gains as much as any edge of the cut
// vertex could. Unless the cut vertex is of no use, the last is a best matching that leaves room for it to be matched elsewhere.
func (f *folder) solveVariants(p piece, probeGain float64) (without, with, probed variant, ok bool) {
	cut := int32(len(p.names) - 1)
	p.edges, p.gains = append(p.edges, graph.Edge{U: cut, V: cut + 1}), append(p.gains, probeGain)
	probed, ok = f.solveVariant(p, func(graph.Edge) bool { return false })
	with = probed
	if ok && probed.mate > cut {
		with, ok = f.solveVariant(p, func(e graph.Edge) bool { return e.V > cut })
	}
	without = with
	if ok && with.mate != graph.Free {
		without, ok = f.solveVariant(p, func(e graph.Edge) bool { return e.V >= cut })
	}
	return without, with, probed, ok
}

// foldBlock folds a block with all that hangs from it, unless that is too hard. It removes the cut vertex too if no edge
// elsewhere could make up for its charge.
func (f *folder) foldBlock(b block) {
	cut := b.top
	if !f.live[cut] {
		return
	}
	p, ok := f.cutOut(b)
	if !ok {
		return
	}
	probeGain := max(f.greatest[cut]-f.charge[cut], 0)
	without, with, probed, ok := f.solveVariants(p, probeGain)
	if !ok {
		f.isStuck[cut] = true
		return
	}
	for _, v := range p.names {
		f.live[v] = false
	}
	folded := fold{cut: cut, leaf: graph.Free, ifFree: without.edges, ifElsewhere: probed.edges, ifInside: with.edges}
	charge := max(without.value-probed.value, 0)
	if probed.mate != graph.Free && charge < probeGain {
		f.live[cut] = true
		f.charge[cut] += charge
		surplus := with.value + with.mateGain - without.value
		if with.mate != graph.Free && surplus > 0 {
			folded.leaf = p.names[with.mate]
			f.keepLeaf(cut, folded.leaf, surplus)
		}
	}
	f.value += without.value
	f.folds = append(f.folds, folded)
}

// keepLeaf revives a neighbour of the cut vertex. Their edge has this gain after the charges so far.
func (f *folder) keepLeaf(cut, leaf int32, gain float64) {
	f.live[leaf], f.charge[leaf] = true, 0
	if f.gain != nil {
		f.gain[f.lists.Entry(cut, leaf)] = gain + f.charge[cut]
		f.gain[f.lists.Entry(leaf, cut)] = gain + f.charge[cut]
	}
}

// unfold extends a matching of what was left to the pieces.
func (f *folder) unfold(m *graph.Matching) {
	for _, folded := range slices.Backward(f.folds) {
		edges := folded.ifElsewhere
		switch m.Mate[folded.cut] {
		case graph.Free:
			edges = folded.ifFree
		case folded.leaf:
			edges = folded.ifInside
		}
		for _, e := range edges {
			m.Match(e.U, e.V)
		}
	}
}
