package format

import (
	"io"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
)

// ReadWeightedBipartite reads the rows and columns that [ReadBipartite] does, with the weights or costs of the edges.
//
// A weight of 0 is an edge, and signs are kept. An infinite weight or an empty cell forbids a pair. Whole weights stay
// exact up to 63 bits. It refuses longer ones, NaN, and a pair with two different weights. If the file has no weights,
// each edge weighs 1, and the report says so.
func ReadWeightedBipartite(r io.Reader, name string) (*graph.WeightedBipartite, error) {
	return readAs(r, name, codec.Want{Values: true, Costs: true}, taking(content.Content.WeightedBipartite))
}

// ReadWeightedGraph reads the vertices that [ReadUndirected] does, and takes weights as [ReadWeightedBipartite] does.
// Where a file has both (i, j) and (j, i), their weights must be equal. Loops and the weights of vertices are left out.
func ReadWeightedGraph(r io.Reader, name string) (*graph.WeightedGraph, error) {
	return readAs(r, name, codec.Want{Undirected: true, Values: true, Costs: true}, taking(content.Content.WeightedGraph))
}

// WriteWeightedBipartite writes g with its rows and columns numbered from 1, and its weights with all their digits.
// The name's extension chooses the format: .mtx or none for Matrix Market, where a complete graph is an array; .asn for
// DIMACS; and .csv, .tsv, .txt or .edges for an edge list, where an isolated vertex has a pair of the weight inf.
// After it, .gz or .zst compresses the file.
func WriteWeightedBipartite(w io.Writer, name string, g *graph.WeightedBipartite) error {
	return write(w, name, codec.Instance{WeightedBipartite: g})
}

// WriteWeightedGraph writes an undirected graph with its weights, in the formats of [WriteWeightedBipartite]. In place of .asn it has
// .col, .clq and .dimacs for DIMACS, and .graph and .metis for METIS.
func WriteWeightedGraph(w io.Writer, name string, g *graph.WeightedGraph) error {
	return write(w, name, codec.Instance{WeightedGraph: g})
}
