package progress

import (
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/matchbench/matchbench/harness"
)

func TestALogGetsALineForAChangeAndNowAndThenWithoutOne(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out strings.Builder
		s := NewSolve(&out)
		time.Sleep(time.Minute) // The instance is being read.
		s.Set(harness.Progress{})
		time.Sleep(750 * time.Millisecond)
		s.Set(harness.Progress{Objective: new(100.0)})
		s.Set(harness.Progress{Objective: new(150.0), Bound: new(200.0)})
		time.Sleep(12 * time.Second)
		s.Close()
		want := "[0.5 s] running\n[1.5 s] best 150, bound 200, gap 25%\n[11.5 s] best 150, bound 200, gap 25%\n"
		if out.String() != want {
			t.Errorf("got\n%swant\n%s", &out, want)
		}
	})
}

func TestATerminalGetsOneLineThatMakesWayForOtherText(t *testing.T) {
	var out strings.Builder
	s := &Solve{out: &out, rewrites: true}
	s.Set(harness.Progress{Objective: new(1.25)})
	s.show(s.began.Add(time.Second))
	s.Set(harness.Progress{Objective: new(2.0)})
	s.show(s.began.Add(2 * time.Second))
	fmt.Fprintln(s, "text")
	want := "\r[1.0 s] best 1.25\r[2.0 s] best 2   \r" + strings.Repeat(" ", 16) + "\rtext\n"
	if out.String() != want {
		t.Errorf("got %q, want %q", &out, want)
	}
}
