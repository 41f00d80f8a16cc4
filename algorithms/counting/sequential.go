package counting

import (
	"context"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/heap"
	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// An Estimator builds a random perfect matching edge by edge, and estimates the count as
// one over the probability of its choices (Panagiotas 2020, chapter 5). It never chooses
// an edge that is in no perfect matching, so no estimate is 0.
type Estimator int

const (
	// Rasmussen chooses uniformly: RasmussenPerm and RasmussenMtc.
	Rasmussen Estimator = iota
	// Greedy chooses a neighbour in inverse proportion to its degree less one, after it has
	// dropped every useless edge (Fürer and Kasiviswanathan 2005): GreedyPerm and GreedyMtc.
	Greedy
	// Scaling chooses by the doubly stochastic scaling of what the Dulmage–Mendelsohn
	// decomposition leaves: EstScalingPerm and EstScalingMtc, Algorithms 5.1 and 5.2.
	Scaling
	// ClearScaling drops every useless edge before it scales: EstClearScalingMtc.
	ClearScaling
	// Belief is ours. It corrects the scaling most of the way towards belief propagation.
	Belief
)

// Sampling says how to run an [Estimator].
type Sampling struct {
	Samples int
	// InOrder takes the vertices by their numbers, and not one of least degree each time.
	InOrder bool
	// Tolerance is how far from 1 a scaled sum may stay.
	Tolerance float64
	// Threads has no effect on the samples.
	Threads int
}

// Sample returns independent, unbiased estimates. If the context ends first, it returns its error with those that it has.
func (in *Instance) Sample(ctx context.Context, e Estimator, s Sampling, rng *rand.Rand) ([]float64, error) {
	samples, _ := draw(ctx, in.sequential(ctx, e, s, in.guides(ctx)), s.Samples, s.Threads, rng)
	if len(samples) < s.Samples {
		return samples, ctx.Err()
	}
	return samples, nil
}

// ScalingBound returns the logarithm of the B in E[X²] ≤ B·E[X], for the estimates X of [Scaling]
// (Theorems 5.2 and 5.6). So B over the count bounds how many samples a given accuracy needs.
func (in *Instance) ScalingBound(ctx context.Context) float64 {
	return newMessages(in.filtered(ctx, support.Blocks), guides{}, 0, 1e-6, work.NewMeter(ctx)).scalingBound()
}

// beliefCorrection stays short of 1, where short cycles would drive the shares to 0 and 1.
const beliefCorrection = 0.9

// sequential does the work that all samples share.
func (in *Instance) sequential(ctx context.Context, e Estimator, s Sampling, weights guides) sampler {
	level := support.Blocks
	switch {
	case e == Greedy || e == ClearScaling:
		level = support.Edges
	case e == Belief || e == Rasmussen && in.rows == len(in.mate):
		level = support.Forced
	}
	original := in.filtered(ctx, level)
	var shares *messages
	switch e {
	case Scaling, ClearScaling:
		shares = newMessages(original, weights, 0, s.Tolerance, work.NewMeter(ctx))
	case Belief:
		shares = newMessages(original, weights, beliefCorrection, s.Tolerance, work.NewMeter(ctx))
	}
	_, ends := in.g.Adjacency().Arrays()
	return func(meter *work.Meter) func(*rand.Rand) float64 {
		w := &walk{estimator: e, inOrder: s.InOrder, ends: ends, g: original.Clone(meter), meter: meter}
		if shares != nil {
			w.shares = shares.clone(w.g, meter)
		}
		return func(rng *rand.Rand) float64 {
			if w.g.Restore(original); shares != nil {
				w.shares.restore(shares)
			}
			return w.sample(rng) + in.log10OfMatching(w.g)
		}
	}
}

// log10OfMatching returns the logarithm of the weight of the perfect matching that a walk has made.
func (in *Instance) log10OfMatching(g *support.Graph) (log10 float64) {
	if !in.isWeighted() {
		return 0
	}
	for row := range g.Rows {
		log10 += math.Log10(in.weights.At(in.g.Adjacency().Entry(row, g.Mate(row))))
	}
	return log10
}

// A walk is one thread's memory.
type walk struct {
	estimator Estimator
	inOrder   bool
	ends      []int32
	g         *support.Graph
	shares    *messages // or nil
	meter     *work.Meter

	waiting heap.Heap[float64]
	choices []int32
	weights []float64
}

func (w *walk) sample(rng *rand.Rand) (log10 float64) {
	w.waiting.Clear()
	for v := range w.g.Rows {
		w.schedule(v)
	}
	for w.waiting.Len() > 0 && !w.meter.Stopped() {
		v := w.waiting.Pop()
		if w.g.Degree[v] == 0 {
			continue
		}
		w.choices, w.weights = w.g.Choices(w.choices[:0], v), w.weights[:0]
		for _, entry := range w.choices {
			w.weights = append(w.weights, w.weight(entry))
		}
		total, i := floats.Sum(w.weights), 0
		for rest := rng.Float64()*total - w.weights[0]; rest >= 0 && i+1 < len(w.weights); rest -= w.weights[i] {
			i++
		}
		log10 += math.Log10(total / w.weights[i])
		if w.g.Take(w.choices[i]); w.shares != nil {
			w.shares.update(w.ends)
		}
		for _, entry := range w.g.Dropped {
			w.schedule(w.ends[entry])
			w.schedule(w.ends[w.g.Back[entry]])
		}
	}
	return log10
}

// schedule gives a vertex its place: by degree, if that counts, and then by number.
func (w *walk) schedule(v int32) {
	switch degree := w.g.Degree[v]; {
	case degree == 0 || v >= w.g.Rows:
	case w.inOrder:
		w.waiting.Set(v, float64(v))
	default:
		w.waiting.Set(v, float64(degree)*float64(w.g.Rows)+float64(v))
	}
}

func (w *walk) weight(entry int32) float64 {
	switch w.estimator {
	case Rasmussen:
		return 1
	case Greedy:
		return 1 / float64(w.g.Degree[w.ends[entry]]-1)
	}
	return w.shares.in[entry]
}
