// Package index numbers the states of a dynamic program in order of arrival. It is a hash table
// with linear probing that can be emptied and refilled without allocating.
package index

import (
	"math/bits"
	"slices"
)

// An Index gives each different key the next number.
type Index[K comparable] struct {
	// Keys has them by number.
	Keys   []K
	hashes []uint32
	slots  []int32 // numbers from 1
	shift  int
}

// Reset empties the index, and makes room for so many keys. More will fit, at a cost.
func (x *Index[K]) Reset(room int) {
	x.Keys, x.hashes = x.Keys[:0], x.hashes[:0]
	x.resize(2 * room)
}

func (x *Index[K]) resize(least int) {
	width := bits.Len(uint(max(least, 4) - 1))
	x.slots, x.shift = slices.Grow(x.slots[:0], 1<<width)[:1<<width], 32-width
	clear(x.slots)
	for number, hash := range x.hashes {
		slot := int(hash >> x.shift)
		for x.slots[slot] != 0 {
			slot = (slot + 1) & (len(x.slots) - 1)
		}
		x.slots[slot] = int32(number + 1)
	}
}

// Hash spreads a set of bits over 32.
func Hash(x uint64) uint32 {
	x *= 0x9e3779b97f4a7c15
	return uint32((x ^ x>>32) * 0xd6e8feb86659fd93 >> 32)
}

// Add returns the key's number, and whether it is new.
func (x *Index[K]) Add(key K, hash uint32) (number int, isNew bool) {
	slot := x.slotOf(key, hash)
	if x.slots[slot] != 0 {
		return int(x.slots[slot] - 1), false
	}
	x.Keys, x.hashes = append(x.Keys, key), append(x.hashes, hash)
	x.slots[slot] = int32(len(x.Keys))
	if 2*len(x.Keys) > len(x.slots) {
		x.resize(2 * len(x.slots))
	}
	return len(x.Keys) - 1, true
}

// Find returns the key's number, or -1.
func (x *Index[K]) Find(key K, hash uint32) int { return int(x.slots[x.slotOf(key, hash)] - 1) }

func (x *Index[K]) slotOf(key K, hash uint32) int {
	slot := int(hash >> x.shift)
	for x.slots[slot] != 0 && x.Keys[x.slots[slot]-1] != key {
		slot = (slot + 1) & (len(x.slots) - 1)
	}
	return slot
}
