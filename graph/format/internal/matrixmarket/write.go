package matrixmarket

import (
	"bufio"
	"fmt"
	"io"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
)

// writers makes Matrix Market the default for a matrix, for a graph without weights, and for the weighted matching problems.
func writers(instance codec.Instance) codec.Writers {
	if instance.IsWeighted() {
		return codec.WritersFor(func(w io.Writer) error { return writeWeighted(w, instance) }, "", ".mtx")
	}
	var write func(io.Writer) error
	onVertices, onEdges := instance.Weights()
	if g := instance.Bipartite; g != nil {
		write = func(w io.Writer) error {
			return writePattern(w, g.Rows(), g.Cols().Len(), g.NumEdges(), content.General)
		}
	} else if g := instance.Undirected; g != nil && !onVertices && !onEdges {
		write = func(w io.Writer) error {
			return writePattern(w, g.Adjacency(), g.NumVertices(), g.NumEdges(), content.Symmetric)
		}
	} else if instance.Matrix != nil {
		write = func(w io.Writer) error { return writeValues(w, instance.Matrix) }
	} else {
		return nil
	}
	return codec.WritersFor(write, "", ".mtx")
}

const banner = "%%%%MatrixMarket matrix coordinate %s %s\n%d %d %d\n"

func writePattern(w io.Writer, rows graph.Adjacency, cols, entries int, storage content.Symmetry) error {
	out, style := bufio.NewWriter(w), codec.EdgeStyle{Separator: ' '}
	fmt.Fprintf(out, banner, fieldNames[content.Pattern], symmetryNames[storage], rows.Len(), cols, entries)
	if storage == content.Symmetric {
		style.Keep = func(e graph.Edge) bool { return e.U > e.V }
	}
	codec.WriteEdges(out, rows, style)
	return out.Flush()
}

func writeValues(w io.Writer, m *graph.Matrix) error {
	out, kind := bufio.NewWriter(w), content.Real
	if m.Integers() != nil {
		kind = content.Integer
	}
	fmt.Fprintf(out, banner, fieldNames[kind], symmetryNames[content.General], m.Rows().Len(), m.Cols().Len(),
		m.NumEdges())
	for entry, e := range m.Rows().Entries() {
		fmt.Fprintf(out, "%d %d %s\n", e.U+1, e.V+1, codec.Exactly(m.Integers(), m.Values(), entry))
	}
	return out.Flush()
}
