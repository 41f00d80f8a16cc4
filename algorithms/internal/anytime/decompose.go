package anytime

import (
	"github.com/matchbench/matchbench/algorithms/internal/treedp"
	"github.com/matchbench/matchbench/graph"
)

// A decomposer is the state of the dynamic program on a whole component, which looks for better plans on the way.
type decomposer struct {
	plan *treedp.Plan
	// isViable says that there is a plan, and that its tables have not outgrown the memory.
	isViable bool
	attempts int
	// planning is the work that may still go into plans. It is negative after an attempt that took more.
	planning int64
}

// decompose spends about the budget, and closes the component if that is enough.
func (s *solver) decompose(c *component, budget int64) {
	const planningShare, hopelessShare = 4, 32
	// narrowWork is enough, for each edge, to solve a graph as narrow as a ladder at once.
	const narrowWork = 200
	d := &c.decomposer
	switch {
	case d.attempts == 0:
		s.replan(c)
		if !d.isViable {
			s.replan(c) // A sweep fails quickly where it fails at all.
		}
		budget = max(budget, narrowWork*int64(c.graph.NumEdges()))
	case d.isViable:
		d.planning += budget / planningShare
	default:
		d.planning += budget / hopelessShare
	}
	for d.planning > 0 && !s.meter.Stopped() {
		s.replan(c)
	}
	if !d.isViable {
		return
	}
	if s.tablesOwner != c {
		s.tablesOwner = c
		s.tables.Start(c.graph.Adjacency(), c.gain, s.Rules, d.plan)
	}
	switch s.tables.Run(budget, s.meter) {
	case treedp.Solved:
		c.best.Offer(s.tables.Solution())
		c.bound = c.best.Value()
	case treedp.TooLarge:
		d.isViable = false
		s.tables, s.tablesOwner = treedp.Solver{}, nil
	}
}

// replan starts anew if the next plan is enough of an improvement to make up for the work that is lost.
func (s *solver) replan(c *component) {
	const worthRestart = 0.7
	d := &c.decomposer
	before := s.meter.Total()
	plan := treedp.NewPlan(c.graph.Adjacency(), s.Rules, d.nextOrdering(), s.rng, s.meter)
	d.attempts++
	d.planning -= s.meter.Total() - before + int64(c.graph.NumVertices())
	if plan == nil || d.plan != nil && plan.Cost >= worthRestart*d.plan.Cost {
		return
	}
	d.plan, d.isViable = plan, true
	if s.tablesOwner == c {
		s.tablesOwner = nil
	}
}

func (d *decomposer) nextOrdering() treedp.Ordering {
	const sweepEvery = 4
	switch {
	case d.attempts == 0:
		return treedp.ByDegree
	case d.attempts%sweepEvery == 1:
		return treedp.BySweep
	default:
		return treedp.ByFill
	}
}

// solveNarrow runs the dynamic program with one plan, and reports whether the budget was enough.
func (s *solver) solveNarrow(
	g *graph.Undirected, gain []float64, ordering treedp.Ordering, budget int64,
) (value float64, edges []graph.Edge, ok bool) {
	plan := treedp.NewPlan(g.Adjacency(), s.Rules, ordering, s.rng, s.meter)
	if plan == nil {
		s.meter.Add(int(budget)) // To the caller, a graph that is too wide is one that took too long.
		return 0, nil, false
	}
	s.smallTables.Start(g.Adjacency(), gain, s.Rules, plan)
	if s.smallTables.Run(budget, s.meter) != treedp.Solved {
		return 0, nil, false
	}
	value, edges = s.smallTables.Solution()
	return value, edges, true
}
