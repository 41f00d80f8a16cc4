package problem

import (
	"math"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var matchingMetrics = []harness.Metric{
	{Name: "perfect", Doc: "1 if every vertex is matched, else 0"},
	{Name: "min_degree", Doc: "the least degree in the instance, by which papers select matrices"},
}

func checkedMatching(size int, certified bool, sides ...graph.Adjacency) harness.Checked {
	vertices, least := 0, int32(math.MaxInt32)
	for _, side := range sides {
		vertices += side.Len()
		for v := range int32(side.Len()) {
			least = min(least, side.Degree(v))
		}
	}
	metrics := map[string]float64{"perfect": 0}
	if 2*size == vertices {
		metrics["perfect"] = 1
	}
	if vertices > 0 {
		metrics["min_degree"] = float64(least)
	}
	return harness.Checked{Objective: float64(size), Certified: certified, Metrics: metrics}
}
