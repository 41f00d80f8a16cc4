package store

// A Warning says why the answers of some runs of a pipeline may mislead.
type Warning struct {
	Pipeline string `db:"pipeline"`
	// Text is the warning of one of the runs.
	Text string `db:"text"`
	Runs int    `db:"runs"`
}

// slotsWithCases joins an experiment's slots, but for those of the reference runs, with their cases.
const slotsWithCases = `slots s JOIN cases c ON (c.experiment, c.position) = (s.experiment, s.case_position)`

// Warnings returns a Warning for each of the plan's pipelines whose runs have any.
func (r *Recorder) Warnings() (warnings []Warning, err error) {
	err = r.store.db.Select(&warnings, `SELECT variant AS pipeline, min(warning) AS text, count(*) AS runs
		FROM `+slotsWithCases+` JOIN runs ON key = run
		WHERE s.experiment = ? AND warning != '' GROUP BY variant ORDER BY min(position)`, r.experiment)
	return warnings, r.store.wrap(err)
}

// A Tally counts the runs that an experiment asks of a pipeline.
type Tally struct {
	Pipeline string `db:"variant" json:"pipeline"`
	Planned  int    `db:"planned" json:"planned"`
	// Done counts the runs in the store, among them the Limited and the Failed ones.
	Done    int `db:"done" json:"done"`
	Limited int `db:"limited" json:"limited"`
	Failed  int `db:"failed" json:"failed"`
	// Skipped counts the missing ones that the latest command passed over.
	Skipped int `db:"skipped" json:"skipped"`
	// Seconds is the time that the done ones took.
	Seconds float64 `db:"seconds" json:"seconds"`
}

// Tallies returns a Tally for each of an experiment's pipelines that has planned runs.
func (s *Store) Tallies(experiment int64) (tallies []Tally, err error) {
	err = s.db.Select(&tallies, `SELECT variant, count(*) AS planned, count(key) AS done,
			count(*) FILTER (WHERE status IN ('timeout', 'memory')) AS limited,
			count(*) FILTER (WHERE status IN ('crashed', 'invalid')) AS failed,
			count(*) FILTER (WHERE key IS NULL AND skipped != '') AS skipped, total(seconds) AS seconds
		FROM `+slotsWithCases+` LEFT JOIN runs ON key = run
		WHERE s.experiment = ?1 AND (?2 = 'null' OR EXISTS (SELECT 1 FROM json_each(?2) WHERE value IN (pipeline, variant)))
		GROUP BY variant ORDER BY min(position)`, experiment, inJSON(&s.chosen.pipelines))
	return tallies, s.wrap(err)
}
