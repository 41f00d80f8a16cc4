// Package planar tests whether a graph can be drawn in the plane without crossings, and finds such a drawing
// and a Pfaffian orientation of it. Apart from sorting the lists, all takes linear time.
package planar

import (
	"iter"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// MaxVertices keeps the depth of the searches within what a goroutine's stack allows.
const MaxVertices = 1 << 21

// An Embedding is a drawing without crossings, given by the order of the arcs around each vertex.
// An arc is an entry of the adjacency lists, so each edge is two arcs.
type Embedding struct {
	reverse        []int32
	next, previous []int32 // around the arc's tail
}

// Embed returns an embedding of a connected graph with up to [MaxVertices], or nil if the graph is not planar.
func Embed(lists graph.Adjacency) *Embedding {
	_, heads := lists.Arrays()
	if len(heads) == 0 {
		return &Embedding{}
	}
	if lists.Len() > 2 && len(heads)/2 > 3*lists.Len()-6 { // Euler's formula allows no more edges.
		return nil
	}
	const root = 0
	s := newSearch(lists)
	s.height[root] = 0
	s.direct(root)
	if !s.chooseSides(root) {
		return nil
	}
	d := drawing{
		search:    s,
		Embedding: &Embedding{s.reverse, make([]int32, len(heads)), make([]int32, len(heads))},
		branch:    make([]int32, lists.Len()),
		leftmost:  make([]int32, lists.Len()),
	}
	d.draw(root)
	return d.Embedding
}

// A drawing turns the sides that a search has chosen into an embedding.
type drawing struct {
	*Embedding
	search *search
	// For each vertex on the path from the root, branch has the tree arc by which the path goes on,
	// and leftmost has the last arc that was put to the left of that.
	branch, leftmost []int32
}

// draw places the arcs that leave v, and then the far ends of all return arcs from v and from beyond it.
func (d *drawing) draw(v int32) {
	s := d.search
	outgoing := d.leftToRight(s.outgoing[v])
	around := outgoing
	if s.treeArc[v] != none {
		around = append(around, d.reverse[s.treeArc[v]])
	}
	for i, arc := range around {
		d.link(arc, around[(i+1)%len(around)])
	}
	for _, arc := range outgoing {
		w, farEnd := s.head[arc], d.reverse[arc]
		switch {
		case s.isTreeArc(arc):
			d.branch[v], d.leftmost[v] = arc, arc
			d.draw(w)
		case s.isLeft(arc):
			d.insertAfter(d.previous[d.leftmost[w]], farEnd)
			d.leftmost[w] = farEnd
		default:
			d.insertAfter(d.branch[w], farEnd)
		}
	}
}

// leftToRight takes arcs in the order of their nesting, and puts the outermost of each side in the middle.
func (d *drawing) leftToRight(arcs []int32) []int32 {
	ordered := make([]int32, 0, len(arcs)+1)
	for _, arc := range slices.Backward(arcs) {
		if d.search.isLeft(arc) {
			ordered = append(ordered, arc)
		}
	}
	for _, arc := range arcs {
		if !d.search.isLeft(arc) {
			ordered = append(ordered, arc)
		}
	}
	return ordered
}

func (e *Embedding) link(arc, next int32) { e.next[arc], e.previous[next] = next, arc }

func (e *Embedding) insertAfter(placed, arc int32) {
	e.link(arc, e.next[placed])
	e.link(placed, arc)
}

// face yields the arcs around a face, from the given one on. All faces are walked in the same sense.
func (e *Embedding) face(first int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		arc := first
		for yield(arc) {
			arc = e.next[e.reverse[arc]]
			if arc == first {
				return
			}
		}
	}
}
