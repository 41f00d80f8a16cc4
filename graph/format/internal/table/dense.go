package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// A matrix is a dense one that is being read. A cell that is 0, empty or missing is no edge,
// but among costs 0 is one.
type matrix struct {
	*table
	content.Entries
	// first is the first column of values: 1 if the rows have names, and otherwise 0.
	first  int
	lineOf []int // each row's

	hasCross, hasTick, hasNumber bool
}

const takenForColumnNumbers = "line %d was taken for the numbers of the columns, as pandas writes them: " +
	"if it is a row, give --no-header"

func (t *table) readDense() (content.Content, error) {
	if t.startsLikePandas() && t.width() > 2 && !gridOf(t.body, 0).isSymmetric() {
		t.Report.Warnf(takenForColumnNumbers, t.body[0].line)
		t.takeHeader()
	}
	hasNames, err := t.hasRowNames()
	if err != nil {
		return nil, err
	}
	m := &matrix{table: t, Entries: content.Entries{Field: content.Integer}}
	if hasNames {
		m.first = 1
	}
	m.Cols = max(t.denseWidth()-m.first, 0)
	if t.Want.Costs {
		m.KeepsCosts, m.Order = true, t.Want.Order(content.ByRows)
		m.Declared = m.Cols * m.Cols // Most are square.
	}
	in, err := t.eachRow(m.readRow)
	switch {
	case err != nil:
		return nil, err
	case m.Rows == 0:
		return nil, in.Errorf("%w", scan.ErrEmpty)
	case t.sizes != nil && t.header == nil && t.Options.Header == nil &&
		(t.sizes[0] != m.Rows || !t.fitsShape(m.Rows, m.Cols)):
		return nil, scan.Errorf(t.headerLine,
			"this line is neither a row nor the shape of the %d×%d matrix below it: give --header to pass over it",
			m.Rows, m.Cols)
	}
	m.report()
	return &m.Entries, m.takeLabels()
}

// denseWidth returns the cells of a row. Empty ones at the end of all rows count only below a heading.
func (t *table) denseWidth() int {
	if t.header != nil {
		return len(t.header)
	}
	if t.body.areEven() {
		return t.body.width()
	}
	width, _ := t.body.usualWidth()
	return width
}

// hasRowNames reports whether the first column has labels, and not values.
func (t *table) hasRowNames() (bool, error) {
	names := t.body.column(0)
	isLabel := func(cell string) bool {
		_, isLetterTick := letterTicks[strings.ToLower(cell)]
		return isWord(cell) && !isTick(cell) && !isLetterTick
	}
	labels := len(slices.DeleteFunc(slices.Clone(names), func(cell string) bool { return !isLabel(cell) }))
	switch {
	case t.Options.RowNames != nil:
		return *t.Options.RowNames, nil
	case 2*labels >= len(names) && labels > 0, t.header != nil && t.header[0] == "", t.labelsAgree():
		return true, nil
	case len(names) < 2 || !areDistinct(names) || t.width() < 2:
		return false, nil
	case all(names, isWord) && !t.body.areValuesFrom(0),
		t.body.areFlagsFrom(1) && !all(names, isFlag) && len(names) > 2 && all(names, isID):
		return true, nil
	case t.header != nil:
		return t.headsRowNames()
	case !isCounting(names) || len(names) < 3:
		return false, nil
	case t.whole && len(names) == t.width():
		t.Report.Warnf("the first column counts upwards, and was read as values: " +
			"if it numbers the rows, give --row-names")
		return false, nil
	}
	return false, t.doubtRowNames()
}

func (t *table) doubtRowNames() error {
	return t.ambiguous("--format dense --row-names if the first column numbers the rows",
		"--format dense --no-row-names if it has values")
}

// headsRowNames decides by the header whether distinct numbers in the first column are labels.
func (t *table) headsRowNames() (bool, error) {
	start, _ := series(t.header)
	names := t.body.column(0)
	switch {
	case start == 0 || !all(names, isID):
		return false, nil
	case start == 1, indexHeadings.has(t.header[0]) && t.header[0] != "x",
		isVertexHeading(t.header[0]) && !isVertexHeading(t.header[1]):
		return true, nil
	case isCounting(names) && len(names) > 2 && len(names) != t.width():
		return false, t.doubtRowNames()
	}
	return false, nil
}

func (m *matrix) readRow(cells [][]byte, in *scan.Lines) error {
	width := m.first + m.Cols
	switch {
	case len(cells) > width || m.written < width:
		return fmt.Errorf("the row has %d cells, and the rows of this matrix have %d: %s",
			max(len(cells), min(m.written, width)), width, in.Excerpt())
	case m.Rows == graph.MaxVertices || m.Len() > graph.MaxEntries-m.Cols:
		return fmt.Errorf("the matrix is past the limits of %d rows and %d entries",
			graph.MaxVertices, graph.MaxEntries)
	case m.first > 0 && len(cells[0]) == 0:
		return fmt.Errorf("the row has no name in its first cell: %s", in.Excerpt())
	case m.first > 0:
		m.RowNames = append(m.RowNames, string(cells[0]))
	}
	read := m.readCell
	if m.KeepsCosts {
		read = m.readCost
	}
	for j := range m.Cols {
		var cell []byte // The empty cells at the end of a row are missing.
		if m.first+j < len(cells) {
			cell = cells[m.first+j]
		}
		if err := read(graph.Edge{U: int32(m.Rows), V: int32(j)}, cell, in.Number); err != nil {
			return fmt.Errorf("column %s: %w", m.label(m.first+j), err)
		}
	}
	m.Rows++
	m.lineOf = append(m.lineOf, in.Number)
	return nil
}

func (m *matrix) readCell(at graph.Edge, cell []byte, line int) error {
	if len(cell) == 0 || len(cell) == 1 && cell[0] == '0' {
		return nil
	}
	if last := cell[len(cell)-1]; last-'0' > 9 && (last != '.' || len(cell) == 1) {
		return m.readWord(at, string(cell), line)
	}
	cell, err := m.withDecimalPoint(cell)
	if err != nil {
		return err
	}
	value, err := scan.Real(cell)
	rest := 0.0
	switch {
	case err != nil || value == 0:
		return err
	case value != math.Trunc(value) || math.IsInf(value, 0):
		m.Field = content.Real
	case math.Abs(value) >= 1<<53:
		value, rest, err = scan.Integer(cell)
	}
	m.hasNumber = true
	m.Add(at, value, rest)
	return cmp.Or(err, m.checkCrosses())
}

func (m *matrix) readWord(at graph.Edge, word string, line int) error {
	value, known := tickValue(word)
	switch {
	case isGap(word):
		m.gaps.add(word, line)
	case !known:
		return fmt.Errorf("%.40q is not a number, a tick such as x or TRUE, or a gap such as NA", word)
	case value != 0:
		m.hasCross = m.hasCross || strings.EqualFold(word, "x")
		m.Add(at, value, 0)
	}
	return m.checkCrosses()
}

func (m *matrix) checkCrosses() error {
	if m.hasCross && m.hasNumber {
		return errors.New("beside numbers, an x may allow a pair or forbid it: " +
			"write a number, or leave the cell empty for no edge")
	}
	return nil
}

func (m *matrix) report() {
	if m.first > 0 {
		m.Report.Notef("%d×%d with row names in column 1", m.Rows, m.Cols)
	} else {
		m.Report.Notef("%d×%d", m.Rows, m.Cols)
	}
	m.gaps.warn(m.Report)
	if m.KeepsCosts {
		m.reportCosts()
	}
	if m.header != nil && totalHeadings.has(m.header[len(m.header)-1]) ||
		m.first > 0 && totalHeadings.has(m.RowNames[m.Rows-1]) {
		m.Report.Warnf("the last row or column seems to hold totals, and was read as a vertex: remove it if it is none")
	}
}

// takeLabels names the rows and columns. For an undirected graph it also settles which of them are one vertex.
func (m *matrix) takeLabels() error {
	var headings []string
	if m.header != nil {
		headings = m.header[m.first:]
	}
	labels := slices.Concat(m.RowNames, headings)
	content.Respell(m.Report, labels)
	rowNames, colNames := labels[:len(m.RowNames)], labels[len(m.RowNames):]
	if i := firstRepeat(rowNames); i >= 0 {
		return scan.Errorf(m.lineOf[i], "the row %.40q stands twice, and each row of a matrix needs a name of its own",
			rowNames[i])
	}
	if j := slices.Index(colNames, ""); j >= 0 {
		return scan.Errorf(m.headerLine,
			"column %d has no heading, and each column of a matrix needs a name of its own", m.first+j+1)
	}
	if j := firstRepeat(colNames); j >= 0 {
		return scan.Errorf(m.headerLine,
			"the column %.40q stands twice, and each column of a matrix needs a name of its own", colNames[j])
	}
	if m.first > 0 {
		m.RowNames = rowNames
	}
	if m.header != nil {
		m.ColNames = colNames
	}
	if m.Want.Undirected {
		m.joinSides()
	}
	return nil
}

func firstRepeat(names []string) int {
	seen := map[string]bool{}
	for i, name := range names {
		if seen[name] {
			return i
		}
		seen[name] = true
	}
	return -1
}

// joinSides makes a row and a column one vertex if they have the same name or, where a side has no names of its own,
// the same position.
func (m *matrix) joinSides() {
	rows, cols := m.RowNames, m.ColNames
	switch {
	case rows == nil || cols != nil && areMadeUp(rows) && !areMadeUp(cols) && m.Rows == m.Cols && !share(rows, cols):
		m.RowNames = cols
		return
	case cols == nil, m.Rows == m.Cols &&
		(areMadeUp(cols) && !areMadeUp(rows) || slices.EqualFunc(rows, cols, isMangled)):
		return
	case areMadeUp(rows) && areMadeUp(cols):
		return
	}
	names, vertexOf := slices.Clone(rows), map[string]int32{}
	rowTo, colTo := make([]int32, len(rows)), make([]int32, len(cols))
	for i, name := range rows {
		rowTo[i], vertexOf[name] = int32(i), int32(i)
	}
	for j, name := range cols {
		v, known := vertexOf[name]
		if !known {
			v, names = int32(len(names)), append(names, name)
		}
		colTo[j] = v
	}
	if len(names) > len(rows) {
		m.Report.Notef("rows and columns with different names are different vertices")
	}
	m.Relocate(rowTo, colTo, names)
}

// isMangled reports whether a column has a row's name, perhaps as R changes it: New.York for New York, and X1 for 1.
func isMangled(row, col string) bool {
	letters := func(name string) string {
		return strings.Map(func(c rune) rune {
			if unicode.IsLetter(c) || unicode.IsDigit(c) {
				return c
			}
			return -1
		}, name)
	}
	return letters(row) == letters(col) || "X"+letters(row) == letters(col)
}
