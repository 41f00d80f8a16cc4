package table

import (
	"math"
	"slices"
)

// A grid is the numbers of some rows, all of one length. A gap is NaN, and a tick 0 or 1.
// Its methods are the signs by which a small matrix and a short edge list are told apart.
type grid [][]float64

func gridOf(rs rows, from int) grid {
	g, width := make(grid, len(rs)), rs.width()
	for i, r := range rs {
		for j := from; j < width; j++ {
			x, ok := number(r.cell(j))
			if !ok {
				x = math.NaN()
			}
			g[i] = append(g[i], x)
		}
	}
	return g
}

func (g grid) width() int { return len(g[0]) }

func (g grid) isSquare() bool { return len(g) > 0 && len(g) == g.width() }

func (g grid) column(j int) []float64 {
	numbers := make([]float64, len(g))
	for i := range g {
		numbers[i] = g[i][j]
	}
	return numbers
}

// count returns how many numbers in the columns from..to-1 pass a test.
func (g grid) count(from, to int, holds func(float64) bool) (count int) {
	for _, r := range g {
		for _, x := range r[from:to] {
			if holds(x) {
				count++
			}
		}
	}
	return count
}

func isNoID(x float64) bool { return x < 0 || x != math.Trunc(x) }

func isZero(x float64) bool { return x == 0 }

func isOne(x float64) bool { return x == 1 }

func (g grid) isSymmetric() bool {
	if !g.isSquare() {
		return false
	}
	for i := range g {
		for j := range i {
			if g[i][j] != g[j][i] {
				return false
			}
		}
	}
	return true
}

// hasEqualSums reports whether the grid is square, and its rows and columns all have one sum.
func (g grid) hasEqualSums() bool {
	if !g.isSquare() {
		return false
	}
	sum := func(numbers []float64) (total float64) {
		for _, x := range numbers {
			total += x
		}
		return total
	}
	for i := range g {
		if math.Abs(sum(g[i])-sum(g[0]))+math.Abs(sum(g.column(i))-sum(g[0])) > 1e-9 {
			return false
		}
	}
	return true
}

// isSparse reports whether zeros are common both where an edge list has its vertices and where it has its weights.
func (g grid) isSparse() bool {
	n, w := len(g), g.width()
	return g.count(0, 1, isZero) > 0 && g.count(1, 2, isZero) > 0 && 4*g.count(0, 2, isZero) >= 2*n &&
		4*g.count(2, w, isZero) >= n*(w-2)
}

func (g grid) hasRepeatedPair() bool {
	seen := map[[2]float64]bool{}
	for _, r := range g {
		seen[[2]float64(r)] = true
	}
	return len(seen) < len(g)
}

func (g grid) hasLoop() bool {
	return slices.ContainsFunc(g, func(r []float64) bool { return r[0] == r[1] })
}

// hasUnitWeights reports whether the rows are distinct pairs, each followed by a 1.
func (g grid) hasUnitWeights() bool {
	return g.width() == 3 && g.count(2, 3, isOne) == len(g) && !g.hasRepeatedPair()
}

// hasRisingPairs reports whether the first two columns are sorted as pairs, in more rows than a matrix's would be by
// chance.
func (g grid) hasRisingPairs() bool {
	byPair := func(a, b []float64) int { return slices.Compare(a[:2], b[:2]) }
	sharesFirst := len(slices.Compact(g.column(0))) < len(g)
	return len(g) > g.width() && sharesFirst && slices.IsSortedFunc(g, byPair) && !g.hasRepeatedPair()
}

// isTall reports whether a matrix would have a very unusual shape.
func (g grid) isTall() bool { return len(g) >= 3*g.width() }

// hasTimes reports whether the last column has numbers that are large, and far larger than those of the first two.
func (g grid) hasTimes() bool {
	least := slices.Min(g.column(g.width() - 1))
	return least >= 1000 && least > 10*max(slices.Max(g.column(0)), slices.Max(g.column(1)))
}

// numbersVertices reports whether the first two columns use the numbers from 0 or 1 without a gap, and start at the
// least.
func (g grid) numbersVertices() bool {
	isRange := func(numbers []float64) bool {
		numbers = slices.Compact(slices.Sorted(slices.Values(numbers)))
		return numbers[0] <= 1 && numbers[len(numbers)-1]-numbers[0] == float64(len(numbers)-1)
	}
	us, vs := g.column(0), g.column(1)
	both := slices.Concat(us, vs)
	startsAtLeast := min(us[0], vs[0]) == slices.Min(both)
	return startsAtLeast && !g.hasRepeatedPair() &&
		(isRange(both) || isRange(us) && slices.IsSorted(us) && isRangeAbove(vs, slices.Max(us)))
}

// isRangeAbove reports whether numbers are those of a second side, which follow one another somewhere above the first
// side.
func isRangeAbove(numbers []float64, floor float64) bool {
	numbers = slices.Compact(slices.Sorted(slices.Values(numbers)))
	return numbers[0] > floor && numbers[len(numbers)-1]-numbers[0] == float64(len(numbers)-1) && len(numbers) > 1
}

// isChain reports whether the first two columns come back to the same few large numbers, as the edges of a connected
// graph do.
func (g grid) isChain() bool {
	ids := slices.Compact(slices.Sorted(slices.Values(slices.Concat(g.column(0), g.column(1)))))
	return len(ids) <= len(g)+1 && ids[len(ids)-1] >= 10 && slices.IsSorted(g.column(0)) && !g.hasLoop() &&
		!g.hasRepeatedPair()
}
