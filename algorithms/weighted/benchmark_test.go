package weighted_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/weighted"
	"github.com/matchbench/matchbench/graph"
)

var (
	goalNames = map[graph.Goal]string{graph.Cheapest: "cheapest", graph.Heaviest: "heaviest"}
	wide      = graph.Range{From: 1, To: 1_000_000}
	narrow    = graph.Range{From: 1, To: 5}
	own       graph.Range
)

// A family has weights that are drawn from a range, or its own.
type family struct {
	name, call string
	drawn      graph.Range
}

func forBothGoals(b *testing.B, solve func(graph.Goal) error) {
	for _, goal := range []graph.Goal{graph.Cheapest, graph.Heaviest} {
		b.Run(goalNames[goal], func(b *testing.B) {
			for b.Loop() {
				if err := solve(goal); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkMatch(b *testing.B) {
	for _, instance := range []family{
		{"delaunay", "delaunay n=200000", own},
		{"clustered", "clustered n=100000", own},
		{"geometric", "geometric n=100000 degree=16", own},
		{"random", "k-out n=100000 k=5", wide},
		{"mesh", "delaunay n=200000", wide},
		{"ties", "k-out n=100000 k=5", narrow},
		{"lattice", "mesh width=300", narrow},
		{"complete", "geometric n=1000 radius=2", own},
	} {
		b.Run(instance.name, func(b *testing.B) {
			var g *graph.WeightedGraph
			if instance.drawn.To == 0 {
				g = steptest.Generate[*graph.WeightedGraph](b, instance.call, 1)
			} else {
				pattern := steptest.Generate[*graph.Undirected](b, instance.call, 1)
				g = pattern.WithEdgeWeights().WithRandomWeights(instance.drawn, rand.New(rand.NewPCG(1, 1)))
			}
			forBothGoals(b, func(goal graph.Goal) error {
				_, err := weighted.Match(context.Background(), g, goal)
				return err
			})
		})
	}
}

func BenchmarkAssign(b *testing.B) {
	for _, instance := range []family{
		{"sparse", "k-out n=100000 k=5", wide},
		{"geometric", "geometric n=30000 degree=90", own},
		{"uniform", "uniform n=3000", own},
		{"euclidean", "euclidean n=3000", own},
		{"wide", "euclidean n=2000 cols=4000", own},
		{"machol-wien", "machol-wien n=1000", own},
		{"two-costs", "two-costs n=3000 p=0.001", own},
		{"low-rank", "low-rank n=1000 rank=4", own},
		{"ties", "ties n=3000", own},
	} {
		b.Run(instance.name, func(b *testing.B) {
			var g *graph.WeightedBipartite
			if instance.drawn.To == 0 {
				g = steptest.Generate[*graph.WeightedBipartite](b, instance.call, 1)
			} else {
				pattern := steptest.Generate[*graph.Bipartite](b, instance.call, 1)
				g = pattern.WithUnitWeights().WithRandomWeights(instance.drawn, rand.New(rand.NewPCG(1, 1)))
			}
			forBothGoals(b, func(goal graph.Goal) error {
				_, err := weighted.Assign(context.Background(), g, goal)
				return err
			})
		})
	}
}
