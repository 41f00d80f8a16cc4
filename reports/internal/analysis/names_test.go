package analysis

import (
	"maps"
	"testing"

	"github.com/matchbench/matchbench/harness/plan"
)

func TestAnInstanceHasItsShortestOwnName(t *testing.T) {
	want := map[string]string{
		"../matrices/x.mtx": "x", "data/road.graph.gz": "road", "suitesparse:HB/662_bus": "662_bus", "many.g6:2": "many.g6:2",
		"y.mtx": "y.mtx", "other/y.csv": "y.csv", "../a/z.mtx": "a/z.mtx", "../b/z.mtx": "b/z.mtx", "w.mtx": "w.mtx", "a/w.mtx": "a/w.mtx",
		"gnp(p=0.5, set=a/b)": "gnp(p=0.5, set=a/b)", "grid-0.25": "grid-0.25",
	}
	var cases []plan.Case
	for instance := range want {
		cases = append(cases, plan.Case{Instance: instance}, plan.Case{Instance: instance})
	}
	if got := shortNames(cases); !maps.Equal(got, want) {
		t.Errorf("the names are %v", got)
	}
}
