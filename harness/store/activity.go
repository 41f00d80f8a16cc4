package store

import (
	"os"
	"time"
)

// A Task is something that a command is doing.
type Task struct {
	Suite    string `json:"suite,omitempty"`
	Instance string `json:"instance,omitempty"`
	Pipeline string `json:"pipeline,omitempty"`
	// Note takes the place of the names, for what is no run.
	Note  string    `json:"note,omitempty"`
	Since time.Time `json:"since"`
}

// An Activity is a living command that uses the store.
type Activity struct {
	Host    string `json:"host"`
	Process int    `json:"process"`
	Tasks   []Task `json:"tasks"`
}

// A command says what it is doing at each heartbeat. One that misses several has died.
const (
	heartbeat = time.Second
	missed    = 5 * heartbeat
)

// Announce stores what tasks returns, once a second, until the returned function is called.
// Nothing is written for each run, so short runs pay nothing for it.
func (v *Invocation) Announce(tasks func() []Task) (stop func()) {
	host, _ := os.Hostname() // The name is only a courtesy.
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		// A store that cannot be written to also fails the next run, which reports it.
		for beat := time.Tick(heartbeat); ; {
			_, _ = v.store.db.Exec(`INSERT OR REPLACE INTO activities VALUES (?, ?, ?, ?, ?)`,
				v.id, host, os.Getpid(), stamp(time.Now()), inJSON(new(tasks())))
			select {
			case <-beat:
			case <-stopping:
				_, _ = v.store.db.Exec(`DELETE FROM activities WHERE invocation = ? OR seen < ?`, v.id, stamp(time.Now().Add(-missed)))
				return
			}
		}
	}()
	return func() {
		close(stopping)
		<-stopped
	}
}

func stamp(t time.Time) string { return t.UTC().Format(time.RFC3339) }

// Activities returns the commands that are using the store now.
func (s *Store) Activities() ([]Activity, error) {
	rows, err := s.db.Query(`SELECT host, process, tasks FROM activities WHERE seen >= ? ORDER BY invocation`, stamp(time.Now().Add(-missed)))
	if err != nil {
		return nil, s.wrap(err)
	}
	defer rows.Close()
	activities := []Activity{}
	for rows.Next() {
		var a Activity
		if err := rows.Scan(&a.Host, &a.Process, inJSON(&a.Tasks)); err != nil {
			return nil, s.wrap(err)
		}
		activities = append(activities, a)
	}
	return activities, s.wrap(rows.Err())
}
