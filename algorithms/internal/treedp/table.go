package treedp

import (
	"math/bits"

	"github.com/matchbench/matchbench/algorithms/internal/index"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A State says what a partial matching demands of a separator. Its meaning is up to the [Rules], and the zero value demands nothing.
type State struct{ A, B uint64 }

// An Entry is the best partial matching with some state.
type Entry struct {
	State
	Value float64
	Trace Trace
}

// A Trace names a set of edges. The zero value is the empty set.
type Trace int32

// A Table has the partial matchings of a part of the graph that are worth keeping.
type Table struct {
	// Scope has the slots of the part's separator.
	Scope   uint64
	Entries []Entry
}

// A Builder collects the entries of a table, and keeps the best for each state.
type Builder struct {
	states     index.Index[State]
	candidates []candidate
	meter      *work.Meter
	deadline   int64 // on the meter
}

// A candidate is an entry whose edges are still two sets. Most are dropped before their union needs a name.
type candidate struct {
	value  float64
	traces [2]Trace
}

const (
	// maxCandidates keeps a table and its index within about 200 MiB.
	maxCandidates = 1 << 21
	// addCost is the work of one look-up.
	addCost = 2
)

func (b *Builder) reset(room int) {
	b.states.Reset(room)
	b.candidates = b.candidates[:0]
}

// Add offers the union of two sets of edges.
func (b *Builder) Add(state State, value float64, first, second Trace) {
	b.meter.Add(addCost)
	number, isNew := b.states.Add(state, index.Hash(state.A^bits.RotateLeft64(state.B*0xff51afd7ed558ccd, 32)))
	offered := candidate{value, [2]Trace{first, second}}
	if isNew {
		b.candidates = append(b.candidates, offered)
	} else if value > b.candidates[number].value {
		b.candidates[number] = offered
	}
}

// Spend counts so many units of work, and reports whether the table may still be built. If not, the rules should return.
func (b *Builder) Spend(units int) bool {
	b.meter.Add(units)
	return !b.meter.Stopped() && b.meter.Total() <= b.deadline && !b.overflows()
}

func (b *Builder) overflows() bool { return len(b.candidates) > maxCandidates }
