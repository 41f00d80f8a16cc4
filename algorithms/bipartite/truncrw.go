package bipartite

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"sort"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// WalkOptions tunes [TruncRW]. The thesis uses look-ahead, one attempt and length 2.
type WalkOptions struct {
	// LookAhead ends a walk as soon as its column has a free row.
	LookAhead bool
	// Attempts is how many walks a column gets. Zero means 1.
	Attempts int
	// Length is the c of the bound c(4 + 2n/(n−j)) on the steps of a walk. Zero means 2.
	Length float64
}

// TruncRW starts a random walk from each free column, in random order, and augments
// along it if it reaches a free row in time (Goel, Kapralov and Khanna 2013;
// Panagiotas 2020, section 2.3.2). In the bound, n counts the columns and j those
// that have had their turn or were matched to begin with. A step crosses one edge, matched
// or not, and the number of steps is returned.
//
// With a scaling, it takes 8 bytes for each edge of a column that a walk leaves.
func TruncRW(
	ctx context.Context,
	g *graph.Bipartite,
	m *graph.BipartiteMatching,
	scaling Scaling,
	opts WalkOptions,
	rng *rand.Rand,
) (steps int64, err error) {
	opts.Attempts = cmp.Or(opts.Attempts, 1)
	opts.Length = cmp.Or(opts.Length, 2)
	n := g.Cols().Len()
	w := walker{
		cols: g.Cols(), m: m, factors: scaling.Rows, lookAhead: opts.LookAhead, rng: rng, meter: work.NewMeter(ctx),
		at: make([]walkColumn, n),
	}
	if w.factors != nil {
		w.prefix = make([]float64, g.NumEdges())
	}
	for col, row := range m.ColMate {
		if row != graph.Free {
			edge, _ := slices.BinarySearch(w.cols.Neighbors(int32(col)), row)
			w.at[col].mateEdge = int32(edge)
		}
	}
	waiting := slices.DeleteFunc(graph.Permutation(n, rng), func(col int32) bool { return m.ColMate[col] != graph.Free })
	for turn, col := range waiting {
		limit := int64(opts.Length * (4 + 2*float64(n)/float64(len(waiting)-turn)))
		for attempt := 0; attempt < opts.Attempts && m.ColMate[col] == graph.Free && !w.meter.Stopped(); attempt++ {
			w.walk(col, limit)
		}
	}
	return w.steps, w.meter.Err()
}

type walker struct {
	cols      graph.Adjacency
	m         *graph.BipartiteMatching
	factors   []float64 // of the rows, or nil
	prefix    []float64 // running sums of the factors along each list; zero until first needed
	at        []walkColumn
	path      []walkStep // the walk with its cycles erased
	lookAhead bool
	steps     int64
	rng       *rand.Rand
	meter     *work.Meter
}

type walkColumn struct {
	mateEdge int32 // where its mate is in its list, if it has one
	ahead    int32 // the cursor of lookAhead
	depth    int32 // where it was last put on the path
}

// A walkStep leaves a column by a position in its list.
type walkStep struct{ col, edge int32 }

func (w *walker) walk(col int32, limit int64) {
	w.path = w.path[:0]
	for end := w.steps + limit; w.steps < end && !w.meter.Stopped(); w.steps++ {
		at, list := &w.at[col], w.cols.Neighbors(col)
		if int(at.depth) < len(w.path) && w.path[at.depth].col == col {
			w.path = w.path[:at.depth]
		}
		at.depth = int32(len(w.path))
		var edge int32
		if w.lookAhead && lookAhead(list, &at.ahead, w.m.RowMate, w.meter) != graph.Free {
			edge = at.ahead - 1
		} else if edge = w.sample(col); edge < 0 {
			return
		}
		w.steps++
		w.path = append(w.path, walkStep{col, edge})
		if col = w.m.RowMate[list[edge]]; col == graph.Free {
			for _, step := range w.path {
				w.m.Match(w.cols.Neighbors(step.col)[step.edge], step.col)
				w.at[step.col].mateEdge = step.edge
			}
			return
		}
	}
}

// sample is Algorithm 2.2: it draws a position in the column's list other than its
// mate's, by one binary search in sums that never change. It returns -1 if there is none.
func (w *walker) sample(col int32) int32 {
	degree := int(w.cols.Degree(col))
	mate, others := degree, degree // Without a mate, everything lies before it.
	if w.m.ColMate[col] != graph.Free {
		mate, others = int(w.at[col].mateEdge), degree-1
	}
	if others == 0 {
		return -1
	}
	if w.factors == nil {
		edge := w.rng.IntN(others)
		if edge >= mate {
			edge++
		}
		return int32(edge)
	}
	sums := w.sums(col)
	var before, after float64
	if mate > 0 {
		before = sums[mate-1]
	}
	if mate < degree {
		after = sums[degree-1] - sums[mate]
	}
	target, from, to := w.rng.Float64()*(before+after), 0, mate
	if mate == 0 || target >= before && after > 0 {
		target, from, to = target-before+sums[mate], mate+1, degree
	}
	// Rounding may leave no sum above the target: then the last one is taken.
	return int32(from + sort.Search(to-from-1, func(i int) bool { return sums[from+i] > target }))
}

func (w *walker) sums(col int32) []float64 {
	start, _ := w.cols.Arrays()
	sums := w.prefix[start[col]:start[col+1]]
	if sums[0] == 0 {
		total := 0.0
		for i, row := range w.cols.Neighbors(col) {
			total += w.factors[row]
			sums[i] = total
		}
		w.meter.Add(len(sums))
	}
	return sums
}
