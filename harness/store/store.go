// Package store keeps experiments and their runs in one SQLite file.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
//
// Each run is committed as it ends. The file also has each suite's text and the
// provenance, so a report needs nothing else. Runs are removed only on request; a
// claim of optimality can later be shown false, and a run can be set aside to be done again.
package store

import (
	"database/sql/driver"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"
)

// ErrUnreadable is wrapped by the error of a Merge that is the other store's fault.
var ErrUnreadable = errors.New("cannot merge")

// A Store is an open results file. Several goroutines and processes may use one at once.
type Store struct {
	db       *sqlx.DB
	path     string
	writable bool
	// address is what SQLite opens. For a store of an older format that is only read, it is that of a copy in the folder scratch.
	address, scratch string
	chosen           *selection
	// The statements of each run are prepared once.
	hasRun, addRun, answers *sqlx.Stmt
}

func (s *Store) transact(do func(*sqlx.Tx) error) error {
	tx, err := s.db.Beginx()
	if err != nil {
		return err
	}
	if err := do(tx); err != nil {
		_ = tx.Rollback() // The first error is the one to report.
		return err
	}
	return tx.Commit()
}

// asJSON stores what it points to as JSON text.
type asJSON[T any] struct{ target *T }

func inJSON[T any](target *T) asJSON[T] { return asJSON[T]{target} }

func (j asJSON[T]) Value() (driver.Value, error) {
	data, err := json.Marshal(j.target)
	return string(data), err
}

func (j asJSON[T]) Scan(source any) error {
	text, ok := source.(string)
	if !ok {
		return fmt.Errorf("a JSON column holds a %T", source)
	}
	return json.Unmarshal([]byte(text), j.target)
}
