package karpsipser

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// twins is the forest of section 2.2.4: for each use of Rule 2, the two original
// edges of the removed vertex, side by side. Exactly one of each pair is to be matched.
type twins []arc

// recover adds an edge of each pair to mate, in O(n) time. An edge whose far end
// is matched forces its twin. Where nothing is forced, the thesis starts at a leaf
// of the forest; this starts at the latest pair, which is as free to go either way.
func (t twins) recover(mate []int32) {
	if len(t) == 0 {
		return
	}
	const end = -1
	first, next := slices.Repeat([]int32{end}, len(mate)), make([]int32, len(t)) // the edges at each far end
	var matched []int32
	for i, a := range t {
		if first[a.to] == end && mate[a.to] != graph.Free {
			matched = append(matched, a.to)
		}
		first[a.to], next[i] = int32(i), first[a.to]
	}
	decided := make([]bool, len(t)/2)
	take := func(i int32) {
		if a := t[i]; !decided[i/2] {
			decided[i/2] = true
			mate[a.from], mate[a.to] = a.to, a.from
			matched = append(matched, a.from, a.to)
		}
	}
	for latest := int32(len(t) - 2); latest >= 0; latest -= 2 {
		for len(matched) > 0 {
			for i := first[pop(&matched)]; i != end; i = next[i] {
				take(i ^ 1)
			}
		}
		take(latest)
	}
}
