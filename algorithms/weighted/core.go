package weighted

import (
	"cmp"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/weighted/internal/primaldual"
	"github.com/matchbench/matchbench/graph"
)

type coreEntry struct {
	col  int32
	gain int64
}

// A core has some entries of each row of a matrix, in the order of their columns.
type core [][]coreEntry

// solveByCore solves a core, adds entries that the duals do not cover, and so on until there are none.
// It gives up if the rows that gain entries do not soon become fewer.
//
// In a complete matrix, any free row can take any free column with at least the least gain. So the core need not have
// a full matching: its rows may stay free for that gain, which also keeps its duals within the range of the gains.
func solveByCore(m *matrix, full []int32, meter *work.Meter) (p pricing, isOptimal bool) {
	const passesAllowed, cheapestPass = 5, 8
	c := make(core, m.rows)
	p = pricing{profits: slices.Repeat([]int64{noProfit}, m.rows), prices: make([]int64, m.cols)}
	if m.isBalanced() {
		p.prices, _ = m.columnMaxima()
	}
	fillsUp, gainWhenFree := !m.mayStayFree && m.isComplete(), int64(0)
	if fillsUp {
		gainWhenFree, _, _ = gainRange(m.gains, graph.Heaviest)
	} else if !m.mayStayFree {
		c.addMatching(m, full)
	}
	c.addUncovered(m, p)
	for allowance := passesAllowed * m.rows; allowance > 0; {
		part := c.matrix(m, gainWhenFree)
		part.mayStayFree = m.mayStayFree || fillsUp
		g := part.undirected()
		budget := int64(treePasses*len(g.To) + len(m.gains))
		var result primaldual.Result
		if p.rowMate == nil {
			result = primaldual.Solve(g, budget, meter)
		} else {
			result = part.resume(g, p, budget, meter)
		}
		if !result.IsOptimal {
			return p, false
		}
		p = part.pricingOf(result)
		for row := range p.profits {
			p.profits[row] += gainWhenFree << -p.exponent
		}
		meter.Add(len(m.gains))
		uncovered := c.addUncovered(m, p)
		if uncovered == 0 {
			if fillsUp {
				fillUp(p.rowMate, m.cols)
			}
			return p, true
		}
		allowance -= max(uncovered, m.rows/cheapestPass)
	}
	return p, false
}

// fillUp gives each free row a free column.
func fillUp(rowMate []int32, cols int) {
	colMate, next := inverse(rowMate, cols), 0
	for row, col := range rowMate {
		if col == graph.Free {
			next += slices.Index(colMate[next:], graph.Free)
			rowMate[row] = int32(next)
			next++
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

// matrix returns the core with an amount taken off each gain.
func (c core) matrix(whole *matrix, less int64) *matrix {
	m := &matrix{rows: whole.rows, cols: whole.cols, lists: csr.Lists{Start: []int32{0}}}
	for _, entries := range c {
		for _, e := range entries {
			m.lists.To = append(m.lists.To, e.col)
			m.gains = append(m.gains, e.gain-less)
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
