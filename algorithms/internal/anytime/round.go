package anytime

import "github.com/matchbench/matchbench/algorithms/internal/bitset"

const (
	// nodesPerMove gives branch and bound most of the time on a dense component.
	nodesPerMove = 8
	// workPerMove is what a move of the annealer takes, in the units of the other methods.
	workPerMove = 4
)

// round returns the stages of a round on a component. Each takes about as long as so many sweeps of annealing, or a multiple of that.
func (s *solver) round(c *component, sweeps int) []func() {
	moves := sweeps * c.graph.NumEdges()
	if s.Rules == nil || c.isDense() {
		return []func(){
			func() { c.part.Improve(moves, &c.best, s.meter) },
			func() { s.branch(c, nodesPerMove*moves) },
		}
	}
	const decomposing, improving, relaxing = 3, 4, 3
	share := int64(workPerMove * moves)
	return []func(){
		func() { s.decompose(c, decomposing*share) },
		func() { s.improve(c, improving*share) },
		func() { s.relax(c, relaxing*share) },
		func() { s.branch(c, c.sparseNodes(moves)) },
	}
}

// branch gives a component so many nodes of branch and bound, if it is small enough for that.
func (s *solver) branch(c *component, nodes int) {
	if c.graph.NumVertices() <= bitset.Max && nodes > 0 {
		s.nodes += c.search(s.ctx, int64(nodes), s.threads)
	}
}

// sparseNodes returns the nodes of branch and bound that a sparse component gets beside so many moves. A node takes time
// in proportion to the vertices. The share falls where the tree is deep, which is where the matching is large, and where the
// separators are small enough for dynamic programming to be likelier to win.
func (c *component) sparseNodes(moves int) int {
	const (
		verticesPerMove                           = 64
		easyDepth, levelsPerHalving, mostHalvings = 20, 2, 30
		narrowShare, narrowHalvings               = 5, 3
	)
	n := c.graph.NumVertices()
	halvings := min(max(len(c.best.edges)-easyDepth, 0)/levelsPerHalving, mostHalvings)
	if c.decomposer.isViable && c.decomposer.plan.Tree.Width*narrowShare < n {
		halvings += narrowHalvings
	}
	return verticesPerMove * moves / n >> halvings
}

// improve spends the budget on annealing and windows, and leans towards the one that has gained more for its work.
// Windows are better in meshes and networks, and annealing in random graphs.
func (s *solver) improve(c *component, budget int64) {
	const eighths, mostLead = 8, 3
	annealing := budget * (eighths/2 + c.annealingLead) / eighths
	start := c.best.Value()
	c.part.Improve(int(annealing/workPerMove), &c.best, s.meter)
	annealed := c.best.Value()
	if !c.isOpen() || s.meter.Err() != nil {
		return
	}
	if c.windows == nil {
		c.windows = newWindowSearch(c, s)
	}
	c.windows.advance(budget-annealing, s.meter)
	annealingRate := (annealed - start) / float64(annealing)
	windowRate := (c.best.Value() - annealed) / float64(budget-annealing)
	switch {
	case annealingRate > windowRate:
		c.annealingLead = min(c.annealingLead+1, mostLead)
	case annealingRate < windowRate:
		c.annealingLead = max(c.annealingLead-1, -mostLead)
	}
}
