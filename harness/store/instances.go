package store

import "github.com/matchbench/matchbench/harness/plan"

// undescribed finds the instances of some runs, a JSON array of keys, that have no metrics yet.
const undescribed = `FROM runs r WHERE key IN (SELECT value FROM json_each(?1))
	AND NOT EXISTS (SELECT 1 FROM instances WHERE (instance_key, problem, basis) = (r.instance_key, r.problem, r.basis))`

func keysOf(batch plan.Batch) asJSON[[]string] {
	keys := make([]string, len(batch.Runs))
	for i, run := range batch.Runs {
		keys[i] = run.Key
	}
	return inJSON(&keys)
}

// LacksMetrics reports whether a stored run of the batch was on an instance that has not been described.
func (r *Recorder) LacksMetrics(batch plan.Batch) (lacks bool, err error) {
	err = r.store.db.Get(&lacks, `SELECT EXISTS (SELECT 1 `+undescribed+` AND vertices > 0)`, keysOf(batch))
	return lacks, r.store.wrap(err)
}

// Describe stores the metrics of the batch's instance.
func (r *Recorder) Describe(batch plan.Batch, metrics map[string]float64) error {
	_, err := r.store.db.Exec(`INSERT OR IGNORE INTO instances SELECT instance_key, problem, basis, ?2 `+undescribed,
		keysOf(batch), inJSON(&metrics))
	return r.store.wrap(err)
}
