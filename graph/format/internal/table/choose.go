package table

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

var errAmbiguous = errors.New("the table can be read in more than one way")

// IsAmbiguous reports whether an error says that several readings fit.
func IsAmbiguous(err error) bool { return errors.Is(err, errAmbiguous) }

// ambiguous returns an error that lists the flag for each reading.
func (t *table) ambiguous(readings ...string) error {
	return scan.Errorf(t.body[0].line, "%w: give %s", errAmbiguous, strings.Join(readings, ", or "))
}

const (
	asDense     = "--format dense if its cells are the entries of a matrix"
	asEdges     = "--format edges if each row is an edge"
	asAdjacency = "--format adjacency if each row is a vertex and its neighbours"
)

// asColumns describes the reading in which two columns, from 0, have the ends of the edges.
func (t *table) asColumns(source, target int) string {
	first := t.body[0]
	return fmt.Sprintf("--columns %d,%d if the first edge joins %.30q and %.30q",
		source+1, target+1, first.cell(source), first.cell(target))
}

var (
	// commentedHeader says that each line that follows is an edge, and that there may be none.
	commentedHeader = regexp.MustCompile(`(?m)^# (source target|row column|FromNodeId)`)
	marketBanner    = regexp.MustCompile(`(?i)\A\s*%+ ?matrixmarket`)
	// networkxStamp is the second line of the adjacency lists that NetworkX writes.
	networkxStamp = regexp.MustCompile(`[\r\n]# GMT \w{3} \w{3} `)
)

// isMarkedEdges reports whether a comment or NetworkX's attributes say that each row is an edge.
func (t *table) isMarkedEdges() bool {
	return commentedHeader.Match(t.Head) || marketBanner.Match(t.Start()) || len(t.body) > 0 && t.body[0].hasAttributes
}

// isMarkedAdjacency reports whether the options, the name, a comment or colons say that each row is a vertex and its
// neighbours.
func (t *table) isMarkedAdjacency() bool {
	if t.Options.Format != "" || len(t.Options.Columns) > 0 {
		return strings.EqualFold(t.Options.Format, adjacencyName)
	}
	return t.Extension == ".adjlist" || t.hasColons || networkxStamp.Match(t.Start())
}

// choose returns the name of the format.
func (t *table) choose() (string, error) {
	switch {
	case t.Options.Format != "":
		return strings.ToLower(t.Options.Format), nil
	case t.isMarkedAdjacency():
		return adjacencyName, nil
	case len(t.Options.Columns) > 0, len(t.body) == 0, t.isMarkedEdges():
		return edgesName, nil
	case t.Want.Costs && t.isOnlyCostMatrix():
		return denseName, nil
	case t.header != nil:
		return t.chooseByHeader()
	case t.isRaggedAdjacency():
		return adjacencyName, nil
	case t.Want.Costs && t.mayBeThreeEntries():
		return "", t.ambiguous(asDense, asEdges)
	case t.sizes != nil:
		return t.chooseBySizes(), nil
	case !t.body.areEven():
		return t.chooseForDamaged(), nil
	}
	return t.chooseByCells(t.body, t.indexWidth())
}

// chooseBySizes takes a table for a matrix if the line above it gives its shape. Otherwise that line must count edges
// or vertices.
func (t *table) chooseBySizes() string {
	if t.body.areValuesFrom(0) && t.fitsShape(len(t.body), t.width()) && (t.width() > 2 || t.body.areFlagsFrom(0)) {
		return denseName
	}
	return edgesName
}

// fitsShape reports whether the line of sizes gives the shape of a matrix. Of a long file, only the columns are known.
func (t *table) fitsShape(height, width int) bool {
	return len(t.sizes) <= 2 && t.sizes[len(t.sizes)-1] == width && (t.sizes[0] == height || !t.whole)
}

// chooseForDamaged chooses by the rows of the usual width, so that the error will name a row that has another.
func (t *table) chooseForDamaged() string {
	width, _ := t.body.usualWidth()
	usual := slices.DeleteFunc(slices.Clone(t.body), func(r row) bool { return len(r.cells) != width })
	if name, _ := t.chooseByCells(usual, 0); name == denseName {
		return denseName
	}
	return edgesName
}

// indexWidth returns 1 if the first column only numbers or names the rows, and otherwise 0.
func (t *table) indexWidth() int {
	isIndex := t.header != nil && t.width() > 2 && t.header[0] == ""
	switch {
	case t.Options.RowNames != nil:
		isIndex = *t.Options.RowNames
	case len(t.header) > 2 && !isIndex:
		second, third := t.header[1], t.header[2]
		areEnds := isVertexHeading(second) && isVertexHeading(third) || areSymbols(second, third, nil) ||
			share(t.body.column(1), t.body.column(2))
		headsAnEnd := isVertexHeading(t.header[0]) || areSymbols(t.header[0], second, nil)
		isNumbering := indexHeadings.has(t.header[0]) && t.header[0] != "x" ||
			!headsAnEnd && isCounting(t.body.column(0))
		isIndex = areEnds && isNumbering && areDistinct(t.body.column(0))
	case t.header == nil && t.width() > 2 && len(t.body) > 1:
		isIndex = isCounting(t.body.column(0)) && share(t.body.column(1), t.body.column(2))
	}
	return btoi(isIndex)
}

func (t *table) chooseByHeader() (string, error) {
	body, header, index := t.body, t.header, t.indexWidth()
	mayBeMatrix := len(header) > 2 && body.areValuesFrom(1) && areDistinct(body.column(0))
	start, common := series(header)
	source, target := findEnds(header, body)
	switch {
	case t.labelsAgree():
		return denseName, nil
	case namesChoices(header):
		return t.chooseForChoices(index)
	case source >= 0 && target >= 0 && max(source, target) < start, source >= 0 && target >= 0 && !mayBeMatrix:
		return edgesName, nil
	case start == 1 && len(header) > 3 && !body.areValuesFrom(1) && !areMadeUp(header[1:]):
		return adjacencyName, nil
	case start == 1 && index == 0 && !body.areValuesFrom(1) && isVertexHeading(header[0]) &&
		!share(body.column(0), body.from(1)):
		return adjacencyName, nil
	case len(header) > index+2 && measureHeadings.has(header[index+2]):
		return edgesName, nil
	case len(header) == index+2 && isVertexHeading(header[index]) && isVertexHeading(header[index+1]) && start > 1:
		return edgesName, nil
	case mayBeMatrix && !body.areFlagsFrom(0) && body.areFlagsFrom(1) &&
		(len(header) > 3 || all(body.column(0), isWord) || index == 0):
		return denseName, nil
	case mayBeMatrix && start == 1 && index == 0 && common != "" && !isVertexHeading(common):
		return denseName, nil
	case mayBeMatrix && header[0] == "" && all(body.column(0), isWord):
		return denseName, nil
	}
	return t.chooseByHeadings(index, mayBeMatrix)
}

// chooseByHeadings decides where the header neither names the two ends nor has the form of a matrix's or a table of
// choices'.
func (t *table) chooseByHeadings(index int, mayBeMatrix bool) (string, error) {
	headings := t.header[index:]
	if len(headings) < 2 {
		return edgesName, nil
	}
	start, _ := series(t.header)
	namesEnds := isVertexHeading(headings[0]) && isVertexHeading(headings[1]) ||
		areSymbols(headings[0], headings[1], nil)
	isMatrixOfSeries := mayBeMatrix && start == 1 && len(t.header) > 3-btoi(index == 0) && !areMadeUp(headings)
	switch {
	case areMadeUp(headings):
	case isMatrixOfSeries:
		return denseName, nil
	case namesEnds && mayBeMatrix && len(headings) > 3 && !slices.ContainsFunc(headings[2:], measureHeadings.has):
		return "", t.ambiguous(asDense, asEdges)
	case namesEnds && isVertexHeading(headings[0]) && !share(t.body.from(index+2), t.body.column(index+1)):
		return edgesName, nil
	case index == 0 && len(headings) == 3 && indexHeadings.has(headings[0]) && headings[0] != "x" &&
		areDistinct(t.body.column(0)):
		if mayBeMatrix {
			return "", t.ambiguous(t.asColumns(1, 2), t.asColumns(0, 1), asDense)
		}
		return "", t.ambiguous(t.asColumns(1, 2), t.asColumns(0, 1))
	}
	return t.chooseByCells(t.body, index)
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// labelsAgree reports whether the rows have the names of the columns, and values beside them, as in an adjacency
// matrix.
func (t *table) labelsAgree() bool {
	if len(t.header) < 3 || len(t.body) < 2 || t.whole && len(t.body) != len(t.header)-1 {
		return false
	}
	isHeading := func(name string) bool { return slices.Contains(t.header[1:], name) }
	names := t.body.column(0)
	isValue := func(cell string) bool { return !isWord(cell) || isTick(cell) }
	isSmallNumbering := isCounting(names) &&
		len(t.header) < 5 // An edge list's index and default headings may agree by chance.
	return !isSmallNumbering && all(names, isHeading) && areDistinct(names) && all(t.body.from(1), isValue)
}

// chooseByCells decides by even rows alone, from the column index on.
func (t *table) chooseByCells(body rows, index int) (string, error) {
	width := max(len(t.header), body.width()) - index
	switch {
	case width < 2:
		return edgesName, nil
	case body.areValuesFrom(index) && body.width()-index >= 2:
		return t.chooseByNumbers(body, index)
	case width == 2:
		return edgesName, nil
	case index == 0 && body.areValuesFrom(1) && areDistinct(body.column(0)) && !isConstant(body.column(0)):
		return t.chooseForLabelled(body)
	case isNearlyMatrix(body):
		return t.chooseForNearMatrix(body)
	}
	return t.chooseByWords(body, index)
}

func isConstant(cells []string) bool {
	return len(cells) > 1 && all(cells, func(cell string) bool { return cell == cells[0] })
}

// chooseForLabelled decides on rows that have a name and then numbers.
func (t *table) chooseForLabelled(body rows) (string, error) {
	g := gridOf(body, 1)
	if g.width() < 2 {
		return edgesName, nil
	}
	hasGapsWithin := slices.ContainsFunc(body, func(r row) bool { return slices.Contains(r.cells, "") })
	mayBeChoices := !hasGapsWithin && all(body.from(1), isID) && !slices.Contains(body.from(1), "0") &&
		!slices.ContainsFunc(body, func(r row) bool { return !areDistinct(r.cells) })
	switch {
	case body.areFlagsFrom(1) && len(body) > 1 &&
		(g.width() > 2 || g.count(1, 2, isZero) > 0 || all(body.from(1), isTick)):
		return denseName, nil
	case g.count(0, 1, isNoID) > 0:
		return denseName, nil
	case g.width() == 2 && t.header == nil, g.width() == 3 && g.hasTimes():
		return edgesName, nil
	case g.width() == 2:
		return "", t.ambiguous(asDense, asEdges)
	case t.header != nil || !mayBeChoices && g.width() > 3:
		return denseName, nil
	case mayBeChoices:
		return "", t.ambiguous(asDense, asAdjacency, asEdges)
	}
	return "", t.ambiguous(asDense, asEdges)
}

// chooseByWords decides on rows of three or more cells, of which some are names.
func (t *table) chooseByWords(body rows, index int) (string, error) {
	first, second, rest := body.column(index), body.column(index+1), body.from(index+2)
	isWide := body.width()-index > 4
	switch {
	case hasArrows(body, index):
		return edgesName, nil
	case isConstant(first) && len(first[0]) == 1 && all(second, isID) && all(body.column(index+2), isID):
		return "", t.ambiguous(t.asColumns(index+1, index+2), t.asColumns(index, index+1))
	case t.header == nil && isConstant(second) && isWord(second[0]) && all(rest, isWord) && !isConstant(rest) &&
		body.width() == 3:
		return "", t.ambiguous(t.asColumns(0, 2), t.asColumns(0, 1), asAdjacency)
	case t.header == nil && index == 0 && len(body) > 1 && isCounting(first) && all(second, isWord) &&
		all(body.column(2), isWord):
		return "", t.ambiguous(t.asColumns(1, 2), t.asColumns(0, 1), asAdjacency)
	case !areDistinct(first) || !share(rest, slices.Concat(first, second)) && !isWide:
		return edgesName, nil
	case t.header == nil && (isWide && all(slices.DeleteFunc(rest, isGap), isWord) || t.isClosed(body)):
		return adjacencyName, nil
	case isWide && t.header != nil && !share(rest, slices.Concat(first, second)):
		return edgesName, nil
	}
	return "", t.ambiguous(asAdjacency, asEdges)
}

var arrow = regexp.MustCompile(`^(<?[-=]+>?|[→↔—–:~])$`)

// hasArrows reports whether the second column from index has a sign that only joins the first to the third.
func hasArrows(body rows, index int) bool {
	return len(body) > 0 && all(body.column(index+1), arrow.MatchString) && !slices.Contains(body.column(index+2), "")
}
