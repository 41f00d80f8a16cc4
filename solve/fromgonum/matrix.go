package fromgonum

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/matchbench/matchbench/graph"
)

// Costs converts a matrix of costs or weights, in which 0 is a value like any other. An entry of +Inf forbids its pair,
// whether the problem minimizes or maximizes. It reads every entry of the matrix.
func Costs(m mat.Matrix) (*graph.WeightedBipartite, error) {
	pattern, values, err := entriesOf(m, math.Inf(1))
	if err != nil {
		return nil, err
	}
	rows, cols := m.Dims()
	if len(values) == rows*cols {
		return graph.NewDense(rows, cols, graph.Weights{Real: values})
	}
	return graph.NewWeightedBipartite(pattern, graph.Weights{Real: values})
}

// Nonzeros converts the entries of a matrix that are not 0. The result is an instance of the problem birkhoff,
// and its field Bipartite is one of the problems bipartite and permanent. It reads every entry of the matrix.
func Nonzeros(m mat.Matrix) (*graph.Matrix, error) {
	pattern, values, err := entriesOf(m, 0)
	if err != nil {
		return nil, err
	}
	return graph.NewMatrix(pattern, values)
}

// entriesOf returns the places and the values of the entries that differ from absent, row by row.
func entriesOf(m mat.Matrix, absent float64) (*graph.Bipartite, []float64, error) {
	rows, cols := m.Dims()
	start := make([]int32, 1, rows+1)
	var to []int32
	var values []float64
	for row := range rows {
		for col := range cols {
			value := m.At(row, col)
			if value == absent {
				continue
			}
			if !isWeight(value) {
				return nil, nil, fmt.Errorf("fromgonum: the entry (%d, %d) is %v: %s", row, col, value, weightRange)
			}
			to = append(to, int32(col))
			values = append(values, value)
		}
		if len(to) > graph.MaxEntries {
			return nil, nil, fmt.Errorf("fromgonum: the matrix is past the limit of %d entries", graph.MaxEntries)
		}
		start = append(start, int32(len(to)))
	}
	pattern, err := graph.BipartiteFromRows(cols, start, to)
	return pattern, values, err
}
