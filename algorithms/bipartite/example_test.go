package bipartite_test

import (
	"context"
	"fmt"
	"log"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
)

// A heuristic warms up an exact method, and the checker confirms the answer and its proof.
func ExampleHopcroftKarp() {
	ctx := context.Background()
	g, err := generators.FamilyJ(100, 2)
	if err != nil {
		log.Fatal(err)
	}
	m := graph.NewBipartiteMatching(g)
	if err := bipartite.FirstFit(ctx, g, m); err != nil {
		log.Fatal(err)
	}
	fmt.Println("first fit:", m.Size())
	if _, err := bipartite.HopcroftKarp(ctx, g, m, false); err != nil {
		log.Fatal(err)
	}
	size, err := verify.Bipartite(g, m)
	fmt.Println("maximum:", size, err)
	// Output:
	// first fit: 50
	// maximum: 100 <nil>
}
