package slurm

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/matchbench/matchbench/harness/store"
)

// A collector moves the runs of finished submissions into a store.
type collector struct {
	Cluster
	db        *store.Store
	recorders []*store.Recorder
	// cutOff has the keys of the runs that were under way when a task ended.
	cutOff map[string]bool
}

func (c collector) collectEarlier(ctx context.Context) error {
	entries, err := os.ReadDir(c.Dir)
	for _, entry := range entries {
		if s := (submission{filepath.Join(c.Dir, entry.Name())}); err == nil && s.isOpen() {
			fmt.Fprintf(c.Log, "collecting %s, which an earlier command submitted\n", s.name())
			err = c.collect(ctx, s)
		}
	}
	return err
}

// collect waits for a submission's tasks, and merges their stores. One that cannot be read stays, and keeps the submission open.
func (c collector) collect(ctx context.Context, s submission) error {
	j := c.jobOf(s)
	err := c.follow(ctx, j, s)
	switch {
	case errors.Is(context.Cause(ctx), ErrLeave):
		fmt.Fprintf(c.Log, "the jobs of %s go on\n", s.name())
		return ctx.Err()
	case ctx.Err() != nil:
		return errors.Join(ctx.Err(), j.cancel(context.WithoutCancel(ctx), s))
	case err != nil:
		return err
	}
	stores, err := s.files(".db")
	if err != nil {
		return err
	}
	var total int64
	allRead := true
	for _, path := range stores {
		added, err := c.merge(ctx, path)
		if errors.Is(err, store.ErrUnreadable) {
			fmt.Fprintf(c.Log, "warning: %v; the next command tries again, unless you remove the file\n", err)
			allRead = false
		} else if err != nil {
			return err
		}
		total += added
	}
	fmt.Fprintf(c.Log, "merged %d runs of %s\n", total, s.name())
	if !allRead {
		return nil
	}
	return s.close()
}

// merge takes in a task's store, and only then removes it. A network file system may need a moment to show all of it.
func (c collector) merge(ctx context.Context, path string) (added int64, err error) {
	const tries = 3
	if err := os.RemoveAll(path + ".lock"); err != nil { // Its task has ended.
		return 0, err
	}
	added, err = c.db.Merge(path)
	for try := 1; try < tries && errors.Is(err, store.ErrUnreadable) && pause(ctx, min(c.Poll, time.Second)) == nil; try++ {
		added, err = c.db.Merge(path)
	}
	if err == nil {
		err = c.noteCutOff(path)
	}
	if err != nil {
		return 0, err
	}
	return added, discard(path)
}

// noteCutOff records a run as past its time if it is cut off again although it has had a task from the start.
// Once is no proof, since a task may be cancelled, or have spent its time on other runs.
func (c collector) noteCutOff(path string) error {
	db, err := store.Open(path)
	if err != nil {
		return err
	}
	activities, err := db.Activities()
	err = errors.Join(err, db.Close())
	for _, activity := range activities {
		for _, task := range activity.Tasks {
			if c.cutOff[task.Run] && task.First {
				err = errors.Join(err, c.giveUp(task, activity.Seen.Sub(task.Since)))
			}
			c.cutOff[task.Run] = true
		}
	}
	return err
}

func (c collector) giveUp(task store.Task, after time.Duration) (err error) {
	const cause = "it outlasts an allocation of the cluster: give sbatch a longer --time, and run with --retry timeout"
	fmt.Fprintf(c.Log, "warning: %s on %s: %s\n", task.Pipeline, task.Instance, cause)
	for _, recorder := range c.recorders {
		err = errors.Join(err, recorder.AddByKey(task.Run, store.Outcome{Status: store.Timeout, Seconds: after.Seconds(), Error: cause}))
	}
	return err
}
