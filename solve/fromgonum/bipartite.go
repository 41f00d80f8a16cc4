package fromgonum

import (
	gonum "gonum.org/v1/gonum/graph"

	"github.com/matchbench/matchbench/graph"
)

// Sides has the gonum node ID of each row and of each column of a bipartite graph.
type Sides struct{ Rows, Cols IDs }

// Pairs returns the edges of a matching in a bipartite graph, ordered by their rows. It takes the RowMate of a solution.
func (s Sides) Pairs(rowMate []int32) []Pair {
	var pairs []Pair
	for row, col := range rowMate {
		if col != graph.Free {
			pairs = append(pairs, Pair{s.Rows[row], s.Cols[col]})
		}
	}
	return pairs
}

// Bipartite converts a gonum graph, without any weights. The nodes for which isRow is true become rows, and the others columns.
// It is an error if an edge joins two rows or two columns.
func Bipartite(g gonum.Undirected, isRow func(gonum.Node) bool) (*graph.Bipartite, Sides, error) {
	sides := Sides{Rows: idsOf(g, isRow), Cols: idsOf(g, func(n gonum.Node) bool { return !isRow(n) })}
	edges, err := edgesBetween(g, sides.Rows, sides.Cols)
	if err != nil {
		return nil, Sides{}, err
	}
	_, err = edgesBetween(g, sides.Cols, sides.Rows) // Only this finds an edge between two columns.
	if err != nil {
		return nil, Sides{}, err
	}
	converted, err := graph.NewBipartite(len(sides.Rows), len(sides.Cols), edges)
	return converted, sides, err
}

// WeightedBipartite converts a gonum graph with weights or costs. The nodes for which isRow is true become rows, and the others columns.
// It is an error if an edge joins two rows or two columns.
func WeightedBipartite(g gonum.WeightedUndirected, isRow func(gonum.Node) bool) (*graph.WeightedBipartite, Sides, error) {
	pattern, sides, err := Bipartite(undirectedView{g}, isRow)
	if err != nil {
		return nil, Sides{}, err
	}
	weights, err := weightsOf(g, pattern.Rows(), sides.Rows, sides.Cols)
	if err != nil {
		return nil, Sides{}, err
	}
	converted, err := graph.NewWeightedBipartite(pattern, graph.Weights{Real: weights})
	return converted, sides, err
}
