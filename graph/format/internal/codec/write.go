package codec

import (
	"bufio"
	"strconv"

	"github.com/matchbench/matchbench/graph"
)

// An EdgeStyle is the form of a line that gives an edge, with vertices from 1.
type EdgeStyle struct {
	Prefix    string
	Separator byte
	Weights   []float64             // of the entries, or nil
	Keep      func(graph.Edge) bool // nil for all
}

// Ascending keeps each edge of an undirected graph once.
func Ascending(e graph.Edge) bool { return e.U < e.V }

// WriteEdges writes a line for each entry that the style keeps. It leaves errors to Flush.
func WriteEdges(out *bufio.Writer, lists graph.Adjacency, style EdgeStyle) {
	for entry, e := range lists.Entries() {
		if style.Keep != nil && !style.Keep(e) {
			continue
		}
		line := strconv.AppendInt(append(out.AvailableBuffer(), style.Prefix...), int64(e.U)+1, 10)
		line = strconv.AppendInt(append(line, style.Separator), int64(e.V)+1, 10)
		if style.Weights != nil {
			line = strconv.AppendFloat(append(line, style.Separator), style.Weights[entry], 'f', -1, 64)
		}
		_, _ = out.Write(append(line, '\n'))
	}
}

// Exactly returns integer i if there are any integers, and otherwise real i with all its digits.
func Exactly(integers []int64, reals []float64, i int) string {
	if len(integers) > 0 {
		return strconv.FormatInt(integers[i], 10)
	}
	return strconv.FormatFloat(reals[i], 'g', -1, 64)
}
