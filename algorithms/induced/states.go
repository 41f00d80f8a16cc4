package induced

import (
	"math/bits"

	"github.com/matchbench/matchbench/algorithms/internal/treedp"
)

// rules are those of the dynamic program. A state's B has the vertices of the separator that are matched to eliminated ones.
// Its A has all that no further edge may use: those, and the neighbours of any matched vertex.
type rules struct{}

func (rules) MaxWidth() int   { return 63 }
func (rules) Growth() float64 { return 1.6 }

func (rules) Footprint(state treedp.State) (treedp.Footprint, float64) {
	return treedp.Footprint{A: state.A, B: state.B}, 0
}

func (rules) Join(a, b treedp.Table, out *treedp.Builder) {
	const pairsPerUnit = 6
	for _, x := range a.Entries {
		if !out.Spend(len(b.Entries) / pairsPerUnit) {
			return
		}
		for i := range b.Entries {
			if y := &b.Entries[i]; x.B&y.A|x.A&y.B == 0 {
				out.Add(treedp.State{A: x.A | y.A, B: x.B | y.B}, x.Value+y.Value, x.Trace, y.Trace)
			}
		}
	}
}

func (rules) Eliminate(bag *treedp.Bag, part treedp.Table, out *treedp.Builder) {
	own := uint64(1) << bag.Own
	for _, entry := range part.Entries {
		if !out.Spend(1) {
			return
		}
		matched, beside := entry.B, uint64(0)
		for rest := matched; rest != 0; rest &= rest - 1 {
			beside |= bag.Joined[bits.TrailingZeros64(rest)]
		}
		if beside&matched != 0 {
			continue
		}
		blocked := entry.A | beside
		out.Add(treedp.State{A: blocked &^ own, B: matched &^ own}, entry.Value, entry.Trace, 0)
		if blocked&own != 0 {
			continue
		}
		for _, e := range bag.Edges {
			if mate := uint64(1) << e.Slot; blocked&mate == 0 {
				state := treedp.State{A: (blocked | bag.Joined[bag.Own] | bag.Joined[e.Slot]) &^ own, B: matched | mate}
				out.Add(state, entry.Value+e.Gain, entry.Trace, e.Trace)
			}
		}
	}
}
