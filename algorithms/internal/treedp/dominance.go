package treedp

import "math/bits"

// A Footprint is the set of demands that a state makes. An entry is dropped if another is worth as much and demands a subset.
type Footprint struct{ A, B, C uint64 }

func (f Footprint) within(g Footprint) bool   { return f.A&^g.A|f.B&^g.B|f.C&^g.C == 0 }
func (f Footprint) and(g Footprint) Footprint { return Footprint{f.A & g.A, f.B & g.B, f.C & g.C} }
func (f Footprint) size() int {
	return bits.OnesCount64(f.A) + bits.OnesCount64(f.B) + bits.OnesCount64(f.C)
}

// A subsetTree holds footprints, and finds whether one of them is a subset of another.
// Each inner node parts its footprints by one demand, and each node knows the demands that all its footprints share.
type subsetTree struct {
	nodes  []subsetNode
	leaves [][leafSize]Footprint
	stack  []int32
	// visits counts the nodes that searches have looked at.
	visits int
}

type subsetNode struct {
	common Footprint
	// An inner node has its children at without and without+1. In a leaf, without is 0.
	demand      Footprint
	without     int32
	leaf, count int32
}

const leafSize = 24

var everything = Footprint{^uint64(0), ^uint64(0), ^uint64(0)}

func (t *subsetTree) reset() {
	t.nodes = append(t.nodes[:0], subsetNode{common: everything})
	if len(t.leaves) == 0 {
		t.leaves = make([][leafSize]Footprint, 1)
	}
	t.leaves, t.visits = t.leaves[:1], 0
}

func (t *subsetTree) hasSubsetOf(f Footprint) bool {
	t.stack = append(t.stack[:0], 0)
	for len(t.stack) > 0 {
		node := &t.nodes[t.stack[len(t.stack)-1]]
		t.stack = t.stack[:len(t.stack)-1]
		t.visits++
		switch {
		case !node.common.within(f):
		case node.without == 0:
			t.visits += int(node.count) / 4
			for _, held := range t.leaves[node.leaf][:node.count] {
				if held.within(f) {
					return true
				}
			}
		case node.demand.within(f): // The footprints that are most like f are the likeliest, so they come first.
			t.stack = append(t.stack, node.without, node.without+1)
		default:
			t.stack = append(t.stack, node.without)
		}
	}
	return false
}

// add takes a footprint that the tree does not hold.
func (t *subsetTree) add(f Footprint) {
	at := int32(0)
	for t.nodes[at].without != 0 {
		node := &t.nodes[at]
		node.common = node.common.and(f)
		at = node.without
		if node.demand.within(f) {
			at++
		}
	}
	node := &t.nodes[at]
	node.common = node.common.and(f)
	t.leaves[node.leaf][node.count] = f
	node.count++
	if node.count == leafSize {
		t.split(at)
	}
}

// split parts a full leaf by the demand that halves it best.
func (t *subsetTree) split(at int32) {
	held := t.leaves[t.nodes[at].leaf]
	var counts [3 * 64]int
	for _, f := range held {
		for i, word := range [3]uint64{f.A, f.B, f.C} {
			for ; word != 0; word &= word - 1 {
				counts[64*i+bits.TrailingZeros64(word)]++
			}
		}
	}
	best, bestBalance := 0, 0
	for bit, count := range counts {
		if balance := min(count, leafSize-count); balance > bestBalance {
			best, bestBalance = bit, balance
		}
	}
	var words [3]uint64
	words[best/64] = 1 << (best % 64)
	demand := Footprint{words[0], words[1], words[2]}
	children := [2]subsetNode{{common: everything, leaf: t.nodes[at].leaf}, {common: everything, leaf: int32(len(t.leaves))}}
	t.leaves = append(t.leaves, [leafSize]Footprint{})
	for _, f := range held {
		child := &children[0]
		if demand.within(f) {
			child = &children[1]
		}
		child.common = child.common.and(f)
		t.leaves[child.leaf][child.count] = f
		child.count++
	}
	t.nodes[at].demand, t.nodes[at].without = demand, int32(len(t.nodes))
	t.nodes = append(t.nodes, children[:]...)
}
