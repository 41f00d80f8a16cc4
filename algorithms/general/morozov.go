package general

import (
	"context"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Morozov extends m by the algorithm of Morozov, Loktikova, Iefremov, Dykyi and
// Zabrodskyy (2019, sections 6 and 7), and returns the number of list entries read.
//
// It is a heuristic, whatever the paper's theorem says. It gives each matched edge
// a direction, and finds only the augmenting paths that cross all of them against
// it; and its procedure PATH looks at each matched edge once, in order, so it finds
// only some of those. With fullSearch, PATH finds all of those, which does not mend it.
//
// Step S1 is the paper's own example of a heuristic: the first free pair in the
// order of the adjacency matrix. The matched edges are in the order of their first
// ends, as in the paper's Example 2. It takes O(n(n+m)) time.
func Morozov(ctx context.Context, g *graph.Undirected, m *graph.Matching, fullSearch bool) (scanned int64, err error) {
	n := len(m.Mate)
	p := pathSearch{lists: g.Adjacency(), mate: m.Mate, begins: make([]bool, n), reached: make([]reach, n), meter: work.NewMeter(ctx)}
	size := 0
	for v := int32(0); int(v) < n && !p.meter.Stopped(); v++ {
		if m.Mate[v] == graph.Free {
			if w := p.mark(v, v); w != none {
				m.Match(v, w)
			}
		}
		if p.begins[v] = m.Mate[v] > v; p.begins[v] {
			size++
		}
	}
	clear(p.reached)
	search := p.singlePass
	if fullSearch {
		search = p.breadthFirst
	}
	for x := int32(0); int(x) < n && size < n/2 && !p.meter.Stopped(); x++ {
		if m.Mate[x] != graph.Free {
			continue
		}
		p.ends = p.ends[:0]
		p.mark(x, x) // The matching is maximal, so x has no free neighbour.
		if last, s := search(x); s != none {
			p.augment(x, last, s)
			size++
		}
	}
	return p.meter.Total(), p.meter.Err()
}

// pathSearch is PATH. The set I of the paper is the vertices that begin a matched edge, and J those that end one.
type pathSearch struct {
	lists   graph.Adjacency
	mate    []int32
	begins  []bool
	reached []reach
	ends    []int32 // the vertices of J that this search has reached, in order
	meter   *work.Meter
}

// A reach says which search, by its start from 1, first came to a vertex of J, and from which marked vertex.
type reach struct{ search, from int32 }

// mark puts v into the set Q of the search from x, and returns its first free neighbour but x, or none.
func (p *pathSearch) mark(v, x int32) int32 {
	for _, w := range p.lists.Neighbors(v) {
		p.meter.Add(1)
		switch {
		case p.mate[w] == graph.Free && w != x:
			return w
		case p.mate[w] != graph.Free && !p.begins[w] && p.reached[w].search != x+1:
			p.reached[w] = reach{x + 1, v}
			p.ends = append(p.ends, w)
		}
	}
	return none
}

// singlePass is steps S1 to S3 of PATH. It returns the last edge of a path, or none twice.
func (p *pathSearch) singlePass(x int32) (last, free int32) {
	for i := int32(0); int(i) < len(p.mate) && !p.meter.Stopped(); i++ {
		if p.begins[i] && p.reached[p.mate[i]].search == x+1 {
			if s := p.mark(i, x); s != none {
				return i, s
			}
		}
	}
	return none, none
}

func (p *pathSearch) breadthFirst(x int32) (last, free int32) {
	for k := 0; k < len(p.ends) && !p.meter.Stopped(); k++ {
		i := p.mate[p.ends[k]]
		if s := p.mark(i, x); s != none {
			return i, s
		}
	}
	return none, none
}

// augment is steps S4 to S6 of PATH and S6 to S7 of the algorithm: x joins I, and the free end joins J.
func (p *pathSearch) augment(x, i, j int32) {
	for i != x {
		former := p.mate[i]
		p.mate[i], p.mate[j] = j, i
		i, j = p.reached[former].from, former
	}
	p.mate[x], p.mate[j], p.begins[x] = j, x, true
}
