package format

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
)

// ErrExtension says that a name's extension stands for no format that can hold the instance. Nothing was written.
var ErrExtension = errors.New("no format for this instance has the extension")

// WriteBipartite writes g with its rows and columns numbered from 1. The name's extension chooses the format: .mtx or
// none for Matrix Market, and .csv, .tsv, .txt or .edges for an edge list, which has no isolated vertices.
// After it, .gz or .zst compresses the file.
func WriteBipartite(w io.Writer, name string, g *graph.Bipartite) error {
	return write(w, name, codec.Instance{Bipartite: g})
}

// WriteUndirected writes g with its vertices numbered from 1, in the formats of [WriteBipartite]. It also has .graph for METIS, .col,
// .clq and .dimacs for DIMACS, and .g6 for graph6. It refuses a format that would lose weights; with any, the default is METIS.
func WriteUndirected(w io.Writer, name string, g *graph.Undirected) error {
	return write(w, name, codec.Instance{Undirected: g})
}

// WriteMatrix writes m with its values, as Matrix Market. The name must end in .mtx or have no extension, before any
// .gz or .zst.
func WriteMatrix(w io.Writer, name string, m *graph.Matrix) error {
	return write(w, name, codec.Instance{Matrix: m})
}

// WriteHypergraph writes h as a tensor of ones. The name must end in .tns or have no
// extension; .gz or .zst after that compresses the file. There is a header only if a dimension needs it.
func WriteHypergraph(w io.Writer, name string, h *graph.Hypergraph) error {
	return write(w, name, codec.Instance{Hypergraph: h})
}

func write(w io.Writer, name string, instance codec.Instance) error {
	writers := codec.Writers{}
	for _, f := range formats {
		if f.Writers != nil {
			maps.Copy(writers, f.Writers(instance))
		}
	}
	return writeWith(w, name, writers)
}

// writeWith takes the writer for the name's extension.
func writeWith(w io.Writer, name string, writers codec.Writers) error {
	extension, compress := codec.SplitExtension(name)
	writeTo, ok := writers[extension]
	if !ok {
		return fmt.Errorf("%w %s: use %s", ErrExtension, extension, strings.Join(slices.Sorted(maps.Keys(writers))[1:], ", "))
	}
	if compress == nil {
		return writeTo(w)
	}
	out, err := compress(w)
	if err != nil {
		return err
	}
	return errors.Join(writeTo(out), out.Close())
}
