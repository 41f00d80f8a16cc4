package judge

import (
	"maps"
	"slices"
	"testing"
)

func TestOnlyRoundingSeparatesABoundFromItsObjective(t *testing.T) {
	tenth, fifth := 0.1, 0.2
	for _, c := range []struct {
		objective, bound float64
		meets, beats     bool
	}{
		{tenth + fifth, 0.3, true, false},
		{400000056, 400000061, false, false},
		{1e15, 1e15 + 1, false, false},
		{1e15 + 1, 1e15, true, true},
		{6.1e-8, 6e-8, true, true},
		{0, 6.1e-8, false, false},
	} {
		for sense, sign := range map[Sense]float64{{}: 1, {Minimize: true}: -1} {
			objective, bound := sign*c.objective, sign*c.bound
			if sense.Meets(objective, bound) != c.meets || sense.Beats(objective, bound) != c.beats {
				t.Errorf("%+v under %+v", c, sense)
			}
		}
	}
}

func TestAWorseObjectiveHasALowerQualityWhateverItsSign(t *testing.T) {
	for _, optimum := range []float64{5, -5} {
		if Quality(optimum, optimum) != 1 || Quality(optimum-1, optimum) != 0.8 {
			t.Errorf("one short of %v has the quality %v", optimum, Quality(optimum-1, optimum))
		}
	}
}

func TestAProgramsWordRefutesNothingAndMayBeRefuted(t *testing.T) {
	faults := Sense{}.Refute([]Run{
		{Verified: true, Objective: new(7.0), Bound: new(8.0)},
		{Objective: new(9.0)},
		{Objective: new(8.0), Bound: new(8.0)},
		{Objective: new(6.0), Bound: new(6.0)},
		{Verified: true, Partial: true, Objective: new(20.0)},
	})
	if got := slices.Sorted(maps.Keys(faults)); !slices.Equal(got, []int{1, 3}) {
		t.Errorf("the faults are %v", faults)
	}
}
