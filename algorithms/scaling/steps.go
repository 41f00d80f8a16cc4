package scaling

import (
	"context"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

// Steps returns the step scale for each problem that has one.
func Steps() []harness.Plugin {
	iterations := harness.Int("iterations", "how many").Default(5).AtLeast(1)
	method := harness.Choice("method", "square roots of the row sums, or Newton's method", "symmetric", "newton")
	metrics := []harness.Metric{{Name: "error", Doc: "the largest distance of a sum from its target that the last iteration met"}}
	return []harness.Plugin{
		problem.BipartiteStep{
			Name: "scale", Problem: problem.Bipartite, Role: harness.Scales, Params: harness.Params{iterations}, Metrics: metrics,
			Doc:  "Sinkhorn–Knopp scaling. Later steps sample from the scaled matrix, and without it uniformly.",
			Cite: "Sinkhorn and Knopp 1967; Panagiotas 2020, section 2.3",
			Run: func(ctx context.Context, s *problem.BipartiteState) error {
				rows, cols, worst, err := SinkhornKnopp(ctx, s.Instance, iterations.In(s.Args))
				if err == nil {
					s.Scaling = [][]float64{rows, cols}
					s.Report("error", worst)
				}
				return err
			},
		},
		problem.GeneralStep{
			Name: "scale", Problem: problem.General, Role: harness.Scales, Params: harness.Params{iterations, method}, Metrics: metrics,
			Doc:  "Symmetric scaling. Later steps sample from the scaled matrix, and without it uniformly.",
			Cite: "Knight, Ruiz and Uçar 2014; Knight and Ruiz 2013; Panagiotas 2020, section 3.1",
			Run: func(ctx context.Context, s *problem.GeneralState) error {
				scale := Symmetric
				if method.In(s.Args) == "newton" {
					scale = Newton
				}
				factors, worst, err := scale(ctx, s.Instance, iterations.In(s.Args))
				if err == nil {
					s.Scaling = [][]float64{factors}
					s.Report("error", worst)
				}
				return err
			},
		},
	}
}
