// This program refers to every function of package solve, and to nothing that reads a file.
package main

import (
	"fmt"

	"github.com/matchbench/matchbench/solve"
)

func main() {
	functions := []any{
		solve.Bipartite, solve.General, solve.WeightedBipartite, solve.Assignment, solve.MaxAssignment, solve.Bottleneck,
		solve.WeightedGeneral, solve.MinCostPerfect, solve.Induced, solve.WeightedInduced, solve.Acyclic, solve.Hypergraph,
		solve.SetPacking, solve.Birkhoff, solve.Permanent, solve.PerfectMatchings, solve.WeightedPermanent,
	}
	fmt.Println(functions...)
}
