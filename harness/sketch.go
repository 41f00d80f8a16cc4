package harness

// A Sketch is a small instance with a solution, in a form that a report can draw without knowing the problem.
type Sketch struct {
	// Vertices has the name of each vertex.
	Vertices []string     `json:"vertices"`
	Edges    []SketchEdge `json:"edges"`
}

// A SketchEdge joins two positions in a sketch's vertices.
type SketchEdge struct {
	From int `json:"from"`
	To   int `json:"to"`
	// Chosen says that the edge is part of the solution.
	Chosen bool `json:"chosen,omitempty"`
}

// MaxSketchVertices is the size of the largest instance that is drawn.
const MaxSketchVertices = 64
