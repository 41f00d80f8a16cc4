// Package plan turns a suite into runs. It checks the suite against the plugins,
// expands its sweeps, finds its files, and gives each run a seed and an identity.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
//
// A seed depends on the suite's seed and on what is run, never on where that stands
// in the suite. So adding, removing or reordering entries changes no other result.
package plan

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// Options is what a plan depends on beside its suite.
type Options struct {
	Registry *harness.Registry
	Profile  *suite.Profile
	// Dir is where the suite's relative file names start.
	Dir string
	// Data is the folder that holds the datasets.
	Data string
	// Build identifies the code that will run.
	Build string
	// Code, unless it is nil, tells the parts of that build apart, so that a run's key covers only those that it depends on.
	Code func(*harness.Catalog) Code
	// Digests, unless it is nil, keeps the digests of the files by path, so that plans that share a file read it once.
	Digests map[string]string
	// CheckOnly saves memory in a plan that will not be run: its cases have only the parameters that the tables use.
	CheckOnly bool
}

// A Plan is the runs of a suite under a profile.
type Plan struct {
	Suite    *suite.Suite
	Profile  string
	Problem  *harness.Catalog
	Build    string
	Code     Code
	Commands Commands
	// Slurm has the profile's settings for a cluster.
	Slurm *suite.Slurm
	// Cases has the cases of the suite as written, in order, and then those that only the profile has.
	Cases []Case

	settings  suite.Settings
	points    []point
	variants  []variant
	digests   map[string]string // of the commands
	describes bool
	smaller   map[int]int // by point: see Smaller
}

// A Case is an instance entry and a pipeline, each with one value for every sweep.
type Case struct {
	Instance string `json:"instance"`
	// Pipeline is the name in the suite, and Variant adds the values of its sweeps.
	Pipeline string `json:"pipeline"`
	Variant  string `json:"variant"`
	// Params has the generator's parameters, the labels and the swept parameters of the steps.
	Params  harness.Args `json:"params"`
	StandIn bool         `json:"stand_in"`
	// Planned counts the runs under the profile, and Written the runs of the suite as written.
	Planned Size `json:"planned"`
	Written Size `json:"written"`
	// Absent says why none is planned, and how to mend that.
	Absent string `json:"absent,omitempty"`
}

// A Size counts the runs of a case.
type Size struct {
	Samples int `json:"samples"`
	Repeats int `json:"repeats"`
}

// Runs returns the number of runs.
func (s Size) Runs() int { return s.Samples * s.Repeats }

// New checks the suite, under all its profiles, and plans it under the chosen one.
func New(s *suite.Suite, opts Options) (*Plan, error) {
	problem, err := opts.Registry.Problem(s.Problem.Text)
	if err != nil {
		return nil, s.Problem.Errorf("%w", err)
	}
	commands := Commands{opts.Dir, s.Commands}
	if problem, err = commands.AddTo(problem); err != nil {
		return nil, err
	}
	p := &Plan{Suite: s, Commands: commands, Slurm: opts.Profile.Slurm, Profile: opts.Profile.Name, Problem: problem, Build: opts.Build}
	p.settings = s.Under(opts.Profile)
	if opts.Code != nil {
		p.Code = opts.Code(problem)
	}
	sources := newSourceResolver(problem, opts)
	written, err := sources.points(s.Instances, false)
	if err != nil {
		return nil, err
	}
	for _, settings := range s.AllSettings() {
		if _, err := sources.points(settings.Instances, false); err != nil {
			return nil, err
		}
	}
	planned, err := sources.points(p.settings.Instances, true)
	if err != nil {
		return nil, err
	}
	if p.variants, err = p.variantsOf(paramNames(written, planned)); err != nil {
		return nil, err
	}
	if p.digests, err = commands.digests(); err != nil {
		return nil, err
	}
	if err := p.combine(written, planned, caseParams(s, opts.CheckOnly)); err != nil {
		return nil, err
	}
	if err := p.orderForGivingUp(); err != nil {
		return nil, err
	}
	return p, p.checkTables()
}

// combine makes the cases, point by point.
func (p *Plan) combine(written, planned []point, paramsOf func(point, variant) harness.Args) error {
	var runs, runsEach float64
	for _, v := range p.variants {
		runsEach += float64(p.settings.RepeatOf(v.pipeline))
	}
	for _, pt := range planned {
		runs += float64(pt.samples) * runsEach
	}
	if cases := (len(written) + len(planned)) * len(p.variants); runs > suite.MaxRuns || cases > 2*maxCombinations {
		return p.Suite.Errorf("the suite has %.0f runs; the limits are %d runs, and %d pairs of an instance entry and a pipeline",
			runs, suite.MaxRuns, maxCombinations)
	}
	place := make(map[pointKey]int, len(written))
	leftOut := p.leftOutByProfile()
	p.points = slices.Clone(written) // The planned points take their places, and the written ones are still needed.
	var writtenSamples []int
	for i, pt := range written {
		place[pt.identity()] = i
		writtenSamples = append(writtenSamples, pt.samples)
		p.points[i].samples, p.points[i].missing, p.points[i].absent = 0, false, leftOut
	}
	for _, pt := range planned {
		if i, ok := place[pt.identity()]; ok {
			p.points[i] = pt
		} else {
			p.points, writtenSamples = append(p.points, pt), append(writtenSamples, 0)
		}
	}
	p.Cases = slices.Grow(p.Cases, len(p.points)*len(p.variants))
	for i := range p.points {
		pt := &p.points[i]
		if pt.absent != "" {
			pt.samples = 0
		}
		for _, v := range p.variants {
			c := Case{
				Instance: pt.name, Pipeline: v.pipeline, Variant: v.name, Params: paramsOf(*pt, v), StandIn: pt.standIn,
				Absent: cmp.Or(v.unavailable, pt.absent), Written: Size{writtenSamples[i], p.Suite.RepeatOf(v.pipeline)},
			}
			if i < len(written) && !written[i].takes(v.pipeline) {
				c.Written.Samples = 0
			}
			if !pt.takes(v.pipeline) && (c.Absent == "" || c.Written.Samples == 0) {
				c.Absent = p.whyLeftOut(c)
			}
			if c.Absent == "" {
				c.Planned = Size{pt.samples, p.settings.RepeatOf(v.pipeline)}
			}
			p.Cases = append(p.Cases, c)
		}
	}
	return nil
}

// whyLeftOut explains a case whose instance entry does not name its pipeline.
func (p *Plan) whyLeftOut(c Case) string {
	if c.Written.Samples == 0 {
		return "the suite does not run this pipeline on this instance"
	}
	return p.leftOutByProfile()
}

func (p *Plan) leftOutByProfile() string {
	return fmt.Sprintf("the %s profile leaves this out: run with --profile %s", p.Profile, p.widerProfile())
}

// Jobs returns how many instances the profile lets be worked on at once, or 0 if it does not say.
func (p *Plan) Jobs() int { return p.settings.Jobs }

func (p *Plan) widerProfile() string {
	if p.Profile == "full" {
		return "paper"
	}
	return "full"
}

// Size returns the number of instances, and of runs without the reference runs.
func (p *Plan) Size() (instances, runs int) {
	for _, pt := range p.points {
		instances += pt.samples
	}
	for _, c := range p.Cases {
		runs += c.Planned.Runs()
	}
	return instances, runs
}

// Missing says, for each dataset of the profile that is not there, how to get it.
func (p *Plan) Missing() []string {
	var missing []string
	for _, pt := range p.points {
		if pt.missing {
			missing = append(missing, pt.absent)
		}
	}
	return missing
}

// Unavailable says, for each pipeline that this machine cannot run, what to install.
func (p *Plan) Unavailable() []string {
	var reasons []string
	for _, v := range p.variants {
		if v.unavailable != "" {
			reasons = append(reasons, v.unavailable)
		}
	}
	return reasons
}
