package content

import (
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/reading"
)

// IsHollow reports whether a file declares so many more vertices than its edges have ends that they are not worth their
// memory. Such a file keeps only the vertices with edges, and one isolated vertex so that it still has no perfect
// matching.
func IsHollow(vertices, ends int) bool { return vertices > 1<<21+4*ends }

// WarnOfHollow says that isolated vertices were left out.
func WarnOfHollow(r *reading.Report, declared, kept int) {
	r.Warnf("the file declares %d vertices, and %d of them that have no edge were left out to save memory: "+
		"the matchings are the same, but the counts of vertices and components are not", declared, declared-kept)
}

// A Subset is some of the vertices from 0, in order.
type Subset []int32

// NewSubset returns the used vertices, and the first few others below n. It takes the slice over.
func NewSubset(used []int32, n, others int) Subset {
	slices.Sort(used)
	used = slices.Compact(used)
	all := slices.Clone(used)
	for v := int32(0); int(v) < n && len(all) < len(used)+others; v++ {
		if _, found := slices.BinarySearch(used, v); !found {
			all = append(all, v)
		}
	}
	slices.Sort(all)
	return all
}

// Place returns the position of a vertex of the subset.
func (s Subset) Place(v int32) int32 {
	i, _ := slices.BinarySearch(s, v)
	return int32(i)
}

// names returns the numbers of the vertices, counted from first.
func (s Subset) names(first int) graph.Names {
	names := make(graph.Names, len(s))
	for i, v := range s {
		names[i] = strconv.Itoa(int(v) + first)
	}
	return names
}

func endsOf(edges []graph.Edge) (us, vs []int32) {
	for _, e := range edges {
		us, vs = append(us, e.U), append(vs, e.V)
	}
	return us, vs
}

// renumber gives the two ends of each edge new numbers.
func renumber(edges []graph.Edge, u, v func(int32) int32) {
	for i, e := range edges {
		edges[i] = graph.Edge{U: u(e.U), V: v(e.V)}
	}
}

// lookUp returns the function of a table, for renumber.
func lookUp(table []int32) func(int32) int32 { return func(v int32) int32 { return table[v] } }
