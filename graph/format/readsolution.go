package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"sort"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/internal/text"
)

// eachLine visits the lines of a solution, which must all have one width. # starts a comment.
func eachLine(r io.Reader, name string, width int, shape string, visit func(fields [][]byte) error) error {
	in := scan.NewLines(text.Decode(r), 1<<16)
	in.Comment = '#'
	for in.NextData() {
		if len(in.Fields) != width {
			return inFile(name, in.Errorf("a line is %s, and this one is %s", shape, in.Excerpt()))
		}
		if err := visit(in.Fields); err != nil {
			return inFile(name, in.Errorf("%w", err))
		}
	}
	return inFile(name, in.Err())
}

func solutionIndex(kind string, field []byte, size int) (int32, error) {
	i, ok := scan.Count(field)
	if !ok || i < 1 || i > size {
		return 0, fmt.Errorf("the %s %.40q is not a whole number from 1 to %d", kind, field, size)
	}
	return int32(i - 1), nil
}

// readPairs fills in the mates of two sides, which may be the same one.
func readPairs(r io.Reader, name string, kinds [2]string, mates [2][]int32) error {
	return eachLine(r, name, 2, "a "+kinds[0]+" and a "+kinds[1], func(fields [][]byte) (err error) {
		var ends [2]int32
		for i := range ends {
			ends[i], err = solutionIndex(kinds[i], fields[i], len(mates[i]))
			if err != nil {
				return err
			}
			if mates[i][ends[i]] != graph.Free {
				return fmt.Errorf("%s %d is matched twice", kinds[i], ends[i]+1)
			}
		}
		mates[0][ends[0]], mates[1][ends[1]] = ends[1], ends[0]
		return nil
	})
}

// ReadBipartiteMatching reads what [WriteBipartiteMatching] writes for a graph without names.
// Like the other readers of solutions, it leaves it to a checker to say whether this is one.
func ReadBipartiteMatching(r io.Reader, name string, g *graph.Bipartite) (*graph.BipartiteMatching, error) {
	m := graph.NewBipartiteMatching(g)
	return m, readPairs(r, name, [2]string{"row", "column"}, [2][]int32{m.RowMate, m.ColMate})
}

// ReadMatching reads what [WriteMatching] writes for a graph without names.
func ReadMatching(r io.Reader, name string, g *graph.Undirected) (*graph.Matching, error) {
	m := graph.NewMatching(g)
	return m, readPairs(r, name, [2]string{"vertex", "vertex"}, [2][]int32{m.Mate, m.Mate})
}

// ReadHyperMatching reads one hyperedge a line, with its indices from 1.
func ReadHyperMatching(r io.Reader, name string, h *graph.Hypergraph) (*graph.HyperMatching, error) {
	m, pins := &graph.HyperMatching{}, make([]int32, h.Parts())
	return m, eachLine(r, name, h.Parts(), "the indices of a hyperedge", func(fields [][]byte) error {
		for part, field := range fields {
			from, to := h.Part(part)
			index, err := solutionIndex("index", field, int(to-from))
			if err != nil {
				return err
			}
			pins[part] = from + index
		}
		e, found := sort.Find(h.NumEdges(), func(e int) int { return slices.Compare(pins, h.Pins(int32(e))) })
		m.Edges = append(m.Edges, int32(e))
		if !found {
			return fmt.Errorf("%s is no hyperedge", fields)
		}
		return nil
	})
}

// ReadDecomposition reads what [WriteDecomposition] writes, for the matrix as it is, without scaling.
func ReadDecomposition(r io.Reader, name string, m *graph.Matrix) (*graph.Decomposition, error) {
	d, n := &graph.Decomposition{}, m.Rows().Len()
	err := eachLine(r, name, n+1, "a coefficient and then each row's column", func(fields [][]byte) error {
		coefficient, err := scan.Real(fields[0])
		if whole, err := strconv.ParseInt(string(fields[0]), 10, 64); err == nil {
			d.Integers = append(d.Integers, whole)
		}
		cols := make([]int32, n)
		for row := 0; row < n && err == nil; row++ {
			cols[row], err = solutionIndex("column", fields[row+1], n)
		}
		d.Coefficients, d.Permutations = append(d.Coefficients, coefficient), append(d.Permutations, cols)
		return err
	})
	if m.Integers() != nil && len(d.Integers) == len(d.Coefficients) {
		d.Coefficients = nil
	} else {
		d.Integers = nil
	}
	return d, err
}

// ReadCount reads what [WriteCount] writes.
func ReadCount[M graph.BipartiteMatching | graph.Matching](r io.Reader, name string) (*graph.Count[M], error) {
	const shape = "the exact count in digits, or an estimate written as 10^X"
	c := &graph.Count[M]{}
	return c, eachLine(r, name, 1, shape, func(fields [][]byte) error { return addToCount(c, fields[0], shape) })
}

// addToCount takes an exact count or a sample. The shape is for the error message.
func addToCount[M graph.BipartiteMatching | graph.Matching](c *graph.Count[M], field []byte, shape string) error {
	exponent, isSample := bytes.CutPrefix(field, []byte("10^"))
	if c.Exact != nil || !isSample && c.Samples != nil {
		return errors.New("an exact count stands alone")
	}
	if x, err := scan.Real(exponent); isSample && err == nil && x < math.Inf(1) {
		c.Samples = append(c.Samples, x)
		return nil
	}
	var ok bool
	c.Exact, ok = new(big.Int).SetString(string(field), 10)
	if !ok {
		return fmt.Errorf("a line is %s, and this one is %.40q", shape, field)
	}
	return nil
}
