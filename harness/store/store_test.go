package store_test

import (
	"bytes"
	"database/sql"
	"os"
	"path/filepath"
	"testing"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/testkit"
)

func execute(path, statement string) {
	db := testkit.Must(sql.Open("sqlite", path))
	defer db.Close()
	testkit.Must(db.Exec(statement))
}

func TestOtherFilesAreRefusedUntouched(t *testing.T) {
	for want, prepare := range map[string]func(path string){
		"not a database":         func(path string) { testkit.Must(0, os.WriteFile(path, bytes.Repeat([]byte("notes "), 99), 0o666)) },
		"not a matchbench store": func(path string) { execute(path, "CREATE TABLE runs (x)") },
		"a newer matchbench": func(path string) {
			testkit.Must(0, testkit.Must(store.Create(path)).Close())
			execute(path, "PRAGMA user_version = 99")
		},
	} {
		path := filepath.Join(t.TempDir(), "results.db")
		prepare(path)
		before := testkit.Must(os.ReadFile(path))
		for _, open := range []func(string) (*store.Store, error){store.Create, store.Open} {
			_, err := open(path)
			testkit.WantError(t, err, path, want)
		}
		if !bytes.Equal(before, testkit.Must(os.ReadFile(path))) {
			t.Errorf("%s: the file has changed", want)
		}
	}
}

func TestAStoreIsOneFileUnderAnyName(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "a b?mode=memory#1%41.db")
	_, err := store.Open(path)
	testkit.WantError(t, err, "no store to read")
	db := testkit.Must(store.Create(path))
	testkit.Must(db.Begin(store.Provenance{}))
	testkit.Must(0, db.Close())
	if files := testkit.Must(os.ReadDir(dir)); len(files) != 1 || files[0].Name() != filepath.Base(path) {
		t.Fatalf("files: %v", files)
	}
	testkit.Must(0, testkit.Must(store.Open(path)).Close())
}
