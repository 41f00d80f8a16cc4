package table

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// cost reads a cell that has a number, an infinity, or a gap such as NA, which forbids its pair too. NaN is no gap here.
func (t *table) cost(cell []byte, line int) (cost scan.Cost, isAbsent bool, err error) {
	if len(cell) == 0 {
		return scan.Forbidden, true, nil
	}
	cost, err = scan.ParseCost(cell)
	if err == nil {
		t.doubtPoint(cell, line)
		return cost, false, nil
	}
	word := string(cell)
	switch {
	case word == "∞":
		return scan.Forbidden, false, nil
	case isGap(word) && !strings.EqualFold(word, "nan"):
		t.gaps.add(word, line)
		return scan.Forbidden, true, nil
	}
	cell, err = t.withDecimalPoint(cell)
	if err != nil {
		return cost, false, err
	}
	cost, err = scan.ParseCost(cell)
	return cost, false, err
}

var (
	pointBeforeThreeDigits = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}\.\d{3}$`)
	// spreadsheetError matches the start of a row that would otherwise pass for a comment.
	spreadsheetError = regexp.MustCompile(`^#(N/A|NAME\?|(DIV/0|VALUE|REF|NUM|NULL)!)`)
)

// doubtPoint warns once of a number such as 1.500 between semicolons, where a point often marks thousands.
func (t *table) doubtPoint(cell []byte, line int) {
	if t.separator != ';' || t.isPointDoubted || len(cell) < 5 || cell[len(cell)-4] != '.' || !pointBeforeThreeDigits.Match(cell) {
		return
	}
	t.isPointDoubted = true
	t.Report.Warnf("line %d: the point in %s was read as a decimal point: if it marks thousands, remove all such", line, cell)
}

// addCost adds an edge whose cell of the cost may be empty.
func (t *table) addCost(list *content.List, e graph.Edge, cell []byte, line int) error {
	cost, _, err := t.cost(cell, line)
	if err != nil {
		return err
	}
	return list.AddCost(e, cost, line)
}

// readCost reads a cell of a matrix of costs. Ticks make a matrix one without weights.
func (m *matrix) readCost(at graph.Edge, cell []byte, line int) error {
	cost, isAbsent, err := m.cost(cell, line)
	switch {
	case err != nil:
		tick, isTick := tickValue(string(cell))
		if !isTick {
			return err
		}
		cost, isAbsent = scan.Cost{Whole: 1}, tick == 0
		m.hasTick = m.hasTick || !isAbsent
	case !cost.Forbids():
		m.hasNumber = true
	}
	switch {
	case m.hasTick && m.hasNumber:
		return errors.New("beside numbers, a tick such as x or yes gives no weight: " +
			"write a number, or leave the cell empty to forbid the pair")
	case isAbsent:
		m.AddGap()
	default:
		m.AddCost(at, cost, line)
	}
	return nil
}

// reportCosts warns of what was taken for a table's frame, and may be a part of a matrix of costs.
func (m *matrix) reportCosts() {
	if m.hasTick {
		m.Report.Notef("no weights, so each tick weighs 1")
	}
	if m.Options.Header == nil && isCounting(m.header) && m.Rows+1 == m.Cols {
		m.Report.Warnf(takenForColumnNumbers, m.headerLine)
	}
	if m.first == 0 && m.emptyLine > 0 {
		m.Report.Warnf("line %d has only empty cells, and was passed over: if it is a row, write inf in them", m.emptyLine)
	}
	hasEmptyColumn := m.margin > 0 || !slices.ContainsFunc(m.body, func(r row) bool { return r.written <= m.first+m.Cols })
	if m.header == nil && hasEmptyColumn {
		m.Report.Warnf("a column at the side has only empty cells, and was passed over: if it is one of the matrix, write inf in them")
	}
}

// doubtEmptyCorner decides on a table of numbers whose first cell is empty. That is the corner of its labels, or
// a forbidden pair, as on the diagonal of distances.
func (t *table) doubtEmptyCorner() error {
	first := t.body[0]
	if t.Options.Header != nil || t.Options.RowNames != nil || len(t.body) < 2 || len(first.cells) < 2 || first.cell(0) != "" {
		return nil
	}
	headings := first.cells[1:]
	labels := slices.Concat(headings, t.body[1:].column(0))
	switch {
	case slices.ContainsFunc(labels, isWord), isCounting(headings) && areDistinct(labels[len(headings):]):
		return nil
	case !all(labels, isID):
		t.Options.Header = new(false)
		return nil
	case hasCorner(first.cells, t.body[1:]):
		return t.ambiguous("--header if the first row and column have labels",
			"--format dense --no-header if they have weights")
	}
	return nil
}

// doubtCostEdges refuses a few rows of numbers that would be read as edges between two sides, and are as likely
// a matrix of costs. Unlike the entries of other matrices, costs can be any numbers.
func (t *table) doubtCostEdges(g grid) error {
	headsEdges := slices.ContainsFunc(t.header, isVertexHeading) || slices.ContainsFunc(t.header, measureHeadings.has)
	switch {
	case headsEdges, t.hasEdgeListExtension(), len(g) < 2:
		return nil
	case g.isSquare(), g.count(0, 2, isNoID) > 0, g.width() == 4 && !g.isTall() && !g.hasTimes():
		return t.ambiguous(asDense, asEdges)
	}
	return nil
}

// isOnlyCostMatrix reports whether a table is one that no other problem would take for a matrix: it forbids all pairs,
// or has one labelled column.
func (t *table) isOnlyCostMatrix() bool {
	if len(t.header) == 2 && t.header[0] == "" && t.body.areValuesFrom(1) {
		return !t.Want.Undirected
	}
	return all(t.body.from(1), isGap) && (t.width() > 2 || all(t.body.column(0), isGap))
}

// mayBeThreeEntries reports whether a table is the size 3, above three rows that each may be a row, a column and a cost.
func (t *table) mayBeThreeEntries() bool {
	isIndex := func(cell string) bool { return cell == "1" || cell == "2" || cell == "3" }
	return slices.Equal(t.sizes, []int{3}) && len(t.body) == 3 && t.width() == 3 &&
		all(t.body.column(0), isIndex) && all(t.body.column(1), isIndex)
}
