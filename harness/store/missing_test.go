package store_test

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/testkit"
)

// One task of a cluster skips a sample, another finishes one, and the third is lost.
func TestASkipCoversItsOwnRunAlone(t *testing.T) {
	const text = `{version: 1, problem: bipartite, reference: false, pipelines: {A: greedy},
  instances: [{generator: gnp, with: {n: 5, degree: 2}, samples: 3}]}`
	p := testkit.Must(plan.New(testkit.Must(suite.Parse([]byte(text), "s.yaml", "s")), plan.Options{
		Registry: testkit.Must(harness.NewRegistry(append(bipartite.Steps(), generators.Plugins()...)...)), Profile: &suite.Profile{},
	}))
	dir, batches := t.TempDir(), slices.Collect(p.Batches())
	begin := func(name string) (*store.Store, *store.Recorder) {
		db := testkit.Must(store.Create(filepath.Join(dir, name)))
		t.Cleanup(func() { testkit.Must(0, db.Close()) })
		return db, testkit.Must(testkit.Must(db.Begin(store.Provenance{})).Record(p, ""))
	}
	db, whole := begin("whole.db")
	_, skipping := begin("1.db")
	_, finishing := begin("2.db")
	testkit.Must(0, skipping.Skip(batches[0].Runs[0], "a bad file", true))
	testkit.Must(0, finishing.Add(batches[1].Instance, batches[1].Runs[0], store.Outcome{Status: store.Feasible}))
	for _, name := range []string{"1.db", "2.db"} {
		testkit.Must(db.Merge(filepath.Join(dir, name)))
	}

	if got := slices.Concat(testkit.Must(whole.Missing())...); !slices.Equal(got, []string{batches[2].Runs[0].Key}) {
		t.Errorf("missing: %v, want the third sample alone", got)
	}
	if got := testkit.Must(whole.Unreadable()); !slices.Equal(got, []string{"a bad file"}) {
		t.Errorf("unreadable: %v", got)
	}
	if _, again := begin("whole.db"); len(testkit.Must(again.Missing())) != 2 || testkit.Must(again.Unreadable()) != nil {
		t.Error("the next command does not try the skipped run again")
	}
}
