package cmd

import (
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
)

// A selection is the flags that choose suites and pipelines. An empty list stands for all.
type selection struct{ suites, pipelines []string }

func (s *selection) addTo(c *cobra.Command) {
	c.Flags().StringArrayVar(&s.suites, "suite", nil, "only the suite or the paper with this `NAME`; may be repeated")
	c.Flags().StringArrayVar(&s.pipelines, "pipeline", nil, "only the pipeline with this `NAME`; may be repeated")
}

// storeFlags are the flags of a command that reads a part of a store.
type storeFlags struct {
	path string
	selection
}

func (f *storeFlags) addTo(c *cobra.Command) {
	addStoreFlag(c, &f.path)
	f.selection.addTo(c)
}

// read opens the store, narrows it to the selection, and closes it after its use.
func (f *storeFlags) read(use func(*store.Store) error) error {
	db, err := store.Open(f.path)
	if err != nil {
		return err
	}
	err = db.Select(f.suites, f.pipelines)
	if err == nil {
		err = use(db)
	}
	return errors.Join(err, db.Close())
}

// createStore opens a store for writing. It says so if it has to wait, and gives up when the command is interrupted.
func createStore(c *cobra.Command, path string) (*store.Store, error) {
	const noticeable = 2 * time.Second
	type opened struct {
		db  *store.Store
		err error
	}
	done := make(chan opened, 1)
	go func() {
		db, err := store.Create(path)
		done <- opened{db, err}
	}()
	notice := time.After(noticeable)
	for {
		select {
		case o := <-done:
			return o.db, o.err
		case <-notice:
			c.PrintErrf("waiting for %s: another program may be reading it, such as a notebook with an unfinished query\n", path)
		case <-c.Context().Done():
			return nil, c.Context().Err()
		}
	}
}

func eachResult(db *store.Store, experiments []store.Experiment, use func(store.Result)) error {
	for _, experiment := range experiments {
		for result, err := range db.Results(experiment.ID) {
			if err != nil {
				return err
			}
			use(result)
		}
	}
	return nil
}
