package peel

import (
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
	"github.com/matchbench/matchbench/internal/parallel"
)

// A Fate says what Rule 1 made of a vertex before the first decision, which is all that it does without a risk.
type Fate uint8

const (
	// Core vertices are the rest. A maximum matching of theirs completes one of the graph.
	Core Fate = iota
	// Taken vertices were matched to a vertex of degree one. They touch every edge outside the core.
	Taken
	// Spare vertices have only taken neighbours.
	Spare
)

// Large is the number of vertices from which a graph's records outgrow the cache, and batches pay.
const Large = 1 << 16

// The sizes of a batch of forced matches, of decisions, and of changes to records. More decisions at once would make worse ones.
const forcedAtOnce, decidedAtOnce, changedAtOnce = 128, 64, 1024

// A lane is a side of a graph that is too large for the cache. Its vertices go through each
// stage in batches, whose reads do not depend on each other and so wait for memory together.
type lane struct {
	other     *lane
	start, to []int32
	mate      []int32
	at        []vertex
	fates     []Fate
	low       [3]queue // the vertices whose degree has been 1, 2 and 3
	changes   []change
	next      int32   // All before it are gone.
	gone      []int32 // matched, and still in their neighbours' records
	spans     [][2]int32
	seeds     int   // how many vertices to pick if none has a low degree
	sink      int32 // only keeps reads from being optimised away
	meter     *work.Meter
}

// A change is a vertex with the neighbour that it loses or, afterwards, with its new degree.
type change struct{ vertex, by int32 }

// A queue has room for every vertex once.
type queue struct {
	items []int32
	read  int
}

func (q *queue) len() int     { return len(q.items) - q.read }
func (q *queue) push(v int32) { q.items = append(q.items, v) }

func (q *queue) take(most int) []int32 {
	taken := q.items[q.read:min(q.read+most, len(q.items))]
	q.read += len(taken)
	return taken
}

// FillBipartite makes an empty matching maximal, and returns the fates of the rows and the columns.
//
// When Rule 1 does not apply, it matches vertices of low degree to a neighbour of least degree. It takes them in the order
// in which they got there, so that in a mesh the matched region grows without holes, which would each cost a long path.
func FillBipartite(g *graph.Bipartite, m *graph.BipartiteMatching, threads int, meter *work.Meter) [2][]Fate {
	rows, cols := newLane(csr.Of(g.Rows()), m.RowMate, threads, meter), newLane(csr.Of(g.Cols()), m.ColMate, threads, meter)
	rows.other, cols.other = cols, rows
	rows.fill()
	return [2][]Fate{rows.fates, cols.fates}
}

// FillGeneral is [FillBipartite] for an undirected graph.
func FillGeneral(lists csr.Lists, mate []int32, threads int, meter *work.Meter) []Fate {
	l := newLane(lists, mate, threads, meter)
	l.other = l
	l.fill()
	return l.fates
}

func newLane(lists csr.Lists, mate []int32, threads int, meter *work.Meter) *lane {
	n := len(mate)
	l := &lane{mate: mate, at: huge.Make[vertex](n), fates: make([]Fate, n), meter: meter}
	l.start, l.to = lists.Start, lists.To
	for i := range l.low {
		l.low[i].items = huge.Make[int32](n)[:0]
	}
	parallel.Ranges(threads, n, func(_, from, to int) {
		for v := from; v < to; v++ {
			l.at[v] = summary(l.to[l.start[v]:l.start[v+1]])
		}
	})
	for v, at := range l.at {
		if uint32(at.degree-1) < uint32(len(l.low)) {
			l.low[at.degree-1].push(int32(v))
		}
	}
	return l
}

func (l *lane) fill() {
	l.cascade(true)
	for _, side := range []*lane{l, l.other} {
		for v, at := range side.at {
			if at.degree <= 0 && side.fates[v] != Taken {
				side.fates[v] = Spare
			}
		}
	}
	buffer := make([]int32, decidedAtOnce)
	for side := l; !l.meter.Stopped(); {
		if side.other.low[1].len() > 0 || side.low[1].len() == 0 {
			side = side.other
		}
		picked := side.pick(buffer)
		if len(picked) == 0 {
			return
		}
		side.decide(picked)
		l.cascade(false)
	}
}

// cascade applies Rule 1 as long as it can.
func (l *lane) cascade(sure bool) {
	for other := l.other; !l.meter.Stopped(); {
		l.force(sure)
		other.force(sure)
		if len(l.gone)+len(other.gone) == 0 && l.low[0].len()+other.low[0].len() == 0 {
			return
		}
		l.locate(l.gone)
		if other != l {
			other.locate(other.gone)
		}
		l.flush()
		other.flush()
	}
}

// force matches a batch of the vertices of degree one.
func (l *lane) force(sure bool) {
	other, ones := l.other, l.low[0].take(forcedAtOnce)
	for _, v := range ones {
		l.sink += l.at[v].degree
	}
	for _, v := range ones {
		if at := l.at[v]; at.degree == 1 {
			l.sink += other.at[at.xor].degree + other.start[at.xor]
		}
	}
	for _, v := range ones {
		// The neighbour may have gone to an earlier vertex of the batch.
		if w := l.at[v].xor; l.at[v].degree == 1 && other.at[w].degree > 0 {
			if l.match(v, w); sure {
				other.fates[w] = Taken
			}
		}
	}
}

func (l *lane) match(v, w int32) {
	l.mate[v], l.other.mate[w] = w, v
	l.at[v].degree, l.other.at[w].degree = 0, 0
	l.other.gone = append(l.other.gone, w)
}

// locate finds the lists of some vertices, and starts to read them.
func (l *lane) locate(vertices []int32) {
	l.spans = l.spans[:0]
	for _, v := range vertices {
		l.spans = append(l.spans, [2]int32{l.start[v], l.start[v+1]})
	}
	sink := l.sink
	for _, span := range l.spans {
		sink += l.to[span[0]] + l.to[span[1]-1]
	}
	l.sink = sink
}

// flush takes the located vertices out of their neighbours' records.
func (l *lane) flush() {
	for i, v := range l.gone {
		for list := l.to[l.spans[i][0]:l.spans[i][1]]; len(list) > 0; {
			piece := list[:min(len(list), changedAtOnce)]
			for _, w := range piece {
				l.changes = append(l.changes, change{w, v})
			}
			if list = list[len(piece):]; len(l.changes) >= changedAtOnce {
				l.apply()
			}
		}
	}
	l.apply()
	l.gone = l.gone[:0]
}

func (l *lane) apply() {
	at, low, changes, sink := l.other.at, &l.other.low, l.changes, l.sink
	for _, c := range changes {
		sink += at[c.vertex].degree
	}
	fallen := 0
	for _, c := range changes {
		record := vertex{at[c.vertex].degree - 1, at[c.vertex].xor ^ c.by}
		at[c.vertex], changes[fallen] = record, change{c.vertex, record.degree}
		fallen += csr.OneIf(uint32(record.degree-1) < uint32(len(low)))
	}
	for _, c := range changes[:fallen] {
		low[c.by-1].push(c.vertex)
	}
	l.meter.Add(len(changes))
	l.changes, l.sink = changes[:0], sink
}

// pick fills a buffer with vertices of degree two and three, or else with the next that are left.
func (l *lane) pick(buffer []int32) []int32 {
	n := 0
	for degree := 2; degree <= len(l.low); degree++ {
		for q := &l.low[degree-1]; n < len(buffer) && q.len() > 0; {
			for _, v := range q.take(len(buffer) - n) {
				buffer[n] = v
				n += csr.OneIf(l.at[v].degree == int32(degree))
			}
		}
	}
	if n > 0 {
		l.seeds = 0
		return buffer[:n]
	}
	// A mesh needs one seed, and a dense graph a steady supply.
	for l.seeds = min(2*l.seeds+1, len(buffer)); n < l.seeds && int(l.next) < len(l.at); l.next++ {
		buffer[n] = l.next
		n += csr.OneIf(l.at[l.next].degree > 0)
	}
	return buffer[:n]
}

// decide matches each vertex that is still free to a neighbour of least degree.
func (l *lane) decide(picked []int32) {
	l.locate(picked)
	at, sink := l.other.at, l.sink
	for _, span := range l.spans {
		for _, w := range l.to[span[0]:span[1]] {
			sink += at[w].degree
		}
	}
	l.sink = sink
	for i, v := range picked {
		best, least := graph.Free, uint32(math.MaxInt32)
		for _, w := range l.to[l.spans[i][0]:l.spans[i][1]] {
			if degree := uint32(at[w].degree - 1); degree < least { // A vertex that is gone comes out huge.
				best, least = w, degree
			}
		}
		if best != graph.Free && l.at[v].degree > 0 {
			l.match(v, best)
			l.gone = append(l.gone, v)
		}
	}
}
