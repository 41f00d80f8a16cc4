package primaldual

import (
	"math"
	"os"
	"strconv"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A Result is a matching of the greatest gain, unless the meter stopped. Then it is the matching so far.
type Result struct {
	Mate     []int32
	Duals    graph.Duals
	Blossoms int64
}

// OneTree grows one tree at a time, as Edmonds does. A matching of all vertices that are not optional must exist,
// and the range of the gains times the size of that matching must be at most 2^59.
func OneTree(g Graph, meter *work.Meter) Result {
	s := newSolver(g, meter)
	s.startPotentials()
	s.growSingly(s.roots(), math.MaxInt64/2)
	return s.result()
}

func Knob(name string, d int64) int64 {
	if v, err := strconv.ParseInt(os.Getenv(name), 10, 64); err == nil {
		return v
	}
	return d
}

// Solve has the conditions of [OneTree], and is faster. It grows single trees as long as they stay small, which needs
// no care for other trees and stays in the cache. Then the remaining trees grow at once, and meet half way.
func Solve(g Graph, meter *work.Meter) Result {
	s := newSolver(g, meter)
	s.startPotentials()
	roots := s.roots()
	for _, name := range []string{"B0", "B1", "B2"} {
		if b := Knob(name, 0); b > 0 {
			roots = s.growSingly(roots, b)
		}
		if os.Getenv("V") != "" {
			println(name, len(roots), meter.Total(), s.shrunk)
		}
	}
	s.growTogether(roots)
	return s.result()
}

// startPotentials gives each vertex half of its greatest gain. If only some vertices are optional, those start
// at 0, where they must end if they stay free, and the others get the whole gain.
func (s *solver) startPotentials() {
	isMixed := 0 < s.FirstOptional && int(s.FirstOptional) < s.Len()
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
func (s *solver) growTogether(vertices []int32) {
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
	s.run(never, never)
}

// finishMoment forgets the events of the present time if no tree is left to which they could matter.
func (s *solver) finishMoment() {
	if s.growing == 0 {
		s.events.reset(s.vertices)
		s.cycles = s.cycles[:0]
	}
}
