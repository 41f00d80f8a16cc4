// Package metis reads and writes the graph files of METIS (Karypis and Kumar 1998): a header, and then a line
// for each vertex with its size, its weights, and its neighbours with their edges' weights.
//
// It also reads the multigraphs of the tenth DIMACS challenge, whose header has the code 100 that METIS uses for sizes.
package metis

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is METIS.
var Format = codec.Format{Name: "metis", Extensions: extensions, Recognize: recognize, Read: read, Writers: writers}

var extensions = []string{".graph", ".metis"}

// recognize is never sure, since each line of a cycle has two numbers, as in an edge list.
func recognize(in *codec.Input) codec.Fit {
	switch {
	case len(in.Sample) == 0 || !isHeader(bytes.Fields(in.Sample[0])):
		return codec.No
	case isMostlyAsWide(in.Sample):
		return codec.Possible
	}
	return codec.Likely
}

// isHeader reports whether a line is two to four whole numbers, and perhaps a comment.
func isHeader(fields [][]byte) bool {
	if i := slices.IndexFunc(fields, func(field []byte) bool { return field[0] == '%' }); i >= 0 {
		fields = fields[:i]
	}
	return 2 <= len(fields) && len(fields) <= 4 && scan.Counts(fields) != nil
}

// isMostlyAsWide reports whether the lines could be those of an edge list, but for a damaged one.
func isMostlyAsWide(sample [][]byte) bool {
	widths := map[int]int{}
	for _, line := range sample {
		line, _, _ = bytes.Cut(line, []byte("#"))
		line, _, _ = bytes.Cut(line, []byte("{"))
		widths[len(bytes.Fields(line))]++
	}
	most := max(widths[2], widths[3], widths[4])
	return most == len(sample) || most >= 3 && most+1+len(sample)/20 >= len(sample)
}

// A file is one that is being read.
type file struct {
	*codec.Input
	in                 *scan.Lines
	headerLine         int
	vertices, declared int
	hasSize, hasEdges  bool
	weightsEach        int // of a vertex
	// mayBeMulti says that the code is 100, so that the first number of a line is a size or a neighbour.
	mayBeMulti bool
	// isTrusted says that the file is known to be METIS, so that a loop or a repeat is no sign of another format.
	isTrusted bool

	arcs       []graph.Edge
	arcWeights []float64
	// costs has the arcs once more, in place of arcWeights, if their weights are wanted as costs.
	costs         content.Arcs
	vertexWeights []float64
	firsts        []int // of each line if mayBeMulti, or -1
	lineOf        []int // each vertex's
}

func read(input *codec.Input) (content.Content, error) {
	in := input.Lines()
	if !in.NextData() {
		return nil, in.Errorf("%w", scan.ErrEmpty)
	}
	if !isHeader(in.Fields) {
		return nil, in.Errorf("a METIS file starts with the numbers of vertices and edges, and this one with %s",
			in.Excerpt())
	}
	f := file{Input: input, in: in, headerLine: in.Number, costs: input.Want.Arcs()}
	if err := f.readHeader(); err != nil {
		return nil, err
	}
	for len(f.lineOf) < f.vertices && in.NextUncommented() {
		if err := f.readVertex(); err != nil {
			return nil, in.Errorf("%w", err)
		}
	}
	if len(f.lineOf) == f.vertices && in.NextData() {
		return nil, in.Errorf("more lines than the %d vertices that line %d declares as a METIS header",
			f.vertices, f.headerLine)
	}
	if err := in.Err(); err != nil {
		return nil, err
	}
	g, err := f.graph()
	if len(f.lineOf) < f.vertices && (err != nil || f.weightsEach > 0 || f.hasSize) {
		return nil, in.Errorf("the file ends after %d of the %d vertices that line %d declares as a METIS header",
			len(f.lineOf), f.vertices, f.headerLine)
	}
	if err == nil && len(f.lineOf) < f.vertices {
		// Editors drop the blank lines of isolated vertices from the end of a file.
		f.Report.Warnf("the file ends after %d of the %d vertices that line %d declares, "+
			"so the others were taken to have no edges",
			len(f.lineOf), f.vertices, f.headerLine)
	}
	return content.Simple{Graph: g, Listed: f.costs}, err
}

func (f *file) readHeader() error {
	var numbers [4]int
	copy(numbers[:], scan.Counts(f.in.Fields))
	f.vertices, f.declared = numbers[0], numbers[1]
	code := numbers[2]
	if code/100 > 1 || code/10%10 > 1 || code%10 > 1 {
		return f.in.Errorf("the third number of a METIS header has up to three digits 0 or 1, not %d", code)
	}
	if f.vertices > graph.MaxVertices || f.declared > graph.MaxEntries/2 {
		return f.in.Errorf("the METIS header is past the limits of %d vertices and %d edges",
			graph.MaxVertices, graph.MaxEntries/2)
	}
	f.hasSize, f.hasEdges, f.mayBeMulti = code/100 == 1, code%10 == 1, code == 100
	f.isTrusted = f.Options.Format != "" || slices.Contains(extensions, f.Extension) ||
		recognize(f.Input) == codec.Likely
	f.weightsEach = code / 10 % 10 * max(numbers[3], 1)
	if f.Want.Values && !f.Want.Costs && f.weightsEach > 1 {
		return f.in.Errorf("each vertex has %d weights, and the problem takes one", f.weightsEach)
	}
	return nil
}

func (f *file) readVertex() error {
	v, fields := int32(len(f.lineOf)), f.in.Fields
	f.lineOf = append(f.lineOf, f.in.Number)
	lead := f.weightsEach
	if f.mayBeMulti {
		f.firsts = append(f.firsts, -1)
		if len(fields) == 0 {
			return nil
		}
		f.firsts[v], _ = scan.Count(fields[0]) // A size may be any number, and 0 is no neighbour.
	}
	if f.hasSize {
		lead++
	}
	if len(fields) < lead || f.hasEdges && (len(fields)-lead)%2 != 0 {
		return fmt.Errorf("the line of vertex %d lacks a weight that the METIS header promises", v+1)
	}
	for i, field := range fields[:lead] {
		weight, err := scan.Weight(field)
		if err != nil {
			return err
		}
		if i == lead-f.weightsEach {
			f.vertexWeights = append(f.vertexWeights, weight)
		}
	}
	return f.readNeighbors(v, fields[lead:])
}

func (f *file) readNeighbors(v int32, fields [][]byte) error {
	for i := 0; i < len(fields); i++ {
		w, ok := scan.Count(fields[i])
		if !ok || w < 1 || w > f.vertices || w == int(v)+1 && !f.isTrusted {
			return fmt.Errorf("vertex %d has the neighbour %.40q: METIS takes another vertex, from 1 to %d",
				v+1, fields[i], f.vertices)
		}
		f.arcs = append(f.arcs, graph.Edge{U: v, V: int32(w - 1)})
		if !f.hasEdges {
			continue
		}
		i++
		if err := f.readArcWeight(fields[i]); err != nil {
			return err
		}
	}
	return nil
}

// readArcWeight reads that of the last arc.
func (f *file) readArcWeight(field []byte) error {
	if f.Want.Costs {
		return f.costs.Add(f.arcs[len(f.arcs)-1], field, nil, f.in.Number)
	}
	weight, err := scan.Weight(field)
	f.arcWeights = append(f.arcWeights, weight)
	return err
}
