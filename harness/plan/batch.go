package plan

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"time"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// A Batch is an instance and its runs.
type Batch struct {
	// Name is the case's instance, with the number of the sample if it has several.
	Name     string
	Instance Instance
	// Position is its place among the plan's batches, from 0.
	Position int
	// Optional says that a pattern chose the file, so it is no fault if the problem has no use for it.
	Optional bool
	// Runs starts with the reference run, if the problem has one. The pipelines
	// then take turns, so that a drift in the machine's speed is shared among them.
	Runs []Run
}

// A Run is one execution of a pipeline.
type Run struct {
	// Key is the same for two runs if their instance, pipeline, seed, limits, threads and code are.
	Key string
	// Code has a digest for each of its steps, and one for what makes its instance. See [Run.Changed].
	Code     string
	Pipeline harness.Pipeline
	Seed     uint64
	Limits   suite.Limits
	Threads  int
	// Draw asks for a sketch of the solution. Such a run has its own key, and the same seed.
	Draw bool
	// Case is a position in the plan's cases, or Reference.
	Case int
	// Sample and Repeat count from 1.
	Sample, Repeat int
}

// leastReferenceTime keeps a tight limit on the pipelines from costing them their optimum.
const leastReferenceTime = 5 * time.Minute

// Reference is the case of a run that is there only to find the instance's optimum.
const Reference = -1

// Batches makes the runs one instance at a time, so that a plan's memory does not grow with its samples.
func (p *Plan) Batches() iter.Seq[Batch] {
	return func(yield func(Batch) bool) {
		position := 0
		for i, pt := range p.points {
			for sample := 1; sample <= pt.samples; sample++ {
				b := p.batch(i, sample)
				if b.Position, position = position, position+1; !yield(b) {
					return
				}
			}
		}
	}
}

func (p *Plan) batch(position, sample int) Batch {
	pt := p.points[position]
	b := Batch{Name: pt.name, Instance: pt.instance().sample(p.Suite.Seed, sample), Optional: pt.optional}
	if pt.samples > 1 {
		b.Name += " #" + strconv.Itoa(sample)
	}
	instance := b.Instance.Key()
	add := func(r Run) {
		steps := r.Pipeline.String()
		r.Seed = deriveSeed(p.Suite.Seed, instance, steps, strconv.Itoa(r.Repeat))
		r.Code = p.codeOf(b.Instance, r.Pipeline)
		settings := fmt.Sprintf("%d %d %d %d %t", r.Seed, r.Limits.Time, r.Limits.Memory, r.Threads, r.Draw)
		// The shared start keeps an instance's runs together in a store's index.
		r.Key = instance[:6] + digest(r.Code, p.Problem.Name, instance, steps, settings)
		b.Runs = append(b.Runs, r)
	}
	if p.Problem.Reference != "" && p.Suite.Reference {
		limits := p.settings.Limits
		if limits.Time != 0 {
			limits.Time = max(limits.Time, leastReferenceTime)
		}
		add(
			Run{
				Pipeline: harness.Pipeline{{Name: p.Problem.Reference}},
				Limits:   limits,
				Threads:  p.settings.Threads,
				Case:     Reference,
				Sample:   sample,
			},
		)
	}
	for repeat, most := 1, 1; repeat <= most; repeat++ {
		for i, v := range p.variants {
			if v.unavailable != "" || !pt.takes(v.pipeline) || repeat > p.settings.RepeatOf(v.pipeline) {
				continue
			}
			most = max(most, p.settings.RepeatOf(v.pipeline))
			add(Run{
				Pipeline: v.steps(), Limits: v.setting.limits, Threads: v.setting.threads, Draw: pt.draw && repeat == 1,
				Case: position*len(p.variants) + i, Sample: sample, Repeat: repeat,
			})
		}
	}
	return b
}

// NameOf returns the name of a run's pipeline, with the values of its sweeps.
func (p *Plan) NameOf(r Run) string {
	if r.Case == Reference {
		return "the reference " + r.Pipeline.String()
	}
	return p.Cases[r.Case].Variant
}

// InPipelines reports whether a run is needed for the pipelines with those names, which may include the values of their sweeps.
// No names stand for all pipelines, and every pipeline needs the reference run.
func (p *Plan) InPipelines(r Run, names []string) bool {
	if len(names) == 0 || r.Case == Reference {
		return true
	}
	return slices.Contains(names, p.Cases[r.Case].Pipeline) || slices.Contains(names, p.Cases[r.Case].Variant)
}
