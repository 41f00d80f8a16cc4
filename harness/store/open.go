package store

import (
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/jmoiron/sqlx"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// patience is how long another program may keep a store locked.
const patience = 30 * time.Second

// Create opens a store for writing, and makes it if it is not there. It brings one of an older format up to date.
func Create(path string) (*Store, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	return open(path, true)
}

// Open opens a store that exists, for reading. One of an older format stays as it is.
func Open(path string) (*Store, error) {
	if _, err := os.Stat(path); err != nil {
		return nil, fmt.Errorf("no store to read, so run a suite first or name one with --db: %w", err)
	}
	return open(path, false)
}

func open(path string, writable bool) (*Store, error) {
	s := &Store{path: path, writable: writable, chosen: &selection{}}
	system := probe(filepath.Dir(path))
	if err := s.connect(path, system); err != nil {
		return nil, s.wrap(err)
	}
	if err := s.prepare(system); err != nil {
		return nil, errors.Join(s.wrap(err), s.db.Close(), os.RemoveAll(s.scratch))
	}
	return s, nil
}

// A fileSystem says what SQLite must do without. Those of clusters often lack one or both.
type fileSystem struct{ noLocks, noSharedMemory bool }

// hasLog reports whether the write-ahead log can work.
func (f fileSystem) hasLog() bool { return !f.noLocks && !f.noSharedMemory }

func (s *Store) connect(path string, system fileSystem) error {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")}
	s.address = address.String() + "?"
	if system.noLocks {
		s.address += "vfs=unix-dotfile&" // A folder beside the store is the lock.
	}
	const settings = "_pragma=busy_timeout(%d)&_pragma=foreign_keys(1)&_txlock=immediate"
	s.db, err = sqlx.Open("sqlite", s.address+fmt.Sprintf(settings, patience.Milliseconds()))
	if err == nil {
		s.db.SetMaxOpenConns(1)
	}
	return err
}

func (s *Store) prepare(system fileSystem) error {
	if !system.hasLog() {
		if err := s.foldInLog(); err != nil {
			return err
		}
	}
	found, err := version(s.db)
	switch {
	case err != nil:
		return err
	case found == 0 && !s.writable:
		return errors.New("the file is empty")
	case found < len(migrations) && !s.writable:
		err = s.turnToCopy()
	}
	if err == nil && found < len(migrations) {
		err = s.transact(migrate)
	}
	if err == nil {
		_, err = s.db.Exec(`PRAGMA cache_size = -32000`)
	}
	if err != nil || !s.writable {
		return err
	}
	if system.hasLog() {
		if err := s.startLog(); err != nil {
			return err
		}
	}
	for statement, query := range map[**sqlx.Stmt]string{&s.hasRun: hasRunQuery, &s.addRun: addRunQuery, &s.answers: answersQuery} {
		*statement, err = s.db.Preparex(query)
		if err != nil {
			return err
		}
	}
	return nil
}

// foldInLog takes in the log that a killed command has left on a better machine. With an exclusive lock, that needs no shared memory.
func (s *Store) foldInLog() error {
	if _, absent := os.Stat(s.path + "-wal"); absent != nil {
		return nil //nolint:nilerr // There is no log.
	}
	_, err := s.db.Exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL`)
	return err
}

// turnToCopy goes on with a copy, so that reading never changes a store, which may be read-only or in use by an older matchbench.
func (s *Store) turnToCopy() (err error) {
	s.scratch, err = os.MkdirTemp("", "matchbench")
	if err != nil {
		return err
	}
	copied := filepath.Join(s.scratch, "copy.db")
	if _, err := s.db.Exec(`VACUUM INTO ?`, copied); err != nil {
		return err
	}
	return errors.Join(s.db.Close(), s.connect(copied, probe(s.scratch)))
}

// startLog turns on the write-ahead log, with which a commit survives the end of the process without waiting for the
// disk, and readers are in no one's way. SQLite does not wait for another process that does the same, so this does.
func (s *Store) startLog() error {
	for deadline := time.Now().Add(patience); ; time.Sleep(50 * time.Millisecond) {
		_, err := s.db.Exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 8000`)
		if codeOf(err)&0xff != sqlite3.SQLITE_BUSY || time.Now().After(deadline) {
			return err
		}
	}
}

// codeOf returns SQLite's extended result code, or 0 for any other error.
func codeOf(err error) int {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		return failure.Code()
	}
	return 0
}

// wrap names the store and, where SQLite's words do not, the cause and the remedy.
func (s *Store) wrap(err error) error {
	if err == nil {
		return nil
	}
	var remedy string
	switch code := codeOf(err); code {
	case sqlite3.SQLITE_IOERR_LOCK, sqlite3.SQLITE_IOERR_RDLOCK, sqlite3.SQLITE_IOERR_CHECKRESERVEDLOCK,
		sqlite3.SQLITE_IOERR_SHMOPEN, sqlite3.SQLITE_IOERR_SHMSIZE, sqlite3.SQLITE_IOERR_SHMMAP, sqlite3.SQLITE_IOERR_SHMLOCK:
		remedy = ": its file system is full, or has no locks or shared memory, so keep the store on a local disk"
	case sqlite3.SQLITE_BUSY:
		remedy = ": another program keeps it open, such as a notebook with an unfinished query, so close that or choose another --db"
		if _, absent := os.Stat(s.path + ".lock"); absent == nil {
			remedy = ": if no command is using it, one was killed, so remove " + s.path + ".lock"
		}
	}
	return fmt.Errorf("store %s: %w%s", s.path, err, remedy)
}

// Close leaves the store as a single file, unless another process still has it open.
func (s *Store) Close() error {
	if s.writable {
		_, _ = s.db.Exec(`PRAGMA busy_timeout = 0; PRAGMA journal_mode = DELETE`)
	}
	return s.wrap(errors.Join(s.db.Close(), os.RemoveAll(s.scratch)))
}
