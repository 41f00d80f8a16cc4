package store

import (
	"crypto/sha256"
	"database/sql"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/matchbench/matchbench/harness/plan"
)

// Provenance says what ran, where and when.
type Provenance struct {
	Started string `db:"started"` // RFC 3339, UTC
	Build   string `db:"build"`
	Version string `db:"version"`
	Go      string `db:"go"`
	OS      string `db:"os"`
	CPU     string `db:"cpu"`
	Cores   int    `db:"cores"`
	Jobs    int    `db:"jobs"`
}

// An Invocation is one command's use of a store.
type Invocation struct {
	store       *Store
	id          int64
	experiments int
}

// Begin records the start of a command.
func (s *Store) Begin(p Provenance) (*Invocation, error) {
	// The random bits keep apart the tasks of a cluster that start in the same millisecond.
	const randomBits = 20
	now, random := time.Now().UnixMilli()<<randomBits, rand.Int64N(1<<randomBits)
	result, err := s.db.Exec(`INSERT INTO invocations SELECT max(?, coalesce(max(id), 0) + 1) + ?, ?, ?, ?, ?, ?, ?, ?, ? FROM invocations`,
		now, random, p.Started, p.Build, p.Version, p.Go, p.OS, p.CPU, p.Cores, p.Jobs)
	if err != nil {
		return nil, s.wrap(err)
	}
	id, err := result.LastInsertId()
	return &Invocation{store: s, id: id}, s.wrap(err)
}

// A Recorder stores the runs of one plan.
type Recorder struct {
	*Invocation
	plan       *plan.Plan
	experiment int64
}

// Record makes the plan the latest experiment of its suite. The command is how a reader would run it again.
func (v *Invocation) Record(p *plan.Plan, command string) (*Recorder, error) {
	r := &Recorder{Invocation: v, plan: p}
	v.experiments++
	fingerprint, err := fingerprint(p)
	if err != nil {
		return nil, err
	}
	return r, v.store.wrap(v.store.transact(func(tx *sqlx.Tx) error {
		if err := tx.Get(&r.experiment, `INSERT INTO experiments (fingerprint, invocation, position, suite, text, profile, command, version)
			VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)
			ON CONFLICT (fingerprint) DO UPDATE SET invocation = ?2, position = ?3, command = ?7 RETURNING id`,
			fingerprint, v.id, v.experiments, p.Suite.Name, p.Suite.Text, p.Profile, command, p.Version()); err != nil {
			return err
		}
		if err := r.insertCases(tx); err != nil {
			return err
		}
		return r.insertSlots(tx)
	}))
}

func fingerprint(p *plan.Plan) (string, error) {
	sum := sha256.New()
	out := json.NewEncoder(sum)
	if err := errors.Join(out.Encode([]string{p.Suite.Name, p.Suite.Text, p.Profile, p.Build}), out.Encode(p.Cases)); err != nil {
		return "", err
	}
	for batch := range p.Batches() {
		for _, run := range batch.Runs {
			sum.Write([]byte(run.Key))
		}
	}
	return hex.EncodeToString(sum.Sum(nil)), nil
}

func (r *Recorder) insertCases(tx *sqlx.Tx) error {
	insert, err := tx.Prepare(`INSERT OR REPLACE INTO cases VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`)
	if err != nil {
		return err
	}
	defer insert.Close()
	for i, c := range r.plan.Cases {
		if _, err := insert.Exec(r.experiment, i, c.Instance, c.Pipeline, c.Variant, inJSON(&c.Params), c.StandIn,
			c.Planned.Samples, c.Planned.Repeats, c.Written.Samples, c.Written.Repeats, c.Absent); err != nil {
			return err
		}
	}
	return nil
}

func (r *Recorder) insertSlots(tx *sqlx.Tx) error {
	insert, err := tx.Prepare(`INSERT OR REPLACE INTO slots (experiment, case_position, sample, repeat, run) VALUES (?, ?, ?, ?, ?)`)
	if err != nil {
		return err
	}
	defer insert.Close()
	for batch := range r.plan.Batches() {
		for _, run := range batch.Runs {
			if _, err := insert.Exec(r.experiment, run.Case, run.Sample, run.Repeat, run.Key); err != nil {
				return err
			}
		}
	}
	return nil
}

const hasRunQuery = `SELECT 1 FROM runs WHERE key = ?`

// Has reports whether the run is in the store.
func (r *Recorder) Has(run plan.Run) (bool, error) {
	var one int
	err := r.store.hasRun.Get(&one, run.Key)
	if errors.Is(err, sql.ErrNoRows) {
		return false, nil
	}
	return err == nil, r.store.wrap(err)
}

// runColumns are those of a run but its id.
const runColumns = `key, invocation, finished, build, problem, minimize, instance_key, source, steps, seed,
	time_limit, memory_limit, threads, status, verified, certified, objective, bound, partial, count, seconds, cpu_seconds,
	peak_bytes, vertices, edges, read_seconds, step_results, metrics, sketch, warning, error,
	code, basis, mantissa, disputed, reading, trace, output, digits, reason`

const addRunQuery = `INSERT INTO runs (` + runColumns + `)
	VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, nullif(?, 0), nullif(?, 0), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?,
		?, ?, ?, '', ?, ?, ?, ?, ?)
	ON CONFLICT (key) DO NOTHING`

// Add commits a run. If another process has added it meanwhile, that one stays.
func (r *Recorder) Add(instance plan.Instance, run plan.Run, o Outcome) error {
	var mantissa *float64
	if o.Count != nil && o.Objective != nil {
		mantissa = new(math.Pow(10, *o.Objective-math.Trunc(*o.Objective)))
	}
	_, err := r.store.addRun.Exec(
		run.Key,
		r.id,
		time.Now().UTC().Format(time.RFC3339),
		r.plan.Build,
		r.plan.Problem.Name,
		r.plan.Problem.Minimize,
		instance.Key(),
		inJSON(&instance),
		run.Pipeline.String(),
		int64(run.Seed),
		run.Limits.Time.Seconds(),
		run.Limits.Memory,
		run.Threads,
		string(o.Status),
		o.Verified,
		o.Certified,
		o.Objective,
		o.Bound,
		o.Partial,
		inJSON(&o.Count),
		o.Seconds,
		o.CPUSeconds,
		o.PeakBytes,
		o.Vertices,
		o.Edges,
		o.ReadSeconds,
		inJSON(&o.StepResults),
		inJSON(&o.Metrics),
		inJSON(&o.Sketch),
		o.Warning,
		o.Error,
		run.Code,
		basisOf(r.plan, o),
		mantissa,
		inJSON(&o.Reading),
		inJSON(&o.Trace),
		o.Output,
		o.Digits,
		o.Reason,
	)
	return r.store.wrap(err)
}

// basisOf is the same for runs on an instance whose answers can be compared: they saw the same content, and had the same checker.
func basisOf(p *plan.Plan, o Outcome) string {
	return contentOf(o) + p.Code.Problem
}

func contentOf(o Outcome) string { return fmt.Sprintf("%d %d %x ", o.Vertices, o.Edges, o.Checksum) }

// SetAside makes the plan's runs with one of the statuses count as missing, and returns how many there are.
// So it always does with those that were killed from outside. Their rows stay.
func (r *Recorder) SetAside(statuses []Status) (int64, error) {
	result, err := r.store.db.Exec(`UPDATE runs SET key = key || '#' || invocation
		WHERE key IN (SELECT run FROM slots WHERE experiment = ? AND skipped = '')
		AND (status IN (SELECT value FROM json_each(?)) OR status = 'crashed' AND instr(error, ?) = 1)`,
		r.experiment, inJSON(&statuses), KilledFromOutside)
	if err != nil {
		return 0, r.store.wrap(err)
	}
	count, err := result.RowsAffected()
	return count, r.store.wrap(err)
}

// SetAsidePipelines makes the runs of the plan's pipelines with those names count as missing, and returns how many there are.
func (r *Recorder) SetAsidePipelines(names []string) (int64, error) {
	if len(names) == 0 {
		return 0, nil
	}
	result, err := r.store.db.Exec(`UPDATE runs SET key = key || '#' || invocation WHERE key IN (SELECT run `+slotsOfPipelines+`)`,
		r.experiment, inJSON(&names))
	if err != nil {
		return 0, r.store.wrap(err)
	}
	count, err := result.RowsAffected()
	return count, r.store.wrap(err)
}

// slotsOfPipelines takes an experiment, and a JSON array of names of pipelines or of their variants.
const slotsOfPipelines = `FROM ` + slotsWithCases + `
	WHERE s.experiment = ?1 AND EXISTS (SELECT 1 FROM json_each(?2) WHERE value IN (c.pipeline, c.variant))`

// HitLimitsOnly reports whether a case has runs, and all of them hit a limit.
func (r *Recorder) HitLimitsOnly(casePosition int) (only bool, err error) {
	err = r.store.db.Get(&only, `SELECT coalesce(min(status IN ('timeout', 'memory')), 0) FROM slots JOIN runs ON key = run
		WHERE (experiment, case_position) = (?, ?)`, r.experiment, casePosition)
	return only, r.store.wrap(err)
}

// Troubles returns the plan's runs that failed, old and new, and its reference runs that found no optimum.
func (r *Recorder) Troubles() ([]Trouble, error) { return r.store.Troubles(r.experiment) }
