package progress

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/matchbench/matchbench/harness"
)

// A Solve shows the time, the best value and the bound of one run. On a terminal that is one line, which it rewrites.
// Anywhere else it prints a line when a value has changed, and now and then when none has.
//
// It is also a writer, for text that should appear above that line.
type Solve struct {
	out      io.Writer
	rewrites bool
	closed   chan struct{}
	ticker   sync.WaitGroup

	mu            sync.Mutex
	began         time.Time // zero until the steps start
	values, shown string
	shownAt       time.Duration // zero until the first line
	width         int           // of the line that stands on the terminal
}

// NewSolve returns a display that is silent until half a second after the first call of Set.
func NewSolve(out io.Writer) *Solve {
	const refresh = 100 * time.Millisecond
	s := &Solve{out: out, rewrites: isTerminal(out), closed: make(chan struct{})}
	s.ticker.Go(func() {
		for tick := time.Tick(refresh); ; {
			select {
			case <-s.closed:
				return
			case now := <-tick:
				s.show(now)
			}
		}
	})
	return s
}

// Set says what the steps have reached.
func (s *Solve) Set(p harness.Progress) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.began.IsZero() {
		s.began = time.Now()
	}
	s.values = describe(p)
}

func describe(p harness.Progress) string {
	// Fifteen digits hide the rounding in a sum of weights.
	number := func(x float64) string { return strconv.FormatFloat(x, 'g', 15, 64) }
	var parts []string
	if p.Objective != nil {
		parts = append(parts, "best "+number(*p.Objective))
	}
	if p.Bound != nil {
		parts = append(parts, "bound "+number(*p.Bound))
	}
	if p.Objective != nil && p.Bound != nil && *p.Objective != *p.Bound {
		gap := math.Abs(*p.Bound-*p.Objective) / max(math.Abs(*p.Bound), math.Abs(*p.Objective))
		parts = append(parts, fmt.Sprintf("gap %.3g%%", 100*gap))
	}
	if parts == nil {
		return "running"
	}
	return strings.Join(parts, ", ")
}

func (s *Solve) show(now time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	elapsed := now.Sub(s.began)
	if s.began.IsZero() || !s.isDue(elapsed) {
		return
	}
	s.shown, s.shownAt = s.values, elapsed
	line := fmt.Sprintf("[%.1f s] %s", elapsed.Seconds(), s.values)
	if s.rewrites {
		fmt.Fprintf(s.out, "\r%-*s", s.width, line)
		s.width = len(line)
	} else {
		fmt.Fprintln(s.out, line)
	}
}

// isDue reports whether it is time for a line. The pauses grow with the time, so that the log of a long run stays short.
func (s *Solve) isDue(elapsed time.Duration) bool {
	const first, afterChange, withoutChange = 500 * time.Millisecond, time.Second, 10 * time.Second
	switch {
	case s.rewrites || s.shownAt == 0:
		return elapsed >= first
	case s.values != s.shown:
		return elapsed-s.shownAt >= max(afterChange, s.shownAt/100)
	}
	return elapsed-s.shownAt >= max(withoutChange, s.shownAt/10)
}

func (s *Solve) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.erase()
	return s.out.Write(p)
}

// erase takes the line off the terminal, with the echo of a Ctrl-C after it.
func (s *Solve) erase() {
	if s.width > 0 {
		fmt.Fprintf(s.out, "\r%*s\r", s.width+len("^C"), "")
		s.width = 0
	}
}

// Close ends the display.
func (s *Solve) Close() {
	close(s.closed)
	s.ticker.Wait()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.erase()
}
