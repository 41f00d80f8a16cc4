// Package verify checks solutions and their certificates against the original
// instance, mostly in time linear in the size of both. It shares no code with the
// algorithms, and takes nothing in a solution on trust.
// It is for programs and tests that check the answers of a solver, whether their own or one of ours.
//
// Its messages count vertices from 1, as files do.
package verify

import (
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// Bipartite returns the size of m, or an error if m is no matching of g, or has
// a cover that does not prove it maximum.
func Bipartite(g *graph.Bipartite, m *graph.BipartiteMatching) (size int, err error) {
	rows, cols := g.Rows(), g.Cols()
	if len(m.RowMate) != rows.Len() || len(m.ColMate) != cols.Len() {
		return 0, fmt.Errorf("the matching is of a %d×%d graph, and the instance is %d×%d",
			len(m.RowMate), len(m.ColMate), rows.Len(), cols.Len())
	}
	if size, err = checkMates(rows, m.RowMate, m.ColMate, "row", "column"); err != nil {
		return 0, err
	}
	for col, row := range m.ColMate {
		if row != graph.Free && (row < 0 || int(row) >= rows.Len() || int(m.RowMate[row]) != col) {
			return 0, fmt.Errorf("column %d is matched to row %d, which is not matched to it", col+1, int(row)+1)
		}
	}
	if m.Cover != nil {
		err = checkCover(g, m.Cover, size)
	}
	return size, err
}

// checkMates checks that each mate is a neighbour that points back, and counts them.
func checkMates(lists graph.Adjacency, mate, back []int32, side, otherSide string) (int, error) {
	matched := 0
	for v, w := range mate {
		if w == graph.Free {
			continue
		}
		if !slices.Contains(lists.Neighbors(int32(v)), w) {
			return 0, fmt.Errorf("%s %d is matched to %s %d, and that is no edge", side, v+1, otherSide, int(w)+1)
		}
		if int(back[w]) != v {
			return 0, fmt.Errorf("%s %d is matched to %s %d, which is not matched to it", side, v+1, otherSide, w+1)
		}
		matched++
	}
	return matched, nil
}

func checkCover(g *graph.Bipartite, cover *graph.Cover, size int) error {
	if n := len(cover.Rows) + len(cover.Cols); n != size {
		return fmt.Errorf("a cover of %d vertices does not prove a matching of %d edges maximum", n, size)
	}
	rowIn, err := members(cover.Rows, g.Rows().Len())
	if err != nil {
		return err
	}
	colIn, err := members(cover.Cols, g.Cols().Len())
	if err != nil {
		return err
	}
	for row, covered := range rowIn {
		if covered {
			continue
		}
		for _, col := range g.Rows().Neighbors(int32(row)) {
			if !colIn[col] {
				return fmt.Errorf("the cover misses the edge from row %d to column %d", row+1, col+1)
			}
		}
	}
	return nil
}

func members(vertices []int32, n int) ([]bool, error) {
	in := make([]bool, n)
	for _, v := range vertices {
		if v < 0 || int(v) >= n || in[v] {
			return nil, fmt.Errorf("the certificate names vertex %d twice, or the instance has no such vertex", int(v)+1)
		}
		in[v] = true
	}
	return in, nil
}
