package fromgonum_test

import (
	"context"
	"fmt"
	"log"
	"math"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"

	"github.com/matchbench/matchbench/solve"
	"github.com/matchbench/matchbench/solve/fromgonum"
)

func ExampleUndirected() {
	g := simple.NewUndirectedGraph()
	g.SetEdge(simple.Edge{F: simple.Node(10), T: simple.Node(20)})
	g.SetEdge(simple.Edge{F: simple.Node(20), T: simple.Node(30)})
	g.SetEdge(simple.Edge{F: simple.Node(30), T: simple.Node(40)})

	instance, ids, err := fromgonum.Undirected(g)
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.General(context.Background(), instance, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(ids.Pairs(result.Solution.Mate))
	// Output: [{10 20} {30 40}]
}

func ExampleWeightedGraph() {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(10), T: simple.Node(20), W: 2})
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(20), T: simple.Node(30), W: 5.5})
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(30), T: simple.Node(40), W: 2})

	instance, ids, err := fromgonum.WeightedGraph(g)
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.WeightedGeneral(context.Background(), instance, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, ids.Pairs(result.Solution.Mate))
	// Output: 5.5 [{20 30}]
}

// The workers have IDs below 100, and the jobs above.
func ExampleWeightedBipartite() {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(1), T: simple.Node(101), W: 1})
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(1), T: simple.Node(102), W: 3})
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(2), T: simple.Node(101), W: 4})

	isWorker := func(n gonum.Node) bool { return n.ID() < 100 }
	costs, sides, err := fromgonum.WeightedBipartite(g, isWorker)
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Assignment(context.Background(), costs, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, sides.Pairs(result.Solution.RowMate))
	// Output: 7 [{1 102} {2 101}]
}

func ExampleCosts() {
	forbidden := math.Inf(1)
	costs, err := fromgonum.Costs(mat.NewDense(2, 3, []float64{
		0, 2, 9,
		1, forbidden, 8,
	}))
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Assignment(context.Background(), costs, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective, result.Solution.RowMate)
	// Output: 3 [1 0]
}

// The structural rank of a matrix is the size of a largest matching of its nonzeros.
func ExampleNonzeros() {
	m, err := fromgonum.Nonzeros(mat.NewDense(3, 3, []float64{
		1.5, 2, 7,
		3, 0, 0,
		-1, 0, 0,
	}))
	if err != nil {
		log.Fatal(err)
	}
	result, err := solve.Bipartite(context.Background(), m.Bipartite, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Objective)
	// Output: 2
}
