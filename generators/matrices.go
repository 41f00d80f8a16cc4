package generators

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	termCount       = harness.Int("z", "permutations").Between(1, graph.MaxEntries)
	coefficientBits = harness.Int("i", "the coefficients are whole numbers up to 2^i, and one is just that").Between(0, 62)
	trapSize        = rowCount.Between(3, graph.MaxVertices)
)

// PermutationSum returns a sum of so many random n×n permutation matrices (Panagiotas 2020, Table 6.1).
// Their coefficients are random whole numbers from 1 to 2^bits, and one of them is 2^bits.
func PermutationSum(n, terms, bits int, rng *rand.Rand) (*graph.Matrix, error) {
	if err := checkPermutationSum(n, terms, bits); err != nil {
		return nil, err
	}
	most := int64(1) << bits
	return sumOf(n, terms, func(term int) (int64, []int32) {
		cols := graph.Permutation(n, rng)
		if term == 0 { // The terms are alike, so the first is as good as a random one.
			return most, cols
		}
		return 1 + rng.Int64N(most), cols
	})
}

func checkPermutationSum(n, terms, bits int) error {
	err := cmp.Or(inRange("n", n, rowCount), inRange("terms", terms, termCount), inRange("bits", bits, coefficientBits))
	if err != nil {
		return err
	}
	if terms > math.MaxInt64>>bits {
		return errors.New("the sum of a row, which is up to z·2^i for z terms of i bits, must stay below 2^63")
	}
	return fits(float64(n) * float64(terms))
}

// BirkhoffTrap returns the n×n matrix with three cyclic diagonals of 1, n−2 and 1.
// It is a sum of three permutations, and Birkhoff's heuristic can take n (Panagiotas 2020, Lemma 6.1).
func BirkhoffTrap(n int) (*graph.Matrix, error) {
	if err := inRange("n", n, trapSize); err != nil {
		return nil, err
	}
	return sumOf(n, 3, func(shift int) (int64, []int32) {
		cols := make([]int32, n)
		for row := range cols {
			cols[row] = int32((row + shift) % n)
		}
		return [3]int64{1, int64(n - 2), 1}[shift], cols
	})
}

func matrices() []harness.Plugin {
	return []harness.Plugin{
		harness.Generator[*graph.Matrix]{
			Name: "permutation-sum", Params: harness.Params{rowCount, termCount, coefficientBits},
			Doc: "A sum of random permutation matrices with random coefficients.", Cite: "Panagiotas 2020, Table 6.1",
			Validate: func(args harness.Args) error {
				return checkPermutationSum(rowCount.In(args), termCount.In(args), coefficientBits.In(args))
			},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Matrix, error) {
				return PermutationSum(rowCount.In(args), termCount.In(args), coefficientBits.In(args), rng)
			},
		},
		harness.Generator[*graph.Matrix]{
			Name: "birkhoff-trap", Params: harness.Params{trapSize},
			Doc:      "Three cyclic diagonals, of 1, n−2 and 1, on which Birkhoff's heuristic can take n permutations.",
			Cite:     "Panagiotas 2020, Lemma 6.1",
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Matrix, error) { return BirkhoffTrap(trapSize.In(args)) },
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
