// Package table reads rows of cells between blanks, tabs, commas, semicolons or bars: edge lists, dense matrices and
// adjacency lists.
//
// The three look alike, so one package tells them apart, by the first rows. It finds the dialect, then any title and
// header, and then the readings that account for the cells. If several do, the error gives the flag for each. A later
// row that breaks the chosen reading is an error too.
package table

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// The formats of tables. None recognizes a file on its own: see [Read].
var (
	Edges     = codec.Format{Name: edgesName, IsTable: true, Read: Read, Writers: writers}
	Dense     = codec.Format{Name: denseName, IsTable: true, Read: Read}
	Adjacency = codec.Format{Name: adjacencyName, IsTable: true, Read: Read}
)

const edgesName, denseName, adjacencyName = "edges", "dense", "adjacency"

// Read reads a table in the format that the options name or, if they name none, in the only one that fits.
func Read(in *codec.Input) (content.Content, error) {
	t, err := sample(in)
	if err != nil {
		return nil, err
	}
	if t.Want.Costs && len(t.body) > 0 {
		if err := t.doubtEmptyCorner(); err != nil {
			return nil, err
		}
	}
	if err := t.findHeader(); err != nil {
		return nil, err
	}
	name, err := t.choose()
	if err != nil {
		return nil, err
	}
	read := map[string]func() (content.Content, error){edgesName: t.readEdges, denseName: t.readDense,
		adjacencyName: t.readAdjacency}[name]
	c, err := read()
	in.Report.Format, in.Report.Header, in.Report.HeaderLine = name, new(t.headerLine > 0), t.headerLine
	return c, err
}

// A row is one of the first lines that have data.
type row struct {
	line  int
	cells []string
	// written counts the cells with the empty ones at the end.
	written int
	// indent is the number of blanks that start the line. It is quoted if it starts with a quote.
	indent        int
	quoted        bool
	hasAttributes bool
}

// cell returns cell j, from 0, or "" past the end of the row.
func (r row) cell(j int) string {
	if j < len(r.cells) {
		return r.cells[j]
	}
	return ""
}

// A table is a file that is being read.
type table struct {
	*codec.Input
	dialect
	// body has the first rows: at first all, and once the header is known those below it. They are whole if the file
	// has no others.
	body  rows
	whole bool
	// header has a heading for each column, or is nil. The data starts on the line start.
	header            []string
	headerLine, start int
	// sizes has the numbers of a line above the data that may count vertices, edges, rows or columns.
	sizes []int
	// A line that starts with # or % is a row if it has from 2 to markedWidth cells, and stands below the line
	// markedAfter.
	markedWidth, markedAfter int
	firstColumnIsNumbers     bool
	spacedSeparators         bool
	isPointDoubted           bool
	gaps                     gapCount
	// emptyLine is the first among the rows that has separators and no cell, or 0.
	emptyLine int
}

type line struct {
	number int
	text   []byte
}

// sample reads the first rows, and leaves the input at its start.
func sample(in *codec.Input) (*table, error) {
	const enoughBytes, leastRows = 1 << 21, 8
	defer in.Mark()()
	t := &table{Input: in, whole: true}
	var data, marked []line
	reader, size := in.Lines(), 0
	for t.whole && reader.NextText() {
		l := line{reader.Number, bytes.Clone(reader.Text)}
		if scan.HasData(l.text) {
			data, size = append(data, l), size+len(l.text)
		} else if isMarked(l.text) && len(marked) < codec.SampleSize {
			marked = append(marked, l)
		}
		t.whole = len(data) <= codec.SampleSize && (size < enoughBytes || len(data) < leastRows)
	}
	if err := reader.Err(); err != nil {
		return nil, err
	}
	if len(data) == 0 && isNo(in.Options.Header) {
		data, marked = marked, nil
	}
	t.dialect = dialectOf(data)
	t.describeRows(data)
	data = append(data, slices.DeleteFunc(marked, func(l line) bool { return !t.isMarkedRow(l) })...)
	slices.SortFunc(data, func(a, b line) int { return a.number - b.number })
	for _, l := range data {
		t.body = append(t.body, t.rowOf(l))
	}
	return t, nil
}

func isYes(option *bool) bool { return option != nil && *option }
func isNo(option *bool) bool  { return option != nil && !*option }

func (t *table) rowOf(l line) row {
	cells, _ := t.cut(l.text) // The reader will meet the error, with its line.
	text := bytes.TrimLeft(l.text, " ")
	r := row{line: l.number, written: t.written, indent: len(l.text) - len(text), quoted: text[0] == '"',
		hasAttributes: t.attributes != nil}
	for _, cell := range cells {
		r.cells = append(r.cells, string(cell))
	}
	return r
}

// describeRows notes what the rows look like, so that one that starts like a comment can be told from a comment.
func (t *table) describeRows(data []line) {
	if len(data) == 0 {
		return
	}
	for _, l := range data {
		t.markedWidth = max(t.markedWidth, t.rowOf(l).written)
	}
	last := data[len(data)-1]
	t.firstColumnIsNumbers = isNumber(t.rowOf(last).cell(0))
	t.spacedSeparators = bytes.Contains(last.text, []byte{t.separator, ' '})
	if !isNo(t.Options.Header) {
		t.markedAfter = data[0].number
	}
}

var markedName = regexp.MustCompile(`^[#%][^\s#%]`)

// isMarked reports whether a line starts like a comment, but without the blank that people put after the mark.
func isMarked(text []byte) bool { return markedName.Match(text) }

// looksLikeRow reports whether a line that starts like a comment has the shape of the rows. A number behind the mark,
// in a column of numbers, is a row that someone has put out of use.
func (t *table) looksLikeRow(text []byte) bool {
	if !isMarked(text) || t.separator != ' ' && !t.spacedSeparators && bytes.Contains(text, []byte{t.separator, ' '}) {
		return false
	}
	cells, err := t.cut(text)
	if err != nil || len(cells) < 2 || len(cells) > t.markedWidth {
		return false
	}
	return !t.firstColumnIsNumbers || len(cells[0]) == 1 && len(cells) == t.markedWidth
}

// isMarkedRow reports whether a line that starts like a comment is a row. Between blanks none is, since any comment has
// words.
func (t *table) isMarkedRow(l line) bool {
	if t.separator == ' ' || !t.looksLikeRow(l.text) {
		return false
	}
	return l.number > t.markedAfter || l.text[1] == t.separator // # alone heads a column of row numbers.
}

// eachRow visits the cells of each row of the data. They are valid until the next row.
func (t *table) eachRow(visit func(cells [][]byte, in *scan.Lines) error) (*scan.Lines, error) {
	in := t.Lines()
	var taken, doubtful []int // lines that start like a comment
	hasRow := false
	for in.NextText() {
		isComment := scan.IsComment(in.Text)
		switch {
		case in.Number == t.headerLine:
			continue
		case scan.IsBlank(in.Text):
			if hasRow && t.emptyLine == 0 && t.separator != ' ' && bytes.IndexByte(in.Text, t.separator) >= 0 {
				t.emptyLine = in.Number
			}
			continue
		case isComment && t.Want.Costs && spreadsheetError.Match(in.Text):
			return in, in.Errorf("the row starts with %q, which is no weight: write a number, or inf to forbid the pair",
				spreadsheetError.Find(in.Text))
		case isComment && !t.isMarkedRow(line{in.Number, in.Text}):
			if t.mayBeRow(in) {
				doubtful = append(doubtful, in.Number)
			}
			in.Skipped++
			continue
		case in.Number < t.start:
			in.Skipped++
			continue
		case isComment:
			taken = append(taken, in.Number)
		}
		cells, err := t.cut(in.Text)
		if err == nil && len(cells) > 0 {
			hasRow = true
			err = visit(cells, in)
		}
		if err != nil {
			return in, in.Errorf("%w", err)
		}
	}
	if len(taken) > 0 {
		t.Report.Warnf("line %d starts like a comment and was read as a row (%d in all): "+
			"in a comment, put a blank after the mark",
			taken[0], len(taken))
	}
	if len(doubtful) > 0 {
		t.Report.Warnf("line %d was passed over as a comment, but may be a row (%d in all): "+
			"if it is, put its first name in double quotes",
			doubtful[0], len(doubtful))
	}
	return in, in.Err()
}

// mayBeRow reports whether a comment is worth a warning: it has the shape of a row, and is no header.
func (t *table) mayBeRow(in *scan.Lines) bool {
	if !t.looksLikeRow(in.Text) || len(t.cells) != t.markedWidth || in.Number < t.headerLine {
		return false
	}
	return !isVertexHeading(string(t.cells[0][1:])) || !isVertexHeading(string(t.cells[1]))
}

// label returns what a report calls column j, from 0: its heading, or else its position.
func (t *table) label(j int) string {
	if j >= len(t.header) || t.header[j] == "" || isNumber(t.header[j]) {
		return strconv.Itoa(j + 1)
	}
	return content.Readable(t.header[j])
}

// width returns the most cells in the header or a row.
func (t *table) width() int { return max(len(t.header), t.body.width()) }
