package bipartite

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/sample"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/karpsipser"
	"github.com/matchbench/matchbench/graph"
)

// A Scaling has a positive factor for each row and each column. An edge is drawn
// in proportion to the product of its two. The zero Scaling draws uniformly.
type Scaling struct {
	Rows, Cols []float64
}

// freeOnly returns the scaling under which no vertex that m matches is drawn.
func (s Scaling) freeOnly(m *graph.BipartiteMatching) Scaling {
	return Scaling{sample.FreeOnly(s.Rows, m.RowMate), sample.FreeOnly(s.Cols, m.ColMate)}
}

// A Model says how the rows of a k-out sample choose (Panagiotas 2020, section 2.3.3.1).
type Model int

const (
	// M1 lets the rows choose independently of the columns.
	M1 Model = iota
	// M2 lets each row choose among the columns that did not choose it.
	M2
)

// KOut returns the subgraph of the edges that are chosen when each column, and
// then each row, chooses k different neighbours, or all that it has.
func KOut(ctx context.Context, g *graph.Bipartite, scaling Scaling, k int, model Model, rng *rand.Rand) (*graph.Bipartite, error) {
	return kOut(g, &graph.BipartiteMatching{}, scaling, k, model, &sample.Sampler{Rand: rng, Meter: work.NewMeter(ctx)})
}

// kOut samples the graph that m leaves free. M2 is for an empty m only.
func kOut(
	g *graph.Bipartite,
	m *graph.BipartiteMatching,
	scaling Scaling,
	k int,
	model Model,
	sampler *sample.Sampler,
) (*graph.Bipartite, error) {
	rows, cols := g.Rows().Len(), g.Cols().Len()
	scaling = scaling.freeOnly(m)
	edges := make([]graph.Edge, 0, min(k*(rows+cols), 2*g.NumEdges()))
	sampler.Each(g.Cols(), m.ColMate, scaling.Rows, k, func(col, row int32) { edges = append(edges, graph.Edge{U: row, V: col}) })
	if model == M1 {
		sampler.Each(g.Rows(), m.RowMate, scaling.Cols, k, func(row, col int32) { edges = append(edges, graph.Edge{U: row, V: col}) })
	} else {
		chosen, err := graph.NewBipartite(rows, cols, edges)
		if err != nil {
			return nil, err
		}
		var others []int32
		for row := int32(0); int(row) < rows && !sampler.Meter.Stopped(); row++ {
			others = without(others[:0], g.Rows().Neighbors(row), chosen.Rows().Neighbors(row))
			for _, col := range sampler.Draw(others, scaling.Cols, k) {
				edges = append(edges, graph.Edge{U: row, V: col})
			}
		}
	}
	if sampler.Meter.Err() != nil {
		return nil, sampler.Meter.Err()
	}
	return graph.NewBipartite(rows, cols, edges)
}

// without appends to out the entries of a sorted list that are not in a sorted part of it.
func without(out, list, part []int32) []int32 {
	for _, v := range list {
		if len(part) > 0 && part[0] == v {
			part = part[1:]
		} else {
			out = append(out, v)
		}
	}
	return out
}

// TwoSided lets each row and each column choose one neighbour, and finds a maximum
// matching of the chosen edges by Rule 1, which suffices since no component has two
// cycles. On a doubly stochastic scaling it matches about 0.866 of the rows at
// least (Dufossé, Kaya and Uçar 2015; Panagiotas 2020, section 2.1).
func TwoSided(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, scaling Scaling, rng *rand.Rand) error {
	chosen, err := kOut(g, m, scaling, 1, M1, &sample.Sampler{Rand: rng, Meter: work.NewMeter(ctx)})
	if err == nil {
		_, err = karpsipser.Bipartite(ctx, chosen, m, karpsipser.Options{Rules: 1}, rng)
	}
	return err
}
