// Package slurm does the missing runs of some plans as job arrays.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
//
// Each submission has a folder with a copy of this program, and for each task a list of
// runs, a store and a log. So the tasks share no database, and the folder alone says
// what is under way: a command that was killed leaves its jobs for the next one to collect.
package slurm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
)

// A Cluster says how to submit.
type Cluster struct {
	suite.Slurm
	// Dir is for the submissions. Every node must see it under the same name.
	Dir string
	// Args start this program on the same plans. The file with a task's run keys is added as --only, and its store as --db.
	Args []string
	// Log gets what the cluster is doing.
	Log io.Writer
}

// ErrLeave is a cause for a context's end that makes [Cluster.Execute] leave its jobs running, for a later command to collect.
var ErrLeave = errors.New("the jobs go on")

// Execute submits what the store lacks, follows the jobs and merges their stores, until
// nothing is missing. If the context ends, it cancels the jobs, and keeps what they have done; but see [ErrLeave].
func (c Cluster) Execute(ctx context.Context, db *store.Store, recorders []*store.Recorder) (err error) {
	if c.Dir, err = filepath.Abs(c.Dir); err != nil {
		return err
	}
	if err := os.MkdirAll(c.Dir, 0o777); err != nil {
		return err
	}
	lock := flock.New(filepath.Join(c.Dir, "lock"))
	if locked, err := lock.TryLock(); err == nil && !locked { // Some cluster file systems have no locks.
		return errors.New("another command is following jobs for this store")
	}
	defer lock.Close()
	collector := collector{Cluster: c, db: db, recorders: recorders, cutOff: map[string]bool{}}
	if err := collector.collectEarlier(ctx); err != nil {
		return err
	}
	var last submission
	for inVain, before := 0, -1; ; {
		instances, runs, err := missing(recorders)
		if err != nil || runs == 0 {
			return err
		}
		inVain++
		// To have found a run that outlasts its task is a step forward too.
		if left := 2*runs - len(collector.cutOff); left != before {
			inVain, before = 0, left
		}
		if inVain == c.Attempts {
			return fmt.Errorf(
				"%d runs are missing, and %d submissions in a row have finished none: the logs are in %s",
				runs,
				inVain,
				last.dir,
			)
		}
		if last, err = c.submit(ctx, instances); err != nil {
			return err
		}
		fmt.Fprintf(c.Log, "submitted %d missing runs as %s\n", runs, last.name())
		if err := collector.collect(ctx, last); err != nil {
			return err
		}
	}
}

// missing returns the keys of the runs to do, by instance.
func missing(recorders []*store.Recorder) (instances [][]string, runs int, err error) {
	seen := map[string]bool{}
	for _, recorder := range recorders {
		batches, err := recorder.Missing()
		if err != nil {
			return nil, 0, err
		}
		for _, keys := range batches {
			var own []string
			for _, key := range keys {
				if !seen[key] { // Suites share runs.
					seen[key], own = true, append(own, key)
				}
			}
			if own != nil {
				instances = append(instances, own)
			}
		}
	}
	return instances, len(seen), nil
}
