package karpsipser

import (
	"slices"

	"github.com/matchbench/matchbench/harness"
)

var (
	mergeNames = []string{Hashed: "hashed", Plain: "plain", Cached: "cached", Components: "components"}

	rules = harness.Int("rules", "1 for Rule 1 alone, 2 for both rules").Default(2).Between(1, 2)
	merge = harness.Choice("merge", "how Rule 2 merges two vertices", mergeNames[0], mergeNames[1:]...)
	cache = harness.Int("cache", "the number of arrays that the cached merge keeps").Default(4).Between(1, 1024)
)

// Params returns the parameters of a step that is built on this package.
func Params() harness.Params { return harness.Params{rules, merge, cache} }

// OptionsIn reads the parameters of [Params].
func OptionsIn(args harness.Args) Options {
	return Options{Rules: rules.In(args), Merge: Merge(slices.Index(mergeNames, merge.In(args))), Cache: cache.In(args)}
}

// Metrics returns what [Stats.Report] reports.
func Metrics() []harness.Metric {
	return []harness.Metric{
		{Name: "rule1", Doc: "applications of Rule 1"},
		{Name: "rule2", Doc: "applications of Rule 2"},
		{Name: "random", Doc: "random decisions"},
		{Name: "scanned", Doc: "list entries read"},
	}
}

// Report passes the counts to a state's Report method.
func (s Stats) Report(report func(metric string, value float64)) {
	report("rule1", float64(s.Rule1))
	report("rule2", float64(s.Rule2))
	report("random", float64(s.Random))
	report("scanned", float64(s.Scanned))
}
