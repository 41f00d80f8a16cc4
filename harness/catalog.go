package harness

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
)

// A Catalog is a problem with its steps and generators, without their Go types.
// The instances that its methods take must come from the same catalog.
type Catalog struct {
	Name       string          `json:"name"`
	Doc        string          `json:"doc"`
	Minimize   bool            `json:"minimize"`
	Certifies  bool            `json:"certifies"`
	Counts     bool            `json:"counts"`
	Reference  string          `json:"reference,omitempty"`
	Metrics    []Metric        `json:"metrics,omitempty"`
	Steps      []StepSpec      `json:"-"`
	Generators []GeneratorSpec `json:"-"`

	engine engine
}

// A Spec describes something that can be called: a step or a generator.
type Spec struct {
	Name   string      `json:"name"`
	Doc    string      `json:"doc"`
	Cite   string      `json:"citation,omitempty"`
	Params []ParamSpec `json:"parameters"`

	validate func(Args) error
}

// A StepSpec describes a step.
type StepSpec struct {
	Spec
	Role    Role     `json:"role"`
	Needs   []Input  `json:"needs,omitempty"`
	Metrics []Metric `json:"metrics,omitempty"`

	available func(Args) error
	// reportsOnly says that the step gives an objective, and no solution.
	reportsOnly bool
}

// A GeneratorSpec describes a generator.
type GeneratorSpec struct {
	Spec
	generate func(Args, *rand.Rand) (Instance, error)
}

// Param returns the named parameter.
func (s Spec) Param(name string) (ParamSpec, error) {
	p, err := lookup("parameter", name, s.Params, func(p ParamSpec) string { return p.Name })
	if err != nil {
		err = fmt.Errorf("%s: %w", s.Name, err)
	}
	return p, err
}

// Call checks the arguments and returns the call. It leaves out those that equal
// their defaults, so that a call, and each seed derived from it, stays the same
// when the plugin gains a parameter.
func (s Spec) Call(args Args) (Call, error) {
	call := Call{Name: s.Name, Args: Args{}}
	for _, name := range slices.Sorted(maps.Keys(args)) {
		p, err := s.Param(name)
		if err != nil {
			return call, err
		}
		if err := p.check(args[name]); err != nil {
			return call, fmt.Errorf("%s: %w", s.Name, err)
		}
		if args[name] != p.Default {
			call.Args[name] = args[name]
		}
	}
	for _, p := range s.Params {
		if p.Required && args[p.Name].IsZero() {
			return call, fmt.Errorf("%s needs the parameter %s (%s)", s.Name, p.Name, p.Doc)
		}
	}
	if s.validate != nil {
		if err := s.validate(call.Args); err != nil {
			return call, fmt.Errorf("%s: %w", s.Name, err)
		}
	}
	return call, nil
}

// Step returns the named step.
func (c *Catalog) Step(name string) (StepSpec, error) {
	return lookup(c.Name+" step", name, c.Steps, func(s StepSpec) string { return s.Name })
}

// Generator returns the named generator.
func (c *Catalog) Generator(name string) (GeneratorSpec, error) {
	return lookup(c.Name+" generator", name, c.Generators, func(g GeneratorSpec) string { return g.Name })
}

// SharesGenerators reports whether another problem has the same type of instance, and so the same generators.
func (c *Catalog) SharesGenerators(other *Catalog) bool {
	return c.engine.instanceType() == other.engine.instanceType()
}

// Validate refuses a pipeline that cannot work, or that would throw away a step's work.
func (c *Catalog) Validate(pipeline Pipeline) error {
	madeBy := map[Input]string{}
	var beforeNarrowing map[Input]string // nil on the original instance
	for i, call := range pipeline {
		step, err := c.Step(call.Name)
		if err != nil {
			return err
		}
		if _, err := step.Call(call.Args); err != nil {
			return err
		}
		for _, input := range step.Needs {
			if madeBy[input] == "" {
				return fmt.Errorf("%s needs a %s, and no step before it leaves one", step.Name, input)
			}
		}
		if step.reportsOnly && (i < len(pipeline)-1 || beforeNarrowing != nil) {
			return fmt.Errorf(
				"%s reports an objective and leaves no solution, so it must come last, and work on the original instance",
				step.Name,
			)
		}
		switch step.Role {
		case Heuristic, Exact:
			madeBy[Solution] = step.Name
		case Scales:
			madeBy[Scaling] = step.Name
		case Narrows:
			if madeBy[Solution] != "" {
				return fmt.Errorf(
					"%s replaces the instance and would discard the solution of %s: put it first",
					step.Name,
					madeBy[Solution],
				)
			}
			if beforeNarrowing == nil {
				beforeNarrowing = madeBy
			}
			madeBy = map[Input]string{}
		case Widens:
			if beforeNarrowing != nil {
				madeBy, beforeNarrowing = beforeNarrowing, nil
			}
			madeBy[Solution] = step.Name
		}
	}
	if madeBy[Solution] == "" && beforeNarrowing == nil {
		return fmt.Errorf("no step of the pipeline [%v] makes a solution", pipeline)
	}
	return nil
}

// Generate makes the instance that a call and a seed determine.
func (c *Catalog) Generate(call Call, seed uint64) (Instance, error) {
	generator, err := c.Generator(call.Name)
	if err != nil {
		return nil, err
	}
	if _, err := generator.Call(call.Args); err != nil {
		return nil, err
	}
	instance, err := generator.generate(call.Args, NewRand(seed, 0))
	if err != nil {
		return nil, fmt.Errorf("%v: %w", call, err)
	}
	return instance, nil
}

// Available returns an error that says what to install, if this machine cannot run a valid pipeline.
func (c *Catalog) Available(pipeline Pipeline) error {
	for _, call := range pipeline {
		if step, _ := c.Step(call.Name); step.available != nil {
			if err := step.available(call.Args); err != nil {
				return fmt.Errorf("%s: %w", call.Name, err)
			}
		}
	}
	return nil
}

// Solve runs a pipeline in this process and times its steps. When the context
// ends, the remaining steps are skipped and the answer is the solution so far.
func (c *Catalog) Solve(ctx context.Context, instance Instance, pipeline Pipeline, seed uint64, threads int) (*Answer, error) {
	if err := c.Validate(pipeline); err != nil {
		return nil, err
	}
	return c.engine.solve(ctx, instance, pipeline, seed, max(threads, 1))
}
