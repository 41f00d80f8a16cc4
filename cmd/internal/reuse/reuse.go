// Package reuse finds out which of a plan's runs a store lacks, why, and which of its older runs can stand in for them.
package reuse

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/run"
	"github.com/matchbench/matchbench/harness/store"
)

// Options has what the user has asked for.
type Options struct {
	// KeepOld lets the runs of other code stand in.
	KeepOld bool
	// Rerun names the pipelines to run again, and Retry the statuses.
	Rerun []string
	Retry []store.Status
	// Pipelines, unless it is empty, names the only ones that will run. The runs of the others are still kept.
	Pipelines []string
	// Has, unless it is nil, chooses the instances to look at.
	Has func(plan.Batch) bool
	// Keep, unless it is nil, is given the older runs on each instance that stand in.
	Keep func([]store.Kept) error
}

// A Review says what becomes of a plan's runs. Its counts leave out the reference runs.
type Review struct {
	// Stored runs are there under their own key, and Kept ones under that of other code.
	Stored, Kept int
	Needs        []Need
}

// A Need is some runs of a pipeline that have to be done for one reason.
type Need struct {
	Pipeline, Reason string
	Runs             int
	// Reference says that they are reference runs, and Outdated that the store has them from other code.
	Reference, Outdated bool
}

// Look reviews a plan. The store is nil if there is none yet. Where the code that makes an instance has changed,
// a worker loads the instance, and the runs stand if it is the same as before.
func Look(ctx context.Context, db *store.Store, p *plan.Plan, opts Options) (Review, error) {
	r := reviewer{plan: p, Options: opts, places: map[Need]int{}}
	defer r.worker.Close()
	for batch := range p.Batches() {
		if opts.Has != nil && !opts.Has(batch) {
			continue
		}
		var earlier []store.Earlier
		var err error
		if db != nil {
			earlier, err = db.Earlier(p, batch.Instance)
		}
		if err == nil {
			err = r.lookAt(ctx, batch, earlier)
		}
		if err = errors.Join(err, ctx.Err()); err != nil {
			return Review{}, err
		}
	}
	return r.review, nil
}

type reviewer struct {
	Options
	plan   *plan.Plan
	worker run.Worker
	review Review
	places map[Need]int // in review.Needs, for a need without its count
}

// An instance is loaded once, and only if a decision needs it.
type instance struct {
	load   func() *store.Outcome
	loaded *store.Outcome
	tried  bool
}

// now returns nil if the instance cannot be had. Its runs will say why.
func (i *instance) now() *store.Outcome {
	if !i.tried {
		i.loaded, i.tried = i.load(), true
	}
	return i.loaded
}

func (r *reviewer) lookAt(ctx context.Context, batch plan.Batch, earlier []store.Earlier) error {
	subject := &instance{load: func() *store.Outcome {
		job := run.Job{Problem: r.plan.Problem.Name, Instance: batch.Instance, Name: batch.Instance.Path, Limits: batch.Runs[0].Limits}
		outcome, err := r.worker.Do(ctx, job)
		if err != nil || outcome.Status != "" {
			return nil
		}
		return &outcome
	}}
	bySeed := map[uint64][]store.Earlier{} // A seed is derived from the steps and the repeat.
	for _, e := range earlier {
		bySeed[e.Seed] = append(bySeed[e.Seed], e)
	}
	var kept []store.Kept
	for _, planned := range batch.Runs {
		need, keep := r.decide(planned, bySeed[planned.Seed], subject)
		if keep != nil {
			kept = append(kept, *keep)
		}
		r.count(planned, need, keep != nil)
	}
	if r.Keep == nil || kept == nil {
		return nil
	}
	return r.Keep(kept)
}

func (r *reviewer) count(planned plan.Run, need Need, isKept bool) {
	need.Pipeline, need.Reference = r.plan.NameOf(planned), planned.Case == plan.Reference
	switch {
	case !r.plan.InPipelines(planned, r.Pipelines):
	case need.Reason != "":
		place, seen := r.places[need]
		if !seen {
			place = len(r.review.Needs)
			r.places[need] = place
			r.review.Needs = append(r.review.Needs, need)
		}
		r.review.Needs[place].Runs++
	case need.Reference:
	case isKept:
		r.review.Kept++
	default:
		r.review.Stored++
	}
}

// decide takes the earlier runs with the seed of a planned one, the latest first. A need without a reason is none.
func (r *reviewer) decide(planned plan.Run, earlier []store.Earlier, subject *instance) (Need, *store.Kept) {
	if len(earlier) == 0 {
		return Need{Reason: "they are not in the store"}, nil
	}
	if len(r.Rerun) > 0 && planned.Case != plan.Reference && r.plan.InPipelines(planned, r.Rerun) {
		return Need{Reason: "--rerun asks for them"}, nil
	}
	own := slices.IndexFunc(earlier, func(e store.Earlier) bool { return e.Key == planned.Key })
	if own >= 0 && earlier[own].WouldRetry(r.Retry) {
		return retryNeed(earlier[own]), nil
	}
	if own >= 0 {
		return Need{}, nil
	}
	var alike []store.Earlier
	for _, e := range earlier {
		key, isSetAside := e.SetAside()
		if key == planned.Key {
			return Need{Reason: "an earlier --rerun or --retry has not finished them"}, nil
		}
		if !isSetAside && e.Steps == planned.Pipeline.String() && e.HasLimitsOf(planned) && (e.HasSketch || !planned.Draw) {
			alike = append(alike, e)
		}
	}
	if alike == nil {
		return Need{Reason: "the store has them only with other limits or threads"}, nil
	}
	return r.carryOver(planned, alike, subject)
}

func retryNeed(e store.Earlier) Need {
	return Need{Reason: "they ended as " + string(e.Status) + ", and are tried again"}
}

// carryOver takes runs that differ from the planned one in their code alone.
func (r *reviewer) carryOver(planned plan.Run, alike []store.Earlier, subject *instance) (Need, *store.Kept) {
	changedSteps := func(e store.Earlier) []string {
		return slices.DeleteFunc(planned.Changed(e.Code), func(name string) bool { return name == plan.InstanceCode })
	}
	best := alike[max(0, slices.IndexFunc(alike, func(e store.Earlier) bool { return len(changedSteps(e)) == 0 }))]
	changed := changedSteps(best)
	switch {
	case best.Status.Failed() || best.WouldRetry(r.Retry): // The new code may have mended the fault.
		return retryNeed(best), nil
	case r.KeepOld:
	case best.Code == "":
		return Need{Reason: "the store has them from an older matchbench", Outdated: true}, nil
	case len(changed) > 0:
		return Need{Reason: "the code of " + strings.Join(changed, " and ") + " has changed", Outdated: true}, nil
	}
	kept := &store.Kept{Earlier: best, Run: planned}
	if len(changed) == len(planned.Changed(best.Code)) && r.plan.Code.Problem == "" {
		return Need{}, kept
	}
	kept.Loaded = subject.now()
	if kept.Loaded == nil || !best.Saw(*kept.Loaded) {
		return Need{Reason: "the instance is not the same as it was"}, nil
	}
	return Need{}, kept
}
