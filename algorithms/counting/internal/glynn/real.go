package glynn

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/counting/internal/ball"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// realLaneRows is the number of rows whose signs make one block of terms.
const realLaneRows = 7

// A realMatrix is summed in floating point. No column sum is carried from block to block, so no error grows with their number.
//
// With n rows, a column sum errs by at most n+1 roundoffs times the sum of the column's absolute values. That is ε = n(n+1) roundoffs
// times the column's margin. A product is convex in these errors, so they change it by at most ε times the product of the sums'
// absolute values, each widened by its margin. The widened products are summed beside the terms.
type realMatrix struct {
	rows     [][]float64
	margins  []float64
	laneRows int
	// ofLanes has, for each column, what the first rows add to it under the signs of each lane.
	ofLanes [][]float64
}

// RealCost predicts the time of [Real] on one thread, in nanoseconds or so.
func RealCost(rows int) float64 { return math.Ldexp(float64(rows), rows-1) + 2e4 }

// Real returns the permanent of a square matrix with 1 to MaxRows rows, none of them 0, or the context's error.
// The radius also covers a [ball.Roundoff] in each entry.
func Real(ctx context.Context, rows [][]float64, threads int) (ball.Ball, error) {
	n := len(rows)
	balanced, exponent := balance(rows)
	m := newRealMatrix(balanced)
	shares, err := inShares(ctx, n-1-m.laneRows, threads, m.sum)
	if err != nil {
		return ball.Ball{}, err
	}
	total, widened := ball.Float(0, 0), ball.Float(0, 0)
	for _, share := range shares {
		total.Add(total, share.terms)
		widened.Add(widened, share.widened)
	}
	total.SetMantExp(total, exponent-(n-1))
	widened.SetMantExp(widened, exponent-(n-1))
	inColumnSums, inProducts, inBlocks := n*(n+1), n, 1<<m.laneRows
	return ball.Around(total, widened, float64(inColumnSums+inProducts+inBlocks)), nil
}

// balance scales the rows and columns by powers of two, which is exact, until the absolute values are roughly doubly stochastic
// (Sinkhorn and Knopp 1967). That keeps the terms from dwarfing their sum. The permanent was 2^exponent times what it is then.
func balance(rows [][]float64) (balanced [][]float64, exponent int) {
	const mostRounds, tolerance, tiny = 5000, 0.1, 1e-300
	n := len(rows)
	balanced = make([][]float64, n)
	for i, row := range rows {
		for _, entry := range row {
			balanced[i] = append(balanced[i], math.Abs(entry))
		}
	}
	rowBits, colBits, colSums := make([]float64, n), make([]float64, n), make([]float64, n)
	for range mostRounds {
		clear(colSums)
		for i, row := range balanced {
			sum := max(floats.Sum(row), tiny)
			rowBits[i] += math.Log2(sum)
			floats.Scale(1/sum, row)
			floats.Add(colSums, row)
		}
		if floats.Min(colSums) > 1-tolerance && floats.Max(colSums) < 1+tolerance {
			break
		}
		floats.AddConst(tiny, colSums)
		for col, sum := range colSums {
			colBits[col] += math.Log2(sum)
		}
		for _, row := range balanced {
			floats.Div(row, colSums)
		}
	}
	rounded := func(x float64) int { return int(math.Round(x)) }
	for i, row := range rows {
		exponent += rounded(rowBits[i]) + rounded(colBits[i])
		for col, entry := range row {
			balanced[i][col] = math.Ldexp(entry, -rounded(rowBits[i])-rounded(colBits[col]))
		}
	}
	return balanced, exponent
}

func newRealMatrix(rows [][]float64) *realMatrix {
	n := len(rows)
	m := &realMatrix{rows: rows, margins: make([]float64, n), laneRows: min(realLaneRows, n-1), ofLanes: make([][]float64, n)}
	for col := range n {
		for _, row := range rows {
			m.margins[col] += math.Abs(row[col]) / float64(n)
		}
		for lane := range uint64(1) << m.laneRows {
			m.ofLanes[col] = append(m.ofLanes[col], signedSum(rows[:m.laneRows], col, lane))
		}
	}
	return m
}

// signedSum adds up a column. A bit of 1 is a row with a minus sign.
func signedSum(rows [][]float64, col int, signs uint64) (sum float64) {
	for i, row := range rows {
		sum += signOf(signs>>i) * row[col]
	}
	return sum
}

// signOf returns -1 for an odd number, and 1 for an even one.
func signOf(x uint64) float64 { return float64(1 - 2*int(x&1)) }

type realShare struct{ terms, widened *big.Float }

// sum adds the terms of a range of blocks.
func (m *realMatrix) sum(from, to uint64, meter *work.Meter) realShare {
	share := realShare{ball.Float(0, 0), ball.Float(0, 0)}
	terms, widened := make([]float64, 1<<m.laneRows), make([]float64, 1<<m.laneRows)
	var addend big.Float
	for block := from; block < to && !meter.Stopped(); block++ {
		for lane := range terms {
			terms[lane] = signOf(uint64(bits.OnesCount64(block ^ uint64(lane))))
			widened[lane] = 1
		}
		for col, own := range m.ofLanes {
			multiplyLanes(terms, widened, own, signedSum(m.rows[m.laneRows:], col, block), m.margins[col])
		}
		share.terms.Add(share.terms, addend.SetFloat64(floats.Sum(terms)))
		share.widened.Add(share.widened, addend.SetFloat64(floats.Sum(widened)))
		meter.Add(len(terms) * len(m.rows))
	}
	return share
}

func multiplyLanes(terms, widened, own []float64, shared, margin float64) {
	terms, widened = terms[:len(own)], widened[:len(own)]
	for lane, part := range own {
		sum := shared + part
		terms[lane] *= sum
		widened[lane] *= math.Abs(sum) + margin
	}
}
