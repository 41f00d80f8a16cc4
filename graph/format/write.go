package format

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/matchbench/matchbench/graph"
)

// WriteBipartite writes g as a Matrix Market pattern. The name must end in .mtx or
// have no extension; .gz after that compresses the file.
func WriteBipartite(w io.Writer, name string, g *graph.Bipartite) error {
	pattern := func(w io.Writer) error { return writePattern(w, g.Rows(), g.Cols().Len(), g.NumEdges(), general) }
	return writeAs(w, name, map[string]func(io.Writer) error{"": pattern, ".mtx": pattern})
}

// WriteUndirected writes g for METIS if the name ends in .graph, and otherwise as
// [WriteBipartite] does, with symmetric storage. A graph with weights needs METIS.
func WriteUndirected(w io.Writer, name string, g *graph.Undirected) error {
	metis := func(w io.Writer) error { return writeMetis(w, g) }
	writers := map[string]func(io.Writer) error{"": metis, ".graph": metis}
	if vertices, edges := g.Weights(); vertices == nil && edges == nil {
		writers[""] = func(w io.Writer) error {
			return writePattern(w, g.Adjacency(), g.NumVertices(), g.NumEdges(), symmetric)
		}
		writers[".mtx"] = writers[""]
	}
	return writeAs(w, name, writers)
}

func writeAs(w io.Writer, name string, writers map[string]func(io.Writer) error) error {
	plain, compressed := strings.CutSuffix(strings.ToLower(name), ".gz")
	write, ok := writers[filepath.Ext(plain)]
	if !ok {
		return fmt.Errorf("no format for this graph has the extension %s: use %s", filepath.Ext(plain), strings.Join(slices.Sorted(maps.Keys(writers))[1:], " or "))
	}
	if !compressed {
		return write(w)
	}
	out := gzip.NewWriter(w)
	return errors.Join(write(out), out.Close())
}

func writePattern(w io.Writer, rows graph.Adjacency, cols, entries int, storage symmetry) error {
	out := pairWriter{bufio.NewWriter(w)}
	if _, err := fmt.Fprintf(out, "%%%%MatrixMarket matrix coordinate pattern %s\n%d %d %d\n",
		symmetryNames[storage], rows.Len(), cols, entries); err != nil {
		return err
	}
	for u := range int32(rows.Len()) {
		for _, v := range rows.Neighbors(u) {
			if storage == symmetric && v > u {
				break
			}
			out.pair(u, v)
		}
	}
	return out.Flush()
}

// WriteBipartiteMatching writes one matched row and column a line, counted from 1.
func WriteBipartiteMatching(w io.Writer, m *graph.BipartiteMatching) error {
	out := pairWriter{bufio.NewWriter(w)}
	for row, col := range m.RowMate {
		if col != graph.Free {
			out.pair(int32(row), col)
		}
	}
	return out.Flush()
}

// WriteMatching writes one matched pair a line, counted from 1.
func WriteMatching(w io.Writer, m *graph.Matching) error {
	out := pairWriter{bufio.NewWriter(w)}
	for u, v := range m.Mate {
		if int(v) > u {
			out.pair(int32(u), v)
		}
	}
	return out.Flush()
}

type pairWriter struct{ *bufio.Writer }

func (w pairWriter) pair(u, v int32) {
	line := append(strconv.AppendInt(w.AvailableBuffer(), int64(u)+1, 10), ' ')
	line = append(strconv.AppendInt(line, int64(v)+1, 10), '\n')
	_, _ = w.Write(line) // Flush returns the first error.
}
