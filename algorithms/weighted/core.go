package weighted

import (
	"cmp"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/weighted/internal/primaldual"
)

// denseDegree is the mean degree of the rows from which on most entries are not worth a place in the solver's lists.
const denseDegree = 48

func fastest(m *matrix, full []int32, meter *work.Meter) pricing {
	if len(m.gains) > denseDegree*m.rows {
		if p, isOptimal := solveByCore(m, full, meter); isOptimal {
			return p
		}
	}
	switch {
	case !m.isComplete():
		return solveSparse(m, meter)
	case m.isBalanced() && m.rows > denseDegree && m.spread() < auctionSpan(2*m.rows):
		return augmentAfterAuction(m, meter)
	}
	return jonkerVolgenant(m, full, meter)
}

func solveSparse(m *matrix, meter *work.Meter) pricing {
	result := primaldual.Solve(m.undirected(), meter)
	potentials := result.Duals.Potentials
	return pricing{m.columnsOf(result.Mate), potentials[:m.rows], potentials[m.rows:], result.Duals.Exponent}
}

// augmentAfterAuction gets prices that are nearly right from an auction, which makes the augmenting paths short.
func augmentAfterAuction(m *matrix, meter *work.Meter) pricing {
	const precision = 24 // bits
	auctioned := newMarket(m, meter)
	auctioned.bidDownTo(max(m.spread()>>primaldual.Knob("P", precision), 1))
	k := newMarket(m, meter)
	k.prices = auctioned.prices
	return k.augmentAll()
}

type coreEntry struct {
	col  int32
	gain int64
}

// A core has some entries of each row of a matrix, in the order of their columns.
type core [][]coreEntry

// solveByCore solves a core, adds entries that the duals do not cover, and so on until there are none.
// It gives up if the rows that gain entries do not become fewer.
func solveByCore(m *matrix, full []int32, meter *work.Meter) (p pricing, isOptimal bool) {
	c := make(core, m.rows)
	p = pricing{profits: slices.Repeat([]int64{noProfit}, m.rows), prices: make([]int64, m.cols)}
	if !m.mayStayFree {
		c.addMatching(m, full)
	}
	if m.isBalanced() {
		p.prices, _ = m.columnMaxima()
	}
	allowance := int(primaldual.Knob("A", 6)) * m.rows
	for round := 0; ; round++ {
		uncovered := c.addUncovered(m, p)
		meter.Add(len(m.gains))
		if primaldual.Knob("V", 0) == 2 {
			println(round, uncovered, meter.Total())
		}
		if uncovered == 0 && round > 0 {
			return p, true
		}
		allowance -= max(uncovered, m.rows/8, 1)
		if allowance < 0 {
			return p, false
		}
		p = solveSparse(c.matrix(m), meter)
		if meter.Stopped() {
			return p, true // The caller sees the meter's error.
		}
	}
}

func (c core) addMatching(m *matrix, rowMate []int32) {
	for row, col := range rowMate {
		cols, gains := m.row(int32(row))
		i, _ := slices.BinarySearch(cols, col)
		c[row] = append(c[row], coreEntry{col, gains[i]})
	}
}

// addUncovered adds the most profitable entries of each row that has one above its profit. It returns the number of such rows.
func (c core) addUncovered(m *matrix, p pricing) (rows int) {
	for row := range int32(m.rows) {
		best := m.shortlist(row, p)
		if best.size == 0 || best.profits[0] <= p.profits[row] {
			continue
		}
		rows++
		cols, gains := m.row(row)
		for _, i := range best.places[:best.size] {
			c[row] = append(c[row], coreEntry{cols[i], gains[i]})
		}
		slices.SortFunc(c[row], func(a, b coreEntry) int { return cmp.Compare(a.col, b.col) })
		c[row] = slices.Compact(c[row])
	}
	return rows
}

func (c core) matrix(whole *matrix) *matrix {
	m := &matrix{rows: whole.rows, cols: whole.cols, lists: csr.Lists{Start: []int32{0}}, mayStayFree: whole.mayStayFree}
	for _, entries := range c {
		for _, e := range entries {
			m.lists.To = append(m.lists.To, e.col)
			m.gains = append(m.gains, e.gain)
		}
		m.lists.Start = append(m.lists.Start, int32(len(m.gains)))
	}
	return m
}

const shortlistSize = 12

// A shortlist has the most profitable places in a row, from the best down.
type shortlist struct {
	size    int
	places  [shortlistSize]int32
	profits [shortlistSize]int64
}

// shortlist starts at another place in each row, so that ties do not send all rows to the same columns.
func (m *matrix) shortlist(row int32, p pricing) (best shortlist) {
	cols, gains := m.row(row)
	gains = gains[:len(cols)]
	first := int(row) * len(cols) / m.rows
	threshold, shift := int64(noProfit), uint(-p.exponent)&1
	for _, part := range [2][2]int{{first, len(cols)}, {0, first}} {
		for i := part[0]; i < part[1]; i++ {
			if profit := gains[i]<<shift - p.prices[cols[i]]; profit > threshold {
				threshold = best.insert(int32(i), profit)
			}
		}
	}
	return best
}

// insert returns the profit that the next place has to exceed.
func (s *shortlist) insert(place int32, profit int64) int64 {
	s.size = min(s.size+1, shortlistSize)
	i := s.size - 1
	for ; i > 0 && s.profits[i-1] < profit; i-- {
		s.places[i], s.profits[i] = s.places[i-1], s.profits[i-1]
	}
	s.places[i], s.profits[i] = place, profit
	if s.size < shortlistSize {
		return noProfit
	}
	return s.profits[shortlistSize-1]
}
