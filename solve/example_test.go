package solve_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/solve"
)

// Three workers get a job each, at the least total cost.
func Example() {
	costs, err := graph.NewDense(3, 3, graph.Weights{Whole: []int64{
		4, 1, 3,
		2, 0, 5,
		3, 2, 2,
	}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Assignment(context.Background(), costs, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("jobs:", result.Solution.RowMate)
	fmt.Println("cost:", result.Objective, "optimal:", result.Optimal)
	// Output:
	// jobs: [1 0 2]
	// cost: 5 optimal: true
}

// A file of any format becomes an instance, and the answer is printed in the file's names.
func Example_file() {
	file := strings.NewReader("worker,job,cost\nAda,weld,4\nAda,paint,1\nBen,weld,2\nBen,paint,3\n")
	costs, err := format.ReadWeightedBipartite(file, "costs.csv")
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Assignment(context.Background(), costs, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	workers, jobs := costs.Names()
	for worker, job := range result.Solution.RowMate {
		fmt.Println(workers[worker], jobs[job])
	}
	// Output:
	// Ada paint
	// Ben weld
}

// A search that runs out of time returns its best solution and a bound.
func ExampleOptions() {
	g, err := generators.GNP(500, 0.05, rand.New(rand.NewPCG(1, 2)))
	if err != nil {
		log.Fatal(err)
	}
	options := solve.Options{Threads: 2, Seed: 7, SearchTime: 100 * time.Millisecond}
	result, err := solve.Induced(context.Background(), g, options)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("optimal:", result.Optimal)
	fmt.Println("below the bound:", result.Objective < result.Bound)
	// Output:
	// optimal: false
	// below the bound: true
}

// Rows 0 and 1 compete for column 0. The cover has as many vertices as the matching has edges, so no matching is larger.
func ExampleBipartite() {
	g, err := graph.NewBipartite(3, 3, []graph.Edge{{U: 0, V: 0}, {U: 1, V: 0}, {U: 2, V: 1}, {U: 2, V: 2}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Bipartite(context.Background(), g, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	cover := result.Solution.Cover
	fmt.Println("size:", result.Objective)
	fmt.Println("cover: rows", cover.Rows, "and columns", cover.Cols)
	// Output:
	// size: 2
	// cover: rows [2] and columns [0]
}

// The graph is a triangle with a tail.
func ExampleGeneral() {
	g, err := graph.NewUndirected(4, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 0}, {U: 2, V: 3}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.General(context.Background(), g, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.Mate)
	// Output: 2 [1 0 3 2]
}

// Row 1 stays free, with the mate -1, because each of its edges would lose weight.
func ExampleWeightedBipartite() {
	profits, err := graph.NewDense(2, 2, graph.Weights{Whole: []int64{
		9, 3,
		4, -1,
	}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.WeightedBipartite(context.Background(), profits, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.RowMate)
	// Output: 9 [0 -1]
}

// With fewer rows than columns, every row is matched and a column is left over.
func ExampleAssignment() {
	costs, err := graph.NewDense(2, 3, graph.Weights{Real: []float64{
		1.5, 2.25, 9,
		1.0, 7.5, 4,
	}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Assignment(context.Background(), costs, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.RowMate)
	// Output: 3.25 [1 0]
}

// Two rows can only take the same column.
func ExampleAssignment_infeasible() {
	allowed, err := graph.NewBipartite(2, 3, []graph.Edge{{U: 0, V: 2}, {U: 1, V: 2}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Assignment(context.Background(), allowed.WithUnitWeights(), solve.Options{})
	if errors.Is(err, solve.ErrInfeasible) {
		fmt.Println("these rows have too few columns:", result.Solution.Hall.Rows)
	}
	// Output: these rows have too few columns: [0 1]
}

// Both rows must be matched, even at a loss.
func ExampleMaxAssignment() {
	profits, err := graph.NewDense(2, 2, graph.Weights{Whole: []int64{
		9, 3,
		4, -1,
	}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.MaxAssignment(context.Background(), profits, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.RowMate)
	// Output: 8 [0 1]
}

// The diagonal has the greater sum, and the other two entries the greater minimum.
func ExampleBottleneck() {
	speeds, err := graph.NewDense(2, 2, graph.Weights{Whole: []int64{
		9, 3,
		4, 1,
	}})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Bottleneck(context.Background(), speeds, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.RowMate)
	// Output: 3 [1 0]
}

// The middle edge of this path outweighs the other two.
func ExampleWeightedGeneral() {
	path := strings.NewReader("source,target,weight\n1,2,2\n2,3,5\n3,4,2\n")
	g, err := format.ReadWeightedGraph(path, "path.csv")
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.WeightedGeneral(context.Background(), g, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.Mate)
	// Output: 5 [-1 2 1 -1]
}

// Four points on a line are paired at the least total distance. The weights follow the entries of the adjacency lists.
func ExampleMinCostPerfect() {
	places := []float64{0, 10, 1, 12}
	pairs := []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}, {U: 1, V: 2}, {U: 1, V: 3}, {U: 2, V: 3}}
	complete, err := graph.NewUndirected(4, pairs)
	if err != nil {
		log.Fatal(err)
	}
	var distances []float64
	for _, e := range complete.Adjacency().Entries() {
		distances = append(distances, math.Abs(places[e.U]-places[e.V]))
	}
	g, err := graph.NewWeightedGraph(complete, graph.Weights{Real: distances})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.MinCostPerfect(context.Background(), g, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.Mate)
	// Output: 3 [2 3 0 1]
}

// On a path, every third edge can be taken.
func ExampleInduced() {
	path, err := generators.Grid(8, 1)
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Induced(context.Background(), path, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Optimal, result.Solution.Mate)
	// Output: 3 true [1 0 -1 4 3 -1 7 6]
}

// The heavy middle vertex is worth more than the two outer edges together.
func ExampleWeightedInduced() {
	path, err := generators.Grid(5, 1)
	if err != nil {
		log.Fatal(err)
	}
	weighted, err := path.WithWeights([]float64{1, 1, 9, 2, 1}, nil)
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.WeightedInduced(context.Background(), weighted, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.Mate)
	// Output: 11 [-1 -1 3 2 -1]
}

// The vertices of a perfect matching of a square would induce its cycle.
func ExampleAcyclic() {
	square, err := generators.Grid(2, 2)
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Acyclic(context.Background(), square, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Optimal)
	// Output: 1 true
}

// Each hyperedge is a teacher, a class and a room.
func ExampleHypergraph() {
	lessons, err := graph.NewHypergraph([]int{2, 2, 2}, []int32{
		0, 0, 0,
		0, 1, 0,
		1, 0, 1,
	})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Hypergraph(context.Background(), lessons, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.Edges)
	// Output: 2 [1 2]
}

// An auction has bids for the lots {0, 1, 2}, {0, 1} and {2, 3}.
func ExampleSetPacking() {
	lots, err := graph.NewSetSystem(4, []int32{0, 3, 5, 7}, []int32{0, 1, 2, 0, 1, 2, 3})
	if err != nil {
		log.Fatal(err)
	}
	bids, err := lots.WithWeights([]float64{10, 6, 7})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.SetPacking(context.Background(), bids, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.Edges)
	// Output: 13 [1 2]
}

// The matrix has the rows (3, 1) and (1, 3).
func ExampleBirkhoff() {
	full, err := graph.BipartiteFromRows(2, []int32{0, 2, 4}, []int32{0, 1, 0, 1})
	if err != nil {
		log.Fatal(err)
	}
	m, err := graph.NewIntegerMatrix(full, []int64{3, 1, 1, 3})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Birkhoff(context.Background(), m, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for term, permutation := range result.Solution.Permutations {
		fmt.Println(result.Solution.Integers[term], "times", permutation)
	}
	// Unordered output:
	// 3 times [0 1]
	// 1 times [1 0]
}

// The perfect matchings of the grid are the ways to cover a chessboard with dominoes.
func ExamplePermanent() {
	board, err := generators.BipartiteGrid(8, 8)
	if err != nil {
		log.Fatal(err)
	}
	count, err := solve.Permanent(context.Background(), board, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(count.Exact)
	// Output: 12988816
}

// The Aztec diamond of order 10 has 2^55 perfect matchings.
func ExamplePerfectMatchings() {
	diamond, err := generators.Aztec(10, 0, rand.New(rand.NewPCG(1, 2)))
	if err != nil {
		log.Fatal(err)
	}
	count, err := solve.PerfectMatchings(context.Background(), diamond, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v, or 10^%.2f\n", count.Exact, count.Log10)
	// Output: 36028797018963968, or 10^16.56
}

// The permanent is 1·4 + 2·3.
func ExampleWeightedPermanent() {
	m, err := graph.NewDense(2, 2, graph.Weights{Whole: []int64{
		1, 2,
		3, 4,
	}})
	if err != nil {
		log.Fatal(err)
	}
	count, err := solve.WeightedPermanent(context.Background(), m, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(count.Exact)
	// Output: 10
}
