package site

import (
	"cmp"
	"io"
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// A drawing is a run's sketch, laid out for SVG around the origin.
type drawing struct {
	Instance, Pipeline, Objective string
	// Reach is half the side of the square that holds it.
	Reach    float64
	Vertices []drawnVertex
	Edges    []drawnEdge
}

func (d drawing) Side() float64 { return 2 * d.Reach }

type drawnVertex struct {
	Name    string
	X, Y    float64
	Covered bool
}

type drawnEdge struct {
	From, To drawnVertex
	Chosen   bool
}

// Drawings returns one for each run that has a sketch.
func (p *page) Drawings() (drawings []drawing) {
	for _, r := range p.Sketched {
		d := newDrawing(r.Sketch)
		d.Instance, d.Pipeline, d.Objective = r.Instance, r.Pipeline, number.Format(*r.Objective, 4)
		drawings = append(drawings, d)
	}
	return drawings
}

// newDrawing puts the vertices on a circle, where no edge can pass through one.
// They are in depth-first order, so that paths and cycles follow the rim.
func newDrawing(sketch *harness.Sketch) drawing {
	const spacing, leastRadius, margin = 46, 80, 20
	n := len(sketch.Vertices)
	radius := max(leastRadius, spacing*float64(n)/(2*math.Pi))
	d := drawing{Reach: math.Round(radius + margin), Vertices: make([]drawnVertex, n)}
	for place, v := range depthFirstOrder(sketch) {
		sin, cos := math.Sincos(2 * math.Pi * (float64(place) + 0.5) / float64(n))
		d.Vertices[v] = drawnVertex{Name: sketch.Vertices[v], X: math.Round(-radius * sin), Y: math.Round(radius * cos)}
	}
	for _, e := range sketch.Edges {
		d.Edges = append(d.Edges, drawnEdge{d.Vertices[e.From], d.Vertices[e.To], e.Chosen})
		if e.Chosen {
			d.Vertices[e.From].Covered, d.Vertices[e.To].Covered = true, true
		}
	}
	return d
}

// depthFirstOrder starts each component at a vertex of least degree.
func depthFirstOrder(s *harness.Sketch) []int {
	neighbors := make([][]int, len(s.Vertices))
	for _, e := range s.Edges {
		neighbors[e.From], neighbors[e.To] = append(neighbors[e.From], e.To), append(neighbors[e.To], e.From)
	}
	stack := make([]int, len(neighbors))
	for v := range stack {
		stack[v] = v
	}
	slices.SortStableFunc(stack, func(u, v int) int { return cmp.Compare(len(neighbors[v]), len(neighbors[u])) })
	var order []int
	for len(stack) > 0 {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if !slices.Contains(order, v) {
			order, stack = append(order, v), append(stack, neighbors[v]...)
		}
	}
	return order
}

// WriteSketch draws a small instance with its solution, as an SVG file.
func WriteSketch(w io.Writer, sketch *harness.Sketch) error {
	return new(Site).templates(false).ExecuteTemplate(w, "drawing", newDrawing(sketch))
}
