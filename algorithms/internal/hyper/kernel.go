package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A Kernel is what the rules and dominance leave of a system. A best packing of it gives a best one of that system.
type Kernel struct {
	System
	// Secured is what [Kernel.Lift] adds to the gain of any packing.
	Secured int64
	layers  []layer
}

// A layer is one turn of reductions, with the number that each hyperedge which it left had before.
type layer struct {
	reducer *Reducer
	names   []int32
}

// NewKernel reduces a system by turns, until a turn removes little or the meter stops.
func NewKernel(s System, meter *work.Meter) *Kernel {
	const worthATurn = 200 // one in so many hyperedges
	k := &Kernel{System: s}
	for {
		k.System = k.WithoutNeedlessVertices(meter)
		r := NewReducer(k.System, nil, Both, meter)
		r.removeDominated()
		r.Reduce()
		before := k.NumEdges()
		if r.Living == before {
			return k
		}
		names := r.KeepAlive(k.AllEdges())
		k.System = r.System.subsystem(names, r.PinsOf)
		k.Secured += r.Secured
		k.layers = append(k.layers, layer{r, names})
		if before-r.Living < before/worthATurn || meter.Err() != nil {
			return k
		}
	}
}

// Lift turns a packing of the kernel into one of the system. It uses up both the slice and the kernel.
func (k *Kernel) Lift(edges []int32) []int32 {
	for _, l := range slices.Backward(k.layers) {
		edges = l.reducer.Recover(renamed(edges, l.names))
	}
	return edges
}
