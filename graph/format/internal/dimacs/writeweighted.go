package dimacs

import (
	"bufio"
	"fmt"
	"io"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
)

// writeAssignment writes a weighted bipartite graph, with the columns numbered after the rows.
func writeAssignment(w io.Writer, instance codec.Instance) error {
	out, g := bufio.NewWriter(w), instance.WeightedBipartite
	rows, _ := g.Size()
	fmt.Fprintf(out, "p %s %d %d\n", assignment, g.NumVertices(), g.NumEdges())
	for row := range rows {
		fmt.Fprintf(out, "n %d\n", row+1)
	}
	instance.WeightedEdges().Write(out, "a ", ' ', rows+1)
	return out.Flush()
}

func writeWeightedGraph(w io.Writer, instance codec.Instance) error {
	out, g := bufio.NewWriter(w), instance.WeightedGraph
	fmt.Fprintf(out, "p edge %d %d\n", g.NumVertices(), g.NumEdges())
	instance.WeightedEdges().Write(out, "e ", ' ', 1)
	return out.Flush()
}
