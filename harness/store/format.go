package store

import (
	_ "embed"
	"errors"
	"fmt"
	"strings"

	"github.com/jmoiron/sqlx"
)

// applicationID is "MBEN", and marks the file as ours.
const applicationID = 0x4d42454e

var (
	//go:embed schema.sql
	format1 string
	//go:embed format2.sql
	format2 string
)

// migrations[v] takes a store from format v to v+1. A released entry never changes.
var migrations = []string{format1, format2}

// version returns that of the schema, or 0 for an empty file. It refuses a file that this code must not touch.
func version(db sqlx.Queryer) (int, error) {
	var id, version, objects int
	err := db.QueryRowx(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &objects)
	switch {
	case err != nil:
		return 0, err
	case id != applicationID && (id != 0 || version != 0 || objects > 0):
		return 0, errors.New("this database is not a matchbench store")
	case version > len(migrations):
		return 0, fmt.Errorf("a newer matchbench wrote it: its format is %d, and this one knows up to %d", version, len(migrations))
	}
	return version, nil
}

func migrate(tx *sqlx.Tx) error {
	from, err := version(tx) // Another process may have been faster.
	if err != nil {
		return err
	}
	_, err = tx.Exec(strings.Join(migrations[from:], "\n") +
		fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrations)))
	return err
}
