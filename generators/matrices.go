package generators

import (
	"errors"
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func matrices() []harness.Plugin {
	terms := harness.Int("z", "permutations").Between(1, graph.MaxEntries)
	bits := harness.Int("i", "the coefficients are whole numbers up to 2^i, and one is just that").Between(0, 62)
	order := rowCount.Between(3, graph.MaxVertices)
	return []harness.Plugin{
		harness.Generator[*graph.Matrix]{
			Name: "permutation-sum", Params: harness.Params{rowCount, terms, bits},
			Doc: "A sum of random permutation matrices with random coefficients.", Cite: "Panagiotas 2020, Table 6.1",
			Validate: func(args harness.Args) error {
				if terms.In(args) > math.MaxInt64>>bits.In(args) {
					return errors.New("z·2^i must stay below 2^63")
				}
				return fits(float64(rowCount.In(args)) * float64(terms.In(args)))
			},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Matrix, error) {
				most := int64(1) << bits.In(args)
				return sumOf(rowCount.In(args), terms.In(args), func(term int) (int64, []int32) {
					cols := graph.Permutation(rowCount.In(args), rng)
					if term == 0 { // The terms are alike, so the first is as good as a random one.
						return most, cols
					}
					return 1 + rng.Int64N(most), cols
				})
			},
		},
		harness.Generator[*graph.Matrix]{
			Name: "birkhoff-trap", Params: harness.Params{order},
			Doc:  "Three cyclic diagonals, of 1, n−2 and 1, on which Birkhoff's heuristic can take n permutations.",
			Cite: "Panagiotas 2020, Lemma 6.1",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Matrix, error) {
				n := order.In(args)
				return sumOf(n, 3, func(shift int) (int64, []int32) {
					cols := make([]int32, n)
					for row := range cols {
						cols[row] = int32((row + shift) % n)
					}
					return [3]int64{1, int64(n - 2), 1}[shift], cols
				})
			},
		},
	}
}

func sumOf(n, terms int, term func(int) (coefficient int64, cols []int32)) (*graph.Matrix, error) {
	edges, coefficients := make([]graph.Edge, 0, n*terms), make([]int64, terms)
	for t := range terms {
		var cols []int32
		coefficients[t], cols = term(t)
		for row, col := range cols {
			edges = append(edges, graph.Edge{U: int32(row), V: col})
		}
	}
	pattern, err := graph.NewBipartite(n, n, edges)
	if err != nil {
		return nil, err
	}
	values := make([]int64, pattern.NumEdges())
	for i, e := range edges {
		values[pattern.Rows().Entry(e.U, e.V)] += coefficients[i/n]
	}
	return graph.NewIntegerMatrix(pattern, values)
}
