// Package format reads and writes graph files.
// It is for programs that take instances from files, and for authors of new problems.
//
// It reads Matrix Market, Rutherford–Boeing, METIS, DIMACS, graph6, sparse6, GraphML, GML, GEXF, Pajek, node-link JSON,
// KONECT, the OR-Library's assignments, FROSTT's tensors, hMETIS, lists of sets, and tables that hold an edge list,
// an adjacency list or a dense matrix.
// Each may be compressed with gzip or zstd.
// A reader returns the whole graph or an [Error] with the file, the line and the cause; never a part of the graph.
//
// A file's format is found by its content, and a file that fits two readings is refused. To say what it is, and to
// learn how it was read and what was passed over, give any reader a [*reading.File] as its [io.Reader].
package format

import (
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/format/internal/sets"
	"github.com/matchbench/matchbench/graph/format/internal/tensor"
	"github.com/matchbench/matchbench/graph/reading"
)

// An Error says why a file cannot be read.
type Error struct {
	File string
	Line int // from 1, or 0 if no single line is at fault
	Err  error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// inFile makes an [*Error] of any error but nil.
func inFile(name string, err error) error {
	if err == nil {
		return nil
	}
	if placed, ok := errors.AsType[*scan.Error](err); ok {
		return &Error{name, placed.Line, err}
	}
	return &Error{File: name, Err: err}
}

// ReadBipartite reads a matrix as the graph of its rows against its columns.
// Symmetric storage is expanded, entries at the same place are summed, and an
// entry equal to zero is no edge. The name is for error messages, and its extension may promise a format.
//
// An edge list gives a row and then a column. A graph whose file marks no two sides is read as its adjacency matrix.
func ReadBipartite(r io.Reader, name string) (*graph.Bipartite, error) {
	return readAs(r, name, codec.Want{}, taking(content.Content.Bipartite))
}

// ReadMatrix reads a matrix as [ReadBipartite] does, and keeps its values. Integers stay exact up to 63 bits,
// a complex entry stands as its modulus, and an entry without a value is 1.
func ReadMatrix(r io.Reader, name string) (*graph.Matrix, error) {
	return readAs(r, name, codec.Want{Values: true}, taking(content.Content.Matrix))
}

// ReadUndirected reads a graph, and leaves out its weights. A square matrix is read as
// an adjacency matrix: the pattern of [ReadBipartite] made symmetric, without its diagonal.
func ReadUndirected(r io.Reader, name string) (*graph.Undirected, error) {
	return readUndirected(r, name, false)
}

// ReadWeighted reads a graph as [ReadUndirected] does, and keeps its weights. A matrix's values are the weights of
// the edges; where it has both (i, j) and (j, i), they must be equal.
func ReadWeighted(r io.Reader, name string) (*graph.Undirected, error) {
	return readUndirected(r, name, true)
}

func readUndirected(r io.Reader, name string, weighted bool) (*graph.Undirected, error) {
	take := func(c content.Content, report *reading.Report) (*graph.Undirected, error) {
		return c.Undirected(report, weighted)
	}
	return readAs(r, name, codec.Want{Undirected: true, Values: weighted}, taking(take))
}

// ReadHypergraph reads the pattern of a tensor in the .tns format of FROSTT: a line for
// each entry, with its indices and then its value. An entry of zero is no hyperedge.
//
// The indices count from 0 if any is 0, and otherwise from 1. The file may start with a
// line that gives the order and perhaps the number of entries, with a line of the
// dimensions, or with both. Without dimensions, each is its largest index.
func ReadHypergraph(r io.Reader, name string) (*graph.Hypergraph, error) {
	return readAs(r, name, codec.Want{}, func(in *codec.Input) (*graph.Hypergraph, error) {
		f, _, err := identify(in)
		switch {
		case err != nil:
			return nil, err
		case f == &sets.HMetis || f == &sets.List:
			_, err = f.Read(in) // It names the problem that takes such a file.
			return nil, err
		case f != nil && f != &tensor.Format &&
			(in.Options.Format != "" || f.Recognize != nil && f.Recognize(in) == codec.Sure):
			return nil, fmt.Errorf("this file is in the format %s, and a hypergraph is read from a .tns file", f.Name)
		case in.Options.DescribesTable():
			return nil, errors.New("the options for a header, row names and columns are for tables, " +
				"and not for a tensor")
		}
		in.Report.Format = tensor.Format.Name
		return tensor.Read(in)
	})
}

// taking returns a reader that finds a file's content, and makes an instance of it.
func taking[G any](take func(content.Content, *reading.Report) (*G, error)) func(*codec.Input) (*G, error) {
	return func(in *codec.Input) (*G, error) {
		c, err := readContent(in)
		if err != nil {
			return nil, err
		}
		return take(c, in.Report)
	}
}

// asFile returns r if it has options and takes a report, and otherwise a file without options.
func asFile(r io.Reader) *reading.File {
	if file, ok := r.(*reading.File); ok {
		return file
	}
	return &reading.File{Reader: r}
}

// validate refuses options that fit no file, and the name of a format or an encoding that is not known.
func validate(options reading.Options) error {
	if options.Format != "" {
		if _, err := named(options.Format); err != nil {
			return err
		}
	}
	if options.Encoding != "" {
		if _, err := codec.DecodeAs(options.Encoding, nil); err != nil {
			return err
		}
	}
	return options.Validate()
}

func readAs[G any](r io.Reader, name string, want codec.Want, read func(*codec.Input) (*G, error)) (*G, error) {
	file := asFile(r)
	if err := validate(file.Options); err != nil {
		return nil, inFile(name, err)
	}
	in, err := codec.Open(file.Reader, name, file.Options, want)
	if err != nil {
		return nil, inFile(name, err)
	}
	g, err := read(in)
	if err != nil {
		return nil, inFile(name, err)
	}
	in.Report.SkippedLines += in.SkippedLines()
	file.Report = *in.Report
	return g, nil
}

// Split yields the text of each graph in a file of graph6 or sparse6. For a file of any other
// format, which holds one instance, it yields nothing and reads only the start. Options that fit no file are an error.
func Split(r io.Reader, name string) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		file := asFile(r)
		if err := validate(file.Options); err != nil {
			yield("", inFile(name, err))
			return
		}
		in, err := codec.Open(file.Reader, name, file.Options, codec.Want{})
		if err != nil {
			return // A reader will say what is wrong.
		}
		f, _, _ := identify(in)
		if f == nil || f.Split == nil {
			return
		}
		for text, err := range f.Split(in) {
			if !yield(text, inFile(name, err)) {
				return
			}
		}
	}
}
