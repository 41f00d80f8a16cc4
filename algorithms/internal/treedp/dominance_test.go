package treedp

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// The problems' own tests check the whole program against brute force, but their tables seldom fill a leaf of this tree.
func TestTheSubsetTreeAgreesWithAScan(t *testing.T) {
	const demands = 0x8100_0010_0100_8003
	var tree subsetTree
	for seed := range uint64(3) {
		rng := rand.New(rand.NewPCG(seed, 1))
		tree.reset()
		var held []Footprint
		for range 2000 {
			f := Footprint{rng.Uint64() & demands, rng.Uint64() & demands, rng.Uint64() & demands}
			want := slices.ContainsFunc(held, func(h Footprint) bool { return h.within(f) })
			if got := tree.hasSubsetOf(f); got != want {
				t.Fatalf("seed %d: the tree says %v for %x", seed, got, f)
			}
			if !want {
				tree.add(f)
				held = append(held, f)
			}
		}
		if len(held) < 10*leafSize {
			t.Errorf("seed %d: only %d footprints were added", seed, len(held))
		}
	}
}
