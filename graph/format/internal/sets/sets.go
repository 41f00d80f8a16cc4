// Package sets reads and writes any hypergraph: in the format of hMETIS, and as a list with a set on each line.
package sets

import (
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/reading"
)

// The two formats. Their Read only refuses, since a hypergraph is no graph: see [Read].
var (
	HMetis = codec.Format{
		Name: "hmetis", Extensions: []string{".hgr", ".hmetis"},
		Read: func(*codec.Input) (content.Content, error) { return nil, codec.ErrHMetis },
	}
	List = codec.Format{
		Name: "sets", Extensions: []string{".sets"},
		Read: func(*codec.Input) (content.Content, error) {
			return nil, errors.New("this is a list of sets, which is an instance of the problem set-packing")
		},
	}
)

// Read reads a file in the format f, which is [HMetis] or [List].
// If f is nil, a file that keeps all the rules of hMETIS is taken for that, and any other for a list.
func Read(in *codec.Input, f *codec.Format) (*graph.SetSystem, error) {
	switch {
	case f == &HMetis && in.Options.DescribesTable():
		return nil, errors.New("the options for a header, row names and columns are not for the format hmetis")
	case f == &HMetis:
		return readHMetis(in)
	case f == &List || in.Options.DescribesTable():
		return readList(in)
	}
	rewind := in.Mark()
	s, failure := readHMetis(in)
	if failure == nil {
		if s.NumEdges() < s.NumVertices() { // Otherwise the first number would be no vertex of the other lines.
			in.Report.Warnf("the first line was taken for the counts of hMETIS: if it is a set, give --format sets")
		}
		return s, nil
	}
	rewind()
	*in.Report = reading.Report{}
	if errors.Is(failure, errCount) {
		in.Report.Warnf("the first line was taken for a set; if it has the counts of hMETIS, then %v", failure)
	}
	return readList(in)
}

// A builder collects hyperedges.
type builder struct {
	ends, pins []int32
	weights    []float64
}

// endSet completes the hyperedge that has the latest pins.
func (b *builder) endSet() error {
	if len(b.pins) > graph.MaxEntries {
		return fmt.Errorf("the hyperedges have more than %d vertices together", graph.MaxEntries)
	}
	b.ends = append(b.ends, int32(len(b.pins)))
	return nil
}

func (b *builder) build(vertices int, names graph.Names, report *reading.Report) (*graph.SetSystem, error) {
	s, err := graph.NewSetSystem(vertices, slices.Insert(b.ends, 0, 0), b.pins)
	if err != nil {
		return nil, err
	}
	report.Kind = reading.Hypergraph
	if repeats := len(b.pins) - len(s.AllPins()); repeats > 0 {
		report.Repeats = repeats
		report.Warnf("a vertex that stands twice in one hyperedge counts once")
	}
	s, err = s.WithWeights(b.weights)
	if err != nil {
		return nil, err
	}
	return s.WithNames(names)
}
