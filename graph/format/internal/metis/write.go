package metis

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
)

// writers makes METIS the default for a graph with weights.
func writers(instance codec.Instance) codec.Writers {
	if instance.WeightedGraph != nil {
		return codec.WritersFor(func(w io.Writer) error { return writeWeighted(w, instance.WeightedGraph) }, extensions...)
	}
	if instance.Undirected == nil {
		return nil
	}
	all := codec.WritersFor(func(w io.Writer) error { return write(w, instance.Undirected) }, extensions...)
	if onVertices, onEdges := instance.Weights(); onVertices || onEdges {
		all[""] = all[extensions[0]]
	}
	return all
}

func writeWeighted(w io.Writer, g *graph.WeightedGraph) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%d %d 1\n", g.NumVertices(), g.NumEdges())
	start, to := g.Pattern().Adjacency().Arrays()
	var line []byte
	for v := range g.NumVertices() {
		line = line[:0]
		for entry := start[v]; entry < start[v+1]; entry++ {
			line = append(strconv.AppendInt(line, int64(to[entry])+1, 10), ' ')
			line = append(g.Weights().Append(line, int(entry)), ' ')
		}
		fmt.Fprintf(out, "%s\n", line[:max(len(line)-1, 0)])
	}
	return out.Flush()
}

func write(w io.Writer, g *graph.Undirected) error {
	out := bufio.NewWriter(w)
	vertices, edges := g.Weights()
	digit := map[bool]int{true: 1}
	fmt.Fprintf(out, "%d %d %d\n", g.NumVertices(), g.NumEdges(), 10*digit[vertices != nil]+digit[edges != nil])
	var line []byte
	number := func(x float64) { line = append(strconv.AppendFloat(line, x, 'f', -1, 64), ' ') }
	for v := range int32(g.NumVertices()) {
		line = line[:0]
		if vertices != nil {
			number(vertices[v])
		}
		for _, other := range g.Adjacency().Neighbors(v) {
			number(float64(other + 1))
			if edges != nil {
				number(g.EdgeWeight(v, other))
			}
		}
		fmt.Fprintf(out, "%s\n", line[:max(len(line)-1, 0)])
	}
	return out.Flush()
}
