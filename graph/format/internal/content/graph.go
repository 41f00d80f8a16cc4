package content

import (
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
)

// A Graph has edges between the vertices from 0.
type Graph struct {
	Arcs
	Vertices int
	// Names may be nil. The vertices are then named by their numbers from 1 or, with FromZero, from 0.
	Names    graph.Names
	FromZero bool
	// VertexWeights, unless it is empty, has those that are not 1.
	VertexWeights map[int32]float64
	// Directed says that an edge is one entry of the adjacency matrix, and not two.
	Directed bool
	// TwoSided says that each edge goes from a row to a column. LoneRows has rows that may have no edge.
	TwoSided bool
	LoneRows []int32
}

// AddLink adds an edge or an arc, once it is known whether the graph is directed. In a directed one, an edge goes both
// ways. The weight may be empty.
func (g *Graph) AddLink(e graph.Edge, isArc bool, weight []byte, line int) error {
	err := g.Add(e, weight, scan.Weight, line)
	if err == nil && g.Directed && !isArc && !g.TwoSided {
		err = g.Add(graph.Edge{U: e.V, V: e.U}, weight, scan.Weight, line)
	}
	if err != nil {
		return scan.Errorf(line, "%w", err)
	}
	return nil
}

// prepare names the vertices, and leaves out the isolated ones of a hollow graph.
func (g *Graph) prepare(r *reading.Report) {
	r.Kind = reading.Graph
	if g.TwoSided {
		r.Kind = reading.Matrix
	}
	first := 1
	if g.FromZero {
		first = 0
	}
	switch {
	case g.Names != nil:
	case IsHollow(g.Vertices, 2*len(g.Edges)+len(g.LoneRows)):
		g.squeeze(r, first)
	case g.FromZero || g.TwoSided || g.Directed:
		g.Names = make(graph.Names, g.Vertices)
		for v := range g.Names {
			g.Names[v] = strconv.Itoa(v + first)
		}
	}
}

func (g *Graph) squeeze(r *reading.Report, first int) {
	used, others := endsOf(g.Edges)
	used = slices.Concat(used, others, g.LoneRows)
	for v := range g.VertexWeights {
		used = append(used, v)
	}
	kept := NewSubset(used, g.Vertices, 1)
	WarnOfHollow(r, g.Vertices, len(kept))
	renumber(g.Edges, kept.Place, kept.Place)
	for i, v := range g.LoneRows {
		g.LoneRows[i] = kept.Place(v)
	}
	weights := map[int32]float64{}
	for v, weight := range g.VertexWeights {
		weights[kept.Place(v)] = weight
	}
	g.Vertices, g.Names, g.VertexWeights = len(kept), kept.names(first), weights
}

// Undirected returns the graph without directions, loops and repeats.
func (g *Graph) Undirected(r *reading.Report, _ bool) (*graph.Undirected, error) {
	g.prepare(r)
	if g.Directed {
		r.Notef("directions ignored")
	}
	var weights []float64
	if len(g.VertexWeights) > 0 && g.Weighted {
		weights = ones(g.Vertices)
		for v, weight := range g.VertexWeights {
			weights[v] = weight
		}
	}
	r.ValuesIgnored = r.ValuesIgnored || len(g.VertexWeights) > 0 && !g.Weighted
	return g.undirected(r, g.Vertices, g.Names, weights)
}

// Bipartite returns the two sides if the graph has them, and otherwise the pattern of its adjacency matrix.
func (g *Graph) Bipartite(r *reading.Report) (*graph.Bipartite, error) {
	if !g.TwoSided && !g.Directed {
		g.warnOfNoSides(r, "general")
		simple, err := g.Undirected(r, false)
		if err != nil {
			return nil, err
		}
		return Simple{Graph: simple}.Bipartite(r)
	}
	g.prepare(r)
	if len(g.VertexWeights) > 0 {
		r.Notef(vertexWeightsIgnored)
	}
	if !g.TwoSided {
		r.Notef(asAdjacencyMatrix)
		return g.bipartite(r, g.Names, g.Names)
	}
	isRow := make([]bool, g.Vertices)
	for _, e := range g.Edges {
		isRow[e.U] = true
	}
	for _, v := range g.LoneRows {
		isRow[v] = true
	}
	rows, cols, place := graph.Names{}, graph.Names{}, make([]int32, g.Vertices)
	for v, name := range g.Names {
		side := &cols
		if isRow[v] {
			side = &rows
		}
		place[v] = int32(len(*side))
		*side = append(*side, name)
	}
	renumber(g.Edges, lookUp(place), lookUp(place))
	return g.bipartite(r, rows, cols)
}

// warnOfNoSides names the problem to use in place of one on a matrix. Whoever names the vertices rarely thinks of a matrix.
func (g *Graph) warnOfNoSides(r *reading.Report, problem string) {
	if g.Names != nil {
		r.Warnf("the file marks no two sides, so each vertex is both a row and a column: "+
			"to match it only once, give --problem %s", problem)
	}
}

// Matrix is [Graph.Bipartite] with the weights of the edges.
func (g *Graph) Matrix(r *reading.Report) (*graph.Matrix, error) {
	if !g.TwoSided && !g.Directed {
		simple, err := g.Undirected(r, true)
		if err != nil {
			return nil, err
		}
		return Simple{Graph: simple}.Matrix(r)
	}
	pattern, err := g.Bipartite(r)
	if err != nil {
		return nil, err
	}
	return g.matrix(r, pattern)
}
