package reports

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/duel"
	"github.com/matchbench/matchbench/internal/judge"
)

// An overview compares the pipelines of a suite that has no tables of its own.
type overview struct {
	pipelines []*contender
	instances []*trial
	places    map[[2]int]*trial // by the first case of its point, and its sample
	field     duel.Field
	race      race
}

type contender struct {
	// family is the name in the suite, and name adds the values of the swept parameters.
	family, name          string
	swept                 harness.Args
	unverified            bool
	runs, limited, failed int
	steps                 []string
}

// A trial is an instance, with what each pipeline did on it.
type trial struct {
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

func newOverview(cases []plan.Case, targetGap float64) *overview {
	o := &overview{places: map[[2]int]*trial{}}
	cases = cases[:len(variantsOf(cases))]
	for i, swept := range sweptParams(cases) {
		o.pipelines = append(o.pipelines, &contender{family: cases[i].Pipeline, name: cases[i].Variant, swept: swept})
	}
	o.race = race{courses: make([][]course, len(cases)), target: targetGap}
	return o
}

func (c *contender) label() string { return marked(c.name, c.unverified) }

// rate gives a run a quality against the best objective that was found, if no optimum is known.
func rate(r *store.Result) {
	if r.Optimum != nil || r.Best == nil || r.Objective == nil || r.Status.Failed() {
		return
	}
	if quality := judge.Quality(*r.Objective, *r.Best); finite(quality) {
		r.Quality = &quality
	}
}

func (o *overview) add(r *store.Result) {
	position := r.Case % len(o.pipelines)
	place := [2]int{r.Case - position, r.Sample}
	if o.places[place] == nil {
		o.places[place] = &trial{entry: place[0], by: make([]attempt, len(o.pipelines))}
		o.instances = append(o.instances, o.places[place])
	}
	p, t := o.pipelines[position], o.places[place]
	a := &t.by[position]
	o.field.Add(r)
	o.race.add(position, r)
	t.edges = max(t.edges, r.Edges)
	p.unverified = p.unverified || r.IsUnverified()
	a.unfinished = a.unfinished || r.Status.Failed() || r.Status.Limited()
	p.runs++
	if r.Status.Failed() {
		p.failed++
		return
	}
	if r.Status.Limited() {
		p.limited++
	}
	if r.Status != store.Memory {
		a.seconds.add(new(max(r.Seconds, 1e-9)))
	}
	a.quality.add(r.Quality)
	for i, step := range r.StepResults {
		if i == len(p.steps) {
			p.steps = append(p.steps, step.Step)
		}
		if i == len(a.steps) {
			a.steps = append(a.steps, mean{})
		}
		a.steps[i].add(&step.Seconds)
	}
}

func secondsOf(t *trial, pipeline int) float64 { return t.by[pipeline].seconds.value() }

func qualityOf(t *trial, pipeline int) float64 { return t.by[pipeline].quality.value() }

// common returns the instances on which every pipeline has a value, but for pipelines that have none at all.
func (o *overview) common(valueOf func(*trial, int) float64) []*trial {
	kept := slices.Clone(o.instances)
	for i := range o.pipelines {
		if slices.ContainsFunc(o.instances, func(t *trial) bool { return finite(valueOf(t, i)) }) {
			kept = slices.DeleteFunc(kept, func(t *trial) bool { return !finite(valueOf(t, i)) })
		}
	}
	return kept
}

// interval returns the mean over some instances, and its 95% interval. A logarithmic one is about the geometric mean.
func interval(trials []*trial, pipeline int, valueOf func(*trial, int) float64, logarithmic bool) [3]float64 {
	values := make([]float64, len(trials))
	for i, t := range trials {
		if values[i] = valueOf(t, pipeline); logarithmic {
			values[i] = math.Log(values[i])
		}
	}
	centre, deviation := stat.MeanStdDev(values, nil)
	reach := nan
	if n := float64(len(values)); n > 1 {
		reach = distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(0.975) * deviation / math.Sqrt(n)
	}
	if logarithmic {
		return [3]float64{math.Exp(centre), math.Exp(centre - reach), math.Exp(centre + reach)}
	}
	return [3]float64{centre, centre - reach, centre + reach}
}

func known(x float64) entry {
	if !finite(x) {
		return entry{}
	}
	return number(&x)
}

func (o *overview) summary() sheet {
	timed, rated := o.common(secondsOf), o.common(qualityOf)
	var rows [][]entry
	for i, p := range o.pipelines {
		row := []entry{text(p.label()), whole(p.runs), whole(p.limited), whole(p.failed)}
		for _, three := range [][3]float64{interval(rated, i, qualityOf, false), interval(timed, i, secondsOf, true)} {
			row = append(row, known(three[0]), known(three[1]), known(three[2]))
		}
		rows = append(rows, row)
	}
	return sheet{
		title: "Summary", textColumns: 1, rows: slices.Values(rows),
		header: []string{"pipeline", "runs", "at a limit", "failed", "quality", "quality from", "quality to", "seconds", "seconds from", "seconds to"},
	}
}

// Summary returns the table's lines, the header first.
func (o *overview) Summary() [][]string { return o.summary().grid().Lines }

// Race returns the convergence of the pipelines, or nil if none has reported any progress.
func (o *overview) Race() *race {
	if !o.race.hasProgress {
		return nil
	}
	o.race.names = nil
	for _, p := range o.pipelines {
		o.race.names = append(o.race.names, p.label())
	}
	return &o.race
}

// Method says what the summary is over.
func (o *overview) Method() string {
	return fmt.Sprintf("Means with their 95%% intervals, over the instances on which every pipeline has a value: %d of %d for quality, and %d for time. "+
		"Quality is the objective over the optimum, or over the best verified one where none is known. Times have a geometric mean. "+
		"A run at the time limit enters with its time, and with its solution if it left one.",
		len(o.common(qualityOf)), len(o.instances), len(o.common(secondsOf)))
}
