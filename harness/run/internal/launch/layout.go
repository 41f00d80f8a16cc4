package launch

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// writeLayout writes an instance as the edge list that a layout describes.
func writeLayout(w io.Writer, layout suite.Layout, instance harness.Instance) error {
	edges, sides, err := edgesOf(instance)
	if err != nil {
		return err
	}
	sizes := map[string]int{"vertices": instance.NumVertices(), "edges": instance.NumEdges(), "rows": sides[0], "columns": sides[1]}
	out := bufio.NewWriter(w)
	if layout.Header != "" {
		fmt.Fprintln(
			out,
			suite.Command{Run: []string{layout.Header}}.Arguments(func(name string) string { return strconv.Itoa(sizes[name]) })[0],
		)
	}
	// The pieces of an edge's line are text and names of placeholders in turn.
	pieces := strings.Split(
		suite.Command{Run: []string{layout.Edge}}.Arguments(func(name string) string { return "\x00" + name + "\x00" })[0],
		"\x00",
	)
	var line []byte
	for ends, value := range edges {
		line = line[:0]
		for i, piece := range pieces {
			switch {
			case i%2 == 0:
				line = append(line, piece...)
			case piece == "weight":
				line = value.append(line)
			case piece == "ends":
				line = appendVertices(line, ends, layout.From)
			case len(ends) != 2:
				return fmt.Errorf("an edge has %d ends here, so its layout needs {ends} in place of {u} and {v}", len(ends))
			case piece == "u":
				line = appendVertices(line, ends[:1], layout.From)
			default:
				line = appendVertices(line, ends[1:], layout.From)
			}
		}
		line = append(line, '\n')
		_, _ = out.Write(line) // Flush returns the error.
	}
	return out.Flush()
}

// A weight has one of its two parts, so that a whole number keeps all its bits.
type weight struct {
	whole int64
	real  float64
}

func weightAt(weights graph.Weights, entry int) weight {
	if weights.IsWhole() {
		return weight{whole: weights.Whole[entry]}
	}
	return weight{real: weights.Real[entry]}
}

func (w weight) append(line []byte) []byte {
	if w.real == 0 {
		return strconv.AppendInt(line, w.whole, 10)
	}
	return strconv.AppendFloat(line, w.real, 'f', -1, 64)
}

func appendVertices(line []byte, vertices []int32, from int) []byte {
	for i, v := range vertices {
		if i > 0 {
			line = append(line, ' ')
		}
		line = strconv.AppendInt(line, int64(v)+int64(from), 10)
	}
	return line
}

// edgesOf yields each edge's ends, from 0 within their side or part, and its weight.
// It also returns the rows and columns of the instance's matrix.
func edgesOf(instance harness.Instance) (iter.Seq2[[]int32, weight], [2]int, error) {
	switch g := instance.(type) {
	case *graph.Bipartite:
		unit := func(int, graph.Edge) (weight, bool) { return weight{whole: 1}, true }
		return entriesOf(g.Rows(), unit), [2]int{g.Rows().Len(), g.Cols().Len()}, nil
	case *graph.Matrix:
		value := func(entry int, _ graph.Edge) (weight, bool) { return weight{real: g.Values()[entry]}, true }
		return entriesOf(g.Rows(), value), [2]int{g.Rows().Len(), g.Cols().Len()}, nil
	case *graph.Undirected:
		value := func(_ int, e graph.Edge) (weight, bool) { return weight{real: g.EdgeWeight(e.U, e.V)}, e.U < e.V }
		return entriesOf(g.Adjacency(), value), [2]int{g.NumVertices(), g.NumVertices()}, nil
	case *graph.WeightedBipartite:
		rows, cols := g.Size()
		value := func(entry int, _ graph.Edge) (weight, bool) { return weightAt(g.Weights(), entry), true }
		return entriesOf(g.Pattern().Rows(), value), [2]int{rows, cols}, nil
	case *graph.WeightedGraph:
		value := func(entry int, e graph.Edge) (weight, bool) { return weightAt(g.Weights(), entry), e.U < e.V }
		return entriesOf(g.Pattern().Adjacency(), value), [2]int{g.NumVertices(), g.NumVertices()}, nil
	case *graph.Hypergraph:
		return hyperedgesOf(g), [2]int{g.Sizes()[0], g.Sizes()[min(1, g.Parts()-1)]}, nil
	case *graph.SetSystem:
		return setsOf(g), [2]int{g.NumEdges(), g.NumVertices()}, nil
	}
	return nil, [2]int{}, errors.New("a layout is for graphs, matrices and hypergraphs, so use format or convert for this problem")
}

func entriesOf(lists graph.Adjacency, weigh func(int, graph.Edge) (value weight, wanted bool)) iter.Seq2[[]int32, weight] {
	return func(yield func([]int32, weight) bool) {
		ends := make([]int32, 2)
		for entry, e := range lists.Entries() {
			ends[0], ends[1] = e.U, e.V
			if value, wanted := weigh(entry, e); wanted && !yield(ends, value) {
				return
			}
		}
	}
}

func hyperedgesOf(h *graph.Hypergraph) iter.Seq2[[]int32, weight] {
	return func(yield func([]int32, weight) bool) {
		ends := make([]int32, h.Parts())
		for e := range int32(h.NumEdges()) {
			for part, pin := range h.Pins(e) {
				first, _ := h.Part(part)
				ends[part] = pin - first
			}
			if !yield(ends, weight{whole: 1}) {
				return
			}
		}
	}
}

func setsOf(s *graph.SetSystem) iter.Seq2[[]int32, weight] {
	return func(yield func([]int32, weight) bool) {
		for e := range int32(s.NumEdges()) {
			if !yield(s.Pins(e), weight{real: s.Weight(e)}) {
				return
			}
		}
	}
}

// renumbered adds a shift to each vertex in the text of a solution, if the command counts from 0.
func (c call) renumbered(solution []byte, shift int) []byte {
	if c.Layout == nil || c.Layout.From != 0 || c.counts {
		return solution
	}
	_, hasCoefficients := c.state.Instance.(*graph.Matrix)
	_, isAssignment := c.state.Instance.(*graph.WeightedBipartite)
	_, isWeighted := c.state.Instance.(*graph.WeightedGraph)
	isVertex := func(position int) bool {
		if isAssignment || isWeighted {
			return position < 2 // The pair's cost may follow.
		}
		return position > 0 || !hasCoefficients
	}
	var shifted []byte
	for line := range bytes.Lines(solution) {
		for i, field := range bytes.FieldsFunc(line, func(r rune) bool { return r <= ' ' || r == ',' }) {
			if v, err := strconv.Atoi(string(field)); err == nil && isVertex(i) {
				field = strconv.AppendInt(nil, int64(v+shift), 10)
			}
			shifted = append(append(shifted, field...), ' ')
		}
		shifted = append(bytes.TrimRight(shifted, " "), '\n')
	}
	return shifted
}
