package store

import (
	"cmp"
	"database/sql"
	"iter"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
)

// An Experiment is a suite under a profile.
type Experiment struct {
	ID      int64  `db:"id"`
	Suite   string `db:"suite"`
	Text    string `db:"text"`
	Profile string `db:"profile"`
	Command string `db:"command"`
	Build   string `db:"build"`
	// Version is the build or, for a suite with commands, a digest of those and the build.
	Version string `db:"version"`
}

// Experiments returns the latest experiment of each suite or, with all, every one, oldest first.
func (s *Store) Experiments(all bool) ([]Experiment, error) {
	var experiments []Experiment
	err := s.db.Select(&experiments, `SELECT e.id, suite, text, profile, command, build, e.version
		FROM experiments e JOIN invocations i ON i.id = invocation
		WHERE ? OR e.id IN (SELECT id FROM latest_experiments) ORDER BY invocation, position`, all)
	if err != nil {
		return nil, s.wrap(err)
	}
	experiments = slices.DeleteFunc(experiments, func(e Experiment) bool { return !s.chosen.hasSuite(e.Suite) })
	if len(s.chosen.pipelines) == 0 {
		return experiments, nil
	}
	var selected []Experiment
	for _, e := range experiments {
		places, err := s.places(e.ID)
		if err != nil {
			return nil, err
		}
		if len(places) > 0 {
			selected = append(selected, e)
		}
	}
	return selected, nil
}

// Provenance returns the build, machine and date of each invocation that made one of the experiment's runs.
func (s *Store) Provenance(experiment int64) ([]Provenance, error) {
	var all []Provenance
	err := s.db.Select(&all, `SELECT started, build, version, go, os, cpu, cores, jobs FROM invocations
		WHERE id IN (SELECT invocation FROM slots JOIN runs ON key = run WHERE experiment = ?) ORDER BY id`, experiment)
	return all, s.wrap(err)
}

// Cases returns an experiment's cases, as its plan had them. One that lacks a run because it was skipped is absent for that reason.
func (s *Store) Cases(experiment int64) ([]plan.Case, error) {
	var cases []plan.Case
	for c, err := range query(s, func(rows *sql.Rows, c *plan.Case) error {
		return rows.Scan(&c.Instance, &c.Pipeline, &c.Variant, inJSON(&c.Params), &c.StandIn,
			&c.Planned.Samples, &c.Planned.Repeats, &c.Written.Samples, &c.Written.Repeats, &c.Absent)
	}, `SELECT instance, pipeline, variant, params, stand_in, samples, repeats, written_samples, written_repeats,
		coalesce((SELECT max(skipped) FROM slots s WHERE (s.experiment, case_position) = (c.experiment, c.position)
			AND skipped != '' AND NOT EXISTS (SELECT 1 FROM runs WHERE key = run)), absent)
		FROM cases c WHERE experiment = ? ORDER BY position`, experiment) {
		if err != nil {
			return nil, err
		}
		if s.chosen.hasPipeline(c.Pipeline, c.Variant) {
			cases = append(cases, c)
		}
	}
	return cases, nil
}

// A Result is a run in its place in an experiment.
type Result struct {
	Suite    string       `json:"suite"`
	Profile  string       `json:"profile"`
	Problem  string       `json:"problem"`
	Instance string       `json:"instance"`
	Params   harness.Args `json:"params"`
	Sample   int          `json:"sample"`
	Pipeline string       `json:"pipeline"`
	Repeat   int          `json:"repeat"`
	Outcome
	// Objective hides the Outcome's field of that name, so that JSON has it for every run, if only as null.
	Objective *float64 `json:"objective"`
	Optimum   *float64 `json:"optimum"`
	Quality   *float64 `json:"quality"`
	// Best is the optimum or, if none is known, the best objective that a run of the experiment has verified.
	Best      *float64      `json:"best"`
	Source    plan.Instance `json:"source"`
	Steps     string        `json:"steps"`
	Seed      uint64        `json:"seed"`
	Threads   int           `json:"threads"`
	TimeLimit *float64      `json:"time_limit"`
	Build     string        `json:"build"`
	// InstanceMetrics describe the instance, if a table has asked for that.
	InstanceMetrics map[string]float64 `json:"instance_metrics,omitempty"`
	Case            int                `json:"-"`
	// InstanceKey is the same wherever the instance is, and Minimize says that a smaller objective is better.
	InstanceKey string `json:"-"`
	Minimize    bool   `json:"-"`
}

// Results yields an experiment's finished runs by case, sample and repeat. The loop must not use the store.
func (s *Store) Results(experiment int64) iter.Seq2[Result, error] {
	return func(yield func(Result, error) bool) {
		places, err := s.places(experiment)
		best, failure := s.bestFound(experiment)
		if err != nil || failure != nil {
			yield(Result{}, cmp.Or(err, failure))
			return
		}
		for r, err := range s.allResults(experiment) {
			place, selected := places[r.Case]
			r.Case, r.Best = place, r.Optimum
			found, isFound := best[r.InstanceKey]
			if r.Best == nil && isFound {
				r.Best = &found
			}
			if (selected || err != nil) && !yield(r, err) {
				return
			}
		}
	}
}

// bestFound returns, by the key of each of an experiment's instances, the best objective that one of its runs has verified.
func (s *Store) bestFound(experiment int64) (map[string]float64, error) {
	var found []struct {
		Instance  string
		Objective float64
	}
	err := s.db.Select(&found, `SELECT instance_key AS instance, CASE WHEN minimize THEN min(objective) ELSE max(objective) END AS objective
		FROM slots JOIN runs ON key = run
		WHERE experiment = ? AND verified AND NOT partial AND count = 'null' AND objective IS NOT NULL GROUP BY instance_key`, experiment)
	best := make(map[string]float64, len(found))
	for _, f := range found {
		best[f.Instance] = f.Objective
	}
	return best, s.wrap(err)
}

func (s *Store) allResults(experiment int64) iter.Seq2[Result, error] {
	return query(s, func(rows *sql.Rows, r *Result) error {
		err := rows.Scan(
			&r.Suite,
			&r.Profile,
			&r.Problem,
			&r.Instance,
			inJSON(&r.Params),
			&r.Sample,
			&r.Pipeline,
			&r.Repeat,
			&r.Status,
			&r.Verified,
			&r.Certified,
			&r.Objective,
			&r.Bound,
			&r.Partial,
			inJSON(&r.Count),
			&r.Seconds,
			&r.CPUSeconds,
			&r.PeakBytes,
			&r.Vertices,
			&r.Edges,
			&r.ReadSeconds,
			inJSON(&r.StepResults),
			inJSON(&r.Metrics),
			inJSON(&r.Sketch),
			&r.Warning,
			&r.Error,
			&r.Optimum,
			&r.Quality,
			inJSON(&r.Source),
			&r.Steps,
			&r.Seed,
			&r.Threads,
			&r.Build,
			&r.Case,
			&r.InstanceKey,
			&r.Minimize,
			&r.TimeLimit,
			inJSON(&r.Reading),
			inJSON(&r.Trace),
			inJSON(&r.InstanceMetrics),
			&r.Output,
			&r.Digits,
			&r.Reason,
		)
		r.Outcome.Objective = r.Objective
		return err
	}, `SELECT suite, profile, problem, instance, params, sample, pipeline, repeat,
			status, verified, certified, objective, bound, partial, count, seconds, cpu_seconds, peak_bytes,
			vertices, edges, read_seconds, step_results, metrics, sketch, warning, error,
			optimum, quality, source, steps, seed, threads, build, case_position, instance_key, minimize, time_limit,
			reading, trace, coalesce(instance_metrics, 'null'), (SELECT output FROM runs WHERE key = run), digits, reason
		FROM all_results WHERE experiment = ? ORDER BY case_position, sample, repeat`, experiment)
}

// A Trouble is a run that failed, or a reference run that found no optimum.
type Trouble struct {
	Instance string `db:"instance"`
	Pipeline string `db:"pipeline"`
	Status   Status `db:"status"`
	Error    string `db:"error"`
	// Runs is how many repeats and samples ended the same way.
	Runs int `db:"runs"`
}

// Troubles returns the runs of an experiment that failed, and its reference runs that found no optimum, grouped by how they ended.
func (s *Store) Troubles(experiment int64) ([]Trouble, error) {
	var troubles []Trouble
	err := s.db.Select(&troubles, `SELECT
			coalesce(c.instance, r.source ->> 'path', r.source -> 'generator' ->> 'name') AS instance,
			coalesce(c.variant, 'the reference ' || r.steps) AS pipeline, status, min(error) AS error, count(*) AS runs
		FROM slots s JOIN runs r ON r.key = s.run
		LEFT JOIN cases c ON (c.experiment, c.position) = (s.experiment, s.case_position)
		WHERE s.experiment = ?1 AND (status IN ('crashed', 'invalid') OR s.case_position < 0 AND status NOT IN ('optimal', 'infeasible'))
		AND (?2 = 'null' OR EXISTS (SELECT 1 FROM json_each(?2) WHERE value IN (c.pipeline, c.variant)))
		GROUP BY 1, 2, 3 ORDER BY min(s.case_position)`, experiment, inJSON(&s.chosen.pipelines))
	return troubles, s.wrap(err)
}

func query[T any](s *Store, scan func(*sql.Rows, *T) error, text string, experiment int64) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var none T
		rows, err := s.db.Query(text, experiment)
		if err != nil {
			yield(none, s.wrap(err))
			return
		}
		defer rows.Close()
		for rows.Next() {
			var item T
			if err := scan(rows, &item); !yield(item, s.wrap(err)) || err != nil {
				return
			}
		}
		if err := rows.Err(); err != nil {
			yield(none, s.wrap(err))
		}
	}
}
