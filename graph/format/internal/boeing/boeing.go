// Package boeing reads assembled matrices in the formats Harwell–Boeing (Duff, Grimes and Lewis 1992) and
// Rutherford–Boeing (1997).
//
// After a title, a line of line counts, a line with the type and the sizes, and a line of Fortran formats,
// a file has where each column starts, the row of each entry, and the values.
package boeing

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is both Rutherford–Boeing and Harwell–Boeing.
var Format = codec.Format{
	Name:       "rutherford-boeing",
	Extensions: []string{".rb", ".hb", ".rua", ".rsa", ".rra", ".rza", ".pua", ".psa", ".pra", ".cua", ".csa"},
	Recognize:  func(in *codec.Input) codec.Fit { return codec.SureIf(start.Match(in.Start())) },
	Read:       read,
}

const typePattern = `(?i:[rcpiq][suhzr][ae])`

var (
	// start matches a title, a line of counts, and a line that starts with a type such as rsa, which is followed by
	// wide fields or by formats.
	start = regexp.MustCompile(`\A\s*([^\r\n]*[\r\n]+)?[ \t\d]+[\r\n]+ *` + typePattern +
		`(  +\d|[ \t][ \t\d]+[\r\n]+\s*\()`)

	isType = regexp.MustCompile(`^` + typePattern + `$`)
	fields = map[byte]content.Field{'r': content.Real, 'c': content.Complex, 'i': content.Integer,
		'p': content.Pattern, 'q': content.Pattern}
	symmetries = map[byte]content.Symmetry{'s': content.Symmetric, 'z': content.SkewSymmetric, 'h': content.Hermitian}
)

// A file is one that is being read.
type file struct {
	content.Entries
	in                        *scan.Lines
	kind                      string
	rightHandSideLines        int
	pointers, indices, values layout
}

func read(input *codec.Input) (content.Content, error) {
	f := &file{in: input.Lines()}
	f.KeepsCosts = input.Want.Costs
	if err := f.readHeader(); err != nil {
		return nil, err
	}
	input.Report.Notef("type %s", f.kind)
	places, err := f.readPlaces()
	if err != nil {
		return nil, err
	}
	if err := f.readValues(places); err != nil {
		return nil, err
	}
	if f.rightHandSideLines > 0 {
		input.Report.Ignored = []string{"the right-hand sides"}
	}
	for f.in.Next() {
		if f.rightHandSideLines == 0 {
			return nil, f.in.Errorf("more lines than the %d entries that the Rutherford-Boeing header declares",
				f.Declared)
		}
		f.in.Skipped++
	}
	return &f.Entries, f.in.Err()
}

func (f *file) readHeader() error {
	in := f.in
	var lineCounts []int
	for seen := 0; ; seen++ { // The title may be blank.
		if seen == 3 || !in.Next() {
			return in.Errorf("a Rutherford-Boeing file has a title, a line of counts, " +
				"and a line that starts with a type such as rua")
		}
		if len(lineCounts) > 0 && isType.Match(in.Fields[0]) {
			break
		}
		lineCounts = scan.Counts(in.Fields)
	}
	if len(lineCounts) > 4 {
		f.rightHandSideLines = lineCounts[4]
	}
	if err := f.readSizes(); err != nil {
		return err
	}
	if len(lineCounts) > 3 && lineCounts[3] == 0 { // The file has no lines of values.
		f.Field = content.Pattern
	}
	if err := f.readLayouts(); err != nil {
		return err
	}
	if f.rightHandSideLines > 0 && !in.Next() {
		return in.Errorf("the file ends before the Harwell-Boeing header describes its right-hand sides")
	}
	return nil
}

func (f *file) readSizes() error {
	in := f.in
	f.kind = strings.ToLower(string(in.Fields[0]))
	sizes := scan.Counts(in.Fields[1:])
	switch {
	case f.kind[2] == 'e':
		return in.Errorf("this Rutherford-Boeing file holds finite elements: " +
			"use the assembled matrix, whose type ends in a")
	case len(sizes) < 3:
		return in.Errorf("a Rutherford-Boeing type is followed by the rows, columns and entries, and the line is %s",
			in.Excerpt())
	case max(sizes[0], sizes[1]) > graph.MaxVertices || sizes[2] > graph.MaxEntries/2:
		return in.Errorf("the matrix is past the limits of %d rows or columns and %d entries",
			graph.MaxVertices, graph.MaxEntries/2)
	}
	f.Rows, f.Cols, f.Declared = sizes[0], sizes[1], sizes[2]
	f.Field, f.Symmetry = fields[f.kind[0]], symmetries[f.kind[1]]
	if f.Symmetry != content.General && f.Rows != f.Cols {
		return in.Errorf("a matrix of the type %s must be square, and this one is %d×%d", f.kind, f.Rows, f.Cols)
	}
	return nil
}

func (f *file) readLayouts() error {
	wanted := []*layout{&f.pointers, &f.indices, &f.values}
	if f.Field == content.Pattern {
		wanted = wanted[:2]
	}
	var found []layout
	if f.in.Next() {
		found = parseLayouts(string(bytes.Join(f.in.Fields, nil)))
	}
	if len(found) < len(wanted) {
		return f.in.Errorf("the fourth line of this Rutherford-Boeing file needs %d Fortran formats such as (16I5) or (4E20.12), and is %s",
			len(wanted), f.in.Excerpt())
	}
	for i, l := range wanted {
		*l = found[i]
	}
	return nil
}

// readPlaces reads the pointers and the row indices.
func (f *file) readPlaces() (places []graph.Edge, err error) {
	var starts []int32
	pointers := block{in: f.in, layout: f.pointers, what: "column pointers", count: f.Cols + 1}
	for col := range f.Cols + 1 {
		least, most := 1, f.Declared+1
		if col > 0 {
			least = int(starts[col-1]) + 1
		} else {
			most = 1
		}
		if col == f.Cols {
			least = f.Declared + 1
		}
		pointer, err := pointers.nextBetween(least, most)
		if err != nil {
			return nil, err
		}
		starts = append(starts, int32(pointer-1))
	}
	indices := block{in: f.in, layout: f.indices, what: "row indices", count: f.Declared}
	for col := range f.Cols {
		for range starts[col+1] - starts[col] {
			row, err := indices.nextBetween(1, f.Rows)
			if err != nil {
				return nil, err
			}
			places = append(places, graph.Edge{U: int32(row - 1), V: int32(col)})
		}
	}
	return places, nil
}

func (f *file) readValues(places []graph.Edge) error {
	if f.Field == content.Pattern {
		f.AddAll(places, nil)
		return nil
	}
	parts := make([][]byte, 1, 2)
	if f.Field == content.Complex {
		parts = parts[:2]
	}
	values := block{in: f.in, layout: f.values, what: "values", count: len(parts) * len(places)}
	for _, at := range places {
		for i := range parts {
			field, err := values.next()
			if err != nil {
				return err
			}
			parts[i] = f.values.appendPlain(parts[i][:0], field)
		}
		if err := f.AddText(at, parts, f.in.Number); err != nil {
			return f.in.Errorf("%w", err)
		}
	}
	return nil
}
