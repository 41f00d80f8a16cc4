package graph

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
)

// A Matrix is a sparse matrix: the pattern of its nonzeros, and their values in the order of Rows().Arrays().
type Matrix struct {
	*Bipartite
	values   []float64
	integers []int64
}

// NewMatrix returns the matrix with a value for each entry of pattern.Rows(), and keeps the slice. The values must be finite, and not
// 0. If all are whole numbers that a float64 holds exactly, the matrix is one of integers.
func NewMatrix(pattern *Bipartite, values []float64) (*Matrix, error) {
	if len(values) != pattern.NumEdges() {
		return nil, errors.New("the values do not fit the pattern")
	}
	if slices.ContainsFunc(values, func(x float64) bool { return x == 0 || math.IsNaN(x) || math.IsInf(x, 0) }) {
		return nil, errors.New("an entry of the matrix is infinite, 0 or not a number")
	}
	m := &Matrix{Bipartite: pattern, values: values}
	if !slices.ContainsFunc(values, func(x float64) bool { return x != math.Trunc(x) || math.Abs(x) > 1<<53 }) {
		m.integers = converted[int64](values)
	}
	return m, nil
}

// NewIntegerMatrix returns the matrix with an exact value for each entry of pattern.Rows(), and keeps the slice. No value may be 0, or
// the least int64.
func NewIntegerMatrix(pattern *Bipartite, values []int64) (*Matrix, error) {
	if slices.Contains(values, math.MinInt64) {
		return nil, errors.New("an entry of the matrix is below -(2^63-1)")
	}
	m, err := NewMatrix(pattern, converted[float64](values))
	if err == nil && values != nil {
		m.integers = values
	}
	return m, err
}

func converted[To, From int64 | float64](values []From) []To {
	out := make([]To, len(values))
	for i, x := range values {
		out[i] = To(x)
	}
	return out
}

// Values returns the values of the entries, row by row, with large integers rounded. Do not change them.
func (m *Matrix) Values() []float64 { return m.values }

// Integers returns the exact values, or nil unless all are whole numbers. Do not change them.
func (m *Matrix) Integers() []int64 { return m.integers }

// Checksum changes when the matrix's storage is written to. It is not portable between machines.
func (m *Matrix) Checksum() uint32 {
	return checksum(checksum(m.Bipartite.Checksum(), m.values), m.integers)
}

// Shuffled returns a copy with the rows and the columns in independent random orders, and without names.
func (m *Matrix) Shuffled(rng *rand.Rand) *Matrix {
	rowName, colName := Permutation(m.rows.Len(), rng), Permutation(m.cols.Len(), rng)
	shuffled := &Matrix{Bipartite: m.renamed(rowName, colName), values: slices.Clone(m.values), integers: slices.Clone(m.integers)}
	for entry, e := range m.rows.Entries() {
		moved := shuffled.rows.Entry(rowName[e.U], colName[e.V])
		if shuffled.values[moved] = m.values[entry]; m.integers != nil {
			shuffled.integers[moved] = m.integers[entry]
		}
	}
	return shuffled
}

// A Decomposition is a sum of permutation matrices with positive coefficients. It stands for the
// absolute values of a matrix, or for a share of them: it exceeds them nowhere.
type Decomposition struct {
	// Permutations gives, for each term, each row's column.
	Permutations [][]int32
	// One of Coefficients and Integers has a value for each term. The latter is for the exact
	// decomposition of a matrix of integers.
	Coefficients []float64
	Integers     []int64
	// RowScale and ColScale, unless they are nil, multiply the matrix first.
	RowScale, ColScale []float64
}
