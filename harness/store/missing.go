package store

import "github.com/matchbench/matchbench/harness/plan"

// Skip records why a run was passed over, until the plan is recorded again.
// Unreadable says that the reason is a fault of the input.
func (r *Recorder) Skip(run plan.Run, reason string, unreadable bool) error {
	_, err := r.store.db.Exec(
		`UPDATE slots SET skipped = ?, unreadable = ? WHERE (experiment, case_position, sample, repeat, run) = (?, ?, ?, ?, ?)`,
		reason,
		unreadable,
		r.experiment,
		run.Case,
		run.Sample,
		run.Repeat,
		run.Key,
	)
	return r.store.wrap(err)
}

// Unreadable returns the faults of the input that have cost the plan runs, each once.
func (r *Recorder) Unreadable() (reasons []string, err error) {
	err = r.store.db.Select(&reasons, `SELECT DISTINCT skipped FROM slots WHERE experiment = ? AND unreadable`, r.experiment)
	return reasons, r.store.wrap(err)
}

// Missing returns the keys of the plan's runs that are neither stored nor skipped, by instance.
func (r *Recorder) Missing() (batches [][]string, err error) {
	var keys []string
	if err := r.store.db.Select(&keys, `SELECT run FROM slots WHERE experiment = ? AND skipped = ''
		AND NOT EXISTS (SELECT 1 FROM runs WHERE key = run)`, r.experiment); err != nil {
		return nil, r.store.wrap(err)
	}
	missing := make(map[string]bool, len(keys))
	for _, key := range keys {
		missing[key] = true
	}
	for batch := range r.plan.Batches() {
		var own []string
		for _, run := range batch.Runs {
			if missing[run.Key] {
				own = append(own, run.Key)
			}
		}
		if own != nil {
			batches = append(batches, own)
		}
	}
	return batches, nil
}

// SkipOthers passes over the runs of all pipelines but those with the names, until the plan is recorded again.
func (r *Recorder) SkipOthers(names []string, reason string) error {
	_, err := r.store.db.Exec(`UPDATE slots SET skipped = ?3 WHERE experiment = ?1 AND case_position >= 0
		AND case_position NOT IN (SELECT case_position `+slotsOfPipelines+`)`, r.experiment, inJSON(&names), reason)
	return r.store.wrap(err)
}

// AddByKey commits the outcome of the plan's run with that key, if it has one.
func (r *Recorder) AddByKey(key string, o Outcome) error {
	for batch := range r.plan.Batches() {
		for _, run := range batch.Runs {
			if run.Key == key {
				return r.Add(batch.Instance, run, o)
			}
		}
	}
	return nil
}
