package matrixmarket

import (
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/internal/nearest"
)

// The words of a banner, in the order of the constants of package content.
var (
	layoutNames   = []string{"coordinate", "array"}
	fieldNames    = []string{"real", "integer", "complex", "pattern"}
	symmetryNames = []string{"general", "symmetric", "skew-symmetric", "hermitian"}
	// synonyms are outside the standard, but common libraries write them.
	synonyms = map[string]string{"double": "real", "unsigned-integer": "integer"}
)

// A header is the banner and the size line of a Matrix Market file.
type header struct {
	array      bool
	field      content.Field
	symmetry   content.Symmetry
	rows, cols int
	entries    int // the number of data lines
}

func readHeader(in *scan.Lines) (header, error) {
	var h header
	if err := findBanner(in); err != nil {
		return h, err
	}
	if err := h.readBanner(in); err != nil {
		return h, err
	}
	return h, h.readSize(in)
}

// findBanner passes over comments.
func findBanner(in *scan.Lines) error {
	for in.Next() {
		if isBanner.Match(in.Text) {
			return nil
		}
		in.CutComment()
		if len(in.Fields) > 0 {
			return in.Errorf(`a Matrix Market file starts with "%%%%MatrixMarket", and this one with %s: %s`,
				in.Excerpt(), asEdges)
		}
		in.Skipped++
	}
	return in.Errorf("%w", scan.ErrEmpty)
}

const asEdges = "mend that line, or read the entries as a list with --format edges"

func (h *header) readBanner(in *scan.Lines) error {
	const example = `"%%MatrixMarket matrix coordinate real general"`
	var words []string
	for _, word := range in.Fields {
		words = append(words, strings.ToLower(string(word)))
	}
	if len(words) != 5 {
		return in.Errorf("the banner needs five words, as in %s, and has %d", example, len(words))
	}
	var choice [4]int
	for i, part := range []struct {
		kind  string
		names []string
	}{{"object", []string{"matrix"}}, {"format", layoutNames}, {"field", fieldNames}, {"symmetry", symmetryNames}} {
		word := words[i+1]
		if standard, ok := synonyms[word]; ok {
			word = standard
		}
		choice[i] = slices.Index(part.names, word)
		if choice[i] < 0 {
			return in.Errorf("%w", nearest.Unknown("Matrix Market "+part.kind, word, part.names))
		}
	}
	h.array, h.field, h.symmetry = choice[1] == 1, content.Field(choice[2]), content.Symmetry(choice[3])
	if h.array && h.field == content.Pattern {
		return in.Errorf("an array lists values, so its field cannot be pattern")
	}
	return nil
}

func (h *header) readSize(in *scan.Lines) error {
	if !in.NextData() {
		return in.Errorf("the file ends before its size line")
	}
	sizes, shape := []*int{&h.rows, &h.cols, &h.entries}, "rows, columns and entries"
	if h.array {
		sizes, shape = sizes[:2], "rows and columns"
	}
	if len(in.Fields) != len(sizes) {
		return in.Errorf("the size line must give %s, and is %s: %s", shape, in.Excerpt(), asEdges)
	}
	for i, size := range sizes {
		var ok bool
		*size, ok = scan.Count(in.Fields[i])
		if !ok {
			return in.Errorf("the size line must give %s as whole numbers from 0, and is %s: %s",
				shape, in.Excerpt(), asEdges)
		}
	}
	if max(h.rows, h.cols) > graph.MaxVertices {
		return in.Errorf("a %d×%d matrix is past the limit of %d rows or columns", h.rows, h.cols, graph.MaxVertices)
	}
	if h.symmetry != content.General && h.rows != h.cols {
		return in.Errorf("a %s matrix must be square, and this one is %d×%d", symmetryNames[h.symmetry], h.rows, h.cols)
	}
	if h.array {
		h.entries = h.rows * h.cols
		if h.symmetry != content.General {
			h.entries = h.rows * (h.rows + 1 - 2*int(h.firstRow(0))) / 2
		}
	}
	if h.entries > graph.MaxEntries {
		return in.Errorf("%d entries are past the limit of %d", h.entries, graph.MaxEntries)
	}
	return nil
}

// firstRow returns the row at which an array starts the given column.
func (h *header) firstRow(col int32) int32 {
	switch h.symmetry {
	case content.General:
		return 0
	case content.SkewSymmetric:
		return col + 1
	default:
		return col
	}
}

// lineShape returns the number of fields in a data line, and their names.
func (h *header) lineShape() (int, string) {
	var names []string
	if !h.array {
		names = []string{"row", "column"}
	}
	switch h.field {
	case content.Real, content.Integer:
		names = append(names, "value")
	case content.Complex:
		names = append(names, "real part", "imaginary part")
	case content.Pattern:
	}
	return len(names), strings.Join(names, ", ")
}
