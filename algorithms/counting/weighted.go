package counting

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/graph"
)

// A Weighted is a square matrix with values, and a perfect matching of the entries that are not 0.
// Its count is the permanent: the sum, over the perfect matchings, of the product of their values.
type Weighted struct{ in *Instance }

// OfWeighted prepares a square matrix. It also returns a maximum matching of the entries that are not 0, even with [ErrNone].
func OfWeighted(ctx context.Context, g *graph.WeightedBipartite) (*Weighted, *graph.BipartiteMatching, error) {
	in, m, err := ofValues(ctx, g)
	if err != nil {
		return nil, m, err
	}
	return &Weighted{in}, m, nil
}

// Exact computes the permanent block by block, as [Instance.Exact] does. It is exact for whole numbers, and has an error bound for reals.
func (w *Weighted) Exact(ctx context.Context, method Method, effort Effort, rng *rand.Rand) (graph.WeightedCount, error) {
	return w.in.exact(ctx, method, effort, rng)
}

// Best computes the permanent if the goal's time allows, and estimates it otherwise, as [Instance.Best] does. It cannot estimate with
// negative entries, and is then [Weighted.Exact] within the goal's time.
func (w *Weighted) Best(ctx context.Context, goal Goal, rng *rand.Rand) (graph.WeightedCount, error) {
	return w.in.best(ctx, goal, rng)
}

func ofValues(ctx context.Context, g *graph.WeightedBipartite) (*Instance, *graph.BipartiteMatching, error) {
	in, m, err := OfMatrix(ctx, g.Support())
	if err != nil {
		return nil, m, err
	}
	var sources []int
	for _, e := range in.g.Adjacency().Entries() {
		entry, _ := g.Entry(min(e.U, e.V), max(e.U, e.V)-int32(in.rows))
		sources = append(sources, entry)
	}
	weights := picked(g.Weights(), sources)
	if !weights.IsWhole() || slices.ContainsFunc(weights.Whole, func(x int64) bool { return x != 1 }) {
		in.weights = weights
	}
	return in, m, nil
}

func picked(weights graph.Weights, entries []int) (some graph.Weights) {
	for _, entry := range entries {
		if weights.IsWhole() {
			some.Whole = append(some.Whole, weights.Whole[entry])
		} else {
			some.Real = append(some.Real, weights.Real[entry])
		}
	}
	return some
}

func (in *Instance) isWeighted() bool { return in.weights.Len() > 0 }

func (in *Instance) hasNegativeWeight() bool {
	for entry := range in.weights.Len() {
		if in.weights.At(entry) < 0 {
			return true
		}
	}
	return false
}

// edgeWeights returns the weights in the order of the graph's edges, or none.
func (in *Instance) edgeWeights() graph.Weights {
	if !in.isWeighted() {
		return graph.Weights{}
	}
	var entries []int
	for _, e := range in.g.Edges() {
		entries = append(entries, in.g.Adjacency().Entry(e.U, e.V))
	}
	return picked(in.weights, entries)
}

// forcedFactors returns the weights of the edges that filtering has taken out.
func (in *Instance) forcedFactors(filtered *support.Graph) (factors []factor) {
	if !in.isWeighted() {
		return nil
	}
	for row := range filtered.Rows {
		if filtered.Degree[row] == 0 {
			factors = append(factors, factorOf(in.weights, in.g.Adjacency().Entry(row, filtered.Mate(row))))
		}
	}
	return factors
}
