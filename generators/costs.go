package generators

import (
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
		family("uniform", "Costs that are drawn uniformly from 1 to max.", "", harness.Params{greatestCost}, uniformCosts),
		family("machol-wien", "The cost (i-1)(j-1) in row i and column j, which takes the Hungarian method its longest.",
			"Machol and Wien 1976", nil, macholWienCosts),
		family("two-costs", "Costs that are 1 or max.", "Goldberg and Kennedy 1995", harness.Params{cheapShare, greatestCost}, twoCosts),
		family("low-rank", "The product of two thin random matrices, so that the rows want the same columns.", "",
			harness.Params{costRank, factorLimit}, lowRankCosts),
		family("ties", "The sum of small random terms for the row, the column and the entry, which has very many optima.",
			"", harness.Params{levelCount}, tiedCosts),
	}
}

// A costFunction is called for the entries of a matrix in order.
type costFunction func(row, col int) float64

func family(name, doc, cite string, params harness.Params, costOf func(harness.Args, *rand.Rand) costFunction) harness.Plugin {
	return costGenerator{
		Name: name, Doc: doc, Cite: cite, Params: append(harness.Params{rowCount, colCount}, params...), Validate: checkDense,
		Generate: func(args harness.Args, rng *rand.Rand) (*graph.WeightedBipartite, error) {
			return dense(args, costOf(args, rng))
		},
	}
}

func checkDense(args harness.Args) error {
	rows, cols := shape(args)
	return fits(float64(rows * cols))
}

func dense(args harness.Args, cost costFunction) (*graph.WeightedBipartite, error) {
	rows, cols := shape(args)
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

func uniformCosts(args harness.Args, rng *rand.Rand) costFunction {
	greatest := greatestCost.In(args)
	return func(int, int) float64 { return float64(1 + rng.IntN(greatest)) }
}

func macholWienCosts(harness.Args, *rand.Rand) costFunction {
	return func(row, col int) float64 { return float64(row * col) }
}

func twoCosts(args harness.Args, rng *rand.Rand) costFunction {
	share, dear := cheapShare.In(args), float64(greatestCost.In(args))
	return func(int, int) float64 {
		if rng.Float64() < share {
			return 1
		}
		return dear
	}
}

func lowRankCosts(args harness.Args, rng *rand.Rand) costFunction {
	rows, cols := shape(args)
	rank := costRank.In(args)
	left, right := drawn(rows*rank, factorLimit.In(args), rng), drawn(cols*rank, factorLimit.In(args), rng)
	return func(row, col int) float64 {
		sum := 0
		for i := range rank {
			sum += left[row*rank+i] * right[col*rank+i]
		}
		return float64(sum)
	}
}

func tiedCosts(args harness.Args, rng *rand.Rand) costFunction {
	rows, cols := shape(args)
	levels := levelCount.In(args)
	ofRow, ofCol := drawn(rows, levels, rng), drawn(cols, levels, rng)
	return func(row, col int) float64 { return float64(ofRow[row] + ofCol[col] + 1 + rng.IntN(levels)) }
}
