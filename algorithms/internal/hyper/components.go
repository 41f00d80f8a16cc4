package hyper

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/unionfind"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A piece is a connected part of a system, with the number that each of its hyperedges has there.
type piece struct {
	System
	names []int32
}

// split returns the components that have a hyperedge, smallest first. If there is only one, it is the system itself.
func split(s System) []piece {
	sets := unionfind.New(s.NumVertices())
	for e := range int32(s.NumEdges()) {
		pins := s.Pins(e)
		for _, v := range pins[1:] {
			sets.Union(pins[0], v)
		}
	}
	var pieces []piece
	pieceAt := make([]int32, s.NumVertices()) // from 1, at each root
	for e := range int32(s.NumEdges()) {
		root := sets.Find(s.Pins(e)[0])
		if pieceAt[root] == 0 {
			pieces = append(pieces, piece{System: s})
			pieceAt[root] = int32(len(pieces))
		}
		p := &pieces[pieceAt[root]-1]
		p.names = append(p.names, e)
	}
	for i := 0; i < len(pieces) && len(pieces) > 1; i++ {
		pieces[i].System = s.subsystem(pieces[i].names, s.Pins)
	}
	slices.SortStableFunc(pieces, func(a, b piece) int { return len(a.names) - len(b.names) })
	return pieces
}

// A Component is a connected system, with the best packing and the least bound that are known for it.
// Its hyperedges and its vertices are in the same order as in the whole system.
type Component struct {
	piece
	Meter *work.Meter

	best        []int32
	gain, bound int64
	whole       *totals
	relaxed     relaxed
	// settled says that more work on the relaxation would hardly lower its bound.
	settled bool
	// window is the number of hyperedges that [Component.Windows] has learnt to give up at once.
	window float64
}

// totals has the sums over all components.
type totals struct {
	gain, bound int64
	report      func(gain, bound int64)
}

// A Method returns the function that gives a component its round, counted from 0. Each should take twice the effort of the one before.
type Method func(*Component) (round func(int))

// Solve works on the components of a system in rounds, until each meets its bound or the context ends.
// It returns a packing, and a gain that none exceeds. It calls report when either has changed.
func Solve(ctx context.Context, s System, method Method, report func(gain, bound int64)) (packing []int32, bound int64) {
	meter, whole := work.NewMeter(ctx), &totals{report: report}
	var components []*Component
	for _, piece := range split(s) {
		first := NewPacking(piece.System, nil) // So each has a packing, however soon the context ends.
		first.MakeMaximal()
		c := &Component{piece: piece, Meter: meter, best: first.Edges(), bound: piece.shareBound(), whole: whole}
		c.gain = c.GainOf(c.best)
		whole.gain += c.gain
		whole.bound += c.bound
		components = append(components, c)
	}
	report(whole.gain, whole.bound)
	rounds := make([]func(int), len(components))
	for round := 0; whole.gain < whole.bound && ctx.Err() == nil; round++ {
		for i, c := range components {
			if !c.IsOpen() || ctx.Err() != nil {
				continue
			}
			if round == 0 {
				rounds[i] = method(c)
			}
			rounds[i](round)
			if !c.IsOpen() {
				rounds[i], c.relaxed = nil, relaxed{} // Their memory is free for the others.
			}
		}
	}
	for _, c := range components {
		packing = append(packing, renamed(c.best, c.names)...)
	}
	return packing, whole.bound
}

// IsOpen reports whether a better packing may exist, and the meter has not stopped.
func (c *Component) IsOpen() bool { return c.gain < c.bound && !c.Meter.Stopped() }

// Best returns the best packing so far. Do not change it.
func (c *Component) Best() []int32 { return c.best }

// Bound returns a gain that no packing exceeds.
func (c *Component) Bound() int64 { return c.bound }

// Offer keeps a packing if it is the best so far.
func (c *Component) Offer(packing []int32) {
	gain := c.GainOf(packing)
	if gain > c.gain {
		c.whole.gain += gain - c.gain
		c.best, c.gain = packing, gain
		c.whole.report(c.whole.gain, c.whole.bound)
	}
}

// Prove records that no packing gains more than the bound.
func (c *Component) Prove(bound int64) {
	if bound < c.bound {
		c.whole.bound -= c.bound - bound
		c.bound = bound
		c.whole.report(c.whole.gain, c.whole.bound)
	}
}

// Relax lowers the bound by so many more iterations on the linear relaxation, unless that has settled.
func (c *Component) Relax(iterations int) {
	const negligible, telling = 1e-6, 256
	if c.settled || !c.IsOpen() {
		return
	}
	if c.relaxed.solver == nil {
		c.relaxed = relax(c.System)
	}
	before := c.relaxed.solver.Bound()
	after := c.relaxed.solver.Improve(iterations, c.Meter)
	c.settled = iterations >= telling && before-after < negligible*after
	c.Prove(c.relaxed.bound())
}

// Search runs branch and bound for an amount of work, and closes the component if that is enough. Relax must have been called.
func (c *Component) Search(effort int64) {
	if !c.IsOpen() {
		return
	}
	s := search{meter: c.Meter, limit: c.Meter.Total() + effort}
	c.Offer(s.branch(c.relaxed, c.gain))
	if !s.gaveUp {
		c.Prove(c.gain)
	}
}
