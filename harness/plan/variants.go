package plan

import (
	"maps"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// A variant is a pipeline with one value for each sweep.
type variant struct {
	pipeline, name string
	params         harness.Args // the swept ones
	steps          harness.Pipeline
	unavailable    string // what to install
}

func variantsOf(problem *harness.Catalog, pipelines []suite.Pipeline, points []point) ([]variant, error) {
	taken := map[string]bool{}
	for _, pt := range points {
		for name := range pt.params {
			taken[name] = true
		}
	}
	var all []variant
	for _, pipeline := range pipelines {
		variants, err := expandPipeline(problem, pipeline, taken)
		if err != nil {
			return nil, err
		}
		all = append(all, variants...)
	}
	return all, nil
}

// expandPipeline names a swept parameter as step.parameter where its plain name is taken.
func expandPipeline(problem *harness.Catalog, pipeline suite.Pipeline, taken map[string]bool) ([]variant, error) {
	variants := []variant{{pipeline: pipeline.Name.Text, name: pipeline.Name.Text, params: harness.Args{}}}
	for _, step := range pipeline.Steps {
		spec, err := problem.Step(step.Name.Text)
		if err != nil {
			return nil, step.Name.Errorf("%w", err)
		}
		combinations, err := expand(spec.Spec, step)
		if err != nil {
			return nil, err
		}
		if len(variants)*len(combinations) > maxCombinations {
			return nil, step.Name.Errorf("the sweeps have more than %d combinations", maxCombinations)
		}
		keys := map[string]string{}
		for _, sweep := range step.With {
			if name := sweep.Name.Text; len(sweep.Values) > 1 {
				for keys[name] = name; taken[keys[name]] || !variants[0].params[keys[name]].IsZero(); {
					keys[name] = spec.Name + "." + keys[name]
				}
			}
		}
		var longer []variant
		for _, v := range variants {
			for _, c := range combinations {
				next := variant{v.pipeline, v.name, maps.Clone(v.params), append(slices.Clip(v.steps), c.call), ""}
				for name, key := range keys {
					next.params[key] = c.given[name]
				}
				longer = append(longer, next)
			}
		}
		variants = longer
	}
	for i, v := range variants {
		if err := problem.Validate(v.steps); err != nil {
			return nil, pipeline.Name.Errorf("%w", err)
		}
		if err := problem.Available(v.steps); err != nil {
			variants[i].unavailable = err.Error()
		}
		if len(v.params) > 0 {
			variants[i].name += " (" + v.params.String() + ")"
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
	variants, err := expandPipeline(problem, suite.Pipeline{Name: suite.Word{Pos: at}, Steps: steps}, nil)
	if err != nil {
		return nil, err
	}
	if len(variants) > 1 {
		return nil, at.Errorf("a list of values is a sweep, which needs a suite")
	}
	return variants[0].steps, problem.Available(variants[0].steps)
}
