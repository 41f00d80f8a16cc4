package harness

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"

	"github.com/matchbench/matchbench/internal/nearest"
)

var (
	validName   = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_+-]*$`)
	validMetric = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)
)

// A Registry holds validated plugins.
type Registry struct {
	catalogs   []*Catalog
	generators map[reflect.Type][]GeneratorSpec
	// conversions lend generators, once all are known.
	conversions []func()
}

// NewRegistry validates the plugins, in any order. A step brings its problem along.
func NewRegistry(plugins ...Plugin) (*Registry, error) {
	r := &Registry{generators: map[reflect.Type][]GeneratorSpec{}}
	for _, plugin := range plugins {
		if err := plugin.register(r); err != nil {
			return nil, err
		}
	}
	for _, lend := range r.conversions {
		lend()
	}
	for _, c := range r.catalogs {
		c.Generators = r.generators[c.engine.instanceType()]
		if c.Reference == "" {
			continue
		}
		if step, err := c.Step(c.Reference); err != nil || step.Role != Exact {
			return nil, fmt.Errorf("problem %s: its reference %q is not one of its exact steps", c.Name, c.Reference)
		}
	}
	return r, nil
}

// Problems returns the catalogs, in the order in which the plugins first named their problems.
func (r *Registry) Problems() []*Catalog { return r.catalogs }

// Problem returns the catalog of the named problem.
func (r *Registry) Problem(name string) (*Catalog, error) {
	return lookup("problem", name, r.catalogs, func(c *Catalog) string { return c.Name })
}

func lookup[T any](kind, name string, items []T, nameOf func(T) string) (found T, err error) {
	for _, item := range items {
		if nameOf(item) == name {
			return item, nil
		}
	}
	var names []string
	for _, item := range items {
		names = append(names, nameOf(item))
	}
	return found, nearest.Unknown(kind, name, names)
}

func (p *Problem[I, S]) register(r *Registry) error {
	_, _, err := p.enter(r)
	return err
}

// enter adds the problem to the registry, unless it is there.
func (p *Problem[I, S]) enter(r *Registry) (*Catalog, *typedEngine[I, S], error) {
	if c, err := r.Problem(p.Name); err == nil {
		if e, ok := c.engine.(*typedEngine[I, S]); ok && e.problem == p {
			return c, e, nil
		}
		return nil, nil, fmt.Errorf("two problems are named %s", p.Name)
	}
	if _, err := describe(p.Name, p.Doc, "", nil, p.Metrics, p.Check != nil); err != nil {
		return nil, nil, fmt.Errorf("problem %q: %w", p.Name, err)
	}
	e := &typedEngine[I, S]{problem: p, steps: map[string]Step[I, S]{}}
	c := &Catalog{
		Name: p.Name, Doc: p.Doc, Minimize: p.Minimize, Certifies: p.Certifies, Counts: p.Counts,
		Reference: p.Reference, Metrics: p.Metrics, engine: e,
	}
	r.catalogs = append(r.catalogs, c)
	return c, e, nil
}

func (s Step[I, S]) register(r *Registry) error {
	if s.Problem == nil {
		return fmt.Errorf("step %q has no problem", s.Name)
	}
	c, e, err := s.Problem.enter(r)
	if err != nil {
		return err
	}
	spec, err := describe(s.Name, s.Doc, s.Cite, s.Params, s.Metrics, s.Run != nil)
	if err != nil {
		return fmt.Errorf("step %q: %w", s.Name, err)
	}
	if _, taken := e.steps[s.Name]; taken {
		return fmt.Errorf("problem %s has two steps named %s", c.Name, s.Name)
	}
	if s.Role = cmp.Or(s.Role, Heuristic); !slices.Contains([]Role{Heuristic, Exact, Scales, Narrows, Widens}, s.Role) {
		return fmt.Errorf("step %q: unknown role %q", s.Name, s.Role)
	}
	spec.validate = s.Validate
	e.steps[s.Name] = s
	c.Steps = append(c.Steps, StepSpec{Spec: spec, Role: s.Role, Needs: s.Needs, Metrics: s.Metrics, available: s.Available})
	return nil
}

func (g Generator[I]) register(r *Registry) error {
	spec, err := describe(g.Name, g.Doc, g.Cite, g.Params, nil, g.Generate != nil)
	if err != nil {
		return fmt.Errorf("generator %q: %w", g.Name, err)
	}
	made := reflect.TypeFor[I]()
	if r.hasGenerator(made, g.Name) {
		return fmt.Errorf("two generators of %v are named %s", made, g.Name)
	}
	spec.validate = g.Validate
	generate := func(args Args, rng *rand.Rand) (Instance, error) { return g.Generate(args, rng) }
	r.generators[made] = append(r.generators[made], GeneratorSpec{spec, generate})
	return nil
}

func (r *Registry) hasGenerator(made reflect.Type, name string) bool {
	return slices.ContainsFunc(r.generators[made], func(g GeneratorSpec) bool { return g.Name == name })
}

func (convert Conversion[From, To]) register(r *Registry) error {
	from, to := reflect.TypeFor[From](), reflect.TypeFor[To]()
	if convert == nil {
		return fmt.Errorf("the conversion from %v to %v is nil", from, to)
	}
	r.conversions = append(r.conversions, func() {
		for _, g := range r.generators[from] {
			if !r.hasGenerator(to, g.Name) {
				r.generators[to] = append(r.generators[to], convert.lend(g))
			}
		}
	})
	return nil
}

func (convert Conversion[From, To]) lend(g GeneratorSpec) GeneratorSpec {
	return GeneratorSpec{g.Spec, func(args Args, rng *rand.Rand) (Instance, error) {
		instance, err := g.generate(args, rng)
		if err != nil {
			return nil, err
		}
		return convert(instance.(From)), nil
	}}
}

// describe checks what all plugins have in common.
func describe(name, doc, cite string, params Params, metrics []Metric, hasFunction bool) (Spec, error) {
	spec := Spec{Name: name, Doc: doc, Cite: cite, Params: []ParamSpec{}}
	if !validName.MatchString(name) {
		return spec, errors.New("a name is made of letters, digits, -, + and _")
	}
	if !hasFunction {
		return spec, errors.New("its function is nil")
	}
	for _, param := range params {
		p := param.Spec()
		if _, err := spec.Param(p.Name); err == nil || !validName.MatchString(p.Name) {
			return spec, fmt.Errorf("parameter %q is declared twice, or is no valid name", p.Name)
		}
		if !p.Default.IsZero() {
			if err := p.check(p.Default); err != nil {
				return spec, fmt.Errorf("bad default: %w", err)
			}
		}
		spec.Params = append(spec.Params, p)
	}
	for _, metric := range metrics {
		if !validMetric.MatchString(metric.Name) {
			return spec, fmt.Errorf("metric %q: a name is made of small letters, digits and _", metric.Name)
		}
		if slices.ContainsFunc(RunMetrics(), func(m Metric) bool { return m.Name == metric.Name }) {
			return spec, fmt.Errorf("metric %q is one that every run has", metric.Name)
		}
	}
	return spec, nil
}
