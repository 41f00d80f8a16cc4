package plan

import (
	"maps"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// A variant is a pipeline with one value for each sweep: combination number index of its stages' grids.
type variant struct {
	pipeline, name string
	stages         []stage
	index          int
	setting        *setting
	unavailable    string // what to install
}

// A stage is a step of a pipeline with its sweeps.
type stage struct {
	grid *grid
	// keys has, for each parameter with several values, its name among the parameters of a case.
	keys map[string]string
}

// combinations yields each stage's position and the number of its combination, from the last stage to the first.
func (v variant) combinations(yield func(position, n int) bool) {
	rest := v.index
	for position, s := range slices.Backward(v.stages) {
		if !yield(position, rest%s.grid.count) {
			return
		}
		rest /= s.grid.count
	}
}

func (v variant) steps() harness.Pipeline {
	steps := make(harness.Pipeline, len(v.stages))
	for position, n := range v.combinations {
		steps[position] = v.stages[position].grid.call(n)
	}
	return steps
}

// fill sets the swept parameters.
func (v variant) fill(params harness.Args) {
	maps.Copy(params, v.setting.params)
	for position, n := range v.combinations {
		given := harness.Args{}
		v.stages[position].grid.fill(given, n)
		for name, key := range v.stages[position].keys {
			params[key] = given[name]
		}
	}
}

// variantsOf takes the names of the instances' parameters.
func (p *Plan) variantsOf(taken map[string]bool) ([]variant, error) {
	var all []variant
	for _, pipeline := range p.Suite.Pipelines {
		settings := p.settingsOf(pipeline.Name.Text)
		takenHere := maps.Clone(taken)
		for key := range settings[0].params {
			if taken[key] {
				return nil, pipeline.Name.Errorf("%s is swept, and is also a parameter or label of the instances", key)
			}
			takenHere[key] = true
		}
		variants, err := expandPipeline(p.Problem, pipeline, takenHere, settings)
		if err != nil {
			return nil, err
		}
		all = append(all, variants...)
		if len(all) > 2*maxCombinations {
			return nil, pipeline.Name.Errorf("the pipelines have more than %d combinations", 2*maxCombinations)
		}
	}
	return all, nil
}

// stagesOf also counts the variants. It names a swept parameter as step.parameter where its plain name is taken.
func stagesOf(problem *harness.Catalog, pipeline suite.Pipeline, taken map[string]bool) (stages []stage, count int, err error) {
	count = 1
	swept := map[string]bool{}
	for _, step := range pipeline.Steps {
		spec, err := problem.Step(step.Name.Text)
		if err != nil {
			return nil, 0, step.Name.Errorf("%w", err)
		}
		g, err := newGrid(spec.Spec, step)
		if err != nil {
			return nil, 0, err
		}
		count *= g.count
		if count > maxCombinations {
			return nil, 0, step.Name.Errorf("the sweeps have more than %d combinations", maxCombinations)
		}
		keys := map[string]string{}
		for _, sweep := range step.With {
			if len(sweep.Values) < 2 {
				continue
			}
			key := sweep.Name.Text
			for taken[key] || swept[key] {
				key = spec.Name + "." + key
			}
			keys[sweep.Name.Text], swept[key] = key, true
		}
		stages = append(stages, stage{g, keys})
	}
	return stages, count, nil
}

func expandPipeline(problem *harness.Catalog, pipeline suite.Pipeline, taken map[string]bool, settings []*setting) ([]variant, error) {
	stages, count, err := stagesOf(problem, pipeline, taken)
	if err != nil {
		return nil, err
	}
	if count*len(settings) > maxCombinations {
		return nil, pipeline.Name.Errorf("the sweeps have more than %d combinations", maxCombinations)
	}
	variants, params := make([]variant, 0, count*len(settings)), harness.Args{}
	for i := range count {
		v := variant{pipeline: pipeline.Name.Text, stages: stages, index: i}
		steps := v.steps()
		if err := problem.Validate(steps); err != nil {
			return nil, pipeline.Name.Errorf("%w", err)
		}
		if err := problem.Available(steps); err != nil {
			v.unavailable = err.Error()
		}
		for _, v.setting = range settings {
			v.name = v.pipeline
			v.fill(params)
			if len(params) > 0 {
				v.name += " (" + params.String() + ")"
			}
			variants = append(variants, v)
		}
	}
	return variants, nil
}

// ParsePipeline reads and checks a pipeline without sweeps, written as [suite.ParseSteps] takes it.
func ParsePipeline(problem *harness.Catalog, text, origin string) (harness.Pipeline, error) {
	steps, err := suite.ParseSteps(text, origin)
	if err != nil {
		return nil, err
	}
	at := suite.Pos{File: origin}
	variants, err := expandPipeline(problem, suite.Pipeline{Name: suite.Word{Pos: at}, Steps: steps}, nil, []*setting{{}})
	if err != nil {
		return nil, err
	}
	if len(variants) > 1 {
		return nil, at.Errorf("a list of values is a sweep, which needs a suite")
	}
	calls := variants[0].steps()
	return calls, problem.Available(calls)
}
