package problem

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
)

// Birkhoff is the Birkhoff–von Neumann decomposition with the fewest permutations.
var Birkhoff = &harness.Problem[*graph.Matrix, graph.Decomposition]{
	Name:     "birkhoff",
	Doc:      "A matrix with equal row and column sums, or its doubly stochastic scaling, as a sum of few permutations.",
	Minimize: true,
	Metrics: []harness.Metric{
		{Name: "covered", Doc: "the sum of the coefficients over that of a row"},
		{Name: "imbalance", Doc: "1 less the smallest sum of a row or column over the largest, after any scaling"},
		{Name: "max_degree", Doc: "the most entries in a row or column; no complete decomposition has fewer terms"},
	},
	Check: checkDecomposition,
	Read: func(r io.Reader, name string) (*graph.Matrix, error) {
		m, err := format.ReadMatrix(r, name)
		if err == nil && Square(m.Bipartite) != nil {
			return nil, &format.Error{File: name, Err: Square(m.Bipartite)}
		}
		return m, err
	},
	Write:        format.WriteMatrix,
	Describe:     func(m *graph.Matrix) map[string]float64 { return describeBipartite(m.Bipartite) },
	Split:        format.Split,
	Shuffle:      (*graph.Matrix).Shuffled,
	ReadSolution: format.ReadDecomposition,
	WriteSolution: func(w io.Writer, _ *graph.Matrix, d *graph.Decomposition) error {
		return format.WriteDecomposition(w, d)
	},
}

func checkDecomposition(m *graph.Matrix, d *graph.Decomposition) (harness.Checked, error) {
	rebuilt, err := verify.Decomposition(m, d)
	if err != nil {
		return harness.Checked{}, err
	}
	degree := 0
	for v := range int32(m.Rows().Len()) {
		degree = max(degree, int(m.Rows().Degree(v)), int(m.Cols().Degree(v)))
	}
	terms := len(d.Permutations)
	return harness.Checked{
		Objective: float64(terms), Partial: !rebuilt.Complete, Certified: rebuilt.Complete && terms == degree,
		Warning: departures(m, d, rebuilt),
		Metrics: map[string]float64{"covered": rebuilt.Covered, "imbalance": rebuilt.Imbalance, "max_degree": float64(degree)},
	}, nil
}

// departures says in what ways the terms do not sum to the matrix as it was given, or is empty.
func departures(m *graph.Matrix, d *graph.Decomposition, rebuilt verify.Rebuilt) string {
	var ways []string
	if slices.ContainsFunc(m.Values(), math.Signbit) {
		ways = append(ways, "the matrix has negative entries, and their absolute values were decomposed")
	}
	if d.RowScale != nil {
		sums := make([]float64, m.NumVertices())
		for entry, e := range m.Rows().Entries() {
			sums[e.U] += math.Abs(m.Values()[entry])
			sums[m.Rows().Len()+int(e.V)] += math.Abs(m.Values()[entry])
		}
		if len(sums) > 0 {
			ways = append(ways, fmt.Sprintf("the sums of the rows and columns range from %.10g to %.10g, "+
				"so the matrix was rescaled, and the terms are those of the doubly stochastic result", slices.Min(sums), slices.Max(sums)))
		}
	}
	if !rebuilt.Complete {
		ways = append(ways, fmt.Sprintf("the decomposition is partial: its terms cover %.10g of each row's sum", rebuilt.Covered))
	}
	return strings.Join(ways, "; ")
}
