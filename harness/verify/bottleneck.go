package verify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// Bottleneck returns the least weight of a, or 0 if g has no edge. It returns an error if a is not one of the largest
// matchings of g, or has a cover that does not prove that none of those has a greater least weight.
func Bottleneck(g *graph.WeightedBipartite, a *graph.Assignment) (Valuation, error) {
	if a.Hall != nil {
		return Valuation{}, errors.New("the answer says that there is no solution, but every graph has a largest matching")
	}
	matched, colMate, err := assignedEntries(g, a.RowMate)
	if err != nil {
		return Valuation{}, err
	}
	if hasAugmentingPath(g, a.RowMate, colMate) {
		return Valuation{}, fmt.Errorf("the matching has %d edges, and there is a larger one", len(matched))
	}
	if len(matched) == 0 {
		return Valuation{Value: new(big.Float), Certified: true}, nil
	}
	weights, lightest := g.Weights(), matched[0]
	for _, entry := range matched {
		if isHeavier(weights, lightest, entry) {
			lightest = entry
		}
	}
	worth := Valuation{Value: sumOf(weights, []int{lightest}), Size: len(matched), Certified: a.Heavier != nil}
	if a.Heavier == nil {
		return worth, nil
	}
	if n := len(a.Heavier.Rows) + len(a.Heavier.Cols); n >= len(matched) {
		return Valuation{}, fmt.Errorf("a cover of %d vertices leaves room for a matching of %d heavier edges", n, len(matched))
	}
	return worth, checkHeavierCovered(g, a.Heavier, lightest)
}

func isHeavier(weights graph.Weights, a, b int) bool {
	if weights.IsWhole() {
		return weights.Whole[a] > weights.Whole[b]
	}
	return weights.Real[a] > weights.Real[b]
}

func checkHeavierCovered(g *graph.WeightedBipartite, cover *graph.Cover, lightest int) error {
	rows, cols := g.Size()
	rowIn, rowErr := members(cover.Rows, rows)
	colIn, colErr := members(cover.Cols, cols)
	if err := errors.Join(rowErr, colErr); err != nil {
		return err
	}
	for entry, e := range g.Entries() {
		if !rowIn[e.U] && !colIn[e.V] && isHeavier(g.Weights(), entry, lightest) {
			return fmt.Errorf("the cover misses the edge from row %d to column %d", e.U+1, e.V+1)
		}
	}
	return nil
}

func hasAugmentingPath(g *graph.WeightedBipartite, rowMate, colMate []int32) bool {
	if !slices.Contains(colMate, graph.Free) {
		return false
	}
	var queue []int32
	for row, col := range rowMate {
		if col == graph.Free {
			queue = append(queue, int32(row))
		}
	}
	seen := make([]bool, len(colMate))
	for i := 0; i < len(queue); i++ {
		cols, _ := g.Row(queue[i])
		for _, col := range cols {
			if colMate[col] == graph.Free {
				return true
			}
			if !seen[col] {
				seen[col] = true
				queue = append(queue, colMate[col])
			}
		}
	}
	return false
}
