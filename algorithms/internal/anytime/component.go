package anytime

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/bitset"
	"github.com/matchbench/matchbench/graph"
)

type component struct {
	graph    *graph.Undirected
	gain     []float64 // by entry, or nil
	names    []int32   // of its vertices in the whole graph
	integral bool      // whether every gain is a whole number
	part     Part
	best     Best
	bound    float64

	searches     []Search // one for each thread
	whole, probe *proof

	decomposer decomposer
	relaxer    relaxer
	windows    *windowSearch
	// annealingLead is the number of eighths of the local search that annealing gets beyond its half. It may be negative.
	annealingLead int64
}

func (c *component) isOpen() bool { return c.best.Value() < c.bound }

// isDense reports whether a few edges block all others. The search tree is then shallow, and no separator is small.
func (c *component) isDense() bool {
	const share = 8
	n := c.graph.NumVertices()
	return n <= bitset.Max && 2*c.graph.NumEdges()*share >= n*n
}

func (c *component) gainOf(e graph.Edge) float64 {
	if c.gain == nil {
		return 1
	}
	return c.gain[c.graph.Adjacency().Entry(e.U, e.V)]
}

func (c *component) valueOf(edges []graph.Edge) (value float64) {
	for _, e := range edges {
		value += c.gainOf(e)
	}
	return value
}

func (c *component) deliver(m *graph.Matching, result *Result) {
	for _, e := range c.best.edges {
		m.Match(c.names[e.U], c.names[e.V])
	}
	result.Value += c.best.Value()
	result.Bound += max(c.bound, c.best.Value())
}

// components yields those of the live vertices that have an edge.
func components(g *graph.Undirected, live []bool, gain []float64) iter.Seq[*component] {
	return func(yield func(*component) bool) {
		lists := g.Adjacency()
		seen, local := make([]bool, len(live)), make([]int32, len(live))
		for root := range int32(len(live)) {
			if !live[root] || seen[root] {
				continue
			}
			seen[root] = true
			names := []int32{root}
			for i := 0; i < len(names); i++ {
				for _, w := range lists.Neighbors(names[i]) {
					if live[w] && !seen[w] {
						seen[w], names = true, append(names, w)
					}
				}
			}
			if len(names) > 1 && !yield(extract(lists, live, gain, names, local)) {
				return
			}
		}
	}
}

// extract copies a component. A small one has its vertices in order of falling
// degree, so that the search is rid of the most edges first.
func extract(lists graph.Adjacency, live []bool, gain []float64, names, local []int32) *component {
	if len(names) <= bitset.Max {
		slices.SortStableFunc(names, func(u, v int32) int { return cmp.Compare(lists.Degree(v), lists.Degree(u)) })
	}
	for i, v := range names {
		local[v] = int32(i)
	}
	var edges []graph.Edge
	for _, v := range names {
		for _, w := range lists.Neighbors(v) {
			if live[w] && v < w {
				edges = append(edges, graph.Edge{U: local[v], V: local[w]})
			}
		}
	}
	c := &component{names: names, integral: true}
	c.graph, _ = graph.NewUndirected(len(names), edges) // It is a part of a valid graph.
	if gain != nil {
		c.gain = make([]float64, 2*len(edges))
		for entry, e := range c.graph.Adjacency().Entries() {
			c.gain[entry] = gain[lists.Entry(names[e.U], names[e.V])]
			c.integral = c.integral && c.gain[entry] == math.Trunc(c.gain[entry])
		}
	}
	return c
}
