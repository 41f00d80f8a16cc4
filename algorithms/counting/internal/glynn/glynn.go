// Package glynn computes the permanent of a matrix by the formula of Glynn (2010), in time n·2ⁿ.
//
// The formula sums, over all signs of the rows but the last, the product of those signs and of the signed column sums.
// That is 2ⁿ⁻¹ times the permanent. [Whole] and [Real] are for matrices with values.
//
// [Permanent] is for a 0/1 matrix. The signs of its first six rows make a block of 64 terms, whose products are
// computed side by side. The blocks come in Gray code order, so that each changes one of the other rows.
package glynn

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"golang.org/x/sync/errgroup"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// MaxRows is the most for which 2ⁿ⁻¹·n! fits into 256 bits.
const MaxRows = 44

const (
	laneRows = 6
	lanes    = 1 << laneRows
	// A factor is the product of twelve column sums, as four triples that each fit into 16 bits.
	slots, triple = 12, 3
	// With two columns of 44 in each triple, a term has so many factors.
	mostFactors = 6
)

// A matrix has its columns dealt out to the slots of the factors. A slot without a column has the sum 1.
type matrix struct {
	factors int
	// rows has each row's entries, and empty has a 1 in the slots without a column.
	rows  [][mostFactors * slots]int16
	empty [mostFactors * slots]int16
	// ofLanes has what the first rows add to each slot, under the signs of each lane.
	ofLanes [mostFactors][slots][lanes]int16
	// laneRows is less than its constant in a tiny matrix. Then only some lanes are used.
	laneRows       int
	used, oddLanes uint64
}

func newMatrix(rows [][]int32) *matrix {
	m := &matrix{rows: make([][mostFactors * slots]int16, len(rows)), laneRows: min(laneRows, len(rows)-1)}
	counts := make([]int, len(rows))
	for _, row := range rows {
		for _, col := range row {
			counts[col]++
		}
	}
	slotOf := m.deal(counts)
	for i, row := range rows {
		for _, col := range row {
			m.rows[i][slotOf[col]] = 1
		}
	}
	for lane := range 1 << m.laneRows {
		m.used |= 1 << lane
		m.oddLanes |= uint64(bits.OnesCount(uint(lane))&1) << lane
		for i, row := range m.rows[:m.laneRows] {
			for slot, entry := range row {
				m.ofLanes[slot/slots][slot%slots][lane] += entry * int16(1-2*(lane>>i&1))
			}
		}
	}
	return m
}

// deal returns the slot of each column. No sum is larger than its column's count of entries.
func (m *matrix) deal(counts []int) (slotOf []int) {
	for slot := range m.empty {
		m.empty[slot] = 1
	}
	slot, bound := 0, 1
	for _, count := range counts {
		if slot%triple != 0 && bound*count > math.MaxInt16 {
			slot++
		}
		if slot%triple == 0 {
			bound = 1
		}
		bound *= count
		slotOf = append(slotOf, slot)
		m.empty[slot] = 0
		slot++
	}
	m.factors = (slot + slots - 1) / slots
	return slotOf
}

// Permanent takes the columns of each row of a square matrix, with 1 to MaxRows rows.
func Permanent(ctx context.Context, rows [][]int32, threads int) (*big.Int, error) {
	return newMatrix(rows).permanent(ctx, threads, fastestFactor())
}

func (m *matrix) permanent(ctx context.Context, threads int, factor factorFunc) (*big.Int, error) {
	shares, err := inShares(ctx, len(m.rows)-1-m.laneRows, threads, func(from, to uint64, meter *work.Meter) [2]wide {
		return m.sum(from, to, factor, meter)
	})
	if err != nil {
		return nil, err
	}
	total := new(big.Int)
	for _, share := range shares {
		total.Add(total, share[0].big()).Sub(total, share[1].big())
	}
	total.Mod(total, new(big.Int).Lsh(big.NewInt(1), 256))
	return total.Rsh(total, uint(len(m.rows)-1)), nil
}

// inShares cuts the numbers below 2^width into ranges, which do not depend on the threads, and returns the result for each.
func inShares[T any](ctx context.Context, width, threads int, sum func(from, to uint64, meter *work.Meter) T) ([]T, error) {
	const shareBits = 6
	shares := make([]T, 1<<min(width, shareBits))
	each := uint64(1) << width / uint64(len(shares))
	var group errgroup.Group
	group.SetLimit(max(threads, 1))
	for i := range shares {
		group.Go(func() error {
			meter := work.NewMeter(ctx)
			shares[i] = sum(uint64(i)*each, uint64(i+1)*each, meter)
			return meter.Err()
		})
	}
	return shares, group.Wait()
}

// sum returns the sums of the positive and of the negative terms in a range of blocks.
func (m *matrix) sum(from, to uint64, factor factorFunc, meter *work.Meter) (total [2]wide) {
	sums, others := m.empty, m.rows[m.laneRows:]
	addRow := func(row int, block uint64, times int16) {
		times *= 1 - 2*int16((block^block>>1)>>row&1)
		for slot, entry := range others[row][:m.factors*slots] {
			sums[slot] += times * entry
		}
	}
	for row := range others {
		addRow(row, from, 1)
	}
	var sizes magnitudes
	for i := range sizes {
		for lane := range lanes {
			sizes[i][lane] = 1
		}
	}
	for block := from; block < to && !meter.Stopped(); block++ {
		if block > from {
			addRow(bits.TrailingZeros64(block), block, 2)
		}
		negative, nonzero := m.oddLanes^-(block&1), m.used
		for i := 0; i < m.factors && nonzero != 0; i++ {
			minus, zero := factor((*[slots]int16)(sums[i*slots:]), &m.ofLanes[i], &sizes[i])
			negative ^= minus
			nonzero &^= zero
		}
		total[0].addProducts(&sizes, m.factors, nonzero&^negative)
		total[1].addProducts(&sizes, m.factors, nonzero&negative)
		meter.Add(lanes)
	}
	return total
}
