package store

import (
	"maps"
	"slices"

	"github.com/jmoiron/sqlx"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/internal/judge"
)

// CrossCheck marks as invalid each run on the instance whose bound another run's verified solution beats.
// Of two exact solvers that disagree, that is the wrong one. So it marks an unverified objective that beats a proven bound.
// Of exact counts that disagree, nothing tells which is wrong, so all are marked for as long as the latest experiments have them.
func (r *Recorder) CrossCheck(instance plan.Instance) error {
	return r.store.crossCheck(subject{instance.Key(), r.plan.Problem.Name, r.plan.Problem.Minimize})
}

// A subject is an instance of a problem. Its runs must agree where they have the same basis.
type subject struct {
	Instance string `db:"instance_key"`
	Problem  string `db:"problem"`
	Minimize bool   `db:"minimize"`
}

const answersQuery = `SELECT id, basis, steps, verified, partial, objective, bound, reason != '', disputed != '',
		CASE WHEN count = 'null' THEN count
			WHEN EXISTS (SELECT 1 FROM slots WHERE run = key AND experiment IN (SELECT id FROM latest_experiments))
			THEN json_object('count', count ->> 'count') ELSE 'null' END
	FROM runs WHERE (instance_key, problem) = (?, ?) AND (status NOT IN ('invalid', 'crashed') OR disputed != '')`

// answers are what the runs with one basis say.
type answers struct {
	ids      []int64
	runs     []judge.Run
	disputed []bool
}

func (s *Store) answersOn(of subject) (map[string]*answers, error) {
	rows, err := s.answers.Query(of.Instance, of.Problem)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	byBasis := map[string]*answers{}
	for rows.Next() {
		var (
			id       int64
			basis    string
			run      judge.Run
			disputed bool
			count    harness.Count
		)
		err := rows.Scan(&id, &basis, &run.Steps, &run.Verified, &run.Partial, &run.Objective, &run.Bound, &run.Infeasible,
			&disputed, inJSON(&count))
		if err != nil {
			return nil, err
		}
		run.Exact = count.Exact
		if byBasis[basis] == nil {
			byBasis[basis] = &answers{}
		}
		a := byBasis[basis]
		a.ids, a.runs, a.disputed = append(a.ids, id), append(a.runs, run), append(a.disputed, disputed)
	}
	return byBasis, rows.Err()
}

func (s *Store) crossCheck(of subject) error {
	byBasis, err := s.answersOn(of)
	if err != nil {
		return s.wrap(err)
	}
	for a := range maps.Values(byBasis) {
		faults, disputes := judge.Sense{Minimize: of.Minimize}.Refute(a.runs), judge.Dispute(a.runs)
		if len(faults)+len(disputes) == 0 && !slices.Contains(a.disputed, true) {
			continue
		}
		if err := s.transact(func(tx *sqlx.Tx) error { return a.mark(tx, faults, disputes) }); err != nil {
			return s.wrap(err)
		}
	}
	return nil
}

func (a *answers) mark(tx *sqlx.Tx, faults, disputes map[int]string) (err error) {
	for i, id := range a.ids {
		switch {
		case faults[i] != "":
			_, err = tx.Exec(`UPDATE runs SET status = 'invalid', verified = 0, certified = 0, error = ? WHERE id = ?`, faults[i], id)
		case disputes[i] != "":
			_, err = tx.Exec(`UPDATE runs SET disputed = coalesce(nullif(disputed, ''), status),
				status = 'invalid', verified = 0, certified = 0, error = ? WHERE id = ?`, disputes[i], id)
		case a.disputed[i] && a.runs[i].Exact != "": // The count that contradicted it has been replaced.
			_, err = tx.Exec(`UPDATE runs SET status = disputed, disputed = '', verified = 1, error = '' WHERE id = ?`, id)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
