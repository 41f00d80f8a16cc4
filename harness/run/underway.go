package run

import (
	"slices"
	"sync"
	"time"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
)

// Underway lists the runs that have started and not ended. Its zero value is empty, and any goroutine may use it.
type Underway struct {
	mu       sync.Mutex
	tasks    []store.Task
	anyEnded bool
}

// Tasks returns the runs, in the order in which they started.
func (u *Underway) Tasks() []store.Task {
	u.mu.Lock()
	defer u.mu.Unlock()
	return slices.Clone(u.tasks)
}

func (u *Underway) begin(p *plan.Plan, batch plan.Batch, r plan.Run) {
	u.mu.Lock()
	defer u.mu.Unlock()
	u.tasks = append(u.tasks, store.Task{
		Run: r.Key, Suite: p.Suite.Name, Instance: batch.Name, Pipeline: p.NameOf(r), Since: time.Now(), First: !u.anyEnded,
	})
}

func (u *Underway) end(r plan.Run) {
	u.mu.Lock()
	defer u.mu.Unlock()
	u.tasks = slices.DeleteFunc(u.tasks, func(t store.Task) bool { return t.Run == r.Key })
	u.anyEnded = true
}
