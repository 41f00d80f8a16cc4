package analysis

import (
	"math"
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/formula"
)

// plainMetric returns the expression that is just a metric's name.
func plainMetric(name string) *suite.Expression[float64, float64] {
	f, err := formula.Compile[float64, float64](name)
	if err != nil {
		panic(err)
	}
	return &suite.Expression[float64, float64]{Formula: f}
}

// dependsOnMachine reports whether another machine would give a metric another value.
func dependsOnMachine(metric string) bool {
	return slices.Contains([]string{"seconds", "cpu_seconds", "peak_bytes", "solved", "gap", "primal_integral", "time_to_target"}, metric)
}

// metricOf returns one of harness.RunMetrics, or a metric of the problem, of a step or of the
// instance, if the run has it. A step, by name or position, narrows it to that step.
func metricOf(r *store.Result, name, step string) (float64, bool) {
	optional := func(value *float64) (float64, bool) {
		if value == nil {
			return 0, false
		}
		return *value, true
	}
	measured := r.StepResults != nil // A worker that was killed took its measurements with it.
	switch name {
	case "objective":
		return optional(r.Objective)
	case "optimum":
		return optional(r.Optimum)
	case "quality":
		return optional(r.Quality)
	case "bound":
		return optional(r.Bound)
	case "gap":
		if r.Bound == nil || r.Objective == nil || *r.Objective == 0 && *r.Bound != 0 {
			return 0, false
		}
		return math.Abs(*r.Bound-*r.Objective) / max(math.Abs(*r.Objective), math.SmallestNonzeroFloat64), true
	case "solved":
		if r.Status.Solved() {
			return 1, true
		}
		return 0, true
	case "cpu_seconds":
		return r.CPUSeconds, measured
	case "peak_bytes":
		return float64(r.PeakBytes), measured
	case "vertices":
		return float64(r.Vertices), measured || r.Vertices > 0
	case "edges":
		return float64(r.Edges), measured || r.Vertices > 0
	case "seconds":
		if step == "" {
			return r.Seconds, r.Status != store.Memory
		}
	}
	if value, ok := r.Metrics[name]; ok {
		return value, true
	}
	// Times add up over the chosen steps; any other metric is that of the last one that has it.
	total, found := 0.0, false
	for i, s := range r.StepResults {
		if step != "" && step != s.Step && step != strconv.Itoa(i+1) {
			continue
		}
		if value, ok := s.Metrics[name]; name == "seconds" {
			total, found = total+s.Seconds, true
		} else if ok {
			total, found = value, true
		}
	}
	if !found {
		total, found = r.InstanceMetrics[name]
	}
	return total, found
}
