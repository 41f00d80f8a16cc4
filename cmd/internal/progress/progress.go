// Package progress shows how far the runs have come: as a bar with the time left
// on a terminal, and as plain lines anywhere else.
package progress

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
	"golang.org/x/term"

	"github.com/matchbench/matchbench/harness/run"
)

// lineEvery keeps a log of many short runs readable.
const lineEvery = 5 * time.Second

// A Display is also a writer, for text that should appear above the bar.
type Display struct {
	out   io.Writer
	bars  *mpb.Progress // nil if out is no terminal
	bar   *mpb.Bar
	total int
	began time.Time

	mu          sync.Mutex
	done        int
	busy, later int // the earlier suites that took time, and the suites to come
	suite       tally
	lastLine    time.Time
}

type tally struct {
	name                            string
	began                           time.Time
	runs                            int
	fresh, stored, skipped, limited int // of those, only the fresh ones took time
}

func isTerminal(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// newBars returns nil if out is no terminal.
func newBars(out io.Writer) *mpb.Progress {
	if !isTerminal(out) {
		return nil
	}
	return mpb.New(mpb.WithOutput(out), mpb.WithRefreshRate(250*time.Millisecond))
}

// New starts a display for so many suites and runs.
func New(out io.Writer, suites, total int) *Display {
	d := &Display{out: out, total: total, later: suites, began: time.Now(), lastLine: time.Now()}
	if d.bars = newBars(out); d.bars != nil {
		d.out = d.bars
		locked := func(text func() string) decor.Decorator {
			return decor.Any(func(decor.Statistics) string {
				d.mu.Lock()
				defer d.mu.Unlock()
				return text()
			})
		}
		// One more than the runs, so that the bar stays until Close.
		d.bar = d.bars.AddBar(
			int64(total)+1,
			mpb.PrependDecorators(locked(func() string { return d.suite.name })),
			mpb.AppendDecorators(locked(d.position)),
		)
	}
	return d
}

// position assumes that a suite's runs to come take as long as its runs so far, and the later suites as long as the earlier
// ones. A mean over all runs would not do, since one suite's take microseconds and another's minutes.
func (d *Display) position() string {
	text, s := fmt.Sprintf("%d/%d runs", d.done, d.total), d.suite
	if s.fresh > 0 {
		left := time.Since(s.began) / time.Duration(s.fresh) * time.Duration(s.runs-s.fresh-s.stored-s.skipped)
		left += (time.Since(d.began) + left) / time.Duration(d.busy+1) * time.Duration(d.later)
		text += fmt.Sprintf(", about %v left", left.Round(time.Second))
	}
	return text
}

func (d *Display) Write(p []byte) (int, error) { return d.out.Write(p) }

// BeginSuite says whose runs follow.
func (d *Display) BeginSuite(name string, runs int) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.busy, d.later = d.busy+min(d.suite.fresh, 1), d.later-1
	d.suite = tally{name: name, runs: runs, began: time.Now()}
}

// Advance counts a run.
func (d *Display) Advance(p run.Progress) {
	if line := d.count(p); d.bar != nil {
		d.bar.Increment()
	} else if line != "" {
		fmt.Fprintln(d, line)
	}
}

// count returns a line about the run, if it is time for one.
func (d *Display) count(p run.Progress) string {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.done++
	switch {
	case p.Skipped:
		d.suite.skipped++
	case p.Outcome == nil:
		d.suite.stored++
	default:
		d.suite.fresh++
		if p.Outcome.Status.Limited() {
			d.suite.limited++
		}
		if time.Since(d.lastLine) >= lineEvery {
			d.lastLine = time.Now()
			return fmt.Sprintf("[%s] %s on %s: %s in %.3g s", d.position(), p.Pipeline, p.Instance, p.Outcome.Status, p.Outcome.Seconds)
		}
	}
	return ""
}

// EndSuite prints a line about the suite. No Advance may be under way.
func (d *Display) EndSuite() {
	s := d.suite
	line := fmt.Sprintf("%s: %d run in %.1f s, %d already stored", s.name, s.fresh, time.Since(s.began).Seconds(), s.stored)
	if s.limited > 0 {
		line += fmt.Sprintf(", %d at a limit", s.limited)
	}
	if s.skipped > 0 {
		line += fmt.Sprintf(", %d skipped", s.skipped)
	}
	fmt.Fprintln(d, line)
}

// Close takes the bar away.
func (d *Display) Close() {
	if d.bars != nil {
		d.bar.Abort(true)
		d.bars.Wait()
	}
}
