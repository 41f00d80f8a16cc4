package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// mostAbove is the most lines of a title and a header.
const mostAbove = 4

// findHeader takes any title, header or line of sizes off the body.
func (t *table) findHeader() error {
	if len(t.body) == 0 || isNo(t.Options.Header) {
		return nil
	}
	at := t.headerPosition()
	if at < 0 && isYes(t.Options.Header) {
		at = 0
		for at < min(mostAbove, len(t.body))-1 && len(t.body[at].cells) == 1 && isWord(t.body[at].cell(0)) &&
			len(t.body[at+1].cells) > 1 {
			at++
		}
	}
	if at >= 0 {
		t.skipTitles(at)
		t.takeHeader()
		return nil
	}
	if t.isMarkedAdjacency() || t.isRaggedAdjacency() {
		return nil
	}
	titles := 0
	for titles < min(mostAbove-1, len(t.body)-1) && isTitle(t.body[titles], t.body[titles+1:]) {
		titles++
	}
	t.skipTitles(titles)
	if t.startsWithSizes() {
		t.takeHeader()
	}
	return t.doubtPandasHeader()
}

// headerPosition returns the row that is surely a header, or -1.
func (t *table) headerPosition() int {
	last := t.body[len(t.body)-1]
	for i := min(mostAbove, len(t.body)) - 1; i >= 0; i-- {
		// A line above the header is a title, and so must not look like a row.
		isRow := func(above row) bool {
			isAsWide := len(above.cells) == len(t.body[i].cells) && (!isNumber(last.cell(0)) || above.cell(0) == "")
			return len(above.cells) > 1 && (isNumber(above.cell(0)) && isNumber(above.cell(1)) || isAsWide) ||
				t.isHeader(above, t.body[i:])
		}
		if !slices.ContainsFunc(t.body[:i], isRow) && t.isHeader(t.body[i], t.body[i+1:]) {
			return i
		}
	}
	return -1
}

func (t *table) skipTitles(count int) {
	for _, title := range t.body[:count] {
		if len(title.cells) > 1 && title.cell(0) != "sep=" {
			t.Report.Warnf("line %d was passed over as a title: if it is data, give --no-header", title.line)
		}
		t.start = title.line + 1
	}
	t.body = t.body[count:]
}

// takeHeader moves the first row from the body to the header. One that is narrower or wider than all below heads no
// columns.
func (t *table) takeHeader() {
	first, below := t.body[0], t.body[1:]
	t.headerLine, t.start, t.body = first.line, first.line+1, below
	if len(first.cells) > 0 && all(first.cells, isID) && len(first.cells) <= 3 && !countsFrom(first.cells, 0) {
		t.sizes = wholeNumbers(first.cells)
	}
	switch {
	case t.lacksCorner(first, below):
		t.header = append([]string{""}, first.cells...)
	case len(first.cells) > 1 && (t.sizes == nil || len(first.cells) == below.width()):
		t.header = first.cells
	}
}

func wholeNumbers(cells []string) []int {
	fields := make([][]byte, len(cells))
	for i, cell := range cells {
		fields[i] = []byte(cell)
	}
	return scan.Counts(fields)
}

// startsWithSizes reports whether the first row has up to three whole numbers, above rows that all have another width.
func (t *table) startsWithSizes() bool {
	if len(t.body) < 2 || len(t.Options.Columns) > 0 {
		return false
	}
	first := t.body[0]
	width, count := t.body[1:].usualWidth()
	return count == len(t.body)-1 && width > 1 && width != len(first.cells) && len(first.cells) <= 3 &&
		all(first.cells, isID) && !countsFrom(first.cells, 0)
}

// isTitle reports whether a line has words, and not the width that the last lines have.
func isTitle(r row, below rows) bool {
	last := below[len(below)-1]
	width := len(last.cells)
	if len(below) > 1 && len(below[len(below)-2].cells) != width || width < 2 {
		return false
	}
	if len(r.cells) > 1 && r.written == last.written && r.written > width { // a row with fewer or more empty cells
		return false
	}
	hasWords := len(r.cells) == 0 || isWord(r.cell(0)) || isWord(r.cell(1))
	isLabelled := len(r.cells) > 2 && all(r.cells[1:], isNumber)
	return len(r.cells) != width && hasWords && !isLabelled &&
		(len(r.cells) < 2 || !below.has(r.cell(0)) && !below.has(r.cell(1)))
}

// isHeader reports whether a row is surely the header of those below.
func (t *table) isHeader(r row, below rows) bool {
	cells := r.cells
	switch {
	case len(cells) < 2:
		return false
	case t.namesChosenColumns(cells):
		return true
	case t.hasColons, t.separator == ' ' && len(below) > 0 && len(cells) > len(below[0].cells) &&
		t.Options.Format != adjacencyName:
		return false
	case t.lacksCorner(r, below), hasCorner(cells, below), t.numbersColumns(cells, below), namesChoices(cells):
		return true
	}
	if source, target := findEnds(cells, below); source >= 0 && target >= 0 {
		return true
	}
	first := 0
	if cells[0] == "" && len(cells) > 2 {
		first = 1
	}
	if isNumber(cells[first]) || isNumber(cells[first+1]) {
		return false
	}
	isNew := func(j int) bool { return !below.has(cells[j]) }
	isKnown := func(j int) bool { return isVertexHeading(cells[j]) && isNew(j) }
	headsValues := func(j int) bool {
		column := below.column(j)
		if t.Want.Costs && !all(column, isEmpty) {
			column = slices.DeleteFunc(column, isGap) // Forbidden pairs are common among costs.
		}
		return len(below) > 0 && isWord(r.cell(j)) &&
			(all(column, isNumber) || !isTick(r.cell(j)) && j > 0 && below.areValuesFrom(1))
	}
	return headsValues(first) || headsValues(first+1) || headsValues(first+2) || isKnown(first) && isKnown(first+1) ||
		len(below) > 0 && isNew(first) && isNew(first+1) && areSymbols(cells[first], cells[first+1], below.from(0))
}

// namesChosenColumns reports whether a row has the headings that the option for columns names.
func (t *table) namesChosenColumns(cells []string) bool {
	named := slices.DeleteFunc(slices.Clone(t.Options.Columns), isNumber)
	return len(named) > 0 && slices.ContainsFunc(named, func(name string) bool {
		return indexOfHeading(cells, name) >= 0
	})
}

// findEnds returns the columns whose headings say source and target, or -1 for each that is not there.
func findEnds(cells []string, below rows) (source, target int) {
	return findHeading(sourceHeadings, cells, below), findHeading(targetHeadings, cells, below)
}

func findHeading(kind vocabulary, cells []string, below rows) int {
	return slices.IndexFunc(cells, func(cell string) bool { return kind.has(cell) && !below.has(cell) })
}

// hasCorner reports whether a row has a heading for each column but that of the rows' names, whose cell is empty or
// says what they are.
func hasCorner(cells []string, below rows) bool {
	headings := cells[1:]
	if len(below) == 0 || slices.Contains(headings, "") || slices.Contains(below.column(0), "") ||
		!areDistinct(headings) {
		return false
	}
	if cells[0] == "" {
		return true
	}
	isCorner := isVertexHeading(cells[0]) || strings.ContainsAny(cells[0], `/\`) ||
		isCounting(headings) && below.areFlagsFrom(1)
	return isCorner && len(headings) > 1 && !below.has(cells[0]) && below.areValuesFrom(1) && all(headings, isID) &&
		(isCounting(headings) || below.areFlagsFrom(1)) && !all(headings, isFlag) && !isAlike(cells[0], below.column(0))
}

// isAlike reports whether a name is one of a numbered kind with others, such as job1 with job2.
func isAlike(name string, others []string) bool {
	text, numbered := stem(name)
	return numbered && slices.ContainsFunc(others, func(other string) bool {
		return strings.HasPrefix(normalized(other), text)
	})
}

// lacksCorner reports whether a row heads all columns but the first, which has the rows' names, as R writes them and
// pandas prints them.
func (t *table) lacksCorner(r row, below rows) bool {
	width, count := below.usualWidth()
	names := below.column(0)
	if len(below) == 0 || count < len(below) || width != len(r.cells)+1 || !areDistinct(names) ||
		!areDistinct(r.cells) {
		return false
	}
	if isYes(t.Options.RowNames) || isNo(t.Options.RowNames) {
		return *t.Options.RowNames
	}
	areWords := all(r.cells, isWord)
	switch {
	case len(r.cells) < 2:
		return false
	case r.quoted && below[0].quoted, r.indent > below[0].indent && (areWords || isCounting(r.cells)):
		return true
	case areWords && countsFrom(names, 1):
		return all(below.column(width-1), isID) || !all(below.column(width-1), isNumber) || !isVertexHeading(r.cell(0))
	}
	isMatrix := below.areValuesFrom(1) &&
		(slices.Equal(r.cells, names) || below.areFlagsFrom(1) || !isVertexHeading(r.cell(0)) && width > 3)
	return areWords && all(names, isWord) && isMatrix
}

// numbersColumns reports whether a row is the header 0, 1, 2 that pandas gives columns without names, and cannot well
// be data.
func (t *table) numbersColumns(cells []string, below rows) bool {
	if !isCounting(cells) || len(below) == 0 || below.width() > len(cells) || t.isMarkedAdjacency() {
		return false
	}
	hasPoint := func(cell string) bool { return strings.ContainsAny(cell, ".,") }
	if len(cells) > 2 && len(below) > 1 && below.areEven() &&
		(below.areFlagsFrom(0) || all(below.column(0), hasPoint)) {
		return true
	}
	if t.separator == ' ' || cells[0] != "0" {
		return false
	}
	if all(below.column(0), isWord) || all(below.column(1), isWord) || all(below.column(0), hasPoint) {
		return true
	}
	return len(cells) > 3 && below.areEven() && !gridOf(t.body, 0).isSymmetric()
}

// startsLikePandas reports whether the first row, which was not sure to be a header, is 0, 1 or 0, 1, 2 in a file of
// CSV or TSV.
func (t *table) startsLikePandas() bool {
	return t.Options.Header == nil && t.headerLine == 0 && t.separator != ' ' && len(t.body) > 1 &&
		len(t.body[0].cells) > 1 && countsFrom(t.body[0].cells, 0) && !t.isMarkedEdges()
}

// doubtPandasHeader decides on a first row 0, 1, 2. It is no edge if another row gives that edge another weight.
// It is refused above weights that all have a point, as pandas writes them and people do too.
func (t *table) doubtPandasHeader() error {
	if !t.startsLikePandas() || t.width() != 3 {
		return nil
	}
	below := t.body[1:]
	contradicts := func(r row) bool { return r.cell(0) == "0" && r.cell(1) == "1" && r.cell(2) != "2" }
	if slices.ContainsFunc(below, contradicts) && !gridOf(t.body, 0).isSquare() {
		t.takeHeader()
		return nil
	}
	if !all(below.column(2), func(cell string) bool { return strings.Contains(cell, ".") }) {
		return nil
	}
	return t.ambiguous("--header if line 0,1,2 numbers the columns, as pandas does", "--no-header if it is an edge")
}

// doubtFirstRow warns if the first row was read as data, and may be a header whose words are not known here.
func (t *table) doubtFirstRow(source, target int) {
	if t.Options.Header != nil || t.headerLine > 0 || len(t.body) < 2 || t.isMarkedEdges() {
		return
	}
	first, below := t.body[0], t.body[1:]
	mayBeHeading := func(j int) bool {
		cell := first.cell(j)
		hasDigit := func(name string) bool { return strings.ContainsFunc(name, unicode.IsDigit) }
		isOfAKind := hasDigit(cell) && hasDigit(below[0].cell(j)) || len(cell) == 1 && len(below[0].cell(j)) == 1
		return isWord(cell) && !isOfAKind && !below.has(cell)
	}
	isRepeated := slices.ContainsFunc(below, func(r row) bool { return slices.Equal(r.cells, first.cells) })
	mayBeNumbering := t.startsLikePandas() && !isRepeated
	mayBeSymbols := areSymbols(first.cell(source), first.cell(target), nil) && !below.has(first.cell(source)) &&
		!below.has(first.cell(target))
	mayBeWords := mayBeHeading(source) && mayBeHeading(target) && len(first.cells) == 2
	if mayBeNumbering || mayBeSymbols || mayBeWords {
		t.Report.Warnf("line %d was read as data, but may be a header: "+
			"give --header if it is one, or --no-header if not", first.line)
	}
}
