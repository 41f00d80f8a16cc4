package glynn

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A Whole is a square matrix of whole numbers, ready for the formula.
type Whole struct {
	rows [][]int64
	// groupEnds cuts the columns into groups, so that the product of a group's sums fits into an int64.
	groupEnds []int
}

// NewWhole takes a matrix of 1 to MaxRows rows. It returns nil if the absolute values of a column sum to 2^62 or more.
func NewWhole(rows [][]int64) *Whole {
	const mostBits = 62
	m, groupBits := &Whole{rows: rows}, 0.0
	for col := range rows {
		sum := 1.0
		for _, row := range rows {
			sum += math.Abs(float64(row[col]))
		}
		size := math.Log2(sum)
		if size >= mostBits {
			return nil
		}
		if groupBits+size >= mostBits {
			m.groupEnds = append(m.groupEnds, col)
			groupBits = 0
		}
		groupBits += size
	}
	m.groupEnds = append(m.groupEnds, len(rows))
	return m
}

// Cost predicts the time of Permanent on one thread, in nanoseconds or so.
func (m *Whole) Cost() float64 {
	n, groups := len(m.rows), len(m.groupEnds)
	return math.Ldexp(float64(n+4*groups+groups*groups/2), n-1)
}

// Permanent returns the exact permanent, or the context's error.
func (m *Whole) Permanent(ctx context.Context, threads int) (*big.Int, error) {
	shares, err := inShares(ctx, len(m.rows)-1, threads, m.sum)
	if err != nil {
		return nil, err
	}
	total := new(big.Int)
	for _, share := range shares {
		total.Add(total, share)
	}
	return total.Rsh(total, uint(len(m.rows)-1)), nil
}

// sum adds the terms of a range of the Gray code, in which a bit of 1 is a row with a minus sign.
func (m *Whole) sum(from, to uint64, meter *work.Meter) *big.Int {
	sums := make([]int64, len(m.rows))
	addRow := func(row int, term uint64, times int64) {
		times *= 1 - 2*int64((term^term>>1)>>row&1)
		for col, entry := range m.rows[row][:len(sums)] {
			sums[col] += times * entry
		}
	}
	for row := range m.rows {
		addRow(row, from, 1)
	}
	words := len(m.groupEnds) + 1
	product := make([]uint64, words)
	bySign := [2][]uint64{make([]uint64, words), make([]uint64, words)}
	for term := from; term < to && !meter.Stopped(); term++ {
		if term > from {
			addRow(bits.TrailingZeros64(term), term, 2)
		}
		total := bySign[m.multiply(sums, product)^term&1]
		var carry uint64
		for i, word := range product {
			total[i], carry = bits.Add64(total[i], word, carry)
		}
		meter.Add(len(sums))
	}
	return new(big.Int).Sub(fromWords(bySign[0]), fromWords(bySign[1]))
}

// multiply writes the absolute value of the product of the sums, least word first. It returns 1 if the product is negative.
func (m *Whole) multiply(sums []int64, product []uint64) (sign uint64) {
	product[0] = 1
	first := 0
	for group, end := range m.groupEnds {
		factor := int64(1)
		for _, sum := range sums[first:end] {
			factor *= sum
		}
		first = end
		sign ^= uint64(factor) >> 63
		product[group+1] = multiplyWords(product[:group+1], uint64(max(factor, -factor)))
	}
	return sign
}
