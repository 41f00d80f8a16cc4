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

// treePasses is how often the trees may read their graph. Where they need more, as on geometric costs, an auction is faster.
const treePasses = 40

// An auction that only prepares prices finds so many of their bits, and leaves room above them for the exact method.
const roughBits, roughCeiling = 24, 1 << 58

func fastest(m *matrix, full []int32, meter *work.Meter) pricing {
	const widestToPad = 4
	isDense := len(m.gains) > denseDegree*m.rows
	if isDense {
		if p, isOptimal := solveByCore(m, full, meter); isOptimal {
			return p
		}
	}
	switch {
	case m.isComplete() && m.rows > denseDegree && m.cols <= widestToPad*m.rows:
		return augmentAfterAuction(m, meter)
	case m.isComplete():
		return jonkerVolgenant(m, full, meter)
	}
	g := m.undirected()
	if !isDense {
		if result := primaldual.Solve(g, treePasses*int64(len(g.To)+g.Len()), meter); result.IsOptimal || meter.Err() != nil {
			return m.pricingOf(result)
		}
	}
	rough := auction(m, max(m.spread()>>roughBits, 1), roughCeiling, meter)
	return m.pricingOf(m.resume(g, rough, primaldual.Unlimited, meter))
}

func (m *matrix) pricingOf(result primaldual.Result) pricing {
	potentials := result.Duals.Potentials
	return pricing{m.columnsOf(result.Mate), potentials[:m.rows], potentials[m.rows:], result.Duals.Exponent}
}

// resume solves the matrix's undirected graph from any prices and matching.
func (m *matrix) resume(g primaldual.Graph, from pricing, budget int64, meter *work.Meter) primaldual.Result {
	potentials, mate := make([]int64, g.Len()), allFree(g.Len())
	for col, price := range from.prices {
		potentials[m.rows+col] = price << (1 + from.exponent)
		if !m.isBalanced() {
			potentials[m.rows+col] = max(potentials[m.rows+col], 0)
		}
	}
	for row := range int32(m.rows) {
		potentials[row] = m.profitWhenFree()
		cols, gains := m.row(row)
		for i, col := range cols {
			potentials[row] = max(potentials[row], 2*gains[i]-potentials[m.rows+int(col)])
		}
		if col := from.rowMate[row]; col != graph.Free {
			mate[row], mate[m.rows+int(col)] = int32(m.rows)+col, row
		}
	}
	return primaldual.Resume(g, potentials, mate, budget, meter)
}

// augmentAfterAuction gets prices that are nearly right from an auction, which makes the augmenting paths short.
func augmentAfterAuction(m *matrix, meter *work.Meter) pricing {
	square := m.balanced()
	auctioned := newMarket(square, meter)
	auctioned.bidDownTo(max(square.spread()>>roughBits, 1), roughCeiling)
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
