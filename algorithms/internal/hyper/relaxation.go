package hyper

import (
	"cmp"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/relaxation"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// shareBound spreads the gain of each hyperedge evenly over its pins, and gives each vertex its greatest share.
func (s System) shareBound() int64 {
	shares, all := make([]float64, s.NumVertices()), int64(0)
	for e := range int32(s.NumEdges()) {
		all += s.Gain(e)
		share := float64(s.Gain(e)) / float64(len(s.Pins(e)))
		for _, v := range s.Pins(e) {
			shares[v] = max(shares[v], share)
		}
	}
	sum := 0.0
	for _, share := range shares {
		sum += share
	}
	rounding := 0x1p-52 * float64(len(shares)+2)
	return int64(min(sum*(1+rounding), math.Nextafter(float64(all), math.Inf(1))))
}

// A relaxed system has the linear program in which hyperedges may be taken in part, with a row for each vertex.
type relaxed struct {
	System
	solver *relaxation.Solver
}

func relax(s System) relaxed {
	var program relaxation.Program
	for e := range int32(s.NumEdges()) {
		program.AddVariable(float64(s.Gain(e)))
	}
	for v := range int32(s.NumVertices()) {
		program.AddTerms(1, s.Incidence().Neighbors(v)...)
		program.EndRow(1)
	}
	return relaxed{s, relaxation.NewSolver(&program)}
}

// bound returns a gain that no packing exceeds.
func (r relaxed) bound() int64 { return int64(r.solver.Bound()) }

// rounded returns a packing that takes the hyperedges by their falling parts in the program's solution, and is then improved.
func (r relaxed) rounded(meter *work.Meter) []int32 {
	order, point := r.AllEdges(), r.solver.Point()
	order = slices.DeleteFunc(order, func(e int32) bool { return point[e] == 0 })
	slices.SortFunc(order, func(e, f int32) int { return cmp.Or(cmp.Compare(point[f], point[e]), cmp.Compare(e, f)) })
	p := NewPacking(r.System, nil)
	p.AddInOrder(order, meter)
	p.LocalSearch(meter)
	return p.Edges()
}

// promising lists the hyperedges that may be in a packing which gains more than need. Taking one lowers the bound
// by as much as the prices of its vertices exceed its gain.
func (r relaxed) promising(need int64) []int32 {
	const rounding = 1e-9
	prices, bound := r.solver.Prices(), r.solver.Bound()
	return slices.DeleteFunc(r.AllEdges(), func(e int32) bool {
		charge := 0.0
		for _, v := range r.Pins(e) {
			charge += prices[v]
		}
		return bound+float64(r.Gain(e))-charge+rounding*(bound+charge) < float64(need+1)
	})
}
