// Package contraction counts perfect matchings exactly, by dynamic programming over a branch decomposition.
//
// The edges are the leaves of a binary tree. A node stands for the edges below it, and its
// boundary is the vertices that also have other edges. Its table gives, for each set of boundary
// vertices, the matchings of its edges that cover that set and all the inner vertices. Only
// sets with such a matching are stored. A sweep along an ordering is the special case of a tree that is a path.
package contraction

import (
	"cmp"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/elimination"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// maxWidth is the most vertices in the boundaries of two siblings together: a set of them is one word.
const maxWidth = 64

// A Plan is such a tree.
type Plan struct {
	nodes     []node // the root is the last
	rows      int32  // the vertices below this are one side, if the graph is bipartite
	vertices  int
	bipartite bool
}

type node struct {
	left, right int32   // -1 for an edge
	boundary    []int32 // in rising order
	edges       int32
	excess      int32 // the inner rows less the inner columns
	// The rest are predictions: the size of the table, the share of its sets that have a given row, and the time to make it.
	states, rowShare, cost float64
}

// New plans for a connected graph without a vertex of degree one. It takes the vertices in the order of a tree decomposition,
// and joins all nodes that hold each. In a bipartite graph, the vertices below rows are one side; in any other, rows
// is their number. It returns nil if the boundaries grow too large, or the meter stops.
func New(g *graph.Undirected, rows int, meter *work.Meter) *Plan {
	const joinCost = 64
	order := elimination.LeastFill(g.Adjacency(), maxWidth, nil, meter)
	if order == nil {
		return nil
	}
	n := g.NumVertices()
	e := planner{Plan: &Plan{rows: int32(rows), vertices: n, bipartite: rows < n}, holders: make([][]int32, n)}
	for i, edge := range g.Edges() {
		e.nodes = append(e.nodes, node{left: -1, right: -1, boundary: []int32{edge.U, edge.V}, edges: 1, states: 2, rowShare: 0.5})
		e.holders[edge.U], e.holders[edge.V] = append(e.holders[edge.U], int32(i)), append(e.holders[edge.V], int32(i))
	}
	for _, v := range order {
		for len(e.holders[v]) > 0 {
			meter.Add(joinCost)
			if meter.Stopped() || !e.joinSmallest(v) {
				return nil
			}
		}
	}
	return e.Plan
}

// A planner builds a plan from the leaves up.
type planner struct {
	*Plan
	holders [][]int32 // the nodes without a parent that have each vertex in their boundary
}

// joinSmallest joins the two smallest nodes that hold v, and reports whether they were narrow enough.
func (e *planner) joinSmallest(v int32) bool {
	slices.SortFunc(e.holders[v], func(a, b int32) int {
		return cmp.Or(len(e.nodes[a].boundary)-len(e.nodes[b].boundary), int(a-b))
	})
	a, b := e.holders[v][0], e.holders[v][1]
	joined := e.join(&e.nodes[a], &e.nodes[b], nil, func(w int32) bool { return len(e.holders[w]) > 2 })
	joined.left, joined.right = a, b
	for _, w := range slices.Concat(e.nodes[a].boundary, e.nodes[b].boundary) {
		e.holders[w] = slices.DeleteFunc(e.holders[w], func(holder int32) bool { return holder == a || holder == b })
	}
	for _, w := range joined.boundary {
		e.holders[w] = append(e.holders[w], int32(len(e.nodes)))
	}
	e.nodes = append(e.nodes, joined)
	return !math.IsInf(joined.cost, 0)
}

// join predicts the parent of two nodes, and builds its boundary in the buffer. It asks
// stays about the vertices that both have, in rising order.
func (p *Plan) join(a, b *node, buffer []int32, stays func(int32) bool) node {
	joined := node{boundary: buffer[:0], edges: a.edges + b.edges, excess: a.excess + b.excess}
	// Of the pairs of states, those are read that agree on the vertices that become inner, and those that are disjoint are multiplied.
	read, disjoint, width := a.states*b.states, 1.0, len(a.boundary)+len(b.boundary)
	left, right := a.boundary, b.boundary
	for len(left) > 0 && len(right) > 0 {
		v := min(left[0], right[0])
		switch x, y, side := a.rowShare, b.rowShare, int32(1); {
		case left[0] < right[0]:
			left, joined.boundary = left[1:], append(joined.boundary, v)
		case right[0] < left[0]:
			right, joined.boundary = right[1:], append(joined.boundary, v)
		default:
			if left, right, width = left[1:], right[1:], width-1; v >= p.rows {
				x, y, side = 1-x, 1-y, -1
			}
			if stays(v) {
				disjoint, joined.boundary = disjoint*(1-x*y), append(joined.boundary, v)
			} else {
				read, joined.excess = read*(x+y-2*x*y), joined.excess+side
			}
		}
	}
	if joined.boundary = append(append(joined.boundary, left...), right...); width > maxWidth {
		joined.cost = math.Inf(1)
		return joined
	}
	p.predictStates(&joined)
	joined.cost = 50*(a.states+b.states) + 2*read + 30*read*disjoint + 50*min(joined.states, read*disjoint) + 1500
	return joined
}

// predictStates counts the sets that parity allows or, in a bipartite graph, the balance of the two sides.
func (p *Plan) predictStates(n *node) {
	width := len(n.boundary)
	n.states, n.rowShare = math.Ldexp(1, min(max(width-1, 0), int(n.edges))), 0.5
	if p.bipartite {
		rows, _ := slices.BinarySearch(n.boundary, p.rows)
		// The rows that a set lacks and the columns that it has are so many together.
		k := min(max(rows+int(n.excess), 0), width)
		n.states, n.rowShare = min(n.states*2, binomials[width][k]), 1-(float64(k)+0.5)/float64(width+1)
	}
}

var binomials = func() (pascal [maxWidth + 1][maxWidth + 1]float64) {
	for n := range pascal {
		pascal[n][0] = 1
		for k := 1; k <= n; k++ {
			pascal[n][k] = pascal[n-1][k-1] + pascal[n-1][k]
		}
	}
	return pascal
}()

// Cost predicts the time of Count on one thread, in nanoseconds or so, and the states of its largest table.
func (p *Plan) Cost() (cost, states float64) {
	for i := range p.nodes {
		cost, states = cost+p.nodes[i].cost, max(states, p.nodes[i].states)
	}
	return cost, states
}
