package progress

import (
	"io"
	"testing"
	"testing/synctest"
	"time"

	"github.com/matchbench/matchbench/harness/run"
	"github.com/matchbench/matchbench/harness/store"
)

func TestManyShortRunsDoNotHideTheTimeLeft(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := New(io.Discard, 3, 1020)
		advance := func(runs int, each time.Duration) {
			for range runs {
				time.Sleep(each)
				d.Advance(run.Progress{Outcome: &store.Outcome{}})
			}
		}
		d.BeginSuite("short", 1000)
		advance(1000, 20*time.Millisecond)
		d.BeginSuite("long", 10)
		advance(2, 10*time.Second)
		// This suite has 80 s to go, and the last should take the mean of 20 s and 100 s.
		if got, want := d.position(), "1002/1020 runs, about 2m20s left"; got != want {
			t.Errorf("%q, want %q", got, want)
		}
	})
}
