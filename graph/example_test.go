package graph_test

import (
	"fmt"
	"log"

	"github.com/matchbench/matchbench/graph"
)

// The edges may come in any order. Each row's columns are then sorted.
func ExampleNewBipartite() {
	g, err := graph.NewBipartite(2, 3, []graph.Edge{{U: 1, V: 2}, {U: 0, V: 1}, {U: 1, V: 0}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("columns of row 1:", g.Rows().Neighbors(1))
	fmt.Println("rows of column 1:", g.Cols().Neighbors(1))
	// Output:
	// columns of row 1: [0 2]
	// rows of column 1: [0]
}

// The weights follow the order of the graph's entries, which need not be that of the edges it was made from.
func ExampleNewWeightedBipartite() {
	edges := []graph.Edge{{U: 1, V: 0}, {U: 0, V: 1}, {U: 0, V: 0}}
	costs := []float64{7, 5, 3}
	pattern, err := graph.NewBipartite(2, 2, edges)
	if err != nil {
		log.Fatal(err)
	}
	weights := make([]float64, pattern.NumEdges())
	for i, e := range edges {
		weights[pattern.Rows().Entry(e.U, e.V)] = costs[i]
	}
	g, err := graph.NewWeightedBipartite(pattern, graph.Weights{Real: weights})
	if err != nil {
		log.Fatal(err)
	}
	for entry, e := range g.Entries() {
		fmt.Println(e.U, e.V, g.Weights().At(entry))
	}
	// Output:
	// 0 0 3
	// 0 1 5
	// 1 0 7
}
