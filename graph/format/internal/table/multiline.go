package table

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Multiline is NetworkX's adjacency list with a line for each vertex and its degree, and then one for each neighbour
// and its attributes.
var Multiline = codec.Format{Name: multilineName, Recognize: recognizeMultiline, Read: readMultiline}

const multilineName = "multiline-adjacency"

// recognizeMultiline wants a first line without attributes, and a line of one name with attributes.
func recognizeMultiline(in *codec.Input) codec.Fit {
	if len(in.Sample) < 2 || bytes.Contains(in.Sample[0], []byte("{")) {
		return codec.No
	}
	d := dialect{separator: ' '}
	for _, text := range in.Sample {
		cells, _ := d.cut(text)
		if d.attributes != nil {
			return codec.SureIf(len(cells) == 1)
		}
		if len(cells) != 2 || scan.Counts(cells[1:]) == nil {
			break
		}
	}
	return codec.No
}

func readMultiline(input *codec.Input) (content.Content, error) {
	t := &table{Input: input, dialect: dialect{separator: ' '}}
	list := &content.List{Arcs: input.Want.Arcs()}
	var lone []int32
	head, awaited := int32(0), 0
	in, err := t.eachRow(func(cells [][]byte, in *scan.Lines) error {
		if len(cells[0]) == 0 {
			return errors.New("a vertex needs a name")
		}
		if awaited > 0 && len(cells) == 1 {
			awaited--
			return list.Add(graph.Edge{U: head, V: list.Labels.Of(cells[0])}, t.takeAttributes(), t.weight, in.Number)
		}
		degree := scan.Counts(cells[1:])
		if awaited > 0 || len(degree) != 1 {
			return fmt.Errorf("a vertex and its degree are followed by a line for each neighbour, and this line is %s",
				in.Excerpt())
		}
		head, awaited = list.Labels.Of(cells[0]), degree[0]
		lone = append(lone, head)
		return nil
	})
	if err == nil && awaited > 0 {
		err = in.Errorf("the file ends before the last %d neighbours of its last vertex", awaited)
	}
	addLoneRows(list, lone)
	return list, err
}
