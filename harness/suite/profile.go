package suite

import (
	"cmp"
	"maps"
	"slices"

	"github.com/matchbench/matchbench/internal/nearest"
)

// ProfileNames returns the profiles that a suite can have a section for.
func ProfileNames() []string { return []string{"quick", "full", "paper"} }

// A Profile says how much of a suite to run.
type Profile struct {
	Name string
	// Slurm, unless it is nil, sends the runs to a cluster.
	Slurm *Slurm

	base     string // the section of a suite's profiles that applies
	defaults Limits // for suites that set none
	override override
}

// An override changes a suite's settings. A zero field changes nothing.
type override struct {
	Settings
	with    []Sweep
	samples int
}

var overrideKeys = []string{"with", "samples", "repeat", "threads", "limits"}

func decodeOverride(f fields, pipelines []Pipeline) override {
	o := override{
		Settings: Settings{Threads: f.get("threads").count(0), Jobs: f.get("jobs").count(0)},
		with:     decodeSweeps(f.get("with")), samples: f.get("samples").count(0),
	}
	o.Repeat, o.PipelineRepeats = decodeRepeats(f.get("repeat"), 0, pipelines)
	o.Limits, o.PipelineLimits = decodeAllLimits(f.get("limits"), pipelines)
	if f.get("instances").present() {
		o.Instances = decodeSources(f.get("instances"))
	}
	return o
}

// ParseProfile reads a profile file. The file is for error messages.
func ParseProfile(data []byte, file, name string) (*Profile, error) {
	root, _, err := parseDocument(data, file)
	if err != nil {
		return nil, err
	}
	f := root.fields("a profile", append([]string{"version", "base", "default-limits", "slurm"}, overrideKeys...)...)
	f.checkVersion()
	p := &Profile{
		Name: name, base: f.get("base").choice("paper", "full", "quick"),
		defaults: decodeLimits(f.get("default-limits").fields("limits", "time", "memory")), override: decodeOverride(f, nil),
		Slurm: decodeSlurm(f.get("slurm")),
	}
	return p, root.err()
}

// Under returns the suite's settings as changed by its own section for the profile, then by the profile.
func (s *Suite) Under(p *Profile) Settings {
	settings := p.override.apply(s.overrides[p.base].apply(s.Settings))
	settings.Limits = settings.Limits.or(p.defaults)
	return settings
}

// AllSettings returns the suite's settings under each of its sections.
func (s *Suite) AllSettings() []Settings {
	var all []Settings
	for _, name := range ProfileNames() {
		if o, ok := s.overrides[name]; ok {
			all = append(all, o.apply(s.Settings))
		}
	}
	return all
}

func (o override) apply(s Settings) Settings {
	if o.Instances != nil {
		s.Instances = o.Instances
	}
	s.Instances = slices.Clone(s.Instances)
	for i := range s.Instances {
		source := &s.Instances[i]
		if source.isRandom() {
			source.Samples = cmp.Or(o.samples, source.Samples)
		}
		if source.Generator == nil {
			continue
		}
		source.Generator = &Call{source.Generator.Name, slices.Clone(source.Generator.With)}
		for j, sweep := range source.Generator.With {
			if k := slices.IndexFunc(o.with, func(w Sweep) bool { return w.Name.Text == sweep.Name.Text }); k >= 0 {
				source.Generator.With[j] = o.with[k]
			}
		}
	}
	if o.Repeat > 0 {
		s.Repeat, s.PipelineRepeats = o.Repeat, o.PipelineRepeats
	}
	s.Threads, s.Limits = cmp.Or(o.Threads, s.Threads), o.Limits.or(s.Limits)
	s.Jobs = cmp.Or(o.Jobs, s.Jobs)
	// A later limit for all pipelines replaces an earlier one for a single pipeline.
	each := maps.Clone(o.PipelineLimits)
	for name, limits := range s.PipelineLimits {
		if each == nil {
			each = map[string]Limits{}
		}
		each[name] = each[name].or(o.Limits).or(limits)
	}
	s.PipelineLimits = each
	return s
}

// checkAgainst refuses a parameter that would change nothing.
func (o override) checkAgainst(sources []Source) error {
	if o.Instances != nil {
		sources = o.Instances
	}
	var names []string
	for _, source := range sources {
		if source.Generator == nil {
			continue
		}
		for _, sweep := range source.Generator.With {
			names = append(names, sweep.Name.Text)
		}
	}
	slices.Sort(names)
	for _, sweep := range o.with {
		if !slices.Contains(names, sweep.Name.Text) {
			return sweep.Name.Errorf("a profile changes the parameters that the instances set: %w",
				nearest.Unknown("parameter", sweep.Name.Text, slices.Compact(names)))
		}
	}
	return nil
}

// RepeatOf returns the runs of the named pipeline on each instance.
func (s Settings) RepeatOf(pipeline string) int { return cmp.Or(s.PipelineRepeats[pipeline], s.Repeat) }

// decodeRepeats reads one count, or a count for each of some pipelines, which leaves 1 for the others.
func decodeRepeats(n node, otherwise int, pipelines []Pipeline) (int, map[string]int) {
	if !n.isMapping() {
		return n.count(otherwise), nil
	}
	return 1, byPipeline(n, pipelines, func(value node) int { return value.count(1) })
}

// byPipeline reads a mapping whose keys are pipelines. A profile file, which is for every suite, has none to name.
func byPipeline[T any](n node, pipelines []Pipeline, decode func(node) T) map[string]T {
	each := map[string]T{}
	for _, e := range n.entries() {
		if names := pipelineNames(pipelines); !slices.Contains(names, e.key.Text) {
			n.fail(e.key.Pos, nearest.Unknown("pipeline", e.key.Text, names))
		}
		each[e.key.Text] = decode(e.value)
	}
	return each
}

func pipelineNames(pipelines []Pipeline) (names []string) {
	for _, p := range pipelines {
		names = append(names, p.Name.Text)
	}
	return names
}

func decodeWith[T any](n node, parse func(string) (T, error)) (value T) {
	if !n.present() {
		return value
	}
	value, err := parse(n.textOr(""))
	if err != nil {
		n.fail(n.pos(), err)
	}
	return value
}
