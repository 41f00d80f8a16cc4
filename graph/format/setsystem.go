package format

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/format/internal/sets"
	"github.com/matchbench/matchbench/internal/text"
)

// ReadSetSystem reads any hypergraph, in the format of hMETIS or as a list of sets.
//
// A list has a set on each line: its vertices' names between blanks, commas or semicolons. A weight may come first,
// before a colon. Unless the options or the extension name the format, a file that keeps all the rules of hMETIS is taken for that.
func ReadSetSystem(r io.Reader, name string) (*graph.SetSystem, error) {
	return readAs(r, name, codec.Want{Values: true}, func(in *codec.Input) (*graph.SetSystem, error) {
		f, fit, err := identify(in)
		switch {
		case err != nil:
			return nil, err
		case f == &sets.HMetis || f == &sets.List:
			return sets.Read(in, f)
		case fit == codec.Sure:
			return nil, fmt.Errorf(
				"this file is in the format %s, and a hypergraph for set-packing is in the format hmetis or sets",
				f.Name,
			)
		}
		return sets.Read(in, nil)
	})
}

// WriteSetSystem writes s with its vertices numbered from 1. The name's extension chooses the format: .hgr, .hmetis or none
// for hMETIS, and .sets for a list, which has no isolated vertices. After it, .gz or .zst compresses the file.
func WriteSetSystem(w io.Writer, name string, s *graph.SetSystem) error {
	return writeWith(w, name, sets.Writers(s))
}

// WritePacking writes one hyperedge a line, by the names of its vertices. A name with a blank or a quote in it is quoted as in CSV.
func WritePacking(w io.Writer, s *graph.SetSystem, m *graph.HyperMatching) error {
	out := bufio.NewWriter(w)
	for _, e := range slices.Sorted(slices.Values(m.Edges)) {
		line := out.AvailableBuffer()
		for _, v := range s.Pins(e) {
			line = append(appendName(line, s.Names().Of(v)), ' ')
		}
		line[len(line)-1] = '\n'
		_, _ = out.Write(line) // Flush returns the first error.
	}
	return out.Flush()
}

// ReadPacking reads what [WritePacking] writes for a hypergraph without names. The vertices of a line may be in any order.
// Of several hyperedges with the same vertices, it takes the heaviest.
func ReadPacking(r io.Reader, name string, s *graph.SetSystem) (*graph.HyperMatching, error) {
	in := scan.NewLines(text.Decode(r), 1<<16)
	in.Comment = '#'
	m := &graph.HyperMatching{}
	for in.NextData() {
		pins := make([]int32, len(in.Fields))
		for i, field := range in.Fields {
			v, err := solutionIndex("vertex", field, s.NumVertices())
			if err != nil {
				return nil, inFile(name, in.Errorf("%w", err))
			}
			pins[i] = v
		}
		slices.Sort(pins)
		equal := slices.DeleteFunc(
			slices.Clone(s.Incidence().Neighbors(pins[0])),
			func(e int32) bool { return !slices.Equal(s.Pins(e), pins) },
		)
		if len(equal) == 0 {
			return nil, inFile(name, in.Errorf("%s is no hyperedge", in.Excerpt()))
		}
		m.Edges = append(m.Edges, slices.MaxFunc(equal, func(e, f int32) int { return cmp.Compare(s.Weight(e), s.Weight(f)) }))
	}
	return m, inFile(name, in.Err())
}
