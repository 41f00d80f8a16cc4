package generators

import (
	"cmp"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/huge"
)

var (
	greatestCost = harness.Int("max", "the greatest cost").Default(1_000_000).Between(1, 1<<30)
	cheapShare   = harness.Float("p", "the chance of the cost 1").Default(0.5).Between(0, 1)
	costRank     = harness.Int("rank", "terms of each cost").Default(1).Between(1, 1000)
	factorLimit  = harness.Int("factor", "the greatest entry of the two factors").Default(1000).Between(1, 1<<20)
	levelCount   = harness.Int("levels", "values of each of the three terms").Default(4).Between(1, 1<<20)
)

// costs returns the complete matrices that are hard for some assignment solver. It also lets the other generators
// of graphs serve the problems with weights, with the weight 1 until a suite draws others.
func costs() []harness.Plugin {
	return []harness.Plugin{
		harness.Conversion[*graph.Bipartite, *graph.WeightedBipartite]((*graph.Bipartite).WithUnitWeights),
		harness.Conversion[*graph.Undirected, *graph.WeightedGraph]((*graph.Undirected).WithEdgeWeights),
		family("uniform", "Costs that are drawn uniformly from 1 to max.", "", harness.Params{greatestCost},
			func(rows, cols int, args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
				return UniformCosts(rows, cols, greatestCost.In(args), rng)
			}),
		family("machol-wien", "The cost (i-1)(j-1) in row i and column j, which takes the Hungarian method its longest.",
			"Machol and Wien 1976", nil,
			func(rows, cols int, _ harness.Args, _ *rand.Rand) (*graph.WeightedBipartite, error) {
				return MacholWienCosts(rows, cols)
			}),
		family("two-costs", "Costs that are 1 or max.", "Goldberg and Kennedy 1995", harness.Params{cheapShare, greatestCost},
			func(rows, cols int, args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
				return TwoCosts(rows, cols, cheapShare.In(args), greatestCost.In(args), rng)
			}),
		family("low-rank", "The product of two thin random matrices, so that the rows want the same columns.", "",
			harness.Params{costRank, factorLimit},
			func(rows, cols int, args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
				return LowRankCosts(rows, cols, costRank.In(args), factorLimit.In(args), rng)
			}),
		family("ties", "The sum of small random terms for the row, the column and the entry, which has very many optima.",
			"", harness.Params{levelCount},
			func(rows, cols int, args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
				return TiedCosts(rows, cols, levelCount.In(args), rng)
			}),
	}
}

// A costFamily makes a complete matrix of a given shape from a plugin's other arguments.
type costFamily func(rows, cols int, args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error)

func family(name, doc, cite string, params harness.Params, generate costFamily) harness.Plugin {
	return costGenerator{
		Name: name, Doc: doc, Cite: cite, Params: append(harness.Params{rowCount, colCount}, params...),
		Validate: func(args harness.Args) error { return checkDense(shape(args)) },
		Generate: func(args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
			rows, cols := shape(args)
			return generate(rows, cols, args, rng)
		},
	}
}

func checkDense(rows, cols int) error {
	return cmp.Or(checkShape(rows, cols), fits(float64(rows*cols)))
}

// dense calls cost for the entries of a matrix in order.
func dense(rows, cols int, cost func(row, col int) float64) (*graph.WeightedBipartite, error) {
	weights := huge.Make[float64](rows * cols)
	for row := range rows {
		for col := range cols {
			weights[row*cols+col] = cost(row, col)
		}
	}
	return graph.NewDense(rows, cols, graph.Weights{Real: weights})
}

// drawn returns n whole numbers from 1 to the greatest.
func drawn(n, greatest int, rng *rand.Rand) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = 1 + rng.IntN(greatest)
	}
	return numbers
}

// UniformCosts returns a complete matrix of whole costs that are drawn uniformly from 1 to greatest.
func UniformCosts(rows, cols, greatest int, rng *rand.Rand) (*graph.WeightedBipartite, error) {
	if err := cmp.Or(checkDense(rows, cols), inRange("greatest", greatest, greatestCost)); err != nil {
		return nil, err
	}
	return dense(rows, cols, func(int, int) float64 { return float64(1 + rng.IntN(greatest)) })
}

// MacholWienCosts returns the complete matrix with the cost i·j in row i and column j, both counted from 0.
// It takes the Hungarian method its longest (Machol and Wien 1976).
func MacholWienCosts(rows, cols int) (*graph.WeightedBipartite, error) {
	if err := checkDense(rows, cols); err != nil {
		return nil, err
	}
	return dense(rows, cols, func(row, col int) float64 { return float64(row * col) })
}

// TwoCosts returns a complete matrix in which each cost is 1 with probability p, and otherwise dear (Goldberg and Kennedy 1995).
func TwoCosts(rows, cols int, p float64, dear int, rng *rand.Rand) (*graph.WeightedBipartite, error) {
	if err := cmp.Or(checkDense(rows, cols), inRange("p", p, cheapShare), inRange("dear", dear, greatestCost)); err != nil {
		return nil, err
	}
	return dense(rows, cols, func(int, int) float64 {
		if rng.Float64() < p {
			return 1
		}
		return float64(dear)
	})
}

// LowRankCosts returns the product of a rows×rank and a rank×cols matrix whose entries are drawn from 1 to factor.
// All its rows want the same columns.
func LowRankCosts(rows, cols, rank, factor int, rng *rand.Rand) (*graph.WeightedBipartite, error) {
	if err := cmp.Or(checkDense(rows, cols), inRange("rank", rank, costRank), inRange("factor", factor, factorLimit)); err != nil {
		return nil, err
	}
	left, right := drawn(rows*rank, factor, rng), drawn(cols*rank, factor, rng)
	return dense(rows, cols, func(row, col int) float64 {
		sum := 0
		for i := range rank {
			sum += left[row*rank+i] * right[col*rank+i]
		}
		return float64(sum)
	})
}

// TiedCosts returns a complete matrix with very many optimal assignments. Each cost is the sum of a term
// for its row, one for its column and one of its own, all drawn from 1 to levels.
func TiedCosts(rows, cols, levels int, rng *rand.Rand) (*graph.WeightedBipartite, error) {
	if err := cmp.Or(checkDense(rows, cols), inRange("levels", levels, levelCount)); err != nil {
		return nil, err
	}
	ofRow, ofCol := drawn(rows, levels, rng), drawn(cols, levels, rng)
	return dense(rows, cols, func(row, col int) float64 { return float64(ofRow[row] + ofCol[col] + 1 + rng.IntN(levels)) })
}
