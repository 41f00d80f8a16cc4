package content

import (
	"bytes"
	"fmt"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
)

// Arcs are edges as a file lists them: in any order and direction, with repeats and loops.
type Arcs struct {
	Edges []graph.Edge
	// Weighted says that the weights are wanted. Otherwise they are only looked at, for the report.
	Weighted bool
	// KeepsCosts says that they are wanted as the weighted matching problems take them.
	KeepsCosts bool

	// Each edge has a line and either a weight or a cost, or none has.
	weights []float64
	costs   costs
	lineOf  []int32

	hasValues        bool
	zeros, firstZero int // how many unwanted weights are 0, and the line of the first
}

var errTooManyEdges = fmt.Errorf("the file is past the limit of %d edges", graph.MaxEntries/2)

// Add appends an edge. Its weight is empty if it has none, and is otherwise read with parse, or else as a cost.
func (a *Arcs) Add(e graph.Edge, weight []byte, parse func([]byte) (float64, error), line int) error {
	if a.KeepsCosts && len(weight) > 0 {
		cost, err := scan.ParseCost(weight)
		if err != nil {
			return err
		}
		return a.AddCost(e, cost, line)
	}
	if len(a.Edges) >= graph.MaxEntries/2 {
		return errTooManyEdges
	}
	a.Edges = append(a.Edges, e)
	if len(weight) > 0 && !a.Weighted {
		a.glance(weight, parse, line)
	} else if len(weight) > 0 {
		x, err := parse(weight)
		if err != nil {
			return err
		}
		a.weights, a.lineOf = append(a.weights, x), append(a.lineOf, int32(line))
	}
	if a.lineOf != nil && len(a.lineOf) != len(a.Edges) {
		return errSomeWeights
	}
	return nil
}

// glance notes a weight that is not wanted. Once one is known not to be 1, only those that may be 0 are worth parsing.
func (a *Arcs) glance(weight []byte, parse func([]byte) (float64, error), line int) {
	if a.hasValues && bytes.ContainsAny(weight, "123456789") {
		return
	}
	x, err := parse(weight)
	a.hasValues = a.hasValues || x != 1
	if err != nil || x != 0 {
		return
	}
	if a.zeros == 0 {
		a.firstZero = line
	}
	a.zeros++
}

func (a *Arcs) reportValues(r *reading.Report) {
	r.ValuesIgnored = r.ValuesIgnored || a.hasValues
	if a.zeros > 0 {
		r.Warnf("line %d: an edge with the value 0 counts as an edge here (%d in all), unlike a 0 in a matrix: "+
			"remove such lines if they mean that there is none", a.firstZero, a.zeros)
	}
}

// undirected returns the simple graph on n vertices, and refuses an edge that is given two weights.
func (a *Arcs) undirected(r *reading.Report, n int, names graph.Names, vertexWeights []float64) (*graph.Undirected,
	error) {
	g, err := graph.NewUndirected(n, a.Edges)
	if err != nil {
		return nil, err
	}
	a.reportValues(r)
	r.Loops = countLoops(a.Edges)
	r.Repeats = len(a.Edges) - r.Loops - g.NumEdges()
	var weights []float64
	if lists := g.Adjacency(); a.weights != nil {
		weights, err = a.spread(2*g.NumEdges(), func(e graph.Edge) []int {
			if e.U == e.V {
				return nil
			}
			return []int{lists.Entry(e.U, e.V), lists.Entry(e.V, e.U)}
		})
		if err != nil {
			return nil, err
		}
	}
	g, err = g.WithWeights(vertexWeights, weights)
	if err != nil {
		return nil, err
	}
	return g.WithNames(names)
}

// mirror adds each edge in the other direction.
func (a *Arcs) mirror() {
	a.Edges = withMirrorImages(a.Edges)
	a.weights, a.lineOf = append(a.weights, a.weights...), append(a.lineOf, a.lineOf...)
	for i := range a.costs.Len() {
		a.costs.add(a.costs.at(i))
	}
}

// bipartite returns the graph in which each edge joins a row to a column.
func (a *Arcs) bipartite(r *reading.Report, rows, cols graph.Names) (*graph.Bipartite, error) {
	g, err := graph.NewBipartite(len(rows), len(cols), a.Edges)
	if err != nil {
		return nil, err
	}
	a.reportValues(r)
	r.Repeats = len(a.Edges) - g.NumEdges()
	return g.WithNames(rows, cols)
}

// matrix gives the pattern that bipartite returned its values. An edge with the weight 0 is no entry.
func (a *Arcs) matrix(r *reading.Report, g *graph.Bipartite) (*graph.Matrix, error) {
	if a.weights == nil {
		return graph.NewMatrix(g, ones(g.NumEdges()))
	}
	values, err := a.spread(g.NumEdges(), func(e graph.Edge) []int { return []int{g.Rows().Entry(e.U, e.V)} })
	if err != nil {
		return nil, err
	}
	m := Entries{Rows: g.Rows().Len(), Cols: g.Cols().Len(), Declared: g.NumEdges()}
	m.RowNames, m.ColNames = g.Names()
	for entry, e := range g.Rows().Entries() {
		m.Add(e, values[entry], 0)
	}
	r.Zeros = m.zeros
	return m.Matrix(&reading.Report{})
}

// spread puts each weight at the entries of its edge.
func (a *Arcs) spread(entries int, entriesOf func(graph.Edge) []int) ([]float64, error) {
	weights, setOn := make([]float64, entries), make([]int32, entries)
	for i, e := range a.Edges {
		for _, entry := range entriesOf(e) {
			if setOn[entry] != 0 && weights[entry] != a.weights[i] {
				return nil, scan.Errorf(int(a.lineOf[i]),
					"this edge has the weight %v here and %v on line %d, and an edge has one weight",
					a.weights[i], weights[entry], setOn[entry])
			}
			weights[entry], setOn[entry] = a.weights[i], a.lineOf[i]
		}
	}
	return weights, nil
}
