// Package format reads and writes graph files.
//
// It reads Matrix Market (Boisvert, Pozo and Remington 1996) in all its forms,
// plain or compressed with gzip. A reader returns the whole graph or an [Error]
// with the file, the line and the cause; never a part of the graph.
package format

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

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
func ReadBipartite(r io.Reader, name string) (*graph.Bipartite, error) {
	in, err := unwrap(r)
	if err != nil {
		return nil, &Error{File: name, Err: err}
	}
	return readMatrixMarket(newLines(in, name))
}

// ReadUndirected reads a square matrix as an adjacency matrix: the pattern of
// [ReadBipartite] made symmetric, without its diagonal.
func ReadUndirected(r io.Reader, name string) (*graph.Undirected, error) {
	pattern, err := ReadBipartite(r, name)
	if err != nil {
		return nil, err
	}
	g, err := pattern.Undirected()
	if err != nil {
		return nil, &Error{File: name, Err: err}
	}
	return g, nil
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
