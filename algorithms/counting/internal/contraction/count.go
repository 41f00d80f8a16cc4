package contraction

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/algorithms/counting/internal/ball"
	"github.com/matchbench/matchbench/graph"
)

// Count carries out the plan for a graph with a perfect matching. A matching counts as the product of its weights,
// which are in the order of the graph's edges. Nil stands for weights of 1. The only error is the context's.
func (p *Plan) Count(ctx context.Context, weights []int64, threads int) (*big.Int, error) {
	c := p.newCounter(ctx, integers{}, threads, func(edge int32) []uint64 {
		if weights == nil {
			return []uint64{1, 1}
		}
		return []uint64{1, uint64(weights[edge])}
	})
	root := c.tableOf(int32(len(p.nodes) - 1)) // It has only the empty set.
	if root == nil {
		return nil, ctx.Err()
	}
	count := big.NewInt(int64(signWord(root.counts)))
	for _, word := range slices.Backward(root.counts) {
		count.Lsh(count, 64).Add(count, new(big.Int).SetUint64(word))
	}
	return count, nil
}

// CountReal is like Count, in floating point. The radius also covers a [ball.Roundoff] in each weight.
func (p *Plan) CountReal(ctx context.Context, weights []float64, threads int) (ball.Ball, error) {
	c := p.newCounter(ctx, reals{}, threads, func(edge int32) []uint64 {
		counts := make([]uint64, 2*realBits/64)
		packReal(counts, 1, 1, 0)
		packReal(counts[realBits/64:], weights[edge], math.Abs(weights[edge]), 0)
		return counts
	})
	root := c.tableOf(int32(len(p.nodes) - 1))
	if root == nil {
		return ball.Ball{}, ctx.Err()
	}
	value, magnitude, exponent := unpackReal(root.counts)
	return ball.Around(ball.Float(value, exponent), ball.Float(magnitude, exponent), c.roundings+float64(p.vertices/2)), nil
}

// CostWith is [Plan.Cost] for counting with weights. Long numbers take longer, and count as several states.
func (p *Plan) CostWith(weights graph.Weights) (cost, states float64) {
	const slowerForReals, wordsPerState, productsPerStep = 1.5, 8, 40
	cost, states = p.Cost()
	if !weights.IsWhole() {
		return slowerForReals * cost, states
	}
	bitsPerEdge := 0.0 // A matching has only some of the edges.
	for _, weight := range weights.Whole {
		bitsPerEdge += math.Log2(math.Abs(float64(weight))) * float64(p.vertices/2) / float64(len(weights.Whole)*len(weights.Whole))
	}
	words := func(n int32) float64 { return bitsPerEdge * float64(p.nodes[n].edges) / 64 }
	for i, n := range p.nodes {
		if n.left >= 0 {
			cost += n.cost * (words(n.left)*words(n.right) + words(int32(i))) / productsPerStep
			states = max(states, n.states*words(int32(i))/wordsPerState)
		}
	}
	return cost, states
}

type counter struct {
	*Plan
	ctx     context.Context
	numbers arithmetic
	threads int
	// ofEdge returns the counts of an edge's table: that of leaving it out, and that of taking it.
	ofEdge func(edge int32) []uint64
	// roundings bounds the operations that any one term has gone through.
	roundings float64
	// A vertex gets its bit where it becomes inner, and keeps it in all tables below, so that no set needs translating.
	bit []uint64
}

func (p *Plan) newCounter(ctx context.Context, numbers arithmetic, threads int, ofEdge func(int32) []uint64) *counter {
	return &counter{Plan: p, ctx: ctx, numbers: numbers, threads: max(threads, 1), ofEdge: ofEdge, bit: make([]uint64, p.vertices)}
}

func (c *counter) setOf(vertices []int32) (set uint64) {
	for _, v := range vertices {
		set |= c.bit[v]
	}
	return set
}

// tableOf returns nil if the context ends. An edge's node has the edge's number.
func (c *counter) tableOf(number int32) *table {
	n := &c.nodes[number]
	used := c.setOf(n.boundary)
	if n.left < 0 {
		counts := c.ofEdge(number)
		return &table{boundary: used, sets: []uint64{0, used}, counts: counts, bits: c.numbers.mostBits(counts, len(counts)/2)}
	}
	left, right, inner := n.left, n.right, uint64(0)
	for _, v := range c.nodes[left].boundary {
		if c.bit[v] == 0 {
			c.bit[v] = 1 << bits.TrailingZeros64(^(used | inner))
			inner |= c.bit[v]
		}
	}
	if c.nodes[left].edges < c.nodes[right].edges { // The table that waits should be the one that is quick to make.
		left, right = right, left
	}
	a := c.tableOf(left)
	if a == nil {
		return nil
	}
	b := c.tableOf(right)
	if b == nil {
		return nil
	}
	terms := min(float64(len(a.sets)), float64(len(b.sets)), math.Ldexp(1, bits.OnesCount64(a.boundary&b.boundary)))
	c.roundings += terms
	return joinTables(c.ctx, c.numbers, a, b, inner, c.threads)
}
