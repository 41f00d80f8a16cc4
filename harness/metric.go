package harness

// A Metric names a number that a step or a checker reports.
type Metric struct {
	Name string `json:"name"`
	Doc  string `json:"doc"`
}

// RunMetrics returns the metrics that every run has, beside those of its problem and its steps.
func RunMetrics() []Metric {
	return []Metric{
		{Name: "objective", Doc: "the verified value of the solution; of a count, its logarithm to base 10"},
		{Name: "optimum", Doc: "the proven optimum of the instance"},
		{Name: "quality", Doc: "objective over optimum; an estimate over the exact count"},
		{Name: "bound", Doc: "the bound on the optimum that the run gave"},
		{Name: "gap", Doc: "the distance from objective to bound, over the objective"},
		{Name: "solved", Doc: "1 if the run proved its solution optimal within the limits, else 0"},
		{Name: "seconds", Doc: "wall time of the steps"},
		{Name: "cpu_seconds", Doc: "processor time of the steps"},
		{Name: "peak_bytes", Doc: "peak memory of the worker, with the instance"},
		{Name: "vertices", Doc: "vertices of the instance; rows and columns together"},
		{Name: "edges", Doc: "edges of the instance"},
	}
}

// InstanceMetrics returns the metrics that describe the instances of the built-in problems.
// A metric of a problem or a step hides one of its name.
func InstanceMetrics() []Metric {
	return []Metric{
		{Name: "rows", Doc: "rows of a bipartite graph or a matrix"},
		{Name: "columns", Doc: "its columns"},
		{Name: "min_degree", Doc: "the fewest edges at a vertex"},
		{Name: "mean_degree", Doc: "their mean number"},
		{Name: "max_degree", Doc: "the most edges at a vertex"},
		{Name: "components", Doc: "connected components, with the isolated vertices"},
	}
}

// ConvergenceMetrics returns the metrics that a report computes from the progress of a run. They measure against the optimum or,
// where none is known, the best verified objective in the suite. A metric of a problem or a step hides one of its name.
func ConvergenceMetrics() []Metric {
	return []Metric{
		{
			Name: "primal_integral",
			Doc: "the relative distance from the best objective, which is 1 without a solution, " +
				"summed over the seconds up to the time limit",
		},
		{Name: "time_to_target", Doc: "the seconds until that distance was at most the suite's target-gap; none if it never was"},
		{Name: "reached_target", Doc: "1 if it ever was, else 0"},
	}
}
