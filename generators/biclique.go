package generators

import (
	"cmp"
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

// Biclique returns the undirected graph that joins each of its first left vertices to each of the right vertices after them.
func Biclique(left, right int) (*graph.Undirected, error) {
	if err := checkBiclique(left, right); err != nil {
		return nil, err
	}
	half, err := fromSpans(left+right, func(row int) []span {
		if row < left {
			return []span{{left, left + right}}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return half.Undirected()
}

func checkBiclique(left, right int) error {
	return cmp.Or(inRange("left", left, vertexCount), inRange("right", right, vertexCount),
		inRange("left + right", left+right, vertexCount), fits(float64(2*left*right)))
}

func biclique() harness.Plugin {
	share := harness.Float("share", "of the vertices on the first side").Default(0.5).Between(0, 1)
	sides := func(args harness.Args) (left, right int) {
		left = int(math.Round(share.In(args) * float64(vertexCount.In(args))))
		return left, vertexCount.In(args) - left
	}
	return undirectedGenerator{
		Name: "biclique", Params: harness.Params{vertexCount, share},
		Doc:      "Two sides, with every edge between them.",
		Validate: func(args harness.Args) error { return checkBiclique(sides(args)) },
		Generate: func(args harness.Args, _ *rand.Rand) (*graph.Undirected, error) { return Biclique(sides(args)) },
	}
}
