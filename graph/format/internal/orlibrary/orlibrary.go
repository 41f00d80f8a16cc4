// Package orlibrary reads the assignment problems of the OR-Library (Beasley 1990).
//
// The first line has n. A dense file goes on with the n² costs row by row, in lines of any length. A sparse file
// has a line "row column cost" for each pair that is allowed.
package orlibrary

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is the OR-Library's.
var Format = codec.Format{Name: "or-library", Recognize: recognize, Read: read}

// sparseWidth is the number of fields in a line of a sparse file.
const sparseWidth = 3

// recognize leaves to the tables a matrix with a row on each line, and a list of entries that is not wanted as costs
// between two sides.
func recognize(in *codec.Input) codec.Fit {
	const widestEdge = 4 // two vertices, a weight and a time
	if len(in.Sample) < 3 {
		return codec.No
	}
	size := scan.Counts(bytes.Fields(in.Sample[0]))
	if len(size) != 1 || size[0] < 1 || size[0] > graph.MaxVertices {
		return codec.No
	}
	n, lines := size[0], in.Sample[1:]
	width := len(bytes.Fields(lines[0]))
	switch {
	case width == sparseWidth && n != sparseWidth && in.Want.Costs && !in.Want.Undirected:
		return codec.Possible
	case width > widestEdge && width != n && areWrapped(lines[:len(lines)-1], n, width):
		return codec.Likely
	}
	return codec.No
}

// areWrapped reports whether each line is full, or ends a row of n cells.
func areWrapped(lines [][]byte, n, width int) bool {
	return !slices.ContainsFunc(lines, func(line []byte) bool {
		count := len(bytes.Fields(line))
		return count != width && count != n%width
	})
}

// A file is one that is being read.
type file struct {
	*codec.Input
	content.Entries
	in       *scan.Lines
	sizeLine int
}

func read(input *codec.Input) (content.Content, error) {
	f := &file{Input: input, in: input.Lines()}
	f.KeepsCosts = input.Want.Costs
	f.in.Comment = '#'
	if err := f.readSize(); err != nil {
		return nil, err
	}
	if !f.in.NextData() {
		return nil, f.in.Errorf("the file ends before its first cost")
	}
	isSparse, err := f.isSparse()
	if err != nil {
		return nil, f.in.Errorf("%w", err)
	}
	if isSparse {
		return &f.Entries, f.readSparse()
	}
	return &f.Entries, f.readDense()
}

func (f *file) readSize() error {
	if !f.in.NextData() {
		return f.in.Errorf("%w", scan.ErrEmpty)
	}
	size := scan.Counts(f.in.Fields)
	if len(size) != 1 || size[0] < 1 || size[0] > graph.MaxVertices {
		return f.in.Errorf("a file of the OR-Library starts with the number of rows, from 1 to %d, and this one with %s",
			graph.MaxVertices, f.in.Excerpt())
	}
	f.Rows, f.Cols, f.sizeLine = size[0], size[0], f.in.Number
	return nil
}

// isSparse judges by the first line of costs. Only three lines of three numbers for n = 3 can be either kind of file.
func (f *file) isSparse() (bool, error) {
	if len(f.in.Fields) != sparseWidth || f.Rows != sparseWidth || len(f.Sample) != 1+sparseWidth {
		return len(f.in.Fields) == sparseWidth, nil
	}
	for _, line := range f.Sample[1:] {
		if _, isEntry := f.place(bytes.Fields(line)); !isEntry {
			return false, nil
		}
	}
	return false, errors.New("these may be the three rows of a matrix, or three of its entries: " +
		"give --format dense for the rows, or --format edges for the entries")
}

// place returns that of the entry on a line of a sparse file, and reports whether the line is one.
func (f *file) place(fields [][]byte) (graph.Edge, bool) {
	if len(fields) != sparseWidth {
		return graph.Edge{}, false
	}
	row, isRow := scan.Count(fields[0])
	col, isCol := scan.Count(fields[1])
	return graph.Edge{U: int32(row - 1), V: int32(col - 1)}, isRow && isCol && min(row, col) >= 1 && max(row, col) <= f.Rows
}

func (f *file) readSparse() error {
	in, entries := f.in, 0
	for more := true; more; more = in.NextData() {
		at, isEntry := f.place(in.Fields)
		if !isEntry {
			return in.Errorf("a line of a sparse file of the OR-Library is a row and a column from 1 to %d and a cost, "+
				"and this one is %s", f.Rows, in.Excerpt())
		}
		if entries == graph.MaxEntries {
			return in.Errorf("the file is past the limit of %d entries", graph.MaxEntries)
		}
		if err := f.AddText(at, in.Fields[2:], in.Number); err != nil {
			return in.Errorf("%w", err)
		}
		entries++
	}
	if entries == f.Rows && f.Options.Format == "" { // The file is then read as a table.
		return scan.Errorf(f.sizeLine, "this line may count the edges of a list")
	}
	f.Report.Notef("sparse %d×%d", f.Rows, f.Cols)
	return in.Err()
}

func (f *file) readDense() error {
	in, n, cells := f.in, f.Rows, 0
	if n*n > graph.MaxEntries {
		return scan.Errorf(f.sizeLine, "%d×%d entries are past the limit of %d", n, n, graph.MaxEntries)
	}
	f.Declared, f.Order = n*n, f.Want.Order(content.ByRows)
	promise := fmt.Sprintf("the %d×%d costs that line %d declares as in the OR-Library", n, n, f.sizeLine)
	for more := true; more; more = in.NextData() {
		if cells+len(in.Fields) > n*n {
			return in.Errorf("more numbers than %s", promise)
		}
		for i := range in.Fields {
			at := graph.Edge{U: int32(cells / n), V: int32(cells % n)}
			if err := f.AddText(at, in.Fields[i:i+1], in.Number); err != nil {
				return in.Errorf("row %d, column %d: %w", at.U+1, at.V+1, err)
			}
			cells++
		}
	}
	if cells < n*n {
		return in.Errorf("the file ends after %d of %s", cells, promise)
	}
	f.Report.Notef("dense %d×%d", n, n)
	return in.Err()
}
