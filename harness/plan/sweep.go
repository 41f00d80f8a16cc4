package plan

import (
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// maxCombinations bounds what the sweeps of a suite expand to. Samples and repeats are not among them.
const maxCombinations = 200_000

// A combination is a call with one value for each sweep.
type combination struct {
	given harness.Args // as written, with those that equal their defaults
	call  harness.Call
}

// expand returns every combination, with the last sweep changing fastest.
func expand(spec harness.Spec, c suite.Call) ([]combination, error) {
	values := make([][]harness.Value, len(c.With))
	count := 1
	for i, sweep := range c.With {
		param, err := spec.Param(sweep.Name.Text)
		if err != nil {
			return nil, sweep.Name.Errorf("%w", err)
		}
		seen := map[harness.Value]bool{}
		for _, word := range sweep.Values {
			value, err := word.Parse(param)
			if err != nil {
				return nil, err
			}
			if seen[value] {
				return nil, word.Errorf("%s has the value %v twice", param.Name, value)
			}
			seen[value], values[i] = true, append(values[i], value)
		}
		if count *= len(sweep.Values); count > maxCombinations {
			return nil, sweep.Name.Errorf("the sweeps have more than %d combinations", maxCombinations)
		}
	}
	combinations := make([]combination, count)
	for n := range combinations {
		given, rest := harness.Args{}, n
		for i, sweep := range slices.Backward(c.With) {
			given[sweep.Name.Text], rest = values[i][rest%len(values[i])], rest/len(values[i])
		}
		call, err := spec.Call(given)
		if err != nil && len(given) > 0 {
			return nil, c.Name.Errorf("%w (with %v)", err, given)
		} else if err != nil {
			return nil, c.Name.Errorf("%w", err)
		}
		combinations[n] = combination{given, call}
	}
	return combinations, nil
}

// Expand checks a call against its plugin, and returns it once for each combination of its sweeps.
func Expand(spec harness.Spec, c suite.Call) (calls []harness.Call, err error) {
	combinations, err := expand(spec, c)
	for _, one := range combinations {
		calls = append(calls, one.call)
	}
	return calls, err
}
