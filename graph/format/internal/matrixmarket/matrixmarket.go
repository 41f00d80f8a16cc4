// Package matrixmarket reads and writes the exchange format of Boisvert, Pozo and Remington 1996, in all its forms.
package matrixmarket

import (
	"fmt"
	"regexp"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is Matrix Market.
var Format = codec.Format{
	Name:       "matrix-market",
	Extensions: []string{".mtx"},
	Recognize:  func(in *codec.Input) codec.Fit { return codec.SureIf(isBanner.Match(in.Head)) },
	Read:       read,
	Writers:    writers,
}

var isBanner = regexp.MustCompile(`(?i)(\A|[\r\n])[\s\x{a0}"]*%+ ?matrixmarket\b`)

// A matrix is a file that is being read.
type matrix struct {
	header
	content.Entries
	read int // data lines
}

func read(input *codec.Input) (content.Content, error) {
	in := input.BufferedLines(min(32*len(input.Head), 1<<21) + 1)
	h, err := readHeader(in)
	if err != nil {
		return nil, err
	}
	input.Report.Notef("%s %s", fieldNames[h.field], symmetryNames[h.symmetry])
	m := &matrix{header: h, Entries: content.Entries{Rows: h.rows, Cols: h.cols, Field: h.field, Symmetry: h.symmetry,
		Declared: h.entries, KeepsCosts: input.Want.Costs}}
	if h.array && h.symmetry == content.General && h.entries > 0 {
		m.Order = input.Want.Order(content.ByColumns)
	}
	width, shape := h.lineShape()
	sizeLine := in.Number
	at := graph.Edge{U: h.firstRow(0)}
	if !h.array && h.field != content.Complex && (h.field == content.Pattern || !m.KeepsCosts) {
		in.Bulk = (&bulkReader{m: m}).take
	}
	for ; in.NextData(); m.read++ {
		if m.read == h.entries {
			return nil, in.Errorf("more entries than the %d that line %d declares", h.entries, sizeLine)
		}
		values := in.Fields
		if len(values) != width {
			return nil, in.Errorf("an entry of this %s matrix is (%s), and the line is %s",
				fieldNames[h.field], shape, in.Excerpt())
		}
		if !h.array {
			at, err = h.position(values[0], values[1])
			values = values[2:]
		}
		if err == nil {
			err = m.AddText(at, values, in.Number)
		}
		if err != nil {
			return nil, in.Errorf("%w", err)
		}
		at.U++
		if h.array && int(at.U) == h.rows {
			at = graph.Edge{U: h.firstRow(at.V + 1), V: at.V + 1}
		}
	}
	if m.read < h.entries {
		return nil, in.Errorf("the file ends after %d of the %d entries that line %d declares",
			m.read, h.entries, sizeLine)
	}
	if m.KeepsCosts && h.array && h.symmetry == content.SkewSymmetric {
		for v := range int32(h.rows) {
			m.AddCost(graph.Edge{U: v, V: v}, scan.Cost{}, sizeLine) // The file leaves out the zeros of the diagonal.
		}
	}
	return &m.Entries, in.Err()
}

func (h *header) position(row, col []byte) (graph.Edge, error) {
	u, err := parseIndex("row", row, h.rows)
	if err != nil {
		return graph.Edge{}, err
	}
	v, err := parseIndex("column", col, h.cols)
	return graph.Edge{U: u, V: v}, err
}

func parseIndex(kind string, field []byte, size int) (int32, error) {
	i, ok := scan.Count(field)
	switch {
	case !ok:
		return 0, fmt.Errorf("%s %.40q is not a whole number from 1", kind, field)
	case i == 0:
		return 0, fmt.Errorf("%s 0: Matrix Market counts from 1", kind)
	case i > size:
		return 0, fmt.Errorf("%s %d is past the %d that the size line declares", kind, i, size)
	}
	return int32(i - 1), nil
}
