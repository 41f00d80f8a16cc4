package anytime

import (
	"context"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/matchbench/matchbench/algorithms/internal/watch"
	"github.com/matchbench/matchbench/graph"
)

// Best is the best matching found so far, shared between threads.
type Best struct {
	bits  atomic.Uint64
	mu    sync.Mutex
	edges []graph.Edge
	watch watch.Watch
}

// Value returns the value of the best matching.
func (b *Best) Value() float64 { return math.Float64frombits(b.bits.Load()) }

// Offer keeps a copy of the matching, if it is better.
func (b *Best) Offer(value float64, edges []graph.Edge) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if value > b.Value() {
		b.edges = append(b.edges[:0], edges...)
		b.bits.Store(math.Float64bits(value))
		b.watch.Objective(value)
	}
}

// A Control is one thread's link to the proof that it works on.
type Control struct {
	*Best
	ctx          context.Context
	floor        float64
	nodes, limit int64
	stopped      bool
}

// Floor returns the value that a matching must beat to be of interest.
func (c *Control) Floor() float64 {
	if value := c.Value(); value > c.floor {
		return value
	}
	return c.floor
}

// Enter counts a node, and reports whether the search may go on.
func (c *Control) Enter() bool {
	const pollEvery = 1 << 8
	if c.nodes++; c.nodes%pollEvery == 0 {
		c.stopped = c.stopped || c.nodes > c.limit || c.ctx.Err() != nil
	}
	return !c.stopped
}

// Stopped reports whether Enter has said no.
func (c *Control) Stopped() bool { return c.stopped }

// A proof shows that no matching beats both its floor and the best one, by a search from each edge.
type proof struct {
	floor float64
	open  []graph.Edge
}

// search spends about so many nodes. Once that is a lot, a share of it goes into
// proving a floor above the best value, which is far cheaper than the whole proof,
// and so lowers the bound step by step where that one will never end.
func (c *component) search(ctx context.Context, budget int64, threads int) (nodes int64) {
	const worthThreads, worthProbing, probingShare = 1 << 12, 1 << 22, 4
	if c.whole == nil {
		c.whole = &proof{open: c.graph.Edges()}
	}
	if budget < worthThreads {
		threads = 1
	}
	for len(c.searches) < threads {
		c.searches = append(c.searches, c.part.NewSearch())
	}
	for budget >= worthProbing && nodes < budget/probingShare && ctx.Err() == nil {
		if c.probe == nil {
			floor := c.bound - (c.bound-c.best.Value())/4
			if c.integral {
				floor = math.Floor(floor)
			}
			c.probe = &proof{floor, slices.Clone(c.whole.open)}
		}
		if c.probe.floor < c.best.Value()+(c.bound-c.best.Value())/2 || c.probe.floor <= c.best.Value() {
			break
		}
		if nodes += c.work(ctx, c.probe, budget/probingShare, threads); len(c.probe.open) == 0 {
			c.bound, c.probe = c.probe.floor, nil
		}
	}
	if nodes += c.work(ctx, c.whole, budget, threads); len(c.whole.open) == 0 {
		c.bound = c.best.Value()
	}
	return nodes
}

// work starts searches until the budget is spent. One that alone takes more is given up until a later round.
func (c *component) work(ctx context.Context, p *proof, budget int64, threads int) int64 {
	var next, nodes atomic.Int64
	finished := make([]bool, len(p.open))
	run := func(search Search) {
		for nodes.Load() < budget && ctx.Err() == nil {
			i := next.Add(1) - 1
			if i >= int64(len(p.open)) {
				return
			}
			control := Control{Best: &c.best, ctx: ctx, floor: p.floor, limit: budget}
			search(p.open[i], &control)
			finished[i] = !control.stopped
			nodes.Add(control.nodes)
		}
	}
	var group sync.WaitGroup
	for _, search := range c.searches[1:threads] {
		group.Go(func() { run(search) })
	}
	run(c.searches[0])
	group.Wait()
	left := p.open[:0]
	for i, e := range p.open {
		if !finished[i] {
			left = append(left, e)
		}
	}
	p.open = left
	return nodes.Load()
}
