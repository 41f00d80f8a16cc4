package generators_test

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

// This is the graph of: matchbench gen gnm n=6 m=4 --problem general --seed 7.
func ExampleGNM() {
	g, err := generators.GNM(6, 4, harness.NewRand(7, 0))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.Edges())
	// Output: [{0 3} {0 4} {0 5} {2 3}]
}

// Any graph can be given random weights, and a random order.
func ExampleBipartiteKOut() {
	rng := rand.New(rand.NewPCG(1, 2))
	g, err := generators.BipartiteKOut(1000, 1000, 3, rng)
	if err != nil {
		log.Fatal(err)
	}
	costs := g.WithUnitWeights().WithRandomWeights(graph.Range{From: 1, To: 100}, rng).Shuffled(rng)
	fmt.Println(costs.Size())
	// Output: 1000 1000
}

func ExampleFamilyJ() {
	g, err := generators.FamilyJ(6, 1)
	if err != nil {
		log.Fatal(err)
	}
	for row := range int32(6) {
		fmt.Println(g.Rows().Neighbors(row))
	}
	// Output:
	// [0 1 2 3]
	// [0 1 2 4]
	// [0 1 2 3 4 5]
	// [0 2]
	// [1 2]
	// [2]
}
