package bipartite

import (
	"context"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/buckets"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/karpsipser"
	"github.com/matchbench/matchbench/graph"
)

// Greedy matches a uniformly random edge between free vertices, until there is
// none (Tinhofer 1984; Panagiotas 2020, section 2.1).
func Greedy(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, rng *rand.Rand) error {
	_, err := karpsipser.Bipartite(ctx, g, m, karpsipser.Options{Rules: 0}, rng)
	return err
}

// ModifiedGreedy matches a random free vertex, of either side, to a random free
// neighbour, until the matching is maximal (Tinhofer 1984).
func ModifiedGreedy(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, rng *rand.Rand) error {
	f := freeGraph{g: g, m: m, meter: work.NewMeter(ctx)}
	for _, v := range graph.Permutation(g.NumVertices(), rng) {
		if f.meter.Stopped() {
			break
		}
		if f.isFree(v) {
			if neighbors := f.neighbors(v); len(neighbors) > 0 {
				f.match(v, neighbors[rng.IntN(len(neighbors))])
			}
		}
	}
	return f.meter.Err()
}

// MinGreedy extends m as [ModifiedGreedy] does, but draws each vertex from the vertices that have the
// fewest free neighbours (Tinhofer 1984). It takes linear time.
func MinGreedy(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, rng *rand.Rand) error {
	f := freeGraph{g: g, m: m, meter: work.NewMeter(ctx)}
	n := int32(g.NumVertices())
	largest := int32(max(g.Rows().Len(), g.Cols().Len()))
	byDegree := buckets.New(int(largest)+1, int(n))
	for v := range n {
		if f.isFree(v) {
			byDegree.Move(v, int32(len(f.neighbors(v))))
		}
	}
	for least := int32(1); least <= largest && !f.meter.Stopped(); {
		candidates := byDegree.Members(least)
		if len(candidates) == 0 {
			least++
			continue
		}
		v := candidates[rng.IntN(len(candidates))]
		w := f.neighbors(v)[rng.Int32N(least)]
		f.match(v, w)
		for _, end := range [2]int32{v, w} {
			byDegree.Move(end, buckets.None)
			for _, x := range f.neighbors(end) {
				byDegree.Move(x, byDegree.Of(x)-1)
			}
		}
		least = max(least-1, 1) // No vertex has lost more than one neighbour.
	}
	return f.meter.Err()
}

// Ranking ranks the columns at random, and matches each row in turn to its free
// neighbour of highest rank. In expectation it finds at least 1−1/e of the
// maximum (Karp, Vazirani and Vazirani 1990).
func Ranking(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching, rng *rand.Rand) error {
	meter := work.NewMeter(ctx)
	rank := graph.Permutation(g.Cols().Len(), rng)
	for _, row := range freeRows(g, m) {
		if meter.Stopped() {
			break
		}
		best, highest := graph.Free, int32(-1)
		list := g.Rows().Neighbors(row)
		meter.Add(len(list))
		for _, col := range list {
			if rank[col] > highest && m.ColMate[col] == graph.Free {
				best, highest = col, rank[col]
			}
		}
		if best != graph.Free {
			m.Match(row, best)
		}
	}
	return meter.Err()
}

// freeGraph is the graph on the free vertices, with the columns numbered after the rows.
type freeGraph struct {
	g       *graph.Bipartite
	m       *graph.BipartiteMatching
	meter   *work.Meter
	scratch []int32
}

func (f *freeGraph) rows() int32 { return int32(len(f.m.RowMate)) }

func (f *freeGraph) isFree(v int32) bool {
	if v < f.rows() {
		return f.m.RowMate[v] == graph.Free
	}
	return f.m.ColMate[v-f.rows()] == graph.Free
}

func (f *freeGraph) match(v, w int32) { f.m.Match(min(v, w), max(v, w)-f.rows()) }

// neighbors returns v's free neighbours, in a slice that is valid until the next call.
func (f *freeGraph) neighbors(v int32) []int32 {
	lists, mate, shift := f.g.Rows(), f.m.ColMate, f.rows()
	if v >= f.rows() {
		lists, mate, shift, v = f.g.Cols(), f.m.RowMate, 0, v-f.rows()
	}
	f.meter.Add(int(lists.Degree(v)))
	f.scratch = f.scratch[:0]
	for _, w := range lists.Neighbors(v) {
		if mate[w] == graph.Free {
			f.scratch = append(f.scratch, w+shift)
		}
	}
	return f.scratch
}
