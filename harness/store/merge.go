package store

import (
	"errors"
	"fmt"
	"os"

	"github.com/jmoiron/sqlx"
)

// mergeQuery copies all but the runs from the store attached as other. An experiment is known by its
// fingerprint and a run by its key. A run that either store has set aside is set aside in the result.
const mergeQuery = `
INSERT OR IGNORE INTO invocations SELECT * FROM other.invocations;

INSERT OR IGNORE INTO instances SELECT * FROM other.instances;

INSERT INTO experiments (fingerprint, invocation, position, suite, text, profile, command, version)
SELECT fingerprint, invocation, position, suite, text, profile, command, version FROM other.experiments WHERE true
ON CONFLICT (fingerprint) DO UPDATE SET invocation = excluded.invocation, position = excluded.position
WHERE excluded.invocation > invocation;

INSERT INTO cases
SELECT ours.id, c.position, instance, pipeline, variant, params, stand_in, samples, repeats, written_samples, written_repeats, absent
FROM other.cases c JOIN other.experiments theirs ON theirs.id = c.experiment JOIN main.experiments ours USING (fingerprint) WHERE true
ON CONFLICT DO NOTHING;

INSERT INTO slots SELECT ours.id, case_position, sample, repeat, run, skipped, unreadable
FROM other.slots s JOIN other.experiments theirs ON theirs.id = s.experiment JOIN main.experiments ours USING (fingerprint) WHERE true
ON CONFLICT DO UPDATE SET skipped = excluded.skipped, unreadable = excluded.unreadable WHERE skipped = '';

UPDATE OR REPLACE runs SET key = key || '#' || invocation
WHERE key IN (SELECT substr(key, 1, instr(key, '#') - 1) FROM other.runs)
AND key || '#' || invocation IN (SELECT key FROM other.runs);

UPDATE runs SET key = key || '#' || invocation
WHERE status = 'crashed' AND instr(error, '` + KilledFromOutside + `') = 1
AND key IN (SELECT key FROM other.runs WHERE status != 'crashed');`

const mergeRunsQuery = `INSERT OR IGNORE INTO runs (` + runColumns + `) SELECT ` + runColumns + ` FROM other.runs theirs
	WHERE NOT EXISTS (SELECT 1 FROM main.runs WHERE key = theirs.key || '#' || theirs.invocation) ORDER BY id`

// Merge adds what another store has and this one lacks, all or nothing, and returns the number of runs
// added. Of a run that both have, this store's stays. The runs on each instance are then checked against each other.
func (s *Store) Merge(path string) (added int64, err error) {
	other, err := Open(path) // This refuses what is no store, and makes an up-to-date copy of an old one.
	if err != nil {
		return 0, fmt.Errorf("%w: %w", ErrUnreadable, err)
	}
	defer func() { err = errors.Join(err, other.Close()) }()
	var subjects []subject
	if err := other.db.Select(&subjects, `SELECT DISTINCT instance_key, problem, minimize FROM runs`); err != nil {
		return 0, fmt.Errorf("%w: %w", ErrUnreadable, other.wrap(err))
	}
	ours, _ := os.Stat(s.path) // Both have just been opened.
	if theirs, _ := os.Stat(path); os.SameFile(ours, theirs) {
		return 0, nil
	}
	if added, err = s.copyFrom(other.address); err != nil {
		return 0, s.wrap(fmt.Errorf("merging %s: %w", path, err))
	}
	for _, of := range subjects {
		if err := s.crossCheck(of); err != nil {
			return added, err
		}
	}
	return added, nil
}

func (s *Store) copyFrom(address string) (added int64, err error) {
	if _, err := s.db.Exec(`ATTACH ? AS other`, address+"mode=ro"); err != nil {
		return 0, err
	}
	err = s.transact(func(tx *sqlx.Tx) error {
		if _, err := tx.Exec(mergeQuery); err != nil {
			return err
		}
		result, err := tx.Exec(mergeRunsQuery)
		if err == nil {
			added, err = result.RowsAffected()
		}
		return err
	})
	_, detached := s.db.Exec(`DETACH other`)
	return added, errors.Join(err, detached)
}
