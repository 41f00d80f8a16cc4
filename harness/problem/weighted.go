package problem

import (
	"io"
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
	WeightedBipartite = onWeightedRows("weighted-bipartite",
		"A matching of any size between rows and columns with the greatest weight, certified by potentials."+exactness,
		maximize, totalMetrics, checkHeaviestRows)
	// Assignment is the linear assignment problem.
	Assignment = onWeightedRows("assignment",
		"The least cost of matching the whole smaller side of a matrix, certified by potentials."+exactness,
		minimize, totalMetrics, checkCheapestRows)
	// MaxAssignment is the linear assignment problem with the greatest total.
	MaxAssignment = onWeightedRows("max-assignment",
		"The greatest weight of matching the whole smaller side of a matrix, certified by potentials."+exactness,
		maximize, totalMetrics, checkHeaviestFullRows)
	// Bottleneck is bottleneck matching in a bipartite graph.
	Bottleneck = onWeightedRows("bottleneck",
		"Among the largest matchings between rows and columns, one whose least weight is greatest, certified by a cover.",
		maximize, sizeMetrics, checkBottleneck)
	// WeightedGeneral is maximum-weight matching in an undirected graph.
	WeightedGeneral = onWeightedEdges("weighted-general",
		"A matching of any size in an undirected graph with the greatest weight, certified by potentials and odd sets."+exactness,
		maximize, checkHeaviestEdges)
	// MinCostPerfect is minimum-cost perfect matching in an undirected graph.
	MinCostPerfect = onWeightedEdges("min-cost-perfect",
		"A perfect matching in an undirected graph with the least cost, certified by potentials and odd sets."+exactness,
		minimize, checkCheapestEdges)
)

const minimize, maximize = true, false

// exactness states [graph.Tolerance].
const exactness = " Whole weights are exact. With real ones, the tolerance is 1e-09 of the sum of the matched absolute values."

var (
	matchingSize = harness.Metric{Name: "size", Doc: "edges of the matching"}
	tolerance    = harness.Metric{Name: "tolerance", Doc: "with real weights, by how much the optimum may beat a certified solution"}
	sizeMetrics  = []harness.Metric{matchingSize}
	totalMetrics = []harness.Metric{matchingSize, tolerance}
)

// onWeightedRows returns a problem with what those on weighted bipartite graphs share.
func onWeightedRows(
	name, doc string, minimizes bool, metrics []harness.Metric,
	check func(*graph.WeightedBipartite, *graph.Assignment) (harness.Checked, error),
) *assignmentProblem {
	return &assignmentProblem{
		Name: name, Doc: doc, Minimize: minimizes, Certifies: true, Reference: "auto", Metrics: metrics, Check: check,
		Read:          format.ReadWeightedBipartite,
		Write:         format.WriteWeightedBipartite,
		ReadSolution:  format.ReadAssignment,
		WriteSolution: format.WriteAssignment,
		Split:         format.Split,
		Numbered:      (*graph.WeightedBipartite).Numbered,
		Shuffle:       (*graph.WeightedBipartite).Shuffled,
		WeighEdges:    (*graph.WeightedBipartite).WithRandomWeights,
		LogAbs:        (*graph.WeightedBipartite).LogAbs,
		Describe:      describeWeightedRows,
		Sketch:        sketchAssignment,
	}
}

func describeWeightedRows(g *graph.WeightedBipartite) map[string]float64 {
	return describeBipartite(g.Pattern())
}

func sketchAssignment(g *graph.WeightedBipartite, a *graph.Assignment) harness.Sketch {
	return sketchBipartite(g.Pattern(), &graph.BipartiteMatching{RowMate: a.RowMate})
}

// onWeightedEdges returns a problem with what those on weighted undirected graphs share.
func onWeightedEdges(
	name, doc string, minimizes bool, check func(*graph.WeightedGraph, *graph.WeightedMatching) (harness.Checked, error),
) *weightedProblem {
	return &weightedProblem{
		Name: name, Doc: doc, Minimize: minimizes, Certifies: true, Reference: "auto", Metrics: totalMetrics, Check: check,
		Read:          readWeightedGraph,
		Write:         format.WriteWeightedGraph,
		ReadSolution:  format.ReadWeightedMatching,
		WriteSolution: format.WriteWeightedMatching,
		Split:         format.Split,
		Numbered:      (*graph.WeightedGraph).Numbered,
		Shuffle:       (*graph.WeightedGraph).Shuffled,
		WeighEdges:    (*graph.WeightedGraph).WithRandomWeights,
		LogAbs:        (*graph.WeightedGraph).LogAbs,
		Describe:      describeWeightedGraph,
		Sketch:        sketchWeightedMatching,
	}
}

func readWeightedGraph(r io.Reader, name string) (*graph.WeightedGraph, error) {
	return ifSquare(format.ReadWeightedGraph(r, name))
}

func describeWeightedGraph(g *graph.WeightedGraph) map[string]float64 {
	return describeUndirected(g.Pattern())
}

func sketchWeightedMatching(g *graph.WeightedGraph, m *graph.WeightedMatching) harness.Sketch {
	return sketchGeneral(g.Pattern(), &graph.Matching{Mate: m.Mate})
}

func checkHeaviestRows(g *graph.WeightedBipartite, a *graph.Assignment) (harness.Checked, error) {
	return checkedValue(verify.Assignment(g, graph.Heaviest, a))
}

func checkCheapestRows(g *graph.WeightedBipartite, a *graph.Assignment) (harness.Checked, error) {
	return checkedValue(verify.Assignment(g, graph.Cheapest, a))
}

func checkHeaviestFullRows(g *graph.WeightedBipartite, a *graph.Assignment) (harness.Checked, error) {
	return checkedValue(verify.Assignment(g, graph.HeaviestFull, a))
}

func checkBottleneck(g *graph.WeightedBipartite, a *graph.Assignment) (harness.Checked, error) {
	return checkedValue(verify.Bottleneck(g, a))
}

func checkHeaviestEdges(g *graph.WeightedGraph, m *graph.WeightedMatching) (harness.Checked, error) {
	return checkedValue(verify.WeightedMatching(g, graph.Heaviest, m))
}

func checkCheapestEdges(g *graph.WeightedGraph, m *graph.WeightedMatching) (harness.Checked, error) {
	return checkedValue(verify.WeightedMatching(g, graph.Cheapest, m))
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
