package store

import (
	"database/sql"
	"errors"

	"github.com/jmoiron/sqlx"
)

// A Loss is what [Store.Forget] takes from one suite.
type Loss struct {
	Suite string
	// Runs counts the runs of every version of the suite, and Seconds is the time that they took.
	Runs    int
	Seconds float64
}

// Forget removes the selected suites, or the selected pipelines from them, with every run that nothing else in the store needs.
// It first shows the losses to confirm, and removes nothing unless that agrees. See [Store.Select].
func (s *Store) Forget(confirm func([]Loss) bool) error {
	experiments, err := s.Experiments(true)
	if err != nil {
		return err
	}
	// The rehearsal is rolled back, so that no lock is held while someone makes up their mind.
	var losses []Loss
	errRehearsal := errors.New("a rehearsal")
	err = s.transact(func(tx *sqlx.Tx) (err error) {
		losses, err = s.remove(tx, experiments)
		if err != nil {
			return err
		}
		return errRehearsal
	})
	if !errors.Is(err, errRehearsal) {
		return s.wrap(err)
	}
	if !confirm(losses) {
		return nil
	}
	return s.wrap(s.transact(func(tx *sqlx.Tx) error {
		_, err := s.remove(tx, experiments)
		return err
	}))
}

// removeCases takes an experiment and a JSON array of pipelines, or null for all. An experiment without cases goes too.
var removeCases = []string{
	`DELETE FROM cases WHERE experiment = :experiment
		AND (:pipelines = 'null' OR EXISTS (SELECT 1 FROM json_each(:pipelines) WHERE value IN (pipeline, variant)))`,
	`INSERT OR IGNORE INTO temp.freed SELECT run, :suite FROM slots ` + emptySlots,
	`DELETE FROM slots ` + emptySlots,
	`DELETE FROM experiments WHERE id = :experiment AND NOT EXISTS (SELECT 1 FROM cases WHERE experiment = :experiment)`,
}

const emptySlots = `WHERE experiment = :experiment
	AND NOT EXISTS (SELECT 1 FROM cases WHERE experiment = :experiment AND position = case_position)
	AND (case_position >= 0 OR NOT EXISTS (SELECT 1 FROM cases WHERE experiment = :experiment))`

// freedRuns pairs each freed key with its run, and with those that were set aside under it.
const freedRuns = `temp.freed JOIN runs ON key >= run AND key < run || '$'`

func (s *Store) remove(tx *sqlx.Tx, experiments []Experiment) (losses []Loss, err error) {
	if _, err := tx.Exec(`CREATE TEMP TABLE freed (run TEXT PRIMARY KEY, suite TEXT)`); err != nil {
		return nil, err
	}
	for _, e := range experiments {
		for _, statement := range removeCases {
			_, err := tx.Exec(
				statement,
				sql.Named("experiment", e.ID),
				sql.Named("suite", e.Suite),
				sql.Named("pipelines", inJSON(&s.chosen.pipelines)),
			)
			if err != nil {
				return nil, err
			}
		}
	}
	if _, err := tx.Exec(`DELETE FROM temp.freed WHERE EXISTS (SELECT 1 FROM slots WHERE slots.run = freed.run)`); err != nil {
		return nil, err
	}
	var suites []string
	for _, e := range experiments {
		suites = append(suites, e.Suite)
	}
	for _, suite := range distinct(suites) {
		loss := Loss{Suite: suite}
		// A run that was kept for newer code is there twice, and counts once.
		err := tx.QueryRow(`SELECT count(*), total(seconds) FROM (
			SELECT DISTINCT invocation, instance_key, steps, seed, threads, seconds FROM `+freedRuns+` WHERE suite = ?)`,
			suite).Scan(&loss.Runs, &loss.Seconds)
		if err != nil {
			return nil, err
		}
		losses = append(losses, loss)
	}
	_, err = tx.Exec(`DELETE FROM runs WHERE id IN (SELECT id FROM ` + freedRuns + `);
		DELETE FROM instances WHERE instance_key NOT IN (SELECT instance_key FROM runs);
		DROP TABLE temp.freed`)
	return losses, err
}
