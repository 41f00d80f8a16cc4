package table

import (
	"fmt"
	"slices"
	"strconv"
)

// splitChoices returns the columns, from 0, with headings such as "choice 1" or "2nd wish" of one stem, and the other
// columns.
func splitChoices(header []string) (choices, others []int) {
	common := ""
	for j, heading := range header {
		text, numbered := stem(heading)
		if numbered && choiceHeadings.has(text) && (choices == nil || text == common) {
			choices, common = append(choices, j), text
		} else {
			others = append(others, j)
		}
	}
	return choices, others
}

// namesChoices reports whether a row is the header of a table of choices. One that starts with a choice may be a row of
// names.
func namesChoices(cells []string) bool {
	choices, others := splitChoices(cells)
	return len(choices) > 1 && len(others) > 0 && (choices[0] > 0 || slices.ContainsFunc(cells, isVertexHeading))
}

// chooseForChoices takes a table for an adjacency list if it has only the choosers, after any index, and then their
// choices. For a table with more columns, the error gives those to take.
func (t *table) chooseForChoices(index int) (string, error) {
	choices, others := splitChoices(t.header)
	if others[len(others)-1] <= index {
		return adjacencyName, nil
	}
	chooser := others[0]
	if choices[0] > 0 {
		chooser = choices[0] - 1
	}
	for _, j := range slices.Backward(others) {
		if isVertexHeading(t.header[j]) && !indexHeadings.has(t.header[j]) {
			chooser = j
		}
	}
	list := strconv.Itoa(chooser + 1)
	for _, j := range choices {
		list += "," + strconv.Itoa(j+1)
	}
	asChoices := fmt.Sprintf("--format adjacency --columns %s if those in column %s make the choices",
		list, t.label(chooser))
	return "", t.ambiguous(asChoices, t.asColumns(0, 1))
}
