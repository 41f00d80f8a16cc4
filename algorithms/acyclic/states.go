package acyclic

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/treedp"
)

// rules are those of the dynamic program. A vertex without an edge that gains something stands for a tree that is fixed:
// it is always in the forest, and needs no mate.
type rules struct{}

// A boundary is what a partial matching looks like from its separator.
type boundary struct {
	// trees says which chosen vertices are joined by way of eliminated ones.
	trees partition
	// chosen has the vertices of the forest, and single those of them that have no mate yet.
	chosen, single uint64
}

func boundaryOf(state treedp.State) boundary {
	return boundary{partition(state.A) ^ apart, state.B & (1<<slots - 1), state.B >> slots}
}

func (b boundary) state() treedp.State {
	return treedp.State{A: uint64(b.trees ^ apart), B: b.chosen | b.single<<slots}
}

func (rules) MaxWidth() int   { return slots - 1 }
func (rules) Growth() float64 { return 2.6 }

// Footprint credits each single vertex with the edge that it will get. A matching that does without that vertex,
// or has matched it already, costs the rest of the graph that one edge at most.
func (rules) Footprint(state treedp.State) (treedp.Footprint, float64) {
	b := boundaryOf(state)
	low, high := b.trees.pairs()
	return treedp.Footprint{A: state.B, B: low, C: high}, float64(bits.OnesCount64(b.single))
}

// Join lets both parts match the same vertex, and counts one of the two edges.
// It must, since each part may have dropped its state with that vertex single as dominated.
func (rules) Join(a, b treedp.Table, out *treedp.Builder) {
	shared := a.Scope & b.Scope
	byShared := func(y treedp.Entry, chosen uint64) int { return cmp.Compare(y.B&shared, chosen) }
	slices.SortFunc(b.Entries, func(x, y treedp.Entry) int { return byShared(x, y.B&shared) })
	for _, x := range a.Entries {
		left := boundaryOf(x.State)
		first, _ := slices.BinarySearchFunc(b.Entries, left.chosen&shared, byShared)
		i := first
		for ; i < len(b.Entries) && b.Entries[i].B&shared == left.chosen&shared; i++ {
			y := &b.Entries[i]
			right := boundaryOf(y.State)
			joined := boundary{trees: left.trees, chosen: left.chosen | right.chosen}
			if !joined.trees.merge(right.trees) {
				continue
			}
			matchedLeft, matchedRight := left.chosen&^left.single, right.chosen&^right.single
			joined.single = joined.chosen &^ (matchedLeft | matchedRight)
			twice := float64(bits.OnesCount64(matchedLeft & matchedRight))
			out.Add(joined.state(), x.Value+y.Value-twice, x.Trace, y.Trace)
		}
		if !out.Spend(4 + i - first) {
			return
		}
	}
}

func (rules) Eliminate(bag *treedp.Bag, part treedp.Table, out *treedp.Builder) {
	fresh := (bag.Separator | 1<<bag.Own) &^ part.Scope
	fixed, optional := fresh&bag.Unmatchable, fresh&^bag.Unmatchable
	for _, entry := range part.Entries {
		for subset := optional; ; subset = (subset - 1) & optional {
			if !out.Spend(3) {
				return
			}
			b := boundaryOf(entry.State)
			b.chosen |= fixed | subset
			b.single |= fixed | subset
			if b.staysAcyclic(bag) {
				b.eliminate(bag, entry, out)
			}
			if subset == 0 {
				break
			}
		}
	}
}

// staysAcyclic reports whether the edges within the bag, which are all still to come, will close no cycle.
func (b boundary) staysAcyclic(bag *treedp.Bag) bool {
	for rest := b.chosen; rest != 0; rest &= rest - 1 {
		slot := bits.TrailingZeros64(rest)
		if !b.trees.linkAll(slot, bag.Joined[slot]&rest) {
			return false
		}
	}
	return true
}

func (b boundary) eliminate(bag *treedp.Bag, entry treedp.Entry, out *treedp.Builder) {
	own := uint64(1) << bag.Own
	needsMate := b.single&own&^bag.Unmatchable != 0
	if b.chosen&own != 0 {
		b.trees.linkAll(bag.Own, bag.Joined[bag.Own]&b.chosen)
		b = boundary{b.trees.without(bag.Own), b.chosen &^ own, b.single &^ own}
	}
	if !needsMate {
		out.Add(b.state(), entry.Value, entry.Trace, 0)
		return
	}
	for _, e := range bag.Edges {
		if mate := uint64(1) << e.Slot; b.single&mate != 0 {
			out.Add(boundary{b.trees, b.chosen, b.single &^ mate}.state(), entry.Value+1, entry.Trace, e.Trace)
		}
	}
}
