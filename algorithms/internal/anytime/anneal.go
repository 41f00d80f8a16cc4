package anytime

import (
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A Walk is a feasible matching that moves by taking an edge in, and putting out what is in its way.
type Walk interface {
	// Try takes the edge at a position of the annealer's Edges, if that loses no more than the allowance.
	Try(edge int, allowance float64)
	// Current returns the value, and each vertex's mate.
	Current() (value float64, mate []int32)
}

// An Annealer moves a Walk by simulated annealing.
type Annealer struct {
	Walk Walk
	// Edges are those worth trying, the most promising first.
	Edges []graph.Edge
	// Hot and Cold are the first and the last temperature of a run.
	Hot, Cold float64
	Rand      *rand.Rand
	found     []graph.Edge
}

// Improve is the method Improve of a [Part]. It ends with a greedy pass, which is all that it does without moves.
func (a *Annealer) Improve(moves int, best *Best, meter *work.Meter) {
	sweeps := moves / max(len(a.Edges), 1)
	for sweep := 0; sweep < sweeps && meter.Err() == nil; sweep++ {
		temperature := a.Hot * math.Pow(a.Cold/a.Hot, float64(sweep)/float64(sweeps))
		// The edges go in order: that is as good as random picks, and kind to the cache.
		for edge := 0; edge < len(a.Edges) && !meter.Stopped(); edge++ {
			if a.Rand.Uint64()&3 != 0 { // Without gaps, moves of equal value would go round in circles.
				a.Walk.Try(edge, temperature*a.Rand.ExpFloat64())
			}
		}
		a.offer(best)
	}
	for edge := range a.Edges {
		a.Walk.Try(edge, -math.SmallestNonzeroFloat64)
	}
	a.offer(best)
}

func (a *Annealer) offer(best *Best) {
	value, mate := a.Walk.Current()
	if value <= best.Value() {
		return
	}
	a.found = matchedEdges(mate, a.found[:0])
	best.Offer(value, a.found)
}

// matchedEdges appends those of a matching.
func matchedEdges(mate []int32, edges []graph.Edge) []graph.Edge {
	for v, w := range mate {
		if int(w) > v {
			edges = append(edges, graph.Edge{U: int32(v), V: w})
		}
	}
	return edges
}
