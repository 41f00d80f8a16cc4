package weighted

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/weighted/internal/primaldual"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// denseDegree is the mean degree of the rows from which on most entries are not worth a place in the solver's lists.
const denseDegree = 48

func fastest(m *matrix, full []int32, meter *work.Meter) pricing {
	const widestToPad = 4
	if len(m.gains) > denseDegree*m.rows {
		if p, isOptimal := solveByCore(m, full, meter); isOptimal {
			return p
		}
	}
	switch {
	case !m.isComplete():
		return solveSparse(m, meter)
	case m.rows > denseDegree && m.cols <= widestToPad*m.rows && m.magnitude() < auctionSpan(2*m.cols):
		return augmentAfterAuction(m, meter)
	}
	return jonkerVolgenant(m, full, meter)
}

func solveSparse(m *matrix, meter *work.Meter) pricing {
	result := primaldual.Solve(m.undirected(), meter)
	potentials := result.Duals.Potentials
	return pricing{m.columnsOf(result.Mate), potentials[:m.rows], potentials[m.rows:], result.Duals.Exponent}
}

// magnitude returns the width of the least range that has all gains, and 0.
func (m *matrix) magnitude() int64 {
	least, greatest, _ := gainRange(m.gains, graph.Heaviest)
	return max(greatest, 0) - min(least, 0)
}

// augmentAfterAuction gets prices that are nearly right from an auction, which makes the augmenting paths short.
func augmentAfterAuction(m *matrix, meter *work.Meter) pricing {
	const precision = 24 // bits
	square := m.balanced()
	auctioned := newMarket(square, meter)
	auctioned.bidDownTo(max(square.spread()>>precision, 1))
	k := newMarket(square, meter)
	k.prices = auctioned.prices
	p := k.augmentAll()

	lowest := slices.Min(p.prices) // which the free columns have
	for col := range p.prices {
		p.prices[col] -= lowest
	}
	rowMate := p.rowMate[:m.rows]
	for row, col := range rowMate {
		if m.mayStayFree && col != graph.Free && m.gains[row*m.cols+int(col)] < 0 {
			rowMate[row] = graph.Free
		}
	}
	return m.priced(rowMate, p.prices)
}

// balanced returns a square complete matrix with the same optimum, in which a gain of 0 stands for a vertex that stays free.
func (m *matrix) balanced() *matrix {
	if m.isBalanced() {
		return m
	}
	square := &matrix{rows: m.cols, cols: m.cols, lists: csr.Lists{To: m.lists.To}, gains: huge.Make[int64](m.cols * m.cols)}
	for entry, gain := range m.gains {
		square.gains[entry] = max(gain, m.profitWhenFree())
	}
	return square
}
