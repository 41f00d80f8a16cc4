// Package elimination finds tree decompositions, for the dynamic programs that count and that optimise.
//
// Eliminating a vertex joins all its neighbours to each other and removes it. Those neighbours are its separator:
// they part the vertex, with all that was eliminated around it, from the rest of the graph. A good order keeps the separators small.
// [LeastDegree], [LeastFill] and [Sweep] find orders, and [NewTree] turns one into a decomposition.
package elimination

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// None is the parent of a root.
const None = -1

// A Tree is a tree decomposition with a bag for each vertex, which holds that vertex and its separator.
// It has a root for each component of the graph.
type Tree struct {
	// Order is the order of the elimination, so it has each vertex before its parent.
	Order []int32
	// Parent has, for each vertex, the member of its separator that is eliminated first, or None.
	Parent []int32
	// Width is the size of the largest separator.
	Width int

	position   []int32 // in Order
	start      []int   // of the separator at each position
	separators []int32
}

// NewTree returns the decomposition that an order of all the vertices gives. Its time is linear in the sizes of the separators.
func NewTree(lists graph.Adjacency, order []int32) *Tree {
	n := len(order)
	t := &Tree{Order: order, Parent: make([]int32, n), position: make([]int32, n), start: make([]int, 1, n+1)}
	for i, v := range order {
		t.position[v] = int32(i)
	}
	unset := slices.Repeat([]int32{None}, 3*n)
	firstChild, nextSibling, addedFor := unset[:n], unset[n:2*n], unset[2*n:]
	for i, v := range order {
		parent := int32(None)
		addLater := func(vertices []int32) {
			for _, w := range vertices {
				if int(t.position[w]) <= i || addedFor[w] == v {
					continue
				}
				addedFor[w] = v
				t.separators = append(t.separators, w)
				if parent == None || t.position[w] < t.position[parent] {
					parent = w
				}
			}
		}
		addLater(lists.Neighbors(v))
		for child := firstChild[v]; child != None; child = nextSibling[child] {
			addLater(t.Separator(child))
		}
		t.start = append(t.start, len(t.separators))
		t.Width = max(t.Width, len(t.Separator(v)))
		t.Parent[v] = parent
		if parent != None {
			nextSibling[v], firstChild[parent] = firstChild[parent], v
		}
	}
	return t
}

// Separator returns the neighbours that v has when it is eliminated, in no particular order.
func (t *Tree) Separator(v int32) []int32 {
	i := t.position[v]
	return t.separators[t.start[i]:t.start[i+1]]
}

// Before reports whether u is eliminated before v.
func (t *Tree) Before(u, v int32) bool { return t.position[u] < t.position[v] }
