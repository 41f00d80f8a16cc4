package format

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/tensor"
)

// WriteBipartiteMatching writes one matched row and column a line, by their names.
// A name with a blank or a quote in it is quoted as in CSV.
func WriteBipartiteMatching(w io.Writer, g *graph.Bipartite, m *graph.BipartiteMatching) error {
	rows, cols := g.Names()
	return writePairs(w, m.RowMate, rows, cols, func(e graph.Edge) bool { return e.V != graph.Free })
}

// WriteMatching writes one matched edge of an undirected graph a line, by the names of its ends.
func WriteMatching(w io.Writer, g *graph.Undirected, m *graph.Matching) error {
	return writePairs(w, m.Mate, g.Names(), g.Names(), codec.Ascending)
}

func writePairs(w io.Writer, mate []int32, names, mateNames graph.Names, keep func(graph.Edge) bool) error {
	out := bufio.NewWriter(w)
	for u, v := range mate {
		if keep(graph.Edge{U: int32(u), V: v}) {
			line := append(appendName(out.AvailableBuffer(), names.Of(int32(u))), ' ')
			_, _ = out.Write(append(appendName(line, mateNames.Of(v)), '\n')) // Flush returns the first error.
		}
	}
	return out.Flush()
}

func appendName(line []byte, name string) []byte {
	if strings.ContainsFunc(name, func(r rune) bool { return r == '"' || unicode.IsSpace(r) }) {
		name = quoted(name)
	}
	return append(line, name...)
}

func quoted(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// WriteHyperMatching writes one hyperedge a line, in the indices of the hypergraph's file.
func WriteHyperMatching(w io.Writer, h *graph.Hypergraph, m *graph.HyperMatching) error {
	out := bufio.NewWriter(w)
	for _, e := range slices.Sorted(slices.Values(m.Edges)) {
		tensor.WriteIndices(out, h, e, "\n")
	}
	return out.Flush()
}

// WriteDecomposition writes one term a line: the coefficient, and then each row's column, counted from 1.
func WriteDecomposition(w io.Writer, d *graph.Decomposition) error {
	out := bufio.NewWriter(w)
	var line []byte
	for i, cols := range d.Permutations {
		line = append(line[:0], codec.Exactly(d.Integers, d.Coefficients, i)...)
		for _, col := range cols {
			line = strconv.AppendInt(append(line, ' '), int64(col)+1, 10)
		}
		fmt.Fprintf(out, "%s\n", line)
	}
	return out.Flush()
}

// WriteCount writes the exact count, or each sample as 10^X.
func WriteCount[M graph.BipartiteMatching | graph.Matching](w io.Writer, c *graph.Count[M]) (err error) {
	if c.Exact != nil {
		_, err = fmt.Fprintln(w, c.Exact)
	}
	for i := 0; i < len(c.Samples) && err == nil; i++ {
		_, err = fmt.Fprintf(w, "10^%v\n", c.Samples[i])
	}
	return err
}
