package analysis

import (
	"cmp"
	"maps"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/duel"
	"github.com/matchbench/matchbench/internal/judge"
)

// An Overview compares the pipelines of a suite.
type Overview struct {
	Pipelines []*Contender
	Instances []*Trial
	places    map[[2]int]*Trial // by the first case of its point, and its sample
	Field     duel.Field
	progress  Race
	// Counts says that the problem counts, so that no quality is better for being larger.
	Counts bool
	Sense  judge.Sense
}

// A Contender is a pipeline of an overview.
type Contender struct {
	// Family is the name in the suite, and Name adds the values of the swept parameters.
	Family, Name          string
	Swept                 harness.Args
	Unverified            bool
	Runs, Limited, Failed int
	Steps                 []string
}

// A Trial is an instance, with what each pipeline did on it.
type Trial struct {
	entry, edges int
	by           []attempt
}

// An attempt has the means of a pipeline's runs on an instance.
type attempt struct {
	seconds, quality mean
	steps            []mean
	unfinished       bool // a run failed or hit a limit
}

type mean struct {
	sum   float64
	count int
}

func (m *mean) add(x *float64) {
	if x != nil {
		m.sum, m.count = m.sum+*x, m.count+1
	}
}

// value is NaN without any.
func (m mean) value() float64 { return m.sum / float64(m.count) }

func newOverview(cases []plan.Case, targetGap float64) *Overview {
	o := &Overview{places: map[[2]int]*Trial{}}
	cases = cases[:len(variantsOf(cases))]
	for i, swept := range sweptParams(cases) {
		o.Pipelines = append(o.Pipelines, &Contender{Family: cases[i].Pipeline, Name: cases[i].Variant, Swept: swept})
	}
	o.progress = Race{Courses: make([][]Course, len(cases)), Target: targetGap}
	return o
}

// Label returns the name, with a mark if some objectives are unverified.
func (c *Contender) Label() string { return Marked(c.Name, c.Unverified) }

// rate gives a run a quality against the best objective that was found, if no optimum is known.
func rate(r *store.Result) {
	if r.Optimum != nil || r.Best == nil || r.Objective == nil || r.Status.Failed() {
		return
	}
	if quality := judge.Quality(*r.Objective, *r.Best); finite(quality) {
		r.Quality = &quality
	}
}

func (o *Overview) add(r *store.Result) {
	position := r.Case % len(o.Pipelines)
	place := [2]int{r.Case - position, r.Sample}
	if o.places[place] == nil {
		o.places[place] = &Trial{entry: place[0], by: make([]attempt, len(o.Pipelines))}
		o.Instances = append(o.Instances, o.places[place])
	}
	p, t := o.Pipelines[position], o.places[place]
	a := &t.by[position]
	o.Counts, o.Sense.Minimize = o.Counts || r.Count != nil, r.Minimize
	o.Field.Add(r)
	o.progress.add(position, r)
	t.edges = max(t.edges, r.Edges)
	p.Unverified = p.Unverified || r.IsUnverified()
	a.unfinished = a.unfinished || r.Status.Failed() || r.Status.Limited()
	p.Runs++
	if r.Status.Failed() {
		p.Failed++
		return
	}
	if r.Status.Limited() {
		p.Limited++
	}
	if r.Status != store.Memory {
		a.seconds.add(new(max(r.Seconds, 1e-9)))
	}
	a.quality.add(r.Quality)
	for i, step := range r.StepResults {
		if i == len(p.Steps) {
			p.Steps = append(p.Steps, step.Step)
		}
		if i == len(a.steps) {
			a.steps = append(a.steps, mean{})
		}
		a.steps[i].add(&step.Seconds)
	}
}

// SecondsOf returns the mean time of a pipeline on an instance, or NaN.
func SecondsOf(t *Trial, pipeline int) float64 { return t.by[pipeline].seconds.value() }

// FinishedIn is like SecondsOf, and is NaN if a run failed or hit a limit.
func FinishedIn(t *Trial, pipeline int) float64 {
	if t.by[pipeline].unfinished {
		return nan
	}
	return SecondsOf(t, pipeline)
}

// QualityOf returns the mean quality of a pipeline on an instance, or NaN.
func QualityOf(t *Trial, pipeline int) float64 { return t.by[pipeline].quality.value() }

// Common returns the instances on which every pipeline has a value, but for pipelines that have none at all.
func (o *Overview) Common(valueOf func(*Trial, int) float64) []*Trial {
	kept := slices.Clone(o.Instances)
	for i := range o.Pipelines {
		if slices.ContainsFunc(o.Instances, func(t *Trial) bool { return finite(valueOf(t, i)) }) {
			kept = slices.DeleteFunc(kept, func(t *Trial) bool { return !finite(valueOf(t, i)) })
		}
	}
	return kept
}

func valuesOf(trials []*Trial, pipeline int, valueOf func(*Trial, int) float64) []float64 {
	values := make([]float64, len(trials))
	for i, t := range trials {
		values[i] = valueOf(t, pipeline)
	}
	return values
}

// A Standing is a pipeline's mean quality and geometric mean time, over the instances that all have a value for.
type Standing struct{ Quality, Seconds Estimate }

// Standings returns one for each pipeline.
func (o *Overview) Standings() (standings []Standing) {
	timed, rated := o.Common(SecondsOf), o.Common(QualityOf)
	for i := range o.Pipelines {
		qualities := valuesOf(rated, i, QualityOf)
		s := Standing{estimateOf(qualities, false), estimateOf(valuesOf(timed, i, SecondsOf), true)}
		if !o.Counts {
			s.Quality = s.Quality.onTheSideOfOne(qualities)
		}
		standings = append(standings, s)
	}
	return standings
}

// Contest returns a value of every pipeline on some instances.
func (o *Overview) Contest(trials []*Trial, valueOf func(*Trial, int) float64, sense judge.Sense) Contest {
	c := Contest{Names: o.Labels(), Sense: sense}
	for _, t := range trials {
		values := make([]float64, len(o.Pipelines))
		for i := range values {
			values[i] = valueOf(t, i)
		}
		c.Values = append(c.Values, values)
	}
	return c
}

// Labels returns the labels of the pipelines.
func (o *Overview) Labels() (labels []string) {
	for _, p := range o.Pipelines {
		labels = append(labels, p.Label())
	}
	return labels
}

// A Size is the geometric mean of the edges of an instance entry, and of each pipeline's time on it.
type Size struct {
	Edges   float64
	Seconds []float64
}

// Sizes returns one for each instance entry, the smallest first.
func (o *Overview) Sizes() (sizes []Size) {
	entries := map[int][]*Trial{}
	for _, t := range o.Common(SecondsOf) {
		if t.edges > 0 {
			entries[t.entry] = append(entries[t.entry], t)
		}
	}
	edgesOf := func(t *Trial, _ int) float64 { return float64(t.edges) }
	for _, entry := range slices.Sorted(maps.Keys(entries)) {
		size := Size{Edges: statistic("geomean", valuesOf(entries[entry], 0, edgesOf))}
		for i := range o.Pipelines {
			size.Seconds = append(size.Seconds, statistic("geomean", valuesOf(entries[entry], i, SecondsOf)))
		}
		sizes = append(sizes, size)
	}
	slices.SortStableFunc(sizes, func(a, b Size) int { return cmp.Compare(a.Edges, b.Edges) })
	return sizes
}

// StepSeconds returns the mean time of a pipeline's step on some instances, or 0 if it ran on none.
func StepSeconds(trials []*Trial, pipeline, step int) float64 {
	var total mean
	for _, t := range trials {
		if step < len(t.by[pipeline].steps) {
			total.add(new(t.by[pipeline].steps[step].value()))
		}
	}
	return total.sum / float64(max(total.count, 1))
}

// Race returns the convergence of the pipelines, or nil if none has reported any progress.
func (o *Overview) Race() *Race {
	if !o.progress.hasProgress {
		return nil
	}
	o.progress.Names = o.Labels()
	return &o.progress
}

// sweptParams returns, for each of an instance's cases, the parameters in which it differs from others of its pipeline.
func sweptParams(cases []plan.Case) []harness.Args {
	first, varies := map[string]harness.Args{}, map[[2]string]bool{}
	for _, c := range cases {
		if first[c.Pipeline] == nil {
			first[c.Pipeline] = c.Params
		}
		for name, value := range c.Params {
			if value != first[c.Pipeline][name] {
				varies[[2]string{c.Pipeline, name}] = true
			}
		}
	}
	swept := make([]harness.Args, len(cases))
	for i, c := range cases {
		swept[i] = maps.Clone(c.Params)
		maps.DeleteFunc(swept[i], func(name string, _ harness.Value) bool { return !varies[[2]string{c.Pipeline, name}] })
	}
	return swept
}
