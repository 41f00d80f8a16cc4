package bipartite

import (
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// MC21 makes m maximum with one depth-first search from each free row, with
// look-ahead (Duff 1981), in O(nm) time.
func MC21(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (Work, error) {
	d := newDepthFirst(g, m, work.NewMeter(ctx))
	for _, root := range freeRows(g, m) {
		d.newRound()
		d.augmentFrom(root)
	}
	return finish(g, m, 1, d.meter)
}

// PothenFan makes m maximum by phases of disjoint depth-first searches with
// look-ahead (Pothen and Fan 1990), in O(nm) time. It is the variant PF+, whose
// fairness reads the lists backwards in every other phase (Duff, Kaya and Uçar 2011).
func PothenFan(ctx context.Context, g *graph.Bipartite, m *graph.BipartiteMatching) (Work, error) {
	d := newDepthFirst(g, m, work.NewMeter(ctx))
	free := freeRows(g, m)
	for before := math.MaxInt; 0 < len(free) && len(free) < before; {
		before = len(free)
		free = d.sweep(free)
	}
	return finish(g, m, int(d.round), d.meter)
}

// depthFirst searches for augmenting paths. Searches of the same round stay disjoint.
//
// A search that fails with no success before it in its round was in nobody's way.
// What it has seen can be on no later augmenting path, and is never entered again
// (the pruning of Duff, Kaya and Uçar 2011).
type depthFirst struct {
	rows     graph.Adjacency
	m        *graph.BipartiteMatching
	meter    *work.Meter
	limit    int64 // No search starts after so much work.
	round    int32
	backward bool
	found    bool    // whether a search of this round has succeeded
	visited  []int32 // by column: the last round that entered it
	ahead    []int32 // by row: how much of its list is known to have no free column
	path     []int32 // rows
	tried    []int32 // for each row of the path, how much of its list the search has tried
	trail    []int32 // the columns that the last search entered
}

func newDepthFirst(g *graph.Bipartite, m *graph.BipartiteMatching, meter *work.Meter) *depthFirst {
	return &depthFirst{
		rows: g.Rows(), m: m, meter: meter, limit: math.MaxInt64,
		visited: make([]int32, g.Cols().Len()), ahead: make([]int32, g.Rows().Len()),
	}
}

// sweep searches from each of the rows in one round, and returns those that stay free.
func (d *depthFirst) sweep(free []int32) []int32 {
	d.backward = d.round%2 == 1
	d.newRound()
	return slices.DeleteFunc(free, d.augmentFrom)
}

func (d *depthFirst) newRound() { d.round, d.found = d.round+1, false }

// augmentFrom reports whether it matched the free row.
func (d *depthFirst) augmentFrom(root int32) bool {
	if d.meter.Total() > d.limit {
		return false
	}
	d.path, d.tried, d.trail = append(d.path[:0], root), append(d.tried[:0], 0), d.trail[:0]
search:
	for len(d.path) > 0 && !d.meter.Stopped() {
		top := len(d.path) - 1
		row := d.path[top]
		list := d.rows.Neighbors(row)
		if col := lookAhead(list, &d.ahead[row], d.m.ColMate, d.meter); col != graph.Free {
			d.visited[col], d.found = d.round, true
			augment(d.m, d.path, col)
			return true
		}
		for i := int(d.tried[top]); i < len(list); i++ {
			col := list[i]
			if d.backward {
				col = list[len(list)-1-i]
			}
			d.meter.Add(1)
			if d.visited[col] < d.round {
				d.visited[col], d.tried[top] = d.round, int32(i+1)
				d.path, d.tried, d.trail = append(d.path, d.m.ColMate[col]), append(d.tried, 0), append(d.trail, col)
				continue search
			}
		}
		d.path, d.tried = d.path[:top], d.tried[:top]
	}
	if !d.found {
		for _, col := range d.trail {
			d.visited[col] = math.MaxInt32
		}
	}
	return false
}

// lookAhead returns a free vertex of the list, which the caller must match, or
// graph.Free. A matched vertex stays matched, so the cursor never goes back.
func lookAhead(list []int32, cursor *int32, mate []int32, meter *work.Meter) int32 {
	for _, v := range list[*cursor:] {
		*cursor++
		meter.Add(1)
		if mate[v] == graph.Free {
			return v
		}
	}
	return graph.Free
}
