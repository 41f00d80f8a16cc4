package matrixmarket

import (
	"bufio"
	"fmt"
	"io"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
)

// writeWeighted writes a complete bipartite graph as an array, and any other weighted graph by its coordinates.
func writeWeighted(w io.Writer, instance codec.Instance) error {
	out, edges := bufio.NewWriter(w), instance.WeightedEdges()
	field := fieldNames[content.Real]
	if edges.Weights.IsWhole() {
		field = fieldNames[content.Integer]
	}
	switch g := instance.WeightedBipartite; {
	case g == nil:
		n := instance.WeightedGraph.NumVertices()
		fmt.Fprintf(out, banner, field, symmetryNames[content.Symmetric], n, n, instance.WeightedGraph.NumEdges())
		edges.Write(out, "", ' ', 1)
	case g.IsComplete():
		writeArray(out, g, field)
	default:
		rows, cols := g.Size()
		fmt.Fprintf(out, banner, field, symmetryNames[content.General], rows, cols, g.NumEdges())
		edges.Write(out, "", ' ', 1)
	}
	return out.Flush()
}

func writeArray(out *bufio.Writer, g *graph.WeightedBipartite, field string) {
	rows, cols := g.Size()
	fmt.Fprintf(out, "%%%%MatrixMarket matrix array %s general\n%d %d\n", field, rows, cols)
	for col := range cols {
		for row := range rows {
			line := g.Weights().Append(out.AvailableBuffer(), row*cols+col)
			_, _ = out.Write(append(line, '\n')) // Flush returns the first error.
		}
	}
}
