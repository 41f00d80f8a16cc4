package primaldual

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A Result is a matching of the greatest gain if it IsOptimal, and otherwise the matching so far.
type Result struct {
	Mate      []int32
	Duals     graph.Duals
	IsOptimal bool
}

// OneTree grows one tree at a time, as Edmonds does. A matching of all vertices that are not optional must exist,
// and the range of the gains times the size of that matching must be at most 2^59.
func OneTree(g Graph, meter *work.Meter) Result {
	s := newSolver(g, meter)
	s.startPotentials()
	s.growSingly(s.roots(), Unlimited)
	return s.result()
}

// Unlimited is a budget that is never spent.
const Unlimited = math.MaxInt64 / 2

// Solve has the conditions of [OneTree], and is faster. It grows single trees as long as they stay small, which needs
// no care for other trees and stays in the cache. Then the remaining trees grow at once, and meet half way.
// A large mesh with scattered numbers is solved on a renumbered copy. It gives up once it has read its budget of entries.
func Solve(g Graph, budget int64, meter *work.Meter) Result {
	if g.isWorthRenumbering() {
		if lists, former := g.BreadthFirst(meter); former != nil {
			return solveInOrder(g.renumbered(lists, former), budget, meter).restored(former)
		}
	}
	return solveInOrder(g, budget, meter)
}

func solveInOrder(g Graph, budget int64, meter *work.Meter) Result {
	s := newSolver(g, meter)
	s.startPotentials()
	return s.finish(budget)
}

// Resume is [Solve] from doubled potentials that cover every edge, and are not negative at an optional vertex.
// It keeps the tight edges of a matching, which may have pairs that are no edges.
func Resume(g Graph, potentials []int64, mate []int32, budget int64, meter *work.Meter) Result {
	s := newSolver(g, meter)
	for u := range int32(g.Len()) {
		s.vertices[u].base = potentials[u]
		i := slices.Index(g.Neighbors(u), mate[u])
		if i >= 0 && potentials[u]+potentials[mate[u]] == 2*g.Gains[int(g.Start[u])+i] {
			s.groups[u].mate.to = mate[u]
		}
	}
	return s.finish(budget)
}

func (s *solver) finish(budget int64) Result {
	roots, limit := s.roots(), s.meter.Total()+budget
	for _, small := range []int64{100, 3000} {
		roots = s.growSingly(roots, small)
	}
	s.growTogether(roots, limit)
	return s.result()
}

// startPotentials gives each vertex half of its greatest gain. If only some vertices are optional, those start
// at 0, where they must end if they stay free, and the others get the whole gain.
func (s *solver) startPotentials() {
	isMixed := s.isMixed()
	for u := range int32(s.Len()) {
		v, greatest := &s.vertices[u], int64(math.MinInt64)
		for _, gain := range s.Gains[s.Start[u]:s.Start[u+1]] {
			greatest = max(greatest, gain)
		}
		switch {
		case isMixed && v.optional:
		case isMixed:
			v.base = 2 * greatest
		case v.optional:
			v.base = max(greatest, 0)
		default:
			v.base = greatest
		}
	}
}

func (s *solver) roots() (roots []int32) {
	for v := range int32(s.Len()) {
		if s.isRoot(v) {
			roots = append(roots, v)
		}
	}
	return roots
}

// growSingly grows a tree from the group of each of some vertices, and gives it up once it has read its budget of entries.
// It returns the vertices of those. What they did to the potentials and blossoms stays.
func (s *solver) growSingly(vertices []int32, budget int64) (left []int32) {
	s.members = make([][]int32, 1)
	for _, v := range vertices {
		if !s.isRoot(s.leaderOf(v)) {
			continue
		}
		s.plant(s.leaderOf(v), 0)
		s.run(never, s.meter.Total()+budget)
		if s.growing > 0 {
			s.growing = 0
			s.fell(0)
			left = append(left, v)
		}
		s.events.reset(s.vertices)
		s.cycles = s.cycles[:0]
	}
	return left
}

// growTogether grows trees from the groups of some vertices at once. Two trees can only meet at a whole time
// if their potentials have the same parity, so the odd ones start at time 1.
func (s *solver) growTogether(vertices []int32, limit int64) {
	s.members = make([][]int32, len(vertices))
	for parity := range int64(2) {
		for tree, v := range vertices {
			root := s.leaderOf(v)
			if s.isRoot(root) && s.vertices[root].label == unlabeled && s.potential(root)&1 == parity {
				s.plant(root, int32(tree))
			}
		}
		if parity == 0 {
			s.run(1, never)
			s.finishMoment()
			s.events.moveTo(1)
		}
	}
	s.run(never, limit)
}

// finishMoment forgets the events of the present time if no tree is left to which they could matter.
func (s *solver) finishMoment() {
	if s.growing == 0 {
		s.events.reset(s.vertices)
		s.cycles = s.cycles[:0]
	}
}
