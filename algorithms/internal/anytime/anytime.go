// Package anytime drives the exact solvers of hard matching problems, so that they
// have a good matching and a valid bound whenever they are stopped.
//
// It replaces what hangs from each cut vertex by a leaf, splits the rest into components, and works on the open ones in rounds of
// doubling effort. A dense component gets annealing, then branch and bound. A sparse one also gets dynamic programming over a tree
// decomposition, the same on windows as a local search, and a linear relaxation for its bound.
//
// Effort is counted and not timed, so with one thread a run that ends by itself is repeatable.
package anytime

import (
	"context"
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/relaxation"
	"github.com/matchbench/matchbench/algorithms/internal/treedp"
	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A Problem is what the driver needs to know. The functions get a connected graph, and the gains as [Solve] does.
// Without Rules, the driver uses annealing and search alone, and needs neither Relax nor NewSurroundings.
type Problem struct {
	NewPart func(g *graph.Undirected, gain []float64) Part
	// Rules are those of the dynamic program.
	Rules treedp.Rules
	// Relax returns a linear program whose optimum is a bound. It has fewer rows if the meter stops.
	Relax func(g *graph.Undirected, gain []float64, meter *work.Meter) *relaxation.Program
	// NewSurroundings returns the surroundings of the empty matching.
	NewSurroundings func(g *graph.Undirected) Surroundings
}

// A Part is a problem on a connected graph.
type Part interface {
	// Bound returns one that takes about linear time.
	Bound() float64
	// Improve tries so many moves of a local search, and offers what it finds. With none, it is greedy.
	Improve(moves int, best *Best, meter *work.Meter)
	// NewSearch returns a search for one thread. The graph has at most bitset.Max vertices.
	NewSearch() Search
}

// A Search explores the matchings that have the given edge, and no vertex below its smaller end.
type Search func(first graph.Edge, c *Control)

// A Result is what is known beside the matching.
type Result struct {
	// Value is the value of the edges which were added to the matching, and Bound is one on what could have been.
	Value, Bound float64
	Nodes        int64
}

// Solve adds to m a best matching of the live vertices of g. The gain of an edge stands at both its
// entries, and is not negative; nil is 1 for each edge. It overwrites live and gain.
func Solve(
	ctx context.Context, g *graph.Undirected, live []bool, gain []float64, problem Problem, m *graph.Matching, threads int, rng *rand.Rand,
) (Result, error) {
	s := &solver{Problem: problem, ctx: ctx, meter: work.NewMeter(ctx), rng: rng, threads: max(threads, 1)}
	folder := folder{lists: g.Adjacency(), live: live, gain: gain, solve: s.solvePiece}
	if problem.Rules != nil {
		folder.foldAll(s.meter)
	}
	result, isClosed := s.solveComponents(components(g, live, gain), m, watch.From(ctx).Plus(folder.value), math.MaxInt64)
	folder.unfold(m)
	result.Value += folder.value
	result.Bound += folder.value
	result.Nodes = s.nodes
	if !isClosed {
		return result, ctx.Err()
	}
	return result, nil
}

// A solver has what the work on all components shares.
type solver struct {
	Problem
	ctx     context.Context
	meter   *work.Meter
	rng     *rand.Rand
	threads int
	nodes   int64
	// pieceEffort is what has gone into pieces that were not narrow.
	pieceEffort int64

	// tables are those of the last component that was decomposed, which is their owner. They can be large, so no other keeps its own.
	tables      treedp.Solver
	tablesOwner *component
	// smallTables serve the pieces and the windows.
	smallTables treedp.Solver
}

func (s *solver) hasEnded() bool { return s.ctx.Err() != nil }

// effort returns the nodes and the units of work so far.
func (s *solver) effort() int64 { return s.nodes + s.meter.Total() }

// solveComponents reports whether it has closed them all. It starts no round once the effort has reached the limit.
func (s *solver) solveComponents(all iter.Seq[*component], m *graph.Matching, w watch.Watch, limit int64) (Result, bool) {
	const firstSweeps, small = 2, 32
	var result Result
	var open []*component
	total := totals{watch: w}
	// advance gives a component a round, and reports whether that has closed it.
	advance := func(c *component, sweeps int) bool {
		for _, stage := range s.round(c, sweeps) {
			if c.isOpen() && !s.hasEnded() {
				total.leaveOut(c)
				stage()
				total.add(c)
			}
		}
		if c.isOpen() {
			return false
		}
		c.deliver(m, &result)
		return true
	}
	// Each component gets its greedy start even after the context has ended, so that none stays empty.
	for c := range all {
		c.part = s.NewPart(c.graph, c.gain)
		c.bound = c.part.Bound()
		c.part.Improve(0, &c.best, s.meter)
		total.add(c)
		if c.graph.NumVertices() > small || !advance(c, 1) {
			open = append(open, c)
		}
	}
	total.isComplete = true
	total.report()
	for sweeps := firstSweeps; len(open) > 0 && s.effort() < limit && !s.hasEnded(); sweeps *= 2 {
		open = slices.DeleteFunc(open, func(c *component) bool { return advance(c, sweeps) })
	}
	for _, c := range open {
		c.deliver(m, &result)
	}
	return result, len(open) == 0
}

// solvePiece solves what hangs from a cut vertex, by dynamic programming or else as a component.
// The work is limited, since the rest of the graph has no matching yet.
func (s *solver) solvePiece(g *graph.Undirected, gain []float64) (edges []graph.Edge, ok bool) {
	const workPerEdge, searchable, mostEffort = 500, 160, 1 << 22
	_, edges, ok = s.solveNarrow(g, gain, treedp.ByDegree, workPerEdge*int64(g.NumEdges()+1))
	if ok || g.NumVertices() > searchable || s.pieceEffort >= mostEffort {
		return edges, ok
	}
	m, live := graph.NewMatching(g), slices.Repeat([]bool{true}, g.NumVertices())
	before := s.effort()
	_, ok = s.solveComponents(components(g, live, gain), m, watch.Watch{}, before+(mostEffort-s.pieceEffort)/2)
	s.pieceEffort += s.effort() - before
	return matchedEdges(m.Mate, nil), ok
}

// totals adds up the components for the watch.
type totals struct {
	watch        watch.Watch
	value, bound float64
	// isComplete says that every component is in, so that the bound is one on the whole graph.
	isComplete bool
}

// leaveOut takes out a component that is about to change, and lets it report its own improvements.
func (t *totals) leaveOut(c *component) {
	t.value -= c.best.Value()
	t.bound -= max(c.bound, c.best.Value())
	c.best.watch = t.watch.Plus(t.value)
}

func (t *totals) add(c *component) {
	t.value += c.best.Value()
	t.bound += max(c.bound, c.best.Value())
	if t.isComplete {
		t.report()
	}
}

func (t *totals) report() {
	t.watch.Objective(t.value)
	t.watch.Bound(t.bound)
}
