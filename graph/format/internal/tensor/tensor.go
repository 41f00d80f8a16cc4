// Package tensor reads and writes the .tns format of FROSTT: a line for each entry, with its indices and then its
// value.
package tensor

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
)

// Format is FROSTT's. Its Read only refuses, since a tensor is no graph: see [Read].
var Format = codec.Format{
	Name:       "tensor",
	Extensions: []string{extension},
	Read: func(*codec.Input) (content.Content, error) {
		return nil, errors.New("this is a tensor, which is an instance of the problem hypergraph")
	},
	Writers: writers,
}

const extension = ".tns"

// A file is one that is being read.
type file struct {
	in                 *scan.Lines
	report             *reading.Report
	declared           []int // the dimensions, or nil
	entries, seen      int   // the first is -1 unless it is declared
	largest, largestAt []int // each dimension's largest index, and its line
	base               int
	indices            []int32
}

// A line is one that has been read ahead.
type line struct {
	number int
	fields [][]byte
}

// Read returns the pattern of a tensor.
func Read(input *codec.Input) (*graph.Hypergraph, error) {
	if input.Extension != extension && input.Options.Format == "" && isHMetis(input) {
		return nil, fmt.Errorf("%w; if it is a tensor after all, give --format tensor", codec.ErrHMetis)
	}
	f := file{in: input.Lines(), report: input.Report, entries: -1, base: 1}
	f.in.Comment = '#'
	if err := f.read(); err != nil {
		return nil, err
	}
	sizes, err := f.sizes()
	if err != nil {
		return nil, err
	}
	for i := range f.indices {
		f.indices[i] -= int32(f.base)
	}
	listed, labels := len(f.indices)/len(sizes), f.squeeze(sizes)
	h, err := graph.NewHypergraph(sizes, f.indices)
	if err != nil {
		return nil, err
	}
	f.report.Kind, f.report.Repeats = reading.Tensor, listed-h.NumEdges()
	f.report.Notef("indices from %d", f.base)
	return h.WithBase(f.base).WithIndices(labels)
}

// isHMetis reports whether a file has the numbers of hyperedges and vertices, perhaps a code for weights,
// and then so many lines of distinct vertices. Of a long file it sees only the start.
func isHMetis(input *codec.Input) bool {
	in := scan.NewLines(bytes.NewReader(input.Head), len(input.Head)+1)
	if !in.NextData() {
		return false
	}
	header := scan.Counts(in.Fields)
	if len(header) != 2 && (len(header) != 3 || !slices.Contains([]int{1, 10, 11}, header[2])) {
		return false
	}
	hasWeights, lines, widths := len(header) == 3, 0, map[int]bool{}
	for ; in.NextData(); lines++ {
		pins := scan.Counts(in.Fields)
		slices.Sort(pins)
		if pins == nil || !hasWeights &&
			(pins[0] < 1 || pins[len(pins)-1] > header[1] || len(slices.Compact(pins)) < len(in.Fields)) {
			return false
		}
		widths[len(in.Fields)] = true
	}
	if hasWeights && len(widths) < 2 { // It is a tensor of two dimensions, or one of three with its dimensions.
		return false
	}
	return lines == header[0] || hasWeights && lines == header[0]+header[1] || input.IsLong() && lines < header[0]
}

func (f *file) read() error {
	ahead, err := f.readHeader()
	if err != nil {
		return err
	}
	for _, l := range ahead {
		if err := f.add(l.fields, l.number); err != nil {
			return scan.Errorf(l.number, "%w", err)
		}
	}
	for f.in.NextData() {
		if err := f.add(f.in.Fields, f.in.Number); err != nil {
			return f.in.Errorf("%w", err)
		}
	}
	if f.entries >= 0 && f.seen != f.entries {
		return f.in.Errorf("the file has %d entries, and its header declares %d", f.seen, f.entries)
	}
	return f.in.Err()
}

// readHeader must see the first two lines together to tell a header from entries. It returns those that are entries.
func (f *file) readHeader() (ahead []line, err error) {
	for len(ahead) < 2 && f.in.NextData() {
		l := line{number: f.in.Number}
		for _, field := range f.in.Fields {
			l.fields = append(l.fields, slices.Clone(field))
		}
		ahead = append(ahead, l)
	}
	if len(ahead) == 0 {
		return nil, f.in.Errorf("%w", scan.ErrEmpty)
	}
	first, last := scan.Counts(ahead[0].fields), ahead[len(ahead)-1]
	switch {
	case len(ahead) < 2 || first == nil:
	case len(first) <= 2 && first[0] == len(last.fields) && scan.Counts(last.fields) != nil:
		f.declared, ahead = scan.Counts(last.fields), nil
		if len(first) == 2 {
			f.entries = first[1]
		}
	case len(first) == 1 && first[0]+1 == len(last.fields):
		ahead = ahead[1:]
	case len(first)+1 == len(last.fields):
		f.declared, ahead = first, ahead[1:]
	}
	order := len(f.declared)
	if f.declared == nil {
		order = len(ahead[0].fields) - 1
	} else {
		f.report.Notef("dimensions from the header")
	}
	if order < 2 || order > graph.MaxParts {
		return nil, scan.Errorf(last.number, "an entry of a tensor is 2 to %d indices and a value", graph.MaxParts)
	}
	f.largest, f.largestAt = make([]int, order), make([]int, order)
	return ahead, nil
}

func (f *file) add(fields [][]byte, line int) error {
	order := len(f.largest)
	f.seen++
	if len(fields) != order+1 {
		return fmt.Errorf("an entry of this tensor is %d indices and a value, and the line has %d fields",
			order, len(fields))
	}
	for part, field := range fields[:order] {
		index, ok := scan.Count(field)
		if !ok || index >= graph.MaxVertices {
			return fmt.Errorf("the index %.40q of a .tns entry is not a whole number from 0 to %d",
				field, graph.MaxVertices-1)
		}
		if index > f.largest[part] {
			f.largest[part], f.largestAt[part] = index, line
		}
		f.base, f.indices = min(f.base, index), append(f.indices, int32(index))
	}
	value, err := scan.Real(fields[order])
	if value == 0 {
		f.indices = f.indices[:len(f.indices)-order]
		f.report.Zeros++
	} else if value != 1 {
		f.report.ValuesIgnored = true
	}
	return err
}

// sizes returns the dimensions that the header declares or, without one, that the largest indices need.
func (f *file) sizes() ([]int, error) {
	sizes := make([]int, len(f.largest))
	for part, largest := range f.largest {
		sizes[part] = largest + 1 - f.base
		if f.declared == nil {
			continue
		}
		if sizes[part] > f.declared[part] {
			return nil, scan.Errorf(f.largestAt[part],
				"index %d is past the %d that the header declares for dimension %d, counted from %d",
				largest, f.declared[part], part+1, f.base)
		}
		if f.declared[part] > graph.MaxVertices {
			return nil, fmt.Errorf("dimension %d of the header is past the limit of %d", part+1, graph.MaxVertices)
		}
		sizes[part] = f.declared[part]
	}
	return sizes, nil
}

// squeeze leaves out the indices without an entry from a hollow tensor, and changes the sizes.
// It returns the index in the file of each vertex that is left, or nil if the tensor is not hollow.
func (f *file) squeeze(sizes []int) (labels []int32) {
	declared := 0
	for _, size := range sizes {
		declared += size
	}
	if !content.IsHollow(declared, len(f.indices)) {
		return nil
	}
	for part, size := range sizes {
		var used []int32
		for i := part; i < len(f.indices); i += len(sizes) {
			used = append(used, f.indices[i])
		}
		kept := content.NewSubset(used, size, 1)
		for i := part; i < len(f.indices); i += len(sizes) {
			f.indices[i] = kept.Place(f.indices[i])
		}
		for _, index := range kept {
			labels = append(labels, index+int32(f.base))
		}
		sizes[part] = len(kept)
	}
	content.WarnOfHollow(f.report, declared, len(labels))
	return labels
}
