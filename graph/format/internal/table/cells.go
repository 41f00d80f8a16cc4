package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
)

// number reads a finite number, also with a decimal comma.
func number(cell string) (float64, bool) {
	x, err := scan.Real([]byte(strings.Replace(cell, ",", ".", 1)))
	return x, err == nil && strings.ContainsAny(cell, "0123456789")
}

func isNumber(cell string) bool {
	_, ok := number(cell)
	return ok
}

// isID reports whether a cell is a whole number from 0.
func isID(cell string) bool {
	x, ok := number(cell)
	return ok && x >= 0 && x == math.Trunc(x)
}

var (
	// gaps are what programs and people write in a cell without a value.
	gaps = []string{"", "na", "nan", "n/a", "#n/a", "<na>", "none", "null", "-", "--", "–", ".", "inf", "+inf", "-inf",
		"infinity", "∞"}
	// ticks are what they write for 1 and 0.
	ticks = map[string]float64{"true": 1, "false": 0, "yes": 1, "no": 0, "x": 1, "✓": 1, "✔": 1, "wahr": 1, "falsch": 0,
		"vrai": 1, "faux": 0}
	// letterTicks are more often names, and so count only in a table that is known to be a matrix.
	letterTicks = map[string]float64{"t": 1, "f": 0, "y": 1, "n": 0}
)

func isEmpty(cell string) bool { return cell == "" }

func isGap(cell string) bool { return slices.Contains(gaps, strings.ToLower(cell)) }

func isTick(cell string) bool {
	_, ok := ticks[strings.ToLower(cell)]
	return ok
}

// tickValue returns that of a tick in a table that is known to be a matrix.
func tickValue(cell string) (value float64, isTick bool) {
	small := strings.ToLower(cell)
	value, isTick = ticks[small]
	if !isTick {
		value, isTick = letterTicks[small]
	}
	return value, isTick
}

// A gapCount counts the cells that say NA or the like, and knows the first.
type gapCount struct {
	count, line int
	first       string
}

func (g *gapCount) add(cell string, line int) {
	if g.count == 0 {
		g.first, g.line = cell, line
	}
	g.count++
}

func (g *gapCount) warn(r *reading.Report) {
	if g.count > 0 {
		r.Warnf("line %d: a cell with %s is no edge (%d in all)", g.line, g.first, g.count)
	}
}

// isWord reports whether a cell is neither a number nor a gap.
func isWord(cell string) bool { return !isNumber(cell) && !isGap(cell) }

// isFlag reports whether a cell says only whether there is an edge.
func isFlag(cell string) bool {
	x, ok := number(cell)
	return ok && (x == 0 || x == 1) || isGap(cell) || isTick(cell)
}

func all(cells []string, holds func(string) bool) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !holds(cell) })
}

func areDistinct(cells []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(cells)))) == len(cells)
}

// countsFrom reports whether cells are the whole numbers from first, in plain digits.
func countsFrom(cells []string, first int) bool {
	for i, cell := range cells {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return len(cells) > 0
}

func isCounting(cells []string) bool { return countsFrom(cells, 0) || countsFrom(cells, 1) }

// rows are some of the first rows of a table. Their columns count from 0.
type rows []row

func (rs rows) width() (most int) {
	for _, r := range rs {
		most = max(most, len(r.cells))
	}
	return most
}

// usualWidth returns the number of cells that most rows have, and how many do.
func (rs rows) usualWidth() (width, count int) {
	counts := map[int]int{}
	for _, r := range rs {
		counts[len(r.cells)]++
		if counts[len(r.cells)] > count {
			width, count = len(r.cells), counts[len(r.cells)]
		}
	}
	return width, count
}

// areEven reports whether all rows have as many cells, with or without the empty ones at their ends.
func (rs rows) areEven() bool {
	_, count := rs.usualWidth()
	return count == len(rs) || !slices.ContainsFunc(rs, func(r row) bool { return r.written != rs[0].written })
}

func (rs rows) column(j int) []string {
	cells := make([]string, len(rs))
	for i, r := range rs {
		cells[i] = r.cell(j)
	}
	return cells
}

// from returns the cells of column j and those to its right.
func (rs rows) from(j int) (cells []string) {
	for _, r := range rs {
		cells = append(cells, r.cells[min(j, len(r.cells)):]...)
	}
	return cells
}

// has reports whether a name stands anywhere in the rows.
func (rs rows) has(name string) bool {
	return slices.ContainsFunc(rs, func(r row) bool { return slices.Contains(r.cells, name) })
}

// areValuesFrom reports whether column j and those to its right could be a matrix: all numbers, or all ticks, but for
// gaps.
func (rs rows) areValuesFrom(j int) bool {
	cells := slices.DeleteFunc(rs.from(j), isGap)
	return len(cells) > 0 && (all(cells, isNumber) || all(cells, isTick))
}

// areFlagsFrom reports whether column j and those to its right could be a matrix of zeros and ones.
func (rs rows) areFlagsFrom(j int) bool { return rs.areValuesFrom(j) && all(rs.from(j), isFlag) }

// share reports whether a word stands in both lists.
func share(these, those []string) bool {
	seen := map[string]bool{}
	for _, cell := range these {
		seen[cell] = true
	}
	return slices.ContainsFunc(those, func(cell string) bool { return seen[cell] && isWord(cell) })
}
