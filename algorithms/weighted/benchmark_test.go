package weighted_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/matchbench/matchbench/algorithms/weighted"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/testkit"
)

var (
	goalNames = map[graph.Goal]string{graph.Cheapest: "cheapest", graph.Heaviest: "heaviest"}
	wide      = graph.Range{From: 1, To: 1_000_000}
)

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
	for _, instance := range []struct {
		name, call string
		isDrawn    bool
	}{
		{"delaunay", "delaunay n=200000", false},
		{"clustered", "clustered n=100000", false},
		{"geometric", "geometric n=100000 degree=16", false},
		{"random", "k-out n=100000 k=5", true},
		{"mesh", "delaunay n=200000", true},
	} {
		b.Run(instance.name, func(b *testing.B) {
			g := testkit.Generate[*graph.WeightedGraph](b, instance.call, 1)
			if instance.isDrawn {
				g = g.WithRandomWeights(wide, rand.New(rand.NewPCG(1, 1)))
			}
			forBothGoals(b, func(goal graph.Goal) error {
				_, err := weighted.Match(context.Background(), g, goal)
				return err
			})
		})
	}
}

func BenchmarkAssign(b *testing.B) {
	for _, instance := range []struct {
		name, call string
		isDrawn    bool
	}{
		{"sparse", "k-out n=100000 k=5", true},
		{"geometric", "geometric n=30000 degree=30", false},
		{"uniform", "uniform n=3000", false},
		{"euclidean", "euclidean n=3000", false},
		{"wide", "euclidean n=2000 cols=4000", false},
		{"machol-wien", "machol-wien n=1000", false},
		{"two-costs", "two-costs n=3000 p=0.001", false},
		{"low-rank", "low-rank n=1000 rank=4", false},
		{"ties", "ties n=3000", false},
	} {
		b.Run(instance.name, func(b *testing.B) {
			g := testkit.Generate[*graph.WeightedBipartite](b, instance.call, 1)
			if instance.isDrawn {
				g = g.WithRandomWeights(wide, rand.New(rand.NewPCG(1, 1)))
			}
			forBothGoals(b, func(goal graph.Goal) error {
				_, err := weighted.Assign(context.Background(), g, goal)
				return err
			})
		})
	}
}
