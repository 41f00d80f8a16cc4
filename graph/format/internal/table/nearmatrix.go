package table

import (
	"slices"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// isMostlyValues reports whether more than half of a column's cells are numbers, ticks or gaps, and not all of those
// are gaps.
func isMostlyValues(column []string) bool {
	values := slices.DeleteFunc(slices.Clone(column), func(cell string) bool { return isWord(cell) && !isTick(cell) })
	return 2*len(values) > len(column) && !all(values, isGap)
}

// textColumns returns those that are not mostly values.
func textColumns(body rows) (columns []int) {
	for j := range body.width() {
		if !isMostlyValues(body.column(j)) {
			columns = append(columns, j)
		}
	}
	return columns
}

// isNearlyMatrix reports whether rows would be a matrix but for a stray word or a column of text. They have three
// columns of values, and start with distinct names and a value, or with two columns that say only yes or no.
func isNearlyMatrix(body rows) bool {
	texts := textColumns(body)
	if len(body) < 2 || body.width()-len(texts) < 3 || slices.Contains(texts, 1) {
		return false
	}
	first := body.column(0)
	return all(first, isWord) && areDistinct(first) ||
		len(body) > 2 && all(first, isFlag) && all(body.column(1), isFlag)
}

// chooseForNearMatrix takes rows with only stray words for a matrix, so that the error will name such a cell.
func (t *table) chooseForNearMatrix(body rows) (string, error) {
	texts := slices.DeleteFunc(textColumns(body), func(j int) bool { return j == 0 })
	if len(texts) == 0 {
		return denseName, nil
	}
	return "", scan.Errorf(body[0].line, "the table looks like a matrix, but column %s has text: "+
		"keep only the names of the rows, in the first column, and the values; or give %s", t.label(texts[0]), asEdges)
}
