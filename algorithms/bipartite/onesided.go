package bipartite

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/peel"
	"github.com/matchbench/matchbench/algorithms/internal/sample"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// OneSided lets each row choose a column, which goes to the last row that chose
// it. On a doubly stochastic scaling it matches 1−1/e of the rows in expectation
// (Dufossé, Kaya and Uçar 2015; Panagiotas 2020, Algorithm 2.3).
func OneSided(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, scaling Scaling, rng *rand.Rand) error {
	sampler := sample.Sampler{Rand: rng, Meter: work.NewMeter(ctx)}
	sampler.Each(g.Rows(), m.RowMate, scaling.freeOnly(m).Cols, 1, func(row, col int32) {
		if former := m.ColMate[col]; former != graph.Free {
			m.RowMate[former] = graph.Free
		}
		m.Match(row, col)
	})
	return sampler.Meter.Err()
}

// OneSidedDerand matches each row in turn to the free column that the later rows
// of [OneSided] would be least likely to choose. It matches at least as many as
// OneSided does in expectation, in linear time (Panagiotas 2020, Algorithm 2.4,
// in its form with the array L). With rule1, vertices of degree one go first.
func OneSidedDerand(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, scaling Scaling, rule1 bool) error {
	meter := work.NewMeter(ctx)
	factors := scaling.freeOnly(m).Cols
	if factors == nil {
		factors = slices.Repeat([]float64{1}, g.Cols().Len())
	}
	d := derandomizer{g.Rows(), m, factors, make([]float64, len(factors)), meter}
	free := freeRows(g, m)
	for i := 0; i < len(free) && !meter.Stopped(); i++ {
		d.count(free[i], +1)
	}
	if rule1 {
		rows := peel.Bipartite(g, m, meter)
		rows.Removed = func(row int32) { d.count(row, -1) }
		rows.Run(d.choose)
		return meter.Err()
	}
	for i := 0; i < len(free) && !meter.Stopped(); i++ {
		if col := d.choose(free[i]); col != graph.Free {
			m.Match(free[i], col)
			d.count(free[i], -1)
		}
	}
	return meter.Err()
}

type derandomizer struct {
	rows    graph.Adjacency
	m       *graph.BipartiteMatching
	factors []float64
	// missed has, for each free column, the logarithm of the probability that no
	// waiting row would choose it. The product itself would underflow at a hub.
	missed []float64
	meter  *work.Meter
}

// shares calls f with each free column of the row, and the logarithm of the probability that the row would pass it over.
func (d *derandomizer) shares(row int32, f func(col int32, logMiss float64)) {
	const nearlyCertain = 1 - 1e-15 // A factor of zero could not be divided out again.
	list, total := d.rows.Neighbors(row), 0.0
	d.meter.Add(len(list))
	for _, col := range list {
		total += d.factors[col]
	}
	for _, col := range list {
		if d.m.ColMate[col] == graph.Free {
			f(col, math.Log1p(-min(d.factors[col]/total, nearlyCertain)))
		}
	}
}

// count adds a row to the waiting ones, or with sign -1 takes it away.
func (d *derandomizer) count(row int32, sign float64) {
	d.shares(row, func(col int32, logMiss float64) { d.missed[col] += sign * logMiss })
}

// choose returns the free column that the other waiting rows are most likely to miss, or graph.Free.
func (d *derandomizer) choose(row int32) int32 {
	best, most := graph.Free, math.Inf(-1)
	d.shares(row, func(col int32, logMiss float64) {
		if others := d.missed[col] - logMiss; others > most {
			best, most = col, others
		}
	})
	return best
}
