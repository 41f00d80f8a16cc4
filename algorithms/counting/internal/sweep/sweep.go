// Package sweep estimates the number of perfect matchings by a dynamic program that keeps a sample of its states.
//
// It matches the vertices in a fixed order. The frontier is the later vertices that have an
// earlier neighbour, and a state says which of those are matched already. Equal states merge.
// When there are too many, the heavy ones stay, and each light one stays with a probability in proportion
// to its weight (Fearnhead and Clifford 2003). That keeps the expected total as it was.
//
// A state's weight is the ways to reach it, times a guess at the ways to go on: the product, over the vertices
// that it has yet to match, of the messages from their later neighbours. At the end that product is empty.
package sweep

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/elimination"
	"github.com/matchbench/matchbench/algorithms/internal/index"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// MaxWidth is the largest frontier.
const MaxWidth = 126

// A state has a bit for each vertex of the frontier.
type state struct{ low, high uint64 }

func (s state) meets(t state) bool { return s.low&t.low|s.high&t.high != 0 }
func (s state) flip(t state) state { return state{s.low ^ t.low, s.high ^ t.high} }
func (s state) hash() uint32       { return index.Hash(s.low + s.high*0xbf58476d1ce4e5b9) }

// A Plan is the order of the vertices, with the guesses.
type Plan struct {
	steps []step
	log10 float64 // of the first state's weight
}

// A step matches one vertex, if the state has not.
type step struct {
	bit   state
	guess float64
	later []neighbor
}

// A neighbor has its guess before and after the step. The latter is 0 if this is its last chance.
type neighbor struct {
	bit           state
	before, after float64
	weight        float64 // of the edge
}

// New plans a sweep, given the positive message that comes in over each entry, and each entry's weight.
// It returns nil if the graph is too wide.
func New(lists graph.Adjacency, messages []float64, weight func(entry int) float64, rng *rand.Rand, meter *work.Meter) *Plan {
	order := elimination.Sweep(lists, MaxWidth, rng, meter)
	if order == nil {
		return nil
	}
	start, to := lists.Arrays()
	done, bit := make([]bool, len(order)), make([]state, len(order))
	guess := func(v int32) (sum float64) {
		for entry := start[v]; entry < start[v+1]; entry++ {
			if !done[to[entry]] {
				sum += messages[entry]
			}
		}
		return sum
	}
	var spare []state
	for i := range 64 {
		spare = append(spare, state{low: 1 << i}, state{high: 1 << i})
	}
	p, current := &Plan{}, make([]float64, len(order))
	for v := range current {
		current[v] = guess(int32(v))
		p.log10 += math.Log10(current[v])
	}
	for _, v := range order {
		s := step{bit: bit[v], guess: current[v]}
		done[v] = true
		for i, w := range lists.Neighbors(v) {
			if done[w] {
				continue
			}
			if bit[w] == (state{}) {
				bit[w], spare = spare[len(spare)-1], spare[:len(spare)-1]
			}
			before := current[w]
			current[w] = guess(w)
			s.later = append(s.later, neighbor{bit[w], before, current[w], weight(int(start[v]) + i)})
		}
		if p.steps = append(p.steps, s); s.bit != (state{}) {
			spare = append(spare, s.bit)
		}
	}
	return p
}

// Sampler returns the function by which one thread draws estimates, as logarithms to base 10, with about so many states.
func (p *Plan) Sampler(states int, meter *work.Meter) func(*rand.Rand) float64 {
	var b beam
	return func(rng *rand.Rand) float64 {
		b.states, b.weights = append(b.states[:0], state{}), append(b.weights[:0], 1)
		log10 := p.log10
		for i := 0; i < len(p.steps) && !meter.Stopped(); i++ {
			meter.Add(len(b.states) * (4 + 2*len(p.steps[i].later)))
			b.advance(&p.steps[i])
			total := floats.Sum(b.weights)
			if log10 += math.Log10(total); total == 0 {
				break
			}
			if floats.Scale(1/total, b.weights); len(b.states) > states {
				b.thin(states, rng)
			}
		}
		return log10
	}
}

type beam struct {
	states         []state
	weights, spare []float64
	next           index.Index[state]
}

func (b *beam) advance(s *step) {
	b.next.Reset(2 * len(b.states))
	weights := b.spare[:0]
	add := func(to state, weight float64) {
		if i, isNew := b.next.Add(to, to.hash()); isNew {
			weights = append(weights, weight)
		} else {
			weights[i] += weight
		}
	}
	for i, from := range b.states {
		weight, urgent, last := b.weights[i], 0, 0
		for k, w := range s.later {
			switch {
			case from.meets(w.bit):
			case w.after == 0:
				weight, urgent, last = weight/w.before, urgent+1, k
			default:
				weight *= w.after / w.before
			}
		}
		switch matched := from.meets(s.bit); {
		case matched && urgent == 0:
			add(from.flip(s.bit), weight)
		case matched || urgent > 1:
		case urgent == 1:
			add(from.flip(s.later[last].bit), weight*s.later[last].weight/s.guess)
		default:
			for _, w := range s.later {
				if !from.meets(w.bit) {
					add(from.flip(w.bit), weight*w.weight/(s.guess*w.after))
				}
			}
		}
	}
	b.states, b.next.Keys, b.weights, b.spare = b.next.Keys, b.states, weights, b.weights
}

// thin keeps a state with the probability weight/threshold, by one pass of systematic sampling. The weights sum to 1.
func (b *beam) thin(states int, rng *rand.Rand) {
	threshold := 1 / float64(states)
	for range 2 { // Each round comes closer to the threshold that keeps just so many.
		light, room := 0.0, states
		for _, weight := range b.weights {
			if weight < threshold {
				light += weight
			} else {
				room--
			}
		}
		if room > 0 {
			threshold = light / float64(room)
		}
	}
	kept, credit := 0, rng.Float64()*threshold
	for i, weight := range b.weights {
		if weight < threshold {
			if credit += weight; credit < threshold {
				continue
			}
			credit, weight = credit-threshold, threshold
		}
		b.states[kept], b.weights[kept] = b.states[i], weight
		kept++
	}
	b.states, b.weights = b.states[:kept], b.weights[:kept]
}
