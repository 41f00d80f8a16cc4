package store

import (
	"os"
	"time"
)

// A Task is a run that a command is working on.
type Task struct {
	// Run is its key. It is empty, as are the names, where Note says what else the command is doing.
	Run      string    `json:"run,omitempty"`
	Suite    string    `json:"suite,omitempty"`
	Instance string    `json:"instance,omitempty"`
	Pipeline string    `json:"pipeline,omitempty"`
	Note     string    `json:"note,omitempty"`
	Since    time.Time `json:"since"`
	// First says that the command had finished no run before it.
	First bool `json:"first,omitempty"`
}

// An Activity is what a command was last seen doing.
type Activity struct {
	Host    string    `json:"host"`
	Process int       `json:"process"`
	Seen    time.Time `json:"seen"`
	// Alive is false if the command was interrupted or killed.
	Alive bool   `json:"-"`
	Tasks []Task `json:"tasks"`
}

// A command says what it is doing at each heartbeat. One that misses several has died.
const (
	heartbeat = time.Second
	missed    = 5 * heartbeat
)

// Announce stores what tasks returns, once a second, until the returned function is called. If there
// are tasks then, they stay as the command's last. Nothing is written for each run, so short runs pay nothing.
func (v *Invocation) Announce(tasks func() []Task) (stop func()) {
	host, _ := os.Hostname() // The name is only a courtesy.
	// A store that cannot be written to also fails the next run, which reports it.
	write := func(alive bool) {
		_, _ = v.store.db.Exec(`INSERT OR REPLACE INTO activities VALUES (?, ?, ?, ?, ?, ?)`,
			v.id, host, os.Getpid(), time.Now().UnixMilli(), alive, inJSON(new(tasks())))
	}
	_, _ = v.store.db.Exec(`DELETE FROM activities WHERE seen < ?`, time.Now().Add(-missed).UnixMilli())
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		for beat := time.Tick(heartbeat); ; {
			write(true)
			select {
			case <-beat:
			case <-stopping:
				return
			}
		}
	}()
	return func() {
		close(stopping)
		<-stopped
		if len(tasks()) > 0 {
			write(false)
		} else {
			_, _ = v.store.db.Exec(`DELETE FROM activities WHERE invocation = ?`, v.id)
		}
	}
}

// Activities returns the commands that are using the store, and those since the last one's start that did not finish.
func (s *Store) Activities() ([]Activity, error) {
	rows, err := s.db.Query(`SELECT host, process, seen, alive, tasks FROM activities ORDER BY invocation`)
	if err != nil {
		return nil, s.wrap(err)
	}
	defer rows.Close()
	var activities []Activity
	for rows.Next() {
		var a Activity
		var seen int64
		if err := rows.Scan(&a.Host, &a.Process, &seen, &a.Alive, inJSON(&a.Tasks)); err != nil {
			return nil, s.wrap(err)
		}
		a.Seen = time.UnixMilli(seen)
		a.Alive = a.Alive && time.Since(a.Seen) < missed
		activities = append(activities, a)
	}
	return activities, s.wrap(rows.Err())
}
