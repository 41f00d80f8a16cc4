package tensor

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
)

func writers(instance codec.Instance) codec.Writers {
	if instance.Hypergraph == nil {
		return nil
	}
	return codec.WritersFor(func(w io.Writer) error { return write(w, instance.Hypergraph) }, "", extension)
}

// write gives a tensor of ones, with a header only if a dimension needs it.
func write(w io.Writer, h *graph.Hypergraph) error {
	out := bufio.NewWriter(w)
	h = h.WithBase(1)
	needsHeader := false
	for part := range h.Parts() {
		from, to := h.Part(part)
		needsHeader = needsHeader || from == to || h.Incidence().Degree(to-1) == 0
	}
	if sizes := fmt.Sprint(h.Sizes()); needsHeader {
		fmt.Fprintf(out, "%d\n%s\n", h.Parts(), sizes[1:len(sizes)-1])
	}
	for e := range int32(h.NumEdges()) {
		WriteIndices(out, h, e, " 1\n")
	}
	return out.Flush()
}

// WriteIndices writes those of a hyperedge, as its file had them, and then the end. It leaves errors to Flush.
func WriteIndices(out *bufio.Writer, h *graph.Hypergraph, e int32, end string) {
	line := out.AvailableBuffer()
	for part, v := range h.Pins(e) {
		line = append(strconv.AppendInt(line, int64(h.Index(part, v)), 10), ' ')
	}
	_, _ = out.Write(append(line[:len(line)-1], end...))
}
