// Package primaldual is the weighted blossom algorithm (Edmonds 1965), driven by events.
//
// Each vertex has a potential, and no edge's gain exceeds the potentials of its ends and the values of the blossoms
// around it. Alternating trees grow over the tight edges, where the two are equal. As time passes, the potentials of
// the trees' outer vertices fall and those of their inner vertices rise, all at one pace. Nothing is written meanwhile:
// a potential is a linear function of the time. The events are an edge that gets tight, an inner blossom whose value
// reaches 0, and an outer vertex that may stay free and whose potential reaches 0.
//
// No edge is queued. Each vertex has one time at which it is due to read its list, and one end of every edge is due no
// later than that edge gets tight. So a vertex needs waking only when its potential starts to fall faster or to rise
// less (Higgott and Gidney 2023). All numbers are doubled, which keeps them whole.
package primaldual

import (
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// A Graph is undirected, and has a gain for each entry of its lists.
type Graph struct {
	csr.Lists
	Gains []int64
	// FirstOptional is the first vertex that may stay free. All later ones may too, and the others must be matched.
	FirstOptional int32
}

// A label is the pace at which the potentials of a group fall.
type label int8

const (
	inner     label = -1
	unlabeled label = 0
	outer     label = 1
)

const (
	never = math.MaxInt64
	none  = -1
)

// A vertex belongs to a group: the outermost blossom that holds it, or itself alone. One of the group is its leader.
// The struct has what a scan reads, in half a cache line.
type vertex struct {
	// The potential is offset + the leader's base - the leader's label × the time.
	offset, base int64
	due          int64
	leader       int32
	label        label
	optional     bool
	// listed says that the vertex is on the rim of its blossom.
	listed bool
}

// A link is an edge that leaves a group.
type link struct{ from, to int32 }

// A group is kept at its leader. How a blossom is matched within is settled only when it is taken apart.
type group struct {
	// mate goes to graph.Free in a free group, from the vertex that is left over.
	mate link
	// parent leads from an inner group towards the root.
	parent  link
	tree    int32
	blossom int32
	visit   int32
}

type solver struct {
	Graph
	meter    *work.Meter
	vertices []vertex
	groups   []group
	events   queue
	// members has, for each tree, the leaders of its groups, and some that no longer are.
	members [][]int32
	growing int
	// cycles has tight edges within a tree. They wait until nothing else is due, since an augmentation may spare them.
	cycles []link

	blossoms []blossom
	unused   []int32
	visits   int32
	scratch  []int32
}

func newSolver(g Graph, meter *work.Meter) *solver {
	s := &solver{Graph: g, meter: meter, vertices: huge.Make[vertex](g.Len()), groups: huge.Make[group](g.Len())}
	for v := range int32(g.Len()) {
		s.vertices[v] = vertex{leader: v, due: never, optional: v >= g.FirstOptional}
		s.groups[v] = group{mate: link{v, graph.Free}, blossom: none}
	}
	return s
}

func (s *solver) potential(v int32) int64 {
	leader := &s.vertices[s.vertices[v].leader]
	return s.vertices[v].offset + leader.base - int64(leader.label)*s.events.now
}

func (s *solver) leaderOf(v int32) int32 { return s.vertices[v].leader }

// relabel changes a group's pace from now on.
func (s *solver) relabel(leader int32, to label) {
	v := &s.vertices[leader]
	v.base += int64(to-v.label) * s.events.now
	v.label = to
}

// schedule makes a vertex due at a time, unless it is due by then.
func (s *solver) schedule(v int32, time int64) {
	if time < s.vertices[v].due {
		s.vertices[v].due = time
		s.events.push(event{time, v})
	}
}

// run handles the events before a time, until no tree is left or the meter's total passes the limit.
func (s *solver) run(before, limit int64) {
	for s.growing > 0 && s.meter.Total() < limit && !s.meter.Stopped() {
		v, isDue := s.events.pop()
		switch {
		case isDue && s.vertices[v].due == s.events.now:
			s.vertices[v].due = never
			s.handle(v)
		case isDue: // It was woken before this time, and has another by now.
		case len(s.cycles) > 0:
			s.closeCycle()
		case !s.events.advance(before):
			return
		}
	}
}

func (s *solver) handle(v int32) {
	leader := s.leaderOf(v)
	if s.vertices[leader].label != inner {
		s.scan(v)
	} else if v == leader && s.groups[v].blossom != none {
		s.expandWhenSpent(v)
	}
}

// scan acts on the tight edges of a vertex that is not inner, and schedules it for the next edge that will be tight.
func (s *solver) scan(u int32) {
	vertices, now := s.vertices, s.events.now
	own := vertices[u].leader
	pace, potential := vertices[own].label, s.potential(u)
	neighbors := s.Neighbors(u)
	gains := s.Gains[s.Start[u]:][:len(neighbors)]
	s.meter.Add(len(neighbors) + 1)
	wait := int64(never)
	if vertices[u].optional && pace == outer {
		wait = potential
	}
	if wait == 0 {
		s.release(u)
		s.wakeIfOthersGrow(u)
		return
	}
	isHub, isOnRim := len(neighbors) > hubDegree, false
	for i, v := range neighbors {
		other := vertices[v].leader
		if other == own {
			continue
		}
		isOnRim = true
		closing := pace + vertices[other].label
		if closing <= 0 {
			continue
		}
		slack := potential + vertices[v].offset + vertices[other].base - int64(vertices[other].label)*now - 2*gains[i]
		slack >>= uint8(closing-1) & 1
		switch {
		case slack == 0:
			s.tighten(u, v)
			pace = vertices[own].label
			if pace == inner || s.growing == 0 {
				return
			}
		case isHub && hubRatio*len(s.Neighbors(v)) < len(neighbors):
			s.schedule(v, now+slack)
		default:
			wait = min(wait, slack)
		}
	}
	vertices[u].listed = vertices[u].listed && isOnRim
	if wait != never {
		s.schedule(u, now+wait)
	}
}

// A hub leaves the watch over an edge to a neighbour with a far shorter list, or it would read its own once for each edge.
const hubDegree, hubRatio = 64, 8

func (s *solver) wakeIfOthersGrow(v int32) {
	if s.growing > 0 {
		s.schedule(v, s.events.now)
	}
}
