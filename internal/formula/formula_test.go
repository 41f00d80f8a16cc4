package formula_test

import (
	"testing"

	"github.com/matchbench/matchbench/internal/formula"
)

func TestSlopeTakesColumnsAndComputedLists(t *testing.T) {
	columns := map[string][]float64{"n": {1, 2, 4}, "cube": {1, 8, 64}}
	lookup := func(name string) ([]float64, bool) { return columns[name], columns[name] != nil }
	for _, source := range []string{
		"abs(slope(n, cube) - 3) < 1e-9",
		"abs(slope(n, map(0..len(n)-1, cube[#] / n[#])) - 2) < 1e-9",
		"abs(slope([1, 2, 4], cube) - 3) < 1e-9",
	} {
		statement, err := formula.Compile[[]float64, bool](source)
		if err != nil {
			t.Fatal(err)
		}
		if holds, err := statement.Eval(lookup); err != nil || !holds {
			t.Errorf("%s: %t, %v", source, holds, err)
		}
	}
}
