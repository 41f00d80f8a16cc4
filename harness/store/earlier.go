package store

import (
	"slices"
	"strings"

	"github.com/jmoiron/sqlx"

	"github.com/matchbench/matchbench/harness/plan"
)

// An Earlier is a stored run on an instance, as far as it tells whether a planned run is needed.
type Earlier struct {
	Key    string `db:"key"`
	Status Status `db:"status"`
	Error  string `db:"error"`
	// Code has the digests of the code that ran, as in a [plan.Run], or is empty for a run of format 1, which knows only its build.
	Code  string `db:"code"`
	Basis string `db:"basis"`

	Steps       string  `db:"steps"`
	Seed        uint64  `db:"seed"`
	TimeLimit   float64 `db:"time_limit"`
	MemoryLimit int64   `db:"memory_limit"`
	Threads     int     `db:"threads"`
	HasSketch   bool    `db:"has_sketch"`
	Vertices    int     `db:"vertices"`
	Edges       int     `db:"edges"`
}

// Earlier returns the stored runs on an instance of a plan, the latest first.
func (s *Store) Earlier(p *plan.Plan, instance plan.Instance) (runs []Earlier, err error) {
	err = s.db.Select(&runs, `SELECT key, status, substr(error, 1, 40) AS error, code, basis, steps, seed,
			coalesce(time_limit, 0) AS time_limit, coalesce(memory_limit, 0) AS memory_limit, threads,
			sketch != 'null' AS has_sketch, vertices, edges
		FROM runs WHERE (instance_key, problem) = (?, ?) ORDER BY id DESC`, instance.Key(), p.Problem.Name)
	return runs, s.wrap(err)
}

// SetAside returns the key that the run had, and whether it has been set aside.
func (e Earlier) SetAside() (key string, is bool) {
	key, _, is = strings.Cut(e.Key, "#")
	return key, is
}

// WouldRetry reports whether [Recorder.SetAside] with the statuses would take the run.
func (e Earlier) WouldRetry(statuses []Status) bool {
	return slices.Contains(statuses, e.Status) || e.Status == Crashed && strings.HasPrefix(e.Error, KilledFromOutside)
}

// HasLimitsOf reports whether the run had the limits and threads of a planned one.
func (e Earlier) HasLimitsOf(r plan.Run) bool {
	return e.TimeLimit == r.Limits.Time.Seconds() && e.MemoryLimit == r.Limits.Memory && e.Threads == r.Threads
}

// Saw reports whether the run got the instance that an outcome describes. Of a run of format 1, only the sizes are known.
func (e Earlier) Saw(loaded Outcome) bool {
	if e.Code == "" {
		return e.Vertices == loaded.Vertices && e.Edges == loaded.Edges
	}
	return strings.HasPrefix(e.Basis, contentOf(loaded))
}

// A Kept is an earlier run that is to stand for a planned one.
type Kept struct {
	Earlier Earlier
	Run     plan.Run
	// Loaded describes the instance as it is now. It is nil if the code that makes the instance has not changed.
	Loaded *Outcome
}

// Keep copies earlier runs on one instance under the keys of planned ones. Each copy still tells the build and the command that made it.
func (r *Recorder) Keep(runs []Kept) error {
	columns := strings.NewReplacer("key, invocation", "?2, invocation", "code, basis", "?3, ?4").Replace(runColumns)
	return r.store.wrap(r.store.transact(func(tx *sqlx.Tx) error {
		for _, kept := range runs {
			basis := kept.Earlier.Basis
			if kept.Loaded != nil {
				basis = basisOf(r.plan, *kept.Loaded)
			}
			_, err := tx.Exec(`INSERT OR IGNORE INTO runs (`+runColumns+`) SELECT `+columns+` FROM runs WHERE key = ?1`,
				kept.Earlier.Key, kept.Run.Key, kept.Run.Code, basis)
			if err != nil {
				return err
			}
		}
		return nil
	}))
}
