package acyclic

import "math/bits"

// A partition says which of 16 slots are in the same tree. Each slot has four bits, with the least slot of its tree.
type partition uint64

const (
	slots = 16
	// apart has each slot in a tree of its own.
	apart partition = 0xfedcba9876543210
	// ones has the lowest bit of each slot.
	ones partition = 0x1111111111111111
)

func (p partition) least(slot int) int { return int(p >> (4 * slot) & 15) }

// members returns the lowest bit of each slot whose tree has this least slot.
func (p partition) members(least int) partition { return ones &^ (p ^ ones*partition(least)).nonzero() }

// nonzero returns the lowest bit of each slot that has any.
func (p partition) nonzero() partition {
	p |= p >> 2
	return (p | p>>1) & ones
}

func (p partition) relabelled(members partition, least int) partition {
	return p&^(15*members) | members*partition(least)
}

// link joins the trees of two slots, and reports whether they were two.
func (p *partition) link(u, v int) bool {
	a, b := p.least(u), p.least(v)
	*p = p.relabelled(p.members(max(a, b)), min(a, b))
	return a != b
}

// linkAll joins the tree of a slot to those of a set of others, and reports whether that closes no cycle.
func (p *partition) linkAll(u int, others uint64) bool {
	for ; others != 0; others &= others - 1 {
		if !p.link(u, bits.TrailingZeros64(others)) {
			return false
		}
	}
	return true
}

// merge joins all that another forest on the same slots joins, and reports whether that closes no cycle.
func (p *partition) merge(q partition) bool {
	for followers := (q ^ apart).nonzero(); followers != 0; followers &= followers - 1 {
		slot := followers.first()
		if !p.link(slot, q.least(slot)) {
			return false
		}
	}
	return true
}

// first returns the least slot that has any bit.
func (p partition) first() int { return bits.TrailingZeros64(uint64(p)) / 4 }

// without takes a slot out of its tree. The others stay together.
func (p partition) without(slot int) partition {
	own := partition(1) << (4 * slot)
	if followers := p.members(slot) &^ own; followers != 0 {
		return p.relabelled(followers, followers.first())
	}
	return p.relabelled(own, slot)
}

// pairs returns a bit for each two slots that are in the same tree.
func (p partition) pairs() (low, high uint64) {
	var trees [slots]uint16 // the followers so far, by their least slot
	for followers := (p ^ apart).nonzero(); followers != 0; followers &= followers - 1 {
		slot := followers.first()
		least := p.least(slot)
		earlier := uint64(trees[least] | 1<<least)
		trees[least] |= 1 << slot
		// A slot has as many bits as there are slots before it. Those up to 10 take 55 bits, and those from 11 to 14 take 50.
		switch offset := slot * (slot - 1) / 2; {
		case slot <= 10:
			low |= earlier << offset
		case slot < slots-1:
			high |= earlier << (offset - 55)
		default:
			low, high = low|earlier&0xff<<55, high|earlier>>8<<50
		}
	}
	return low, high
}
