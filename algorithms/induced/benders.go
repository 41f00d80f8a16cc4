package induced

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/graph"
)

// BendersOptions selects a variant of [Benders].
type BendersOptions struct {
	// Multiple gives each vertex a t of its own, with (3.8) to (3.10), in place of the single t.
	Multiple bool
	// SortedBound is inequality (4.1), for a single t.
	SortedBound bool
	// VertexBound is inequality (4.2) for a single t, and (4.3) for multiple ones.
	VertexBound bool
	// Theta is the share of an edge's weight that goes to its first end where the dual leaves a choice.
	Theta float64
	// Rand, unless it is nil, draws θ anew for each edge and each cut.
	Rand *rand.Rand
	// Cuts is how many a round adds, for each t. More than one needs Rand.
	Cuts int
}

// Benders solves Ahat's decomposition (2016, Algorithm 2). The master problem chooses
// the vertices and estimates the weight of their edges by t, and each cut comes from
// Algorithm 1's solution of the dual, which needs edge weights of 0 or more.
//
// The cuts are lazy rows, so it runs in a single tree (section 4.3), unless the solver is [mip.Resolving].
func Benders(
	ctx context.Context,
	g *graph.Undirected,
	opts BendersOptions,
	start *graph.Matching,
	solver mip.Solver,
) (graph.BoundedMatching, error) {
	if hasEdgeWeight(g, func(w float64) bool { return w < 0 }) {
		return graph.BoundedMatching{}, fmt.Errorf("%w: its cuts need edge weights of 0 or more, so use mwim or auto", ErrWeights)
	}
	b := benders{vertexModel: newVertexModel(g, g.VertexWeight, nil), opts: opts, edges: g.Edges(), best: graph.NewMatching(g)}
	b.watch = watch.From(ctx)
	b.addEstimates()
	x := b.point(start)
	if x != nil {
		b.keep(x)
		for i, e := range b.edges {
			for _, t := range b.estimatesOf(e) {
				x[t] += b.weights[i] * x[e.U] * x[e.V]
			}
		}
	}
	solution, err := solver.Solve(ctx, &b.Model, mip.Options{Start: x, Lazy: b.cuts, Unit: unitOf(g)})
	b.keep(solution.X)
	return resultOf(g, b.best, solution), err
}

type benders struct {
	*vertexModel
	opts    BendersOptions
	edges   []graph.Edge
	weights []float64
	best    *graph.Matching // A point that a cut rejects is still a matching, and gives the lower bound.
	watch   watch.Watch
}

func (b *benders) keep(x []float64) {
	m := b.matching(x)
	value := Value(b.g, m)
	if value > Value(b.g, b.best) {
		b.best = m
		b.watch.Objective(value)
	}
}

// estimatesOf returns the t that count an edge's weight. They follow the binaries.
func (b *benders) estimatesOf(e graph.Edge) []mip.Var {
	first := mip.Var(b.g.NumVertices())
	if b.opts.Multiple {
		return []mip.Var{first + mip.Var(e.U), first + mip.Var(e.V)}
	}
	return []mip.Var{first}
}

func (b *benders) addEstimates() {
	heaviest := make([]float64, b.g.NumVertices())
	for _, e := range b.edges {
		w := b.g.EdgeWeight(e.U, e.V)
		b.weights, heaviest[e.U], heaviest[e.V] = append(b.weights, w), max(heaviest[e.U], w), max(heaviest[e.V], w)
	}
	if b.opts.Multiple {
		for v, w := range heaviest {
			if t := b.Continuous(fmt.Sprintf("t%d", v+1), w, 0.5); b.opts.VertexBound {
				b.Add(mip.Row{Terms: []mip.Term{{Var: t, Coef: 1}, {Var: mip.Var(v), Coef: -w}}})
			}
		}
		return
	}
	counted := slices.Sorted(slices.Values(b.weights))
	if b.opts.SortedBound {
		counted = counted[max(len(counted)-len(heaviest)/2, 0):]
	}
	if terms := mip.Sum(1, b.Continuous("t", floats.Sum(counted), 1)); b.opts.VertexBound {
		for v, w := range heaviest {
			terms = append(terms, mip.Term{Var: mip.Var(v), Coef: -w / 2})
		}
		b.Add(mip.Row{Terms: terms})
	}
}

// cuts returns (3.6), or (3.10) for each vertex. An edge's weight goes to an end that x
// leaves out, if only one is, so that the cut is tight at x.
func (b *benders) cuts(x []float64) (rows []mip.Row) {
	b.keep(x)
	n := b.g.NumVertices()
	for range max(b.opts.Cuts, 1) {
		round := make([]mip.Row, len(x)-n)
		for i := range round {
			round[i].Terms = mip.Sum(1, mip.Var(n+i))
		}
		for i, e := range b.edges {
			theta := b.opts.Theta
			if x[e.U] != x[e.V] {
				theta = x[e.V]
			} else if b.opts.Rand != nil {
				theta = b.opts.Rand.Float64()
			}
			for _, t := range b.estimatesOf(e) {
				row := &round[int(t)-n]
				row.Terms = append(
					row.Terms,
					mip.Term{Var: mip.Var(e.U), Coef: -theta * b.weights[i]},
					mip.Term{Var: mip.Var(e.V), Coef: (theta - 1) * b.weights[i]},
				)
			}
		}
		rows = append(rows, round...)
	}
	return rows
}
