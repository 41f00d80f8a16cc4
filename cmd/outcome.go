package cmd

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/store"
)

// describeOutcome is what solve prints.
func describeOutcome(o store.Outcome) string {
	var b strings.Builder
	line := func(name, format string, args ...any) {
		fmt.Fprintf(&b, "%-10s %s\n", name, fmt.Sprintf(format, args...))
	}
	switch {
	case o.Partial:
		line("status", "%s, verified as a partial solution", o.Status)
	case o.Certified:
		line("status", "%s, verified with a certificate", o.Status)
	case o.Verified:
		line("status", "%s, verified", o.Status)
	default:
		line("status", "%s", o.Standing())
	}
	switch {
	case o.Count != nil && o.Exact != "":
		line("count", "%s", o.Exact)
	case o.Count != nil && o.Value != "":
		line("value", "%s ± %s", o.Value, o.ErrorBound)
	case o.Count != nil && o.Low != nil && o.High != nil:
		line("estimate", "%s, 95%% interval %s to %s", powerOfTen(o.Log10), powerOfTen(o.Low), powerOfTen(o.High))
	case o.Count != nil:
		line("estimate", "%s", powerOfTen(o.Log10))
	case o.Reason != "":
		line("reason", "%s", o.Reason)
	case o.Digits != "":
		line("objective", "%s", o.Digits)
	case o.Objective != nil:
		line("objective", "%v", harness.ValueOf(*o.Objective))
	}
	for _, name := range slices.Sorted(maps.Keys(o.Metrics)) {
		line("", "%s %.8g", name, o.Metrics[name])
	}
	if o.Bound != nil && o.Status != store.Optimal {
		line("bound", "%v", harness.ValueOf(*o.Bound))
	}
	if o.Reading != nil {
		line("read as", "%v", o.Reading)
	}
	if o.ReadSeconds > 0 {
		line("instance", "%d vertices, %d edges, read in %.3f s", o.Vertices, o.Edges, o.ReadSeconds)
	}
	line("time", "%.4f s", o.Seconds)
	for _, step := range o.StepResults {
		metrics := harness.Args{}
		for name, value := range step.Metrics {
			metrics[name] = harness.ValueOf(value)
		}
		line("", "%s", strings.TrimSpace(fmt.Sprintf("%.4f s  %s  %v", step.Seconds, step.Step, metrics)))
	}
	if o.PeakBytes > 0 {
		line("memory", "%s", humanize.IBytes(uint64(o.PeakBytes)))
	}
	if o.Error != "" {
		line("error", "%s", o.Error)
	}
	return b.String()
}

// powerOfTen writes the number that has a logarithm, or 0 for none.
func powerOfTen(log10 *float64) string {
	if log10 == nil {
		return "0"
	}
	exponent := math.Floor(*log10 + 2e-5) // so that 9.99999 is not rounded to 10.0000
	return fmt.Sprintf("%.4fe%.0f", math.Pow(10, *log10-exponent), exponent)
}
