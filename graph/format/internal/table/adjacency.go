package table

import (
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// isRaggedAdjacency reports whether rows of different lengths, without a header, are surely vertices with their
// neighbours.
func (t *table) isRaggedAdjacency() bool {
	_, usual := t.body.usualWidth()
	heads := t.body.column(0)
	if t.Options.Format != "" || len(t.Options.Columns) > 0 || usual == len(t.body) || t.isMarkedEdges() ||
		!areDistinct(heads) {
		return false
	}
	if all(heads, isNumber) {
		// A damaged METIS file has rows of numbers too, but they do not start with numbers that rise.
		numbers := gridOf(t.body, 0).column(0)
		return slices.IsSorted(numbers) &&
			(t.isClosed(t.body) || !t.whole && isCounting(heads) && all(t.body.from(1), isID))
	}
	if t.isClosed(t.body) {
		return true
	}
	// Blanks may also stand within names, and a stray separator makes one row longer.
	areNames := all(slices.DeleteFunc(t.body.from(1), isGap), isWord) && !t.body.areValuesFrom(1)
	isNoAccident := len(t.body)-usual > 1 || t.body.areEven() || len(t.body) <= 3
	return t.separator != ' ' && areNames && isNoAccident && share(t.body.column(1), t.body.from(2))
}

// isClosed reports whether each row starts with another vertex, and each neighbour has a row of its own and stands once
// in a row.
func (t *table) isClosed(body rows) bool {
	heads := body.column(0)
	hasRow := func(name string) bool { return slices.Contains(heads, name) }
	hasRepeat := func(r row) bool { return !areDistinct(r.cells) }
	return t.whole && body.width() > 1 && areDistinct(heads) && !slices.ContainsFunc(body, hasRepeat) &&
		all(body.from(1), hasRow)
}

// isMutual reports whether each neighbour lists the vertex in turn.
func isMutual(body rows) bool {
	lists := map[string][]string{}
	for _, r := range body {
		lists[r.cell(0)] = r.cells[min(1, len(r.cells)):]
	}
	for head, neighbors := range lists {
		if !all(neighbors, func(other string) bool { return slices.Contains(lists[other], head) }) {
			return false
		}
	}
	return true
}

// adjacencyColumns returns the column of the vertex, and those of its neighbours or nil for all to its right.
func (t *table) adjacencyColumns() (head int, chosen []int, err error) {
	if len(t.Options.Columns) > 0 {
		columns, err := t.chosenColumns()
		if err != nil {
			return 0, nil, err
		}
		t.reportColumns(columns, nil)
		return columns[0], columns[1:], nil
	}
	start, _ := series(t.header)
	if isYes(t.Options.RowNames) || t.Options.RowNames == nil && len(t.header) > 2 && t.header[0] == "" && start != 1 {
		head = 1
		t.Report.Notef("column 1 is an index")
	}
	for j := head; j < len(t.header); j++ {
		t.Report.Columns = append(t.Report.Columns, t.label(j))
	}
	return head, nil, nil
}

// readAdjacency reads a vertex and its neighbours from each row. For a matrix, the vertex is a row and its neighbours
// are columns.
func (t *table) readAdjacency() (content.Content, error) {
	head, chosen, err := t.adjacencyColumns()
	if err != nil {
		return nil, err
	}
	list, gaps := &content.List{}, 0
	var lone []int32
	in, err := t.eachRow(func(cells [][]byte, in *scan.Lines) error {
		switch {
		case t.attributes != nil:
			return errors.New("the line ends with the attributes of one edge: " +
				"give --format edges, or --format " + multilineName)
		case head >= len(cells) || len(cells[head]) == 0:
			return fmt.Errorf("a line of an adjacency list starts with a vertex, and this one is %s", in.Excerpt())
		}
		v, before := list.Labels.Of(cells[head]), len(list.Edges)
		for j, cell := range cells {
			switch {
			case len(cell) == 0 || chosen == nil && j <= head || chosen != nil && !slices.Contains(chosen, j):
			case t.header != nil && isGap(string(cell)):
				gaps++
			default:
				if err := list.Add(graph.Edge{U: v, V: list.Labels.Of(cell)}, nil, nil, in.Number); err != nil {
					return err
				}
			}
		}
		if len(list.Edges) == before {
			lone = append(lone, v)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	if list.Labels.Len() == 0 && t.headerLine == 0 {
		return nil, in.Errorf("%w", scan.ErrEmpty)
	}
	if gaps > 0 {
		t.Report.Notef("cells such as NA or - are empty (%d)", gaps)
	}
	addLoneRows(list, lone)
	return list, nil
}

// addLoneRows keeps the vertices without neighbours as rows, unless they are columns: NetworkX gives those a line too.
func addLoneRows(list *content.List, lone []int32) {
	isNeighbor := make([]bool, list.Labels.Len())
	for _, e := range list.Edges {
		isNeighbor[e.V] = true
	}
	list.LoneRows = slices.DeleteFunc(lone, func(v int32) bool { return isNeighbor[v] })
}
