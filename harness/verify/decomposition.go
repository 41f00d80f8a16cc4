package verify

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// rounding is the error, relative to a line's sum, that floating point may leave in an entry.
const rounding = 1e-12

// Rebuilt is what a decomposition makes of its matrix.
type Rebuilt struct {
	// Covered is the sum of the coefficients over the largest sum of a line.
	Covered float64
	// Complete says that the terms sum to the matrix: exactly if they are integers, and otherwise but for rounding.
	Complete bool
	// Imbalance is 1 less the smallest sum of a line over the largest.
	Imbalance float64
}

// Decomposition subtracts the terms from the absolute values of the matrix, scaled as d says.
// It returns an error if a term is no permutation within the pattern, or if an entry is overdrawn.
func Decomposition(m *graph.Matrix, d *graph.Decomposition) (Rebuilt, error) {
	n, terms := m.Rows().Len(), len(d.Permutations)
	scaled, exact := d.RowScale != nil || d.ColScale != nil, len(d.Integers) > 0
	switch {
	case m.Cols().Len() != n:
		return Rebuilt{}, errors.New("the matrix is not square")
	case len(d.Coefficients)+len(d.Integers) != terms || exact && len(d.Coefficients) > 0:
		return Rebuilt{}, fmt.Errorf("%d permutations need as many coefficients, all of one type", terms)
	case scaled && (len(d.RowScale) != n || len(d.ColScale) != n):
		return Rebuilt{}, errors.New("the scaling does not fit the matrix")
	case exact && (scaled || m.Integers() == nil):
		return Rebuilt{}, errors.New("integer coefficients are for a matrix of integers that is not scaled")
	}
	rest, sums := make([]float64, m.NumEdges()), make([]float64, 2*n)
	for entry, e := range m.Rows().Entries() {
		if rest[entry] = math.Abs(m.Values()[entry]); scaled {
			rest[entry] = d.RowScale[e.U] * rest[entry] * d.ColScale[e.V]
		}
		if sound := rest[entry] >= 0 && !math.IsInf(rest[entry], 0); !sound {
			return Rebuilt{}, fmt.Errorf("the scaling makes the entry (%d, %d) %v", e.U+1, e.V+1, rest[entry])
		}
		sums[e.U] += rest[entry]
		sums[n+int(e.V)] += rest[entry]
	}
	if len(rest) == 0 && terms == 0 {
		return Rebuilt{Covered: 1, Complete: true}, nil
	}
	largest := slices.Max(append(sums, 0))
	if largest == 0 || math.IsInf(largest, 0) {
		return Rebuilt{}, fmt.Errorf("the largest sum of a line is %v", largest)
	}
	r := Rebuilt{Imbalance: 1 - slices.Min(sums)/largest}
	var err error
	if exact {
		whole := make([]int64, len(rest))
		for entry, x := range m.Integers() {
			whole[entry] = max(x, -x)
		}
		r.Covered, r.Complete, err = subtract(m.Rows(), whole, d.Permutations, d.Integers, 0)
	} else {
		r.Covered, r.Complete, err = subtract(m.Rows(), rest, d.Permutations, d.Coefficients, rounding*largest)
	}
	if r.Covered = min(r.Covered/largest, 1); r.Complete {
		r.Covered = 1
	}
	return r, err
}

// subtract returns the sum of the coefficients, and whether nothing is left.
func subtract[T int64 | float64](
	rows graph.Adjacency,
	rest []T,
	permutations [][]int32,
	coefficients []T,
	slack T,
) (sum float64, complete bool, err error) {
	takenIn := make([]int, rows.Len()) // the last term that has each column, from 1
	for i, cols := range permutations {
		if sound := coefficients[i] > 0 && len(cols) == rows.Len(); !sound {
			return 0, false, fmt.Errorf("term %d has the coefficient %v and %d of the %d rows", i+1, coefficients[i], len(cols), rows.Len())
		}
		for row, col := range cols {
			if !rows.Has(int32(row), col) || takenIn[col] == i+1 {
				return 0, false, fmt.Errorf(
					"term %d gives row %d the column %d, which is taken, or where the matrix is 0",
					i+1,
					row+1,
					int(col)+1,
				)
			}
			takenIn[col] = i + 1
			entry := rows.Entry(int32(row), col)
			if rest[entry] -= coefficients[i]; rest[entry] < -slack {
				return 0, false, fmt.Errorf("with term %d, the entry (%d, %d) is exceeded by %v", i+1, row+1, col+1, -rest[entry])
			}
		}
		sum += float64(coefficients[i])
	}
	return sum, !slices.ContainsFunc(rest, func(x T) bool { return x > slack }), nil
}
