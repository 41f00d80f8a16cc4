package treedp

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/matchbench/matchbench/algorithms/internal/elimination"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A Plan is a tree decomposition, with a guess at the work that it takes.
type Plan struct {
	Tree *elimination.Tree
	// Cost serves to compare plans for one graph.
	Cost float64
}

// An Ordering is a way to find the order of a plan. Each is random, so that another call may give a better plan.
type Ordering int

const (
	// ByDegree is the quickest.
	ByDegree Ordering = iota
	// ByFill is mostly the narrowest.
	ByFill
	// BySweep suits long graphs of even width, since its tree has few joins.
	BySweep
)

// NewPlan returns a plan for a graph, or nil if the order that it finds is too wide for the rules or the meter stops.
func NewPlan(lists graph.Adjacency, rules Rules, ordering Ordering, rng *rand.Rand, meter *work.Meter) *Plan {
	// An order shows its width only near its end. A part of a large graph mostly shows that it is too wide, and far sooner.
	const large, share = 1 << 14, 8
	if lists.Len() > large && NewPlan(prefix(lists, lists.Len()/share), rules, ordering, rng, meter) == nil {
		return nil
	}
	var order []int32
	switch {
	case ordering == ByDegree || lists.Len() == 0:
		order = elimination.LeastDegree(lists, rules.MaxWidth(), rng, meter)
	case ordering == ByFill:
		order = elimination.LeastFill(lists, rules.MaxWidth(), rng, meter)
	default:
		order = elimination.Sweep(lists, rules.MaxWidth(), rng, meter)
	}
	if order == nil {
		return nil
	}
	tree := elimination.NewTree(lists, order)
	return &Plan{tree, cost(tree, rules.Growth())}
}

// prefix returns the graph on the first n vertices. In the order of a breadth-first search, that is a ball.
func prefix(lists graph.Adjacency, n int) graph.Adjacency {
	var edges []graph.Edge
	for v := range int32(n) {
		for _, w := range lists.Neighbors(v) {
			if w < v {
				edges = append(edges, graph.Edge{U: w, V: v})
			}
		}
	}
	g, _ := graph.NewUndirected(n, edges) // It is a part of a valid graph.
	return g.Adjacency()
}

// cost takes a table to grow by a constant factor with each vertex of its scope, and a join to read the pairs of two tables.
func cost(tree *elimination.Tree, growth float64) (total float64) {
	const pairsPerEntry = 30
	sizes := make([]float64, tree.Width+2)
	for width := range sizes {
		sizes[width] = math.Pow(growth, float64(width))
	}
	largestChild := make([]float64, len(tree.Order))
	for _, v := range tree.Order {
		size := sizes[len(tree.Separator(v))]
		total += size
		if parent := tree.Parent[v]; parent != elimination.None {
			total += size * largestChild[parent] / pairsPerEntry
			largestChild[parent] = max(largestChild[parent], size)
		}
	}
	return total
}

// slots gives each vertex a bit that no other vertex of its bags has, so that no state needs translating between tables.
func slots(tree *elimination.Tree) []uint8 {
	slot := make([]uint8, len(tree.Order))
	for i := len(tree.Order) - 1; i >= 0; i-- {
		v, used := tree.Order[i], uint64(0)
		for _, w := range tree.Separator(v) {
			used |= 1 << slot[w]
		}
		slot[v] = uint8(bits.TrailingZeros64(^used))
	}
	return slot
}
