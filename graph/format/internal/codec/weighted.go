package codec

import (
	"bufio"
	"iter"
	"strconv"

	"github.com/matchbench/matchbench/graph"
)

// IsWeighted reports whether the instance is one of a weighted matching problem.
func (i Instance) IsWeighted() bool { return i.WeightedBipartite != nil || i.WeightedGraph != nil }

// WeightedEdges are the edges of a graph, each once and with its place among the weights.
type WeightedEdges struct {
	All     iter.Seq2[int, graph.Edge]
	Weights graph.Weights
}

// WeightedEdges returns the edges of a weighted instance. An undirected edge starts at its greater end.
func (i Instance) WeightedEdges() WeightedEdges {
	if i.WeightedBipartite != nil {
		return WeightedEdges{i.WeightedBipartite.Entries(), i.WeightedBipartite.Weights()}
	}
	descending := func(yield func(int, graph.Edge) bool) {
		for entry, e := range i.WeightedGraph.Pattern().Adjacency().Entries() {
			if e.U > e.V && !yield(entry, e) {
				return
			}
		}
	}
	return WeightedEdges{descending, i.WeightedGraph.Weights()}
}

// Write writes a line for each edge: the prefix, its ends and its weight. The first end counts from 1, and the second
// from the given number. It leaves errors to Flush.
func (edges WeightedEdges) Write(out *bufio.Writer, prefix string, separator byte, secondFrom int) {
	for entry, e := range edges.All {
		line := strconv.AppendInt(append(out.AvailableBuffer(), prefix...), int64(e.U)+1, 10)
		line = strconv.AppendInt(append(line, separator), int64(e.V)+int64(secondFrom), 10)
		line = edges.Weights.Append(append(line, separator), entry)
		_, _ = out.Write(append(line, '\n'))
	}
}
