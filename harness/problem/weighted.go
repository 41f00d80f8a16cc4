package problem

import (
	"fmt"
	"math"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
)

type (
	// An AssignmentStep is a step for [Assignment], or for another problem on weighted bipartite graphs.
	AssignmentStep = harness.Step[*graph.WeightedBipartite, graph.Assignment]
	// An AssignmentState is what an AssignmentStep works on.
	AssignmentState = harness.State[*graph.WeightedBipartite, graph.Assignment]
	// A WeightedStep is a step for [WeightedGeneral] or [MinCostPerfect].
	WeightedStep = harness.Step[*graph.WeightedGraph, graph.WeightedMatching]
	// A WeightedState is what a WeightedStep works on.
	WeightedState = harness.State[*graph.WeightedGraph, graph.WeightedMatching]

	assignmentProblem = harness.Problem[*graph.WeightedBipartite, graph.Assignment]
	weightedProblem   = harness.Problem[*graph.WeightedGraph, graph.WeightedMatching]
)

var (
	// WeightedBipartite is maximum-weight matching in a bipartite graph.
	WeightedBipartite = totalOfRows("weighted-bipartite", graph.Heaviest,
		"A matching of any size between rows and columns with the greatest weight, certified by potentials.")
	// Assignment is the linear assignment problem.
	Assignment = totalOfRows("assignment", graph.Cheapest,
		"The least cost of matching the whole smaller side of a matrix, certified by potentials.")
	// MaxAssignment is the linear assignment problem with the greatest total.
	MaxAssignment = totalOfRows("max-assignment", graph.HeaviestFull,
		"The greatest weight of matching the whole smaller side of a matrix, certified by potentials.")
	// Bottleneck is bottleneck matching in a bipartite graph.
	Bottleneck = onWeightedRows(verify.Bottleneck, assignmentProblem{
		Name: "bottleneck", Metrics: []harness.Metric{matchingSize},
		Doc: "Among the largest matchings between rows and columns, one whose least weight is greatest, certified by a cover.",
	})
	// WeightedGeneral is maximum-weight matching in an undirected graph.
	WeightedGeneral = totalOfEdges("weighted-general", graph.Heaviest,
		"A matching of any size in an undirected graph with the greatest weight, certified by potentials and odd sets.")
	// MinCostPerfect is minimum-cost perfect matching in an undirected graph.
	MinCostPerfect = totalOfEdges("min-cost-perfect", graph.Cheapest,
		"A perfect matching in an undirected graph with the least cost, certified by potentials and odd sets.")
)

var (
	matchingSize = harness.Metric{Name: "size", Doc: "edges of the matching"}
	tolerance    = harness.Metric{Name: "tolerance", Doc: "with real weights, by how much the optimum may beat a certified solution"}

	exactness = fmt.Sprintf(" Whole weights are exact. With real ones, the tolerance is %g of the sum of the matched absolute values.",
		graph.Tolerance)
)

func totalOfRows(name string, goal graph.Goal, doc string) *assignmentProblem {
	value := func(g *graph.WeightedBipartite, a *graph.Assignment) (verify.Valuation, error) {
		return verify.Assignment(g, goal, a)
	}
	return onWeightedRows(value, assignmentProblem{
		Name: name, Doc: doc + exactness, Minimize: goal == graph.Cheapest, Metrics: []harness.Metric{matchingSize, tolerance},
	})
}

type assignmentVerifier func(*graph.WeightedBipartite, *graph.Assignment) (verify.Valuation, error)

// onWeightedRows completes a problem with what those on weighted bipartite graphs share.
func onWeightedRows(value assignmentVerifier, p assignmentProblem) *assignmentProblem {
	p.Certifies, p.Reference = true, "auto"
	p.Check = func(g *graph.WeightedBipartite, a *graph.Assignment) (harness.Checked, error) {
		return checkedValue(value(g, a))
	}
	p.Read, p.Write, p.Split = format.ReadWeightedBipartite, format.WriteWeightedBipartite, format.Split
	p.ReadSolution, p.WriteSolution = format.ReadAssignment, format.WriteAssignment
	p.Numbered, p.Shuffle = (*graph.WeightedBipartite).Numbered, (*graph.WeightedBipartite).Shuffled
	p.WeighEdges, p.LogAbs = (*graph.WeightedBipartite).WithRandomWeights, (*graph.WeightedBipartite).LogAbs
	p.Describe = func(g *graph.WeightedBipartite) map[string]float64 { return describeBipartite(g.Pattern()) }
	p.Sketch = func(g *graph.WeightedBipartite, a *graph.Assignment) harness.Sketch {
		return sketchBipartite(g.Pattern(), &graph.BipartiteMatching{RowMate: a.RowMate})
	}
	return &p
}

func totalOfEdges(name string, goal graph.Goal, doc string) *weightedProblem {
	return &weightedProblem{
		Name: name, Doc: doc + exactness, Minimize: goal == graph.Cheapest, Certifies: true, Reference: "auto",
		Metrics: []harness.Metric{matchingSize, tolerance},
		Check: func(g *graph.WeightedGraph, m *graph.WeightedMatching) (harness.Checked, error) {
			return checkedValue(verify.WeightedMatching(g, goal, m))
		},
		Read:          ifSquare(format.ReadWeightedGraph),
		Write:         format.WriteWeightedGraph,
		ReadSolution:  format.ReadWeightedMatching,
		WriteSolution: format.WriteWeightedMatching,
		Split:         format.Split,
		Numbered:      (*graph.WeightedGraph).Numbered,
		Shuffle:       (*graph.WeightedGraph).Shuffled,
		WeighEdges:    (*graph.WeightedGraph).WithRandomWeights,
		LogAbs:        (*graph.WeightedGraph).LogAbs,
		Describe:      func(g *graph.WeightedGraph) map[string]float64 { return describeUndirected(g.Pattern()) },
		Sketch: func(g *graph.WeightedGraph, m *graph.WeightedMatching) harness.Sketch {
			return sketchGeneral(g.Pattern(), &graph.Matching{Mate: m.Mate})
		},
	}
}

func checkedValue(worth verify.Valuation, err error) (harness.Checked, error) {
	if err != nil {
		return harness.Checked{}, err
	}
	if worth.Infeasible != "" {
		return harness.Checked{Infeasible: worth.Infeasible, Certified: true}, nil
	}
	objective, _ := worth.Value.Float64()
	checked := harness.Checked{Objective: objective, Certified: worth.Certified, Tolerance: worth.Tolerance}
	checked.Metrics = map[string]float64{matchingSize.Name: float64(worth.Size)}
	switch {
	case worth.Tolerance > 0:
		checked.Metrics[tolerance.Name] = worth.Tolerance
	case math.Abs(objective) >= 1<<53:
		checked.Digits = worth.Value.Text('f', 0)
	}
	return checked, nil
}
