package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// mostToBranch is the most hyperedges of a component on which a search branches. It keeps a copy for each level.
const mostToBranch = 1500

// A search is branch and bound in which each node is reduced, split into components and bounded by their relaxations.
//
// Its methods take a gain to beat, and always return a valid packing. If any packing gains more than that
// and the search has not given up, theirs is a best one.
type search struct {
	meter  *work.Meter
	limit  int64 // of the meter's total
	gaveUp bool
}

// among searches the given hyperedges of a system.
func (s *search) among(system System, edges []int32, need int64) []int32 {
	s.gaveUp = s.gaveUp || s.meter.Stopped() || s.meter.Total() > s.limit
	if s.gaveUp {
		return nil
	}
	const passesToCopy = 16
	sub := system.subsystem(edges, system.Pins)
	s.meter.Add(passesToCopy * sub.Size())
	kernel := NewKernel(sub, s.meter)
	return renamed(kernel.Lift(s.byComponents(kernel.System, need-kernel.Secured)), edges)
}

func (s *search) byComponents(system System, need int64) (packing []int32) {
	pieces := split(system)
	nodes := make([]relaxed, len(pieces))
	var rest int64 // the bounds of the components that are still to be searched
	for i, piece := range pieces {
		nodes[i] = relax(piece.System)
		enough := int64(0)
		if i == len(pieces)-1 {
			enough = need - rest
		}
		s.tighten(nodes[i], enough)
		rest += nodes[i].bound()
	}
	for i, node := range nodes {
		if rest <= need {
			break
		}
		rest -= node.bound()
		found := s.branch(node, need-rest)
		need -= node.GainOf(found)
		packing = append(packing, renamed(found, pieces[i].names)...)
	}
	return packing
}

// tighten works on a relaxation until its bound is low enough, or falls too slowly to get there.
func (s *search) tighten(node relaxed, enough int64) {
	const iterations, leastTurns, mostTurns = 32, 2, 10
	for turn := 1; turn <= mostTurns && node.bound() > enough; turn++ {
		before := node.solver.Bound()
		after := node.solver.Improve(iterations, s.meter)
		if turn > leastTurns && after-float64(mostTurns-turn)*(before-after) > float64(enough+1) {
			return
		}
	}
}

func (s *search) branch(node relaxed, need int64) []int32 {
	best := node.rounded(s.meter)
	need = max(need, node.GainOf(best))
	offer := func(found []int32) {
		if node.GainOf(found) > need {
			best, need = found, node.GainOf(found)
		}
	}
	if node.bound() <= need {
		return best
	}
	edges := node.promising(need)
	switch {
	case 4*len(edges) <= 3*node.NumEdges(): // So much smaller a system is worth reducing first.
		offer(s.among(node.System, edges, need))
	case len(edges) > mostToBranch:
		s.gaveUp = true
	default:
		pivot := node.pivot(edges)
		taken := NewPacking(node.System, []int32{pivot})
		beside := slices.DeleteFunc(slices.Clone(edges), func(e int32) bool { return !taken.Fits(e) })
		offer(append(s.among(node.System, beside, need-node.Gain(pivot)), pivot))
		if node.bound() > need {
			offer(s.among(node.System, slices.DeleteFunc(edges, func(e int32) bool { return e == pivot }), need))
		}
	}
	return best
}

// pivot returns the hyperedge to branch on: one that the relaxation leaves undecided, and that meets many.
func (r relaxed) pivot(edges []int32) (pivot int32) {
	const leastDoubt = 0.01
	point, most := r.solver.Point(), -1.0
	for _, e := range edges {
		rivals := 0.0
		for _, v := range r.Pins(e) {
			rivals += float64(r.Incidence().Degree(v) - 1)
		}
		score := rivals * float64(r.Gain(e)) * (leastDoubt + min(point[e], 1-point[e]))
		if score > most {
			pivot, most = e, score
		}
	}
	return pivot
}
