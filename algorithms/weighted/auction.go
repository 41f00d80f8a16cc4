package weighted

import (
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Auction returns the best matching of a bipartite graph for a goal, by the forward auction with ε-scaling (Bertsekas 1988), with one
// bid at a time, in O(nm log nC) time for weights up to C. The last ε is below 1/n for whole weights, which makes the matching exact.
// So they must be n times closer together than for the other methods. If some vertex may stay free, the auction is on the graph joined
// to its mirror image.
//
// With real weights the matching is within nε of the optimum. It has no duals if that exceeds the tolerance,
// as when all its weights are 0.
func Auction(ctx context.Context, g *graph.WeightedBipartite, goal graph.Goal) (*graph.Assignment, error) {
	solve := func(m *matrix, _ []int32, meter *work.Meter) pricing { return auction(m, 1, math.MaxInt64, meter) }
	return assign(ctx, g, goal, assignMethod{solve: solve, isAuction: true})
}

// auctionSpan leaves room for twenty phases, in each of which a price may rise by the span for each vertex.
func auctionSpan(vertices int) int64 { return 1 << 57 / int64(max(vertices, 1)) }

// auction ends with the given ε, or early if a price passes the ceiling.
func auction(m *matrix, epsilon, ceiling int64, meter *work.Meter) pricing {
	if m.isBalanced() {
		k := newMarket(m, meter)
		k.bidDownTo(epsilon, ceiling)
		return m.priced(k.RowMate, k.prices)
	}
	both := auction(m.withMirror(), epsilon, ceiling, meter)
	// Each half of the matching is optimal, and so is the mean of the two halves of the duals.
	p := pricing{rowMate: both.rowMate[:m.rows], profits: both.profits[:m.rows], prices: both.prices[:m.cols], exponent: -1}
	for row := range p.rowMate {
		p.profits[row] += both.prices[m.cols+row]
		if int(p.rowMate[row]) >= m.cols {
			p.rowMate[row] = graph.Free
		}
	}
	for col := range p.prices {
		p.prices[col] += both.profits[m.rows+col]
	}
	return p
}

// withMirror returns a balanced matrix, with a row for each column after its own rows, and a column for each row after its own columns.
// A vertex that may stay free is joined to its image without a gain.
func (m *matrix) withMirror() *matrix {
	n, entries := m.rows+m.cols, 2*len(m.gains)+m.rows+m.cols
	both := &matrix{rows: n, cols: n, gains: make([]int64, 0, entries)}
	both.lists = csr.Lists{Start: make([]int32, 1, n+1), To: make([]int32, 0, entries)}
	appendRows := func(half *matrix, firstCol, firstImage int, mayStayFree bool) {
		for row := range int32(half.rows) {
			cols, gains := half.row(row)
			both.gains = append(both.gains, gains...)
			for _, col := range cols {
				both.lists.To = append(both.lists.To, int32(firstCol)+col)
			}
			if mayStayFree {
				both.lists.To = append(both.lists.To, int32(firstImage)+row)
				both.gains = append(both.gains, 0)
			}
			both.lists.Start = append(both.lists.Start, int32(len(both.gains)))
		}
	}
	appendRows(m, 0, m.cols, m.mayStayFree)
	appendRows(m.transposed(), m.cols, 0, true)
	return both
}

// spread returns the difference between the greatest gain and the least.
func (m *matrix) spread() int64 {
	least, greatest, _ := gainRange(m.gains, graph.Heaviest)
	return greatest - least
}

// bidDownTo matches all rows of a balanced matrix, each to a column whose profit is within the last ε of its best.
// It ends early if a price would pass the ceiling.
func (k *market) bidDownTo(last, ceiling int64) {
	const shrinkage = 8
	spread := k.spread()
	for epsilon := spread; ; {
		epsilon = max(epsilon/shrinkage, last)
		copy(k.RowMate, allFree(k.rows))
		copy(k.ColMate, allFree(k.cols))
		for waiting := upTo(k.rows); len(waiting) > 0; {
			k.meter.Add(len(waiting) * (len(k.gains) / k.rows))
			if k.meter.Stopped() || !k.bidOnce(waiting, epsilon, spread, ceiling) {
				return
			}
			waiting = slices.DeleteFunc(waiting, func(row int32) bool { return row == graph.Free })
		}
		if epsilon == last {
			return
		}
	}
}

// bidOnce lets each of some rows bid, and replaces it with the row that it outbids, or Free. It reports false at the ceiling.
func (k *market) bidOnce(bidders []int32, epsilon, spread, ceiling int64) bool {
	for i, row := range bidders {
		best, second, col, _ := k.bestTwo(row, k.prices)
		price := k.prices[col] + min(best-second, spread) + epsilon
		if price > ceiling {
			return false
		}
		k.prices[col] = price
		bidders[i] = k.take(row, col)
	}
	return true
}
