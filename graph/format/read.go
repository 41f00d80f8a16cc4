// Package format reads and writes graph files.
//
// It reads Matrix Market (Boisvert, Pozo and Remington 1996) in all its forms, METIS
// graphs and FROSTT tensors, plain or compressed with gzip. A reader returns the whole
// graph or an [Error] with the file, the line and the cause; never a part of the graph.
package format

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/text"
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

// ReadBipartite reads a matrix as the graph of its rows against its columns.
// Symmetric storage is expanded, entries at the same place are summed, and an
// entry equal to zero is no edge. The name is for error messages.
// A METIS graph is read as its adjacency matrix.
func ReadBipartite(r io.Reader, name string) (*graph.Bipartite, error) {
	in, isMetis, err := begin(r, name)
	if err != nil {
		return nil, err
	}
	if isMetis {
		g, err := readMetis(in, false)
		if err != nil {
			return nil, err
		}
		return g.Bipartite(), nil
	}
	m, err := readMatrixMarket(in)
	if err != nil {
		return nil, err
	}
	g, err := m.pattern()
	return g, inFile(name, err)
}

// ReadUndirected reads a graph, and leaves out its weights. A square matrix is read as
// an adjacency matrix: the pattern of [ReadBipartite] made symmetric, without its diagonal.
func ReadUndirected(r io.Reader, name string) (*graph.Undirected, error) {
	g, err := readUndirected(r, name, false)
	if err != nil {
		return nil, err
	}
	return g.Unweighted(), nil
}

// ReadWeighted is [ReadUndirected] with the weights. A matrix's values are those of
// the edges; where it has both (i, j) and (j, i), they must be equal.
func ReadWeighted(r io.Reader, name string) (*graph.Undirected, error) {
	return readUndirected(r, name, true)
}

func readUndirected(r io.Reader, name string, weighted bool) (*graph.Undirected, error) {
	in, isMetis, err := begin(r, name)
	if err != nil {
		return nil, err
	}
	if isMetis {
		return readMetis(in, weighted)
	}
	m, err := readMatrixMarket(in)
	if err != nil {
		return nil, err
	}
	g, err := m.undirected(weighted)
	return g, inFile(name, err)
}

func inFile(name string, err error) error {
	if err == nil {
		return nil
	}
	return &Error{File: name, Err: err}
}

// begin moves to the line that tells the format: a Matrix Market banner or a METIS header.
func begin(r io.Reader, name string) (in *lines, isMetis bool, err error) {
	const banner = `a banner such as "%%MatrixMarket matrix coordinate real general"`
	if r, err = unwrap(r); err != nil {
		return nil, false, inFile(name, err)
	}
	for in = newLines(r, name); in.next(); {
		if strings.EqualFold(strings.TrimLeft(string(in.fields[0]), "%"), "matrixmarket") {
			return in, false, nil
		}
		if in.cutComment(); len(in.fields) == 0 {
			continue
		}
		if strings.Contains(strings.ToLower(filepath.Base(name)), ".mtx") {
			return nil, false, in.errorf("not a Matrix Market file: expected %s, found %s", banner, in.excerpt())
		}
		if !isMetisHeader(in) {
			return nil, false, in.errorf("neither Matrix Market nor METIS: expected %s, or the numbers of vertices and edges, found %s", banner, in.excerpt())
		}
		return in, true, nil
	}
	return nil, false, in.errorf("the file is empty, or has comments only")
}

// unwrap removes the compression and the text encoding, both found by content.
func unwrap(r io.Reader) (io.Reader, error) {
	in := bufio.NewReader(r)
	if head, _ := in.Peek(2); bytes.Equal(head, []byte{0x1f, 0x8b}) {
		plain, err := gzip.NewReader(in)
		if err != nil {
			return nil, fmt.Errorf("damaged gzip data: %w", err)
		}
		in = bufio.NewReader(gzipErrors{plain})
	}
	head, err := in.Peek(sniffLength)
	if len(head) == 0 && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if err := refuseForeign(head); err != nil {
		return nil, err
	}
	return text.Decode(in), nil
}

// gzipErrors says that a read error comes from the compressed stream.
type gzipErrors struct{ io.Reader }

func (g gzipErrors) Read(p []byte) (int, error) {
	n, err := g.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("damaged or incomplete gzip data: %w", err)
	}
	return n, err
}
