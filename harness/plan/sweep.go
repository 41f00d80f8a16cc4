package plan

import (
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// maxCombinations bounds what the sweeps of a suite expand to. Samples and repeats are not among them.
const maxCombinations = 200_000

// A grid is the combinations of a call's sweeps, numbered with the last sweep changing fastest.
// It makes each on demand, since a map for each of them takes a hundred times the memory of the sweeps.
type grid struct {
	spec   harness.Spec
	sweeps []suite.Sweep
	values [][]harness.Value
	count  int
}

// newGrid checks every combination of a call against its plugin.
func newGrid(spec harness.Spec, c suite.Call) (*grid, error) {
	g := &grid{spec: spec, sweeps: c.With, count: 1}
	for _, sweep := range c.With {
		g.count *= len(sweep.Values)
		if g.count > maxCombinations {
			return nil, sweep.Name.Errorf("the sweeps have more than %d combinations", maxCombinations)
		}
		values, err := parseSweep(spec, sweep)
		if err != nil {
			return nil, err
		}
		g.values = append(g.values, values)
	}
	given := harness.Args{}
	for n := range g.count {
		g.fill(given, n)
		_, err := spec.Call(given)
		if err != nil && len(given) > 0 {
			return nil, c.Name.Errorf("%w (with %v)", err, given)
		} else if err != nil {
			return nil, c.Name.Errorf("%w", err)
		}
	}
	return g, nil
}

func parseSweep(spec harness.Spec, sweep suite.Sweep) ([]harness.Value, error) {
	param, err := spec.Param(sweep.Name.Text)
	if err != nil {
		return nil, sweep.Name.Errorf("%w", err)
	}
	values := make([]harness.Value, len(sweep.Values))
	seen := make(map[harness.Value]bool, len(values))
	for i, word := range sweep.Values {
		values[i], err = word.Parse(param)
		if err != nil {
			return nil, err
		}
		if seen[values[i]] {
			return nil, word.Errorf("%s has the value %v twice", param.Name, values[i])
		}
		seen[values[i]] = true
	}
	return values, nil
}

// fill sets the arguments of combination n as they are written, with those that equal their defaults.
func (g *grid) fill(args harness.Args, n int) {
	for i, sweep := range slices.Backward(g.sweeps) {
		args[sweep.Name.Text] = g.values[i][n%len(g.values[i])]
		n /= len(g.values[i])
	}
}

// call returns combination n without the arguments that equal their defaults.
func (g *grid) call(n int) harness.Call {
	call := harness.Call{Name: g.spec.Name, Args: harness.Args{}}
	g.fill(call.Args, n)
	for _, param := range g.spec.Params {
		if call.Args[param.Name] == param.Default {
			delete(call.Args, param.Name)
		}
	}
	return call
}

// Expand checks a call against its plugin, and returns it once for each combination of its sweeps.
func Expand(spec harness.Spec, c suite.Call) (calls []harness.Call, err error) {
	g, err := newGrid(spec, c)
	if err != nil {
		return nil, err
	}
	for n := range g.count {
		calls = append(calls, g.call(n))
	}
	return calls, nil
}
