package table

import (
	"bufio"
	"fmt"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
)

// weightedWriters write a list that keeps each isolated vertex by a forbidden pair, since such a vertex may leave
// a problem without a solution. No list can hold a graph with only one side, or without vertices.
func weightedWriters(instance codec.Instance) codec.Writers {
	var rows, cols int
	headings := []string{"row", "column", "weight"}
	if g := instance.WeightedGraph; g != nil {
		rows, cols = g.NumVertices(), g.NumVertices()
		headings = []string{"source", "target", "weight"}
	} else {
		rows, cols = instance.WeightedBipartite.Size()
	}
	if rows == 0 || cols == 0 {
		return nil
	}
	return listWriters(headings, func(out *bufio.Writer, separator byte) {
		edges := instance.WeightedEdges()
		edges.Write(out, "", separator, 1)
		hasEdge := [2][]bool{make([]bool, rows), make([]bool, cols)}
		if instance.WeightedGraph != nil {
			hasEdge[1] = hasEdge[0]
		}
		for _, e := range edges.All {
			hasEdge[0][e.U], hasEdge[1][e.V] = true, true
		}
		forbid := func(row, col int) {
			fmt.Fprintf(out, "%d%c%d%[2]cinf\n", row+1, separator, col+1)
			hasEdge[0][row], hasEdge[1][col] = true, true
		}
		for row := range rows {
			if !hasEdge[0][row] {
				forbid(row, (row+1)%cols)
			}
		}
		for col := range cols {
			if !hasEdge[1][col] {
				forbid(0, col)
			}
		}
	})
}
