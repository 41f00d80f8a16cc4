package sets

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// errCount is the fault of a file whose lines are sound, but too few or too many.
var errCount = errors.New("the file does not have the lines that its header declares")

// An hmetisFile is one that is being read (Karypis and Kumar 1998, section 3.4).
type hmetisFile struct {
	builder
	in                         *scan.Lines
	edges, vertices            int
	edgeWeights, vertexWeights bool
}

func readHMetis(input *codec.Input) (*graph.SetSystem, error) {
	input.Report.Format = HMetis.Name
	f := hmetisFile{in: input.Lines()}
	if err := f.read(); err != nil {
		return nil, err
	}
	if f.edgeWeights {
		input.Report.Notef("weights of hyperedges")
	}
	if f.vertexWeights {
		input.Report.Warnf("the weights of the vertices are ignored: only hyperedges count in a packing")
	}
	if !content.IsHollow(f.vertices, len(f.pins)) {
		return f.build(f.vertices, nil, input.Report)
	}
	kept := content.NewSubset(slices.Clone(f.pins), f.vertices, 1)
	for i, v := range f.pins {
		f.pins[i] = kept.Place(v)
	}
	names := make(graph.Names, len(kept))
	for i, v := range kept {
		names[i] = strconv.Itoa(int(v) + 1)
	}
	content.WarnOfHollow(input.Report, f.vertices, len(kept))
	return f.build(len(kept), names, input.Report)
}

func (f *hmetisFile) read() error {
	if err := f.readHeader(); err != nil {
		return err
	}
	wanted, lines := f.edges, 0
	if f.vertexWeights {
		wanted += f.vertices
	}
	for ; f.in.NextData(); lines++ {
		readLine := f.readEdge
		if lines >= f.edges && f.vertexWeights {
			readLine = f.readVertexWeight
		}
		if err := readLine(f.in.Fields); err != nil {
			return f.in.Errorf("%w", err)
		}
	}
	if lines != wanted {
		return f.in.Errorf("%w: %d follow it, and there should be %d", errCount, lines, wanted)
	}
	return f.in.Err()
}

func (f *hmetisFile) readHeader() error {
	if !f.in.NextData() {
		return f.in.Errorf("%w", scan.ErrEmpty)
	}
	header := scan.Counts(f.in.Fields)
	if len(header) == 2 {
		header = append(header, 0)
	}
	if len(header) != 3 || !slices.Contains([]int{0, 1, 10, 11}, header[2]) {
		return f.in.Errorf("hMETIS starts with the numbers of hyperedges and vertices, and perhaps 1, 10 or 11 for weights, "+
			"and this line is %s", f.in.Excerpt())
	}
	f.edges, f.vertices = header[0], header[1]
	f.edgeWeights, f.vertexWeights = header[2]%10 == 1, header[2] >= 10
	if f.vertices > graph.MaxVertices {
		return f.in.Errorf("the header declares %d vertices, and the limit is %d", f.vertices, graph.MaxVertices)
	}
	return nil
}

func (f *hmetisFile) readEdge(fields [][]byte) error {
	if f.edgeWeights {
		weight, err := scan.Weight(fields[0])
		if err != nil {
			return err
		}
		f.weights, fields = append(f.weights, weight), fields[1:]
	}
	if len(fields) == 0 {
		return errors.New("this hyperedge has a weight and no vertex")
	}
	for _, field := range fields {
		v, ok := scan.Count(field)
		if !ok || v < 1 || v > f.vertices {
			return fmt.Errorf("the vertex %.40q is not a whole number from 1 to %d", field, f.vertices)
		}
		f.pins = append(f.pins, int32(v-1))
	}
	return f.endSet()
}

func (f *hmetisFile) readVertexWeight(fields [][]byte) error {
	if len(fields) != 1 {
		return fmt.Errorf("after the %d hyperedges each line is the weight of a vertex, and this one is %s", f.edges, f.in.Excerpt())
	}
	_, err := scan.Weight(fields[0])
	return err
}

// Writers returns the writers that can hold an instance. hMETIS is the default.
func Writers(s *graph.SetSystem) codec.Writers {
	writers := codec.WritersFor(func(w io.Writer) error { return writeHMetis(w, s) }, append([]string{""}, HMetis.Extensions...)...)
	writers[List.Extensions[0]] = func(w io.Writer) error { return writeEdges(w, s, ": ") }
	return writers
}

func writeHMetis(w io.Writer, s *graph.SetSystem) error {
	header := fmt.Sprint(s.NumEdges(), s.NumVertices())
	if s.Weights() != nil {
		header += " 1"
	}
	if _, err := fmt.Fprintln(w, header); err != nil {
		return err
	}
	return writeEdges(w, s, " ")
}

// writeEdges writes a line for each hyperedge, with its vertices counted from 1. A weight comes first.
func writeEdges(w io.Writer, s *graph.SetSystem, afterWeight string) error {
	out := bufio.NewWriter(w)
	for e := range int32(s.NumEdges()) {
		line := out.AvailableBuffer()
		if s.Weights() != nil {
			line = append(strconv.AppendFloat(line, s.Weight(e), 'f', -1, 64), afterWeight...)
		}
		for _, v := range s.Pins(e) {
			line = append(strconv.AppendInt(line, int64(v)+1, 10), ' ')
		}
		line[len(line)-1] = '\n'
		_, _ = out.Write(line) // Flush returns the first error.
	}
	return out.Flush()
}
